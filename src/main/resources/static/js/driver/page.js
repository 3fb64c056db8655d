// The driver's page shows what has been promised. The tail may still go to someone else.
import { h } from "preact";
import { useState } from "preact/hooks";
import { storedKey } from "../api/http.js";
import { isWork, visitOf } from "../model/lanes.js";
import { riskText, stopTitle, windowsText } from "../model/wording.js";
import { loadText, whole, words } from "../text/format.js";
import { placeName } from "../text/towns.js";
import { MINUTE } from "../text/zone.js";
import { action, badge, Dialog, iconAction, notice } from "../ui/controls.js";
import { a, dd, div, dl, dt, h1, h2, h3, header, li, main, ol, p, section, span, strong, time } from "../ui/html.js";
import { icon } from "../ui/icons.js";
import { logo, signOut } from "../ui/sign-in.js";
import { empty, whenLoaded } from "../ui/states.js";
import { switchTheme } from "../ui/theme.js";
import { useTrip } from "./trip.js";

/** @import { DriverEvent, Me, Stop } from "../api/shapes.js" */
/** @import { Trip } from "./trip.js" */
/** @typedef {{ title: string, answers: [string, DriverEvent][] }} Question */
/** @typedef {{ busy: boolean, report: (event: DriverEvent) => unknown, ask: (question: Question) => void }} Controls */

const DELAYS = [15, 30, 60, 120];
const NOTICE_MS = 30 * MINUTE;

/** Breaks pass by themselves. @param {Stop} stop */
const needsReport = (stop) => isWork(stop) || stop.kind === "return";

/** @param {{ me: Me }} props */
export function DriverPage({ me }) {
  const address = new URLSearchParams(location.search);
  const fleet = address.get("fleet") ?? me.fleets[0];
  const vehicle = me.vehicle ?? address.get("vehicle");
  if (fleet && vehicle) return h(Stops, { fleet, vehicle });
  return main(
    "doorway",
    empty("truck", "Which vehicle?", "Open this page from a vehicle on the board, or sign in with a driver's key."),
  );
}

/** @param {{ fleet: string, vehicle: string }} props */
function Stops({ fleet, vehicle }) {
  const { loaded, stale, busy, refused, report } = useTrip(fleet, vehicle);
  const [question, setQuestion] = useState(/** @type {Question | null} */ (null));
  const close = () => setQuestion(null);
  /** @param {DriverEvent} event */
  function answer(event) {
    close();
    report(event);
  }
  const trip = loaded.value;
  return [
    header(
      "driver-bar row",
      logo(),
      div(
        "grow",
        h1("clip", vehicle),
        trip &&
          p("muted small", `${words(trip.route.state)} · ${trip.zone.date(trip.now)} ${trip.zone.time(trip.now)}`),
      ),
      iconAction("theme", "Switch between light and dark", switchTheme),
      storedKey() && iconAction("signOut", "Sign out", signOut),
    ),
    main(
      "driver stack",
      trip && stale && notice("warn", `These stops may be out of date. ${stale.message}`),
      refused && notice("bad", `Your report was not taken. ${refused.message}`),
      whenLoaded("your stops", loaded, (value) => stops(value, { busy, report, ask: setQuestion })),
      question &&
        h(
          Dialog,
          { title: question.title, close },
          div(
            "content stack",
            question.answers.map(([text, event]) => action(text, () => answer(event), { look: "large" })),
          ),
        ),
    ),
  ];
}

/** @param {Trip} trip @param {Controls} controls */
function stops(trip, controls) {
  const { route } = trip;
  if (route.state === "brokenDown") {
    const back = action("Back in service", () => controls.report({ type: "available" }), {
      look: "primary large",
      disabled: controls.busy,
    });
    return div("card", empty("wrench", "Breakdown reported", "The planner has been told.", back));
  }
  const promised = route.head.find(needsReport);
  const planned = route.tail.find(needsReport);
  // A stop of the tail is promised by setting off for it, so the driver must see it when that time comes.
  const due = planned && Date.parse(planned.leaveAt) <= trip.now + NOTICE_MS ? planned : undefined;
  const next = promised ?? due;
  const index = promised ? route.head.indexOf(promised) : route.head.length;
  const later = planned
    ? `You may have to leave at ${trip.zone.moment(Date.parse(planned.leaveAt), trip.now)}. The stop appears here before then.`
    : "New work appears here by itself.";
  return [
    list("First", route.head.slice(0, index), trip),
    next ? nextStop(next, trip, controls) : div("card", empty("check", "No stop for now", later)),
    list("After that", route.head.slice(index + 1), trip),
    list("Done today", route.done.filter(isWork).toReversed(), trip),
    action(
      "Report a breakdown",
      () =>
        controls.ask({
          title: "Has the vehicle broken down?",
          answers: [["Yes, it cannot go on", { type: "breakdown" }]],
        }),
      { icon: "wrench", look: "quiet" },
    ),
  ];
}

