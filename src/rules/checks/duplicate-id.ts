import { defineMessages } from '../messages/message.js';
import type { Rule } from '../rule.js';
import { createAssumption } from '../../types/assumption.js';

const MESSAGES = defineMessages({
  duplicate: "Another component in this naming container has the id '{{name}}'.",
  includedDuplicate: "This tag includes a second component with the id '{{name}}'.",
});

export const duplicateId: Rule = {
  id: 'duplicate-id',
  severity: 'error',
  summary: 'Two components in one naming container have the same id.',
  help: 'Faces throws when it saves the view state, even if only one of the two is rendered. Rename one, or move it into its own naming container, such as f:subview.',
  tagErrors: {
    'duplicate-id': ({ location, name, other, isIncluded, isVersionAssumed, isConditional, throws, assumption }) => ({
      name,
      declaration: { location: other, message: `The other component with the id '${name}'.` },
      evidence: {
        effect: throws ? 'fails' : 'none',
        assumptions: [
          isVersionAssumed && createAssumption('version', 'the application runs on Faces 1.2 or later'),
          assumption,
          isConditional && createAssumption('reachability', 'the condition around one of them is true'),
          // A tag that conflicts with itself depends on how the checker expanded nameless inserts.
          location.file === other.file &&
            location.start === other.start &&
            createAssumption('view', 'the tag is inserted twice'),
        ],
      },
      message: MESSAGES[isIncluded ? 'includedDuplicate' : 'duplicate']({ name }),
      details: [isIncluded ? 'Rename one, or wrap this tag in an <f:subview>.' : 'Rename one of them.'],
    }),
  },
};
