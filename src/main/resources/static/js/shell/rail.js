import { storedKey } from "../api/http.js";
import { addressOf } from "../state/session.js";
import { state, update } from "../state/store.js";
import { a, button, div, nav, span } from "../ui/html.js";
import { icon } from "../ui/icons.js";
import { logo, signOut } from "../ui/sign-in.js";
import { switchTheme } from "../ui/theme.js";

/** @import { IconName } from "../ui/icons.js" */

/** @type {[string, string, IconName][]} */
const VIEWS = [
  ["board", "Board", "board"],
  ["requests", "Requests", "box"],
  ["vehicles", "Vehicles", "truck"],
  ["depots", "Depots", "depot"],
  ["runs", "Runs", "runs"],
  ["files", "Files", "upload"],
];

export function rail() {
  /** @param {string} text @param {IconName} name @param {() => unknown} onClick @param {string} [look] */
  const tool = (text, name, onClick, look) => button({ type: "button", class: look, onClick }, icon(name), text);
  return nav(
    { class: "rail", "aria-label": "Pages" },
    div("rail-logo", logo(30)),
    VIEWS.map(([view, text, name]) =>
      a({ href: addressOf(view), "aria-current": view === state.view ? "page" : undefined }, icon(name), text),
    ),
    span("grow rail-gap"),
    state.me?.role === "admin" && tool("Settings", "settings", () => update({ dialog: { kind: "settings" } })),
    tool("Shortcuts", "keyboard", () => update({ dialog: { kind: "keys" } }), "rail-keys"),
    tool(state.theme === "dark" ? "Light" : "Dark", "theme", () => update({ theme: switchTheme() })),
    storedKey() && tool("Sign out", "signOut", signOut),
  );
}
