import { collectAttributeLiterals } from '../pages/literals.js';
import { canBePage, readPageOrEmpty } from '../pages/read-page.js';
import type { SourceFile } from '../source/source-file.js';
import type { Tree } from '../source/tree.js';
import { type ModuleBuild, type Mount, createRootMount } from './build.js';
import {
  joinPath,
  findCommonDirectory,
  getParentDirectory,
  hasDirectory,
  hasPath,
  isInDirectory,
  getBaseName,
  getPathsWithin,
  stripDirectory,
  getSelfAndAncestors,
} from './paths.js';

const WEB_ROOT_NAME =
  /^(web|war|www|webapp|web[-_]?(app|content|root|pages|module)|doc(root|base)|public_html|htdocs|wwwroot)$/i;
const PATH_ATTRIBUTE = /^(?:template|src|file|page)$/;
const PAGE_SAMPLE_SIZE = 50;

/** The classpath directories that the container or Faces serves, each with its context path. */
export const SERVED_DIRECTORIES: readonly Mount[] = [
  { directory: 'META-INF/resources', target: '' },
  { directory: 'META-INF/contracts', target: 'contracts' },
  { directory: 'META-INF/flows', target: '' },
];

export function isWebRootName(name: string): boolean {
  return WEB_ROOT_NAME.test(name);
}

/** Whether `path` has an extension that nearly always means a page, unlike `.html` and `.xml`. */
export function hasPageExtension(path: string): boolean {
  return /\.(xhtml|jsp[xf]?|jsf)$/i.test(path);
}

export function isPage(tree: Tree, path: string): boolean {
  const file = canBePage(path) ? tree.getFile(path) : undefined;
  return file !== undefined && readPageOrEmpty(file) !== undefined;
}

export function isMounted(path: string, mounts: readonly Mount[]): boolean {
  return mounts.some(
    ({ directory, includes }) =>
      isInDirectory(path, directory) && (includes?.(stripDirectory(path, directory)) ?? true),
  );
}

/** Returns the directories in `paths` that have a subdirectory called `name`. */
export function findParentsOfDirectory(name: string, paths: readonly string[]): string[] {
  const parentDirectories = paths.flatMap((path) => {
    const index = `/${path}`.indexOf(`/${name}/`);
    return index < 0 ? [] : [getParentDirectory(path.slice(0, index))];
  });
  return [...new Set(parentDirectories)];
}

/** Returns the directories in `paths` that have a WEB-INF, except those that are served from the classpath. */
export function findWebInfParents(paths: readonly string[]): string[] {
  return findParentsOfDirectory('WEB-INF', paths).filter((directory) => !directory.endsWith('META-INF/resources'));
}

/** Returns a module's `paths` without the exploded wars that are copies of one of its web roots. */
export function excludeExplodedWars(build: ModuleBuild, paths: readonly string[]): readonly string[] {
  const parentDirectories = findParentsOfDirectory('WEB-INF', paths);
  const isBuildOutput = (root: string): boolean =>
    root !== build.directory &&
    !build.webRoots.some(({ directory }) => directory === root) &&
    (/[._]war$/.test(root) ||
      getPathsWithin(paths, joinPath(root, 'WEB-INF/classes')).some((path) => path.endsWith('.class')));
  // Seam's generator keeps the pages in `view`, separate from WEB-INF.
  const defaultRoots = ['src/main/webapp', 'view'].map((directory) => joinPath(build.directory, directory));
  const originalRoots = [...parentDirectories.filter((root) => !isBuildOutput(root)), ...defaultRoots];
  const copies = parentDirectories
    .filter((root) => !originalRoots.includes(root))
    .filter((root) => {
      const pages = getPathsWithin(paths, root)
        .filter(hasPageExtension)
        .map((page) => stripDirectory(page, root));
      return originalRoots.some(
        (original) =>
          pages.filter((page) => hasPath(paths, joinPath(original, page))).length * 2 >= Math.max(1, pages.length),
      );
    });
  return copies.length === 0 ? paths : paths.filter((path) => !copies.some((copy) => isInDirectory(path, copy)));
}

/** Returns the absolute paths that a page includes or links to. */
export function collectAbsolutePaths(file: SourceFile | undefined): string[] {
  return collectAttributeLiterals(file, PATH_ATTRIBUTE).filter((path) => path.startsWith('/'));
}

/**
 * Returns the one of `candidates` against which the most absolute references in a sample of `pages` resolve to a file.
 */
