// The files of the checked directory as the editor has them: an open buffer takes precedence over the disk.
import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TRANSIENT_FILE } from '../pipeline/watch.js';
import { isExcludedPath } from '../source/create-tree.js';
import { decodeFile } from '../source/decode.js';
import { createOverlayTree, type FileChanges } from '../source/overlay-tree.js';
import type { SourceFile } from '../source/source-file.js';
import type { Tree } from '../source/tree.js';
import { readDiskChanges } from './disk-changes.js';

export function getFileText(file: SourceFile | undefined): string | undefined {
  return file?.slice({ start: 0, end: file.length });
}

/** Returns undefined if `diskPath` is not a readable regular file. */
function readOptionalFile(diskPath: string): Uint8Array | undefined {
  try {
    return lstatSync(diskPath).isFile() ? readFileSync(diskPath) : undefined;
  } catch {
    return undefined;
  }
}

/** Returns the paths in which two results of `EditorTree.getTree` differ. */
export function findChangedPaths(earlier: Tree, later: Tree): Set<string> {
  const isChanged = (path: string): boolean =>
    earlier.has(path) !== later.has(path) || earlier.getFile(path) !== later.getFile(path);
  return new Set(later.changed?.values().filter(isChanged));
}

export class EditorTree {
  private readonly buffers = new Map<string, string>();
  private readonly pendingBufferPaths = new Set<string>();
  private readonly pendingDiskPaths = new Set<string>();
  private tree: Tree | undefined;

  constructor(private readonly directory: string) {}

  /** `undefined` closes the buffer. Unlike a change on disk, a buffer counts even if git ignores its file. */
  setBuffer(path: string, text: string | undefined): void {
    if (isExcludedPath(path) || /\.(?:class|jar)$/.test(path) || TRANSIENT_FILE.test(path)) return;
    if (text === undefined) this.buffers.delete(path);
    else this.buffers.set(path, text);
    this.pendingBufferPaths.add(path);
  }

  invalidatePath(path: string): void {
    this.pendingDiskPaths.add(path);
  }

  /** Starts again from `diskTree`, and returns it with the buffers. */
  reset(diskTree: Tree): Tree {
    this.pendingBufferPaths.clear();
    this.pendingDiskPaths.clear();
    return (this.tree = createOverlayTree(diskTree, this.buffers));
  }

  /** Returns the current tree, which is the same object while no file changes. Undefined if `reset` is needed. */
  getTree(): Tree | undefined {
    if (!this.tree) return undefined;
    const changes = this.takeChanges(this.tree);
    if (!changes) return (this.tree = undefined);
    if (changes.size > 0) this.tree = createOverlayTree(this.tree, changes);
    return this.tree;
  }

  /** Whether `tree`, an earlier result of `getTree`, has the current text of each open buffer. */
  hasCurrentBuffers(tree: Tree): boolean {
    const current = this.getTree();
    return current !== undefined && this.buffers.keys().every((path) => tree.getFile(path) === current.getFile(path));
  }

  private takeChanges(tree: Tree): FileChanges | undefined {
    const [bufferPaths, diskPaths] = [[...this.pendingBufferPaths], [...this.pendingDiskPaths]];
    this.pendingBufferPaths.clear();
    this.pendingDiskPaths.clear();
    const diskChanges = readDiskChanges(this.directory, tree, diskPaths, this.buffers);
    const bufferChanges = bufferPaths
      .map((path) => [path, this.buffers.get(path) ?? readOptionalFile(join(this.directory, path))] as const)
      .filter(([path, content]) => {
        const text = content instanceof Uint8Array ? getFileText(decodeFile(path, content)) : content;
        return text !== getFileText(tree.getFile(path));
      });
    return diskChanges && new Map([...diskChanges, ...bufferChanges]);
  }
}
