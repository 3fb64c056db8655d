// A spreadsheet is first tried without storing it, and the planner sees the outcome.
import { h } from "preact";
import { useState } from "preact/hooks";
import { service } from "../api/api.js";
import { EVERYTHING, refresh } from "../state/refresh.js";
import { goTo } from "../state/session.js";
import { attempt, state, update } from "../state/store.js";
import { count, whole, words } from "../text/format.js";
import { action, link, notice } from "../ui/controls.js";
import { classes, div, form, h3, input, label, p, span, strong } from "../ui/html.js";
import { icon } from "../ui/icons.js";
import { useLoaded, useTask, whenLoaded } from "../ui/states.js";
import { DEPOT_COLUMNS, VEHICLE_COLUMNS } from "./fleet-lists.js";
import { REQUEST_COLUMNS } from "./requests.js";
import { dataTable } from "./table.js";

/** @import { ImportFault, ImportReport } from "../api/shapes.js" */
/** @import { Column } from "./table.js" */
/** @typedef {(option: string, value: string) => void} Settle */

const TEMPLATES = ["fleet.xlsx", "depots.csv", "vehicles.csv", "requests.csv"];
const SAMPLE_ROWS = 5;

/** @type {["depots" | "vehicles" | "requests", Column<any>[]][]} */
const KINDS = [
  ["depots", DEPOT_COLUMNS],
  ["vehicles", VEHICLE_COLUMNS],
  ["requests", REQUEST_COLUMNS],
];

/** @type {Record<string, string>} */
const CHOICE_NAMES = { dmy: "Day first", mdy: "Month first", point: "Decimal point", comma: "Decimal comma" };

export function Importer() {
  const [chosen, setChosen] = useState(/** @type {{ file: File, key: number } | null} */ (null));
  const [over, setOver] = useState(false);
  /** @param {File | undefined} file */
  const choose = (file) => file && setChosen({ file, key: Date.now() });
  return div(
    "stack",
    label(
      {
        class: classes("drop-zone", over && "over", chosen && "filled"),
        onDragOver(event) {
          event.preventDefault();
          setOver(true);
        },
        onDragLeave: () => setOver(false),
        onDrop(event) {
          event.preventDefault();
          setOver(false);
          choose(event.dataTransfer?.files[0]);
        },
      },
      icon("upload"),
      strong(null, chosen?.file.name ?? "Drop a spreadsheet here, or choose one"),
      span("muted", chosen ? "Drop or choose another spreadsheet" : "Excel (.xlsx) or CSV"),
      input({
        type: "file",
        class: "unseen",
        accept: ".csv,.tsv,.txt,.xlsx",
        onChange({ currentTarget: element }) {
          choose(element.files?.[0]);
          // So that choosing the same file again, once mended, is a change too.
          element.value = "";
        },
      }),
    ),
    chosen
      ? h(Preview, chosen)
      : p(
          "row wrap muted",
          "Start from a template:",
          TEMPLATES.map((name) => link(name, () => attempt(() => service.downloadTemplate(name)))),
        ),
  );
}

/** @param {{ file: File }} props */
function Preview({ file }) {
  const [options, setOptions] = useState(/** @type {Record<string, string>} */ ({}));
  const loaded = useLoaded(() => state.api.importFile(file, { ...options, dryRun: true }), [options]);
  const { busy, error, run } = useTask();
  /** @type {Settle} */
  const settle = (option, value) =>
    setOptions({ ...options, [option]: option === "ignore" && options.ignore ? `${options.ignore},${value}` : value });

  async function store() {
    await state.api.importFile(file, options);
    await refresh(...EVERYTHING);
    update({ toast: { text: `Imported ${file.name}.` } });
    goTo("board");
  }

  const settled = Object.entries(options).map(([option, value]) => `${words(option)}: ${CHOICE_NAMES[value] ?? value}`);
  return [
    settled.length > 0 &&
      p(
        "row wrap muted",
        settled.join(" · "),
        link("Reset", () => setOptions({})),
      ),
    whenLoaded("the preview", loaded, (report) => [
      report.faults.length > 0
        ? [
            notice("bad", `Nothing is stored. The file has ${count(report.faults.length, "fault")} to mend first.`),
            faultTable("Faults", report.faults, settle),
          ]
        : div(
            "row",
            div("grow", notice("good", "The file has no faults. Nothing is stored yet.")),
            action("Import", () => run(store), { look: "primary large", disabled: busy }),
          ),
      error && notice("bad", error.message),
      report.warnings.length > 0 && [h3(null, "Warnings"), faultTable("Warnings", report.warnings, settle)],
      report.faults.length === 0 && samples(report),
    ]),
  ];
}

/** @param {string} title @param {ImportFault[]} faults @param {Settle} settle */
function faultTable(title, faults, settle) {
  /** @type {Column<ImportFault>[]} */
  const columns = [
    ["Where", ({ sheet, row }) => [sheet, row && `row ${row}`].filter(Boolean).join(", ")],
    ["Column", ({ column }) => column],
    ["Value", ({ value }) => value],
    [
      "What is wrong",
      (fault) => div("stack tight", fault.message, fault.option && remedy(fault, fault.option, settle)),
      "prose",
    ],
  ];
  return dataTable(title, columns, faults);
}

/** The answers to a question that the file leaves open. @param {ImportFault} fault @param {string} option @param {Settle} settle */
function remedy({ column, choices = [] }, option, settle) {
  /** @param {string} text @param {string} value */
  const answer = (text, value) => action(text, () => settle(option, value), { look: "compact" });
  if (option === "ignore" && column) return div("row", answer("Skip this column", column));
  if (choices.length > 0)
    return div(
      "row wrap",
      choices.map((value) => answer(CHOICE_NAMES[value] ?? words(value), value)),
    );
  return form(
    {
      class: "row",
      onSubmit(event) {
        event.preventDefault();
        settle(option, String(new FormData(event.currentTarget).get("answer")));
      },
    },
    input(
      /** @type {any} */ ({
        name: "answer",
        type: option === "date" ? "date" : "text",
        required: true,
        "aria-label": words(option),
      }),
    ),
    action("Use this", () => {}, { type: "submit" }),
  );
}

/** @param {ImportReport} report */
function samples(report) {
  return KINDS.map(([kind, columns]) => {
    const rows = report[kind] ?? [];
    if (rows.length === 0) return null;
    const { created, updated, unchanged } = report.counts[kind];
    return [
      h3(null, `${kind}: ${whole(created)} new, ${whole(updated)} changed, ${whole(unchanged)} unchanged`),
      dataTable(`Sample of the ${kind}`, [["Name", ({ id }) => id], ...columns], rows.slice(0, SAMPLE_ROWS)),
    ];
  });
}
