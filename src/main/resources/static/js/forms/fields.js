// Inputs that are bound to a path of the draft.
import { h } from "preact";
import { useContext, useId, useState } from "preact/hooks";
import { words } from "../text/format.js";
import { action, iconAction } from "../ui/controls.js";
import { classes, div, fieldset, input, label, legend, option, p, select, span } from "../ui/html.js";
import { asError } from "../ui/states.js";
import { DraftContext } from "./draft.js";

/** @import { ComponentChildren, JSX } from "preact" */
/** @import { Codec } from "./codecs.js" */
/** @typedef {{ hint?: string, wide?: boolean, input?: JSX.IntrinsicElements["input"] }} FieldOptions */

const WEEK = ["MONDAY", "TUESDAY", "WEDNESDAY", "THURSDAY", "FRIDAY", "SATURDAY", "SUNDAY"];
export const REQUIRED = { input: { required: true } };

/** What the service said about a path or a part of it. @param {string} path */
function useFault(path) {
  const fault = useContext(DraftContext).errors.find(
    ({ field }) => field === path || field.startsWith(`${path}.`) || field.startsWith(`${path}[`),
  );
  return fault && `This ${fault.message}. ${fault.mend}`;
}

/** @param {string} title @param {string} path @param {Codec} codec @param {FieldOptions} [options] */
export const field = (title, path, codec, options) => h(Field, { key: path, title, path, codec, ...options });

/** Keeps what was typed as it is, and leaves the draft's value alone until then. @param {{ title: string, path: string, codec: Codec } & FieldOptions} props */
function Field({ title, path, codec, hint, wide, input: attributes }) {
  const draft = useContext(DraftContext);
  const [typed, setTyped] = useState(() => (draft.get(path) == null ? "" : codec.show(draft.get(path))));
  const id = useId();
  const fault = useFault(path);

  /** @param {{ currentTarget: HTMLInputElement }} event */
  function onInput({ currentTarget: element }) {
    setTyped(element.value);
    try {
      draft.set(path, element.value.trim() ? codec.parse(element.value.trim()) : undefined);
      element.setCustomValidity("");
    } catch (thrown) {
      element.setCustomValidity(asError(thrown).message);
    }
  }

  const note = fault ?? hint;
  const common = {
    id,
    defaultValue: typed,
    autocomplete: "off",
    "aria-invalid": Boolean(fault),
    "aria-describedby": note && `${id}-note`,
    onInput,
  };
  return div(
    classes("field", wide && "wide"),
    label({ for: id }, title, codec.unit && span("muted", ` (${codec.unit})`)),
    input(/** @type {any} */ ({ ...common, ...codec.input, ...attributes })),
    note && p({ id: `${id}-note`, class: fault ? "small bad" : "small muted" }, note),
  );
}

/** @param {string} title @param {string} path @param {[string, string][]} choices the value "" removes the member */
export const choice = (title, path, choices) => h(Choice, { key: path, title, path, choices });

/** @param {{ title: string, path: string, choices: [string, string][] }} props */
function Choice({ title, path, choices }) {
  const draft = useContext(DraftContext);
  return h(Picker, {
    title,
    choices,
    value: draft.get(path) ?? "",
    pick: (value) => draft.set(path, value || undefined),
    fault: useFault(path),
  });
}

/** @param {{ title: string, choices: [string, string][], value: string, pick: (value: string) => void, fault?: string }} props */
function Picker({ title, choices, value, pick, fault }) {
  const id = useId();
  return div(
    "field",
    label({ for: id }, title),
    select(
      { id, value, "aria-invalid": Boolean(fault), onChange: (event) => pick(event.currentTarget.value) },
      choices.map(([choice, text]) => option({ value: choice }, text)),
    ),
    fault && p("small bad", fault),
  );
}

/** @param {string} title @param {string} path */
export const checkbox = (title, path) => h(Checkbox, { key: path, title, path });

