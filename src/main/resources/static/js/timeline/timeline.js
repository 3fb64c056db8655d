import { h } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { canMove } from "../model/day.js";
import { select } from "../state/selection.js";
import { canPlan, hasManualClock, now, state, update } from "../state/store.js";
import { count, whole } from "../text/format.js";
import { HOUR } from "../text/zone.js";
import { action } from "../ui/controls.js";
import { classes, div, section } from "../ui/html.js";
import { empty } from "../ui/states.js";
import { axis, gridLines } from "./axis.js";
import { beginDrag } from "./drag.js";
import { hoverCard, windowBands } from "./hover-card.js";
import { onTimelineKey } from "./keys.js";
import { ACTIVE_CELL, LaneRow } from "./lane-row.js";
import { timelineKey, toolbar } from "./toolbar.js";
import { AXIS_HEIGHT, ROW_HEIGHT, useViewport } from "./viewport.js";

/** @import { Day } from "../model/day.js" */
/** @import { Lane } from "../model/lanes.js" */
/** @import { Hover } from "./hover-card.js" */

/** @param {{ day: Day, lanes: Lane[] }} props the lanes are those that pass the filters */
export function Timeline({ day, lanes }) {
  const { zone, selection, drag } = state;
  const scroller = useRef(/** @type {HTMLDivElement | null} */ (null));
  const origin = zone.startOfDay(now());
  const viewport = useViewport(scroller, { origin, end: Math.max(day.end + 2 * HOUR, now() + 24 * HOUR), now: now() });
  const { scale, firstRow, endRow } = viewport;
  const [hover, setHover] = useState(/** @type {Hover | null} */ (null));
  const selectedRow = lanes.findIndex((lane) => lane.id === selection.vehicle);
  const dropRow = drag ? lanes.findIndex((lane) => lane.id === drag.vehicle) : -1;

  useLayoutEffect(() => {
    const visit = lanes[selectedRow]?.visits.find(({ id }) => id === selection.stop);
    if (selectedRow >= 0) viewport.reveal(selectedRow, visit?.start);
  }, [selection]);
  useEffect(() => void viewport.keepNowInView(), [hasManualClock() && now()]);
  useEffect(() => setHover(null), [lanes]);

  /** The row and the stop that an event happened on. @param {Event} event */
  function targetOf({ target }) {
    const element = /** @type {Element} */ (target);
    const cell = element.closest("[data-stop]");
    const vehicle = element.closest("[data-vehicle]")?.getAttribute("data-vehicle");
    const row = lanes.findIndex(({ id }) => id === vehicle);
    const lane = /** @type {Lane | undefined} */ (lanes[row]);
    return { row, lane, cell, visit: lane?.visits.find(({ id }) => id === cell?.getAttribute("data-stop")) };
  }

  const grid = div(
    {
      ref: scroller,
      class: "timeline-grid",
      role: "grid",
      tabIndex: 0,
      "aria-label": "Vehicles and their stops",
      "aria-rowcount": lanes.length + 1,
      "aria-activedescendant": selectedRow >= firstRow && selectedRow < endRow ? ACTIVE_CELL : undefined,
      style: {
        "--label-width": `${viewport.labelWidth}px`,
        "--row-height": `${ROW_HEIGHT}px`,
        "--axis-height": `${AXIS_HEIGHT}px`,
      },
      onScroll() {
        setHover(null);
        viewport.onScroll();
      },
      onWheel(event) {
        if (!event.ctrlKey) return;
        event.preventDefault();
        viewport.zoom(viewport.span * (event.deltaY > 0 ? 1.2 : 1 / 1.2), event.clientX);
      },
      onKeyDown: (event) => onTimelineKey(event, day, lanes, viewport),
      onClick(event) {
        const { lane, visit } = targetOf(event);
        if (lane) select({ vehicle: lane.id, request: visit?.request, stop: visit?.id });
      },
      onPointerDown(event) {
        const { visit } = targetOf(event);
        if (visit?.request && canPlan() && canMove(day, visit.request)) beginDrag(event, visit.request);
      },
      onPointerOver(event) {
        const { row, lane, visit, cell } = targetOf(event);
        const shows = lane && visit && cell && event.pointerType !== "touch";
        setHover(shows ? { lane, visit, row, box: cell.getBoundingClientRect() } : null);
      },
      onPointerLeave: () => setHover(null),
    },
    div(
      {
        class: "timeline-content",
        style: { width: `${viewport.contentWidth}px`, height: `${AXIS_HEIGHT + lanes.length * ROW_HEIGHT}px` },
      },
      div(
        { class: "axis", role: "row", "aria-rowindex": 1 },
        div({ class: "axis-corner", role: "columnheader" }, shownCount(lanes.length, day.lanes.length)),
        axis(zone, scale, now()),
      ),
      gridLines(zone, scale),
      div(
        { class: "lanes", role: "rowgroup" },
        lanes.slice(firstRow, endRow).map((lane, offset) => {
          const index = firstRow + offset;
          return h(LaneRow, {
            key: lane.id,
            lane,
            index,
            scale,
            zone,
            selection: index === selectedRow ? selection : null,
          });
        }),
      ),
      div(
        { class: "overlays", "aria-hidden": true },
        div({ class: "now-line", style: { left: `${scale.x(now())}px` } }),
        hover && !drag && windowBands(hover, scale),
        dropRow >= 0 &&
          div({
            class: classes("drop-row", drag?.verdict && !drag.verdict.fits && "refused"),
            style: { top: `${AXIS_HEIGHT + dropRow * ROW_HEIGHT}px` },
          }),
      ),
    ),
  );

  return section(
    { class: classes("timeline card", day.proposed && "proposed"), "aria-label": "Timeline" },
    toolbar(viewport),
    div("timeline-body", grid, lanes.length === 0 && noLanes(day)),
    timelineKey(),
    hover && !drag && hoverCard(hover, zone, now()),
  );
}

/** @param {number} shown @param {number} all */
const shownCount = (shown, all) => (shown === all ? count(all, "vehicle") : `${whole(shown)} of ${whole(all)}`);

/** @param {Day} day */
function noLanes(day) {
  if (day.lanes.length === 0) return empty("truck", "No vehicles yet", "Add one, or import a spreadsheet.");
  const clear = action("Show all vehicles", () => update({ query: "", filter: "all" }));
  return empty("search", "No vehicle matches", "Try other words or another filter.", clear);
}
