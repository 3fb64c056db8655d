// What the map shows, apart from how it is drawn.
import { isWork } from "../model/lanes.js";
import { placeName } from "../text/towns.js";

/** @import { Day } from "../model/day.js" */
/** @import { Lane, Part } from "../model/lanes.js" */
/** @import { Selection } from "../state/store.js" */
/** @import { Depot, Request } from "../api/shapes.js" */
/** @import { Place } from "../text/towns.js" */
/** @import { Frame } from "./canvas-layer.js" */

/**
 * @typedef {object} Mark
 * @property {"truck" | "parked" | "broken" | "depot" | "open" | "pickup" | "delivery"} shape
 * @property {Place} place
 * @property {string} title
 * @property {Selection} [selects]
 * @property {Place} [towards] where a truck is heading
 * @property {string} [number] a stop's place in its route
 * @property {boolean} [strong]
 */
/** @typedef {{ part: Part, places: Place[], selects: Selection }} Line */
/** @typedef {{ lines: Line[], marks: Mark[] }} Scene */

/**
 * Everything that passes the filters.
 * @param {Lane[]} lanes @param {Request[]} open @param {Depot[]} depots @param {number} now
 * @returns {Scene}
 */
export function overview(lanes, open, depots, now) {
  /** @type {Mark[]} */
  const marks = [];
  for (const depot of depots) marks.push({ shape: "depot", place: depot.location, title: `Depot ${depot.id}` });
  for (const lane of lanes) marks.push(...truck(lane, now));
  for (const request of open) {
    const [place] = placesOf(request);
    marks.push({ shape: "open", place, title: `${request.id}, on no route`, selects: { request: request.id } });
  }
  return { lines: lanes.flatMap((lane) => linesOf(lane, ["tail", "head"])), marks };
}

/**
 * The selected route, or the selected request if it is on none.
 * @param {Day} day @param {Selection} selection @param {number} now
 * @param {Place[] | null} roads what lies ahead of the vehicle; without them, legs are straight
 * @returns {Scene}
 */
export function closeUp(day, selection, now, roads) {
  const lane = day.lanesById.get(selection.vehicle ?? "");
  if (lane) {
    const marks = lane.visits.filter(isWork).map(
      /** @returns {Mark} */
      (visit, index) => ({
        shape: visit.kind === "pickup" ? "pickup" : "delivery",
        place: visit.location,
        title: `${visit.request}, ${visit.kind} ${placeName(visit.location)}`,
        selects: { vehicle: lane.id, request: visit.request, stop: visit.id },
        number: String(index + 1),
        strong: visit.request === selection.request,
      }),
    );
    marks.sort((one, other) => Number(one.strong) - Number(other.strong));
    const trucks = truck(lane, now).map((mark) => ({ ...mark, strong: true }));
    const ahead = roads ? roadLines(lane, roads) : linesOf(lane, ["tail", "head"]);
    return { lines: [...linesOf(lane, ["done"]), ...ahead], marks: [...marks, ...trucks] };
  }
  const request = day.requests.get(selection.request ?? "");
  if (!request) return { lines: [], marks: [] };
  const places = placesOf(request);
  return {
    lines: [{ part: "tail", places, selects: selection }],
    marks: places.map((place, index) => ({
      shape: request.pickup && index === 0 ? "pickup" : "delivery",
      place,
      title: placeName(place),
      number: String(index + 1),
      strong: true,
    })),
  };
}

/** @param {Request} request */
export const placesOf = ({ pickup, deliveries = [] }) =>
  [...(pickup ? [pickup] : []), ...deliveries].map((task) => task.location);

/** @param {Lane} lane @param {Part[]} parts @returns {Line[]} */
function linesOf(lane, parts) {
  return parts.flatMap((part) => {
    const visits = lane.visits.filter((visit) => visit.part === part);
    if (visits.length === 0) return [];
    const places = [visits[0].from ?? visits[0].location, ...visits.map((visit) => visit.location)];
    return [{ part, places, selects: { vehicle: lane.id } }];
  });
}

/** Cuts the roads in two where they pass closest to the end of the head. @param {Lane} lane @param {Place[]} roads @returns {Line[]} */
function roadLines(lane, roads) {
  const end = lane.visits.findLast(({ part }) => part === "head")?.location ?? roads[0];
  const distances = roads.map(({ lat, lon }) => Math.hypot(lat - end.lat, lon - end.lon));
  const cut = distances.reduce((best, distance, index) => (distance < distances[best] ? index : best), 0);
  const selects = { vehicle: lane.id };
  return [
    { part: "tail", places: roads.slice(cut), selects },
    { part: "head", places: roads.slice(0, cut + 1), selects },
  ];
}

/**
 * A truck is drawn where it last reported to be during its present leg, or else where its plan puts it.
 * @param {Lane} lane @param {number} now @returns {Mark[]}
 */
function truck(lane, now) {
  const next = lane.visits.find((visit) => visit.part !== "done");
  const from = next ? (next.from ?? next.location) : (lane.visits.at(-1)?.location ?? lane.home);
  if (!from) return [];
  const base = { title: lane.id, selects: { vehicle: lane.id } };
  if (lane.brokenDown) return [{ ...base, shape: "broken", place: lane.position?.place ?? from }];
  if (!next || now <= next.leaveAt) return [{ ...base, shape: "parked", place: from }];
  if (now >= next.arrival) return [{ ...base, shape: "parked", place: next.location }];
  const reported = lane.position && lane.position.at >= next.leaveAt && lane.position.at <= now ? lane.position : null;
  const [origin, since] = reported ? [reported.place, reported.at] : [from, next.leaveAt];
  const share = (now - since) / (next.arrival - since);
  const { lat, lon } = next.location;
  const place = { lat: origin.lat + share * (lat - origin.lat), lon: origin.lon + share * (lon - origin.lon) };
  return [{ ...base, shape: "truck", place, towards: next.location }];
}

/**
 * The topmost mark under a point of the map.
 * @param {Scene[]} scenes from the top down @param {Frame} frame @param {{ x: number, y: number }} point
 */
export function markAt(scenes, frame, point) {
  return scenes
    .flatMap((scene) => scene.marks.toReversed())
    .find((mark) => {
      const [x, y] = frame.at(mark.place);
      return Math.hypot(x - point.x, y - point.y) <= 9;
    });
}

/** The line nearest to a point of the map, if any is within reach. @param {Scene} scene @param {Frame} frame @param {{ x: number, y: number }} point */
export function lineAt(scene, frame, point) {
  let nearest;
  let least = 5;
  for (const line of scene.lines) {
    const pixels = line.places.map(frame.at);
    for (let index = 1; index < pixels.length; index++) {
      const [[x, y], [toX, toY]] = [pixels[index - 1], pixels[index]];
      const [dx, dy] = [toX - x, toY - y];
      const along = Math.max(0, Math.min(1, ((point.x - x) * dx + (point.y - y) * dy) / (dx * dx + dy * dy || 1)));
      const distance = Math.hypot(x + along * dx - point.x, y + along * dy - point.y);
      if (distance < least) [nearest, least] = [line, distance];
    }
  }
  return nearest;
}
