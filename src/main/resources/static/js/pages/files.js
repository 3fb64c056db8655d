import { h } from "preact";
import { attempt, canPlan, state } from "../state/store.js";
import { action } from "../ui/controls.js";
import { a, div, h2, p, section } from "../ui/html.js";
import { icon } from "../ui/icons.js";
import { Importer } from "./importer.js";
import { page } from "./table.js";

/** @import { ComponentChildren } from "preact" */

/** @param {string} title @param {string} text @param {ComponentChildren[]} content */
const box = (title, text, ...content) =>
  section("card box stack", div(null, h2(null, title), p("muted", text)), ...content);

/** @param {string} folder @param {string[][]} files each a title and a name */
const downloads = (folder, files) =>
  files.map(([title, name]) =>
    action(title, () => attempt(() => state.api.download(`${folder}/${name}`, name)), { icon: "download" }),
  );

export function FilesPage() {
  const stored = [
    ["All, for Excel", "fleet.xlsx"],
    ["Requests CSV", "requests.csv"],
    ["Vehicles CSV", "vehicles.csv"],
    ["Depots CSV", "depots.csv"],
  ];
  return page(
    "Files",
    null,
    canPlan() &&
      box(
        "Import",
        "Depots, vehicles and requests. You see what will be stored before anything is.",
        h(Importer, null),
      ),
    planExports(),
    box(
      "Export the fleet's data",
      "These files can be edited and imported again.",
      div("row wrap", downloads("exports", stored)),
    ),
  );
}

function planExports() {
  const plan = state.proposal?.plan.id ?? (state.accepted && "live");
  if (!plan) return box("Export and print the plan", "There is no plan yet.");
  const folder = `plans/${plan}/exports`;
  const sheets = state.api.sheetsAddress(plan);
  return box(
    "Export and print the plan",
    state.proposal ? "The proposal under review." : "The routes as they stand now.",
    div(
      "row wrap",
      sheets
        ? a({ class: "button", href: sheets, target: "_blank" }, icon("print"), "Drivers' sheets to print")
        : downloads(folder, [["Drivers' sheets to print", "sheets.html"]]),
      downloads(folder, [
        ["Excel", "plan.xlsx"],
        ["CSV", "plan.csv"],
        ["GeoJSON", "plan.geojson"],
      ]),
    ),
  );
}
