import picomatch from 'picomatch';
import type { PathMatcher } from '../config/config.js';

/**
 * Compiles Ant and Maven `patterns`, in which a trailing `/` means `/**`. Returns undefined if there are none, or if
 * one is empty or contains a variable.
 */
export function compileAntPatterns(patterns: readonly string[]): PathMatcher | undefined {
  const globs = patterns.map((pattern) =>
    pattern.trim().replaceAll('\\', '/').replace(/^\//, '').replace(/\/$/, '/**'),
  );
  if (globs.length === 0 || globs.some((glob) => glob === '' || glob.includes('$'))) return undefined;
  const isMatch = picomatch(globs, { dot: true, noextglob: true, nobrace: true, nonegate: true });
  return (path) => isMatch(path);
}
