import { useLayoutEffect, useId, useRef } from "preact/hooks";
import { button, classes, dialog, div, h2, header, input, span } from "./html.js";
import { icon } from "./icons.js";

/** @import { ComponentChildren, JSX } from "preact" */
/** @import { IconName } from "./icons.js" */
/** @typedef {"good" | "warn" | "bad" | "info" | "proposed" | "plain"} Tone */
/** @typedef {{ icon?: IconName, look?: string } & JSX.IntrinsicElements["button"]} ButtonOptions */

/**
 * @param {ComponentChildren} text
 * @param {() => unknown} onClick
 * @param {ButtonOptions} [options] `look` holds the variants of the style sheet, such as "primary large"
 */
export function action(text, onClick, { icon: name, look, ...attributes } = {}) {
  return button({ type: "button", class: classes("button", look), onClick, ...attributes }, name && icon(name), text);
}

/**
 * A button that shows only its icon.
 * @param {IconName} name
 * @param {string} title
 * @param {() => unknown} onClick
 * @param {ButtonOptions} [options]
 */
export function iconAction(name, title, onClick, { look = "quiet", ...options } = {}) {
  return action(null, onClick, { icon: name, look: `square ${look}`, title, "aria-label": title, ...options });
}

/** @param {string} text @param {boolean} busy @param {string} [look] */
export const submit = (text, busy, look = "primary") =>
  button({ type: "submit", class: `button ${look}`, disabled: busy }, busy && spinner(), text);

/** @param {string} text @param {() => unknown} onClick */
export const link = (text, onClick) => button({ type: "button", class: "link", onClick }, text);

/** @param {Tone} tone @param {string} text @param {IconName} [name] */
export const badge = (tone, text, name) => span(`badge ${tone}`, name && icon(name), text);

/** @param {Tone} tone @param {ComponentChildren[]} content */
export function notice(tone, ...content) {
  const name = tone === "good" ? "check" : tone === "bad" || tone === "warn" ? "alert" : "info";
  return div(
    { class: `notice ${tone}`, role: tone === "bad" ? "alert" : undefined },
    icon(name),
    div("grow", ...content),
  );
}

export const spinner = () => span({ class: "spinner", "aria-hidden": true });

/**
 * @template {string | number} Value
 * @param {string} title
 * @param {[Value, string][]} choices
 * @param {Value | null} chosen
 * @param {(value: Value) => void} choose
 */
export function segments(title, choices, chosen, choose) {
  return div(
    { class: "segments", role: "group", "aria-label": title },
    choices.map(([value, text]) =>
      button({ type: "button", "aria-pressed": value === chosen, onClick: () => choose(value) }, text),
    ),
  );
}

/** @param {string} title @param {string} value @param {(text: string) => void} change */
export function searchBox(title, value, change) {
  return div(
    "search",
    icon("search"),
    input({
      type: "search",
      placeholder: title,
      "aria-label": title,
      value,
      onInput: (e) => change(e.currentTarget.value),
    }),
  );
}

/**
 * A modal dialog, open while it is rendered.
 * @param {{ title: string, wide?: boolean, close: () => void, children?: ComponentChildren }} props
 */
export function Dialog({ title, wide, close, children }) {
  const element = useRef(/** @type {HTMLDialogElement | null} */ (null));
  const id = useId();
  useLayoutEffect(() => {
    const opener = document.activeElement;
    element.current?.showModal();
    /** @type {HTMLElement | null | undefined} */ (
      element.current?.querySelector("input:not([readonly]), select")
    )?.focus();
    return () =>
      queueMicrotask(() => opener instanceof HTMLElement && !document.querySelector("dialog") && opener.focus());
  }, []);
  return dialog(
    { ref: element, class: classes(wide && "wide"), "aria-labelledby": id, onClose: close },
    header(null, h2({ id, class: "grow" }, title), iconAction("close", "Close", close)),
    children,
  );
}
