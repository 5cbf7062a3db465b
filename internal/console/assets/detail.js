import { diff } from "./diff.js";
import { el, fill } from "./dom.js";
import { colour } from "./editor.js";
import { ACCESS, activityWords, sentence } from "./words.js";

/** @import {Call, Cell, Component} from "./api.js" */
/** @import {Line} from "./diff.js" */
/** @import {Choice} from "./matrix.js" */

/** The panel that says why a cell is as it is, and what the component gets. */
export class Detail {
  #panel;
  // These two keep their state from one cell to the next.
  #showAll = el("input");
  #calls = el("details", "part calls");

  /** @param {HTMLElement} panel */
  constructor(panel) {
    this.#panel = panel;
    this.#showAll.type = "checkbox";
  }

  /** @param {Choice | undefined} choice */
  show(choice) {
    this.#panel.hidden = !choice;
    if (!choice) return;
    const { component, activity, cell, deployed } = choice;
    fill(this.#panel, [
      el("div", "card-head",
        el("h2", "", `${component.name} · ${activityWords(activity)}`),
        cell && cell.reason !== "allowed" && el("span", "tag", "Reason ", el("b", "", cell.reason)),
        cell && el("span", `verdict ${cell.access}`, ACCESS[cell.access])),
      cell ? grounds(cell, deployed) : el("p", "part", `The server does not ask this about ${component.name}.`),
      component.after !== undefined && this.#comparison(component),
      component.after === undefined && el("p", "part", `${component.name}: ${component.outcome}.`),
      component.sync_url && el("div", "part", el("h3", "", "Sync URL"), el("pre", "", component.sync_url)),
      component.calls && this.#showCalls(component.calls),
    ]);
  }

  /** @param {Component} component */
  #comparison({ name, before, after }) {
    const table = el("div", "diff");
    const draw = () => {
      const lines = diff(before, after, this.#showAll.checked);
      const changed = lines.some((line) => line.changed);
      table.classList.toggle("same", !changed);
      fill(table, [
        el("div", "titles", el("span", "", changed ? "Before" : "Nothing is removed or changed"), el("span", "", "After")),
        ...lines.map(diffRow),
      ]);
    };
    this.#showAll.onchange = draw;
    draw();
    return el("div", "part",
      el("div", "part-head", el("h3", "", `The request for ${name}, after all its decisions`), el("label", "", this.#showAll, "Show unchanged fields")),
      table);
  }

  /** @param {Call[]} calls */
  #showCalls(calls) {
    fill(this.#calls, [
      el("summary", "", calls.length === 1 ? "The exact HTTP call" : `The ${calls.length} exact HTTP calls`),
      ...calls.map(({ method, url, headers, body }) =>
        el("pre", "", [`${method} ${url}`, ...headers.map((h) => `${h.name}: ${h.value}`), "", body].join("\n"))),
    ]);
    return this.#calls;
  }
}

/**
 * @param {Cell} cell
 * @param {Cell | undefined} deployed
 */
function grounds({ why, rules, removed, vendor_id: vendor }, deployed) {
  /** @type {[string, Node | string | undefined][]} */
  const facts = [
    ["Rules tried", rules && el("ol", "", ...rules.map((r) =>
      el("li", "", el("code", "", r.rule), ` ${r.result === "abstain" ? "does not answer" : `says ${r.result}`}`, r.why && `: ${r.why}`)))],
    ["Withheld", removed && el("code", "", removed.join(", "))],
    ["Vendor id", vendor ? String(vendor) : undefined],
    ["As deployed", deployed && `${ACCESS[deployed.access]}: ${deployed.why}`],
  ];
  return el("div", "part",
    el("p", "why", /^\w+\.\w/.test(why) ? why : sentence(why)), // a leading key keeps its case
    el("dl", "facts", ...facts.flatMap(([name, value]) => (value ? [el("dt", "", name), el("dd", "", value)] : []))));
}

/** @param {Line} line */
function diffRow({ depth, before, after, changed }) {
  const row = changed
    ? el("div", "changed",
      before === undefined ? el("span") : el("del", "", before),
      after === undefined ? el("span") : el("ins", "", after))
    : el("div", "", el("span", "", ...colour(before ?? "")), el("span", "", ...colour(after ?? "")));
  row.style.setProperty("--depth", String(depth));
  return row;
}
