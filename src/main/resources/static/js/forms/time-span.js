import { now, state } from "../state/store.js";
import { HOUR } from "../text/zone.js";
import { instantIn } from "./codecs.js";
import { field } from "./fields.js";

/** The two ends of a window or a shift. @param {string} path */
export function timeSpan(path) {
  const instant = instantIn(state.zone);
  return [
    field("From", `${path}.from`, instant, { wide: true }),
    field("Until", `${path}.until`, instant, { wide: true }),
  ];
}

/** A span to start from, so that no date has to be typed for today. @param {number} hours */
export function nextHours(hours) {
  const from = Math.ceil(now() / HOUR) * HOUR;
  return { from: new Date(from).toISOString(), until: new Date(from + hours * HOUR).toISOString() };
}
