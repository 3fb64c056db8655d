import { now, state } from "../state/store.js";
import { money, signed, words } from "../text/format.js";
import { placeName } from "../text/towns.js";
import { notice } from "../ui/controls.js";
import { div, li, p, span, strong, time, ul } from "../ui/html.js";

/** What a move costs and which rules it breaks. @param {import("../state/edits.js").Verdict} verdict */
export function verdictView({ fits, objections, change, stops }) {
  return div(
    "stack tight",
    change &&
      p("number", strong(null, `Cost ${signed(change.cost, money)}`), span("muted", ` · ${signed(change.km)} km`)),
    stops && stopTimes(stops),
    fits
      ? notice("good", "It fits.")
      : notice(
          "bad",
          strong(null, "It does not fit."),
          ul(
            null,
            objections.map((text) => li(null, text)),
          ),
        ),
  );
}

/** @param {import("../api/shapes.js").Stop[]} stops */
export function stopTimes(stops) {
  return ul(
    "muted small",
    stops.map((stop) =>
      li(
        null,
        time(null, state.zone.moment(Date.parse(stop.start), now())),
        ` ${words(stop.kind)} · ${placeName(stop.location)}`,
      ),
    ),
  );
}
