import { createTree, decodeWithinLimit } from './create-tree.js';
import type { GitChanges } from './git-changes.js';
import type { Tree } from './tree.js';

/** A commit's files, as an overlay on the work tree. */
export interface GitTree {
  readonly tree: Tree;
  /** The paths that were added, edited or deleted since the commit, whether or not that is committed. */
  readonly changed: ReadonlySet<string>;
}

/**
 * Whether `path` or one of its ancestors is in `ancestorPaths`; the empty path is the root. git reports a new submodule
 * or nested repository by its directory alone.
 */
export function isAtOrBelow(ancestorPaths: ReadonlySet<string>, path: string): boolean {
  for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1)) {
    if (ancestorPaths.has(path.slice(0, end))) return true;
  }
  return ancestorPaths.has('');
}

/** An unchanged path returns the `SourceFile` of `workTree`, so both trees share its cached parse. */
export function createGitTree(workTree: Tree, { contents, added }: Pick<GitChanges, 'contents' | 'added'>): GitTree {
  const { directory } = workTree;
  const getContent = (path: string): Uint8Array => contents.get(path) ?? new Uint8Array();
  const baseFiles = createTree({
    paths: contents.keys(),
    directory,
    read: getContent,
    decode: (path) => decodeWithinLimit(path, getContent(path)),
  });

  const changed = new Set([...baseFiles.paths, ...workTree.paths.filter((path) => isAtOrBelow(added, path))]);
  const selectTree = (path: string): Tree => (changed.has(path) ? baseFiles : workTree);
  const tree: Tree = {
    paths: [...workTree.paths.filter((path) => !changed.has(path)), ...baseFiles.paths].sort(),
    directory,
    changed,
    has: (path) => selectTree(path).has(path),
    readBytes: (path) => selectTree(path).readBytes(path),
    getFile: (path) => selectTree(path).getFile(path),
    isUnreadable: (path) => selectTree(path).isUnreadable(path),
    get problems() {
      return [...workTree.problems.filter(({ path }) => !changed.has(path)), ...baseFiles.problems];
    },
  };
  return { tree, changed };
}
