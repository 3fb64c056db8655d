// What needs a planner's attention, the most urgent first.
import { count, loadText, words } from "../text/format.js";
import { placeName } from "../text/towns.js";
import { isWork, totalLoad } from "./lanes.js";
import { journeyText, riskText } from "./wording.js";

/** @import { Selection } from "../state/store.js" */
/** @import { Day } from "./day.js" */
/** @import { Lane } from "./lanes.js" */
/** @import { Request } from "../api/shapes.js" */

/**
 * @typedef {object} Concern
 * @property {"breakdown" | "risk" | "unassigned" | "new"} kind
 * @property {string} subject
 * @property {string} label
 * @property {string} context
 * @property {string} [detail]
 * @property {string} [mend]
 * @property {Selection} selects
 */

/** @param {Day} day @returns {Concern[]} */
export function concerns(day) {
  const open = day.open.filter(({ id }) => !day.deferred.has(id)).map((request) => openRequest(day, request));
  return [
    ...day.lanes.filter((lane) => lane.brokenDown).map(breakdown),
    ...day.lanes.filter((lane) => lane.atRisk && !lane.brokenDown).flatMap(stopsAtRisk),
    ...open.filter(({ kind }) => kind === "unassigned"),
    ...open.filter(({ kind }) => kind === "new"),
  ];
}

/** @param {Lane} lane @returns {Concern} */
function breakdown(lane) {
  const loaded = lane.onBoard.length > 0;
  return {
    kind: "breakdown",
    subject: lane.id,
    label: "Broken down",
    context: placeName(lane.position?.place),
    detail: loaded
      ? `${count(lane.onBoard.length, "request")} on board: ${lane.onBoard.join(", ")}`
      : "Nothing is on board.",
    mend: loaded ? "Transfer its load and re-plan, or wait until it is back in service." : undefined,
    selects: { vehicle: lane.id },
  };
}

/** @param {Lane} lane @returns {Concern[]} */
function stopsAtRisk(lane) {
  return lane.visits
    .filter((visit) => visit.atRisk)
    .map((visit) => ({
      kind: "risk",
      subject: visit.request ?? lane.id,
      label: riskText(visit),
      context: [words(visit.kind), placeName(visit.location), isWork(visit) && lane.id].filter(Boolean).join(" · "),
      mend: visit.overdue
        ? "Ask the driver how far they are."
        : visit.part === "tail"
          ? "Re-plan, or move work off this vehicle."
          : "It is promised, so warn whoever is waiting.",
      selects: { vehicle: lane.id, request: visit.request, stop: visit.id },
    }));
}

/** @param {Day} day @param {Request} request @returns {Concern} */
function openRequest(day, request) {
  const reason = day.reasons.get(request.id);
  const context = [journeyText(request), loadText(totalLoad(request))].filter(Boolean).join(" · ");
  const common = { subject: request.id, context, selects: { request: request.id } };
  if (!reason || reason.reason === "notPlanned") return { ...common, kind: "new", label: "Not yet planned" };
  return { ...common, kind: "unassigned", label: "Unassigned", detail: reason.detail, mend: reason.mend };
}
