// Keeps the board in step with what others change.
import { backOff } from "../api/events.js";
import { hasStatus } from "../api/http.js";
import { followRun, recheckProposal } from "./planning.js";
import { EVERYTHING, refresh } from "./refresh.js";
import { hasManualClock, state, update } from "./store.js";

/** @import { Topic } from "./refresh.js" */

/** A burst of changes causes one reload. */
const SETTLE_MS = 400;
const LONGEST_REST_MS = 4000;
/** Time alone moves a fleet on a real clock. */
const POLL_MS = 30_000;

/** What to reload, by a change's type or its first word. @type {Record<string, Topic[]>} */
const AFFECTED = {
  run: ["runs", "plans"],
  plan: ["plans", "routes", "requests"],
  route: ["routes"],
  head: ["routes"],
  stop: ["routes"],
  request: ["requests", "routes"],
  vehicle: ["vehicles", "routes"],
  "vehicle.reported": ["routes"],
  depot: ["depots"],
};

/** @type {AbortController | undefined} */
let connection;

export const disconnect = () => connection?.abort();

/** Loads the present fleet and follows its changes until `disconnect`. */
export async function connect() {
  disconnect();
  connection = new AbortController();
  const { signal } = connection;
  /** @type {Set<Topic>} */
  const pending = new Set();
  /** A large and busy fleet is reloaded less often, so that the board spends most of its time answering the planner. */
  let rest = SETTLE_MS;

  async function reload() {
    const topics = [...pending];
    pending.clear();
    if (signal.aborted) return;
    const began = performance.now();
    await refresh(...topics);
    rest = Math.max(SETTLE_MS, Math.min(LONGEST_REST_MS, 3 * (performance.now() - began)));
    followRun();
    if (topics.includes("routes")) recheckProposal();
  }
  /** @param {Topic[]} topics */
  function reloadSoon(topics, delay = rest) {
    if (pending.size === 0) setTimeout(reload, delay);
    for (const topic of topics) pending.add(topic);
  }

  const poll = setInterval(() => {
    if (state.connected && !document.hidden && (state.loadError || !hasManualClock()))
      reloadSoon(["routes", "requests", "runs"]);
  }, POLL_MS);
  signal.addEventListener("abort", () => clearInterval(poll));

  for (let failures = 0; !signal.aborted; await backOff(failures++)) {
    try {
      await state.api.changes(signal, {
        // Loading only once the stream is open leaves no moment in which a change is missed.
        missed() {
          failures = 0;
          update({ connected: true });
          reloadSoon(EVERYTHING, 0);
        },
        changed: ({ type }) => reloadSoon(AFFECTED[type] ?? AFFECTED[type.split(".")[0]] ?? EVERYTHING),
      });
    } catch (error) {
      if (signal.aborted) return;
      // The key was revoked or the fleet deleted. Starting afresh leads to the sign-in or to another fleet.
      if (hasStatus(error, 401, 404)) return location.reload();
      update({ connected: false });
      if (!state.day) reloadSoon(EVERYTHING, 0);
    }
  }
}
