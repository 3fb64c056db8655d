// A vehicle's route as the board shows it.
import { millis } from "../text/format.js";

/** @import { Amounts, Request, Stop, Task, Vehicle } from "../api/shapes.js" */
/** @import { Place } from "../text/towns.js" */
/** @typedef {"done" | "head" | "tail"} Part */

/**
 * A stop with its times in milliseconds, and what the board knows about it besides.
 * @typedef {Omit<Stop, "leaveAt" | "arrival" | "start" | "end" | "lateBy"> & VisitFacts} Visit
 */

/**
 * @typedef {object} VisitFacts
 * @property {Part} part
 * @property {number} leaveAt
 * @property {number} arrival
 * @property {number} start
 * @property {number} end
 * @property {number} lateBy
 * @property {Place} [from] where the leg to it begins
 * @property {Task} [task]
 * @property {boolean} [pinned]
 * @property {boolean} [moved] whether the proposal under review gives it another vehicle
 */

/**
 * @typedef {object} Lane
 * @property {string} id
 * @property {Vehicle} vehicle
 * @property {Place | undefined} home
 * @property {Visit[]} visits
 * @property {number} km
 * @property {string} state
 * @property {string[]} onBoard
 * @property {{ place: Place, at: number } | undefined} position
 * @property {boolean} locked
 * @property {boolean} brokenDown
 * @property {boolean} atRisk
 * @property {boolean} changed by the proposal under review
 */

/** @param {{ kind: string }} stop */
export const isWork = ({ kind }) => kind === "pickup" || kind === "delivery";

/** How full a vehicle is, in its tightest dimension. @param {Amounts} load @param {Amounts} capacity */
export function loadShare(load, capacity) {
  return Math.max(0, ...Object.entries(load).map(([name, amount]) => (capacity[name] ? amount / capacity[name] : 0)));
}

/** @param {Stop} stop @param {Part} part @param {Request} [request] @returns {Visit} */
export function visitOf(stop, part, request) {
  const lateBy = millis(stop.lateBy);
  return {
    ...stop,
    part,
    leaveAt: Date.parse(stop.leaveAt),
    arrival: Date.parse(stop.arrival),
    start: Date.parse(stop.start),
    end: Date.parse(stop.end),
    lateBy,
    atRisk: part !== "done" && Boolean(stop.atRisk || stop.overdue || lateBy > 0),
    task: stop.kind === "pickup" ? request?.pickup : request?.deliveries[stop.delivery ?? 0],
    pinned: Boolean(request?.pinnedTo),
  };
}

/** All that a request puts on board. @param {Request} request */
export function totalLoad({ pickup, deliveries }) {
  /** @type {Map<string, number>} */
  const total = new Map();
  for (const task of [pickup, ...deliveries]) {
    for (const [name, amount] of Object.entries(task?.load ?? {})) total.set(name, (total.get(name) ?? 0) + amount);
  }
  return Object.fromEntries(total);
}
