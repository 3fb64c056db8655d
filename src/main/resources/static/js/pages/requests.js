import { h } from "preact";
import { useState } from "preact/hooks";
import { totalLoad } from "../model/lanes.js";
import { journeyText, windowsText } from "../model/wording.js";
import { select, whereIs } from "../state/selection.js";
import { goTo } from "../state/session.js";
import { now, state } from "../state/store.js";
import { byName, loadText, matches, words } from "../text/format.js";
import { badge, link, searchBox, segments } from "../ui/controls.js";
import { div } from "../ui/html.js";
import { empty, whenLoaded } from "../ui/states.js";
import { addButton, nameColumn, noMatch } from "./fleet-lists.js";
import { usePages } from "./pager.js";
import { dataTable, page } from "./table.js";

/** @import { Request } from "../api/shapes.js" */
/** @import { Day } from "../model/day.js" */
/** @import { Column } from "./table.js" */

/** @type {Record<string, import("../ui/controls.js").Tone>} */
const TONES = { committed: "info", onBoard: "info", delivered: "good", failed: "bad" };

/** @type {[string, string][]} */
const GROUPS = [
  ["live", "Live"],
  ["delivered", "Delivered"],
  ["cancelled", "Cancelled"],
  ["failed", "Failed"],
];

/** @type {Column<Request>[]} */
export const REQUEST_COLUMNS = [
  ["Journey", journeyText],
  ["Load", (request) => loadText(totalLoad(request))],
  ["Pickup", ({ pickup }) => pickup && windowsText(pickup.windows, state.zone, now())],
  [
    "Last delivery",
    ({ deliveries }) => deliveries.length > 0 && windowsText(deliveries.at(-1)?.windows, state.zone, now()),
  ],
];

/** @type {Column<Request>[]} */
const NAME_AND_STATUS = [
  nameColumn("request"),
  ["Status", ({ status }) => badge(TONES[status] ?? "plain", words(status))],
];

/** @param {{ day: Day }} props */
export function RequestsPage({ day }) {
  const [status, setStatus] = useState("live");
  const [query, setQuery] = useState("");
  const live = status === "live";
  return page(
    "Requests",
    [
      live && searchBox("Search requests", query, setQuery),
      segments("Status", GROUPS, status, setStatus),
      addButton("request"),
    ],
    live ? liveRequests(day, query) : h(FinishedRequests, { key: status, status }),
  );
}

/** @param {Day} day @param {string} query */
function liveRequests(day, query) {
  if (state.requests.length === 0)
    return div("card", empty("box", "No live requests", "Add one, or import a spreadsheet under Files."));
  /** @param {Request} request */
  function vehicleOf({ id }) {
    const show = () => {
      select(whereIs(id));
      goTo("board");
    };
    return link(day.carriers.get(id)?.id ?? (day.deferred.has(id) ? "Later" : "Unassigned"), show);
  }
  const shown = state.requests
    .filter((request) => !query || matches(query, request.id, journeyText(request), day.carriers.get(request.id)?.id))
    .sort((one, other) => byName(one.id, other.id));
  return shown.length === 0
    ? noMatch()
    : dataTable("Requests", [...NAME_AND_STATUS, ["Vehicle", vehicleOf], ...REQUEST_COLUMNS], shown);
}

/** @param {{ status: string }} props */
function FinishedRequests({ status }) {
  const { loaded, buttons } = usePages((after) => state.api.requests.page({ status, after, limit: 100 }));
  return whenLoaded("the requests", loaded, ({ items }) => [
    items.length > 0
      ? dataTable("Requests", [...NAME_AND_STATUS, ...REQUEST_COLUMNS], items)
      : div("card", empty("box", `No ${status} requests`, "They will be listed here.")),
    buttons,
  ]);
}
