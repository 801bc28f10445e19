import { assumeFailure } from '../evidence.js';
import { defineMessages } from '../messages/message.js';
import type { Rule } from '../rule.js';
import { RUNTIME_VERSION } from '../../types/assumption.js';

/** `description` comes from the EL parser. */
const MESSAGES = defineMessages({ syntaxError: '{{description}}' });

export const syntaxError: Rule = {
  id: 'syntax-error',
  severity: 'error',
  summary: 'An expression is not valid EL.',
  help: 'The page cannot be compiled, so every request for it fails. The message says what was expected at the marked location.',
  expressionErrors: {
    syntax: ({ message: description, isLimit, mayDiffer }) =>
      isLimit
        ? undefined
        : { message: MESSAGES.syntaxError({ description }), evidence: assumeFailure(mayDiffer && RUNTIME_VERSION) },
  },
};
