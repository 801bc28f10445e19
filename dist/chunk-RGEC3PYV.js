import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/report/json.ts
function renderJson(report, show, edits) {
  const getShownExpressions = (outcome) => show.includes(outcome) ? report[outcome] : void 0;
  const json = {
    version: report.version,
    findings: report.findings,
    summary: report.summary,
    references: report.references,
    causes: report.causes,
    filters: report.filters,
    undeclaredVariables: report.undeclaredVariables,
    baselined: report.baselined,
    changes: report.changes,
    edits,
    unreadPages: report.unreadPages,
    internalErrors: report.internalErrors,
    verified: getShownExpressions("verified"),
    failed: getShownExpressions("failed"),
    unverified: getShownExpressions("unverified"),
    excluded: getShownExpressions("excluded"),
    milliseconds: report.milliseconds
  };
  return formatJson(json);
}
function formatJson(value) {
  return `${JSON.stringify(value, void 0, 2)}
`;
}

export {
  renderJson,
  formatJson
};
