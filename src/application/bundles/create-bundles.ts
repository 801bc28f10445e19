import { BASE_NAME_SEPARATOR } from '../../frameworks/name-declarations.js';
import type { JavaClass } from '../../java/model.js';
import { getPackageName } from '../../java/types.js';
import type { Location, SourceFile } from '../../source/source-file.js';
import type { Tree } from '../../source/tree.js';
import type { Bundle } from '../application.js';
import { memoize } from '../../support/memoize.js';
import type { Project } from '../../frameworks/project.js';
import { readBundleClass } from './bundle-classes.js';
import {
  createBundleFileFinder,
  createSiblingBundleFinder,
  findOtherModuleBundleFiles,
  LOCALE_SUFFIX,
} from './bundle-files.js';
import { readProperties } from '../../source/properties.js';

export type BundleLoader = (baseName: string) => Bundle;

function mergeBundles(baseName: string, parts: readonly Bundle[]): Bundle {
  const keys = new Map<string, Location | undefined>();
  for (const part of parts) for (const [key, location] of part.keys) if (!keys.has(key)) keys.set(key, location);
  return {
    baseName,
    keys,
    files: [...new Set(parts.flatMap(({ files }) => files))],
    isComplete: parts.length > 0 && parts.every(({ isComplete }) => isComplete),
  };
}

export function createBundleLoader(project: Project, tree: Tree): BundleLoader {
  const { classes, config } = project;
  const findFiles = createBundleFileFinder(project);
  const findSiblingFiles = createSiblingBundleFinder(tree);
  const hasFiles = (baseName: string): boolean => findFiles(baseName).length > 0;

  function loadFile(file: SourceFile): Bundle {
    const { entries, problem } = readProperties(file);
    if (problem) project.reportProblem(problem);
    const keys = new Map(entries.map(({ key, location }) => [key, location]));
    return { baseName: file.path, keys, files: [file], isComplete: !problem };
  }

  const loadFiles = memoize((baseName: string) => mergeBundles(baseName, findFiles(baseName).map(loadFile)));

  function loadClass(bundleClass: JavaClass): Bundle {
    const local = readBundleClass(bundleClass, classes, hasFiles);
    const isLocal = local.isComplete || local.baseNames.length > 0;
    const { baseNames, keys, isComplete } = isLocal
      ? local
      : readBundleClass(bundleClass, classes, (name) => findSiblingFiles(name).length > 0);
    const parts = isLocal ? baseNames.map(loadFiles) : baseNames.flatMap(findSiblingFiles).map(loadFile);
    const classBundle = { baseName: bundleClass.name, keys, files: [], isComplete };
    const bundle = mergeBundles(bundleClass.name, [...parts, classBundle]);
    const source = bundleClass.declaration?.file;
    return bundle.files.length === 0 && isComplete && source ? { ...bundle, files: [source] } : bundle;
  }

  /**
   * Returns the bundle classes of `baseName` in all locales. A class that only shares its name with the properties
   * files, such as an accessor that Eclipse generates, is excluded.
   */
  function findBundleClasses(baseName: string): JavaClass[] {
    const name = baseName.replaceAll('/', '.');
    return classes
      .listClassNames(getPackageName(name))
      .filter((className) => className.startsWith(name) && LOCALE_SUFFIX.test(className.slice(name.length)))
      .sort()
      .flatMap((className) => classes.find(className) ?? [])
      .filter((javaClass) => !hasFiles(baseName) || /Bundle/.test(javaClass.superclass?.name ?? ''));
  }

  function loadParts(baseName: string): Bundle[] {
    const configuredBaseNames = config.bundles.get(baseName);
    if (configuredBaseNames) return configuredBaseNames.map(loadFiles);
    const localParts = [
      ...(hasFiles(baseName) ? [loadFiles(baseName)] : []),
      ...findBundleClasses(baseName).map(loadClass),
    ];
    if (localParts.length > 0) return localParts;
    return findOtherModuleBundleFiles(baseName, tree).map((file) => ({ ...loadFile(file), isComplete: false }));
  }

  return memoize((baseName: string) => {
    const partLists = baseName.split(BASE_NAME_SEPARATOR).map((name) => loadParts(name.trim()));
    const parts = partLists.map((partList) => mergeBundles(baseName, partList));
    const isStandard = partLists.flat().every((part) => part === loadFiles(baseName));
    return { ...mergeBundles(baseName, parts), isStandard };
  });
}
