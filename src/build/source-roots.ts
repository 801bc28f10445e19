import { getJavaFileStub } from '../java/source/source-classes.js';
import type { Tree } from '../source/tree.js';
import { getParentDirectory, getSelfAndAncestors } from './paths.js';

const CONVENTIONAL_ROOT = /^(.*?\/)??src\/main\/(java|kotlin|groovy)(?=\/)/;

export function isSource(path: string): boolean {
  return /\.(java|kt|groovy)$/i.test(path);
}

/**
 * Returns the directory in which the package of `source` starts, or the file's own directory if its path does not match
 * its package.
 */
export function findSourceRoot(tree: Tree, source: string): string {
  const conventionalRoot = CONVENTIONAL_ROOT.exec(source)?.[0];
  if (conventionalRoot !== undefined) return conventionalRoot;
  const directory = getParentDirectory(source);
  const file = tree.getFile(source);
  const packagePath = file && getJavaFileStub(file).packageName.replaceAll('.', '/');
  if (!packagePath || !`/${directory}`.endsWith(`/${packagePath}`)) return directory;
  return getParentDirectory(directory.slice(0, -packagePath.length));
}

/** Returns the source roots of `sources`. Reads only one file per root. */
export function findSourceRoots(tree: Tree, sources: readonly string[]): string[] {
  const roots = new Set<string>();
  const packageRoots = new Set<string>();
  for (const source of sources) {
    const directory = getParentDirectory(source);
    if (roots.has(directory) || getSelfAndAncestors(directory).some((ancestor) => packageRoots.has(ancestor))) continue;
    const root = findSourceRoot(tree, source);
    roots.add(root);
    if (root !== directory) packageRoots.add(root);
  }
  return [...roots];
}
