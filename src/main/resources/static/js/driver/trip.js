// A driver's route, kept fresh, and the reports about it.
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { eventId, fleetApi } from "../api/api.js";
import { Zone } from "../text/zone.js";
import { asError, useLoaded, useTask } from "../ui/states.js";

/** @import { DriverEvent, Route } from "../api/shapes.js" */
/** @typedef {{ route: Route, zone: Zone, now: number }} Trip */

/** A driver's key cannot follow the fleet's changes, so the page asks. */
const POLL_MS = 10_000;

/** @param {string} fleet @param {string} vehicle */
export function useTrip(fleet, vehicle) {
  const api = useMemo(() => fleetApi(fleet), [fleet]);
  const [latest, setLatest] = useState(/** @type {{ route?: Route, now?: number, stale?: Error }} */ ({}));
  const task = useTask();
  /** Counts reports, so that a read which began before one cannot hide its effect. */
  const reports = useRef(0);
  /** A report that may not have arrived keeps its id, so that sending it again does no harm. */
  const unconfirmed = useRef({ text: "", id: "" });

  async function read() {
    const [route, clock] = await Promise.all([api.route(vehicle), api.clock()]);
    return { route, now: clock.at };
  }
  const first = useLoaded(async () => {
    const [settings, trip] = await Promise.all([api.settings(), read()]);
    return { ...trip, zone: new Zone(settings.value.timeZone) };
  }, []);

  useEffect(() => {
    async function poll() {
      if (document.hidden) return;
      const before = reports.current;
      try {
        const trip = await read();
        if (reports.current === before) setLatest(trip);
      } catch (thrown) {
        setLatest((old) => ({ ...old, stale: asError(thrown) }));
      }
    }
    const timer = setInterval(poll, POLL_MS);
    const listeners = new AbortController();
    addEventListener("online", poll, { signal: listeners.signal });
    document.addEventListener("visibilitychange", poll, { signal: listeners.signal });
    return () => {
      clearInterval(timer);
      listeners.abort();
    };
  }, []);

  /** @param {DriverEvent} event */
  function report(event) {
    const text = JSON.stringify(event);
    if (unconfirmed.current.text !== text) unconfirmed.current = { text, id: eventId() };
    return task.run(async () => {
      const route = await api.report(vehicle, { ...event, id: unconfirmed.current.id });
      reports.current++;
      unconfirmed.current = { text: "", id: "" };
      setLatest((old) => ({ now: old.now, route }));
      const clock = await api.clock().catch(() => null);
      if (clock) setLatest((old) => ({ ...old, now: clock.at }));
    });
  }

  const { value } = first;
  const trip = value && { zone: value.zone, route: latest.route ?? value.route, now: latest.now ?? value.now };
  return { loaded: { ...first, value: trip }, stale: latest.stale, busy: task.busy, refused: task.error, report };
}
