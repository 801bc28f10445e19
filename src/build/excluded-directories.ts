import type { Tree } from '../source/tree.js';
import type { ModuleBuild } from './build.js';
import { memoize } from '../support/memoize.js';
import {
  joinPath,
  getParentDirectory,
  hasDirectory,
  isInDirectory,
  getBaseName,
  getPathsWithin,
  stripDirectory,
  getSelfAndAncestors,
} from './paths.js';
import { isSource, findSourceRoot } from './source-roots.js';
import { hasPageExtension, isWebRootName } from './web-roots.js';

const TEST_DIRECTORY_NAME =
  /^((unit|integration|functional|junit|src|java)?[-_.]?tests?|tests?[-_.]?(src|sources?|resources|java|classes|data)|junit)$/i;
const OUTPUT_DIRECTORY_NAME = /^(target|build|bin|out|dist|classes|nbbuild|nbdist|buildSrc)$/;

/** Velocity templates that Maven copies into a new project. They are never built in this directory. */
const ARCHETYPE_TEMPLATES = 'archetype-resources';

/** A test source set next to `src/main`, such as `it`, `integrationTest` or `testFixtures`. */
const TEST_SOURCE_SET = /^(it|jmh|tests?)$|^test[A-Z-]|[a-z]Tests?$|-tests?$/;

/** Whether a directory called `name` is excluded, unless it is a Java package or a directory of pages. */
export function isExcludedName(name: string): boolean {
  return TEST_DIRECTORY_NAME.test(name) || OUTPUT_DIRECTORY_NAME.test(name);
}

export function getOutputRoots({ directory, tool, outputRoots }: ModuleBuild): string[] {
  const defaultRoots = { maven: ['target', 'overlays'], gradle: ['build'], other: [] }[tool];
  return [...defaultRoots.map((name) => joinPath(directory, name)), ...outputRoots].filter(
    (root) => !root.includes('WEB-INF'),
  );
}

/** Decides which directories of one module contain tests or build output. */
class DirectoryClassifier {
  private readonly mainRoots: readonly string[];
  private readonly excludedRoots: ReadonlySet<string>;

  readonly isExcluded: (directory: string) => boolean = memoize((directory: string) => {
    if (directory === this.build.directory || this.mainRoots.includes(directory)) return false;
    if (this.isExcluded(getParentDirectory(directory)) || this.excludedRoots.has(directory)) return true;
    const name = getBaseName(directory);
    if (name.startsWith('.') || name === ARCHETYPE_TEMPLATES || this.isTestSourceSet(directory)) return true;
    return (
      isExcludedName(name) &&
      !this.isInMainContent(directory) &&
      !this.isPackage(directory) &&
      !this.isPageDirectory(directory)
    );
  });

  private readonly hasPages = memoize(
    (directory: string) =>
      hasDirectory(this.paths, joinPath(directory, 'WEB-INF')) ||
      getPathsWithin(this.paths, directory).some(
        (path) => hasPageExtension(path) && getParentDirectory(path) === directory,
      ),
  );

  private readonly findFirstSource = memoize((directory: string) =>
    getPathsWithin(this.paths, directory).find(isSource),
  );

  constructor(
    private readonly tree: Tree,
    private readonly build: ModuleBuild,
    private readonly paths: readonly string[],
  ) {
    const declaredRoots = [...build.sourceRoots, ...build.webRoots.map(({ directory }) => directory)];
    // A build may compile into its source directory, or keep its tests there.
    const excludedCandidates = [...getOutputRoots(build), ...build.testRoots].filter(
      (root) => !declaredRoots.includes(root),
    );
    const nonMainRoots = [...excludedCandidates, joinPath(build.directory, 'src/test')].filter(
      (root) => root !== build.directory,
    );
    this.excludedRoots = new Set(excludedCandidates);
    this.mainRoots = declaredRoots.filter(
      (root) => !nonMainRoots.some((nonMainRoot) => isInDirectory(root, nonMainRoot)),
    );
  }

  private isTestSourceSet(directory: string): boolean {
    const parent = getParentDirectory(directory);
    if (getBaseName(parent) !== 'src' || !TEST_SOURCE_SET.test(getBaseName(directory)) || this.isInMainContent(parent))
      return false;
    const markerDirectories = [
      joinPath(parent, 'main'),
      joinPath(parent, 'java'),
      ...['java', 'resources', 'webapp'].map((name) => joinPath(directory, name)),
    ];
    return markerDirectories.some((marker) => hasDirectory(this.paths, marker));
  }

  private isInMainContent(directory: string): boolean {
    return (
      /(^|\/)(src\/main\/[^/]+|META-INF|WEB-INF)\//.test(stripDirectory(directory, this.build.directory)) ||
      this.build.webRoots.some(
        (root) => root.directory !== this.build.directory && isInDirectory(directory, root.directory),
      )
    );
  }

  private isPackage(directory: string): boolean {
    // A directory with only bundles and no sources is a package if its parent is.
    const packageDirectory = this.findFirstSource(directory) === undefined ? getParentDirectory(directory) : directory;
    const source = this.findFirstSource(packageDirectory);
    return source !== undefined && findSourceRoot(this.tree, source).length < packageDirectory.length;
  }

  private isPageDirectory(directory: string): boolean {
    const hasCode = getPathsWithin(this.paths, directory).some(
      (path) => isSource(path) || path.endsWith('.class') || path.includes('/WEB-INF/', directory.length),
    );
    if (hasCode) return false;
    const parent = getParentDirectory(directory);
    if (parent !== this.build.directory && getBaseName(parent) !== 'src' && this.findFirstSource(parent) === undefined)
      return true;
    return getSelfAndAncestors(parent)
      .filter((ancestor) => isInDirectory(ancestor, this.build.directory))
      .some(
        (ancestor) =>
          this.hasPages(ancestor) || (ancestor !== this.build.directory && isWebRootName(getBaseName(ancestor))),
      );
  }
}

/** Returns a module's `paths` without its tests and build output. */
export function getProductionPaths(tree: Tree, build: ModuleBuild, paths: readonly string[]): string[] {
  const classifier = new DirectoryClassifier(tree, build, paths);
  return paths.filter((path) => !classifier.isExcluded(getParentDirectory(path)));
}
