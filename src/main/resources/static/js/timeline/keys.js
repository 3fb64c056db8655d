import { canMove } from "../model/day.js";
import { takeOut, toggleLock, togglePin } from "../state/edits.js";
import { select } from "../state/selection.js";
import { canPlan, now, state, update } from "../state/store.js";

/** @import { Day } from "../model/day.js" */
/** @import { Lane, Visit } from "../model/lanes.js" */

const PAGE = 10;

/**
 * Handles a key pressed on the timeline.
 * @param {KeyboardEvent} event @param {Day} day @param {Lane[]} lanes
 * @param {ReturnType<typeof import("./viewport.js").useViewport>} viewport
 */
export function onTimelineKey(event, day, lanes, viewport) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const { vehicle, request, stop } = state.selection;
  const row = lanes.findIndex((lane) => lane.id === vehicle);
  const lane = lanes[row];

  /** @param {number} target */
  const goToRow = (target) => select({ vehicle: lanes[Math.max(0, Math.min(lanes.length - 1, target))].id });
  /** @param {number} step */
  function goToStop(step) {
    if (!lane) return goToRow(0);
    const present = lane.visits.findIndex((visit) => visit.id === stop);
    const upcoming = Math.max(
      0,
      lane.visits.findIndex((visit) => visit.end > now()),
    );
    const visit = lane.visits[present < 0 ? upcoming : present + step];
    if (visit) select({ vehicle, request: visit.request, stop: visit.id });
  }
  const movable = canPlan() && request !== undefined && canMove(day, request);

  /** @type {Record<string, () => unknown>} */
  const keys = {
    arrowdown: () => goToRow(row + 1),
    arrowup: () => goToRow(row - 1),
    pagedown: () => goToRow(row + PAGE),
    pageup: () => goToRow(row - PAGE),
    home: () => goToRow(0),
    end: () => goToRow(lanes.length - 1),
    arrowright: () => goToStop(1),
    arrowleft: () => goToStop(-1),
    "+": () => viewport.zoom(viewport.span / 2),
    "=": () => viewport.zoom(viewport.span / 2),
    "-": () => viewport.zoom(viewport.span * 2),
    t: viewport.showNow,
    m: () => movable && update({ dialog: { kind: "move", id: request } }),
    p: () => movable && lane && togglePin(request, lane.id),
    delete: () => movable && lane && takeOut(request),
    l: () => canPlan() && lane && toggleLock(lane),
  };
  const handle = keys[event.key.toLowerCase()];
  if (!handle || lanes.length === 0) return;
  event.preventDefault();
  handle();
}
