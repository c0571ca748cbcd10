// What a plan asks for, and why.

import { button, fill, h, head, wideTable } from "../dom.js";
import { figure } from "../format.js";
import { actionLists } from "./action-lists.js";

/** @import { List } from "./action-lists.js" */

/** A large day rebooks thousands of itineraries, so a list begins with this many. */
const FIRST_ROWS = 100;

/** @returns {View} */
export function actionsView() {
  const label = "Find an id, place or reason";
  const search = h("input", { type: "search", id: "action-search", placeholder: label, "aria-label": label, oninput: draw });
  const body = h("div", { class: "actions" });
  const opened = new Set();
  /** @type {List[]} */
  let lists = [];

  /** @param {List} list */
  function section({ title, headings, rows }) {
    const wanted = search.value.trim().toLowerCase();
    const found = rows.filter((row) => row.some((cell) => textOf(cell).toLowerCase().includes(wanted)));
    const shown = opened.has(title) ? found : found.slice(0, FIRST_ROWS);
    const showAll = () => {
      opened.add(title);
      draw();
      document.getElementById(`list-${title}`)?.focus({ preventScroll: true });
    };
    return h(
      "section",
      { hidden: !found.length },
      h("h3", { id: `list-${title}`, tabindex: -1 }, title, h("span", { class: "muted" }, ` ${figure(found.length)}`)),
      wideTable(title, head(headings), h("tbody", {}, shown.map(line))),
      shown.length < found.length && button(`Show all ${figure(found.length)}`, showAll, { class: "quiet" }),
    );
  }

  function draw() {
    const sections = lists.map(section);
    const nothing = lists.length ? "Nothing matches." : "This plan changes nothing.";
    fill(body, sections, sections.every(({ hidden }) => hidden) && h("p", { class: "empty" }, nothing));
  }

  return {
    element: h("div", {}, h("div", { class: "line tools" }, search), body),
    show({ scenario, plan }) {
      lists = actionLists(scenario, plan);
      draw();
    },
  };
}

/** @param {List["rows"][0][0]} cell */
const textOf = (cell) => (Array.isArray(cell) ? cell.map(({ text }) => text).join(" ") : (cell ?? ""));

/** @param {List["rows"][0]} row */
function line([name, ...cells]) {
  const content = cells.map((cell) =>
    Array.isArray(cell) ? cell.map(({ kind, text }) => h("span", { class: `step ${kind}` }, text)) : cell,
  );
  return h("tr", {}, h("th", { scope: "row" }, textOf(name)), ...content.map((cell) => h("td", {}, cell)));
}
