// A proposal as a difference from the live routes. What cannot be taken back comes first.
import { h } from "preact";
import { isWork } from "../model/lanes.js";
import { stopTitle } from "../model/wording.js";
import { point, whereIs } from "../state/selection.js";
import { now, state } from "../state/store.js";
import { count, money, signed, whole } from "../text/format.js";
import { placeName } from "../text/towns.js";
import { badge, notice } from "../ui/controls.js";
import { button, div, h3, p, section, span, strong, table, tbody, td, th, thead, time, tr } from "../ui/html.js";
import { icon } from "../ui/icons.js";
import { Few } from "./few.js";

/** @import { Comparison, Figures, Proposal, Stop } from "../api/shapes.js" */
/** @import { ComponentChildren } from "preact" */

/** Each figure, how to write it, and the direction that is better. @type {[keyof Figures, string, (value: number) => string, number][]} */
const FIGURES = [
  ["cost", "Cost", money, -1],
  ["km", "Kilometres", whole, -1],
  ["served", "Served", whole, 1],
  ["late", "Late", whole, -1],
  ["unassigned", "Unassigned", whole, -1],
  ["vehicles", "Vehicles", whole, 0],
];

/** @param {number} change @param {number} better its sign is the direction that is good */
export const toneOf = (change, better) =>
  Math.abs(change) < 0.005 || better === 0 ? "muted" : change * better > 0 ? "good" : "bad";

/** One sentence for the whole difference. @param {Comparison} comparison */
export function headline({ change, moves, reordered }) {
  if (moves.length === 0 && reordered.length === 0 && Math.abs(change.cost) < 0.005) return "No change to the routes.";
  const cost = change.cost <= 0 ? `saves ${money(Math.abs(change.cost))}` : `costs ${money(change.cost)} more`;
  if (change.served === 0) return `Serves as many requests and ${cost}.`;
  const served = count(Math.abs(change.served), change.served > 0 ? "more request" : "fewer request");
  return `Serves ${served} and ${cost}.`;
}

/** @param {{ proposal: Proposal }} props */
export function ProposalPanel({ proposal: { plan, comparison } }) {
  const promised = comparison.promised
    .flatMap(({ vehicle, stops }) => stops.filter(isWork).map((stop) => ({ vehicle, stop })))
    .sort((one, other) => Date.parse(one.stop.leaveAt) - Date.parse(other.stop.leaveAt));
  const { moves } = comparison;
  const notes = [
    ...new Set([...plan.violations.filter((one) => one.unavoidable).map((one) => one.message), ...plan.warnings]),
  ];
  return div(
    "stack sections",
    plan.violations.filter((one) => !one.unavoidable).map(({ message }) => notice("bad", message)),
    part("About to be promised", promised, promise, "Accepting now adds no stop to a driver's head."),
    part(
      "Left without a vehicle",
      moves.filter(({ to }) => !to),
      move,
    ),
    part(
      "Moved to another vehicle",
      moves.filter(({ from, to }) => from && to),
      move,
      "No request changes vehicle.",
    ),
    section("stack tight", h3(null, "What it changes"), differences(comparison)),
    part(
      "Newly planned",
      moves.filter(({ from }) => !from),
      move,
    ),
    part("Stops in a new order", comparison.reordered, vehicleLine),
    part("To hire", plan.hire, vehicleLine),
    part("To release", plan.release, vehicleLine),
    part("Warnings", notes, (text) => p("line-item small", text)),
  );
}

/**
 * @template T
 * @param {string} title @param {T[]} items @param {(item: T) => ComponentChildren} show
 * @param {string} [whenEmpty] without it, an empty part is left out
 */
function part(title, items, show, whenEmpty) {
  if (items.length === 0 && !whenEmpty) return null;
  return section(
    { class: "stack tight", key: title, "aria-label": title },
    div("row", h3(null, title), badge("plain", whole(items.length))),
    items.length === 0 ? p("muted", whenEmpty) : h(Few, { items, first: 4, look: "", show }),
  );
}

/** @param {import("../state/store.js").Selection} selection @param {ComponentChildren[]} content */
const line = (selection, ...content) =>
  button({ type: "button", class: "line-item", onClick: () => point(selection) }, ...content);

/** @param {{ vehicle: string, stop: Stop }} promised */
function promise({ vehicle, stop }) {
  return line(
    { vehicle, request: stop.request, stop: stop.id },
    icon(stop.kind),
    span(
      "grow stack tight",
      span("clip", stopTitle(stop)),
      span("clip muted small", `${vehicle} · ${placeName(stop.location)}`),
    ),
    time("muted small", `leaves ${state.zone.moment(Date.parse(stop.leaveAt), now())}`),
  );
}

/** @param {Comparison["moves"][number]} move */
function move({ request, from, to }) {
  return line(
    whereIs(request),
    span("grow clip", request),
    span("clip muted small", `${from ?? ""} → ${to ?? "none"}`),
  );
}

/** @param {string} vehicle */
const vehicleLine = (vehicle) => line({ vehicle }, icon("truck"), span("clip", vehicle));

/** @param {Comparison} comparison */
function differences({ before, after, change }) {
  return table(
    "differences number",
    thead(
      null,
      tr(
        null,
        td(null),
        ["Now", "Proposed", "Change"].map((name) => th({ scope: "col" }, name)),
      ),
    ),
    tbody(
      null,
      FIGURES.map(([key, name, format, better]) =>
        tr(
          null,
          th({ scope: "row" }, name),
          td("muted", format(before[key])),
          td(null, format(after[key])),
          td(toneOf(change[key], better), strong(null, signed(change[key], format))),
        ),
      ),
    ),
  );
}
