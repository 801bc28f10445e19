import { TOLERATED } from '../evidence.js';
import { getReferenceEvidence } from '../heuristics/references.js';
import { defineMessages, formatSuggestion } from '../messages/message.js';
import { toAttributeSuggestion } from '../messages/suggestions.js';
import type { Rule } from '../rule.js';

const MESSAGES = defineMessages({
  resource: 'Cannot find the resource {{path}}.',
  image: 'Cannot find the file {{path}}.',
  nestedExpression: 'An expression inside a string literal is not evaluated, so no resource has this name.',
  urlAsName: 'A resource name cannot be a URL.',
});

export const missingResource: Rule = {
  id: 'missing-resource',
  severity: 'warning',
  summary: 'A script, a style sheet or an image does not exist.',
  help: 'The page is rendered without it. Correct the name or the library, or restore the file. Names are case-sensitive.',
  tagErrors: {
    unresolved({ name, reference: { kind }, missing }) {
      if (kind !== 'resource' && kind !== 'image') return undefined;
      const { suggestion, suggestedLibrary: library, contextPath } = missing;
      if (name.includes('#{')) {
        const details = ["Concatenate the parts instead, as in resource['images/'.concat(bean.name)]."];
        return { name, evidence: TOLERATED, message: MESSAGES.nestedExpression({}), details };
      }
      const isUrl = /^(?:https?:)?\/\//.test(name);
      const advice = library
        ? `The library '${library}' has a resource with that name.`
        : 'Correct the name, or restore the file.';
      return {
        name,
        ...toAttributeSuggestion(name, suggestion),
        rootCauseKey: contextPath,
        evidence: { ...getReferenceEvidence(missing), effect: 'tolerated' },
        message: isUrl ? MESSAGES.urlAsName({}) : MESSAGES[kind]({ path: contextPath ?? name }),
        details: [isUrl ? 'Use an HTML script, link or img tag.' : (formatSuggestion(suggestion) ?? advice)],
      };
    },
  },
};
