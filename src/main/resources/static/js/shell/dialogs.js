import { h } from "preact";
import { DepotDialog } from "../forms/depot.js";
import { MoveDialog } from "../forms/move.js";
import { RequestDialog } from "../forms/request.js";
import { SettingsDialog } from "../forms/settings.js";
import { VehicleDialog } from "../forms/vehicle.js";
import { closeDialog, state } from "../state/store.js";
import { action, Dialog, notice } from "../ui/controls.js";
import { div, footer, p } from "../ui/html.js";
import { useTask } from "../ui/states.js";
import { shortcutList } from "./shortcuts.js";

/** @param {{ day: import("../model/day.js").Day }} props */
export function OpenDialog({ day }) {
  const { kind, id, vehicle, refused, question } = state.dialog ?? {};
  switch (kind) {
    case "request":
      return h(RequestDialog, { id });
    case "vehicle":
      return h(VehicleDialog, { id });
    case "depot":
      return h(DepotDialog, { id });
    case "settings":
      return h(SettingsDialog, null);
    case "move":
      return id && h(MoveDialog, { day, request: id, dropped: refused ? vehicle : undefined });
    case "keys":
      return h(Dialog, { title: "Keyboard", close: closeDialog }, shortcutList());
    default:
      return question && h(Confirmation, question);
  }
}

/** @param {import("../state/store.js").Question} question */
function Confirmation({ title, text, verb, confirmed }) {
  const { busy, error, run } = useTask();
  return h(
    Dialog,
    { title, close: closeDialog },
    div("content stack", p(null, text), error && notice("bad", error.message)),
    footer(
      null,
      action("Back", closeDialog),
      action(verb, () => run(() => confirmed().then(closeDialog)), { look: "primary", disabled: busy }),
    ),
  );
}
