import type { UnknownReason } from '../../types/unknown-reason.js';
import { TOLERATED } from '../evidence.js';
import { defineMessages } from '../messages/message.js';
import type { Diagnosis, Rule } from '../rule.js';

const MESSAGES = defineMessages({ unverified: 'This expression is unverified because of {{reason}}.' });

export const unverified: Rule = {
  id: 'unverified',
  severity: 'off',
  summary: 'An expression could not be checked.',
  help: 'The expression may be correct. The message says what information is missing, and how to supply it. Enable this rule to require that every expression is checked.',
};

export function diagnoseUnverified({ reason, remedy }: UnknownReason): Diagnosis {
  return { evidence: TOLERATED, message: MESSAGES.unverified({ reason }), details: [remedy] };
}
