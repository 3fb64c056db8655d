import { useEffect, useRef, useState } from "preact/hooks";
import { windowsText } from "../model/wording.js";
import { now, state } from "../state/store.js";
import { money, signed, words } from "../text/format.js";
import { stopTimes } from "../timeline/verdict.js";
import { action, notice } from "../ui/controls.js";
import { div, li, p, span, strong, ul } from "../ui/html.js";
import { finish } from "./editor.js";

/** @import { Quote } from "../api/shapes.js" */

/** Prices a request that is not stored yet, and books it. @param {import("./editor.js").Editing} editing */
export function QuoteBox({ document: request, busy, run }) {
  const [answer, setAnswer] = useState(/** @type {{ request: object, quote: Quote } | null} */ (null));
  const element = useRef(/** @type {HTMLDivElement | null} */ (null));
  useEffect(() => void (answer && element.current?.scrollIntoView({ block: "center" })), [answer]);
  // Any change to the form makes the answer one to another question.
  const quote = answer && answer.request === request ? answer.quote : null;
  const ask = () => run(async () => setAnswer({ request, quote: await state.api.quote(request) }));

  /** @param {Quote["offers"][number]} offer */
  function offerView({ vehicle, addedCost, addedKm, stops }) {
    const book = () =>
      state.api
        .book({ request, vehicle, maxAddedCost: Math.max(0, addedCost) + 0.01 })
        .then(() => finish(`Booked ${request.id} on ${vehicle}.`));
    return li(
      "card offer stack tight",
      strong("clip", vehicle),
      p("number", strong(null, signed(addedCost, money)), span("muted", ` · ${signed(addedKm)} km`)),
      stopTimes(stops),
      action("Book", () => run(book), { look: "compact", disabled: busy, "aria-label": `Book on ${vehicle}` }),
    );
  }

  return div(
    { class: "stack full", ref: element },
    div(
      "row",
      action("Get a quote", ask, { disabled: busy }),
      p("muted small", "Who could take it now, when, and at what added cost."),
    ),
    div(
      { role: "status" },
      quote && (quote.offers.length > 0 ? ul("offers", quote.offers.map(offerView)) : noOffer(quote)),
    ),
  );
}

/** @param {Quote} quote */
function noOffer({ refusal, nearest = [] }) {
  return notice(
    "warn",
    strong(null, "No vehicle can take it."),
    p(null, refusal?.detail),
    p(null, refusal?.mend),
    nearest.map((window) =>
      p(null, `${words(window.stop)} would work at ${windowsText([window], state.zone, now())}.`),
    ),
  );
}
