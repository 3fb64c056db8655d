// The board itself: timeline, map and lists.
import { h } from "preact";
import { useMemo } from "preact/hooks";
import { MapPane } from "../map/map-pane.js";
import { concerns } from "../model/attention.js";
import { filterLanes } from "../model/filters.js";
import { Panel } from "../panel/panel.js";
import { headline } from "../panel/proposal.js";
import { acceptProposal, closeProposal, rejectProposal, replan, review } from "../state/planning.js";
import { attempt, canPlan, now, state, update } from "../state/store.js";
import { count } from "../text/format.js";
import { Timeline } from "../timeline/timeline.js";
import { action, segments } from "../ui/controls.js";
import { classes, div, h1, p, section, strong } from "../ui/html.js";
import { lazy } from "../ui/lazy.js";

/** @import { Day } from "../model/day.js" */

const FirstSteps = lazy("the page", async () => (await import("../pages/welcome.js")).FirstSteps);

/** @param {{ day: Day }} props */
export function Workspace({ day }) {
  const { filter, query, pane } = state;
  const lanes = useMemo(() => filterLanes(day.lanes, filter, query), [day, filter, query]);
  const toAttend = useMemo(() => concerns(day), [day]);
  if (day.lanes.length === 0 && canPlan()) return h(FirstSteps, null);
  /** @type {[typeof pane, string][]} */
  const panes = [
    ["timeline", "Timeline"],
    ["map", "Map"],
    ["panel", toAttend.length ? `Lists (${toAttend.length})` : "Lists"],
  ];
  return [
    h1("unseen", "Board"),
    banner(day),
    div(
      "pane-choice",
      segments("Part of the board", panes, pane, (value) => update({ pane: value })),
    ),
    div(
      classes(
        "workspace",
        `showing-${pane}`,
        state.largeMap && "large-map",
        (state.run || state.proposal) && "planning",
      ),
      h(Timeline, { day, lanes }),
      h(MapPane, { day, lanes }),
      h(Panel, { day, concerns: toAttend }),
    ),
  ];
}

/** The next step of the loop, if there is one. @param {Day} day */
function banner(day) {
  const { proposal, waiting, run, zone } = state;
  /** @param {string} tone @param {string} title @param {string} text @param {import("preact").ComponentChildren[]} actions */
  const strip = (tone, title, text, ...actions) =>
    section(
      { class: `banner ${tone}`, "aria-label": title },
      p({ role: "status" }, strong(null, title), " ", text),
      div("row", ...actions),
    );

  if (proposal) {
    return strip(
      "proposed",
      "Proposal",
      headline(proposal.comparison),
      action("Later", closeProposal, { look: "quiet", title: "Show the live routes, and leave the proposal waiting" }),
      canPlan() && action("Reject", rejectProposal, { title: "Key: Shift+X" }),
      canPlan() && action("Accept", acceptProposal, { icon: "check", look: "primary", title: "Key: Shift+A" }),
    );
  }
  if (run) return null;
  if (waiting) {
    const made = `It was made at ${zone.moment(Date.parse(waiting.asOf), now())}.`;
    return strip(
      "proposed",
      "A proposal is waiting.",
      made,
      action("Review", () => attempt(() => review(waiting.id)), { look: "primary" }),
    );
  }
  if (state.accepted || !canPlan()) return null;
  return day.open.length > 0
    ? strip(
        "info",
        "Ready to plan.",
        `${count(day.lanes.length, "vehicle")}, ${count(day.open.length, "request")}.`,
        action("Make the first plan", replan, { look: "primary" }),
      )
    : strip(
        "info",
        "No requests yet.",
        "Add one, or import a spreadsheet under Files.",
        action("Add a request", () => update({ dialog: { kind: "request" } })),
      );
}
