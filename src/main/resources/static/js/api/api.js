// Every call that the board and the driver's page make.
import { readEvents } from "./events.js";
import { call, download, everyPage, query, send, storedKey } from "./http.js";

/** @import { BoardSettings, Change, Comparison, Depot, DriverEvent, Edit, Fleet, ImportReport, Me, Page, Plan, PlanSummary, Progress, Proposal, Quote, Request, Route, Run, Vehicle } from "./shapes.js" */

/**
 * A document with the tag that guards against overwriting someone else's change.
 * @template T
 * @typedef {{ value: T, tag: string | null }} Tagged
 */

const encode = encodeURIComponent;

/** @param {string} path @returns {Promise<Tagged<any>>} */
async function read(path) {
  const response = await send("GET", path);
  return { value: await response.json(), tag: response.headers.get("ETag") };
}

/** @param {string} path @param {unknown} json @param {string | null} tag null creates, and never replaces */
const save = (path, json, tag) =>
  call("PUT", path, { json, headers: tag ? { "If-Match": tag } : { "If-None-Match": "*" } });

/** @template T */
class Collection {
  /** @param {string} path */
  constructor(path) {
    this.path = path;
  }

  /** @param {Record<string, string>} [filter] @returns {Promise<T[]>} */
  all = (filter) => everyPage(this.path, filter);
  /** @param {Record<string, string | number | undefined>} filter @returns {Promise<Page<T>>} */
  page = (filter) => call("GET", this.path + query(filter));
  /** @param {string} id @returns {Promise<Tagged<T>>} */
  read = (id) => read(`${this.path}/${encode(id)}`);
  /** @param {{ id: string }} value @param {string | null} tag */
  save = (value, tag) => save(`${this.path}/${encode(value.id)}`, value, tag);
  /** @param {string} id */
  remove = (id) => call("DELETE", `${this.path}/${encode(id)}`);
  /** @param {string} id @returns {Promise<Page<Change>>} */
  history = (id) => call("GET", `${this.path}/${encode(id)}/history?limit=30`);
}

export const service = {
  /** @returns {Promise<Me>} */
  me: () => call("GET", "/me"),
  /** @returns {Promise<BoardSettings>} */
  boardSettings: () => call("GET", "/board"),
  /** @returns {Promise<string[]>} */
  fleets: async () => (await everyPage("/fleets")).map(({ id }) => id),
  /** @returns {Promise<{ fleet: string }>} */
  loadDemo: () => call("POST", "/demo"),
  /** @param {string} name */
  downloadTemplate: (name) => download(`/templates/${name}`, name),
};

