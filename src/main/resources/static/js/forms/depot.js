import { h } from "preact";
import { state } from "../state/store.js";
import { div } from "../ui/html.js";
import { number, place, text } from "./codecs.js";
import { blank, Editor } from "./editor.js";
import { checkbox, field, REQUIRED } from "./fields.js";

/** @param {{ id?: string }} props without an id, a new depot */
export function DepotDialog({ id }) {
  const { depots } = state.api;
  return h(Editor, {
    title: id ? `Depot ${id}` : "New depot",
    load: id ? () => depots.read(id) : blank({}),
    save: depots.save,
    removal: id
      ? { verb: "Delete", text: "The depot will be deleted for good.", remove: () => depots.remove(id) }
      : undefined,
    fields: () =>
      div(
        "stack",
        field("Name", "id", text, { input: { required: true, readOnly: Boolean(id) } }),
        field("Place", "location", place, REQUIRED),
        field("Most routes that start here", "maxRoutes", number, { hint: "Leave it empty for no limit." }),
        checkbox("Any driver may spend the night here", "sleeping"),
      ),
  });
}
