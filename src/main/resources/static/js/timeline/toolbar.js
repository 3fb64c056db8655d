import { FILTERS } from "../model/filters.js";
import { undo } from "../state/edits.js";
import { canPlan, state, update } from "../state/store.js";
import { DAY, HOUR } from "../text/zone.js";
import { action, iconAction, searchBox, segments } from "../ui/controls.js";
import { div, li, option, select, span, ul } from "../ui/html.js";
import { icon } from "../ui/icons.js";

/** @type {[number, string][]} */
const SPANS = [
  [HOUR, "1 h"],
  [4 * HOUR, "4 h"],
  [12 * HOUR, "12 h"],
  [2 * DAY, "2 d"],
  [7 * DAY, "Week"],
];

/** @param {ReturnType<typeof import("./viewport.js").useViewport>} viewport */
export function toolbar(viewport) {
  const last = state.undo.at(-1);
  return div(
    "timeline-toolbar",
    searchBox("Search vehicle, request, town", state.query, (query) => update({ query })),
    select(
      {
        "aria-label": "Vehicles shown",
        value: state.filter,
        onChange: (e) => update({ filter: e.currentTarget.value }),
      },
      Object.entries(FILTERS).map(([value, { title }]) => option({ value }, title)),
    ),
    span("grow"),
    canPlan() && iconAction("undo", last ? `Undo: ${last.title}` : "Nothing to undo", undo, { disabled: !last }),
    action("Now", viewport.showNow),
    segments("Time shown", SPANS, viewport.span, (value) => viewport.zoom(value)),
  );
}

export function timelineKey() {
  /** @param {string} look @param {string} text @param {import("../ui/icons.js").IconName} [name] */
  const entry = (look, text, name) => li(null, span(`sample ${look}`, name && icon(name)), text);
  return ul(
    { class: "timeline-key", "aria-label": "Key" },
    entry("visit work done", "Done"),
    entry("visit work head", "Head: promised"),
    entry("visit work tail", "Tail: may change"),
    state.proposal && entry("visit work tail moved", "Moved"),
    entry("", "Pickup", "pickup"),
    entry("", "Delivery", "delivery"),
    entry("driving", "Driving"),
    entry("waiting", "Waiting"),
    entry("visit pause lunch", "Lunch", "lunch"),
    entry("visit pause night", "Night", "night"),
    entry("load", "Load"),
  );
}
