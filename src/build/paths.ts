import { posix } from 'node:path';

// A directory is a tree path with no trailing `/`. The root is the empty string.

export function getParentDirectory(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function getBaseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function joinPath(directory: string, name: string): string {
  return directory === '' || name === '' ? directory + name : `${directory}/${name}`;
}

/** Whether `path` is inside `directory` or equal to it. */
export function isInDirectory(path: string, directory: string): boolean {
  return (
    directory === '' ||
    (path.startsWith(directory) && (path.length === directory.length || path[directory.length] === '/'))
  );
}

/** Returns `path`, which is in `directory`, relative to it. */
export function stripDirectory(path: string, directory: string): string {
  return directory === '' ? path : path.slice(directory.length + 1);
}

/** Returns `directory`, then each of its ancestors, ending with the root. */
export function getSelfAndAncestors(directory: string): string[] {
  const directories = [directory];
  for (let current = directory; current !== '';) directories.push((current = getParentDirectory(current)));
  return directories;
}

/**
 * Resolves `pathText` from a build file in `directory`. Returns undefined if it is absolute, leaves the tree or
 * contains a variable.
 */
export function resolvePath(directory: string, pathText: string): string | undefined {
  if (/^[/\\]|^[a-z]:|\$/i.test(pathText)) return undefined;
  const path = posix.join(directory, pathText.replaceAll('\\', '/')).replace(/\/$/, '');
  if (path === '..' || path.startsWith('../')) return undefined;
  return path === '.' ? '' : path;
}

function findLowerBound(sortedPaths: readonly string[], path: string): number {
  let low = 0;
  let high = sortedPaths.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sortedPaths[middle] ?? '') < path) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function getPathsWithin(sortedPaths: readonly string[], directory: string): readonly string[] {
  // '0' is the character after '/'.
  return directory === ''
    ? sortedPaths
    : sortedPaths.slice(findLowerBound(sortedPaths, `${directory}/`), findLowerBound(sortedPaths, `${directory}0`));
}

export function hasDirectory(sortedPaths: readonly string[], directory: string): boolean {
  return (
    directory === '' ||
    (sortedPaths[findLowerBound(sortedPaths, `${directory}/`)]?.startsWith(`${directory}/`) ?? false)
  );
}

export function hasPath(sortedPaths: readonly string[], path: string): boolean {
  return sortedPaths[findLowerBound(sortedPaths, path)] === path;
}

export function findCommonDirectory(paths: readonly string[]): string {
  return (
    getSelfAndAncestors(getParentDirectory(paths[0] ?? '')).find((directory) =>
      paths.every((path) => isInDirectory(path, directory)),
    ) ?? ''
  );
}
