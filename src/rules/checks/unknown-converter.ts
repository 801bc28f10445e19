import { getSimpleName } from '../../java/types.js';
import { toUpperFirst } from '../../support/letter-case.js';
import { getReferenceEvidence } from '../heuristics/references.js';
import { addAssumptions } from '../evidence.js';
import { defineMessages, formatSuggestion } from '../messages/message.js';
import { toAttributeSuggestion } from '../messages/suggestions.js';
import type { Rule } from '../rule.js';
import { PAGE_IS_SERVED, TAG_IS_BUILT } from '../../types/assumption.js';

const MESSAGES = defineMessages({ unknownId: "No {{kind}} has the id '{{name}}'." });

export const unknownConverter: Rule = {
  id: 'unknown-converter',
  severity: 'error',
  summary: 'No converter or validator has this id.',
  help: 'The view cannot be built, even if the component is not rendered. An id is declared by the value of @FacesConverter or @FacesValidator, or in faces-config. forClass and @Named do not declare one.',
  tagErrors: {
    unresolved({ name, reference: { kind }, missing, isServed, isConditional }) {
      if (kind !== 'converter' && kind !== 'validator') return undefined;
      const { suggestion, sameNameClass } = missing;
      const annotation = `@Faces${toUpperFirst(kind)}("${name}")`;
      const className = sameNameClass && getSimpleName(sameNameClass.className);
      const advice = className
        ? `${className} is not registered under an id: add ${annotation}.`
        : `Correct the id, or annotate a class with ${annotation}.`;
      return {
        name,
        ...toAttributeSuggestion(name, suggestion),
        evidence: addAssumptions(
          getReferenceEvidence(missing),
          isConditional && TAG_IS_BUILT,
          !isServed && PAGE_IS_SERVED,
        ),
        message: MESSAGES.unknownId({ kind, name }),
        details: [formatSuggestion(suggestion) ?? advice],
        declaration: sameNameClass && { location: sameNameClass.location, message: `${className} is declared here.` },
      };
    },
  },
};
