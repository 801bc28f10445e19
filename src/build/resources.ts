import type { Archive } from '../java/class-index.js';
import type { SourceFile } from '../source/source-file.js';
import type { Tree } from '../source/tree.js';
import { memoize, once } from '../support/memoize.js';
import type { Mount } from './build.js';
import type { ResourceTree } from './layout.js';
import { joinPath, isInDirectory, getPathsWithin, stripDirectory } from './paths.js';

/** A file's `path` in the tree, and the `runtimePath` at which the running application finds it. */
export interface FileMapping {
  readonly path: string;
  readonly runtimePath: string;
}

/** One source of an application's files. No path here starts with `/`. */
export interface ResourceLayer {
  listPaths(): readonly string[];
  getFiles(path: string): readonly SourceFile[];
  getRuntimePath(file: SourceFile): string | undefined;
}

export function mapMountedFiles({ directory, target, includes }: Mount, sortedPaths: readonly string[]): FileMapping[] {
  return getPathsWithin(sortedPaths, directory)
    .filter((path) => includes?.(stripDirectory(path, directory)) ?? true)
    .map((path) => ({ path, runtimePath: joinPath(target, stripDirectory(path, directory)) }));
}

/**
 * The first of `mappings` wins, both for a run-time path with several files and for a file with several run-time paths.
 */
export function createTreeLayer(tree: Tree, mappings: readonly FileMapping[]): ResourceLayer {
  const treePaths = new Map<string, string[]>();
  const runtimePaths = new Map<string, string>();
  for (const { path, runtimePath } of mappings) {
    const existingPaths = treePaths.get(runtimePath) ?? [];
    if (!existingPaths.includes(path)) treePaths.set(runtimePath, [...existingPaths, path]);
    if (!runtimePaths.has(path)) runtimePaths.set(path, runtimePath);
  }
  return {
    listPaths: () => [...treePaths.keys()],
    getFiles: (runtimePath) => treePaths.get(runtimePath)?.flatMap((path) => tree.getFile(path) ?? []) ?? [],
    getRuntimePath: (file) => (file.inTree ? runtimePaths.get(file.path) : undefined),
  };
}

/**
 * Finds the files that a mounted directory reaches through symbolic links. The tree lists them only at their real
 * paths.
 */
export function createSymlinkLayer(tree: Tree, { directory, target }: Mount): ResourceLayer {
  return {
    listPaths: () => [],
    getFiles(runtimePath) {
      const path = joinPath(directory, stripDirectory(runtimePath, target));
      const file = isInDirectory(runtimePath, target) ? tree.getFile(path) : undefined;
      return file && file.path !== path ? [file] : [];
    },
    getRuntimePath: () => undefined,
  };
}

export function createArchiveLayer(archive: Archive, { directory, target }: Mount): ResourceLayer {
  const toRuntimePath = (entry: string): string => joinPath(target, stripDirectory(entry, directory));
  const prefix = `${archive.path}!/`;
  return {
    listPaths: () =>
      getPathsWithin(archive.entries, directory)
        .filter((entry) => !entry.endsWith('.class') && !entry.endsWith('/'))
        .map(toRuntimePath),
    getFiles(runtimePath) {
      const file = isInDirectory(runtimePath, target)
        ? archive.readFile(joinPath(directory, stripDirectory(runtimePath, target)))
        : undefined;
      return file ? [file] : [];
    },
    getRuntimePath(file) {
      const entry = file.path.slice(prefix.length);
      return file.path.startsWith(prefix) && isInDirectory(entry, directory) ? toRuntimePath(entry) : undefined;
    },
  };
}

/** A union of layers in order of precedence. A single-file lookup stops at the first layer that has a result. */
export class LayeredResources implements ResourceTree {
  private readonly getLayers: () => readonly ResourceLayer[];
  private readonly getSortedPaths = once(() =>
    [...new Set(this.getLayers().flatMap((layer) => layer.listPaths()))].sort().map((path) => this.prefix + path),
  );

  /** `prefix` is `/` for context paths. */
  constructor(
    private readonly prefix: '' | '/',
    createLayers: () => readonly ResourceLayer[],
  ) {
    this.getLayers = once(createLayers);
  }

  get paths(): readonly string[] {
    return this.getSortedPaths();
  }

  readonly getFile = memoize((path: string) => this.findFirstResult((layer) => this.getLayerFiles(layer, path)[0]));

  getFiles(path: string): readonly SourceFile[] {
    return this.getLayers().flatMap((layer) => this.getLayerFiles(layer, path));
  }

  getRuntimePath(file: SourceFile): string | undefined {
    const path = this.findFirstResult((layer) => layer.getRuntimePath(file));
    return path === undefined ? undefined : this.prefix + path;
  }

  private getLayerFiles(layer: ResourceLayer, path: string): readonly SourceFile[] {
    return path.startsWith(this.prefix) ? layer.getFiles(path.slice(this.prefix.length)) : [];
  }

  private findFirstResult<T>(query: (layer: ResourceLayer) => T | undefined): T | undefined {
    for (const layer of this.getLayers()) {
      const result = query(layer);
      if (result !== undefined) return result;
    }
    return undefined;
  }
}
