import { getReferenceEvidence } from '../heuristics/references.js';
import { addAssumptions } from '../evidence.js';
import { defineMessages, formatSuggestion } from '../messages/message.js';
import { toAttributeSuggestion } from '../messages/suggestions.js';
import type { Rule } from '../rule.js';
import { PAGE_IS_SERVED, TAG_IS_BUILT } from '../../types/assumption.js';

const MESSAGES = defineMessages({
  view: 'Cannot find the page {{path}} for this navigation case.',
  outcome: "No navigation case matches the outcome '{{name}}', and there is no page {{path}}.",
  outcomeWithoutPath: "No navigation case matches the outcome '{{name}}', and there is no such page.",
});

export const unknownOutcome: Rule = {
  id: 'unknown-outcome',
  severity: 'error',
  summary: 'An outcome, or the target of a navigation case, does not resolve to a page.',
  help: "A link is broken, a command stays on its page, and a navigation case ends in a 404. A PrimeFaces link makes the whole page fail. A relative outcome is resolved against the view's directory, not the included file's. Outcomes are case-sensitive.",
  tagErrors: {
    unresolved({ name, reference: { kind }, missing, target, isServed, isConditional }) {
      if (kind !== 'outcome' && kind !== 'view') return undefined;
      const { suggestion, contextPath } = missing;
      const messageId = kind === 'outcome' && contextPath === undefined ? 'outcomeWithoutPath' : kind;
      const advice =
        target === 'action'
          ? 'Correct it, or remove it if the command should stay on the page.'
          : 'Correct it, or restore the page.';
      return {
        name,
        ...toAttributeSuggestion(name, suggestion),
        rootCauseKey: contextPath,
        evidence: addAssumptions(
          { ...getReferenceEvidence(missing), effect: target === 'required-outcome' ? 'fails' : 'tolerated' },
          isConditional && TAG_IS_BUILT,
          !isServed && PAGE_IS_SERVED,
        ),
        message: MESSAGES[messageId]({ name, path: contextPath ?? name }),
        details: [formatSuggestion(suggestion) ?? advice],
      };
    },
  },
};
