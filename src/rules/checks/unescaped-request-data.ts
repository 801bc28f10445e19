import { REQUEST_IS_UNFILTERED } from '../../types/assumption.js';
import type { OutputSink } from '../../types/lifecycle-error.js';
import { assumeFailure } from '../evidence.js';
import { defineMessages } from '../messages/message.js';
import type { Rule } from '../rule.js';

const MESSAGES = defineMessages({
  requestDataInMarkup:
    "The request data '{{name}}' is written without HTML escaping, which allows cross-site scripting.",
  requestDataInScript: "The request data '{{name}}' is written into a script, which allows cross-site scripting.",
});

const SUGGESTED_FIXES: Readonly<Record<OutputSink, string>> = {
  'unescaped-attribute': 'Enable escaping on the tag.',
  script: 'Pass it in a data attribute, or escape it for JavaScript.',
  'template-text': 'Write it with c:out or fn:escapeXml.',
};

export const unescapedRequestData: Rule = {
  id: 'unescaped-request-data',
  severity: 'warning',
  summary: 'A request parameter, header or cookie is written to the page without escaping.',
  help: "Whoever crafts the request can run a script in the user's session. Escape the value for the position at which it is written.",
  security: { cweIds: [79, 116], severityScore: 6.1 },
  tagErrors: {
    'unescaped-request-data': ({ name, sink }) => ({
      name,
      evidence: assumeFailure(REQUEST_IS_UNFILTERED),
      message: MESSAGES[sink === 'script' ? 'requestDataInScript' : 'requestDataInMarkup']({ name }),
      details: [SUGGESTED_FIXES[sink]],
    }),
  },
};
