import { HARMLESS, TOLERATED, assumeFailure } from '../evidence.js';
import { defineMessages, formatSuggestion } from '../messages/message.js';
import { formatReplacement } from '../messages/replacements.js';
import { toAttributeSuggestion } from '../messages/suggestions.js';
import type { Rule } from '../rule.js';
import { PAGE_IS_SERVED } from '../../types/assumption.js';

const MESSAGES = defineMessages({
  unknownAttribute: "<{{tag}}> of {{library}} has no attribute '{{name}}'.",
  ignoredAttribute: "<{{tag}}> of {{library}} has no attribute '{{name}}', so it has no effect.",
  duplicateStyleClass: "<{{tag}}> sets both 'class' and 'styleClass', and only one of them is applied.",
  unreadAttribute: "The composite <{{tag}}> neither declares nor reads '{{name}}', so it has no effect.",
});

export const unknownTagAttribute: Rule = {
  id: 'unknown-tag-attribute',
  severity: 'error',
  summary: 'An attribute name is a typo, belongs to another tag, or was removed in this version of the library.',
  help: 'Facelets silently stores an unknown attribute, so it has no effect. A JSP fails to translate. Correct the name. Names are case-sensitive.',
  tagErrors: {
    'duplicate-style-class': ({ name, tag }) => ({
      name,
      evidence: TOLERATED,
      message: MESSAGES.duplicateStyleClass({ tag }),
      details: ["Merge the values into 'styleClass'."],
    }),
    'unknown-tag-attribute'(error) {
      const { name, tag, suggestion, hasSuggestedAttribute: isDuplicate, removal } = error;
      // Unless it replaces an attribute that the tag does read, the page works as intended.
      const isUnread = (error.isComposite || error.isUnlisted) && (suggestion === undefined || isDuplicate);
      // The same holds for a leftover of an earlier version, unless another attribute or tag took over its function.
      const isLeftover = removal && !removal.isLostByUpgrade && (!removal.replacement || isDuplicate);
      const { replacement } = removal ?? {};
      return {
        name,
        suggestion,
        fix: isDuplicate ? undefined : replacement?.isRename ? suggestion : toAttributeSuggestion(name, suggestion).fix,
        rootCauseKey: `${tag} ${name}`,
        evidence: error.isRejectedByTld
          ? assumeFailure(!error.isServed && PAGE_IS_SERVED)
          : isUnread || isLeftover
            ? HARMLESS
            : TOLERATED,
        message: error.isComposite
          ? MESSAGES.unreadAttribute({ tag, name })
          : MESSAGES[error.inJsp ? 'unknownAttribute' : 'ignoredAttribute']({ tag, library: error.title, name }),
        details: [
          name === 'rendered' && 'The tag creates no component: enclose it in c:if, or what it renders in ui:fragment.',
          removal && `It was removed after ${removal.lastVersion}.`,
          isDuplicate
            ? `The tag also sets '${suggestion}': keep only one of them.`
            : (formatReplacement(replacement) ?? formatSuggestion(suggestion)),
        ],
      };
    },
  },
};
