import { TOLERATED } from '../evidence.js';
import { defineMessages } from '../messages/message.js';
import type { Diagnosis, Rule } from '../rule.js';

const MESSAGES = defineMessages({ limitExceeded: '{{description}}' });

/** `description` comes from the parser that reached the limit. */
export function diagnoseLimit(description: string): Diagnosis {
  return { evidence: TOLERATED, message: MESSAGES.limitExceeded({ description }) };
}

export const limitExceeded: Rule = {
  id: 'limit-exceeded',
  severity: 'warning',
  summary: 'A file or an expression is too large or too deeply nested to check.',
  help: 'It is skipped, and everything else is still checked. Split or flatten it, or exclude it with pages.exclude.',
  expressionErrors: { syntax: ({ message, isLimit }) => (isLimit ? diagnoseLimit(message) : undefined) },
};
