import { join, resolve } from 'node:path';
import picomatch from 'picomatch';
import type { Problem } from '../../source/problem.js';
import { listDirectory, getStats } from './disk.js';

const ARCHIVE_EXTENSION = /\.(jar|war|zip)$/i;

/**
 * Returns the absolute paths that match `pattern`. @actions/glob is not used because it is asynchronous and does not
 * support braces.
 */
function findMatches(pattern: string, directory: string): string[] {
  const literalPath = resolve(directory, pattern);
  if (getStats(literalPath)) return [literalPath];
  const { base, glob } = picomatch.scan(pattern, { unescape: true });
  if (glob === '') return [];
  const isMatch = picomatch(glob.replace(/\/$/, ''), { dot: true });
  const maxDepth = glob.includes('**') ? Infinity : glob.split('/').length;
  const root = resolve(directory, base);
  const matchedPaths: string[] = [];
  const queue = [{ prefix: '', level: 1 }];
  for (const { prefix, level } of queue) {
    for (const entry of listDirectory(join(root, prefix))) {
      const path = prefix + entry.name;
      // `lib/**` selects the jars under `lib`, not each subdirectory as a class directory.
      const isCandidate = entry.isDirectory()
        ? !glob.endsWith('**') && !glob.endsWith('**/*')
        : ARCHIVE_EXTENSION.test(path);
      if (isCandidate && isMatch(path)) matchedPaths.push(join(root, path));
      else if (entry.isDirectory() && level < maxDepth && entry.name !== '.git')
        queue.push({ prefix: `${path}/`, level: level + 1 });
    }
  }
  return matchedPaths;
}

/** Returns `path` and, if it is a directory, the jars directly inside it. */
function addContainedJars(path: string): string[] {
  return [path, ...listDirectory(path).flatMap(({ name }) => (/\.jar$/i.test(name) ? [join(path, name)] : []))];
}

/**
 * Returns the absolute paths that the `classpath` patterns match. A pattern that starts with `!` removes earlier
 * matches.
 */
export function expandClasspath(
  patterns: readonly string[],
  directory: string,
): { paths: string[]; problems: Problem[] } {
  const paths = new Set<string>();
  const problems: Problem[] = [];
  for (const pattern of patterns) {
    if (pattern.startsWith('!')) {
      for (const path of findMatches(pattern.slice(1), directory)) paths.delete(path);
      continue;
    }
    const matches = findMatches(pattern, directory);
    for (const path of matches.flatMap(addContainedJars)) paths.add(path);
    if (matches.length === 0) {
      const message = `The classpath pattern '${pattern}' matches no jar or directory. Correct it, or first run the step that builds those files.`;
      problems.push({ kind: 'malformed-file', path: pattern, message });
    }
  }
  return { paths: [...paths], problems };
}
