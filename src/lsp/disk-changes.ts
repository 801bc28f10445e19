// Turns the paths that a file watcher reports into changes of a tree.
import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getFileKind } from '../changes/file-kind.js';
import { TRANSIENT_FILE } from '../pipeline/watch.js';
import { isExcludedPath } from '../source/create-tree.js';
import { createDiskTree } from '../source/disk-tree.js';
import { isGitIgnored } from '../source/git-files.js';
import { LIMITS } from '../source/limits.js';
import type { Tree } from '../source/tree.js';

/** Above this count, as after a checkout of another branch, the directory is read again instead. */
const MAX_CHANGED_FILES = 500;

/** Whether a change of `path` updates the program. Of a build's thousands of files, only sources and jars do. */
function isFollowed(tree: Tree, path: string): boolean {
  if (isExcludedPath(path)) return false;
  if (/\.(?:java|jar)$/.test(path)) return true;
  return !path.endsWith('.class') && !TRANSIENT_FILE.test(path) && !isGitIgnored(tree, path);
}

/** Returns the files that an event for `path` may concern. A watcher reports a moved directory without its files. */
function listAffectedFiles(directory: string, tree: Tree, path: string): string[] {
  const diskPath = join(directory, path);
  const stats = lstatSync(diskPath, { throwIfNoEntry: false });
  if (stats?.isFile()) return [path];
  const currentPaths = stats?.isDirectory() ? createDiskTree(diskPath).paths.map((child) => `${path}/${child}`) : [];
  return [...tree.paths.filter((known) => known === path || known.startsWith(`${path}/`)), ...currentPaths];
}

/**
 * Returns the content on disk of each file at or below `eventPaths` that is not open, or undefined if it is deleted.
 * Returns undefined if the changes cannot be applied to `tree` in memory, so that `directory` must be read again.
 */
export function readDiskChanges(
  directory: string,
  tree: Tree,
  eventPaths: Iterable<string>,
  openPaths: Pick<ReadonlySet<string>, 'has'>,
): Map<string, Uint8Array | undefined> | undefined {
  const changes = new Map<string, Uint8Array | undefined>();
  try {
    const affectedPaths = [...eventPaths].flatMap((path) => listAffectedFiles(directory, tree, path));
    const paths = new Set(affectedPaths.filter((path) => !openPaths.has(path) && isFollowed(tree, path)));
    if (paths.size > MAX_CHANGED_FILES) return undefined;
    for (const path of paths) {
      const diskPath = join(directory, path);
      const stats = lstatSync(diskPath, { throwIfNoEntry: false });
      // A temporary file may be gone before its event arrives.
      if (!stats && !tree.has(path)) continue;
      if (path.endsWith('.jar')) return undefined;
      const isEdit = stats?.isFile() === true && tree.has(path);
      // Scripts cause no finding, but they have references to ids and widgets.
      if (isEdit && getFileKind(path) === 'inert' && !path.endsWith('.js')) continue;
      if (!stats?.isFile()) changes.set(path, undefined);
      else if (stats.size <= LIMITS.fileBytes) changes.set(path, readFileSync(diskPath));
      else if (!tree.has(path) || tree.getFile(path)) return undefined;
    }
  } catch {
    // The disk tree reports an unreadable file as a finding.
    return undefined;
  }
  return changes;
}
