import { useMemo } from "preact/hooks";
import { isWork, loadShare } from "../model/lanes.js";
import { describeVisit } from "../model/wording.js";
import { count, whole } from "../text/format.js";
import { placeName } from "../text/towns.js";
import { classes, div, path, span, svg } from "../ui/html.js";
import { icon } from "../ui/icons.js";
import { ROW_HEIGHT } from "./viewport.js";

/** @import { Lane, Visit } from "../model/lanes.js" */
/** @import { Selection } from "../state/store.js" */
/** @import { Zone } from "../text/zone.js" */
/** @import { Scale } from "./viewport.js" */
/** @typedef {{ lane: Lane, index: number, scale: Scale, zone: Zone, selection: Selection | null }} RowProps */

const ROAD_Y = 16;
const FULL_Y = 30;
const EMPTY_Y = 40;
export const ACTIVE_CELL = "timeline-active-cell";

/**
 * One vehicle. `selection` is null unless it is this vehicle's, so that selecting redraws two rows at most.
 * @param {RowProps} props
 */
export function LaneRow(props) {
  const { lane, index, scale, selection } = props;
  return useMemo(() => row(props), [lane, index, scale.pixelsPerMs, scale.from, scale.until, selection]);
}

/** @param {RowProps} props */
function row({ lane, index, scale, zone, selection }) {
  const shown = lane.visits.filter((visit) => visit.end >= scale.from && visit.leaveAt <= scale.until);
  return div(
    {
      class: "lane",
      role: "row",
      "aria-rowindex": index + 2,
      "aria-selected": selection !== null,
      style: { top: `${index * ROW_HEIGHT}px` },
      ...{ "data-vehicle": lane.id },
    },
    laneLabel(lane, selection !== null && !selection.stop),
    div(
      "lane-track",
      strokes(lane, scale),
      shown.map((visit) => block(visit, scale, zone, selection)),
    ),
  );
}

/** @param {Lane} lane @param {boolean} active */
function laneLabel(lane, active) {
  /** @param {import("../ui/icons.js").IconName} name @param {string} title @param {string} tone */
  const flag = (name, title, tone) =>
    span({ class: `lane-flag ${tone}`, role: "img", title, "aria-label": title }, icon(name));
  const stops = lane.visits.filter(isWork).length;
  return div(
    { class: "lane-label", role: "rowheader", id: active ? ACTIVE_CELL : undefined },
    div(
      "grow",
      div({ class: "lane-name clip", title: lane.id }, lane.id),
      div(
        "lane-facts clip",
        lane.brokenDown
          ? "Broken down"
          : stops
            ? [count(stops, "stop"), span("lane-km", ` · ${whole(lane.km)} km`)]
            : "No work",
      ),
    ),
    lane.changed && flag("move", "Changed by the proposal", "changed"),
    lane.locked && flag("lock", "Locked", "muted"),
    lane.brokenDown ? flag("wrench", "Broken down", "bad") : lane.atRisk && flag("alert", "Has a stop at risk", "bad"),
  );
}

/** Driving, waiting and load, as one path of each kind. @param {Lane} lane @param {Scale} scale */
function strokes(lane, scale) {
  const left = scale.x(scale.from);
  /** @param {number} instant */
  const x = (instant) => scale.x(Math.max(scale.from, Math.min(scale.until, instant))) - left;
  /** @param {number} from @param {number} until @param {number} y */
  const dash = (from, until, y) => (x(until) > x(from) ? `M${x(from)} ${y}H${x(until)}` : "");
  const paths = { load: "", capacity: "", waiting: "", done: "", head: "", tail: "" };
  lane.visits.forEach((visit, index) => {
    const next = lane.visits[index + 1];
    paths[visit.part] += dash(visit.leaveAt, visit.arrival, ROAD_Y);
    paths.waiting += dash(visit.arrival, visit.start, ROAD_Y) + (next ? dash(visit.end, next.leaveAt, ROAD_Y) : "");
    const share = Math.min(1, loadShare(visit.load, lane.vehicle.capacity));
    if (!next || share === 0) return;
    const [from, until] = [x(visit.end), x(next.end)];
    paths.capacity += `M${from} ${FULL_Y}H${until}V${EMPTY_Y}H${from}z`;
    paths.load += `M${from} ${EMPTY_Y - share * (EMPTY_Y - FULL_Y)}H${until}V${EMPTY_Y}H${from}z`;
  });
  const { capacity, ...rest } = paths;
  return svg(
    { class: "strokes", width: x(scale.until), height: ROW_HEIGHT, style: { left: `${left}px` }, "aria-hidden": true },
    Object.entries({ capacity, ...rest }).map(([kind, d]) => d && path({ class: kind, d })),
  );
}

/** @param {Visit} visit @param {Scale} scale @param {Zone} zone @param {Selection | null} selection */
function block(visit, scale, zone, selection) {
  const work = isWork(visit);
  const left = scale.x(visit.start);
  const width = Math.max(visit.kind === "return" ? 14 : 4, scale.x(visit.end) - left - 1);
  const active = visit.id === selection?.stop;
  return div(
    {
      key: visit.id,
      id: active ? ACTIVE_CELL : undefined,
      class: classes(
        "visit",
        visit.kind,
        visit.part,
        work ? "work" : "pause",
        visit.atRisk && "at-risk",
        visit.moved && "moved",
        active && "active",
        work && visit.request === selection?.request && "chosen",
      ),
      role: "gridcell",
      "aria-label": describeVisit(visit, zone),
      style: { left: `${left}px`, width: `${width}px` },
      ...{ "data-stop": visit.id },
    },
    width >= 9 && icon(visit.atRisk ? "alert" : visit.kind),
    visit.pinned && width >= 28 && icon("pin"),
    width >= 64 && span("clip", work ? visit.request : visit.kind === "night" ? placeName(visit.location) : ""),
  );
}
