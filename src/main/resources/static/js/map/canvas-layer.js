import { DomUtil } from "leaflet";

/** @import { Map as LeafletMap } from "leaflet" */
/** @import { Place } from "../text/towns.js" */

/**
 * What a drawing needs to turn places into pixels.
 * @typedef {object} Frame
 * @property {number} width
 * @property {number} height
 * @property {number} zoom
 * @property {number} scale the world's width in pixels
 * @property {number} left the canvas's corner in the world's pixels
 * @property {number} top
 * @property {(place: Place) => [number, number]} at
 */

/** Drawn beyond each edge, so that a short pan shows no blank. */
const MARGIN = 120;

/** Web Mercator on a world one unit wide. @param {Place} place @returns {[number, number]} */
export function mercator({ lat, lon }) {
  const sine = Math.sin((Math.max(-85, Math.min(85, lat)) * Math.PI) / 180);
  return [lon / 360 + 0.5, 0.5 - Math.log((1 + sine) / (1 - sine)) / (4 * Math.PI)];
}

/** @param {LeafletMap} map @param {number} [margin] @returns {Frame} */
export function frameOf(map, margin = 0) {
  const scale = 256 * 2 ** map.getZoom();
  const corner = map.getPixelBounds().getTopLeft();
  const [left, top] = [corner.x - margin, corner.y - margin];
  const size = map.getSize();
  /** @type {Frame["at"]} */
  const at = (place) => {
    const [x, y] = mercator(place);
    return [x * scale - left, y * scale - top];
  };
  return { width: size.x + 2 * margin, height: size.y + 2 * margin, zoom: map.getZoom(), scale, left, top, at };
}

/** One canvas over the map. A thousand routes are too many for Leaflet's own shapes. */
export class CanvasLayer {
  canvas = document.createElement("canvas");
  #pending = 0;
  #map;
  #draw;

  /** @param {LeafletMap} map @param {(context: CanvasRenderingContext2D, frame: Frame) => void} draw */
  constructor(map, draw) {
    this.#map = map;
    this.#draw = draw;
    map.getPanes().overlayPane.append(this.canvas);
    map.on("moveend resize", () => this.redraw());
    map.on("unload", () => cancelAnimationFrame(this.#pending));
  }

  redraw() {
    this.#pending ||= requestAnimationFrame(() => {
      this.#pending = 0;
      if (this.#map.getSize().x > 0) this.#paint(frameOf(this.#map, MARGIN));
    });
  }

  /** @param {Frame} frame */
  #paint(frame) {
    const { canvas } = this;
    const ratio = Math.min(2, devicePixelRatio);
    canvas.width = frame.width * ratio;
    canvas.height = frame.height * ratio;
    canvas.style.width = `${frame.width}px`;
    canvas.style.height = `${frame.height}px`;
    DomUtil.setPosition(canvas, this.#map.containerPointToLayerPoint([-MARGIN, -MARGIN]));
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    context.scale(ratio, ratio);
    context.lineJoin = "round";
    context.textBaseline = "middle";
    this.#draw(context, frame);
  }
}
