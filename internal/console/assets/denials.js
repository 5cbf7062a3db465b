import * as api from "./api.js";
import { Bars, drawTimeline, formatRate, WINDOW_MS } from "./charts.js";
import { byId, showErrors } from "./dom.js";
import { activityWords, reasonWords } from "./words.js";

/** @import {Denial} from "./api.js" */

const POLL_MS = 2000;

/**
 * The labels that the denials are broken down by, each with its words for a value.
 * @type {[string, (value: string) => string][]}
 */
const DIMENSIONS = [["component", (name) => name], ["activity", activityWords], ["reason", reasonWords]];

/** The live view of privacy_denied_total. It keeps its own history, as the server has only totals. */
export class DenialsView {
  /** @type {{time: number, denials: Denial[]} | undefined} */
  #latest;
  /**
   * What was denied between one reading and the next.
   * @type {{from: number, to: number, denials: Denial[]}[]}
   */
  #intervals = [];
  /** @type {Map<string, string>} */
  #filters = new Map();
  #lists = DIMENSIONS.map(([label, words]) => ({
    label,
    bars: new Bars(byId(`by-${label}`), words, (value) => this.#toggle(label, value)),
  }));
  #watched = false;
  #paused = false;
  #polling = false;

  constructor() {
    byId("pause").addEventListener("click", () => {
      this.#paused = !this.#paused;
      byId("pause").textContent = this.#paused ? "Resume" : "Pause";
      void this.#poll();
    });
    byId("clear-filters").addEventListener("click", () => {
      this.#filters.clear();
      byId("pause").focus();
      this.#draw();
    });
  }

  /** @param {boolean} watched whether the view is on screen: only then is the server asked */
  watch(watched) {
    this.#watched = watched;
    void this.#poll();
  }

  async #poll() {
    if (this.#polling) return;
    this.#polling = true;
    while (this.#watched && !this.#paused) {
      try {
        this.#record(await api.denials(), Date.now());
        showErrors(byId("denials-failure"), []);
        this.#draw();
      } catch (error) {
        showErrors(byId("denials-failure"), [`${api.messageOf(error)} The figures are out of date.`]);
      }
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
    this.#polling = false;
  }

  /**
   * @param {Denial[]} denials
   * @param {number} time
   */
  #record(denials, time) {
    if (this.#latest && time > this.#latest.time) {
      const [before, now] = [countsOf(this.#latest.denials), countsOf(denials)];
      const restarted = [...before].some(([series, count]) => (now.get(series) ?? 0) < count);
      if (restarted) before.clear();
      const fresh = denials.map(({ labels, count }) => ({ labels, count: count - (before.get(JSON.stringify(labels)) ?? 0) }));
      this.#intervals.push({ from: this.#latest.time, to: time, denials: fresh.filter((d) => d.count > 0) });
    }
    this.#intervals = this.#intervals.filter((interval) => interval.to > time - WINDOW_MS);
    this.#latest = { time, denials };
  }

  /**
   * @param {string} label
   * @param {string} value
   */
  #toggle(label, value) {
    if (this.#filters.get(label) === value) this.#filters.delete(label);
    else this.#filters.set(label, value);
    this.#draw();
  }

  #draw() {
    if (!this.#latest) return;
    const { time, denials } = this.#latest;
    for (const { label, bars } of this.#lists) {
      // A list ignores its own filter, so that another of its bars can be chosen.
      bars.show(sumBy(label, this.#filter(denials, label)), this.#filters.get(label));
    }
    const columns = this.#intervals.map(({ from, to, denials: fresh }) => {
      const rates = this.#filter(fresh).map(({ labels, count }) => ({ labels, count: (count * 1000) / (to - from) }));
      return { from, to, rates: sumBy("reason", rates), rate: sum(rates) };
    });
    drawTimeline(byId("chart"), byId("scale"), columns, time);

    const last = columns.at(-1);
    byId("rate").textContent = last ? formatRate(last.rate) : "–";
    byId("total").textContent = sum(this.#filter(denials)).toLocaleString();
    byId("clear-filters").hidden = this.#filters.size === 0;
    byId("clear-filters").textContent = `Clear filter: ${[...this.#filters.values()].join(", ")}`;
    byId("denials-hint").textContent = denials.length === 0
      ? "Nothing has been denied since the server started. Requests that you explain here are not counted."
      : "Each denied activity of each component counts once. The lists hold totals since the server started: choose a bar to filter by it.";
  }

  /**
   * @param {Denial[]} denials
   * @param {string} [except] a label whose filter is left out
   */
  #filter(denials, except) {
    const filters = [...this.#filters].filter(([label]) => label !== except);
    return denials.filter(({ labels }) => filters.every(([label, value]) => labels[label] === value));
  }
}

/** @param {Denial[]} denials */
function countsOf(denials) {
  return new Map(denials.map(({ labels, count }) => [JSON.stringify(labels), count]));
}

/** @param {Denial[]} denials */
function sum(denials) {
  return denials.reduce((total, { count }) => total + count, 0);
}

/**
 * @param {string} label
 * @param {Denial[]} denials
 */
function sumBy(label, denials) {
  /** @type {Map<string, number>} */
  const sums = new Map();
  for (const { labels, count } of denials) {
    const value = labels[label] ?? "";
    sums.set(value, (sums.get(value) ?? 0) + count);
  }
  return sums;
}
