import { now, state } from "../state/store.js";
import { words } from "../text/format.js";
import { li, ol, p, span, time } from "../ui/html.js";
import { useLoaded, whenLoaded } from "../ui/states.js";

/** What happened to a request or a vehicle lately, and who did it. @param {{ of: "requests" | "vehicles", id: string }} props */
export function History({ of, id }) {
  return whenLoaded(
    "the history",
    useLoaded(() => state.api[of].history(id), [id]),
    ({ items }) => {
      if (items.length === 0) return p("muted", "Nothing has happened yet.");
      const lines = items.map(({ fleetTime, type, actor, detail }) =>
        li(
          "row",
          time("muted", state.zone.moment(Date.parse(fleetTime), now())),
          span("grow", words(type.replace(".", " ")), span("muted", summary(detail))),
          span("muted", actor),
        ),
      );
      return ol("stack tight small full history", lines);
    },
  );
}

/** @param {Record<string, unknown> | undefined} detail */
function summary(detail) {
  const plain = Object.entries(detail ?? {}).filter(([, value]) => typeof value === "string");
  return plain.map(([name, value]) => ` · ${words(name).toLowerCase()} ${value}`).join("");
}
