import { isWork } from "../model/lanes.js";
import { PART_NAMES, riskText, windowsText } from "../model/wording.js";
import { duration, loadText, whole, words } from "../text/format.js";
import { placeName } from "../text/towns.js";
import { MINUTE } from "../text/zone.js";
import { badge } from "../ui/controls.js";
import { dd, div, dl, dt, strong } from "../ui/html.js";
import { AXIS_HEIGHT, ROW_HEIGHT } from "./viewport.js";

/** @import { Lane, Visit } from "../model/lanes.js" */
/** @import { Zone } from "../text/zone.js" */
/** @typedef {{ lane: Lane, visit: Visit, row: number, box: DOMRect }} Hover */

const CARD_WIDTH = 270;

/** @param {Hover} hover @param {Zone} zone @param {number} now */
export function hoverCard({ lane, visit, box }, zone, now) {
  const waiting = visit.start - visit.arrival;
  const facts = [
    ["Place", placeName(visit.location)],
    ["Time", `${zone.moment(visit.start, now)} – ${zone.moment(visit.end, visit.start)}`],
    ["Window", visit.task && windowsText(visit.task.windows, zone, now)],
    ["Preferred", visit.task?.preferred && windowsText([visit.task.preferred], zone, now)],
    ["Drive", visit.km > 0 && `${whole(visit.km)} km, ${duration(visit.arrival - visit.leaveAt)}`],
    ["Wait", waiting >= MINUTE && duration(waiting)],
    ["Load after", loadText(visit.load, lane.vehicle.capacity)],
  ];
  const left = Math.max(8, Math.min(innerWidth - CARD_WIDTH - 8, box.left - 20));
  const side =
    box.bottom > innerHeight - 260 ? { bottom: `${innerHeight - box.top + 10}px` } : { top: `${box.bottom + 18}px` };
  return div(
    { class: "floating stack tight", role: "tooltip", style: { left: `${left}px`, width: `${CARD_WIDTH}px`, ...side } },
    strong(null, isWork(visit) ? `${words(visit.kind)} of ${visit.request}` : words(visit.kind)),
    div(
      "row wrap",
      badge(visit.part === "done" ? "plain" : "info", PART_NAMES[visit.part]),
      visit.pinned && badge("plain", "Pinned", "pin"),
      visit.atRisk && badge("bad", riskText(visit), "alert"),
    ),
    dl(
      "facts",
      facts.map(([name, value]) => value && [dt(null, name), dd(null, value)]),
    ),
  );
}

/** The stop's windows, as bands across its row. @param {Hover} hover @param {import("./viewport.js").Scale} scale */
export function windowBands({ visit, row }, scale) {
  return visit.task?.windows?.map(({ from, until }) => {
    const left = scale.x(Math.max(scale.from, from ? Date.parse(from) : -Infinity));
    const right = scale.x(Math.min(scale.until, until ? Date.parse(until) : Infinity));
    const style = { left: `${left}px`, width: `${right - left}px`, top: `${AXIS_HEIGHT + row * ROW_HEIGHT}px` };
    return right >= left && div({ class: "window-band", style });
  });
}
