import { h, render } from "preact";
import { App } from "./shell/app.js";
import { listenForShortcuts } from "./shell/shortcuts.js";
import { startSession } from "./state/session.js";
import { update } from "./state/store.js";
import { SignedIn } from "./ui/sign-in.js";
import { currentTheme, followTheme } from "./ui/theme.js";

followTheme((theme) => update({ theme }));
update({ theme: currentTheme() });
listenForShortcuts();
render(h(SignedIn, { start: startSession, page: App }), /** @type {HTMLElement} */ (document.getElementById("app")));