/** @param {Stop} stop @param {Trip} trip @param {Controls} controls */
function nextStop(stop, { route, zone, now }, { busy, report, ask }) {
  const visit = visitOf(stop, "head");
  const { lat, lon } = stop.location;
  const promised = route.head.includes(stop);
  const there = stop.progress === "arrived";
  const facts = [
    !there && ["Leave", zone.moment(visit.leaveAt, now)],
    [there ? "Arrived" : "Arrive", zone.moment(visit.arrival, now)],
    ["Distance", `${whole(stop.km)} km`],
    isWork(stop) && ["Window", windowsText(stop.windows, zone, now)],
    isWork(stop) && ["On board after", loadText(stop.load) || "Nothing"],
  ];
  /** @param {string} text @param {string} type @param {boolean} due whether this is the usual next report */
  const step = (text, type, due) =>
    action(text, () => report({ type, stop: stop.id }), { look: due ? "primary large" : "large", disabled: busy });
  /** @type {Question} */
  const delay = {
    title: "How long before you can move?",
    answers: DELAYS.map((minutes) => [
      `${minutes} minutes`,
      { type: "delayed", until: new Date(now + minutes * MINUTE).toISOString() },
    ]),
  };
  /** @type {Question} */
  const failure = {
    title: `Did this ${stop.kind} fail?`,
    answers: [["Yes, it cannot be done", { type: "failed", stop: stop.id, reopen: false }]],
  };
  if (stop.kind === "pickup")
    failure.answers.unshift(["Yes, but it can be tried again", { type: "failed", stop: stop.id, reopen: true }]);

  return section(
    { class: "card next-stop stack", "aria-label": "Next stop" },
    div(
      "row",
      badge("info", words(stop.kind), stop.kind),
      strong("grow clip", stop.request),
      visit.atRisk && badge("bad", riskText(visit), "alert"),
    ),
    h2(null, placeName(stop.location)),
    !promised && notice("info", "This stop may still change until you set off."),
    dl(
      "trip-facts",
      facts.map((fact) => fact && div(null, dt(null, fact[0]), dd(null, fact[1]))),
    ),
    a(
      {
        class: "button large",
        href: `https://www.google.com/maps/dir/?api=1&destination=${lat},${lon}`,
        target: "_blank",
        rel: "noreferrer",
      },
      icon("navigate"),
      "Navigate",
    ),
    div(
      "reports",
      stop.progress === "planned" && step("Set off", "departed", true),
      promised && !there && step("Arrived", "arrived", stop.progress === "departed"),
      promised && step("Done", "completed", there),
    ),
    div(
      "reports",
      action("Delayed", () => ask(delay), { icon: "clock", look: "large", disabled: busy }),
      promised &&
        isWork(stop) &&
        action("Failed", () => ask(failure), { icon: "close", look: "large danger", disabled: busy }),
    ),
  );
}

/** @param {string} title @param {Stop[]} items @param {Trip} trip */
function list(title, items, { zone, now }) {
  const rows = items.map((stop) =>
    li(
      "row",
      icon(stop.kind),
      div("grow", p("clip", strong(null, placeName(stop.location))), p("clip muted small", stopTitle(stop))),
      stop.progress === "failed" && badge("bad", "Failed"),
      span(null, time(null, zone.moment(Date.parse(stop.start), now))),
    ),
  );
  return (
    items.length > 0 &&
    section({ class: "stack tight", "aria-label": title }, h3(null, title), ol("card stop-list", rows))
  );
}
