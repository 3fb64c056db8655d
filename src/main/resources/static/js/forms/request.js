import { h } from "preact";
import { state } from "../state/store.js";
import { div } from "../ui/html.js";
import { amounts, hours, instantIn, minutes, names, number, place, text } from "./codecs.js";
import { blank, Editor } from "./editor.js";
import { field, group, oneOf, repeated, REQUIRED } from "./fields.js";
import { History } from "./history.js";
import { QuoteBox } from "./quote.js";
import { nextHours, timeSpan } from "./time-span.js";

const TASK = { serviceTime: "PT15M" };

/** @param {{ id?: string }} props without an id, a new request, which can be quoted first */
export function RequestDialog({ id }) {
  const { requests } = state.api;
  const cancellable = id && state.day?.requests.has(id);
  return h(Editor, {
    title: id ? `Request ${id}` : "New request",
    wide: true,
    load: id ? () => requests.read(id) : blank({ pickup: TASK, deliveries: [TASK] }),
    save: requests.save,
    saveText: id ? "Save" : "Save for the next run",
    removal: cancellable
      ? {
          verb: "Cancel the request",
          text: "Its stops will leave their route, also if they were promised.",
          remove: () => requests.remove(id),
        }
      : undefined,
    fields: (editing) => [
      group(
        "Request",
        field("Name", "id", text, { wide: true, input: { required: true, readOnly: Boolean(id) } }),
        field("Requires", "requires", names, { wide: true, input: { placeholder: "tailLift, cooled" } }),
      ),
      group(
        "Pickup",
        oneOf("Goods are loaded", [
          { title: "At the depot" },
          {
            title: "At a pickup",
            path: "pickup",
            fields: taskFields("pickup", "Pickup place", !editing.document.deliveries?.length),
          },
        ]),
      ),
      group(
        "Deliveries, in order",
        repeated(
          "delivery",
          "deliveries",
          (path, index) => taskFields(path, `Delivery ${index + 1} place`, true),
          TASK,
        ),
      ),
      group(
        "Planning",
        field("Priority", "priority", number, { hint: "0 to 100; higher goes first." }),
        field("Penalty", "penalty", number, { hint: "For leaving it out." }),
        field("Longest ride", "maxRide", hours),
        field("Pinned to", "pinnedTo", text, { input: { placeholder: "Any vehicle" } }),
      ),
      id ? group("History", h(History, { of: "requests", id })) : group("Quote", h(QuoteBox, editing)),
    ],
  });
}

/** @param {string} path @param {string} title @param {boolean} hasLoad */
function taskFields(path, title, hasLoad) {
  const instant = instantIn(state.zone);
  const preferred = [
    field("Preferred from", `${path}.preferred.from`, instant, { wide: true }),
    field("Preferred until", `${path}.preferred.until`, instant, { wide: true }),
    field("Price an hour early", `${path}.preferred.earlyPerHour`, number),
    field("Price an hour late", `${path}.preferred.latePerHour`, number),
  ];
  return [
    field(title, `${path}.location`, place, { wide: true, ...REQUIRED }),
    hasLoad && field("Load", `${path}.load`, amounts, { wide: true }),
    field("Service", `${path}.serviceTime`, minutes),
    field("Setup", `${path}.setupTime`, minutes),
    oneOf(
      "Preferred time",
      [{ title: "None" }, { title: "Priced", path: `${path}.preferred`, fields: div("fields full", preferred) }],
      false,
    ),
    repeated("window", `${path}.windows`, timeSpan, nextHours(4)),
  ];
}
