import { createTree, decodeWithinLimit, isExcludedPath } from './create-tree.js';
import type { Tree } from './tree.js';

/**
 * The new content of each edited or added file, by its path in the tree: bytes as on disk, or the text of an unsaved
 * buffer. `undefined` deletes the file, so a rename is two entries.
 */
export type FileChanges = ReadonlyMap<string, string | Uint8Array | undefined>;

interface Overlay {
  readonly base: Tree;
  /** For each path that differs from `base`, a tree with only that file. It is empty if the file is deleted. */
  readonly layers: ReadonlyMap<string, Tree>;
}

/** An overlay of an overlay is flattened, so a sequence of edits retains only the latest version of each file. */
const overlays = new WeakMap<Tree, Overlay>();

function createLayer(path: string, content: string | Uint8Array | undefined): Tree {
  const bytes = typeof content === 'string' ? Buffer.from(content) : (content ?? new Uint8Array());
  return createTree({
    paths: content === undefined ? [] : [path],
    directory: undefined,
    read: () => bytes,
    decode: () => decodeWithinLimit(path, bytes),
  });
}

/** Returns `tree` with `changes` applied, in memory. Every other path keeps its `SourceFile`, and so its cached parse. */
export function createOverlayTree(tree: Tree, changes: FileChanges): Tree {
  const { base, layers: previousLayers } = overlays.get(tree) ?? { base: tree, layers: [] };
  const resolveLinks = (path: string): string => base.resolveLinks?.(path) ?? path;
  const layers = new Map(previousLayers);
  let hasSamePaths = true;
  for (const [changedPath, content] of changes) {
    const path = resolveLinks(changedPath);
    if (isExcludedPath(path)) continue;
    layers.set(path, createLayer(path, content));
    hasSamePaths &&= tree.has(path) === (content !== undefined);
  }
  const selectTree = (path: string): Tree => layers.get(resolveLinks(path)) ?? base;
  const listPaths = (): string[] =>
    [...base.paths.filter((path) => !layers.has(path)), ...layers.values().flatMap(({ paths }) => paths)].sort();
  const overlay: Tree = {
    ...base,
    paths: hasSamePaths ? tree.paths : listPaths(),
    changed: new Set([...(base.changed ?? []), ...layers.keys()]),
    has: (path) => selectTree(path).has(resolveLinks(path)),
    readBytes: (path, minBytes) => selectTree(path).readBytes(resolveLinks(path), minBytes),
    getFile: (path) => selectTree(path).getFile(resolveLinks(path)),
    isUnreadable: (path) => selectTree(path).isUnreadable(path),
    get problems() {
      return [
        ...base.problems.filter(({ path }) => !layers.has(path)),
        ...layers.values().flatMap(({ problems }) => problems),
      ];
    },
  };
  overlays.set(overlay, { base, layers });
  return overlay;
}
