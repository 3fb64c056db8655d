import { useState } from "preact/hooks";
import { canPlan, state, update } from "../state/store.js";
import { byName, loadText, matches, money, whole, words } from "../text/format.js";
import { placeName } from "../text/towns.js";
import { action, badge, link, searchBox } from "../ui/controls.js";
import { div } from "../ui/html.js";
import { empty } from "../ui/states.js";
import { dataTable, page } from "./table.js";

/** @import { Depot, Vehicle } from "../api/shapes.js" */
/** @import { Day } from "../model/day.js" */
/** @import { Column } from "./table.js" */

/** The name of a thing, which opens its form. @param {string} kind @returns {Column<{ id: string }>} */
export const nameColumn = (kind) => ["Name", ({ id }) => link(id, () => update({ dialog: { kind, id } }))];

/** @param {string} kind */
export const addButton = (kind) =>
  canPlan() && action(`Add a ${kind}`, () => update({ dialog: { kind } }), { icon: "plus", look: "primary" });

export const noMatch = () => div("card", empty("search", "Nothing matches", "Try other words."));

/** @type {Column<Vehicle>[]} */
export const VEHICLE_COLUMNS = [
  ["Home", (vehicle) => vehicle.depot ?? vehicle.depots?.join(", ") ?? placeName(vehicle.home)],
  ["Capacity", (vehicle) => loadText(vehicle.capacity)],
  ["Features", (vehicle) => vehicle.features.join(", ")],
  ["Hiring", (vehicle) => words(vehicle.hiring)],
  ["Per km", (vehicle) => money(vehicle.costs.perKm), "numeric"],
  ["Guaranteed km", (vehicle) => whole(vehicle.costs.minKmPerDay), "numeric"],
];

/** @type {Column<Depot>[]} */
export const DEPOT_COLUMNS = [
  ["Place", (depot) => placeName(depot.location)],
  ["Open for nights", (depot) => (depot.sleeping ? "Yes" : "No")],
  ["Most routes", (depot) => depot.maxRoutes ?? "No limit", "numeric"],
];

/** @param {{ day: Day }} props */
export function VehiclesPage({ day }) {
  /** @param {Vehicle} vehicle */
  function stateOf({ id }) {
    const lane = day.lanesById.get(id);
    return (
      lane &&
      badge(lane.brokenDown ? "bad" : ["driving", "serving"].includes(lane.state) ? "info" : "plain", words(lane.state))
    );
  }
  return useList("vehicle", "truck", state.vehicles, [["Now", stateOf], ...VEHICLE_COLUMNS], (vehicle) => [
    vehicle.depot,
    ...vehicle.features,
  ]);
}

export const DepotsPage = () =>
  useList("depot", "depot", state.depots, DEPOT_COLUMNS, (depot) => [placeName(depot.location)]);

/**
 * @template {{ id: string }} T
 * @param {string} kind @param {import("../ui/icons.js").IconName} iconName @param {T[]} items @param {Column<T>[]} columns
 * @param {(item: T) => (string | undefined)[]} searched the texts that a search looks at, besides the id
 */
function useList(kind, iconName, items, columns, searched) {
  const [query, setQuery] = useState("");
  const title = `${words(kind)}s`;
  const shown = items
    .filter((item) => matches(query, item.id, ...searched(item)))
    .sort((one, other) => byName(one.id, other.id));
  const nothing =
    items.length > 0
      ? noMatch()
      : div("card", empty(iconName, `No ${kind}s yet`, "Add one, or import a spreadsheet under Files."));
  return page(
    title,
    [searchBox(`Search ${kind}s`, query, setQuery), addButton(kind)],
    shown.length > 0 ? dataTable(title, [nameColumn(kind), ...columns], shown) : nothing,
  );
}
