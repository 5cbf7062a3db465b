import { el, fill } from "./dom.js";
import { reasonWords } from "./words.js";

/** How far back the timeline reaches. */
export const WINDOW_MS = 60_000;

/** @param {number} rate */
export function formatRate(rate) {
  return rate.toLocaleString(undefined, { maximumFractionDigits: rate < 100 ? 1 : 0 });
}

/**
 * Draws a column for each interval, stacked by reason and as wide as the interval was long.
 * @param {HTMLElement} chart
 * @param {HTMLElement} scale
 * @param {{from: number, to: number, rates: Map<string, number>, rate: number}[]} columns
 * @param {number} now
 */
export function drawTimeline(chart, scale, columns, now) {
  const top = roundUp(Math.max(1, ...columns.map((column) => column.rate)));
  fill(scale, [top, top / 2, 0].map((rate) => el("span", "", `${formatRate(rate)}/s`)));
  fill(chart, columns.map(({ from, to, rates }) => {
    const column = el("div", "column", ...[...rates].sort(([a], [b]) => a.localeCompare(b)).map(([reason, rate]) => {
      const part = el("div");
      part.dataset.value = reason;
      part.title = `${reasonWords(reason)}: ${formatRate(rate)} a second`;
      part.style.height = percent(rate / top);
      return part;
    }));
    column.style.right = percent((now - to) / WINDOW_MS);
    column.style.width = percent((to - Math.max(from, now - WINDOW_MS)) / WINDOW_MS);
    return column;
  }));
}

/** A ranked list of bars. It changes them in place, so that focus and clicks survive an update. */
export class Bars {
  #list;
  #words;
  #onChoose;
  /** @type {Map<string, {item: HTMLElement, button: HTMLElement, count: HTMLElement, bar: HTMLElement}>} */
  #bars = new Map();

  /**
   * @param {HTMLElement} list
   * @param {(value: string) => string} words
   * @param {(value: string) => void} onChoose
   */
  constructor(list, words, onChoose) {
    this.#list = list;
    this.#words = words;
    this.#onChoose = onChoose;
  }

  /**
   * @param {Map<string, number>} counts
   * @param {string | undefined} chosen
   */
  show(counts, chosen) {
    const focused = document.activeElement;
    for (const [value, { item }] of this.#bars) {
      if (!counts.has(value)) item.remove();
    }
    const ranked = [...counts].sort(([a, m], [b, n]) => n - m || a.localeCompare(b));
    const most = ranked[0]?.[1] || 1;
    ranked.forEach(([value, n], rank) => {
      const { item, button, count, bar } = this.#bars.get(value) ?? this.#add(value);
      button.ariaPressed = String(value === chosen);
      count.textContent = n.toLocaleString();
      bar.style.width = percent(n / most);
      if (this.#list.children[rank] !== item) this.#list.insertBefore(item, this.#list.children[rank] ?? null);
    });
    if (focused instanceof HTMLElement && focused !== document.activeElement) focused.focus({ preventScroll: true });
  }

  /** @param {string} value */
  #add(value) {
    const [count, bar, words] = [el("b"), el("span", "bar"), this.#words(value)];
    const button = el("button", "", el("span", "", words, words !== value && el("small", "", value)), count, bar);
    button.dataset.value = value;
    button.addEventListener("click", () => this.#onChoose(value));
    const parts = { item: el("li", "", button), button, count, bar };
    this.#bars.set(value, parts);
    return parts;
  }
}

/**
 * Returns the next round number whose half is round too.
 * @param {number} n
 */
function roundUp(n) {
  const power = 10 ** Math.floor(Math.log10(n));
  return power * ([1, 2, 3, 4, 6, 8].find((step) => step * power >= n) ?? 10);
}

/** @param {number} share */
function percent(share) {
  return `${share * 100}%`;
}
