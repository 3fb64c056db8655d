// Joins what the service sent into the one picture that the timeline, the map and the lists share.
import { byName } from "../text/format.js";
import { visitOf } from "./lanes.js";

/** @import { Depot, Plan, Proposal, Reason, Request, Route, Vehicle } from "../api/shapes.js" */
/** @import { Lane, Part, Visit } from "./lanes.js" */

/**
 * @typedef {object} Day
 * @property {Lane[]} lanes
 * @property {Map<string, Lane>} lanesById
 * @property {Map<string, Lane>} carriers the lane that each request is on
 * @property {Map<string, Request>} requests those that are not finished
 * @property {Request[]} open those on no route
 * @property {Map<string, Reason>} reasons why a run left a request out
 * @property {Set<string>} deferred
 * @property {Plan} plan the proposal under review, or else the live routes
 * @property {boolean} proposed
 * @property {number} end when the last route ends
 */

/** @typedef {{ depots: Depot[], vehicles: Vehicle[], requests: Request[], routes: Route[], live: Plan, proposal: Proposal | null }} Sources */

/** @param {Sources} sources @returns {Day} */
export function buildDay({ depots, vehicles, requests: requestList, routes, live, proposal }) {
  const requests = withPins(requestList, proposal?.plan);
  const locks = new Map(Object.entries(proposal?.plan.directives.locks ?? {}));
  const depotPlaces = new Map(depots.map((depot) => [depot.id, depot.location]));
  const liveRoutes = new Map(routes.map((route) => [route.vehicle, route]));
  const proposedRoutes = new Map(proposal?.plan.routes.map((route) => [route.vehicle, route]));
  const { moves = [], reordered = [] } = proposal?.comparison ?? {};
  const moved = new Set(moves.map((move) => move.request));
  const changed = new Set([...reordered, ...moves.flatMap(({ from, to }) => [from, to])]);

  /** @param {Vehicle} vehicle @returns {Lane} */
  function laneOf(vehicle) {
    const route = liveRoutes.get(vehicle.id);
    const ahead = proposal ? proposedRoutes.get(vehicle.id) : route;
    const home = vehicle.home ?? depotPlaces.get(vehicle.depot ?? vehicle.depots?.[0] ?? "");
    /** @type {Visit[]} */
    const visits = [];
    // A proposal still lists the stops that were done after its run began.
    const done = new Set(proposal ? route?.done.map((stop) => stop.id) : []);
    for (const part of /** @type {Part[]} */ (["done", "head", "tail"])) {
      for (const stop of (part === "done" ? route?.done : ahead?.[part].filter(({ id }) => !done.has(id))) ?? []) {
        const visit = visitOf(stop, part, requests.get(stop.request ?? ""));
        visit.from = visits.at(-1)?.location ?? (stop.kind === "night" ? undefined : home);
        visit.moved = part === "tail" && moved.has(stop.request ?? "");
        visits.push(visit);
      }
    }
    return {
      id: vehicle.id,
      vehicle,
      home,
      visits,
      km: visits.reduce((sum, visit) => sum + visit.km, 0),
      state: route?.state ?? "idle",
      onBoard: route?.onBoard ?? [],
      position: route?.position && { place: route.position.location, at: Date.parse(route.position.at) },
      locked: locks.get(vehicle.id) ?? route?.locked ?? false,
      brokenDown: route?.state === "brokenDown",
      atRisk: visits.some((visit) => visit.atRisk),
      changed: changed.has(vehicle.id),
    };
  }

  // Vehicles without work go last, so that the first screen shows the day.
  const lanes = vehicles.map(laneOf).sort((one, other) => isIdle(one) - isIdle(other) || byName(one.id, other.id));
  const carriers = carriersOf(lanes, requests);
  const plan = proposal?.plan ?? live;
  return {
    lanes,
    lanesById: new Map(lanes.map((lane) => [lane.id, lane])),
    carriers,
    requests,
    open: requestList.filter(({ id, status }) => status === "open" && !carriers.has(id)),
    reasons: new Map(plan.unassigned.map((reason) => [reason.request, reason])),
    deferred: new Set(plan.deferred),
    plan,
    proposed: proposal !== null,
    end: lanes.reduce((end, lane) => Math.max(end, lane.visits.at(-1)?.end ?? 0), 0),
  };
}

/** The requests by id, with the pins that accepting the proposal would set. @param {Request[]} list @param {Plan} [proposal] */
function withPins(list, proposal) {
  const { pins = {}, unpins = [] } = proposal?.directives ?? {};
  const changes = new Map([...Object.entries(pins), ...unpins.map((id) => /** @type {const} */ ([id, undefined]))]);
  return new Map(
    list.map((request) => [
      request.id,
      changes.has(request.id) ? { ...request, pinnedTo: changes.get(request.id) } : request,
    ]),
  );
}

/** @param {Lane} lane */
const isIdle = (lane) => Number(lane.visits.length === 0);

/** @param {Lane[]} lanes @param {Map<string, Request>} requests */
function carriersOf(lanes, requests) {
  /** @type {Map<string, Lane>} */
  const carriers = new Map();
  for (const lane of lanes) {
    for (const request of lane.onBoard) carriers.set(request, lane);
    for (const { request, part } of lane.visits) {
      // A reopened request has left the vehicle on which its pickup failed.
      if (request && (part !== "done" || !requests.has(request))) carriers.set(request, lane);
    }
  }
  return carriers;
}

/** Whether nothing of a request has been promised or done, so that a planner may move it. @param {Day} day @param {string} id */
export function canMove(day, id) {
  const status = day.requests.get(id)?.status;
  // A proposal may release a stop that is still promised in the live routes.
  const released = () =>
    day.carriers
      .get(id)
      ?.visits.some((visit) => visit.request === id && visit.kind === "pickup" && visit.part === "tail");
  return status === "open" || (status === "committed" && Boolean(released()));
}
