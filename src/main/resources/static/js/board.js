import { h, render } from "preact";
import { startSession } from "./state/session.js";
import { update } from "./state/store.js";
import { lazy } from "./ui/lazy.js";
import { SignedIn } from "./ui/sign-in.js";
import { currentTheme, followTheme } from "./ui/theme.js";

// The screen's modules are fetched while the service is being asked for the fleet.
const App = lazy("Headway", async () => (await import("./shell/app.js")).App, 0);

followTheme((theme) => update({ theme }));
update({ theme: currentTheme() });
render(h(SignedIn, { start: startSession, page: App }), /** @type {HTMLElement} */ (document.getElementById("app")));
