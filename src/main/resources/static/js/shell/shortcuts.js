import { undo } from "../state/edits.js";
import { acceptProposal, rejectProposal, replan, stopRun } from "../state/planning.js";
import { select } from "../state/selection.js";
import { canPlan, state, update } from "../state/store.js";
import { dd, dl, dt, kbd } from "../ui/html.js";

const HELP = [
  ["R", "Re-plan"],
  ["S", "Stop the run and keep its best plan"],
  ["Shift+A", "Accept the proposal"],
  ["Shift+X", "Reject the proposal"],
  ["Ctrl+Z", "Undo the last edit"],
  ["N", "New request"],
  ["/", "Search"],
  ["G", "Go to the timeline, where the keys below work"],
  ["↑ ↓", "Select a vehicle"],
  ["← →", "Select a stop"],
  ["M", "Move the request to another vehicle"],
  ["P", "Pin or unpin the request"],
  ["Delete", "Take the request off its route"],
  ["L", "Lock or unlock the route"],
  ["+ −", "Zoom"],
  ["T", "Scroll to now"],
  ["Esc", "Clear the selection"],
];

export const shortcutList = () =>
  dl(
    "facts shortcuts content",
    HELP.map(([key, text]) => [dt(null, kbd(null, key)), dd(null, text)]),
  );

/** @param {string} selector */
const focus = (selector) => /** @type {HTMLElement | null} */ (document.querySelector(selector))?.focus();

/** @type {Record<string, () => unknown>} */
const FOR_ALL = {
  "/": () => focus("input[type=search]"),
  "?": () => update({ dialog: { kind: "keys" } }),
  g: () => focus(".timeline-grid"),
  escape: () => state.drag || select({}),
};

/** @type {Record<string, () => unknown>} */
const FOR_PLANNERS = {
  r: replan,
  s: stopRun,
  n: () => update({ dialog: { kind: "request" } }),
  "shift+a": acceptProposal,
  "shift+x": rejectProposal,
  "ctrl+z": undo,
};

export function listenForShortcuts() {
  addEventListener("keydown", (event) => {
    const typing = event.target instanceof Element && event.target.matches("input, select");
    if (typing || event.altKey || event.repeat || state.dialog || !state.day) return;
    const key = event.key.toLowerCase();
    const chord = `${event.ctrlKey || event.metaKey ? "ctrl+" : ""}${event.shiftKey && /^[a-z]$/.test(key) ? "shift+" : ""}${key}`;
    const handle = FOR_ALL[chord] ?? (canPlan() && state.view === "board" ? FOR_PLANNERS[chord] : undefined);
    if (!handle) return;
    event.preventDefault();
    handle();
  });
}
