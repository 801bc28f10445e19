import { getContractEvidence } from '../heuristics/contracts.js';
import { defineMessages, formatSuggestion } from '../messages/message.js';
import { findSuggestion, toAttributeSuggestion } from '../messages/suggestions.js';
import type { Rule } from '../rule.js';

const MESSAGES = defineMessages({ unknownClass: "<{{tag}}> loads the class '{{name}}', which does not exist." });

export const unknownClass: Rule = {
  id: 'unknown-class',
  severity: 'warning',
  summary: 'A tag imports or instantiates a class that does not exist.',
  help: 'An import throws while the view is built, and a listener when it is invoked. Correct the qualified class name.',
  tagErrors: {
    'unknown-class'(error) {
      const { name, tag, knownNames } = error;
      const { suggestion } = findSuggestion(name, knownNames);
      return {
        name,
        ...toAttributeSuggestion(name, suggestion),
        evidence: getContractEvidence(error),
        message: MESSAGES.unknownClass({ tag, name }),
        details: [formatSuggestion(suggestion)],
      };
    },
  },
};
