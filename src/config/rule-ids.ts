export const RULE_IDS = [
  'syntax-error',
  'unknown-variable',
  'unknown-property',
  'unknown-method',
  'invalid-arguments',
  'unknown-function',
  'invalid-signature',
  'read-only-property',
  'invalid-operand',
  'unknown-enum-constant',
  'unknown-message-key',
  'missing-translation',
  'invalid-message-format',
  'missing-include',
  'unknown-attribute',
  'missing-attribute',
  'unknown-tag',
  'unknown-tag-attribute',
  'invalid-attribute-value',
  'unknown-event',
  'unknown-facet',
  'misplaced-tag',
  'unknown-class',
  'unknown-outcome',
  'missing-resource',
  'unknown-converter',
  'unknown-component',
  'duplicate-id',
  'unknown-widget',
  'misplaced-form',
  'build-time-variable',
  'unconvertible-value',
  'ineffective-tag',
  'invalid-ajax-target',
  'missing-head',
  'unescaped-request-data',
  'unsafe-include',
  'not-portable',
  'deprecated-tag',
  'malformed-file',
  'limit-exceeded',
  'undeclared-type',
  'unused-ignore',
  'unverified',
] as const;

export type RuleId = (typeof RULE_IDS)[number];

export type Severity = 'error' | 'warning' | 'note';

/** In descending order. */
export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'note'];

/** Sorts the more severe first. */
export function compareSeverities(a: Severity, b: Severity): number {
  return SEVERITIES.indexOf(a) - SEVERITIES.indexOf(b);
}
