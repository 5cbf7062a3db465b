import { byId, el, fill } from "./dom.js";

/** @import {Report} from "./api.js" */

const KINDS = { auction: "Auction", amp: "AMP", cookie_sync: "Cookie sync", setuid: "Set user id" };

/**
 * Shows what surrounds the matrix: the count of denials, the signals and the warnings.
 * @param {Report | undefined} report
 */
export function showOverview(report) {
  if (!report) {
    byId("summary").textContent = "Paste a request, or pick an example.";
    return;
  }
  const cells = report.components.flatMap((component) => component.cells);
  const denied = cells.filter((cell) => cell.access === "deny").length;
  const partial = cells.filter((cell) => cell.access === "partial").length;
  byId("summary").textContent = `${denied} of ${cells.length} denied${partial ? `, ${partial} partial` : ""}`;

  fill(byId("signals"), signalsOf(report).map(([name, value]) => value && el("li", "tag", `${name} `, el("b", "", value))));

  const notices = report.warnings.map(({ source, message }) => `${source}: ${message}`);
  if (report.basic_enforcement) {
    notices.unshift("The consent string's vendor list is not at hand, so the string was judged by basic enforcement.");
  }
  fill(byId("notices"), notices.map((text) => el("li", "notice warning", text)));
}

/**
 * @param {Report} report
 * @returns {[string, string | false | undefined][]}
 */
function signalsOf({ kind, account, signals: s }) {
  return [
    ["Route", KINDS[kind]],
    ["Account", account.id],
    ["Place", [s.country, s.region].filter(Boolean).join(".")],
    ["GDPR", s.gdpr_enforced ? "enforced" : s.gdpr_applies ? "switched off" : "out of scope"],
    ["TCF string", s.gdpr_enforced && (s.tcf_valid ? "valid" : s.tcf ? "invalid" : "missing")],
    ["US privacy", s.us_privacy],
    ["GPP sections", s.gpp_sid?.join(", ")],
    ["GPC", s.gpc && "on"],
    ["COPPA", s.coppa && "applies"],
    ["Limit ad tracking", s.lmt && "on"],
  ];
}
