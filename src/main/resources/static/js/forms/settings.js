import { h } from "preact";
import { state } from "../state/store.js";
import { datalist, option } from "../ui/html.js";
import { hours, minutes, number, seconds, text, timeOfDay } from "./codecs.js";
import { Editor } from "./editor.js";
import { checkbox, choice, field, group, repeated, REQUIRED, weekdays } from "./fields.js";
import { fleetRules } from "./work-rules.js";

export const zoneList = () =>
  datalist(
    { id: "zones" },
    ["UTC", ...Intl.supportedValuesOf("timeZone")].map((value) => option({ value })),
  );

export function SettingsDialog() {
  return h(Editor, {
    title: `Settings of ${state.fleetId}`,
    wide: true,
    load: state.api.settings,
    save: state.api.saveSettings,
    fields: () => [
      zoneList(),
      group(
        "Time",
        field("Time zone", "timeZone", text, { wide: true, input: { required: true, list: "zones" } }),
        choice("Clock", "clock", [
          ["real", "Real"],
          ["manual", "Moved by hand"],
        ]),
        choice("A stop is done", "execution", [
          ["reported", "When reported"],
          ["assumed", "When planned"],
        ]),
      ),
      group(
        "Planning",
        field("Time for a run", "planning.timeLimit", seconds),
        field("Horizon", "planning.horizon", hours, { hint: "Later pickups wait." }),
        field("Head", "planning.headLength", minutes, { hint: "Promised ahead to drivers." }),
        field("Wait before going home", "planning.waitBeforeReturn", minutes, { hint: "For work nearby." }),
        field("Discount on depot legs", "planning.depotLegDiscount", number, {
          hint: "From 0 to 1, early in the day.",
        }),
        field("Price of a move", "planning.changePenalty", number, { hint: "To another vehicle." }),
        field("Weight of guarantees", "planning.guaranteeWeight", number, { hint: "From 0 to 1." }),
        checkbox("Keep looking for routes between runs", "planning.continuous"),
        checkbox("Let a run turn a moving vehicle (needs a head of 0)", "planning.diversion"),
      ),
      group(
        "Runs without a planner",
        field("Timetable", "planning.timetable", text, {
          wide: true,
          hint: "Cron, such as 0 6-18 * * MON-FRI, or off.",
        }),
        field("Run after so many new requests", "planning.triggers.newRequests", number, { wide: true }),
        checkbox("Run after a breakdown", "planning.triggers.breakdown"),
        checkbox("Run when a delay breaks a window", "planning.triggers.lateStop"),
        checkbox("Accept their plans without asking", "planning.autoAccept"),
        field("Only if they gain at least", "planning.autoAcceptMinGain", number, { wide: true }),
      ),
      group(
        "Travel",
        choice("Source", "travel.source", [
          ["greatCircle", "Estimate"],
          ["osrm", "OSRM"],
          ["matrix", "Own matrix"],
        ]),
        field("Profile", "travel.profile", text),
        field("Speed (km/h)", "travel.speedKmh", number),
        field("Detour factor", "travel.detourFactor", number),
        repeated("rush hour", "travel.rushHours", (path) => [
          field("From", `${path}.from`, timeOfDay, REQUIRED),
          field("Until", `${path}.until`, timeOfDay, REQUIRED),
          field("Share of the speed", `${path}.speedFactor`, number, REQUIRED),
          weekdays("Only on", `${path}.days`),
        ]),
      ),
      group("Work rules", fleetRules()),
    ],
  });
}
