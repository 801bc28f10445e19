import { getViewAssumption } from '../heuristics/references.js';
import { defineMessages } from '../messages/message.js';
import type { Rule } from '../rule.js';

const MESSAGES = defineMessages({
  missingHead: 'The view has no <h:head>, so the scripts that <{{name}}> needs are not loaded.',
});

export const missingHead: Rule = {
  id: 'missing-head',
  severity: 'warning',
  summary: 'A view uses a PrimeFaces command and has no h:head.',
  help: "h:head renders the scripts and style sheets of a view's components. Without it, a click fails with a JavaScript error. Replace the plain head with h:head.",
  tagErrors: {
    'missing-head': (error) => ({
      name: error.name,
      evidence: { effect: 'tolerated', assumptions: [getViewAssumption(error)] },
      message: MESSAGES.missingHead(error),
      details: ['Replace the plain <head> with it.'],
    }),
  },
};
