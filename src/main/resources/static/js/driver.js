import { h, render } from "preact";
import { DriverPage } from "./driver/page.js";
import { loadTowns } from "./text/towns.js";
import { SignedIn } from "./ui/sign-in.js";
import { followTheme } from "./ui/theme.js";

followTheme();
render(
  h(SignedIn, { start: loadTowns, page: DriverPage }),
  /** @type {HTMLElement} */ (document.getElementById("app")),
);
