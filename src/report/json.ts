import type { AppliedEdit } from '../changes/fix/fix.js';
import type { Outcome } from '../rules/result.js';
import type { Report } from './report.js';

/** The report as JSON. The expressions of an outcome, which may be very many, are listed only if `show` names it. */
export function renderJson(
  report: Report,
  show: readonly Outcome[],
  edits: readonly AppliedEdit[] | undefined,
): string {
  const getShownExpressions = (outcome: Outcome): Report[Outcome] | undefined =>
    show.includes(outcome) ? report[outcome] : undefined;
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
    verified: getShownExpressions('verified'),
    failed: getShownExpressions('failed'),
    unverified: getShownExpressions('unverified'),
    excluded: getShownExpressions('excluded'),
    milliseconds: report.milliseconds,
  } satisfies Record<keyof Report | 'edits', unknown>;
  return formatJson(json);
}

export function formatJson(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}