export function inferRootFromReferences(
  tree: Tree,
  pages: readonly string[],
  candidates: readonly string[],
  hasFile = (path: string): boolean => tree.has(path),
): string | undefined {
  const stride = Math.ceil(pages.length / PAGE_SAMPLE_SIZE);
  const references = pages
    .filter((_, index) => index % stride === 0)
    .flatMap((page) => collectAbsolutePaths(tree.getFile(page)));
  const scoredRoots = candidates.map((root) => ({
    root,
    matchCount: references.filter((path) => hasFile(joinPath(root, path.slice(1)))).length,
  }));
  return scoredRoots.filter(({ matchCount }) => matchCount > 0).sort((a, b) => b.matchCount - a.matchCount)[0]?.root;
}

function guessWebRoot(tree: Tree, moduleDirectory: string, pages: readonly string[]): string {
  const candidates = getSelfAndAncestors(findCommonDirectory(pages)).filter((directory) =>
    isInDirectory(directory, moduleDirectory),
  );
  const resourcesDirectory = candidates.findLast(
    (directory) => directory !== moduleDirectory && getBaseName(directory) === 'resources',
  );
  return (
    inferRootFromReferences(tree, pages, candidates) ??
    (resourcesDirectory === undefined ? (candidates[0] ?? moduleDirectory) : getParentDirectory(resourcesDirectory))
  );
}

function findConventionalRoot(page: string, moduleDirectory: string): string | undefined {
  const candidates = getSelfAndAncestors(getParentDirectory(page)).filter(
    (directory) => directory.length > moduleDirectory.length && isWebRootName(getBaseName(directory)),
  );
  return candidates.find((directory) => getBaseName(getParentDirectory(directory)) === 'main') ?? candidates.at(-1);
}

/**
 * Returns a module's web roots in order of precedence: those in the build file, those with a WEB-INF, those with a
 * conventional name, or else a guess.
 */
export function findWebRoots(
  tree: Tree,
  build: ModuleBuild,
  paths: readonly string[],
  classPath: readonly Mount[],
): Mount[] {
  const roots = build.webRoots.filter(({ directory }) => hasDirectory(paths, directory));
  const defaultRoot = joinPath(build.directory, 'src/main/webapp');
  const parentDirectories = findWebInfParents(paths)
    .filter((parentDirectory) => !roots.some(({ directory, target }) => target === '' && directory === parentDirectory))
    .sort((a, b) => getPathsWithin(paths, b).length - getPathsWithin(paths, a).length);
  if (hasDirectory(paths, defaultRoot) && !isMounted(defaultRoot, [...roots, ...classPath]))
    roots.push(createRootMount(defaultRoot));
  roots.push(
    ...parentDirectories
      .filter(
        (parentDirectory) =>
          !roots.some(({ directory }) => directory === parentDirectory && parentDirectory === defaultRoot),
      )
      .map(createRootMount),
  );

  // A classpath root at the module's own directory contains every file, so it is no evidence about a page.
  const packagedMounts = classPath.filter(({ directory, target }) => directory !== build.directory || target !== '');
  const unmountedPages = paths.filter(
    (path) =>
      canBePage(path) &&
      !isMounted(path, roots) &&
      !isMounted(path, packagedMounts) &&
      !path.includes('META-INF/') &&
      isPage(tree, path),
  );
  const conventionalRoots = new Set(
    unmountedPages.flatMap((page) => findConventionalRoot(page, build.directory) ?? []),
  );
  roots.push(...[...conventionalRoots].map(createRootMount));
  if (unmountedPages.length === 0) return roots;
  if (roots.length === 0)
    return [{ ...createRootMount(guessWebRoot(tree, build.directory, unmountedPages)), isGuessed: true }];

  // A build script may assemble the war from one directory with WEB-INF and another with the pages.
  const remainingPages = unmountedPages.filter((page) => !isMounted(page, roots));
  const mountedPages = paths.filter((path) => hasPageExtension(path) && isMounted(path, roots));
  if (remainingPages.length <= mountedPages.length) return roots;
  const directories = new Set(remainingPages.flatMap((page) => getSelfAndAncestors(getParentDirectory(page))));
  const candidates = [...directories].filter((directory) => directory.length > build.directory.length);
  const root =
    inferRootFromReferences(tree, remainingPages, candidates) ??
    candidates.find((candidate) => mountedPages.length === 0 && candidate === findCommonDirectory(remainingPages));
  return root === undefined ? roots : [...roots, { ...createRootMount(root), isGuessed: true }];
}
