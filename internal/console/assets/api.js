// The server's side of these types is in explain.go, examples.go, denials.go and ../tools/explain/report.go.

/** @typedef {"allow" | "partial" | "deny"} Access */
/** @typedef {{file?: string, line?: number, key?: string, message: string}} Problem */
/** @typedef {{method: string, url: string, headers: {name: string, value: string}[], body: string}} Call */
/** @typedef {{title: string, note: string, request: string, headers: string, policy: string, account: string}} Example */
/** @typedef {{labels: Record<string, string>, count: number}} Denial */

/**
 * @typedef {object} Cell
 * @property {string} activity
 * @property {Access} access
 * @property {string} reason
 * @property {string} why
 * @property {string[]} [removed]
 * @property {{rule: string, result: string, why?: string}[]} [rules]
 * @property {number} [vendor_id]
 */

/**
 * @typedef {object} Component
 * @property {string} name
 * @property {string} type
 * @property {string} [alias_of]
 * @property {string} [hook]
 * @property {string} outcome
 * @property {Cell[]} cells
 * @property {unknown} [before]
 * @property {unknown} [after]
 * @property {Call[]} [calls]
 * @property {string} [sync_url]
 */

/**
 * @typedef {object} Signals
 * @property {boolean} gdpr_applies
 * @property {boolean} gdpr_enforced
 * @property {string} [tcf]
 * @property {boolean} [tcf_valid]
 * @property {string} [us_privacy]
 * @property {number[]} [gpp_sid]
 * @property {boolean} [coppa]
 * @property {boolean} [lmt]
 * @property {boolean} [gpc]
 * @property {string} channel
 * @property {string} [country]
 * @property {string} [region]
 */

/**
 * @typedef {object} Report
 * @property {"auction" | "amp" | "cookie_sync" | "setuid"} kind
 * @property {{id?: string, source: "stored" | "trial" | "defaults"}} account
 * @property {Signals} signals
 * @property {boolean} basic_enforcement
 * @property {string[]} activities
 * @property {Component[]} components
 * @property {{source: string, message: string}[]} warnings
 */

/**
 * @typedef {object} Answer
 * @property {Report} [report]
 * @property {Report} [baseline]
 * @property {string} [deployed]
 * @property {Problem[]} [errors]
 * @property {Problem[]} [warnings]
 */

const TIMEOUT_MS = 20_000;

/**
 * @param {{request: string, headers: string, policy: string | null}} question
 * @param {AbortSignal} signal
 */
export function explain(question, signal) {
  const init = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(question), signal };
  return /** @type {Promise<Answer>} */ (call("explain", init));
}

export function examples() {
  return /** @type {Promise<Example[]>} */ (call("examples"));
}

export function denials() {
  return /** @type {Promise<Denial[]>} */ (call("denials", { signal: AbortSignal.timeout(TIMEOUT_MS) }));
}

/**
 * Words what a call threw.
 * @param {unknown} error
 */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/**
 * @param {string} route
 * @param {RequestInit} [init]
 * @returns {Promise<unknown>}
 */
async function call(route, init) {
  // A relative URL would inherit a token from the address bar, and fetch refuses such URLs.
  const url = new URL(`console/api/${route}`, location.origin + location.pathname);
  const response = await fetch(url, init).catch((/** @type {unknown} */ cause) => {
    throw new Error("The server does not answer.", { cause });
  });
  if (!response.ok) throw new Error((await response.text()).trim() || `The server answered with status ${response.status}.`);
  return response.json();
}
