import { themeColour } from "../ui/theme.js";

/** @import { Frame } from "./canvas-layer.js" */
/** @import { Mark, Scene } from "./scene.js" */
/** @typedef {ReturnType<typeof palette>} Palette */

const palette = () => ({
  accent: themeColour("accent"),
  surface: themeColour("surface"),
  text: themeColour("text"),
  muted: themeColour("muted"),
  warn: themeColour("warn"),
  bad: themeColour("bad"),
});

/**
 * All routes as hairlines, which fade as their number grows so that the map under them stays readable.
 * @param {CanvasRenderingContext2D} context @param {Frame} frame @param {Scene} scene
 */
export function drawOverview(context, frame, { lines, marks }) {
  const colours = palette();
  const strength = Math.min(1, 6 / Math.sqrt(lines.length));
  context.lineWidth = 1 / context.getTransform().a;
  for (const { part, places } of lines) {
    context.strokeStyle = part === "head" ? colours.accent : colours.muted;
    context.globalAlpha = part === "head" ? Math.min(1, 1.6 * strength) : 0.45 * strength;
    trace(context, places.map(frame.at));
    context.stroke();
  }
  context.globalAlpha = 1;
  const size = Math.max(0.5, Math.min(1, 0.25 * frame.zoom - (marks.length > 500 ? 1.2 : 0.85)));
  for (const mark of marks) drawMark(context, frame, mark, colours, size);
}

/**
 * One route: done is grey, the head is solid and the tail dashed, as on the timeline.
 * @param {CanvasRenderingContext2D} context @param {Frame} frame @param {Scene} scene
 */
export function drawCloseUp(context, frame, { lines, marks }) {
  const colours = palette();
  for (const { part, places } of lines) {
    trace(context, places.map(frame.at));
    context.strokeStyle = part === "done" ? colours.muted : colours.accent;
    context.lineWidth = part === "head" ? 4 : 2;
    context.setLineDash(part === "tail" ? [7, 5] : []);
    context.stroke();
  }
  context.setLineDash([]);
  context.font = `600 10px ${getComputedStyle(document.body).fontFamily}`;
  context.textAlign = "center";
  for (const mark of marks) drawMark(context, frame, mark, colours, mark.strong ? 1.25 : 1);
}

/** @param {CanvasRenderingContext2D} context @param {number[][]} points */
function trace(context, points) {
  context.beginPath();
  for (const [x, y] of points) context.lineTo(x, y);
}

/** Each kind has a shape of its own, around the origin. */
const SHAPES = {
  truck: new Path2D("M8 0-6 6-3 0-6-6z"),
  parked: new Path2D("M-4 0a4 4 0 1 0 8 0 4 4 0 1 0-8 0"),
  broken: new Path2D("M-7-4l3-3 4 4 4-4 3 3-4 4 4 4-3 3-4-4-4 4-3-3 4-4z"),
  depot: new Path2D("M-6 6v-8l6-5 6 5v8z"),
  open: new Path2D("M0-6.5 6.5 0 0 6.5-6.5 0z"),
  pickup: new Path2D("M-8.5 0a8.5 8.5 0 1 0 17 0 8.5 8.5 0 1 0-17 0"),
  delivery: new Path2D("M-7.5-7.5h15v15h-15z"),
};

/** @param {CanvasRenderingContext2D} context @param {Frame} frame @param {Mark} mark @param {Palette} colours @param {number} size */
function drawMark(context, frame, mark, colours, size) {
  const [x, y] = frame.at(mark.place);
  if (x < 0 || y < 0 || x > frame.width || y > frame.height) return;
  const hollow = mark.number !== undefined && !mark.strong;
  /** @type {Partial<Record<Mark["shape"], string>>} */
  const fills = { depot: colours.text, open: colours.warn, broken: colours.bad };
  const colour = fills[mark.shape] ?? (mark.strong && !mark.number ? colours.text : colours.accent);
  context.save();
  context.translate(x, y);
  context.scale(size, size);
  if (mark.towards) {
    const [toX, toY] = frame.at(mark.towards);
    context.rotate(Math.atan2(toY - y, toX - x));
  }
  context.lineWidth = hollow ? 3 : 2.5;
  context.strokeStyle = hollow ? colour : colours.surface;
  context.fillStyle = hollow ? colours.surface : colour;
  context.stroke(SHAPES[mark.shape]);
  context.fill(SHAPES[mark.shape]);
  if (mark.number) {
    context.fillStyle = hollow ? colours.text : colours.surface;
    context.fillText(mark.number, 0, 0.5);
  }
  context.restore();
}
