import type { Comparison } from '../changes/comparison.js';
import type { Severity } from '../config/rule-ids.js';
import type { Finding, Result } from '../rules/result.js';

export const FAIL_LEVELS = ['error', 'warning', 'never'] as const;
export type FailLevel = (typeof FAIL_LEVELS)[number];

const MAX_LISTED_NAMES = 3;

/** Adds thousands separators, independently of the locale. */
export function formatNumber(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function formatCount(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** "a, b, c and 4 more" */
export function formatTruncatedList(names: readonly string[]): string {
  return (
    names.slice(0, MAX_LISTED_NAMES).join(', ') +
    (names.length > MAX_LISTED_NAMES ? ` and ${formatNumber(names.length - MAX_LISTED_NAMES)} more` : '')
  );
}

/** Rounded down, so that 100% means all. */
function formatPercentage(part: number, total: number): string {
  return `${total === 0 ? 100 : Math.floor((part * 1000) / total) / 10}%`;
}

/** "2 pages were not read in full", and the like. Empty if the check saw everything. */
export function describeIncompletePages({
  unreadPages: { length: unreadCount },
  internalErrors: { length: failedCount },
}: Result): string[] {
  return [
    ...(unreadCount > 0
      ? [`${formatCount(unreadCount, 'page')} ${unreadCount === 1 ? 'was' : 'were'} not read in full`]
      : []),
    ...(failedCount > 0 ? [`${formatCount(failedCount, 'page')} could not be checked`] : []),
  ];
}

/** Returns a sentence that counts the expressions which the change left unverified, or undefined if there are none. */
export function describeNewlyUnverified(changes: Comparison | undefined): string | undefined {
  const count = changes?.unverified.length;
  return count ? `This change leaves ${formatCount(count, 'expression')} unverified.` : undefined;
}

/** Undefined if a page was not fully read or checked, since the total is then unknown. */
export function formatVerifiedPercentage(result: Result): string | undefined {
  return describeIncompletePages(result).length > 0
    ? undefined
    : formatPercentage(result.summary.verified, result.summary.expressions);
}

export function countBySeverity(findings: readonly Finding[], severity: Severity): number {
  return findings.filter((finding) => finding.severity === severity).length;
}

export function isFailing(findings: readonly Finding[], failOn: FailLevel): boolean {
  return failOn !== 'never' && findings.some(({ severity }) => severity === 'error' || severity === failOn);
}

/**
 * Makes untrusted `text` safe for one line of a terminal or a CI log: no control or bidirectional characters, and
 * nothing that a runner would execute as a command (`::name` at the start of a line, `##[name]` or `##vso[name]`).
 */
export function sanitizeText(text: string): string {
  return text
    .replace(/[\t\r\n\u2028\u2029]/g, ' ')
    .replace(/[\p{Cc}\p{Bidi_Control}]/gu, '\uFFFD')
    .replace(/##(?=(vso|teamcity)?\[)/gi, '#\uFF03')
    .replace(/^(\s*):(?=:)/, '$1\uFF1A');
}

export function toSingleLine(text: string): string {
  return sanitizeText(text.replace(/\s+/g, ' '));
}

/** Returns one message per distinct error, since one defect may affect every page. */
export function describeInternalErrors(errors: Result['internalErrors']): string[] {
  return [...Map.groupBy(errors, ({ message }) => message.split('\n', 1)[0]).values()].map(([first, ...others]) => {
    const morePagesText = others.length === 0 ? '' : ` and ${formatCount(others.length, 'more page')}`;
    return `Internal error on ${first?.file}${morePagesText}: ${first?.message}`;
  });
}

export const PHASE_LABELS = {
  indexing: 'Reading the application',
  checking: 'Checking pages',
  reporting: 'Collecting the findings',
  comparing: 'Comparing with the base commit',
};
