import type { Bundle } from '../application/application.js';
import { memoizeWeak } from '../support/memoize.js';
import { NameIndex } from '../support/name-index.js';
import { isTypo, findNearestName } from '../support/nearest-name.js';

const MIN_WORD_LENGTH = 5;

const getKeyIndex = memoizeWeak((keys: Bundle['keys']) => new NameIndex(keys.keys()));

/** Returns the keys of the bundle among which a suggestion for `name` is chosen. */
export function findSimilarKeys(name: string, { keys }: Bundle): string[] {
  return getKeyIndex(keys).findSimilarNames(name);
}

/**
 * Whether `name` is a key of the bundle with one word misspelled. Keys share long prefixes, so only the differing words
 * are compared. A difference in a short word, a number or a plural is taken as intentional.
 */
export function isMessageKeyTypo(name: string, bundle: Bundle): boolean {
  const suggestion = bundle.files.length > 0 ? findNearestName(name, findSimilarKeys(name, bundle)) : undefined;
  if (suggestion === undefined || !isTypo(name, suggestion, { maxEdits: 2, isStrict: true, toStem: false }))
    return false;
  const joinDifferingWords = (key: string, otherKey: string): string =>
    key
      .split(/[._-]/)
      .filter((word) => !otherKey.split(/[._-]/).includes(word))
      .join('');
  const [actualWords, expectedWords] = [joinDifferingWords(name, suggestion), joinDifferingWords(suggestion, name)];
  return isTypo(actualWords, expectedWords, {
    maxEdits: actualWords.length < 7 ? 1 : 2,
    minLength: MIN_WORD_LENGTH,
    isStrict: true,
    toStem: (word) => word.replace(/\d+|e?s$/g, ''),
  });
}
