// Finds the name that the author probably intended.
import { findNearestName } from '../../support/nearest-name.js';
import { formatList } from './message.js';

export interface Suggestion {
  readonly suggestion: string | undefined;
  /** Set only where the suggestion differs in letter case alone, so that the edit is safe. */
  readonly fix: string | undefined;
}

const MAX_RELATED_NAMES = 4;

export function findSuggestion(name: string, candidates: Iterable<string>): Suggestion {
  const names = [...candidates];
  const [caseVariant, otherVariant] = new Set(
    names.filter(
      (other) => other.length === name.length && other !== name && other.toLowerCase() === name.toLowerCase(),
    ),
  );
  return {
    suggestion: caseVariant ?? findNearestName(name, names),
    fix: otherVariant === undefined ? caseVariant : undefined,
  };
}

/** Adds the fix to a known `suggestion`, unless it would need escaping in an XML attribute. */
export function toAttributeSuggestion(name: string, suggestion: string | undefined): Suggestion {
  const isSafe = suggestion?.toLowerCase() === name.toLowerCase() && !/[&<"']/.test(suggestion);
  return { suggestion, fix: isSafe ? suggestion : undefined };
}

/** Lists the candidates that are `name` with words added or removed at its ends, as after a rename. */
export function describeRelatedNames(name: string, candidates: readonly string[]): string | undefined {
  const splitWords = (text: string): Set<string> =>
    new Set(text.split(/(?=[A-Z])|_/).map((word) => word.toLowerCase()));
  const [words, lowerCaseName] = [splitWords(name), name.toLowerCase()];
  const related = candidates
    .filter(
      (other) =>
        other.toLowerCase().includes(lowerCaseName) ||
        (other.length > 4 && lowerCaseName.includes(other.toLowerCase())),
    )
    .filter((other) => words.isSubsetOf(splitWords(other)) || words.isSupersetOf(splitWords(other)))
    .sort()
    .map((other) => `'${other}'`);
  return related.length === 0 || related.length > MAX_RELATED_NAMES
    ? undefined
    : `It has ${formatList(related, 'and')}.`;
}

/** Lists the valid `names` in sort order, or returns undefined if there are none. */
export function formatValidNames(subject: string, names: readonly string[]): string | undefined {
  const quoted = names.toSorted((a, b) => a.localeCompare(b, 'en', { numeric: true })).map((name) => `'${name}'`);
  return names.length === 0 ? undefined : `${subject} ${formatList(quoted, 'and')}.`;
}
