import { posix } from 'node:path';
import type { SourceFile } from '../../source/source-file.js';
import { findRootName } from '../../source/xml-prefilter.js';
import type { Tree } from '../../source/tree.js';
import { memoize, once } from '../../support/memoize.js';
import type { Project } from '../../frameworks/project.js';

const EXTENSION = /\.(?:properties|xml)$/i;

/** What `ResourceBundle.Control.toBundleName` appends: a language, then a script, a country and a variant. */
export const LOCALE_SUFFIX = /^(?:_(?:[a-z]{2,3}|(?=_))(?:[_-][A-Za-z\d]*)*)?$/;

function getBundleStem(path: string): string {
  return posix.basename(path).replace(/[_.].*/, '');
}

function isBundlePath(path: string, offset: number, basePath: string): boolean {
  return (
    path.startsWith(basePath, offset) && LOCALE_SUFFIX.test(path.slice(offset + basePath.length).replace(EXTENSION, ''))
  );
}

function isPropertiesFile(file: SourceFile): boolean {
  return !/\.xml$/i.test(file.path) || findRootName(file) === 'properties';
}

/**
 * Returns the files of `baseName` in other modules, which the build may include in a way that is not modelled.
 * `baseName` must have a package, or unrelated files of the same name would match.
 */
export function findOtherModuleBundleFiles(baseName: string, tree: Tree): SourceFile[] {
  const basePath = `/${baseName.replaceAll('.', '/')}`;
  if (basePath.lastIndexOf('/') === 0) return [];
  return tree.paths
    .filter((path) => path.endsWith('.properties') && !path.includes('src/test/'))
    .filter((path) => isBundlePath(`/${path}`, `/${path}`.lastIndexOf(basePath), basePath))
    .flatMap((path) => tree.getFile(path) ?? []);
}

/**
 * Returns a function that finds the files of a base name in a module without pages, which the application may receive
 * from a build outside the checkout. It returns none if several modules have such files.
 */
export function createSiblingBundleFinder(tree: Tree): (baseName: string) => readonly SourceFile[] {
  const RESOURCES = 'src/main/resources/';
  const getPathsByStem = once(() =>
    Map.groupBy(
      tree.paths.filter((path) => path.endsWith('.properties') && path.includes(RESOURCES)),
      getBundleStem,
    ),
  );
  return memoize((baseName: string) => {
    const basePath = baseName.replaceAll('.', '/');
    const pathsByModule = Map.groupBy(
      (getPathsByStem().get(getBundleStem(basePath)) ?? []).filter((path) =>
        isBundlePath(path, path.indexOf(RESOURCES) + RESOURCES.length, basePath),
      ),
      (path) => path.slice(0, path.indexOf(RESOURCES)),
    );
    const [match, secondMatch] = pathsByModule;
    if (!match || secondMatch || tree.paths.some((path) => path.startsWith(`${match[0]}src/main/webapp/`))) return [];
    return match[1].toSorted((a, b) => a.length - b.length).flatMap((path) => tree.getFile(path) ?? []);
  });
}

/** Returns a function that finds the files of a base name in all locales, the least specific first. */
export function createBundleFileFinder({ layout, readFile }: Project): (baseName: string) => readonly SourceFile[] {
  const groupByStem = (paths: readonly string[]): Map<string, string[]> =>
    Map.groupBy(
      paths.filter((path) => EXTENSION.test(path)),
      getBundleStem,
    );
  const getClassPathFilesByStem = once(() => groupByStem(layout.resources.paths));
  const getTreeFilesByStem = once(() => groupByStem(layout.paths));

  return memoize((baseName: string) => {
    const basePath = baseName.replaceAll('.', '/').replace(/^\/+/, '');
    const stem = getBundleStem(basePath);
    const deployedFiles = (getClassPathFilesByStem().get(stem) ?? [])
      .filter((path) => isBundlePath(path, 0, basePath))
      .flatMap((path) => layout.resources.getFiles(path));
    // A build may copy resources from any directory, and the layout does not always record that.
    const findCopiedFiles = (): SourceFile[] =>
      (getTreeFilesByStem().get(stem) ?? [])
        .filter((path) => isBundlePath(`/${path}`, `/${path}`.lastIndexOf(`/${basePath}`), `/${basePath}`))
        .flatMap((path) => readFile(path) ?? []);
    const files = deployedFiles.some((file) => file.inTree) ? deployedFiles : [...deployedFiles, ...findCopiedFiles()];
    return files.filter(isPropertiesFile).sort((a, b) => posix.basename(a.path).length - posix.basename(b.path).length);
  });
}
