// A planner's edits. They change the proposal under review, or else take effect at once.
import { wayBack } from "../model/undo.js";
import { asError } from "../ui/states.js";
import { reviewEdited, whileDeciding } from "./planning.js";
import { refresh } from "./refresh.js";
import { attempt, state, update } from "./store.js";

/** @import { Edit, Figures, Stop } from "../api/shapes.js" */
/** @import { Day } from "../model/day.js" */
/** @import { Lane, Visit } from "../model/lanes.js" */

/**
 * What a move would do.
 * @typedef {object} Verdict
 * @property {boolean} fits
 * @property {string[]} objections
 * @property {Figures} [change] absent if the move is impossible even by force
 * @property {Stop[]} [stops] the request's stops at their new times
 */

const target = () => state.proposal?.plan.id ?? "current";

/** @param {Edit[]} edits @param {boolean} [force] */
function send(edits, force = false) {
  return whileDeciding(async () => {
    const reviewing = state.proposal !== null;
    const { plan } = await state.api.edit(target(), { edits, accept: !reviewing, force: force && !reviewing });
    if (reviewing) await reviewEdited(plan.id);
    await refresh("routes", "requests", "plans");
  });
}

let lastEdit = Promise.resolve();

/** Edits take turns, because each builds on the one before. @param {() => Promise<void>} task */
function inTurn(task) {
  const { api } = state;
  const turn = lastEdit.then(() => (state.api === api ? task() : undefined));
  lastEdit = turn.catch(() => {});
  return turn;
}

/** @param {string} title @param {Edit} edit @param {(day: Day) => Edit[]} reverse @param {boolean} [force] */
function perform(title, edit, reverse, force) {
  return inTurn(async () => {
    await send([edit], force);
    update({ undo: [...state.undo, { title, edits: reverse }], toast: { text: title, undoable: true } });
  });
}

export const undo = () => attempt(() => inTurn(undoLast));

async function undoLast() {
  const { day, undo: steps } = state;
  const last = steps.at(-1);
  if (!last || !day) return;
  update({ undo: steps.slice(0, -1) });
  await send(last.edits(day));
  update({ toast: { text: `Undone: ${last.title}` } });
}

/** Asks the service, storing nothing. @param {string} request @param {string} vehicle @returns {Promise<Verdict>} */
export async function judgeMove(request, vehicle) {
  try {
    const { plan, comparison } = await state.api.edit(target(), {
      edits: [{ type: "move", request, vehicle }],
      preview: true,
    });
    const objections = plan.violations.filter(({ unavoidable }) => !unavoidable).map(({ message }) => message);
    const stops = plan.routes
      .flatMap(({ head, tail }) => [...head, ...tail])
      .filter((stop) => stop.request === request);
    return { fits: objections.length === 0, objections, change: comparison.change, stops };
  } catch (thrown) {
    return { fits: false, objections: [asError(thrown).message] };
  }
}

/** @param {string} request @param {string} vehicle @param {boolean} [force] */
export async function moveRequest(request, vehicle, force) {
  if (!state.day) return;
  await perform(
    `Moved ${request} to ${vehicle}`,
    { type: "move", request, vehicle },
    wayBack(state.day, request),
    force,
  );
}

/** Keeps a drop that breaks no rule, and explains one that does. @param {string} request @param {string} vehicle */
export async function dropRequest(request, vehicle) {
  if (state.day?.carriers.get(request)?.id === vehicle) return;
  const { fits } = await judgeMove(request, vehicle);
  if (fits) await attempt(() => moveRequest(request, vehicle));
  else update({ dialog: { kind: "move", id: request, vehicle, refused: true } });
}

/** @param {string} request */
export function takeOut(request) {
  const { day } = state;
  return (
    day && attempt(() => perform(`Took ${request} off its route`, { type: "takeOut", request }, wayBack(day, request)))
  );
}

/** @param {string} request @param {string} vehicle */
export function togglePin(request, vehicle) {
  const pinnedTo = state.day?.requests.get(request)?.pinnedTo;
  const [pin, unpin] = [
    { type: "pin", request, vehicle: pinnedTo ?? vehicle },
    { type: "unpin", request },
  ];
  return attempt(() =>
    pinnedTo
      ? perform(`Unpinned ${request}`, unpin, () => [pin])
      : perform(`Pinned ${request} to ${vehicle}`, pin, () => [unpin]),
  );
}

/** @param {Lane} lane */
export function toggleLock({ id: vehicle, locked }) {
  const [lock, unlock] = [
    { type: "lock", vehicle },
    { type: "unlock", vehicle },
  ];
  return attempt(() =>
    locked ? perform(`Unlocked ${vehicle}`, unlock, () => [lock]) : perform(`Locked ${vehicle}`, lock, () => [unlock]),
  );
}

/** Takes back a promise, after asking. @param {Lane} lane @param {Visit} visit */
export function release(lane, visit) {
  const question = {
    title: "Release from the head?",
    text: `The driver of ${lane.id} was promised this stop. It and the stops after it will be open to change again.`,
    verb: "Release",
    confirmed: () => inTurn(() => send([{ type: "release", vehicle: lane.id, stop: visit.id }])),
  };
  update({ dialog: { kind: "confirm", question } });
}
