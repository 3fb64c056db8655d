// All that the board knows, in one object. Every change goes through `update`, which has the page drawn again.
import { fleetApi } from "../api/api.js";
import { buildDay } from "../model/day.js";
import { Zone } from "../text/zone.js";
import { asError } from "../ui/states.js";

/** @import { BoardSettings, Depot, Edit, Fleet, Me, Plan, PlanSummary, Progress, Proposal, Request, Route, Run, Vehicle } from "../api/shapes.js" */
/** @import { Day } from "../model/day.js" */
/** @import { Verdict } from "./edits.js" */

/** @typedef {{ vehicle?: string, request?: string, stop?: string }} Selection */
/** @typedef {{ request: string, vehicle?: string, verdict?: Verdict, x: number, y: number }} Drag */
/** @typedef {{ kind: string, id?: string, vehicle?: string, refused?: boolean, question?: Question }} OpenDialog */
/** @typedef {{ title: string, text: string, verb: string, confirmed: () => Promise<unknown> }} Question */
/** @typedef {{ text: string, failure?: boolean, undoable?: boolean }} Toast */

/** What belongs to one fleet, and starts afresh with another. @param {string} fleetId */
export const fleetState = (fleetId) => ({
  fleetId,
  api: fleetApi(fleetId),
  fleet: /** @type {Fleet | null} */ (null),
  zone: new Zone("UTC"),
  clock: { at: Date.now(), readAt: Date.now() },
  depots: /** @type {Depot[]} */ ([]),
  vehicles: /** @type {Vehicle[]} */ ([]),
  requests: /** @type {Request[]} */ ([]),
  routes: /** @type {Route[]} */ ([]),
  live: /** @type {Plan | null} */ (null),
  accepted: /** @type {PlanSummary | null} */ (null),
  /** The newest proposal, which the planner may not have opened yet. */
  waiting: /** @type {PlanSummary | null} */ (null),
  /** The proposal under review. */
  proposal: /** @type {Proposal | null} */ (null),
  day: /** @type {Day | null} */ (null),
  /** The run that is queued or running. */
  run: /** @type {Run | null} */ (null),
  progress: /** @type {{ run?: string, points: Progress[], began: number }} */ ({ points: [], began: 0 }),
  nextRunAt: /** @type {string | null} */ (null),
  /** Counts reloads, so that pages which fetch their own lists know when to do so again. */
  revision: 0,
  loadError: /** @type {Error | null} */ (null),
  connected: true,
  selection: /** @type {Selection} */ ({}),
  query: "",
  filter: "all",
  tab: /** @type {"attention" | "plan" | "details"} */ ("attention"),
  pane: /** @type {"timeline" | "map" | "panel"} */ ("timeline"),
  drag: /** @type {Drag | null} */ (null),
  dialog: /** @type {OpenDialog | null} */ (null),
  undo: /** @type {{ title: string, edits: (day: Day) => Edit[] }[]} */ ([]),
});

export const state = {
  me: /** @type {Me | null} */ (null),
  settings: /** @type {BoardSettings} */ ({}),
  fleets: /** @type {string[]} */ ([]),
  view: "board",
  theme: "light",
  largeMap: false,
  toast: /** @type {Toast | null} */ (null),
  ...fleetState(""),
};

/** @typedef {typeof state} State */

const SOURCES_OF_DAY = ["depots", "vehicles", "requests", "routes", "live", "proposal"];
let redraw = () => {};

/** @param {() => void} listener */
export const onUpdate = (listener) => void (redraw = listener);

/** @param {Partial<State>} changes */
export function update(changes) {
  Object.assign(state, changes);
  if (state.live && SOURCES_OF_DAY.some((name) => name in changes))
    state.day = buildDay({ ...state, live: state.live });
  redraw();
}

/** The fleet's time. A real clock runs on from the service's reading, whatever the browser's own says. */
export function now() {
  const { at, readAt } = state.clock;
  return hasManualClock() ? at : at + Date.now() - readAt;
}

export const hasManualClock = () => state.fleet?.clock === "manual";

export const closeDialog = () => update({ dialog: null });

export const canAddFleets = () => state.me?.role === "admin" && state.me.fleets.includes("*");

export const canPlan = () => state.me?.role === "admin" || state.me?.role === "planner";

/** Runs what a button starts, and shows a failure as a toast. @param {() => Promise<unknown>} task */
export async function attempt(task) {
  try {
    await task();
  } catch (thrown) {
    update({ toast: { text: asError(thrown).message, failure: true } });
  }
}
