import { resolve } from 'node:path';
import { resolvePathPattern } from '../config/roots.js';

/**
 * Returns `patterns` with each `!` pattern followed by the paths that it excludes under the rules of GitHub's own
 * actions, where excluding a directory also excludes its descendants. The engine matches and orders the result.
 */
export async function resolveExclusions(patterns: readonly string[], directory: string): Promise<string[]> {
  const resolvePattern = async (pattern: string): Promise<string[]> => {
    if (!pattern.startsWith('!')) return [pattern];
    const glob = await import('@actions/glob');
    const globber = await glob.create(
      resolve(directory, resolvePathPattern(pattern.slice(1), [directory, process.cwd()])),
    );
    return [pattern, ...(await globber.glob()).map((path) => `!${path}`)];
  };
  return (await Promise.all(patterns.map(resolvePattern))).flat();
}
