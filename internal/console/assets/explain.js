import * as api from "./api.js";
import { Detail } from "./detail.js";
import { byId, showErrors, typed } from "./dom.js";
import { Editor } from "./editor.js";
import { Matrix } from "./matrix.js";
import { showOverview } from "./overview.js";
import { sentence } from "./words.js";

/** @import {Answer, Example, Problem, Report} from "./api.js" */

const TYPING_PAUSE_MS = 150;

/** What the editor holds for an account that has no settings of its own. */
const BLANK_POLICY = `{
  "privacy": {
    "allowactivities": {}
  }
}
`;

/** The editors, and the report that follows them. */
export class ExplainView {
  #request = new Editor("request", () => this.#requestEdited());
  #headers = new Editor("headers", () => this.#requestEdited());
  #policy = new Editor("policy", () => this.#policyEdited());
  /** The editors by the file that a problem names. */
  #editors = new Map([["request", this.#request], ["headers", this.#headers], ["account.json", this.#policy]]);
  #picker = typed("examples", HTMLSelectElement);
  #detail = new Detail(byId("detail"));
  #matrix = new Matrix(typed("matrix", HTMLTableElement), (choice) => this.#detail.show(choice));

  /** @type {Example[]} */
  #examples = [];
  /** The user's own texts, kept while an example is shown. */
  #own = { request: "", headers: "" };
  /**
   * Where the policy is from. A deployed one follows the request's account, an
   * example's lasts while the request names its account, and edits stay until they are reset.
   * @type {"deployed" | "edited" | Example}
   */
  #origin = "deployed";
  #asking = new AbortController();
  #timer = 0;

  async start() {
    this.#picker.addEventListener("change", () => this.#pick());
    byId("policy-reset").addEventListener("click", () => {
      this.#origin = "deployed";
      byId("policy").focus();
      this.#askIn(0);
    });
    try {
      this.#examples = await api.examples();
    } catch (error) {
      this.#fail([api.messageOf(error)]);
      return;
    }
    this.#picker.append(...this.#examples.map((example, i) => new Option(example.title, String(i))));
    if (!this.#request.text) {
      this.#picker.value = "0";
      this.#pick();
    }
  }

  #pick() {
    const example = this.#picker.value ? this.#examples[Number(this.#picker.value)] : undefined;
    const { request, headers } = example ?? this.#own;
    this.#request.text = request;
    this.#headers.text = headers;
    typed("headers-box", HTMLDetailsElement).open = headers !== "";
    if (this.#origin !== "edited") {
      this.#origin = example?.policy ? example : "deployed";
      this.#policy.text = example?.policy || BLANK_POLICY;
    }
    const kept = example?.policy && this.#origin === "edited";
    byId("example-note").textContent = kept ? "Your edited policy is kept in place of this example's." : (example?.note ?? "");
    this.#matrix.forgetChoice();
    this.#askIn(0);
  }

  #requestEdited() {
    this.#own = { request: this.#request.text, headers: this.#headers.text };
    this.#picker.value = "";
    this.#askIn(TYPING_PAUSE_MS);
  }

  #policyEdited() {
    this.#origin = "edited";
    this.#askIn(TYPING_PAUSE_MS);
  }

  /**
   * Drops the question under way, whose answer could overwrite what was just typed, and asks anew.
   * @param {number} delay
   */
  #askIn(delay) {
    this.#asking.abort();
    this.#asking = new AbortController();
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => void this.#ask(this.#asking.signal), delay);
    byId("results").ariaBusy = "true";
    if (this.#origin !== "deployed") this.#showOrigin(this.#origin === "edited" ? "Edited, not deployed" : "Example, not deployed");
  }

  /** @param {AbortSignal} signal */
  async #ask(signal) {
    const policy = this.#origin === "deployed" ? null : this.#policy.text;
    const question = { request: this.#request.text, headers: this.#headers.text, policy };
    /** @type {Answer} */
    let answer = {};
    try {
      if (question.request.trim()) answer = await api.explain(question, signal);
    } catch (error) {
      answer = { errors: [{ message: api.messageOf(error) }] };
    }
    if (signal.aborted) return;
    if (answer.report && typeof this.#origin === "object" && answer.report.account.id !== this.#origin.account) {
      this.#origin = "deployed";
      byId("example-note").textContent = "";
      this.#askIn(0);
      return;
    }
    this.#show(answer);
    byId("results").ariaBusy = "false";
  }

  /** @param {Answer} answer */
  #show({ report, baseline, deployed, errors = [], warnings = [] }) {
    if (this.#origin === "deployed") this.#showDeployed(report, deployed);
    for (const [file, editor] of this.#editors) {
      editor.showProblems(errors.filter((p) => p.file === file), warnings.filter((p) => p.file === file));
    }
    if (errors.length > 0) {
      this.#fail([...new Set(errors.map((problem) => this.#describe(problem)))]);
      return;
    }
    showErrors(byId("failure"), []);
    byId("results").classList.remove("stale");
    byId("report").hidden = !report;
    showOverview(report);
    this.#matrix.show(report, baseline);
  }

  /**
   * @param {Report | undefined} report
   * @param {string | undefined} text
   */
  #showDeployed(report, text) {
    if (!report && byId("policy-reset").hidden) return; // a half-typed request keeps the account on show
    this.#policy.text = text ?? BLANK_POLICY;
    if (!report) this.#showOrigin("No account read");
    else if (report.account.source === "stored") this.#showOrigin(`Deployed: ${report.account.id ?? "unknown"}`);
    else this.#showOrigin("No such account: host defaults");
  }

  /** @param {string} words */
  #showOrigin(words) {
    const trial = this.#origin !== "deployed";
    byId("policy-origin").textContent = words;
    byId("policy-origin").classList.toggle("trial", trial);
    byId("policy-reset").hidden = !trial;
    byId("policy-reset").textContent = this.#origin === "edited" ? "Discard edits" : "Use deployed";
  }

  /** @param {Problem} problem */
  #describe({ file = "", line, key, message }) {
    const editor = this.#editors.get(file);
    if (!editor) return sentence([file, key, message].filter(Boolean).join(": "));
    if (editor === this.#headers) typed("headers-box", HTMLDetailsElement).open = true;
    return `There is an error in the ${editor === this.#policy ? "policy" : file}${line ? `, on line ${line}` : ""}.`;
  }

  /**
   * The last report stays, faded, so that the page does not jump at each half-typed word.
   * @param {string[]} messages
   */
  #fail(messages) {
    showErrors(byId("failure"), messages);
    byId("results").classList.add("stale");
    byId("summary").textContent = byId("report").hidden ? "" : "Out of date";
  }
}
