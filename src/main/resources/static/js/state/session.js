// Who is signed in, and which fleet and page the address names: #/fleet/page.
import { service } from "../api/api.js";
import { loadTowns } from "../text/towns.js";
import { connect, disconnect } from "./connection.js";
import { fleetState, state, update } from "./store.js";

const LAST_FLEET = "headway.fleet";

/** @param {import("../api/shapes.js").Me} me */
export async function startSession(me) {
  if (me.role === "driver") return location.replace("/driver.html");
  const [fleets, settings] = await Promise.all([service.fleets(), service.boardSettings(), loadTowns()]);
  update({ me, fleets, settings });
  addEventListener("hashchange", followAddress);
  followAddress();
}

/** @param {string} view @param {string} [fleet] */
export const addressOf = (view, fleet = state.fleetId) => `#/${encodeURIComponent(fleet)}/${view}`;

/** @param {string} view @param {string} [fleet] */
export const goTo = (view, fleet) => void (location.hash = addressOf(view, fleet));

/** Opens a fleet that was just made. @param {string} fleet */
export async function openNewFleet(fleet) {
  update({ fleets: await service.fleets() });
  goTo("board", fleet);
  followAddress();
}

function followAddress() {
  const [, named, view = "board"] = location.hash.split("/");
  const { fleets } = state;
  const remembered = fleets.find((id) => id === localStorage.getItem(LAST_FLEET));
  const fleet =
    view === "welcome" ? "" : (fleets.find((id) => encodeURIComponent(id) === named) ?? remembered ?? fleets[0] ?? "");
  update({ view });
  document.title = fleet ? `${fleet} · Headway` : "Headway";
  if (fleet === state.fleetId) return;
  update(fleetState(fleet));
  if (!fleet) return disconnect();
  localStorage.setItem(LAST_FLEET, fleet);
  connect();
}
