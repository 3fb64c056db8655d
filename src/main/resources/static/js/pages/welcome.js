// From an empty installation to a first plan.
import { h } from "preact";
import { useState } from "preact/hooks";
import { fleetApi, service } from "../api/api.js";
import { zoneList } from "../forms/settings.js";
import { addressOf, openNewFleet } from "../state/session.js";
import { canAddFleets, state, update } from "../state/store.js";
import { action, notice, spinner, submit } from "../ui/controls.js";
import { a, div, form, h1, h2, input, label, li, main, ol, p, section } from "../ui/html.js";
import { logo } from "../ui/sign-in.js";
import { empty, useTask } from "../ui/states.js";
import { Importer } from "./importer.js";

export function Welcome() {
  if (!canAddFleets())
    return main("doorway", empty("truck", "No fleet to show", "Ask an administrator for a key to a fleet."));
  const [first] = state.fleets;
  return main(
    "doorway wide",
    logo(44),
    div(
      "stack tight",
      h1(null, first ? "Add a fleet" : "Welcome to Headway"),
      p("muted", "Plan pickups and deliveries for your trucks, and keep the plan good as the day changes."),
    ),
    div("two-ways", h(NewFleet, null), h(Demo, null)),
    first && a({ href: addressOf("board", first) }, "Back to the board"),
  );
}

function NewFleet() {
  const [name, setName] = useState("");
  const [timeZone, setTimeZone] = useState(Intl.DateTimeFormat().resolvedOptions().timeZone);
  const { busy, error, run } = useTask();
  async function create() {
    const id = name.trim();
    if (state.fleets.includes(id)) throw new Error("That name is taken. Choose another.");
    await fleetApi(id).saveSettings({ timeZone }, null);
    await openNewFleet(id);
  }
  return form(
    {
      class: "card stack",
      onSubmit(event) {
        event.preventDefault();
        run(create);
      },
    },
    h2(null, "Start with your own fleet"),
    div(
      "field",
      label({ for: "name" }, "Fleet name"),
      input({
        id: "name",
        required: true,
        pattern: ".*\\S.*",
        value: name,
        onInput: (e) => setName(e.currentTarget.value),
      }),
    ),
    div(
      "field",
      label({ for: "zone" }, "Time zone"),
      input({
        id: "zone",
        required: true,
        list: "zones",
        value: timeZone,
        onInput: (e) => setTimeZone(e.currentTarget.value),
      }),
      zoneList(),
    ),
    error && notice("bad", error.message),
    submit("Create the fleet", busy, "primary large"),
  );
}

function Demo() {
  const { busy, error, run } = useTask();
  const load = () => run(async () => openNewFleet((await service.loadDemo()).fleet));
  return section(
    "card stack demo",
    h2(null, "Or look around first"),
    p(
      "muted",
      "The demo is a synthetic fleet of 100 trucks in the Benelux, in mid-morning. Its clock moves when you say so, and new work comes in as it does.",
    ),
    error && notice("bad", error.message),
    action(busy ? [spinner(), "Making its first plan…"] : "Load the demo", load, { look: "large", disabled: busy }),
  );
}

/** Shown in place of the board until the fleet has a vehicle. */
export function FirstSteps() {
  /** @param {string} kind */
  const add = (kind) => action(`Add a ${kind}`, () => update({ dialog: { kind } }), { icon: "plus" });
  return div(
    "page narrow stack",
    ol(
      "steps",
      li("past", "Create a fleet"),
      li({ "aria-current": "step" }, "Add vehicles and requests"),
      li(null, "Make the first plan"),
    ),
    h1(null, "Bring in your vehicles and requests"),
    p("muted", "One workbook may hold depots, vehicles and requests. With separate files, take them in that order."),
    section("card box", h(Importer, null)),
    div("row wrap", p("muted", "Or by hand:"), add("depot"), add("vehicle"), add("request")),
  );
}
