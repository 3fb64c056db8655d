import { path, svg } from "./html.js";

const RING = "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18z";

/** Outlines on a grid of 24 by 24. */
const OUTLINES = {
  alert: "M12 4 2.5 20h19zM12 10v4.5M12 17.3v.2",
  arrow: "M4 12h16M14 6l6 6-6 6",
  back: "m14 6-6 6 6 6",
  board: "M4 6h9M9 12h11M6 18h9M17 6h3M4 12h1M19 18h1",
  box: "M12 3 4 7v10l8 4 8-4V7zM4 7l8 4 8-4M12 11v10",
  break: "M9 6v12M15 6v12",
  check: "m5 12.5 4.5 4.5L19 7.5",
  clock: `${RING}M12 7v5l3 2`,
  close: "M6 6l12 12M18 6 6 18",
  delivery: "M12 5v14M6 13l6 6 6-6",
  depot: "M3 20V9l9-5 9 5v11M8 20v-8h8v8M8 16h8",
  download: "M12 4v11M7 10l5 5 5-5M4 16v4h16v-4",
  edit: "M4 20l1-4L16 5l3 3L8 19zM14 7l3 3",
  expand: "M14 4h6v6M10 20H4v-6M20 4l-6 6M4 20l6-6",
  fit: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5M12 12v.1",
  forward: "m5 6 6 6-6 6M13 6l6 6-6 6",
  hint: "M9 18h6M10 21h4M9 15c0-2-3-3-3-6a6 6 0 0 1 12 0c0 3-3 4-3 6z",
  info: `${RING}M12 11v5M12 7.8v.2`,
  keyboard: "M3 6h18v12H3zM7 10h.1M12 10h.1M17 10h.1M8 14.5h8",
  lock: "M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 0 1 7 0v3",
  lunch: "M5 3v6a3 3 0 0 0 6 0V3M8 3v18M19 21V3c-3 2-4 6-4 11h4",
  minus: "M5 12h14",
  move: "M8 20V4M4 8l4-4 4 4M16 4v16M12 16l4 4 4-4",
  navigate: "M20 4 4 11l7 2 2 7z",
  night: "M20 14.5A8.5 8.5 0 0 1 9.5 4 8.5 8.5 0 1 0 20 14.5z",
  offline: "M3 3l18 18M2 9a15 15 0 0 1 4-3M11 4.5A15 15 0 0 1 22 9M6 13a9 9 0 0 1 4-2.5M16 11.5l2 1.5M12 19v.1",
  phone: "M7 3h10v18H7zM11 18h2",
  pickup: "M12 19V5M6 11l6-6 6 6",
  pin: "M8 4h8M9.5 4v6L6 15h12l-3.5-5V4M12 15v6",
  plus: "M12 5v14M5 12h14",
  print: "M7 8V3h10v5M7 17H4V8h16v9h-3M7 14h10v7H7z",
  replan: "M20 11a8 8 0 0 0-14.5-3.5M4 13a8 8 0 0 0 14.5 3.5M5 3.5V8h4.5M19 20.5V16h-4.5",
  return: "M4 11l8-7 8 7M6 10v10h12V10",
  runs: "M4 4v16h16M8 7v4h4v3h4v2h4",
  search: "M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14zM16 16l4.5 4.5",
  settings: "M4 7h9M17 7h3M4 17h3M11 17h9M15 4.5v5M9 14.5v5",
  signOut: "M10 4H5v16h5M10 12h11M17 8l4 4-4 4",
  stop: "M6.5 6.5h11v11h-11z",
  theme: `${RING}M12 3v18M12 8l7-1M12 13l8.5-1M12 18l7-1`,
  truck:
    "M5 17H2V6h12v11H9M14 9h4l4 4v4h-3M14 17h1M7 15a2 2 0 1 0 0 4 2 2 0 0 0 0-4zM17 15a2 2 0 1 0 0 4 2 2 0 0 0 0-4z",
  undo: "M9 5 4 10l5 5M4 10h10a5 5 0 0 1 0 10h-2",
  upload: "M12 15V4M7 9l5-5 5 5M4 16v4h16v-4",
  wrench: "M14 4a5 5 0 0 0-4 7l-6 6 3 3 6-6a5 5 0 0 0 7-5l-3 2-3-3 2-4z",
};

/** @typedef {keyof typeof OUTLINES} IconName */

/** @param {IconName} name */
export const icon = (name) =>
  svg({ class: "icon", viewBox: "0 0 24 24", "aria-hidden": true }, path({ d: OUTLINES[name] }));
