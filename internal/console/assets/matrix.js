import { byId, el, fill } from "./dom.js";
import { ACCESS, activityWords, reasonWords } from "./words.js";

/** @import {Cell, Component, Report} from "./api.js" */

/**
 * One place in the matrix.
 * @typedef {object} Choice
 * @property {Component} component
 * @property {string} activity
 * @property {Cell} [cell] absent if the server never asks this of the component
 * @property {Cell} [deployed] the deployed account's decision, if it differs
 */

/** @typedef {Choice & {key: string, row: number, column: number, element: HTMLElement}} Place */

/** The table of components by activities. It is one tab stop, and the choice follows the arrow keys. */
export class Matrix {
  #table;
  #onChoose;
  /** @type {Place[][]} */
  #rows = [];
  /** @type {Place | undefined} */
  #chosen;
  /** The key of the place that the user chose. It outlives reports. */
  #wanted = "";

  /**
   * @param {HTMLTableElement} table
   * @param {(choice: Choice | undefined) => void} onChoose
   */
  constructor(table, onChoose) {
    this.#table = table;
    this.#onChoose = onChoose;
    table.addEventListener("keydown", (event) => this.#move(event));
  }

  forgetChoice() {
    this.#wanted = "";
  }

  /**
   * @param {Report | undefined} report
   * @param {Report | undefined} baseline the report under the deployed account
   */
  show(report, baseline) {
    const { activities = [], components = [] } = report ?? {};
    const hadFocus = this.#table.contains(document.activeElement);
    const deployed = new Map(baseline?.components.map((component) => [keyOf(component), component]));
    this.#rows = components.map((component, row) =>
      activities.map((activity, column) => this.#place(component, activity, deployed.get(keyOf(component)), row, column)));

    const head = el("tr", "", heading("col", "Component"), ...activities.map((a) => heading("col", activityWords(a), a)));
    const body = el("tbody");
    fill(body, components.map((component, row) => el("tr", "", rowHeading(component), ...(this.#rows[row] ?? []).map((p) => p.element))));
    fill(this.#table, [el("thead", "", head), body]);

    const places = this.#rows.flat();
    byId("differs-key").hidden = !places.some((p) => p.deployed);
    this.#choose(places.find((p) => p.key === this.#wanted) ?? mostTelling(places));
    if (hadFocus) this.#chosen?.element.focus();
  }

  /**
   * @param {Component} component
   * @param {string} activity
   * @param {Component | undefined} baseline
   * @param {number} row
   * @param {number} column
   * @returns {Place}
   */
  #place(component, activity, baseline, row, column) {
    const cell = component.cells.find((c) => c.activity === activity);
    const was = baseline?.cells.find((c) => c.activity === activity);
    const deployed = cell && was?.access !== cell.access ? was : undefined;
    const element = el("td", "", cellFace(cell, deployed));
    element.tabIndex = -1;
    element.ariaSelected = "false";
    Object.assign(element.dataset, { component: component.name, activity, access: cell?.access ?? "none" });
    const place = { component, activity, cell, deployed, key: `${keyOf(component)} ${activity}`, row, column, element };
    element.addEventListener("focus", () => {
      this.#wanted = place.key;
      if (place !== this.#chosen) this.#choose(place);
    });
    return place;
  }

  /** @param {Place | undefined} place */
  #choose(place) {
    for (const p of [this.#chosen, place]) {
      if (p) Object.assign(p.element, { tabIndex: p === place ? 0 : -1, ariaSelected: String(p === place) });
    }
    this.#chosen = place;
    this.#onChoose(place);
  }

  /** @param {KeyboardEvent} event */
  #move(event) {
    if (!this.#chosen || event.altKey || event.metaKey) return;
    const { row, column } = this.#chosen;
    const target = new Map([
      ["ArrowLeft", this.#rows[row]?.[column - 1]],
      ["ArrowRight", this.#rows[row]?.[column + 1]],
      ["ArrowUp", this.#rows[row - 1]?.[column]],
      ["ArrowDown", this.#rows[row + 1]?.[column]],
      ["Home", this.#rows.at(event.ctrlKey ? 0 : row)?.at(0)],
      ["End", this.#rows.at(event.ctrlKey ? -1 : row)?.at(-1)],
    ]);
    if (!target.has(event.key)) return;
    event.preventDefault();
    target.get(event.key)?.element.focus();
  }
}

/** @param {Component} component */
function keyOf({ type, name, hook }) {
  return JSON.stringify([type, name, hook]);
}

/**
 * Picks what to show before the user has chosen.
 * @param {Place[]} places
 */
function mostTelling(places) {
  const denied = places.filter((p) => p.cell && p.cell.access !== "allow");
  return denied.find((p) => p.cell?.rules?.some((r) => r.result === "deny")) ?? denied[0] ?? places[0];
}

/**
 * @param {"col" | "row"} scope
 * @param {string} title
 * @param {string} [note]
 */
function heading(scope, title, note) {
  const th = el("th", "", el("span", "", title), note && el("small", "", note));
  th.scope = scope;
  return th;
}

/** @param {Component} component */
function rowHeading({ name, type, alias_of: aliasOf, hook, outcome }) {
  const notes = [type !== "bidder" && type, aliasOf && `alias of ${aliasOf}`, hook, outcome];
  return heading("row", name, notes.filter(Boolean).join(" · "));
}

/**
 * @param {Cell | undefined} cell
 * @param {Cell | undefined} deployed
 */
function cellFace(cell, deployed) {
  if (!cell) return el("span", "verdict none", el("span", "unseen", "Not asked"));
  const allowed = cell.access === "allow";
  return el("span", `verdict ${cell.access}${deployed ? " differs" : ""}`,
    !allowed && el("span", "unseen", `${ACCESS[cell.access]}: `),
    el("span", "words", allowed ? ACCESS.allow : reasonWords(cell.reason)),
    deployed && el("span", "unseen", `. Deployed: ${ACCESS[deployed.access]}`));
}
