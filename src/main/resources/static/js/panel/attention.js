import { h } from "preact";
import { useState } from "preact/hooks";
import { canMove } from "../model/day.js";
import { point } from "../state/selection.js";
import { canPlan, state, update } from "../state/store.js";
import { count, matches } from "../text/format.js";
import { beginDrag } from "../timeline/drag.js";
import { action, badge, searchBox } from "../ui/controls.js";
import { button, classes, div, option, p, select, span, strong } from "../ui/html.js";
import { icon } from "../ui/icons.js";
import { empty } from "../ui/states.js";
import { breakdownActions } from "./details.js";
import { Few } from "./few.js";

/** @import { Concern } from "../model/attention.js" */
/** @import { Day } from "../model/day.js" */

/** @type {Record<Concern["kind"], { title: string, tone: import("../ui/controls.js").Tone, icon: import("../ui/icons.js").IconName }>} */
const KINDS = {
  breakdown: { title: "Breakdowns", tone: "bad", icon: "wrench" },
  risk: { title: "At risk", tone: "bad", icon: "alert" },
  unassigned: { title: "Unassigned", tone: "warn", icon: "box" },
  new: { title: "New", tone: "info", icon: "plus" },
};

/** @param {{ day: Day, concerns: Concern[] }} props */
export function Attention({ day, concerns }) {
  const [query, setQuery] = useState("");
  const [kind, setKind] = useState("");
  const later =
    day.deferred.size > 0 &&
    p("muted small", `${count(day.deferred.size, "request")} beyond the horizon will be planned later.`);
  if (concerns.length === 0) {
    return empty(
      "check",
      "Nothing needs attention",
      "No request is left out, no stop is at risk and no vehicle is down.",
      later,
    );
  }
  const shown = concerns.filter(
    (one) => (!kind || one.kind === kind) && matches(query, one.subject, one.context, one.detail),
  );
  return div(
    "stack",
    div(
      "row",
      div("grow", searchBox("Search this list", query, setQuery)),
      select(
        { "aria-label": "Kind of concern", value: kind, onChange: (e) => setKind(e.currentTarget.value) },
        option({ value: "" }, "All kinds"),
        Object.entries(KINDS).map(([value, { title }]) =>
          option({ value }, `${title} (${concerns.filter((one) => one.kind === value).length})`),
        ),
      ),
    ),
    shown.length === 0
      ? empty("search", "Nothing matches", "Try other words or another kind.")
      : h(Few, { items: shown, first: 30, look: "concerns", show: (concern) => card(day, concern) }),
    later,
  );
}

/** @param {Day} day @param {Concern} concern */
function card(day, { kind, subject, label, context, detail, mend, selects }) {
  const { request, vehicle, stop } = selects;
  const { selection } = state;
  const chosen = selection.vehicle === vehicle && selection.request === request && selection.stop === stop;
  const movable = canPlan() && request !== undefined && canMove(day, request);
  const lane = kind === "breakdown" && day.lanesById.get(subject);
  return div(
    classes("concern", chosen && "chosen"),
    button(
      {
        type: "button",
        class: classes("stack tight", movable && "movable"),
        "aria-expanded": chosen,
        onClick: () => point(chosen ? {} : selects),
        onPointerDown: (event) => movable && beginDrag(event, request),
      },
      span("row", strong("grow clip", subject), badge(KINDS[kind].tone, label, KINDS[kind].icon)),
      span("muted small", context),
      detail && span(null, detail),
      mend && span("mend", icon("hint"), mend),
    ),
    chosen &&
      canPlan() &&
      div(
        "row wrap concern-actions",
        movable &&
          action(vehicle ? "Move…" : "Assign…", () => update({ dialog: { kind: "move", id: request } }), {
            icon: "move",
            look: "compact",
          }),
        request &&
          action("Edit", () => update({ dialog: { kind: "request", id: request } }), { icon: "edit", look: "compact" }),
        lane && breakdownActions(lane),
      ),
  );
}
