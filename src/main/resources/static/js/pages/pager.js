import { useState } from "preact/hooks";
import { state } from "../state/store.js";
import { action } from "../ui/controls.js";
import { div } from "../ui/html.js";
import { useLoaded } from "../ui/states.js";

/**
 * A list that the service hands out page by page, kept up to date.
 * @template T
 * @param {(after: string | undefined) => Promise<import("../api/shapes.js").Page<T>>} load
 */
export function usePages(load) {
  const [cursors, setCursors] = useState(/** @type {string[]} */ ([]));
  const loaded = useLoaded(() => load(cursors.at(-1)), [cursors, state.revision]);
  const next = loaded.value?.next;
  const buttons =
    (next || cursors.length > 0) &&
    div(
      "row",
      action("Previous page", () => setCursors(cursors.slice(0, -1)), { disabled: cursors.length === 0 }),
      action("Next page", () => next && setCursors([...cursors, next]), { disabled: !next || cursors.at(-1) === next }),
    );
  return { loaded, buttons };
}
