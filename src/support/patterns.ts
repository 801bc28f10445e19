/** Returns a pattern that matches the concatenation of `parts`, where an undefined part matches any text. */
export function createWildcardPattern(parts: readonly (string | undefined)[]): RegExp {
  const sources = parts.map((part) => (part === undefined ? '.*' : RegExp.escape(part)));
  return new RegExp(`^${sources.filter((source, index) => source !== '.*' || sources[index - 1] !== '.*').join('')}$`);
}
