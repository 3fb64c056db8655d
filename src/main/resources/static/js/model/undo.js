// How to put a request back where it was.
import { isWork } from "./lanes.js";

/** @import { Edit } from "../api/shapes.js" */
/** @import { Day } from "./day.js" */

/**
 * Notes where a request is. The edits that restore this are worked out only when they are needed, because heads grow
 * in the meantime.
 * @param {Day} before @param {string} request
 * @returns {(day: Day) => Edit[]}
 */
export function wayBack(before, request) {
  const source = before.carriers.get(request);
  const order = source?.visits.filter(isWork).map((visit) => visit.id) ?? [];
  const own =
    source?.visits.filter((visit) => visit.request === request && visit.part === "tail").map((visit) => visit.id) ?? [];
  return (day) => {
    const carrier = day.carriers.get(request);
    const promised = carrier?.visits.find((visit) => visit.request === request && visit.part === "head");
    const release = promised ? [{ type: "release", vehicle: carrier?.id, stop: promised.id }] : [];
    if (!source) return [...release, { type: "takeOut", request }];
    const tail =
      day.lanesById.get(source.id)?.visits.filter((v) => v.part === "tail" && isWork(v) && v.request !== request) ?? [];
    /** @param {string} stop */
    const stopsBefore = (stop) => tail.findLastIndex(({ id }) => order.slice(0, order.indexOf(stop)).includes(id)) + 1;
    return [
      ...release,
      { type: "move", request, vehicle: source.id, positions: own.map((stop, index) => stopsBefore(stop) + index) },
    ];
  };
}
