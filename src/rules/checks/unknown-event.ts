import { getContractEvidence } from '../heuristics/contracts.js';
import { defineMessages, formatSuggestion } from '../messages/message.js';
import { findSuggestion, formatValidNames, toAttributeSuggestion } from '../messages/suggestions.js';
import type { Rule } from '../rule.js';

const MESSAGES = defineMessages({
  unknownEvent: "<{{tag}}> has no event '{{name}}'.",
  noDefaultEvent: "<{{tag}}> has no default event, so <{{name}}> requires the attribute 'event'.",
});

export const unknownEvent: Rule = {
  id: 'unknown-event',
  severity: 'error',
  summary: 'The component has no Ajax event, or Faces no system event, with this name.',
  help: 'The view cannot be built, even if the component is not rendered. Event names are case-sensitive and have no "on" prefix. A composite declares its events with cc:clientBehavior.',
  tagErrors: {
    'unknown-event'(error) {
      const { name, tag, knownNames } = error;
      const unprefixed = knownNames.find((event) => `on${event}`.toLowerCase() === name.toLowerCase());
      const suggestion = unprefixed ?? findSuggestion(name, knownNames).suggestion;
      return {
        name,
        ...toAttributeSuggestion(name, suggestion),
        rootCauseKey: `${tag} ${name}`,
        evidence: getContractEvidence(error),
        message: MESSAGES.unknownEvent({ tag, name }),
        details: [formatSuggestion(suggestion) ?? formatValidNames('It has', knownNames)],
      };
    },
    'no-default-event': (error) => ({
      name: error.name,
      rootCauseKey: error.tag,
      evidence: getContractEvidence(error),
      message: MESSAGES.noDefaultEvent({ tag: error.tag, name: error.name }),
      details: [formatValidNames('It has', error.knownNames)],
    }),
  },
};
