import { RULE_IDS, type RuleId } from '../../config/rule-ids.js';
import { findNearestName } from '../../support/nearest-name.js';
import { HARMLESS } from '../evidence.js';
import { defineMessages, formatSuggestion } from '../messages/message.js';
import type { Diagnosis, Rule } from '../rule.js';

const MESSAGES = defineMessages({
  unknownRule: "There is no rule '{{rule}}'.",
  unusedComment: 'This comment suppresses no finding.',
  unusedRule: 'This comment suppresses no {{rule}} finding.',
  unusedFilter: "The filter '{{name}}' matches nothing.",
  staleEntry: 'The baseline lists {{entry}} in {{file}}, which is no longer reported.',
});

export const unusedIgnore: Rule = {
  id: 'unused-ignore',
  severity: 'note',
  summary: 'A filter, a comment or a baseline entry no longer suppresses anything.',
  help: 'Delete it, so that it does not hide a future defect.',
};

/** `rules` are those that the comment lists, and `usedRules` those for which it suppressed a finding. */
export function diagnoseSuppression(rules: readonly string[], usedRules: ReadonlySet<string>): Diagnosis | undefined {
  const unknownRule = rules.find((rule) => !RULE_IDS.includes(rule as RuleId));
  if (unknownRule !== undefined) {
    const advice = formatSuggestion(findNearestName(unknownRule, RULE_IDS)) ?? 'Put a colon before a reason.';
    return { evidence: HARMLESS, message: MESSAGES.unknownRule({ rule: unknownRule }), details: [advice] };
  }
  if (usedRules.size === 0) return { evidence: HARMLESS, message: MESSAGES.unusedComment({}), details: ['Delete it.'] };
  const rule = rules.find((id) => !usedRules.has(id));
  return rule
    ? { evidence: HARMLESS, message: MESSAGES.unusedRule({ rule }), details: ['Remove that rule from it.'] }
    : undefined;
}

export function diagnoseUnusedFilter(name: string): Diagnosis {
  return { name, evidence: HARMLESS, message: MESSAGES.unusedFilter({ name }), details: ['Delete it.'] };
}

export function diagnoseStaleEntry(rule: string, name: string | undefined, file: string): Diagnosis {
  const message = MESSAGES.staleEntry({ entry: name ? `${rule} for '${name}'` : rule, file });
  return { evidence: HARMLESS, message, details: ['Delete this line, or run --prune-baseline.'] };
}
