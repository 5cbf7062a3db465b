// Plain words for the server's names. A name that is not here is shown as it is.

export const ACCESS = { allow: "Allowed", partial: "Partial", deny: "Denied" };

const ACTIVITIES = new Map([
  ["syncUser", "Sync user"],
  ["fetchBids", "Fetch bids"],
  ["enrichUfpd", "Enrich data"],
  ["reportAnalytics", "Analytics"],
  ["transmitUfpd", "User data"],
  ["transmitEids", "Extended ids"],
  ["transmitPreciseGeo", "Precise geo"],
  ["transmitTid", "Transaction id"],
]);

const REASONS = new Map([
  ["activity_rule", "Rule"],
  ["activity_default", "Default"],
  ["tcf", "GDPR"],
  ["tcf_device_access", "Device ids"],
  ["us_section", "US section"],
  ["ccpa", "CCPA"],
  ["coppa", "COPPA"],
  ["lmt", "LMT"],
  ["createtids", "Tids off"],
]);

/** @param {string} name */
export function activityWords(name) {
  return ACTIVITIES.get(name) ?? name;
}

/** @param {string} name */
export function reasonWords(name) {
  return REASONS.get(name) ?? name;
}

/** @param {string} text */
export function sentence(text) {
  return text.charAt(0).toUpperCase() + text.slice(1) + (text.endsWith(".") ? "" : ".");
}
