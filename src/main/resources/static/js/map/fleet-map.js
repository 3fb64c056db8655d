import { latLngBounds, map as createMap, tileLayer } from "leaflet";
import { drawLand, drawTowns, loadCountries } from "./base-map.js";
import { CanvasLayer, frameOf } from "./canvas-layer.js";
import { drawCloseUp, drawOverview } from "./draw.js";
import { lineAt, markAt } from "./scene.js";

/** @import { Selection } from "../state/store.js" */
/** @import { Scene } from "./scene.js" */

/** The map in three layers, so that a new selection redraws only the topmost. */
export class FleetMap {
  /** @type {Scene} */
  #overview = { lines: [], marks: [] };
  /** @type {Scene} */
  #closeUp = { lines: [], marks: [] };
  /** Until the planner moves the map, it keeps the whole fleet in view. */
  #following = true;
  #map;
  #layers;

  /** @param {HTMLElement} element @param {string | undefined} tileUrl @param {(selection: Selection) => void} select */
  constructor(element, tileUrl, select) {
    const map = createMap(element, {
      attributionControl: false,
      zoomControl: false,
      zoomAnimation: false,
      trackResize: false,
      zoomSnap: 0.25,
      minZoom: 2,
      maxZoom: tileUrl ? 18 : 14,
    }).setView([51.5, 5], 7);
    this.#map = map;
    this.#layers = {
      base: new CanvasLayer(map, (context, frame) => {
        if (tileUrl) return;
        drawLand(context, frame);
        drawTowns(context, frame);
      }),
      overview: new CanvasLayer(map, (context, frame) => drawOverview(context, frame, this.#overview)),
      closeUp: new CanvasLayer(map, (context, frame) => drawCloseUp(context, frame, this.#closeUp)),
    };
    if (tileUrl) tileLayer(tileUrl, { referrerPolicy: "origin" }).addTo(map);
    else loadCountries().then(() => element.isConnected && this.#layers.base.redraw());

    for (const type of ["pointerdown", "wheel", "keydown"]) {
      element.addEventListener(type, () => (this.#following = false), { passive: true });
    }
    map.on("click", ({ containerPoint }) => {
      const hit = this.#markAt(containerPoint) ?? lineAt(this.#overview, frameOf(map), containerPoint);
      select(hit?.selects ?? {});
    });
    map.on("mousemove", ({ containerPoint }) => {
      const mark = this.#markAt(containerPoint);
      element.title = mark?.title ?? "";
      element.style.cursor = mark?.selects ? "pointer" : "";
    });
  }

  /** @param {{ x: number, y: number }} point */
  #markAt(point) {
    return markAt([this.#closeUp, this.#overview], frameOf(this.#map), point);
  }

  /** @param {Scene} scene */
  showOverview(scene) {
    const first = this.#overview.marks.length === 0;
    this.#overview = scene;
    if (first && this.#following) this.fit();
    this.#layers.overview.redraw();
  }

  /** @param {Scene} scene */
  showCloseUp(scene) {
    this.#closeUp = scene;
    this.#layers.overview.canvas.classList.toggle("faded", scene.marks.length > 0);
    this.#layers.closeUp.redraw();
  }

  /** Brings the selection into view if none of it is. */
  reveal() {
    const view = this.#map.getBounds();
    const places = this.#closeUp.marks.map(({ place }) => place);
    if (places.length > 0 && !places.some(({ lat, lon }) => view.contains([lat, lon]))) this.fit();
  }

  /** Fits the selection, or without one the whole fleet. */
  fit() {
    const selected = this.#closeUp.marks.length > 0;
    const { marks, lines } = selected ? this.#closeUp : this.#overview;
    const places = [...marks.map(({ place }) => place), ...lines.flatMap((line) => line.places)];
    this.#following = !selected;
    if (places.length === 0 || this.#map.getSize().x === 0) return;
    const bounds = latLngBounds(places.map(({ lat, lon }) => [lat, lon]));
    this.#map.fitBounds(bounds, { padding: selected ? [36, 36] : [12, 12], maxZoom: 11, animate: false });
  }

  /** @param {number} levels */
  zoom(levels) {
    this.#following = false;
    this.#map.setZoom(this.#map.getZoom() + levels);
  }

  resize() {
    this.#map.invalidateSize();
    if (this.#following) this.fit();
  }

  repaint() {
    for (const layer of Object.values(this.#layers)) layer.redraw();
  }

  remove() {
    this.#map.remove();
  }
}
