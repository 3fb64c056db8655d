import { useEffect, useRef } from "preact/hooks";
import { select } from "../state/selection.js";
import { now, state, update } from "../state/store.js";
import { iconAction } from "../ui/controls.js";
import { useSize } from "../ui/hooks.js";
import { div, li, section, span, ul } from "../ui/html.js";
import { useLoaded } from "../ui/states.js";
import { FleetMap } from "./fleet-map.js";
import { closeUp, overview } from "./scene.js";

/** @import { Day } from "../model/day.js" */
/** @import { Lane } from "../model/lanes.js" */

const CREDIT = "Towns: GeoNames, CC BY 4.0 · Borders: Natural Earth";
const KEY = [
  ["truck", "Driving"],
  ["parked", "Standing"],
  ["depot", "Depot"],
  ["open", "Open request"],
];

/** @param {{ day: Day, lanes: Lane[] }} props the lanes are those that pass the filters */
export function MapPane({ day, lanes }) {
  const element = useRef(/** @type {HTMLDivElement | null} */ (null));
  const map = useRef(/** @type {FleetMap | null} */ (null));
  const { width, height } = useSize(element);
  const { selection, depots, theme, settings, largeMap } = state;
  const roads = useRoads(day.lanesById.get(selection.vehicle ?? ""));
  const minute = Math.floor(now() / 60_000);

  useEffect(() => {
    map.current = new FleetMap(/** @type {HTMLElement} */ (element.current), settings.tileUrl, select);
    return () => map.current?.remove();
  }, []);
  useEffect(() => map.current?.resize(), [width, height]);
  useEffect(() => map.current?.repaint(), [theme]);
  useEffect(() => map.current?.showOverview(overview(lanes, day.open, depots, now())), [lanes, day, depots, minute]);
  useEffect(() => map.current?.showCloseUp(closeUp(day, selection, now(), roads)), [day, selection, minute, roads]);
  useEffect(() => map.current?.reveal(), [selection.vehicle ?? selection.request]);

  return section(
    { class: "map card", "aria-label": "Map" },
    div({ ref: element, role: "application", "aria-label": "Map of the routes. Arrow keys pan, plus and minus zoom." }),
    div(
      "map-tools",
      iconAction("plus", "Zoom the map in", () => map.current?.zoom(1), { look: "compact" }),
      iconAction("minus", "Zoom the map out", () => map.current?.zoom(-1), { look: "compact" }),
      iconAction("fit", "Fit the selection or the fleet", () => map.current?.fit(), { look: "compact" }),
      iconAction("expand", "Large map", () => update({ largeMap: !largeMap }), {
        look: "compact map-size",
        "aria-pressed": largeMap,
      }),
    ),
    ul(
      "map-key",
      KEY.map(([shape, text]) => li("row", span(`map-shape ${shape}`), text)),
    ),
    div("map-credit", roads && "Roads: OSRM · ", settings.tileUrl ? settings.tileAttribution : CREDIT),
  );
}

/** The roads of one vehicle, asked for again only when its stops change. @param {Lane | undefined} lane */
function useRoads(lane) {
  const ahead = lane?.visits.filter(({ part }) => part !== "done").map(({ id }) => id) ?? [];
  const wanted = lane && ahead.length > 0 && state.fleet?.travel.source === "osrm";
  const key = wanted ? JSON.stringify([lane.id, ahead]) : "";
  const plan = state.proposal?.plan.id ?? "live";
  const { value } = useLoaded(
    async () => ({ key, roads: wanted ? await state.api.roads(plan, lane.id) : null }),
    [key],
  );
  return value?.key === key ? value.roads : null;
}
