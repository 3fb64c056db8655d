// The map without a tile server: land, borders and the names of towns.
import { towns } from "../text/towns.js";
import { themeColour } from "../ui/theme.js";
import { mercator } from "./canvas-layer.js";

/** @import { Frame } from "./canvas-layer.js" */
/** @typedef {{ points: [number, number][], west: number, east: number, north: number, south: number }} Outline */

/** @type {Outline[]} */
let countries = [];

/** Routes can be read without the land under them, so a failure here stops nothing. */
export async function loadCountries() {
  if (countries.length > 0) return;
  const response = await fetch("/places/countries.geojson").catch(() => null);
  if (!response?.ok) return;
  /** @type {{ coordinates: [number, number][][][] }} */
  const { coordinates } = await response.json();
  countries = coordinates.map(([ring]) => {
    const points = ring.map(([lon, lat]) => mercator({ lat, lon }));
    const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
    return { points, west: Math.min(...xs), east: Math.max(...xs), north: Math.min(...ys), south: Math.max(...ys) };
  });
}

/** @param {CanvasRenderingContext2D} context @param {Frame} frame */
export function drawLand(context, { scale, left, top, width, height }) {
  context.fillStyle = themeColour("land");
  context.strokeStyle = themeColour("line-strong");
  for (const { points, west, east, north, south } of countries) {
    if (east * scale < left || west * scale > left + width || south * scale < top || north * scale > top + height)
      continue;
    context.beginPath();
    for (const [x, y] of points) context.lineTo(x * scale - left, y * scale - top);
    context.fill();
    context.stroke();
  }
}

/**
 * Names towns from the largest down, each only where it has room.
 * @param {CanvasRenderingContext2D} context
 * @param {Frame} frame
 */
export function drawTowns(context, frame) {
  if (frame.zoom < 5) return;
  const smallest = 130_000 / 2.6 ** (frame.zoom - 7);
  /** @type {[number, number][]} */
  const named = [];
  context.font = `500 11px ${getComputedStyle(document.body).fontFamily}`;
  context.fillStyle = themeColour("muted");
  context.strokeStyle = themeColour("land");
  context.lineWidth = 3;
  for (const town of towns) {
    if (town.population < smallest) break;
    const [x, y] = frame.at(town);
    if (x < 0 || y < 0 || x > frame.width || y > frame.height) continue;
    if (named.some(([otherX, otherY]) => Math.abs(otherX - x) < 84 && Math.abs(otherY - y) < 26)) continue;
    named.push([x, y]);
    context.strokeText(town.name, x + 7, y - 7);
    context.fillText(town.name, x + 7, y - 7);
    context.fillRect(x - 1, y - 1, 2, 2);
  }
}
