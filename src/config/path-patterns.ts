import picomatch from 'picomatch';
import type { PathMatcher } from './config.js';
import { getRelativePath } from './repository.js';
import { normalizeSeparators, type BaseDirectories } from './roots.js';

// As in .gitignore, a pattern without a slash matches at any depth, and one that matches a directory matches its
// descendants.
function compilePattern(pattern: string): PathMatcher {
  const trimmed = normalizeSeparators(pattern).replace(/(?<!\/)\/+$/, '');
  if (trimmed === '' || trimmed === '.') return () => true;
  const glob = trimmed.includes('/') ? trimmed.replace(/^(\.?\/)+/, '') : `**/${trimmed}`;
  // Parentheses are escaped because file names contain them, as in "page (old).xhtml".
  const escapedGlob = glob.replace(/[()]/g, '[$&]');
  const matches = picomatch([escapedGlob, `${escapedGlob}/**`], { dot: true, nonegate: true, windows: false });
  return (path) => matches(path);
}

const WEB_ROOT = /^(?:.*?\/)?(?:webapp|WebContent|WebRoot|web|META-INF\/resources)\//;

/**
 * Returns a matcher that tests a path relative to each of `roots` and to its web root. The last matching pattern
 * determines the result, and `!` negates it.
 */
export function createPathMatcher(patterns: readonly string[], roots: BaseDirectories): PathMatcher {
  const prefixes = [...new Set(roots)]
    .map((root) => getRelativePath(root, roots[0]))
    .map((relativeRoot) => relativeRoot && `${relativeRoot}/`);
  const compiled = patterns.map((pattern) => {
    const isNegated = pattern.startsWith('!');
    return { isNegated, matches: compilePattern(isNegated ? pattern.slice(1) : pattern) };
  });
  const defaultResult = compiled[0]?.isNegated ?? false;
  return (path) => {
    const pathVariants = [...prefixes.map((prefix) => prefix + path), path.replace(WEB_ROOT, '')];
    const lastMatch = compiled.findLast(({ matches }) => pathVariants.some(matches));
    return lastMatch ? !lastMatch.isNegated : defaultResult;
  };
}
