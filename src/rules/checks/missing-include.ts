import { TAG_IS_BUILT } from '../../types/assumption.js';
import { assumeFailure } from '../evidence.js';
import { analyzeMissingFile } from '../heuristics/missing-files.js';
import { defineMessages, formatSuggestion } from '../messages/message.js';
import type { Rule } from '../rule.js';

const MESSAGES = defineMessages({
  include: 'Cannot find the file {{contextPath}}.',
  template: 'Cannot find the template {{contextPath}}.',
  tagSource: 'Cannot find the file {{contextPath}} for <{{path}}>.',
  rejectedSuffix: '{{release}} refuses to load {{path}}, because it has no Facelets suffix.',
});

export const missingInclude: Rule = {
  id: 'missing-include',
  severity: 'error',
  summary: 'An included file, a template or a composite does not exist.',
  help: 'The view cannot be built, so every request for it fails, even if the tag is not rendered. A relative path is resolved against the file that contains the tag. Paths are case-sensitive.',
  tagErrors: {
    'rejected-suffix': ({ path, release, isIndirect }) => ({
      name: path,
      evidence: assumeFailure(isIndirect && TAG_IS_BUILT),
      message: MESSAGES.rejectedSuffix({ release, path }),
      details: ['Rename it to .xhtml, or add its suffix to the context parameter FACELETS_VIEW_MAPPINGS.'],
    }),
    'missing-file'(error, context) {
      const { path, contextPath, role } = error;
      const { evidence, suggestion } = analyzeMissingFile(error, context);
      return {
        name: path,
        rootCauseKey: contextPath,
        suggestion,
        evidence,
        message: MESSAGES[role === 'composite' || role === 'tag-file' ? 'tagSource' : role](error),
        details: [formatSuggestion(suggestion) ?? 'Correct the path, or restore the file.'],
      };
    },
  },
};
