// The dialog around every form: it loads, saves, and shows what the service refused.
import { h } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { ApiError, hasStatus } from "../api/http.js";
import { EVERYTHING, refresh } from "../state/refresh.js";
import { canPlan, closeDialog, state, update } from "../state/store.js";
import { towns } from "../text/towns.js";
import { action, Dialog, notice, submit } from "../ui/controls.js";
import { datalist, div, fieldset, footer, form, li, option, span, ul } from "../ui/html.js";
import { useLoaded, useTask, whenLoaded } from "../ui/states.js";
import { DraftContext, valueAt, withValue } from "./draft.js";

/** @import { ComponentChildren } from "preact" */
/** @import { Tagged } from "../api/api.js" */

/**
 * What a form offers to the parts that it is extended with.
 * @typedef {{ document: any, busy: boolean, run: (task: () => Promise<unknown>) => void }} Editing
 */

/**
 * @typedef {object} EditorProps
 * @property {string} title
 * @property {boolean} [wide]
 * @property {() => Promise<Tagged<any>>} load
 * @property {(document: any, tag: string | null) => Promise<unknown>} save
 * @property {string} [saveText]
 * @property {(editing: Editing) => ComponentChildren} fields
 * @property {{ verb: string, text: string, remove: () => Promise<unknown> }} [removal]
 */

/** @param {object} value */
export const blank = (value) => async () => ({ value, tag: null });

/** Closes the dialog after a change. @param {string} text */
export async function finish(text) {
  await refresh(...EVERYTHING);
  update({ dialog: null, toast: { text } });
}

/** @param {EditorProps} props */
export function Editor(props) {
  const loaded = useLoaded(props.load, []);
  return h(
    Dialog,
    { title: props.title, wide: props.wide, close: closeDialog },
    whenLoaded("the form", loaded, (stored) => h(Form, { ...props, stored, reload: loaded.retry })),
  );
}

/** @param {EditorProps & { stored: Tagged<any>, reload: () => void }} props */
function Form({ title, wide, stored, reload, save, saveText = "Save", fields, removal }) {
  const [document, setDocument] = useState(stored.value);
  const element = useRef(/** @type {HTMLFormElement | null} */ (null));
  const task = useTask();
  const { busy, error } = task;
  const errors = error instanceof ApiError ? error.errors : [];
  useEffect(() => {
    /** @type {HTMLElement | null | undefined} */ (
      element.current?.querySelector("input:not([readonly]), select")
    )?.focus();
  }, []);
  useEffect(() => element.current?.querySelector("[role=alert]")?.scrollIntoView({ block: "center" }), [error]);

  /** @type {import("./draft.js").Draft} */
  const draft = {
    get: (path) => valueAt(document, path),
    set: (path, value) => setDocument((/** @type {any} */ old) => withValue(old, path, value)),
    errors,
  };
  /** @type {Editing["run"]} */
  const run = (work) => void (element.current?.reportValidity() && task.run(work));

  function askToRemove() {
    if (!removal) return;
    const confirmed = () => removal.remove().then(() => finish("Done."));
    update({ dialog: { kind: "confirm", question: { title, text: removal.text, verb: removal.verb, confirmed } } });
  }

  return form(
    {
      ref: element,
      onSubmit(event) {
        event.preventDefault();
        run(() => save(document, stored.tag).then(() => finish("Saved.")));
      },
    },
    fieldset(
      { class: "content stack form-body", disabled: !canPlan() },
      error && refusal(error, stored.tag !== null, reload),
      h(DraftContext.Provider, { value: draft }, fields({ document, busy, run })),
    ),
    datalist(
      { id: "towns" },
      towns.map(({ name }) => option({ value: name })),
    ),
    canPlan() &&
      footer(
        null,
        removal && action(`${removal.verb}…`, askToRemove, { look: "danger" }),
        span("grow muted small clip", wide && `Times are in ${state.zone.id}`),
        action("Discard", closeDialog),
        submit(saveText, busy),
      ),
  );
}

/** @param {Error} error @param {boolean} existed @param {() => void} reload */
function refusal(error, existed, reload) {
  if (hasStatus(error, 412)) {
    if (!existed) return notice("bad", "That name is taken. Choose another.");
    return notice(
      "bad",
      div(
        "row",
        span("grow", "Someone changed this after you opened it, so nothing was saved."),
        action("Load their version", reload, { look: "compact" }),
      ),
    );
  }
  const errors = error instanceof ApiError ? error.errors : [];
  if (errors.length === 0) return notice("bad", error.message);
  return notice(
    "bad",
    ul(
      null,
      errors.map(({ field, message, mend }) => li(null, `${field || "The form"} ${message}. ${mend}`)),
    ),
  );
}
