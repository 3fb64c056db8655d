// Reads the fleet from the service, part by part.
import { Zone } from "../text/zone.js";
import { asError } from "../ui/states.js";
import { followSelection } from "./selection.js";
import { state, update } from "./store.js";

/** @import { State } from "./store.js" */
/** @typedef {keyof typeof LOADERS} Topic */

/** @satisfies {Record<string, (api: State["api"]) => Promise<Partial<State>>>} */
const LOADERS = {
  async fleet(api) {
    const { value: fleet } = await api.settings();
    return { fleet, zone: fleet.timeZone === state.zone.id ? state.zone : new Zone(fleet.timeZone) };
  },
  depots: async (api) => ({ depots: await api.depots.all() }),
  vehicles: async (api) => ({ vehicles: await api.vehicles.all() }),
  requests: async (api) => ({ requests: await api.requests.all({ status: "open,committed,onBoard" }) }),
  async routes(api) {
    const [routes, live, clock] = await Promise.all([api.routes(), api.plan("live"), api.clock()]);
    return { routes, live, clock };
  },
  async plans(api) {
    const [newest, accepted] = await Promise.all([api.newestPlan(), api.newestPlan("accepted")]);
    // Once a later plan has been decided on, an earlier proposal is no longer worth a planner's look.
    return { waiting: newest?.status === "proposed" ? newest : null, accepted };
  },
  async runs(api) {
    const [{ items }, nextRunAt] = await Promise.all([api.runs(), api.nextRunAt()]);
    return { run: items.findLast(({ status }) => status === "queued" || status === "running") ?? null, nextRunAt };
  },
};

export const EVERYTHING = /** @type {Topic[]} */ (Object.keys(LOADERS));

/** @type {Set<Topic>} */
const stale = new Set();
let latest = Promise.resolve();

/**
 * Reloads some topics, and never rejects. Reloads take turns, so an old answer cannot overwrite a newer one, and what
 * is asked for during one is merged into the next.
 * @param {Topic[]} topics
 */
export function refresh(...topics) {
  for (const topic of topics) stale.add(topic);
  latest = latest.then(loadStale);
  return latest;
}

async function loadStale() {
  const { api, fleetId } = state;
  const topics = state.loadError ? EVERYTHING : [...stale];
  if (stale.size === 0 || !fleetId) return;
  stale.clear();
  try {
    const parts = await Promise.all(topics.map((topic) => LOADERS[topic](api)));
    if (state.api !== api) return;
    update(Object.assign({ loadError: null, revision: state.revision + 1 }, ...parts));
    followSelection();
  } catch (thrown) {
    if (state.api === api) update({ loadError: asError(thrown) });
  }
}
