// The plain words for stops, windows and requests.
import { duration, words } from "../text/format.js";
import { placeName } from "../text/towns.js";
import { isWork } from "./lanes.js";

/** @import { Request, TimeWindow } from "../api/shapes.js" */
/** @import { Zone } from "../text/zone.js" */
/** @import { Visit } from "./lanes.js" */

export const PART_NAMES = { done: "Done", head: "Promised", tail: "May change" };

/** @param {{ kind: string, request?: string }} stop */
export const stopTitle = (stop) => (isWork(stop) ? `${words(stop.kind)} of ${stop.request}` : words(stop.kind));

/** @param {Visit} visit */
export function riskText({ lateBy, overdue, risk }) {
  if (risk === "breakdown") return "Stranded";
  if (lateBy > 0) return `${duration(lateBy)} late`;
  return overdue ? "Report overdue" : `At risk: ${words(risk ?? "a rule").toLowerCase()}`;
}

/** All that a screen reader should say of a stop. @param {Visit} visit @param {Zone} zone */
export function describeVisit(visit, zone) {
  const when = `${zone.date(visit.start)} ${zone.time(visit.start)}`;
  const flags = [visit.pinned && "pinned", visit.moved && "moved", visit.atRisk && riskText(visit)];
  return [stopTitle(visit), placeName(visit.location), when, PART_NAMES[visit.part], ...flags]
    .filter(Boolean)
    .join(", ");
}

/** One end of a window, or null if it is open: the service writes those as 1970 and 2100. @param {string | undefined} iso */
export function windowEnd(iso) {
  const instant = Date.parse(iso ?? "");
  return instant > Date.UTC(1970, 0, 2) && instant < Date.UTC(2099, 11, 31) ? instant : null;
}

/** @param {TimeWindow[] | undefined} windows @param {Zone} zone @param {number} now */
export function windowsText(windows, zone, now) {
  /** @param {TimeWindow} window */
  function text(window) {
    const [from, until] = [windowEnd(window.from), windowEnd(window.until)];
    if (from === null) return until === null ? "any time" : `until ${zone.moment(until, now)}`;
    return until === null
      ? `from ${zone.moment(from, now)}`
      : `${zone.moment(from, now)} – ${zone.moment(until, from)}`;
  }
  return (windows?.length ? windows : [{}]).map(text).join(", ");
}

/** "Breda → Gent +2" @param {Request} request */
export function journeyText({ pickup, deliveries }) {
  const from = pickup ? placeName(pickup.location) : "Depot";
  const to = deliveries.length > 0 ? placeName(deliveries[0].location) : "end of route";
  return `${from} → ${to}${deliveries.length > 1 ? ` +${deliveries.length - 1}` : ""}`;
}
