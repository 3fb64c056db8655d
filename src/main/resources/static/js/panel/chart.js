// The objective falling and the bound rising while a run lasts.
import { useRef } from "preact/hooks";
import { duration, millis, whole } from "../text/format.js";
import { useSize } from "../ui/hooks.js";
import { circle, div, figure, path, span, svg, svgText } from "../ui/html.js";

/** @import { Progress } from "../api/shapes.js" */

const HEIGHT = 170;
const EDGE = { left: 50, right: 8, top: 8, bottom: 20 };

/** Round values that enclose a range. @param {number} low @param {number} high */
export function roundTicks(low, high) {
  const rough = Math.max(high - low, Math.abs(high) / 500, 3) / 3;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(low / step);
  const last = Math.max(first + 1, Math.ceil(high / step));
  return Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step);
}

/** @param {{ points: Progress[], elapsed: number, limit: number }} props times are in milliseconds */
export function ProgressChart({ points, elapsed, limit }) {
  const element = useRef(/** @type {HTMLElement | null} */ (null));
  const { width } = useSize(element);
  const hasBound = points.some(({ lowerBound }) => lowerBound != null);
  return figure(
    { class: "chart stack tight", ref: element },
    points.length > 0 && width > 0
      ? plot(points, elapsed, Math.max(limit, elapsed), width)
      : div("chart-blank muted", "Looking for a first plan…"),
    div(
      "row small muted",
      span("chart-sample objective"),
      "Best plan",
      span("chart-sample bound"),
      hasBound ? "Proved lower bound" : "No bound proved yet",
    ),
  );
}

/** @param {Progress[]} points @param {number} elapsed @param {number} limit @param {number} width */
function plot(points, elapsed, limit, width) {
  const last = points[points.length - 1];
  // Plans that leave out more requests carry penalties that would flatten the rest of the curve.
  const comparable = points.filter(({ unassigned }) => unassigned <= last.unassigned);
  const values = comparable.flatMap(({ objective, lowerBound }) => [objective, lowerBound ?? objective]);
  const ticks = roundTicks(Math.min(...values), Math.max(...values));
  const [low, high] = [ticks[0], ticks[ticks.length - 1]];
  /** @param {number} ms */
  const x = (ms) => EDGE.left + (ms / limit) * (width - EDGE.left - EDGE.right);
  /** @param {number} value */
  const y = (value) => EDGE.top + ((high - value) / (high - low)) * (HEIGHT - EDGE.top - EDGE.bottom);

  /** @param {"objective" | "lowerBound"} series */
  function steps(series) {
    const known = comparable.filter((point) => point[series] != null);
    const corners = known.map((point, index) => {
      const [at, level] = [x(millis(point.elapsed)), y(Number(point[series]))];
      return index === 0 ? `M${at} ${level}` : `H${at}V${level}`;
    });
    return corners.length > 0 ? `${corners.join("")}H${x(elapsed)}` : "";
  }

  const bound = last.lowerBound == null ? "" : `, and the lower bound is ${whole(last.lowerBound)}`;
  return svg(
    {
      width,
      height: HEIGHT,
      role: "img",
      "aria-label": `The objective went from ${whole(comparable[0].objective)} to ${whole(last.objective)}${bound}`,
    },
    ticks.map((tick) => [
      path({ class: "rule", d: `M${EDGE.left} ${y(tick)}H${width - EDGE.right}` }),
      svgText({ x: EDGE.left - 6, y: y(tick) + 4, "text-anchor": "end" }, whole(tick)),
    ]),
    svgText({ x: x(0), y: HEIGHT - 3 }, "0 s"),
    svgText({ x: x(limit), y: HEIGHT - 3, "text-anchor": "end" }, duration(limit)),
    path({ class: "bound", d: steps("lowerBound") }),
    path({ class: "objective", d: steps("objective") }),
    circle({ cx: x(elapsed), cy: y(last.objective), r: 3.5 }),
  );
}
