import { distance } from 'fastest-levenshtein';

const MIN_LONG_NAME_LENGTH = 10;

function isTransposition(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return a[index] === b[index + 1] && a[index + 1] === b[index] && a.slice(index + 2) === b.slice(index + 2);
}

/** Returns the case-insensitive Levenshtein distance of `a` and `b`. A single adjacent transposition counts as 1. */
function getEditDistance(a: string, b: string): number {
  const [first, second] = [a.toLowerCase(), b.toLowerCase()];
  const editCount = distance(first, second);
  return editCount === 2 && isTransposition(first, second) ? 1 : editCount;
}

/**
 * Returns the candidate nearest to `name`, within an edit distance of 1 to 3 that grows with its length. Ties resolve
 * to the first in sort order.
 */
export function findNearestName(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.min(3, Math.max(1, Math.floor(name.length / 4)));
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > bestDistance) continue;
    const editCount = getEditDistance(name, candidate);
    if (editCount >= name.length) continue;
    if (editCount < bestDistance || (editCount === bestDistance && (best === undefined || candidate < best))) {
      best = candidate;
      bestDistance = editCount;
    }
  }
  return best;
}

export function removeDigits(name: string): string {
  return name.replace(/\d+/g, '');
}

export interface TypoOptions {
  /** The largest edit distance. The default is 1, or 2 if `candidate` has 10 or more characters. */
  readonly maxEdits?: number;
  /** The minimum length of the longer name. Short names, such as `save` and `sale`, are similar by chance. */
  readonly minLength?: number;
  /** Counts a change of letter case as one edit and a transposition as two. By default they count as 0 and 1. */
  readonly isStrict?: boolean;
  /**
   * Names with the same stem, such as `step2` and `step3`, differ on purpose. The default stem is the name in lower
   * case without digits. `false` disables this test.
   */
  readonly toStem?: ((name: string) => string) | false;
}

/** Whether `name` is probably a mistyped `candidate`. */
export function isTypo(name: string, candidate: string, options: TypoOptions = {}): boolean {
  const {
    maxEdits = candidate.length >= MIN_LONG_NAME_LENGTH ? 2 : 1,
    minLength = 0,
    isStrict = false,
    toStem = (text: string): string => removeDigits(text.toLowerCase()),
  } = options;
  const editCount = isStrict ? distance(name, candidate) : getEditDistance(name, candidate);
  if (editCount === 0) return true;
  if (editCount > maxEdits || Math.max(name.length, candidate.length) < minLength) return false;
  return !toStem || toStem(name) !== toStem(candidate);
}
