// The same rules make a fleet's settings and one vehicle's exceptions to them.
import { hours, minutes, names, timeOfDay } from "./codecs.js";
import { field, oneOf, REQUIRED, weekdays } from "./fields.js";

/** @type {[name: string, title: string, fields: (path: string) => import("preact").ComponentChildren][]} */
const RULES = [
  [
    "lunch",
    "Lunch",
    (path) => [
      field("Starts from", `${path}.earliestStart`, timeOfDay, REQUIRED),
      field("Starts by", `${path}.latestStart`, timeOfDay, REQUIRED),
      field("Lasts", `${path}.duration`, minutes, REQUIRED),
    ],
  ],
  [
    "night",
    "Night",
    (path) => [
      field("Starts by", `${path}.latestStart`, timeOfDay, REQUIRED),
      field("Ends from", `${path}.earliestEnd`, timeOfDay, REQUIRED),
      field("Lasts at least", `${path}.duration`, hours, REQUIRED),
    ],
  ],
  [
    "drivingBreak",
    "Break from driving",
    (path) => [field("After", `${path}.after`, hours, REQUIRED), field("Lasts", `${path}.duration`, minutes, REQUIRED)],
  ],
  ["daysOff", "Days off", (path) => weekdays("Days", path)],
  [
    "holidays",
    "Holidays",
    (path) =>
      field("Dates", path, names, { wide: true, input: { required: true, placeholder: "2027-12-25, 2027-12-26" } }),
  ],
  ["maxDutyPerDay", "Limit on duty", (path) => field("A day", path, hours, REQUIRED)],
  ["maxDrivingPerDay", "Limit on driving", (path) => field("A day", path, hours, REQUIRED)],
  ["maxRouteDuration", "Limit on a route", (path) => field("At most", path, hours, REQUIRED)],
];

export function fleetRules() {
  return RULES.map(([name, title, fields]) => {
    const path = `workRules.${name}`;
    return oneOf(title, [{ title: "None" }, { title: "Applies", path, fields: fields(path) }]);
  });
}

export function vehicleRules() {
  return RULES.map(([name, title, fields]) => {
    const path = `workRules.${name}`;
    return oneOf(title, [
      { title: "As the fleet" },
      { title: "None", path, value: "none" },
      { title: "Its own", path, fields: fields(path) },
    ]);
  });
}
