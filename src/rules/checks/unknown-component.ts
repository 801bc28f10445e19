import { createAssumption } from '../../types/assumption.js';
import { HARMLESS, TOLERATED } from '../evidence.js';
import type { ComponentTreeError } from '../../types/component-error.js';
import type { JavaReferenceError } from '../../types/java-reference-error.js';
import { getViewAssumption } from '../heuristics/references.js';
import { defineMessages, formatList, formatSuggestion } from '../messages/message.js';
import { toAttributeSuggestion } from '../messages/suggestions.js';
import type { Diagnosis, Rule } from '../rule.js';

type UnknownComponent = Extract<ComponentTreeError, { kind: 'unknown-component' }>;

const MESSAGES = defineMessages({
  unknownComponent: "Cannot find the component '{{name}}' from this tag.",
  inJava: "No view has the component '{{name}}'.",
});

const SEARCH_IS_RUN = createAssumption('reachability', 'no computed attribute of the tag disables the search');

const REDUNDANT_ID_FIX = 'The list also has the correct id: remove this one.';

function suggestFix(error: UnknownComponent): string | undefined {
  const { name, correctedExpression: corrected, paths, isMarkup, redundancy } = error;
  if (redundancy === 'listed') return REDUNDANT_ID_FIX;
  if (redundancy === 'auto-updated') return 'The component has p:autoUpdate: remove this id.';
  const quotedPaths = paths.filter((path) => path !== undefined).map((path) => `'${path}'`);
  if (name.includes(',')) return 'This tag separates ids by spaces only: remove the comma.';
  if (corrected !== undefined) return formatSuggestion(corrected);
  if (quotedPaths.length > 0) return `Did you mean ${formatList(quotedPaths, 'or', 3)}?`;
  if (paths.length > 0)
    return 'It is in a naming container that has no fixed id: give the container an id, and use the absolute path.';
  return isMarkup ? 'The tag with this id is not a component of the view.' : 'Correct the id, or remove it.';
}

function diagnoseComponent(error: UnknownComponent): Diagnosis {
  const { name, correctedExpression: corrected, paths, target, throws, mayBeSkipped, fails, redundancy } = error;
  const isSafeFix = !redundancy && fails === 'always' && corrected?.toLowerCase() === name.toLowerCase();
  return {
    name,
    suggestion: corrected ?? (paths.length === 1 ? paths[0] : undefined),
    fix: isSafeFix ? corrected : undefined,
    declaration: { location: target, message: 'This may be the intended component.' },
    evidence: {
      effect: throws ? 'fails' : redundancy ? 'none' : 'tolerated',
      assumptions: [getViewAssumption(error), mayBeSkipped && SEARCH_IS_RUN],
    },
    message: MESSAGES.unknownComponent({ name }),
    details: [suggestFix(error)],
  };
}

function diagnoseJavaComponent(error: Extract<JavaReferenceError, { kind: 'java-component' }>): Diagnosis {
  const { name, suggestion, declaration, isVerbatim, isRenderId, isRedundant } = error;
  // Unless a component was evidently intended, the id is usually a leftover, and the command updates what is needed.
  const isLeftover = isRenderId && (suggestion === undefined || isRedundant);
  return {
    name,
    suggestion,
    fix: isVerbatim && !isRedundant ? toAttributeSuggestion(name, suggestion).fix : undefined,
    declaration: { location: declaration, message: 'This may be the intended component.' },
    evidence: isLeftover ? HARMLESS : TOLERATED,
    message: MESSAGES.inJava({ name }),
    details: [isRedundant ? REDUNDANT_ID_FIX : (formatSuggestion(suggestion) ?? 'Correct the id, or remove it.')],
  };
}

export const unknownComponent: Rule = {
  id: 'unknown-component',
  severity: 'error',
  summary: 'An attribute such as update, render or for refers to a component that is not in the view.',
  help: 'PrimeFaces and MyFaces throw ComponentNotFoundException when they render the tag; otherwise nothing is updated or labelled. An id is resolved in the nearest naming container, such as a form, a table or a composite. For a component outside it, use the absolute path, as in :form:table.',
  tagErrors: {
    'unknown-component': diagnoseComponent,
    'java-component': diagnoseJavaComponent,
  },
};
