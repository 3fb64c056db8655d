import { latLngBounds, map as createMap, tileLayer } from "leaflet";
import { drawLand, drawTowns, loadCountries } from "./base-map.js";
import { CanvasLayer, frameOf } from "./canvas-layer.js";
import { drawCloseUp, drawOverview } from "./draw.js";
import { lineAt, markAt } from "./scene.js";

/** @import { Selection } from "../state/store.js" */
/** @import { Scene } from "./scene.js" */

/** The borders are the largest file of all, and can follow the routes. */
const LAND_AFTER_MS = 500;

/** The map in layers, so that a change redraws only what it touches. */
export class FleetMap {
  /** @type {Scene} */
  #overview = { lines: [], marks: [] };
  /** @type {Scene} */
  #closeUp = { lines: [], marks: [] };
  /** Until the planner moves the map, it keeps the selection in view, or else the whole fleet. */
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
      land: new CanvasLayer(map, (context, frame) => tileUrl || drawLand(context, frame)),
      overview: new CanvasLayer(map, (context, frame) => drawOverview(context, frame, this.#overview)),
      towns: new CanvasLayer(map, (context, frame) => tileUrl || drawTowns(context, frame)),
      closeUp: new CanvasLayer(map, (context, frame) => drawCloseUp(context, frame, this.#closeUp)),
    };
    if (tileUrl) tileLayer(tileUrl, { referrerPolicy: "origin" }).addTo(map);
    else setTimeout(() => loadCountries().then(() => element.isConnected && this.#layers.land.redraw()), LAND_AFTER_MS);

    const letGo = () => (this.#following = false);
    map.on("dragstart dblclick keydown", letGo);
    for (const type of ["wheel", "touchmove"]) element.addEventListener(type, letGo, { passive: true });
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

  /** Follows a new selection. A map that the planner has moved stays put, unless it shows nothing of it. */
  reveal() {
    const view = this.#map.getBounds();
    const places = this.#closeUp.marks.map(({ place }) => place);
    const hidden = places.length > 0 && !places.some(({ lat, lon }) => view.contains([lat, lon]));
    if (this.#following || hidden) this.fit();
  }

  /** Fits the selection, or without one the whole fleet. */
  fit() {
    const selected = this.#closeUp.marks.length > 0;
    const { marks, lines } = selected ? this.#closeUp : this.#overview;
    const places = [...marks.map(({ place }) => place), ...lines.flatMap((line) => line.places)];
    this.#following = true;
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
