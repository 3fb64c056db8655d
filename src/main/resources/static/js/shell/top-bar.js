import { toneOf } from "../panel/proposal.js";
import { advanceClock, replan } from "../state/planning.js";
import { goTo } from "../state/session.js";
import { canAddFleets, canPlan, hasManualClock, now, state, update } from "../state/store.js";
import { money, percent, signed, whole } from "../text/format.js";
import { action, iconAction, spinner } from "../ui/controls.js";
import { dd, div, dl, dt, header, option, select, span, time } from "../ui/html.js";
import { icon } from "../ui/icons.js";

/** @import { Figures } from "../api/shapes.js" */
/** @import { Day } from "../model/day.js" */

export function topBar() {
  const { day } = state;
  return header("top-bar", fleetChoice(), day && [clock(), figures(day), canPlan() && mainActions(day)]);
}

function fleetChoice() {
  return select(
    {
      class: "fleet-choice",
      "aria-label": "Fleet",
      value: state.fleetId,
      onChange: ({ currentTarget: { value } }) => goTo(value ? state.view : "welcome", value),
    },
    state.fleets.map((id) => option({ value: id }, id)),
    canAddFleets() && option({ value: "" }, "New fleet…"),
  );
}

function clock() {
  const { zone } = state;
  return div(
    "clock row",
    div({ title: `Times are in ${zone.id}` }, div("caption", zone.date(now())), time("value", zone.time(now()))),
    hasManualClock() &&
      canPlan() &&
      action("+1 h", advanceClock, { look: "compact", title: "Move the clock on an hour" }),
  );
}

/** @param {Day} day */
function figures({ plan, open, deferred }) {
  const change = state.proposal?.comparison.change;
  /** @param {keyof Figures} key @param {number} better @param {(value: number) => string} [format] */
  const delta = (key, better, format) =>
    change &&
    toneOf(change[key], better) !== "muted" &&
    span(`delta ${toneOf(change[key], better)}`, signed(change[key], format));
  /** @param {string} name @param {string} title @param {import("preact").ComponentChildren[]} value */
  const figure = (name, title, ...value) => div({ title }, dt("caption", name), dd("value", ...value));
  /** @param {number} amount @param {string} tone */
  const flagged = (amount, tone) => (amount > 0 ? span(`flagged ${tone}`, icon("alert"), whole(amount)) : "0");

  const proved = state.proposal?.plan ?? state.accepted;
  const gap = proved?.optimal ? "Optimal" : proved?.gap == null ? "–" : percent(proved.gap);
  const nextRun = state.nextRunAt
    ? state.zone.moment(Date.parse(state.nextRunAt), now())
    : hasManualClock()
      ? "By hand"
      : "Off";
  return dl(
    "top-figures",
    figure(
      "Cost",
      "The pay for the plan, with what has been driven today",
      money(plan.cost.total),
      delta("cost", -1, money),
    ),
    figure("Kilometres", "The distance still to drive", whole(plan.totals.km), delta("km", -1)),
    figure("Served", "Requests on a route", whole(plan.totals.served), delta("served", 1)),
    figure("Late", "Stops that will miss their window", flagged(plan.totals.late, "bad"), delta("late", -1)),
    figure(
      "Unassigned",
      "Requests within the horizon that are on no route",
      flagged(open.filter(({ id }) => !deferred.has(id)).length, "warn"),
    ),
    figure("Proved gap", "When it was made, the plan's objective was at most this far above the best possible", gap),
    figure("Next run", "The next run of the timetable", nextRun),
  );
}

/** @param {Day} day */
function mainActions(day) {
  function start() {
    goTo("board");
    replan();
  }
  return div(
    "row top-actions",
    iconAction("plus", "New request", () => update({ dialog: { kind: "request" } }), { look: "large" }),
    state.run
      ? action([spinner(), "Planning…"], start, { look: "primary large replan" })
      : action("Re-plan", start, {
          icon: "replan",
          look: "primary large replan",
          title: "Key: R",
          disabled: day.lanes.length === 0,
        }),
  );
}
