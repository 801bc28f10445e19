import { HARMLESS, TOLERATED } from '../evidence.js';
import { defineMessages, formatCount, formatSuggestion } from '../messages/message.js';
import { findSuggestion } from '../messages/suggestions.js';
import type { Rule } from '../rule.js';

const MESSAGES = defineMessages({
  inactiveCommand: `<{{tag}}> with type="{{type}}" submits nothing, so its '{{name}}' is never called.`,
  ignoredMetadata: '<{{name}}> is in a template or an included file, so its view parameters and actions do not run.',
  unusedDefinition: "No ui:insert is named '{{name}}', so this content is not rendered.",
});

export const ineffectiveTag: Rule = {
  id: 'ineffective-tag',
  severity: 'warning',
  summary: "A command's action, an f:metadata or a ui:define has no effect.",
  help: 'Faces ignores it without a message: a plain button calls no action, only the requested file supplies metadata, and a definition is rendered only by a ui:insert of its name.',
  tagErrors: {
    'inactive-command': ({ name, tag, type }) => ({
      name,
      evidence: TOLERATED,
      message: MESSAGES.inactiveCommand({ name, tag, type }),
      details: ['Remove one of the two attributes.'],
    }),
    'ignored-metadata': ({ name }) => ({
      name,
      evidence: TOLERATED,
      message: MESSAGES.ignoredMetadata({ name }),
      details: ['Move it to the page that is requested.'],
    }),
    'unused-definition'({ name, slotNames, template }) {
      const { suggestion } = findSuggestion(name, slotNames);
      return {
        name,
        suggestion,
        rootCauseKey: `${name} of ${template}`,
        // Pages often keep a definition for a slot that was removed on purpose.
        evidence: suggestion === undefined ? HARMLESS : TOLERATED,
        message: MESSAGES.unusedDefinition({ name }),
        details: [formatSuggestion(suggestion) ?? `Remove it, or insert it in ${template}.`],
      };
    },
  },
  // A slot that a template lost leaves a definition in each of its clients.
  mergeFindings: (findings) =>
    [...Map.groupBy(findings, (finding) => (finding.severity === 'note' ? finding.mistake : finding)).values()].flatMap(
      ([first, ...others]) => {
        if (!first || others.length === 0) return first ?? [];
        return {
          ...first,
          message: `${first.message} The same holds for ${formatCount(others.length, 'more definition')}.`,
        };
      },
    ),
};
