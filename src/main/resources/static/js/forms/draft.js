// A document that is being edited, addressed by the paths that the service names in its errors.
import { createContext } from "preact";

/** @import { FieldError } from "../api/http.js" */

/**
 * @typedef {object} Draft
 * @property {(path: string) => any} get
 * @property {(path: string, value: unknown) => void} set undefined removes the member
 * @property {FieldError[]} errors
 */

export const DraftContext = createContext(/** @type {Draft} */ ({ get() {}, set() {}, errors: [] }));

/** "deliveries[0].load" gives deliveries, 0 and load. @param {string} path */
const stepsOf = (path) => path.split(/[.[\]]+/).filter(Boolean);

/** @param {any} document @param {string} path */
export const valueAt = (document, path) => stepsOf(path).reduce((value, step) => value?.[step], document);

/**
 * A copy with one member set. An object that loses its last member goes too, so that clearing all the fields of an
 * optional part, such as lunch, removes the part.
 * @param {any} document @param {string} path @param {unknown} value
 */
export function withValue(document, path, value) {
  /** @param {any} node @param {string[]} steps @returns {any} */
  function rewrite(node, [step, ...rest]) {
    const child = rest.length > 0 ? rewrite(node?.[step], rest) : value;
    if (Array.isArray(node)) return node.with(Number(step), child ?? {});
    const members = Object.entries({ ...node, [step]: child }).filter(([, member]) => member !== undefined);
    return members.length > 0 ? Object.fromEntries(members) : undefined;
  }
  return rewrite(document, stepsOf(path)) ?? {};
}
