import { h } from "preact";
import { state } from "../state/store.js";
import { amounts, names, number, place, text } from "./codecs.js";
import { blank, Editor } from "./editor.js";
import { choice, field, group, oneOf, repeated, REQUIRED } from "./fields.js";
import { History } from "./history.js";
import { nextHours, timeSpan } from "./time-span.js";
import { vehicleRules } from "./work-rules.js";

/** @param {{ id?: string }} props without an id, a new vehicle */
export function VehicleDialog({ id }) {
  const { vehicles } = state.api;
  return h(Editor, {
    title: id ? `Vehicle ${id}` : "New vehicle",
    wide: true,
    load: id ? () => vehicles.read(id) : blank({ hiring: "permanent", speedFactor: 1, costs: { perKm: 1 } }),
    save: vehicles.save,
    removal: id
      ? { verb: "Delete", text: "The vehicle will be deleted for good.", remove: () => vehicles.remove(id) }
      : undefined,
    fields: () => [
      group(
        "Vehicle",
        field("Name", "id", text, { wide: true, input: { required: true, readOnly: Boolean(id) } }),
        field("Capacity", "capacity", amounts, { wide: true }),
        field("Features", "features", names, { wide: true, input: { placeholder: "tailLift, cooled" } }),
        field("Speed factor", "speedFactor", number),
        field("Travel profile", "profile", text, { input: { placeholder: "The fleet's" } }),
      ),
      group("Start and end", homeAndEnd()),
      group(
        "Pay",
        field("Per kilometre", "costs.perKm", number),
        field("Guaranteed km a day", "costs.minKmPerDay", number),
        field("Per hour of duty", "costs.perHour", number),
        field("Per night away", "costs.nightAway", number),
        field("Fixed, if used", "costs.fixed", number),
        choice("Hiring", "hiring", [
          ["permanent", "Permanent"],
          ["daily", "By the day"],
        ]),
      ),
      group("Shifts (always available without any)", repeated("shift", "shifts", timeSpan, nextHours(9))),
      group("Work rules", vehicleRules()),
      id && group("History", h(History, { of: "vehicles", id })),
    ],
  });
}

function homeAndEnd() {
  /** @type {[string, string][]} */
  const depots = [["", "Choose…"], ...state.depots.map(({ id }) => /** @type {[string, string]} */ ([id, id]))];
  const homes = [
    { title: "A depot", path: "depot", fields: choice("Depot", "depot", depots) },
    { title: "Its own place", path: "home", fields: field("Home place", "home", place, { wide: true, ...REQUIRED }) },
    {
      title: "Any of some depots",
      path: "depots",
      fields: field("Depots", "depots", names, { wide: true, ...REQUIRED }),
    },
  ];
  return [
    oneOf("Home", state.depots.length > 0 ? homes : [homes[1]]),
    oneOf("Route ends", [
      { title: "At home" },
      { title: "At a depot", path: "end.depot", fields: choice("End depot", "end.depot", depots) },
      {
        title: "At another place",
        path: "end.location",
        fields: field("End place", "end.location", place, { wide: true, ...REQUIRED }),
      },
      { title: "At its last stop", path: "openEnd", value: true },
    ]),
  ];
}
