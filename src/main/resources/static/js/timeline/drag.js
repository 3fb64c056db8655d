// Dragging a request to a vehicle. The service prices the move while the request hovers over a row.
import { dropRequest, judgeMove } from "../state/edits.js";
import { state, update } from "../state/store.js";
import { spinner } from "../ui/controls.js";
import { div, span, strong } from "../ui/html.js";
import { verdictView } from "./verdict.js";

const START_DISTANCE = 5;
const PRICE_AFTER_MS = 90;
const SCROLL_EDGE = 36;

/** @param {PointerEvent} down @param {string} request */
export function beginDrag(down, request) {
  // A finger scrolls the timeline. It moves requests through the Move dialog.
  if (down.button !== 0 || down.pointerType === "touch") return;
  const listeners = new AbortController();
  const { signal } = listeners;
  let pointer = { x: down.clientX, y: down.clientY };
  let pricing = 0;

  function follow() {
    const under = document.elementFromPoint(pointer.x, pointer.y);
    const vehicle = under?.closest("[data-vehicle]")?.getAttribute("data-vehicle") ?? undefined;
    if (state.drag && state.drag.vehicle === vehicle) return update({ drag: { ...state.drag, ...pointer } });
    update({ drag: { request, vehicle, ...pointer } });
    clearTimeout(pricing);
    if (vehicle) pricing = setTimeout(() => price(vehicle), PRICE_AFTER_MS);
  }

  /** @param {string} vehicle */
  async function price(vehicle) {
    const verdict = await judgeMove(request, vehicle);
    if (!signal.aborted && state.drag?.vehicle === vehicle) update({ drag: { ...state.drag, verdict } });
  }

  const scrolling = setInterval(() => state.drag && scrollAtEdge(pointer) && follow(), 30);
  function end() {
    listeners.abort();
    clearTimeout(pricing);
    clearInterval(scrolling);
    if (state.drag) update({ drag: null });
  }

  addEventListener(
    "pointermove",
    (event) => {
      pointer = { x: event.clientX, y: event.clientY };
      if (state.drag || Math.hypot(pointer.x - down.clientX, pointer.y - down.clientY) > START_DISTANCE) follow();
    },
    { signal },
  );
  addEventListener(
    "pointerup",
    () => {
      const vehicle = state.drag?.vehicle;
      end();
      if (vehicle) dropRequest(request, vehicle);
    },
    { signal },
  );
  addEventListener("pointercancel", end, { signal });
  addEventListener("keydown", (event) => event.key === "Escape" && end(), { signal });
}

/** Scrolls the rows when the pointer is just above or below them. @param {{ x: number, y: number }} pointer */
function scrollAtEdge({ x, y }) {
  const grid = document.querySelector(".timeline-grid");
  const box = grid?.getBoundingClientRect();
  if (!grid || !box || x < box.left || x > box.right) return false;
  const step = y < box.top + SCROLL_EDGE ? -14 : y > box.bottom - SCROLL_EDGE / 2 ? 14 : 0;
  grid.scrollTop += step;
  return step !== 0;
}

/** The card that follows the pointer. @param {import("../state/store.js").Drag} drag */
export function dragCard({ request, vehicle, verdict, x, y }) {
  const side = y > innerHeight - 220 ? { bottom: `${innerHeight - y + 26}px` } : { top: `${y + 26}px` };
  return div(
    {
      class: "floating drag-card stack tight",
      role: "status",
      style: { left: `${Math.min(x + 14, innerWidth - 330)}px`, ...side },
    },
    strong(null, vehicle ? `${request} → ${vehicle}` : request),
    !vehicle && span("muted", "Drop it on a vehicle. Esc cancels."),
    vehicle && (verdict ? verdictView(verdict) : div("row muted", spinner(), "Checking…")),
  );
}
