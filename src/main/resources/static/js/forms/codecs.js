// How values of the API are written in an input, and read back from what was typed.
import { windowEnd } from "../model/wording.js";
import { millis } from "../text/format.js";
import { coordinates, parsePlace, placeName } from "../text/towns.js";
import { HOUR, MINUTE } from "../text/zone.js";

/**
 * `parse` gets text that is not blank, and throws an error whose message says how to mend it.
 * @typedef {object} Codec
 * @property {(value: any) => string} show
 * @property {(text: string) => unknown} parse
 * @property {string} [unit]
 * @property {import("preact").JSX.IntrinsicElements["input"]} [input]
 */

/** @param {string} message @returns {never} */
function refuse(message) {
  throw new Error(message);
}

/** @param {string} text */
const listOf = (text) =>
  text
    .split(/[,;]/)
    .map((item) => item.trim())
    .filter(Boolean);

/** @type {Codec} */
export const text = { show: String, parse: String };

/** @type {Codec} */
export const number = { show: String, parse: Number, input: { type: "number", step: "any", min: 0 } };

/** @type {Codec} */
export const timeOfDay = { show: String, parse: String, input: { type: "time" } };

/** @type {Codec} */
export const names = { show: (list) => list.join(", "), parse: listOf };

/** @param {number} length of the unit, in milliseconds @param {string} unit @returns {Codec} */
const durationIn = (length, unit) => ({
  show: (iso) => String(Number((millis(iso) / length).toFixed(3))),
  parse: (typed) =>
    `PT${length === 1000 ? Number(Number(typed).toFixed(3)) : Math.round((Number(typed) * length) / 1000)}S`,
  input: number.input,
  unit,
});
export const seconds = durationIn(1000, "s");
export const minutes = durationIn(MINUTE, "min");
export const hours = durationIn(HOUR, "h");

/** @param {import("../text/zone.js").Zone} zone @returns {Codec} */
export const instantIn = (zone) => ({
  show: (iso) => (windowEnd(iso) === null ? "" : zone.local(Date.parse(iso))),
  parse: (typed) => new Date(zone.instant(typed) ?? refuse(`The clocks skip this time in ${zone.id}.`)).toISOString(),
  input: { type: "datetime-local", max: "2099-12-31T23:59" },
});

/** @type {Codec} */
export const place = {
  show(value) {
    const town = parsePlace(placeName(value));
    return town && coordinates(town) === coordinates(value) ? placeName(value) : coordinates(value);
  },
  parse: (typed) =>
    parsePlace(typed) ?? refuse("Choose a town from the list, or type latitude and longitude, such as 52.09, 5.12."),
  input: { list: "towns", placeholder: "Town, or latitude, longitude" },
};

/** @type {Codec} */
export const amounts = {
  show: (value) =>
    Object.entries(value)
      .map(([name, amount]) => `${amount} ${name}`)
      .join(", "),
  parse(typed) {
    const advice = "Write amounts like 8 pallets, 1200.5 kg, with no separator for thousands.";
    const entries = listOf(typed).map((item) => {
      const [, amount, name] = /^(\d+(?:\.\d+)?)\s*([^\d\s.].*)$/.exec(item) ?? refuse(advice);
      return [name, Number(amount)];
    });
    return new Set(entries.map(([name]) => name)).size === entries.length
      ? Object.fromEntries(entries)
      : refuse("Name each unit once.");
  },
  input: { placeholder: "8 pallets, 1200 kg" },
};
