import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';

/** Returns the absolute `directory` and its ancestors, nearest first. */
export function getAncestorDirectories(directory: string): string[] {
  const parent = dirname(directory);
  return parent === directory ? [directory] : [directory, ...getAncestorDirectories(parent)];
}

/** Returns the root of the git work tree that contains the absolute `directory`. */
export function findRepositoryRoot(directory: string): string | undefined {
  return getAncestorDirectories(directory).find((ancestor) => existsSync(join(ancestor, '.git')));
}

/** With `/` on every platform. */
export function getRelativePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/');
}

/** Whether `path` is `directory` or one of its descendants. */
export function isWithin(directory: string, path: string): boolean {
  const pathFromDirectory = getRelativePath(directory, path);
  return pathFromDirectory !== '..' && !pathFromDirectory.startsWith('../') && !isAbsolute(pathFromDirectory);
}

/**
 * Returns the real paths of the checkouts that a check of `directory` may write to: the repositories of `directory` and
 * of the working directory. Without a repository, `directory` counts, and a working directory that contains it.
 */
export function getCheckoutRoots(directory: string): string[] {
  const [checkedDirectory, workingDirectory] = [realpathSync(directory), realpathSync('.')];
  const outerDirectory = isWithin(workingDirectory, checkedDirectory) ? workingDirectory : undefined;
  return [
    findRepositoryRoot(checkedDirectory) ?? checkedDirectory,
    findRepositoryRoot(workingDirectory) ?? outerDirectory,
  ].filter((root) => root !== undefined);
}