/** @param {{ title: string, path: string }} props */
function Checkbox({ title, path }) {
  const draft = useContext(DraftContext);
  const box = input({
    type: "checkbox",
    checked: Boolean(draft.get(path)),
    onChange: (event) => draft.set(path, event.currentTarget.checked),
  });
  return label("row wide", box, title);
}

/** @param {string} title @param {string} path */
export const weekdays = (title, path) => h(Weekdays, { key: path, title, path });

/** @param {{ title: string, path: string }} props */
function Weekdays({ title, path }) {
  const draft = useContext(DraftContext);
  /** @type {string[]} */
  const days = draft.get(path) ?? [];
  /** @param {string} day */
  function toggle(day) {
    const chosen = WEEK.filter((other) => (other === day) !== days.includes(other));
    draft.set(path, chosen.length > 0 ? chosen : undefined);
  }
  const boxes = WEEK.map((day) =>
    label(
      "row",
      input({ type: "checkbox", checked: days.includes(day), onChange: () => toggle(day) }),
      words(day).slice(0, 3),
    ),
  );
  return fieldset("field full", legend(null, title), div("row wrap weekdays", boxes));
}

/** @param {string} title @param {ComponentChildren[]} fields */
export const group = (title, ...fields) => fieldset("group", legend(null, title), div("fields", ...fields));

/**
 * A list whose items can be added and removed.
 * @param {string} noun @param {string} path
 * @param {(path: string, index: number) => ComponentChildren} fields
 * @param {object} [fresh] a new item
 */
export const repeated = (noun, path, fields, fresh = {}) => h(Repeated, { key: path, noun, path, fields, fresh });

/** @param {{ noun: string, path: string, fields: (path: string, index: number) => ComponentChildren, fresh: object }} props */
function Repeated({ noun, path, fields, fresh }) {
  const draft = useContext(DraftContext);
  // A removal shifts the paths of later items, whose inputs must then start again from the draft.
  const [removals, setRemovals] = useState(0);
  /** @type {unknown[]} */
  const items = draft.get(path) ?? [];
  /** @param {number} index */
  function remove(index) {
    draft.set(path, items.length > 1 ? items.toSpliced(index, 1) : undefined);
    setRemovals(removals + 1);
  }
  return div(
    "stack full repeated",
    items.map((_, index) =>
      div(
        { class: "repeated-item", key: `${removals}-${index}` },
        div("fields", fields(`${path}[${index}]`, index)),
        iconAction("close", `Remove ${noun} ${index + 1}`, () => remove(index)),
      ),
    ),
    action(`Add a ${noun}`, () => draft.set(path, [...items, fresh]), { icon: "plus", look: "compact quiet" }),
  );
}

/**
 * One of several ways to say a thing. Each owns a path, which is cleared when another is picked.
 * @typedef {{ title: string, path?: string, value?: unknown, fields?: ComponentChildren }} Way
 * `value`, if given, is what the way stores by itself.
 */

/** @param {string} title @param {Way[]} ways the first is the default @param {boolean} [ownRow] */
export const oneOf = (title, ways, ownRow = true) => h(OneOf, { key: title, title, ways, ownRow });

/** @param {{ title: string, ways: Way[], ownRow: boolean }} props */
function OneOf({ title, ways, ownRow }) {
  const draft = useContext(DraftContext);
  const [chosen, setChosen] = useState(() => {
    const exact = ways.findIndex(({ path, value }) => path && value !== undefined && draft.get(path) === value);
    return exact >= 0
      ? exact
      : Math.max(
          0,
          ways.findIndex(({ path, value }) => path && value === undefined && draft.get(path) != null),
        );
  });
  /** @param {string} picked */
  function pick(picked) {
    const { path, value } = ways[Number(picked)];
    for (const way of ways) if (way.path) draft.set(way.path, undefined);
    if (path) draft.set(path, value);
    setChosen(Number(picked));
  }
  const choices = ways.map((way, index) => /** @type {[string, string]} */ ([String(index), way.title]));
  const content = [h(Picker, { title, choices, value: String(chosen), pick }), ways[chosen].fields];
  return ownRow ? div("fields full", content) : content;
}
