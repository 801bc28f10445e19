import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/report/wording.ts
var FAIL_LEVELS = ["error", "warning", "never"];
var MAX_LISTED_NAMES = 3;
function formatNumber(count) {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
function formatCount(count, noun) {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}
function formatTruncatedList(names) {
  return names.slice(0, MAX_LISTED_NAMES).join(", ") + (names.length > MAX_LISTED_NAMES ? ` and ${formatNumber(names.length - MAX_LISTED_NAMES)} more` : "");
}
function formatPercentage(part, total) {
  return `${total === 0 ? 100 : Math.floor(part * 1e3 / total) / 10}%`;
}
function describeIncompletePages({
  unreadPages: { length: unreadCount },
  internalErrors: { length: failedCount }
}) {
  return [
    ...unreadCount > 0 ? [`${formatCount(unreadCount, "page")} ${unreadCount === 1 ? "was" : "were"} not read in full`] : [],
    ...failedCount > 0 ? [`${formatCount(failedCount, "page")} could not be checked`] : []
  ];
}
function describeNewlyUnverified(changes) {
  const count = changes?.unverified.length;
  return count ? `This change leaves ${formatCount(count, "expression")} unverified.` : void 0;
}
function formatVerifiedPercentage(result) {
  return describeIncompletePages(result).length > 0 ? void 0 : formatPercentage(result.summary.verified, result.summary.expressions);
}
function countBySeverity(findings, severity) {
  return findings.filter((finding) => finding.severity === severity).length;
}
function isFailing(findings, failOn) {
  return failOn !== "never" && findings.some(({ severity }) => severity === "error" || severity === failOn);
}
function sanitizeText(text) {
  return text.replace(/[\t\r\n\u2028\u2029]/g, " ").replace(/[\p{Cc}\p{Bidi_Control}]/gu, "\uFFFD").replace(/##(?=(vso|teamcity)?\[)/gi, "#\uFF03").replace(/^(\s*):(?=:)/, "$1\uFF1A");
}
function toSingleLine(text) {
  return sanitizeText(text.replace(/\s+/g, " "));
}
function describeInternalErrors(errors) {
  return [...Map.groupBy(errors, ({ message }) => message.split("\n", 1)[0]).values()].map(([first, ...others]) => {
    const morePagesText = others.length === 0 ? "" : ` and ${formatCount(others.length, "more page")}`;
    return `Internal error on ${first?.file}${morePagesText}: ${first?.message}`;
  });
}
var PHASE_LABELS = {
  indexing: "Reading the application",
  checking: "Checking pages",
  reporting: "Collecting the findings",
  comparing: "Comparing with the base commit"
};

export {
  FAIL_LEVELS,
  formatNumber,
  formatCount,
  formatTruncatedList,
  describeIncompletePages,
  describeNewlyUnverified,
  formatVerifiedPercentage,
  countBySeverity,
  isFailing,
  sanitizeText,
  toSingleLine,
  describeInternalErrors,
  PHASE_LABELS
};
