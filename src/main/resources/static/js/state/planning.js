// The loop: re-plan, watch, judge, then accept or reject.
import { backOff } from "../api/events.js";
import { hasStatus } from "../api/http.js";
import { millis } from "../text/format.js";
import { HOUR } from "../text/zone.js";
import { refresh } from "./refresh.js";
import { followSelection } from "./selection.js";
import { attempt, now, state, update } from "./store.js";

/** @import { Proposal, Run } from "../api/shapes.js" */

let starting = false;

export async function replan() {
  if (starting) return;
  if (state.run) return update({ tab: "plan", pane: "panel" });
  starting = true;
  await attempt(async () => {
    const run = await state.api.startRun();
    closeProposal();
    update({ run, tab: "plan", pane: "panel", toast: null });
    followRun();
  });
  starting = false;
}

export const stopRun = () => attempt(async () => state.run && state.api.stopRun(state.run.id));

/** Gathers the progress of the present run, whoever started it. */
export async function followRun() {
  const { api, run } = state;
  if (!run || state.progress.run === run.id) return;
  const leave = new AbortController();
  update({ progress: { run: run.id, points: [], began: 0 } });
  const wanted = () => state.api === api && state.progress.run === run.id;

  for (let failures = 0; wanted(); await backOff(failures++)) {
    try {
      await api.progress(run.id, leave.signal, (point) => {
        if (!wanted()) return leave.abort();
        const elapsed = millis(point.elapsed);
        // After a reconnection the earlier points come again.
        const points = [...state.progress.points.filter((old) => millis(old.elapsed) < elapsed), point];
        update({ progress: { run: run.id, points, began: Date.now() - elapsed } });
      });
      const latest = await api.run(run.id);
      if (latest.status !== "queued" && latest.status !== "running")
        return wanted() && (await attempt(() => runEnded(latest)));
    } catch (error) {
      if (hasStatus(error, 401, 403, 404)) return;
    }
  }
}

/** @param {Run} run */
async function runEnded(run) {
  // A run opens its proposal only for those who were watching. Others are told that it is waiting.
  if (run.plan && state.tab === "plan" && !state.proposal) await review(run.plan);
  await refresh("runs", "plans");
  if (state.tab === "plan" && !state.proposal && !state.run) update({ tab: "attention" });
  if (run.status === "failed") throw new Error(`The run failed. ${run.failure ?? ""}`);
}

/** @param {string} id */
async function load(id) {
  const [plan, comparison] = await Promise.all([state.api.plan(id), state.api.comparison(id)]);
  return { plan, comparison };
}

/** Shows a proposal in place of the live routes. @param {string} id */
export async function review(id) {
  const { api } = state;
  const proposal = await load(id);
  if (state.api !== api) return;
  if (proposal.plan.status !== "proposed")
    return update({ toast: { text: `The plan is already ${proposal.plan.status}.` } });
  showProposal(proposal);
  update({ undo: [], tab: "plan" });
}

/** @param {Proposal} proposal */
function showProposal(proposal) {
  update({ proposal });
  followSelection();
}

/** Moves the review on to the proposal that an edit made. @param {string} id */
export const reviewEdited = async (id) => showProposal(await load(id));

export function closeProposal() {
  if (!state.proposal) return;
  update({ proposal: null, undo: [], tab: "attention", filter: state.filter === "changed" ? "all" : state.filter });
  followSelection();
}

/** Whether this board is itself changing the proposal, in which case its new status is no news. */
let deciding = 0;

/** @template T @param {() => Promise<T>} task */
export async function whileDeciding(task) {
  deciding++;
  try {
    return await task();
  } finally {
    deciding--;
  }
}

/** Compares the proposal with a world that has moved on, and closes it if someone else has decided. */
export async function recheckProposal() {
  const shown = state.proposal;
  if (!shown || deciding) return;
  const latest = await load(shown.plan.id).catch(() => null);
  if (!latest || deciding || state.proposal !== shown) return;
  if (latest.plan.status === "proposed") return showProposal(latest);
  closeProposal();
  update({ toast: { text: `The proposal was ${latest.plan.status} in the meantime.` } });
}

/** @param {string} text what to say afterwards @param {(id: string) => Promise<unknown>} decision */
async function decide(text, decision) {
  const id = state.proposal?.plan.id;
  if (!id || deciding) return;
  await whileDeciding(async () => {
    await decision(id);
    await refresh("plans", "routes", "requests");
    closeProposal();
    update({ pane: "timeline", toast: { text } });
  });
}

export function acceptProposal() {
  /** @param {boolean} force */
  const accept = (force) => decide("The plan is accepted.", (id) => state.api.accept(id, force));
  const broken = state.proposal?.plan.violations.filter(({ unavoidable }) => !unavoidable) ?? [];
  if (broken.length === 0) return attempt(() => accept(false));
  const text = broken.map(({ message }) => message).join(" ");
  const question = { title: "This plan breaks rules", text, verb: "Accept anyway", confirmed: () => accept(true) };
  return update({ dialog: { kind: "confirm", question } });
}

export const rejectProposal = () => attempt(() => decide("The proposal is rejected.", state.api.reject));

export function advanceClock() {
  return attempt(async () => {
    await state.api.setClock(now() + HOUR);
    await refresh("routes", "requests");
  });
}
