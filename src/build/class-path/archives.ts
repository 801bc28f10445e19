import { join } from 'node:path';
import { isWithin, getRelativePath } from '../../config/repository.js';
import { openTreeArchive, openNestedArchives, openArchive } from '../../java/archive.js';
import type { Archive } from '../../java/class-index.js';
import type { Problem } from '../../source/problem.js';
import type { Tree } from '../../source/tree.js';
import { memoizeWeak, memoize } from '../../support/memoize.js';
import { getSelfAndAncestors } from '../paths.js';
import { isOnDiskWithin, getStats, FileCache } from './disk.js';

const jarCache = new FileCache<Archive>();
const getNestedArchives = memoizeWeak(openNestedArchives);

/** The jars and class directories that the applications of one tree use. Each is opened once. */
export class ArchiveRegistry {
  readonly directory: string | undefined;
  /** The jars and class directories whose content in the tree differs from the disk. */
  private readonly changedPaths: ReadonlySet<string>;
  private readonly openedArchives = new Set<Archive>();

  /** Returns the archive at the absolute `path`. */
  readonly getArchive = memoize((path: string): Archive => {
    const displayPath =
      (this.directory && isWithin(this.directory, path) && getRelativePath(this.directory, path)) || path;
    if (this.changedPaths.has(displayPath)) return openTreeArchive(this.tree, displayPath);
    const stats = getStats(path);
    const loadArchive = (): Archive => openArchive(path, displayPath);
    // A directory's modification time does not show whether its files have changed, so only jars are cached.
    const archive = stats?.isFile()
      ? jarCache.getOrCompute(`${path}\n${displayPath}`, stats, loadArchive)
      : loadArchive();
    this.openedArchives.add(archive);
    return archive;
  });

  constructor(private readonly tree: Tree) {
    this.directory = tree.directory;
    const binaries = [...(tree.changed ?? [])].filter((path) => /\.(?:class|[jw]ar|zip)$/i.test(path));
    this.changedPaths = new Set(
      binaries.flatMap((path) => (path.endsWith('.class') ? getSelfAndAncestors(path) : path)),
    );
  }

  findInTree(path: string): Archive | undefined {
    const { directory } = this;
    if (directory === undefined) return undefined;
    return this.changedPaths.has(path) || isOnDiskWithin(directory, path)
      ? this.getArchive(join(directory, path))
      : undefined;
  }

  /** Returns the jars inside `archive`, a war or a Spring Boot jar. */
  getNestedJars(archive: Archive): readonly Archive[] {
    const nestedJars = getNestedArchives(archive);
    for (const jar of nestedJars) this.openedArchives.add(jar);
    return nestedJars;
  }

  get problems(): Problem[] {
    return [...this.openedArchives].flatMap(({ problems }) => problems);
  }
}
