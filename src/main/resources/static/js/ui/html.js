// Element builders. Children are always text or elements, never markup.
import { h } from "preact";

/** @import { ComponentChildren, JSX, VNode } from "preact" */

/**
 * @template {keyof JSX.IntrinsicElements} Name
 * @param {Name} name
 * @returns {(attributes: JSX.IntrinsicElements[Name] | string | null, ...children: ComponentChildren[]) => VNode<any>}
 *   a builder whose first argument is the attributes, or just the class
 */
function tag(name) {
  return (attributes, ...children) =>
    h(
      String(name),
      /** @type {any} */ (typeof attributes === "string" ? { class: attributes } : attributes),
      ...children,
    );
}

export const a = tag("a");
export const aside = tag("aside");
export const button = tag("button");
export const circle = tag("circle");
export const datalist = tag("datalist");
export const dd = tag("dd");
export const dialog = tag("dialog");
export const div = tag("div");
export const dl = tag("dl");
export const dt = tag("dt");
export const fieldset = tag("fieldset");
export const figure = tag("figure");
export const footer = tag("footer");
export const form = tag("form");
export const h1 = tag("h1");
export const h2 = tag("h2");
export const h3 = tag("h3");
export const header = tag("header");
export const img = tag("img");
export const input = tag("input");
export const kbd = tag("kbd");
export const label = tag("label");
export const legend = tag("legend");
export const li = tag("li");
export const main = tag("main");
export const nav = tag("nav");
export const ol = tag("ol");
export const option = tag("option");
export const p = tag("p");
export const path = tag("path");
export const section = tag("section");
export const select = tag("select");
export const span = tag("span");
export const strong = tag("strong");
export const svg = tag("svg");
export const svgText = tag("text");
export const table = tag("table");
export const tbody = tag("tbody");
export const td = tag("td");
export const th = tag("th");
export const thead = tag("thead");
export const time = tag("time");
export const tr = tag("tr");
export const ul = tag("ul");

/** @param {unknown[]} names class names, of which the falsy are left out */
export const classes = (...names) => names.filter(Boolean).join(" ");
