// Which rows and which hours of the timeline are in view. Only those are in the document.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { DAY, HOUR } from "../text/zone.js";
import { useSize } from "../ui/hooks.js";

export const ROW_HEIGHT = 42;
export const AXIS_HEIGHT = 44;
const SPARE_ROWS = 4;

/**
 * Turns instants into pixels along the track. `from` and `until` bound what is drawn.
 * @typedef {{ x: (instant: number) => number, pixelsPerMs: number, from: number, until: number }} Scale
 */

/**
 * @param {import("preact").RefObject<HTMLElement | null>} scroller
 * @param {{ origin: number, end: number, now: number }} extent the first and last instants that can be scrolled to
 */
export function useViewport(scroller, { origin, end, now }) {
  const { width, height } = useSize(scroller);
  const labelWidth = width < 600 ? 104 : 176;
  const trackWidth = Math.max(1, width - labelWidth);
  const [span, setSpan] = useState((innerWidth < 700 ? 4 : 12) * HOUR);
  const [corner, setCorner] = useState({ row: 0, page: 0 });
  const pixelsPerMs = trackWidth / span;
  /** The instant at the left edge, which a change of scale must keep. */
  const leftEdge = useRef(now - span / 4);

  function onScroll() {
    const element = scroller.current;
    if (!element || width === 0) return;
    leftEdge.current = origin + element.scrollLeft / pixelsPerMs;
    const [row, page] = [Math.floor(element.scrollTop / ROW_HEIGHT), Math.floor(element.scrollLeft / trackWidth)];
    setCorner((old) => (old.row === row && old.page === page ? old : { row, page }));
  }

  /** @param {number} instant */
  function scrollTo(instant) {
    if (scroller.current && width > 0) scroller.current.scrollLeft = (instant - origin) * pixelsPerMs;
    onScroll();
  }
  useLayoutEffect(() => scrollTo(leftEdge.current), [pixelsPerMs, origin]);

  /**
   * @param {number} wanted the time across the view
   * @param {number} [pointerX] the place on the screen that stays put; by default now, or else the middle
   */
  function zoom(wanted, pointerX) {
    const next = Math.max(HOUR, Math.min(7 * DAY, wanted));
    const trackLeft = (scroller.current?.getBoundingClientRect().left ?? 0) + labelWidth;
    const nowShare = (now - leftEdge.current) / span;
    const byDefault = nowShare >= 0 && nowShare <= 1 ? nowShare : 0.5;
    leftEdge.current += (pointerX === undefined ? byDefault : (pointerX - trackLeft) / trackWidth) * (span - next);
    setSpan(next);
  }

  /** Scrolls no further than it takes to show a row and an instant. @param {number} row @param {number} [instant] */
  function reveal(row, instant) {
    const element = scroller.current;
    if (!element) return;
    const lowest = (row + 1) * ROW_HEIGHT + AXIS_HEIGHT - height;
    element.scrollTop = Math.min(row * ROW_HEIGHT, Math.max(element.scrollTop, lowest));
    const hidden = instant !== undefined && (instant < leftEdge.current || instant > leftEdge.current + 0.97 * span);
    if (hidden) scrollTo(instant - span / 2);
    else onScroll();
  }

  /** @type {Scale} */
  const scale = {
    x: (instant) => Math.round((instant - origin) * pixelsPerMs),
    pixelsPerMs,
    from: origin + Math.max(0, corner.page - 0.25) * span,
    until: Math.min(origin + (corner.page + 2.25) * span, Math.max(end, origin + span)),
  };
  return {
    scale,
    span,
    labelWidth,
    contentWidth: labelWidth + Math.max(trackWidth, scale.x(end)),
    firstRow: Math.max(0, corner.row - SPARE_ROWS),
    endRow: corner.row + Math.ceil(height / ROW_HEIGHT) + SPARE_ROWS,
    onScroll,
    zoom,
    reveal,
    showNow: () => scrollTo(now - span / 4),
    keepNowInView: () => (now < leftEdge.current || now > leftEdge.current + 0.6 * span) && scrollTo(now - span / 4),
  };
}