/** @param {string} fleet */
export function fleetApi(fleet) {
  const root = `/fleets/${encode(fleet)}`;
  /** @param {string} id */
  const vehicle = (id) => `${root}/vehicles/${encode(id)}`;
  return {
    /** @returns {Promise<Tagged<Fleet>>} */
    settings: () => read(root),
    /** @param {object} settings @param {string | null} tag */
    saveSettings: (settings, tag) => save(root, settings, tag),
    async clock() {
      const { now } = await call("GET", `${root}/clock`);
      return { at: Date.parse(now), readAt: Date.now() };
    },
    /** @param {number} instant */
    setClock: (instant) => call("PUT", `${root}/clock`, { json: { now: new Date(instant) } }),

    depots: /** @type {Collection<Depot>} */ (new Collection(`${root}/depots`)),
    vehicles: /** @type {Collection<Vehicle>} */ (new Collection(`${root}/vehicles`)),
    requests: /** @type {Collection<Request>} */ (new Collection(`${root}/requests`)),

    /** @returns {Promise<Route[]>} */
    routes: () => everyPage(`${root}/routes`),
    /** @param {string} id @returns {Promise<Route>} */
    route: (id) => call("GET", `${vehicle(id)}/route`),
    /** @param {string} id @param {DriverEvent} event @returns {Promise<Route>} */
    report: (id, event) => call("POST", `${vehicle(id)}/events`, { json: { id: eventId(), ...event } }),
    /** @param {string} id */
    transfer: (id) => call("POST", `${vehicle(id)}/transfer`),

    /** @param {string} id @returns {Promise<Plan>} */
    plan: (id) => call("GET", `${root}/plans/${id}`),
    /** @param {string} [status] @returns {Promise<PlanSummary | null>} */
    newestPlan: async (status) => (await call("GET", `${root}/plans${query({ status, limit: 1 })}`)).items[0] ?? null,
    /** @param {string} id @returns {Promise<Comparison>} */
    comparison: (id) => call("GET", `${root}/plans/${id}/comparison`),
    /** @param {string} id @param {boolean} force */
    accept: (id, force) => call("POST", `${root}/plans/${id}/accept${query({ force })}`),
    /** @param {string} id */
    reject: (id) => call("POST", `${root}/plans/${id}/reject`),
    /** @param {string} id @param {{ edits: Edit[], preview?: boolean, accept?: boolean, force?: boolean }} json @returns {Promise<Proposal>} */
    edit: (id, json) => call("POST", `${root}/plans/${id}/edits`, { json }),
    /**
     * The roads ahead of a vehicle, or null if the road server gave none.
     * @param {string} plan @param {string} id @returns {Promise<import("../text/towns.js").Place[] | null>}
     */
    async roads(plan, id) {
      /** @type {{ features: { properties: { onRoads?: boolean }, geometry: { coordinates: number[][] } }[] }} */
      const { features } = await call(
        "GET",
        `${root}/plans/${plan}/exports/plan.geojson${query({ roads: true, vehicle: id })}`,
      );
      const line = features.find(({ properties }) => properties.onRoads);
      return line?.geometry.coordinates.map(([lon, lat]) => ({ lat, lon })) ?? null;
    },
    /** @param {object} json a request @returns {Promise<Quote>} */
    quote: (json) => call("POST", `${root}/quotes`, { json }),
    /** @param {{ request: object, vehicle: string, maxAddedCost: number }} json */
    book: (json) => call("POST", `${root}/quotes/book`, { json }),

    /** @param {string} [after] @returns {Promise<Page<Run>>} */
    runs: (after) => call("GET", `${root}/runs${query({ limit: 25, after })}`),
    /** @param {string} id @returns {Promise<Run>} */
    run: (id) => call("GET", `${root}/runs/${id}`),
    /** @returns {Promise<Run>} */
    startRun: () => call("POST", `${root}/runs`, { json: { accept: false } }),
    /** @param {string} id */
    stopRun: (id) => call("POST", `${root}/runs/${id}/stop`),
    /** @returns {Promise<string | null>} */
    nextRunAt: async () => (await call("GET", `${root}/timetable`)).nextRunAt ?? null,
    /** @param {string} id @param {AbortSignal} signal @param {(point: Progress) => void} progressed */
    progress: (id, signal, progressed) =>
      readEvents(`${root}/runs/${id}/progress`, signal, ({ type, data }) => type === "progress" && progressed(data)),
    /** @param {AbortSignal} signal @param {{ missed: () => void, changed: (change: Change) => void }} listener `missed` is called first, and after any gap */
    changes: (signal, { missed, changed }) =>
      readEvents(`${root}/changes`, signal, ({ type, data }) => {
        if (type === "change") changed(data);
        else if (type === "ready" || type === "reset") missed();
      }),

    /** @param {Blob} file @param {Record<string, string | boolean>} options @returns {Promise<ImportReport>} */
    importFile: (file, options) =>
      call("POST", `${root}/imports${query(options)}`, {
        file,
        headers: { "Content-Type": "application/octet-stream" },
      }),
    /** @param {string} path under the fleet @param {string} name */
    download: (path, name) => download(`${root}/${path}`, `${fleet}-${name}`),
    /** The address of the drivers' sheets, or null where a key is needed, which a link cannot send. @param {string} plan */
    sheetsAddress: (plan) => (storedKey() ? null : `/api/v1${root}/plans/${plan}/exports/sheets.html`),
  };
}

/** `crypto.randomUUID` is missing on plain HTTP. */
export const eventId = () =>
  `board-${[...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join("")}`;
