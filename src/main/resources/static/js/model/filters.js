import { matches } from "../text/format.js";
import { placeName } from "../text/towns.js";
import { isWork } from "./lanes.js";

/** @import { Lane } from "./lanes.js" */

/** @type {Record<string, { title: string, passes: (lane: Lane) => boolean }>} */
export const FILTERS = {
  all: { title: "All vehicles", passes: () => true },
  working: { title: "With work", passes: (lane) => lane.visits.some(isWork) },
  idle: { title: "Without work", passes: (lane) => !lane.visits.some(isWork) },
  trouble: { title: "In trouble", passes: (lane) => lane.atRisk || lane.brokenDown },
  locked: { title: "Locked", passes: (lane) => lane.locked },
  changed: { title: "Changed", passes: (lane) => lane.changed },
};

/** @param {Lane[]} lanes @param {string} filter @param {string} query */
export function filterLanes(lanes, filter, query) {
  /** @param {Lane} lane */
  const found = ({ id, vehicle, visits }) =>
    matches(query, id, vehicle.depot, ...vehicle.features) ||
    visits.some((visit) => isWork(visit) && matches(query, visit.request, placeName(visit.location)));
  return lanes.filter((lane) => FILTERS[filter].passes(lane) && found(lane));
}
