import { HARMLESS } from '../evidence.js';
import { defineMessages } from '../messages/message.js';
import { formatReplacement } from '../messages/replacements.js';
import type { Rule } from '../rule.js';

const MESSAGES = defineMessages({
  deprecatedTag: '<{{tag}}> is deprecated.',
  deprecatedAttribute: "The attribute '{{name}}' of <{{tag}}> is deprecated.",
});

export const deprecatedTag: Rule = {
  id: 'deprecated-tag',
  severity: 'note',
  summary: "The application's version of a library deprecates this tag or attribute.",
  help: 'It still works, but a later version may remove it. Switch to its replacement before you upgrade.',
  tagErrors: {
    deprecated: ({ name, tag, replacement }) => ({
      name,
      rootCauseKey: `${tag} ${name}`,
      evidence: HARMLESS,
      message: name === tag ? MESSAGES.deprecatedTag({ tag }) : MESSAGES.deprecatedAttribute({ name, tag }),
      details: [formatReplacement(replacement, name === tag ? tag : undefined)],
    }),
  },
};
