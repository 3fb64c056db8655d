// Server-sent events, read with fetch because EventSource cannot send a key.
import { send } from "./http.js";

/** @typedef {{ type: string, data: any }} ServerEvent */

/** The service sends a heartbeat well within this, so a longer silence is a dead connection. */
const SILENCE_MS = 45_000;

/**
 * Reads a stream until it ends. Rejects if it cannot be opened, breaks or falls silent.
 * @param {string} path
 * @param {AbortSignal} signal
 * @param {(event: ServerEvent) => unknown} received
 */
export async function readEvents(path, signal, received) {
  const silence = new AbortController();
  const awaitSound = () => setTimeout(() => silence.abort(), SILENCE_MS);
  let watchdog = awaitSound();
  try {
    const response = await send("GET", path, {
      signal: AbortSignal.any([signal, silence.signal]),
      headers: { Accept: "text/event-stream" },
    });
    const reader = /** @type {ReadableStream} */ (response.body).pipeThrough(new TextDecoderStream()).getReader();
    let rest = "";
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      clearTimeout(watchdog);
      watchdog = awaitSound();
      const blocks = (rest + chunk.value).split(/\r?\n\r?\n/);
      rest = blocks.pop() ?? "";
      for (const event of blocks.map(parseEvent)) if (event) received(event);
    }
  } finally {
    clearTimeout(watchdog);
  }
}

/** @param {string} block @returns {ServerEvent | null} null for a comment, such as a heartbeat */
function parseEvent(block) {
  const lines = block.split(/\r?\n/);
  /** @param {string} name */
  const values = (name) =>
    lines.filter((line) => line.startsWith(`${name}:`)).map((line) => line.slice(name.length + 1).trim());
  const data = values("data").join("\n");
  return data ? { type: values("event")[0] ?? "message", data: JSON.parse(data) } : null;
}

/** Waits longer after each failure in a row, up to five seconds. @param {number} failures */
export const backOff = (failures) => new Promise((done) => setTimeout(done, Math.min(5000, 250 * 2 ** failures)));
