// The selected request and the selected vehicle, with all that a planner can do to them.
import { canMove } from "../model/day.js";
import { isWork, totalLoad } from "../model/lanes.js";
import { PART_NAMES, riskText, stopTitle, windowsText } from "../model/wording.js";
import { release, takeOut, toggleLock, togglePin } from "../state/edits.js";
import { refresh } from "../state/refresh.js";
import { select } from "../state/selection.js";
import { attempt, canPlan, now, state, update } from "../state/store.js";
import { loadText, money, whole, words } from "../text/format.js";
import { placeName } from "../text/towns.js";
import { action, badge, iconAction, notice } from "../ui/controls.js";
import { a, button, classes, dd, div, dl, dt, h2, h3, li, ol, p, section, span, time } from "../ui/html.js";
import { icon } from "../ui/icons.js";
import { empty } from "../ui/states.js";

/** @import { Request } from "../api/shapes.js" */
/** @import { Day } from "../model/day.js" */
/** @import { Lane, Part } from "../model/lanes.js" */
/** @import { IconName } from "../ui/icons.js" */

/** @param {string} text @param {IconName} name @param {() => unknown} onClick @param {string} [key] its shortcut */
const small = (text, name, onClick, key) =>
  action(text, onClick, { icon: name, look: "compact", title: key && `Key: ${key}` });

/** @param {[string, unknown][]} facts */
const factList = (facts) =>
  dl(
    "facts",
    facts.map(([name, value]) => Boolean(value) && [dt(null, name), dd(null, String(value))]),
  );

/** @param {string} fleet @param {string} vehicle */
export const driverAddress = (fleet, vehicle) => `/driver.html?${new URLSearchParams({ fleet, vehicle })}`;

/** @param {Day} day */
export function details(day) {
  const lane = day.lanesById.get(state.selection.vehicle ?? "");
  const request = day.requests.get(state.selection.request ?? "");
  if (!lane && !request)
    return empty("truck", "Nothing is selected", "Choose a vehicle or a stop on the timeline or the map.");
  return div("stack sections", request && requestDetails(day, request, lane), lane && vehicleDetails(day, lane));
}

const closeButton = () => iconAction("close", "Clear the selection", () => select({}), { look: "quiet compact" });

/** @param {Day} day @param {Request} request @param {Lane | undefined} lane */
function requestDetails(day, request, lane) {
  const { id, pickup, deliveries } = request;
  const reason = lane ? undefined : day.reasons.get(id);
  const movable = canMove(day, id);
  const promised = lane?.visits.find(
    (visit) => visit.id === state.selection.stop && visit.part === "head" && visit.progress === "planned",
  );
  const price = day.plan.estimates?.requests[id];
  /** @param {import("../api/shapes.js").Task} task */
  const where = (task) => `${placeName(task.location)}, ${windowsText(task.windows, state.zone, now())}`;
  return section(
    { class: "stack", "aria-label": "Request" },
    div("row", icon("box"), h2("grow", id), badge("plain", words(request.status)), closeButton()),
    reason && notice("warn", p(null, reason.detail), p(null, reason.mend)),
    canPlan() &&
      div(
        "row wrap actions",
        movable && small(lane ? "Move…" : "Assign…", "move", () => update({ dialog: { kind: "move", id } }), "M"),
        movable && lane && small(request.pinnedTo ? "Unpin" : "Pin", "pin", () => togglePin(id, lane.id), "P"),
        movable && lane && small("Take out", "minus", () => takeOut(id), "Delete"),
        lane && promised && small("Release…", "undo", () => release(lane, promised)),
        small("Edit", "edit", () => update({ dialog: { kind: "request", id } })),
      ),
    factList([
      ["Pickup", pickup && where(pickup)],
      ...deliveries.map((task) => /** @type {[string, string]} */ (["Delivery", where(task)])),
      ["Load", loadText(totalLoad(request))],
      ["Requires", request.requires.join(", ")],
      ["Priority", request.priority],
      ["Pinned to", request.pinnedTo],
      ["Adds", typeof price === "number" && `${money(price)} to the objective (an estimate)`],
    ]),
  );
}

/** @param {Lane} lane */
export function breakdownActions({ id, onBoard }) {
  /** @param {() => Promise<unknown>} call */
  const then = (call) => () => attempt(() => call().then(() => refresh("routes", "requests")));
  return [
    onBoard.length > 0 &&
      small(
        "Transfer the load",
        "move",
        then(() => state.api.transfer(id)),
      ),
    small(
      "Back in service",
      "check",
      then(() => state.api.report(id, { type: "available" })),
    ),
  ];
}

/** @param {Day} day @param {Lane} lane */
function vehicleDetails(day, lane) {
  const { id, vehicle } = lane;
  const cost = day.plan.cost.vehicles.find((entry) => entry.vehicle === id)?.total;
  return section(
    { class: "stack", "aria-label": "Vehicle" },
    div(
      "row",
      icon("truck"),
      h2("grow", id),
      badge(lane.brokenDown ? "bad" : "plain", words(lane.state)),
      !day.requests.has(state.selection.request ?? "") && closeButton(),
    ),
    div(
      "row wrap actions",
      canPlan() && lane.brokenDown && breakdownActions(lane),
      canPlan() && small(lane.locked ? "Unlock" : "Lock", "lock", () => toggleLock(lane), "L"),
      canPlan() && small("Edit", "edit", () => update({ dialog: { kind: "vehicle", id } })),
      a(
        { class: "button compact", href: driverAddress(state.fleetId, id), target: "_blank", rel: "opener" },
        icon("phone"),
        "Driver's page",
      ),
    ),
    factList([
      ["Home", vehicle.depot ?? vehicle.depots?.join(", ") ?? placeName(vehicle.home)],
      ["Takes", [loadText(vehicle.capacity), ...vehicle.features].filter(Boolean).join(", ")],
      ["Route", lane.km > 0 && `${whole(lane.km)} km${cost ? `, costing ${money(cost)}` : ""}`],
    ]),
    lane.visits.length === 0 && p("muted", "No work is planned. Drag a request to its row, or re-plan."),
    /** @type {Part[]} */ (["done", "head", "tail"]).map((part) => stopList(lane, part)),
  );
}

/** Pickups and deliveries carry the same numbers as on the map. @param {Lane} lane @param {Part} part */
function stopList(lane, part) {
  const visits = lane.visits.filter((visit) => visit.part === part);
  const work = lane.visits.filter(isWork);
  if (visits.length === 0) return null;
  const items = visits.map((visit) =>
    li(
      null,
      button(
        {
          type: "button",
          class: "line-item",
          "aria-current": visit.id === state.selection.stop,
          onClick: () => select({ vehicle: lane.id, request: visit.request, stop: visit.id }),
        },
        span(classes("stop-mark", visit.kind, part), isWork(visit) ? work.indexOf(visit) + 1 : icon(visit.kind)),
        span("grow stack tight", span("clip", stopTitle(visit)), span("clip muted small", placeName(visit.location))),
        visit.atRisk && badge("bad", riskText(visit)),
        visit.progress === "failed" && badge("bad", "Failed"),
        time("muted", state.zone.moment(visit.start, now())),
      ),
    ),
  );
  return div("stack tight", h3(null, PART_NAMES[part]), ol(null, items));
}
