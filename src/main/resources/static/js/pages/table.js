import { h } from "preact";
import { useState } from "preact/hooks";
import { whole } from "../text/format.js";
import { action } from "../ui/controls.js";
import { div, h1, span, table, tbody, td, th, thead, tr } from "../ui/html.js";

/** @import { ComponentChildren } from "preact" */

/**
 * @template T
 * @typedef {[title: string, cell: (row: T) => ComponentChildren, look?: string]} Column
 */

const ROWS_AT_ONCE = 100;

/** @param {string} title @param {ComponentChildren} tools @param {ComponentChildren[]} content */
export const page = (title, tools, ...content) =>
  div("page stack", div("row wrap", h1(null, title), span("grow"), tools), ...content);

/** @template T @param {string} title @param {Column<T>[]} columns @param {T[]} rows */
export const dataTable = (title, columns, rows) => h(DataTable, { title, columns, rows });

/** @param {{ title: string, columns: Column<any>[], rows: unknown[] }} props */
function DataTable({ title, columns, rows }) {
  const [limit, setLimit] = useState(ROWS_AT_ONCE);
  return div(
    { class: "card data-table", role: "group", "aria-label": title, tabIndex: 0 },
    table(
      null,
      thead(
        null,
        tr(
          null,
          columns.map(([name, , look]) => th({ scope: "col", class: look }, name)),
        ),
      ),
      tbody(
        null,
        rows.slice(0, limit).map((row) =>
          tr(
            null,
            columns.map(([, cell, look]) => td(look ?? null, cell(row))),
          ),
        ),
      ),
    ),
    rows.length > limit &&
      div(
        "table-more",
        action(`Show more (${whole(rows.length - limit)} left)`, () => setLimit(limit + ROWS_AT_ONCE)),
      ),
  );
}
