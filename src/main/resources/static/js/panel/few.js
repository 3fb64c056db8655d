import { useState } from "preact/hooks";
import { whole } from "../text/format.js";
import { link } from "../ui/controls.js";
import { li, ul } from "../ui/html.js";

const STEP = 50;

/**
 * The start of a long list, with a way to see more.
 * @param {{ items: any[], first: number, look: string, show: (item: any) => import("preact").ComponentChildren }} props
 */
export function Few({ items, first, look, show }) {
  const [limit, setLimit] = useState(first);
  const rest = items.length - limit;
  return ul(
    look,
    items.slice(0, limit).map((item) => li(null, show(item))),
    rest > 0 &&
      li(
        "more",
        link(`Show ${rest > STEP ? `${STEP} of ` : ""}${whole(rest)} more`, () => setLimit(limit + STEP)),
      ),
  );
}
