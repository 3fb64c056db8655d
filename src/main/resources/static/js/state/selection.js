import { filterLanes } from "../model/filters.js";
import { state, update } from "./store.js";

/** @import { Selection } from "./store.js" */

/** Selects on the timeline and the map together, and shows the details. @param {Selection} selection */
export function select(selection) {
  const fallback = state.run || state.proposal ? "plan" : "attention";
  point(selection);
  update({ tab: selection.vehicle || selection.request ? "details" : fallback });
}

/** Selects without leaving the list that the planner is working through. @param {Selection} selection */
export function point(selection) {
  const lane = state.day?.lanesById.get(selection.vehicle ?? "");
  const hidden = lane && filterLanes([lane], state.filter, state.query).length === 0;
  update({ selection, ...(hidden && { filter: "all", query: "" }) });
}

/** A request's next stop, wherever it is now. @param {string} request @returns {Selection} */
export function whereIs(request) {
  const lane = state.day?.carriers.get(request);
  const visits = lane?.visits.filter((visit) => visit.request === request) ?? [];
  return { request, vehicle: lane?.id, stop: (visits.find(({ part }) => part !== "done") ?? visits.at(-1))?.id };
}

/** Keeps the selection on its request after routes have changed. */
export function followSelection() {
  const { vehicle, request, stop } = state.selection;
  const lane = state.day?.lanesById.get(vehicle ?? "");
  if (stop ? lane?.visits.some(({ id }) => id === stop) : lane) return;
  const selection = request ? whereIs(request) : lane ? { vehicle } : {};
  if (selection.vehicle !== vehicle || selection.stop !== stop) update({ selection });
}
