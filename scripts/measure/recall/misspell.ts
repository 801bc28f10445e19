import { hashToUnitInterval } from '../seeded.js';
import { KEYWORDS } from './scan-pages.js';

type RandomInteger = (bound: number) => number;
type MisspellingStrategy = (name: string, nextRandom: RandomInteger) => string;

const WORDS = ['Info', 'Value', 'Data', 'Item', 'Current', 'Detail', 'Entry', 'Model', 'Helper', 'State'];
const UNRELATED_WORDS = ['harbour', 'lantern', 'meadow', 'pebble', 'quiver', 'saddle', 'thimble', 'walnut'];

const pickWord = (words: readonly string[], nextRandom: RandomInteger): string => words[nextRandom(words.length)] ?? '';

/** Replaces letters after the first, whose case the JavaBeans and container rules do not always fix. */
function createTypoStrategy(
  length: number,
  change: (letters: string, nextRandom: RandomInteger) => string,
): MisspellingStrategy {
  return (name, nextRandom) => {
    const index = 1 + nextRandom(Math.max(1, name.length - length));
    return name.slice(0, index) + change(name.slice(index, index + length), nextRandom) + name.slice(index + length);
  };
}

function changeWord(name: string, nextRandom: RandomInteger): string {
  const words = name.split(/(?=[A-Z][a-z])/);
  return words
    .with(words.length - 1, words.length > 1 ? pickWord(WORDS, nextRandom) : `the${pickWord(WORDS, nextRandom)}`)
    .join('');
}

const createUnrelatedName = (_: string, nextRandom: RandomInteger): string =>
  pickWord(UNRELATED_WORDS, nextRandom) + pickWord(WORDS, nextRandom);

const TYPO_STRATEGIES: readonly MisspellingStrategy[] = [
  createTypoStrategy(1, () => ''),
  createTypoStrategy(1, (letter) => letter + letter),
  createTypoStrategy(1, (_, nextRandom) => 'aeioustn'.charAt(nextRandom(8))),
  createTypoStrategy(2, (pair) => pair.charAt(1) + pair.charAt(0)),
  createTypoStrategy(1, (letter) => (letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase())),
];

/** Chosen uniformly: 50% are typos of one or two letters, 30% change a word, and 20% are unrelated names. */
const STRATEGIES: readonly MisspellingStrategy[] = [
  ...TYPO_STRATEGIES,
  (name, nextRandom) => name + pickWord(WORDS, nextRandom),
  (name) => name.replace(/(?<=.)[A-Z][a-z]+$/, ''),
  changeWord,
  createUnrelatedName,
  createUnrelatedName,
];

/** Returns a misspelling of `name` for which `isTaken` is false. The result is deterministic for a `seed`. */
export function misspellName(
  name: string,
  seed: string,
  isTaken: (name: string) => boolean,
): { text: string; isTypo: boolean } {
  let drawCount = 0;
  const nextRandom: RandomInteger = (bound) => Math.floor(hashToUnitInterval(`${seed} ${drawCount++}`) * bound);
  for (;;) {
    const strategyIndex = nextRandom(STRATEGIES.length);
    const text = STRATEGIES[strategyIndex]?.(name, nextRandom) ?? name;
    if (text !== name && !KEYWORDS.has(text) && !isTaken(text))
      return { text, isTypo: strategyIndex < TYPO_STRATEGIES.length };
  }
}
