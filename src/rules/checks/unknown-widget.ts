import { getViewAssumption } from '../heuristics/references.js';
import { TOLERATED, addAssumptions } from '../evidence.js';
import { defineMessages, formatSuggestion } from '../messages/message.js';
import { describeRelatedNames, findSuggestion, toAttributeSuggestion } from '../messages/suggestions.js';
import type { Rule } from '../rule.js';

const MESSAGES = defineMessages({
  unknownWidget: "The view has no widget '{{name}}'.",
  inJava: "No view has the widget '{{name}}'.",
});

export const unknownWidget: Rule = {
  id: 'unknown-widget',
  severity: 'warning',
  summary: 'A script refers to a widget that no component of the view declares.',
  help: "PF('name') returns undefined, so the script fails in the browser, with no error on the server. The name is a component's widgetVar, not its id.",
  tagErrors: {
    'java-widget': ({ name, suggestion, declaration, isVerbatim }) => ({
      name,
      suggestion,
      fix: isVerbatim ? toAttributeSuggestion(name, suggestion).fix : undefined,
      declaration: { location: declaration, message: 'This may be the intended widget.' },
      evidence: TOLERATED,
      message: MESSAGES.inJava({ name }),
      details: [formatSuggestion(suggestion) ?? 'Correct the name, or set that widgetVar on a component.'],
    }),
    'unknown-widget'(error) {
      const { name, widgets, suggestion, fails } = error;
      return {
        name,
        suggestion,
        fix: fails === 'always' ? findSuggestion(name, widgets.keys()).fix : undefined,
        declaration: { location: widgets.get(suggestion ?? ''), message: 'This may be the intended widget.' },
        evidence: addAssumptions(TOLERATED, getViewAssumption(error)),
        message: MESSAGES.unknownWidget({ name }),
        details: [
          formatSuggestion(suggestion) ??
            describeRelatedNames(name, [...widgets.keys()]) ??
            'Correct the name, or set that widgetVar on a component.',
        ],
      };
    },
  },
};
