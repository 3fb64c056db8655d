// Moves a request without a pointer, and explains a drop that was refused.
import { h } from "preact";
import { useState } from "preact/hooks";
import { judgeMove, moveRequest } from "../state/edits.js";
import { closeDialog } from "../state/store.js";
import { verdictView } from "../timeline/verdict.js";
import { action, Dialog, notice, spinner } from "../ui/controls.js";
import { button, div, footer, form, label, option, p, select } from "../ui/html.js";
import { useLoaded, useTask } from "../ui/states.js";

/** @param {{ day: import("../model/day.js").Day, request: string, dropped?: string }} props `dropped` is the vehicle that refused it */
export function MoveDialog({ day, request, dropped }) {
  const [vehicle, setVehicle] = useState(dropped ?? "");
  const { value } = useLoaded(
    async () => vehicle && { vehicle, verdict: await judgeMove(request, vehicle) },
    [vehicle],
  );
  const verdict = value && value.vehicle === vehicle ? value.verdict : null;
  const { busy, error, run } = useTask();
  const carrier = day.carriers.get(request);
  /** @param {boolean} force */
  const move = (force) => run(() => moveRequest(request, vehicle, force).then(closeDialog));

  return h(
    Dialog,
    { title: dropped ? `${request} was not moved` : `Move ${request}`, close: closeDialog },
    form(
      {
        onSubmit(event) {
          event.preventDefault();
          move(false);
        },
      },
      div(
        "content stack",
        p("muted", carrier ? `It is on ${carrier.id} now.` : "It is on no route now."),
        div(
          "field",
          label({ for: "move-to" }, "To vehicle"),
          select(
            { id: "move-to", value: vehicle, onChange: (event) => setVehicle(event.currentTarget.value) },
            option({ value: "" }, "Choose…"),
            day.lanes.filter((lane) => lane !== carrier).map(({ id }) => option({ value: id }, id)),
          ),
        ),
        div(
          { class: "move-verdict", role: "status" },
          vehicle && (verdict ? verdictView(verdict) : div("row muted", spinner(), "Checking…")),
        ),
        error && notice("bad", error.message),
      ),
      footer(
        null,
        verdict?.change &&
          !verdict.fits &&
          action("Move it anyway", () => move(true), { look: "danger", disabled: busy }),
        action("Leave it", closeDialog),
        button({ type: "submit", class: "button primary", disabled: busy || !verdict?.fits }, "Move"),
      ),
    ),
  );
}
