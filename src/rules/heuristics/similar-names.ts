// Finds the bean or variable that the author intended by an unknown name.
import type { Application } from '../../application/application.js';
import type { SourceFile } from '../../source/source-file.js';
import { getOrInsert } from '../../support/collections.js';
import { memoizeWeak, memoize } from '../../support/memoize.js';
import { isTypo, removeDigits } from '../../support/nearest-name.js';
import type { TypeCheckErrorOfKind } from '../../types/type-check-error.js';
import type { PageVariables } from '../../views/results.js';
import type { ExpressionRuleContext } from '../rule.js';
import { findSuggestion, type Suggestion } from '../messages/suggestions.js';

export interface SimilarName extends Suggestion {
  /** The suggestion has every member that is accessed on the unknown name. */
  readonly hasMember: boolean;
  /** It has the member, and differs in more than digits. */
  readonly isSimilar?: boolean;
  /** It has the member, and differs only by a typo. */
  readonly isTypo?: boolean;
  readonly isPlural?: boolean;
  readonly isBean?: boolean;
}

export const NO_SIMILAR_NAME: SimilarName = { suggestion: undefined, fix: undefined, hasMember: false };
const MAX_EDITS = 3;

/** A search is linear in the number of variables, and so many unknown names in one page have a common cause. */
const MAX_SEARCHES_PER_FILE = 300;
const getSearchedNames = memoizeWeak<PageVariables, Map<SourceFile, Set<string>>>(() => new Map());

/** Returns a 32-bit set of the characters in `name`, a cheap prefilter for the edit distance. */
function toCharacterMask(name: string): number {
  return [...name.toLowerCase()].reduce((bits, character) => bits | (1 << character.charCodeAt(0)), 0);
}

/** Compares two character masks. One edit changes at most two bits. */
function mayBeSimilar(a: number, b: number): boolean {
  let differing = a ^ b;
  for (let count = 0; count < 2 * MAX_EDITS; count++) differing &= differing - 1;
  return differing === 0;
}

/** Returns a memoized search for the application's names that are similar to `name`, or are a prefix of it. */
const getBeanFinder = memoizeWeak(({ names }: Application) => {
  const beans = names.declaredNames.map((name) => ({ name, mask: toCharacterMask(name) }));
  return memoize((name: string) => {
    const mask = toCharacterMask(name);
    const similar = beans.filter(
      (bean) =>
        Math.abs(bean.name.length - name.length) <= MAX_EDITS &&
        mayBeSimilar(bean.mask, mask) &&
        isTypo(name, bean.name, { maxEdits: MAX_EDITS, toStem: false }),
    );
    const prefixes = beans.filter((bean) => bean.name.length > 5 && name.startsWith(bean.name));
    return { similar: similar.map((bean) => bean.name), prefixes: prefixes.map((bean) => bean.name) };
  });
});

function createMemberMatch(name: string, similar: Suggestion, candidate: string, { names }: Application): SimilarName {
  return {
    ...similar,
    hasMember: true,
    isSimilar: name.length > 3 && removeDigits(name) !== removeDigits(candidate),
    isTypo: Math.max(name.length, candidate.length) > 3 && isTypo(name, candidate),
    isPlural: name.replace(/e?s$/, '') === candidate.replace(/e?s$/, ''),
    isBean: names.lookupName(candidate, false).some(({ kind }) => kind === 'bean' || kind === 'bundle'),
  };
}

/** Prefers a similar name that fits every use of `name` to a closer one that does not. */
export function findSimilarName(
  { name, member, scope }: TypeCheckErrorOfKind<'unresolved-name'>,
  { application, variables, expression }: ExpressionRuleContext,
): SimilarName {
  const searches = getOrInsert(getSearchedNames(variables), expression.file, () => new Set<string>());
  if (searches.add(name).size > MAX_SEARCHES_PER_FILE) return NO_SIMILAR_NAME;
  const beans = getBeanFinder(application)(name);
  const hasMember = (other: string): boolean => {
    if (member === undefined || !variables.hasMember(scope, other, member)) return false;
    // A variable's name may mean something else in another file.
    const isLocal = scope.read(other) !== undefined || variables.findDeclarations(name).length > 0;
    return variables
      .getAccessedMembers(name)
      .every(
        (access) => (isLocal && access.file !== expression.file) || variables.hasMember(scope, other, access.member),
      );
  };
  const candidates = new Set([...scope.collectNames(), ...beans.similar]);
  const nearest = findSuggestion(name, candidates);
  for (let similar = nearest; similar.suggestion !== undefined; similar = findSuggestion(name, candidates)) {
    if (hasMember(similar.suggestion)) return createMemberMatch(name, similar, similar.suggestion, application);
    candidates.delete(similar.suggestion);
  }
  const prefix = beans.prefixes.find(hasMember);
  if (prefix) return createMemberMatch(name, { suggestion: prefix, fix: undefined }, prefix, application);
  // Without a matching member as evidence, the names must be almost equal.
  const isClose = name.length > 3 && isTypo(name, nearest.suggestion ?? '', { maxEdits: 2, toStem: false });
  return isClose ? { ...nearest, hasMember: false } : NO_SIMILAR_NAME;
}
