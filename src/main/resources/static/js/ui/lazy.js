// Keeps what the first screen does not need out of its way.
import { h } from "preact";
import { useLoaded, whenLoaded } from "./states.js";

/** By then the first screen is up. Fetching unasked means that a form opens at once, and without a connection too. */
const UNASKED_AFTER_MS = 3000;

/**
 * A component whose code is fetched when it is first shown, or else after a delay.
 * @template {object} Props
 * @param {string} what
 * @param {() => Promise<import("preact").FunctionComponent<Props>>} load
 * @returns {import("preact").FunctionComponent<Props>}
 */
export function lazy(what, load, delay = UNASKED_AFTER_MS) {
  /** @type {import("preact").FunctionComponent<Props> | undefined} */
  let component;
  const fetchCode = async () => (component = await load());
  // A failure is shown once the component is wanted.
  setTimeout(() => fetchCode().catch(() => undefined), delay);
  return function Lazy(props) {
    const loaded = useLoaded(async () => component ?? fetchCode(), []);
    return component ? h(component, props) : whenLoaded(what, loaded, () => null);
  };
}
