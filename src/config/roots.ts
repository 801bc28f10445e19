import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, posix, resolve } from 'node:path';
import { getRelativePath } from './repository.js';

/** The absolute directories that a relative path may be resolved against. The first is the checked directory. */
export type BaseDirectories = readonly [string, ...string[]];

export function normalizeSeparators(path: string): string {
  return path.replaceAll('\\', '/');
}

/**
 * Returns `rawPattern` as an absolute pattern, or relative to the checked directory. It is resolved against the first
 * of `roots` in which its segments before any wildcard exist.
 */
export function resolvePathPattern(rawPattern: string, roots: BaseDirectories): string {
  const pattern = normalizeSeparators(rawPattern.replace(/^~(?=[\\/])/, () => homedir()));
  if (isAbsolute(pattern)) return pattern;
  const segments = pattern.split('/');
  const wildcardIndex = segments.findIndex((segment) => /[*?[{]/.test(segment));
  const literalSegments = wildcardIndex < 0 ? segments : segments.slice(0, wildcardIndex);
  const root = roots.find((candidate) => existsSync(resolve(candidate, ...literalSegments))) ?? roots[0];
  return posix.join(getRelativePath(roots[0], root), pattern);
}

/** Resolves a classpath pattern, and preserves a leading `!`. */
export function resolveClasspathPattern(rawPattern: string, roots: BaseDirectories): string {
  return rawPattern.startsWith('!')
    ? `!${resolvePathPattern(rawPattern.slice(1), roots)}`
    : resolvePathPattern(rawPattern, roots);
}
