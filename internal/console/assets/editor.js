import { el, fill, typed } from "./dom.js";

/** @import {Problem} from "./api.js" */

/** Longer texts are not coloured, so that typing stays quick. */
const MAX_COLOURED = 30_000;
const TOKEN = /("(?:[^"\\]|\\.)*")(\s*:)?|-?\b\d[\d.eE+-]*|\b(?:true|false|null)\b/g;

/**
 * A textarea with line numbers, colours and problems by line. The textarea's own
 * text is transparent, and lies exactly over a painted copy.
 */
export class Editor {
  #input;
  #lines = el("div", "lines");
  #problems = el("ul", "problems");

  /**
   * @param {string} id of a textarea that is alone in an .editor
   * @param {() => void} onEdit called when the user changes the text
   */
  constructor(id, onEdit) {
    const input = (this.#input = typed(id, HTMLTextAreaElement));
    input.spellcheck = false; // a spelling service would be sent the user's ids
    input.autocapitalize = "off";
    input.autocomplete = "off";
    input.setAttribute("aria-describedby", (this.#problems.id = `${id}-problems`));
    this.#lines.ariaHidden = "true";
    input.parentElement?.after(this.#problems);
    const sheet = el("div", "sheet", this.#lines);
    input.replaceWith(sheet);
    sheet.append(input);
    input.addEventListener("input", () => {
      this.#paint();
      onEdit();
    });
    this.#paint();
  }

  get text() {
    return this.#input.value;
  }

  set text(text) {
    if (text === this.text) return;
    this.#input.value = text;
    this.#paint();
    this.#input.closest(".editor")?.scrollTo(0, 0);
  }

  /**
   * Marks the problems' lines, and lists them under the text.
   * @param {Problem[]} errors
   * @param {Problem[]} warnings
   */
  showProblems(errors, warnings) {
    for (const line of this.#lines.querySelectorAll(".error, .warning")) line.className = "";
    this.#input.ariaInvalid = String(errors.length > 0);
    fill(this.#problems, [...errors.map((p) => this.#mark(p, "error")), ...warnings.map((p) => this.#mark(p, "warning"))]);
  }

  /**
   * @param {Problem} problem
   * @param {"error" | "warning"} level
   */
  #mark({ line, key, message }, level) {
    const item = el("li", level, el("span", "", el("b", "unseen", `${level}: `), key && el("code", "", `${key}: `), message));
    if (line) {
      this.#lines.children[line - 1]?.classList.add(level);
      const link = el("button", "link", `Line ${line}`);
      link.addEventListener("click", () => this.#goTo(line));
      item.prepend(link);
    }
    return item;
  }

  /** @param {number} line counts from 1 */
  #goTo(line) {
    const start = this.text.split("\n", line - 1).reduce((length, text) => length + text.length + 1, 0);
    this.#input.focus({ preventScroll: true });
    this.#input.setSelectionRange(start, start);
    this.#lines.children[line - 1]?.scrollIntoView({ block: "nearest" });
  }

  #paint() {
    const coloured = this.text.length <= MAX_COLOURED;
    fill(this.#lines, this.text.split("\n").map((line) => el("div", "", ...(coloured ? colour(line) : [line]))));
  }
}

/**
 * Splits a line of JSON into coloured tokens and the text between them.
 * @param {string} line
 */
export function colour(line) {
  if (/^\s*(\/|https?:|[\w-]+:)/.test(line)) return [line]; // a URL or a header
  const parts = [];
  let end = 0;
  for (const match of line.matchAll(TOKEN)) {
    const [all, string, colon] = match;
    const token = string ?? all;
    parts.push(line.slice(end, match.index), el("span", colon ? "key" : string ? "string" : "literal", token));
    end = match.index + token.length;
  }
  return [...parts, line.slice(end)];
}
