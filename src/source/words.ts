import type { Location, SourceFile } from './source-file.js';

/** Returns the runs of Java and EL identifier characters in `text`. */
export function splitWords(text: string): string[] {
  return text.match(/[\p{L}\p{N}_$]+/gu) ?? [];
}

/** Returns a pattern that matches any of `names` as a complete word. */
export function createWordPattern(names: Iterable<string>, flags = ''): RegExp {
  const alternatives = [...names].map((name) => RegExp.escape(name));
  return new RegExp(alternatives.length === 0 ? '(?!)' : `(?<!\\w)(?:${alternatives.join('|')})(?!\\w)`, flags);
}

export function collectWords(file: SourceFile | undefined): Set<string> {
  return new Set(splitWords(file?.text ?? ''));
}

/**
 * Returns a predicate for whether a file, or one line of it, contains any of `names`. Comments match too, so it is only
 * a prefilter.
 */
export function createWordMatcher(names: Iterable<string>): (file: SourceFile | undefined, line?: number) => boolean {
  const pattern = createWordPattern(names);
  return (file, line) => file !== undefined && pattern.test(line === undefined ? file.text : file.getLine(line));
}

/** Returns the location of each match of the global `pattern` in `file`. */
export function findMatchLocations(file: SourceFile, pattern: RegExp): Location[] {
  return Array.from(file.text.matchAll(pattern), ({ 0: match, index }) => ({
    file,
    start: index,
    end: index + match.length,
  }));
}
