import { review } from "../state/planning.js";
import { goTo } from "../state/session.js";
import { attempt, state } from "../state/store.js";
import { duration, money, words } from "../text/format.js";
import { badge, link } from "../ui/controls.js";
import { div, span } from "../ui/html.js";
import { empty, whenLoaded } from "../ui/states.js";
import { usePages } from "./pager.js";
import { dataTable, page } from "./table.js";

/** @import { Run } from "../api/shapes.js" */

/** @type {Record<Run["status"], import("../ui/controls.js").Tone>} */
const TONES = { queued: "plain", running: "info", succeeded: "good", failed: "bad", cancelled: "plain" };

/** @type {import("./table.js").Column<Run>[]} */
const COLUMNS = [
  ["Run", (run) => run.number],
  [
    "Asked for",
    ({ createdAt }) => `${state.zone.date(Date.parse(createdAt))} ${state.zone.time(Date.parse(createdAt))}`,
  ],
  ["Cause", (run) => (run.trigger === "manual" ? `By ${run.requestedBy ?? "hand"}` : words(run.trigger))],
  [
    "Status",
    (run) => [
      badge(TONES[run.status], run.stopped && run.plan ? "Stopped early" : words(run.status)),
      span("muted", ` ${run.failure ?? run.note ?? ""}`),
    ],
  ],
  [
    "Took",
    ({ startedAt, endedAt }) => startedAt && endedAt && duration(Date.parse(endedAt) - Date.parse(startedAt)),
    "numeric",
  ],
  ["Objective", ({ objective }) => objective != null && money(objective), "numeric"],
  ["Lower bound", ({ lowerBound }) => (lowerBound == null ? "–" : money(lowerBound)), "numeric"],
  ["Files", files],
];

/** @param {Run} run */
function files({ id, number, plan }) {
  /** @param {string} text @param {string} path @param {string} name */
  const file = (text, path, name) => link(text, () => attempt(() => state.api.download(path, `run-${number}-${name}`)));
  /** @param {string} waiting */
  const open = (waiting) => attempt(() => review(waiting).then(() => goTo("board")));
  return (
    plan &&
    div(
      "row links",
      file("Plan", `plans/${plan}/exports/plan.xlsx`, "plan.xlsx"),
      file("Problem", `runs/${id}/problem`, "problem.json"),
      plan === state.waiting?.id && link("Review", () => open(plan)),
    )
  );
}

export function RunsPage() {
  const { loaded, buttons } = usePages(state.api.runs);
  return page(
    "Runs",
    null,
    whenLoaded("the runs", loaded, ({ items }) =>
      items.length > 0
        ? dataTable("Runs", COLUMNS, items)
        : div("card", empty("runs", "No runs yet", "Press Re-plan to start one.")),
    ),
    buttons,
  );
}
