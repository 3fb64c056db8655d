import { h } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { undo } from "../state/edits.js";
import { EVERYTHING, refresh } from "../state/refresh.js";
import { onUpdate, state, update } from "../state/store.js";
import { dragCard } from "../timeline/drag.js";
import { action, iconAction } from "../ui/controls.js";
import { useTick } from "../ui/hooks.js";
import { classes, div, main, span } from "../ui/html.js";
import { icon } from "../ui/icons.js";
import { lazy } from "../ui/lazy.js";
import { failed, loading } from "../ui/states.js";
import { rail } from "./rail.js";
import { listenForShortcuts } from "./shortcuts.js";
import { topBar } from "./top-bar.js";
import { Workspace } from "./workspace.js";

/** @type {Map<string, import("preact").FunctionComponent<{ day: import("../model/day.js").Day }>>} */
const PAGES = new Map([
  ["requests", lazy("the page", async () => (await import("../pages/requests.js")).RequestsPage)],
  ["vehicles", lazy("the page", async () => (await import("../pages/fleet-lists.js")).VehiclesPage)],
  ["depots", lazy("the page", async () => (await import("../pages/fleet-lists.js")).DepotsPage)],
  ["runs", lazy("the page", async () => (await import("../pages/runs.js")).RunsPage)],
  ["files", lazy("the page", async () => (await import("../pages/files.js")).FilesPage)],
]);
const Welcome = lazy("the page", async () => (await import("../pages/welcome.js")).Welcome);
const OpenDialog = lazy("the form", async () => (await import("./dialogs.js")).OpenDialog);
const TOAST_MS = 7000;

const reload = () => refresh(...EVERYTHING);

listenForShortcuts();

export function App() {
  const [, setUpdates] = useState(0);
  useLayoutEffect(() => onUpdate(() => setUpdates((updates) => updates + 1)), []);
  useTick(10_000);
  const { day, drag, loadError, toast } = state;
  useEffect(() => {
    const timer = setTimeout(() => toast && !toast.failure && update({ toast: null }), TOAST_MS);
    return () => clearTimeout(timer);
  }, [toast]);

  if (!state.fleetId) return h(Welcome, null);
  const pending = () => (loadError ? failed("the fleet", loadError, reload) : loading("the fleet"));
  return div(
    { class: classes("shell", drag && "dragging"), key: state.fleetId },
    rail(),
    topBar(),
    main("stage", day && trouble(), day ? h(PAGES.get(state.view) ?? Workspace, { day }) : pending()),
    drag && dragCard(drag),
    day && state.dialog && div("dialogs", h(OpenDialog, { day })),
    div({ class: "toasts", role: "status" }, toast && toastView(toast)),
  );
}

/** Says when what is on the screen may be out of date. */
function trouble() {
  if (!state.connected) {
    return div(
      { class: "notice warn offline", role: "alert" },
      icon("offline"),
      "Connection lost. What you see may be out of date. Reconnecting…",
    );
  }
  return (
    state.loadError &&
    div(
      { class: "notice warn offline row", role: "alert" },
      `The board could not be brought up to date. ${state.loadError.message}`,
      action("Try again", reload, { look: "compact" }),
    )
  );
}

/** @param {import("../state/store.js").Toast} toast */
function toastView({ text, failure, undoable }) {
  return div(
    "toast",
    span(failure ? "row bad" : "row good", icon(failure ? "alert" : "check")),
    text,
    undoable && state.undo.length > 0 && action("Undo", undo, { look: "compact" }),
    iconAction("close", "Dismiss", () => update({ toast: null }), { look: "quiet compact" }),
  );
}
