import { toCanonicalName } from '../../java/types.js';
import { assumeFailure } from '../evidence.js';
import { defineMessages, formatList, formatSuggestion } from '../messages/message.js';
import { findSuggestion } from '../messages/suggestions.js';
import type { Rule } from '../rule.js';
import { LIBRARY_VERSION } from '../../types/assumption.js';

const MESSAGES = defineMessages({ unknownConstant: "The enum {{type}} has no constant '{{name}}'." });

export const unknownEnumConstant: Rule = {
  id: 'unknown-enum-constant',
  severity: 'error',
  summary: 'The enum has no constant with this name.',
  help: 'EL coerces the string to the enum with valueOf(), which throws for an unknown name. Use the name of a constant. Names are case-sensitive.',
  expressionErrors: {
    'enum-constant'({ name, enumClass }) {
      const { simpleName, enumConstants, origin, declaration } = enumClass;
      const match = findSuggestion(name, enumConstants);
      const constants = enumConstants.length > 0 && `It has ${formatList(enumConstants, 'and')}.`;
      return {
        name,
        ...match,
        owner: toCanonicalName(enumClass.name),
        evidence: assumeFailure(origin === 'catalogue' && LIBRARY_VERSION),
        declaration: { location: declaration, message: `${simpleName} is declared here.` },
        message: MESSAGES.unknownConstant({ type: simpleName, name }),
        details: [formatSuggestion(match.suggestion) ?? constants],
      };
    },
  },
};
