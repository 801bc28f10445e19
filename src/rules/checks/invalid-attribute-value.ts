import type { NonElReferenceError } from '../../types/reference-error.js';
import { HARMLESS, TOLERATED } from '../evidence.js';
import { getContractEvidence } from '../heuristics/contracts.js';
import { defineMessages, formatSuggestion } from '../messages/message.js';
import { findSuggestion, formatValidNames } from '../messages/suggestions.js';
import type { Diagnosis, Rule } from '../rule.js';

const MESSAGES = defineMessages({
  notBoolean: "'{{attribute}}' of <{{tag}}> is a boolean, and '{{name}}' is coerced to false.",
  concatenatedBoolean:
    "'{{attribute}}' of <{{tag}}> is always false: text next to an expression, even a space, makes the value a String.",
  notNumber: "'{{attribute}}' of <{{tag}}> is {{type}}, but '{{name}}' is not.",
  notAllowed: "'{{name}}' is not a value of '{{attribute}}' of <{{tag}}>.",
  invalidId: "'{{name}}' is not a valid component id.",
  blankPath: "'{{attribute}}' of <{{tag}}> is blank.",
});

/** Values whose author evidently intends false, which is what they are coerced to. */
const NEGATIVE_WORD = /^\s*(?:false|no|off|none|0)\s*$/i;

function diagnoseLiteral(error: Extract<NonElReferenceError, { kind: 'invalid-literal' }>): Diagnosis {
  const { name, tag, attribute, constraint } = error;
  const data = { name, tag, attribute };
  const evidence = getContractEvidence(error);
  switch (constraint.type) {
    case 'boolean': {
      if (error.hasExpression) {
        const details = ['Write the whole condition in one expression.'];
        return { evidence: TOLERATED, message: MESSAGES.concatenatedBoolean({ tag, attribute }), details };
      }
      const { suggestion } = findSuggestion(name, ['true', 'false']);
      return {
        suggestion,
        evidence: NEGATIVE_WORD.test(name) ? HARMLESS : TOLERATED,
        message: MESSAGES.notBoolean(data),
        details: [formatSuggestion(suggestion) ?? 'Use true, false or an expression.'],
      };
    }
    case 'integer':
    case 'decimal':
      return {
        evidence,
        message: MESSAGES.notNumber({ ...data, type: constraint.type === 'integer' ? 'an integer' : 'a number' }),
      };
    case 'enumeration': {
      // A number that is one digit from another is no typo of it.
      const { suggestion } = findSuggestion(name, /^\d+$/.test(name) ? [] : constraint.values);
      const details = [formatSuggestion(suggestion) ?? formatValidNames('The values are', constraint.values)];
      return { suggestion, evidence: TOLERATED, message: MESSAGES.notAllowed(data), details };
    }
    case 'id': {
      const details = ["An id starts with a letter or '_', and continues with letters, digits, '-' or '_'."];
      return { evidence, message: MESSAGES.invalidId({ name }), details };
    }
    case 'path':
      return { evidence, message: MESSAGES.blankPath({ tag, attribute }) };
  }
}

export const invalidAttributeValue: Rule = {
  id: 'invalid-attribute-value',
  severity: 'error',
  summary: 'A literal is not a boolean, a number, an allowed value or a valid id.',
  help: 'An invalid number or id throws while the view is built. Any text other than "true" is coerced to false. A renderer ignores or rejects a value that it does not know.',
  tagErrors: {
    'invalid-literal': (error) => ({
      name: error.name,
      rootCauseKey: `${error.tag} ${error.attribute} ${error.name}`,
      ...diagnoseLiteral(error),
    }),
  },
};
