import { h } from "preact";
import { stopRun } from "../state/planning.js";
import { canPlan, state } from "../state/store.js";
import { duration, millis, money, percent, whole } from "../text/format.js";
import { action, spinner } from "../ui/controls.js";
import { useTick } from "../ui/hooks.js";
import { dd, div, dl, dt, h2, p } from "../ui/html.js";
import { ProgressChart } from "./chart.js";

/** @import { Run } from "../api/shapes.js" */

/** @param {{ run: Run }} props */
export function RunPanel({ run }) {
  useTick(250);
  const { points, began } = state.progress;
  const last = points.at(-1);
  const limit = millis(run.timeLimit);
  const elapsed = last ? Math.min(limit, Date.now() - began) : 0;
  const left = limit - elapsed >= 500 ? `${duration(limit - elapsed)} left` : "Finishing…";
  const bound = last?.lowerBound ?? null;
  const figures = [
    ["Objective", last ? money(last.objective) : "–"],
    [
      "Proved gap",
      last && bound !== null && last.objective > 0 ? percent(Math.max(0, 1 - bound / last.objective)) : "–",
    ],
    ["Vehicles", last ? whole(last.routes) : "–"],
    ["Unassigned", last ? whole(last.unassigned) : "–"],
  ];
  return div(
    "stack",
    div(
      "row",
      spinner(),
      h2(
        { class: "grow number", role: "timer" },
        last ? left : run.status === "queued" ? "Waiting to start…" : "Starting…",
      ),
      canPlan() && action("Stop", stopRun, { icon: "stop", title: "Stop now and keep the best plan. Key: S" }),
    ),
    h(ProgressChart, { points, elapsed, limit }),
    dl(
      "figures",
      figures.map(([name, value]) => div(null, dt(null, name), dd(null, value))),
    ),
    p("muted small", "Stopping keeps the best plan so far."),
  );
}
