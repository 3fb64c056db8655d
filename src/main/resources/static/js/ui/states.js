// What a list shows while it loads, when it is empty and when it fails.
import { useLayoutEffect, useState } from "preact/hooks";
import { action, spinner } from "./controls.js";
import { div, p, strong } from "./html.js";
import { icon } from "./icons.js";

/** @import { ComponentChildren } from "preact" */
/** @import { IconName } from "./icons.js" */

/** @param {string} what */
export const loading = (what) =>
  div({ class: "state loading", role: "status" }, spinner(), p(null, `Loading ${what}…`));

/** @param {IconName} name @param {string} title @param {string} advice @param {ComponentChildren} [next] */
export const empty = (name, title, advice, next) =>
  div("state", icon(name), strong(null, title), p(null, advice), next);

/** @param {string} what @param {Error} error @param {() => unknown} retry */
export const failed = (what, error, retry) =>
  div(
    { class: "state", role: "alert" },
    icon("alert"),
    strong(null, `Could not load ${what}`),
    p(null, error.message),
    action("Try again", retry),
  );

/** @param {unknown} thrown */
export const asError = (thrown) => (thrown instanceof Error ? thrown : new Error(String(thrown)));

/**
 * @template T
 * @typedef {{ value?: T, error?: Error, retry: () => void }} Loaded
 */

/**
 * Loads a value, and again whenever `keys` change. The old value stays until the new one is there.
 * @template T
 * @param {() => Promise<T>} load
 * @param {unknown[]} keys
 * @returns {Loaded<T>}
 */
export function useLoaded(load, keys) {
  const [result, setResult] = useState(/** @type {{ value?: T, error?: Error }} */ ({}));
  const [attempt, setAttempt] = useState(0);
  // Not after the next frame, which a busy page can put off for long.
  useLayoutEffect(() => {
    let wanted = true;
    load().then(
      (value) => wanted && setResult({ value }),
      (thrown) => wanted && setResult({ error: asError(thrown) }),
    );
    return () => (wanted = false);
  }, [...keys, attempt]);
  const retry = () => {
    setResult({});
    setAttempt(attempt + 1);
  };
  return { ...result, retry };
}

/**
 * @template T
 * @param {string} what
 * @param {Loaded<T>} loaded
 * @param {(value: T) => ComponentChildren} show
 */
export function whenLoaded(what, { value, error, retry }, show) {
  if (error) return failed(what, error, retry);
  return value === undefined ? loading(what) : show(value);
}

/** Runs what a button starts, and tells whether it is under way and how it failed. */
export function useTask() {
  const [status, setStatus] = useState(/** @type {{ busy: boolean, error?: Error }} */ ({ busy: false }));
  /** @param {() => Promise<unknown>} task */
  async function run(task) {
    setStatus({ busy: true });
    try {
      await task();
      setStatus({ busy: false });
    } catch (thrown) {
      setStatus({ busy: false, error: asError(thrown) });
    }
  }
  return { ...status, run };
}
