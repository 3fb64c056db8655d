import { HOUR, MINUTE } from "./zone.js";

const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const EXACT = new Intl.NumberFormat("en", { maximumFractionDigits: 3 });
const CENTS = new Intl.NumberFormat("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

/** Orders ids as people do: truck-2 before truck-10. */
export const byName = new Intl.Collator("en", { numeric: true }).compare;

/** @param {number} value */
export const whole = (value) => WHOLE.format(value);

/** A fleet has no currency, so money is a bare number. @param {number} value */
export const money = (value) => (Math.abs(value) < 100 ? CENTS : WHOLE).format(value);

/** @param {number} change @param {(value: number) => string} [format] */
export function signed(change, format = whole) {
  const size = format(Math.abs(change));
  if (size === format(0)) return "±0";
  return (change > 0 ? "+" : "−") + size;
}

/** @param {number} share */
export const percent = (share) => `${(100 * share).toFixed(share > 0 && share < 0.001 ? 2 : 1)}%`;

/** @param {number} amount @param {string} noun */
export const count = (amount, noun) => `${whole(amount)} ${noun}${amount === 1 ? "" : "s"}`;

/** Turns a name of the API such as onBoard into "On board". @param {string} name */
export function words(name) {
  const text = name.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase();
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** @param {string | null | undefined} iso an ISO 8601 duration */
export function millis(iso) {
  const [, days = 0, hours = 0, minutes = 0, seconds = 0] =
    /^P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/.exec(iso ?? "") ?? [];
  return Math.round((Number(days) * 24 + Number(hours)) * HOUR + Number(minutes) * MINUTE + Number(seconds) * 1000);
}

/** @param {number} milliseconds */
export function duration(milliseconds) {
  const seconds = Math.round(milliseconds / 1000);
  if (seconds < 60) return `${seconds} s`;
  const minutes = Math.round(seconds / 60);
  if (minutes < 60) return `${minutes} min`;
  return `${Math.floor(minutes / 60)} h${minutes % 60 ? ` ${minutes % 60} min` : ""}`;
}

/**
 * "8 pallets", or "8 of 26 pallets" against a capacity.
 * @param {Record<string, number> | undefined} load
 * @param {Record<string, number>} [capacity]
 */
export function loadText(load = {}, capacity) {
  return Object.keys(capacity ?? load)
    .map((name) => `${EXACT.format(load[name] ?? 0)}${capacity ? ` of ${EXACT.format(capacity[name])}` : ""} ${name}`)
    .join(", ");
}

/** Whether any of the texts holds the query, in any case. @param {string} query @param {(string | undefined)[]} texts */
export function matches(query, ...texts) {
  const wanted = query.trim().toLowerCase();
  return !wanted || texts.some((text) => text?.toLowerCase().includes(wanted));
}
