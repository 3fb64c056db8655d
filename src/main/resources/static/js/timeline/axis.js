import { DAY, HOUR, MINUTE } from "../text/zone.js";
import { div, span } from "../ui/html.js";

/** @import { Zone } from "../text/zone.js" */
/** @import { Scale } from "./viewport.js" */

const STEPS = [5 * MINUTE, 15 * MINUTE, 30 * MINUTE, HOUR, 2 * HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR];
const LABEL_WIDTH = 54;

/** @param {Zone} zone @param {Scale} scale */
function ticksOf(zone, { pixelsPerMs, from, until }) {
  const step = STEPS.find((candidate) => candidate * pixelsPerMs >= LABEL_WIDTH);
  return step ? zone.ticks(from, until, step) : [];
}

/** Dates, hours and now, above the rows. @param {Zone} zone @param {Scale} scale @param {number} now */
export function axis(zone, scale, now) {
  const { x } = scale;
  const days = zone.days(scale.from, scale.until);
  return div(
    { class: "axis-track", "aria-hidden": true },
    days.map((day, index) => {
      const width = x(days[index + 1] ?? Math.min(day + DAY, scale.until)) - x(day);
      return div(
        { class: "axis-day", style: { left: `${x(day)}px`, width: `${width}px` } },
        span(null, zone.date(day)),
      );
    }),
    ticksOf(zone, scale)
      .filter((tick) => x(tick) > 0 && Math.abs(x(tick) - x(now)) > 42)
      .map((tick) => span({ class: "axis-tick", style: { left: `${x(tick)}px` } }, zone.time(tick))),
    span({ class: "axis-tick axis-now", style: { left: `${x(now)}px` } }, zone.time(now)),
  );
}

/** The lines behind the rows. @param {Zone} zone @param {Scale} scale */
export function gridLines(zone, scale) {
  /** @param {string} look */
  const line = (look) => (/** @type {number} */ instant) =>
    div({ class: look, style: { left: `${scale.x(instant)}px` } });
  return div(
    { class: "grid-lines", "aria-hidden": true },
    ticksOf(zone, scale).map(line("grid-line")),
    zone.days(scale.from, scale.until).map(line("grid-line midnight")),
  );
}
