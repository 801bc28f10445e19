import { TOLERATED } from '../evidence.js';
import { defineMessages, formatSuggestion } from '../messages/message.js';
import { findSuggestion, formatValidNames, toAttributeSuggestion } from '../messages/suggestions.js';
import type { Rule } from '../rule.js';

const MESSAGES = defineMessages({ unknownFacet: "<{{tag}}> has no facet '{{name}}', so its content is not rendered." });

export const unknownFacet: Rule = {
  id: 'unknown-facet',
  severity: 'warning',
  summary: 'The component does not render a facet with this name.',
  help: 'A renderer reads facets by name, and silently skips all others. Correct the name, or move the content out of the facet. Names are case-sensitive.',
  tagErrors: {
    'unknown-facet'({ name, tag, knownNames, readerName }) {
      const { suggestion } = findSuggestion(name, knownNames);
      return {
        name,
        ...toAttributeSuggestion(name, suggestion),
        rootCauseKey: `${tag} ${name}`,
        evidence: TOLERATED,
        message: MESSAGES.unknownFacet({ tag, name }),
        details: [
          readerName === undefined
            ? (formatSuggestion(suggestion) ?? formatValidNames('It has', knownNames))
            : `Only a child <${tag.replace(/[^:]*$/, readerName)}> reads it.`,
        ],
      };
    },
  },
};
