import { posix } from 'node:path';
import type { MessageFormatError } from '../../types/message-error.js';
import { TOLERATED, addAssumptions } from '../evidence.js';
import { getContractEvidence } from '../heuristics/contracts.js';
import { defineMessages, formatCount, formatList, type Message } from '../messages/message.js';
import type { Rule } from '../rule.js';

const MESSAGES = defineMessages({
  'unmatched-brace': '{{subject}} has a brace that is not closed, so MessageFormat throws.',
  'invalid-index':
    '{{subject}} has the placeholder {{placeholder}}, which has no argument index, so MessageFormat throws.',
  'invalid-type':
    '{{subject}} has the placeholder {{placeholder}}, whose format type does not exist, so MessageFormat throws.',
  'missing-parameter': '{{subject}} uses {{placeholder}}, but the tag passes {{parameters}}, so it is shown as text.',
  quoted: '{{subject}} has {{placeholder}} after a single apostrophe, so it is shown as text.',
});

function createMessage({ defect, parameterCount, entries }: MessageFormatError, key: string): Message {
  const files = formatList([...new Set(entries.map(({ file }) => posix.basename(file.path)))], 'and');
  return MESSAGES[defect.kind]({
    subject: entries.length > 0 ? `The message '${key}' in ${files}` : 'The pattern',
    placeholder: 'placeholder' in defect ? defect.placeholder : '',
    parameters: formatCount(parameterCount, 'parameter'),
  });
}

export const invalidMessageFormat: Rule = {
  id: 'invalid-message-format',
  severity: 'error',
  summary: 'The pattern of an outputFormat tag is invalid, or does not match its parameters.',
  help: "MessageFormat throws on an invalid pattern, and shows a placeholder as text if it has no parameter or is quoted. Number the placeholders from {0}, pass an f:param for each, and write an apostrophe as ''.",
  tagErrors: {
    'message-format'(error) {
      const { name, defect, entries, assumptions } = error;
      const isShownAsText = defect.kind === 'missing-parameter' || defect.kind === 'quoted';
      return {
        name,
        evidence: addAssumptions(isShownAsText ? TOLERATED : getContractEvidence(error), ...assumptions),
        message: createMessage(error, name),
        details: [defect.kind === 'quoted' && "Write each apostrophe as ''."],
        declaration: { location: entries[0], message: 'The message is declared here.' },
      };
    },
  },
};
