import { h } from "preact";
import { state, update } from "../state/store.js";
import { whole } from "../text/format.js";
import { aside, button, div, h2, span } from "../ui/html.js";
import { Attention } from "./attention.js";
import { details } from "./details.js";
import { ProposalPanel } from "./proposal.js";
import { RunPanel } from "./run.js";

/** @import { Concern } from "../model/attention.js" */
/** @import { Day } from "../model/day.js" */

/** The lists beside the timeline. @param {{ day: Day, concerns: Concern[] }} props */
export function Panel({ day, concerns }) {
  const { run, proposal } = state;
  const tab = state.tab === "plan" && !run && !proposal ? "attention" : state.tab;
  /** @param {typeof tab} name @param {import("preact").ComponentChildren[]} content */
  const tabButton = (name, ...content) =>
    button({ type: "button", "aria-pressed": tab === name, onClick: () => update({ tab: name }) }, ...content);

  return aside(
    { class: "panel card", "aria-label": "Lists" },
    h2("unseen", "Lists"),
    div(
      "panel-tabs",
      tabButton("attention", "Needs attention", concerns.length > 0 && span("badge warn", whole(concerns.length))),
      (run || proposal) && tabButton("plan", proposal ? "Proposal" : "Run"),
      tabButton("details", "Details"),
    ),
    div(
      { class: "panel-body", key: tab, tabIndex: 0, role: "group", "aria-label": "Content of the list" },
      tab === "attention" && h(Attention, { day, concerns }),
      tab === "details" && details(day),
      tab === "plan" && (proposal ? h(ProposalPanel, { proposal }) : run && h(RunPanel, { run })),
    ),
  );
}
