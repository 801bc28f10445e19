import { REQUEST_IS_UNFILTERED } from '../../types/assumption.js';
import { assumeFailure } from '../evidence.js';
import { defineMessages } from '../messages/message.js';
import type { Rule } from '../rule.js';

const MESSAGES = defineMessages({
  requestDataInPath: "The request data '{{name}}' selects the file that <{{tag}}> loads.",
});

export const unsafeInclude: Rule = {
  id: 'unsafe-include',
  severity: 'warning',
  summary: 'A request parameter, header or cookie is part of the path of an include or a template.',
  help: 'Whoever crafts the request can load other files of the application, including those under WEB-INF. Map the value to a fixed set of paths.',
  security: { cweIds: [22, 73], severityScore: 7.5 },
  tagErrors: {
    'request-data-in-path': ({ name, tag }) => ({
      name,
      evidence: assumeFailure(REQUEST_IS_UNFILTERED),
      message: MESSAGES.requestDataInPath({ name, tag }),
      details: ['Compare it with the allowed values, and include a literal path for each.'],
    }),
  },
};
