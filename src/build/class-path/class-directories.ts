import { join } from 'node:path';
import type { Archive } from '../../java/class-index.js';
import { getOutputRoots } from '../excluded-directories.js';
import type { ProjectModule } from '../modules.js';
import { once } from '../../support/memoize.js';
import { joinPath, getBaseName, getPathsWithin } from '../paths.js';
import { mapMountedFiles } from '../resources.js';
import type { ArchiveRegistry } from './archives.js';
import { listDirectory, readExternalFile } from './disk.js';

const BUILD_CLASS_DIRECTORIES = [
  'classes',
  'classes/java/main',
  'classes/kotlin/main',
  'classes/groovy/main',
  'classes/scala/main',
  'resources/main',
  'classes/main',
  'web/WEB-INF/classes',
];
const IDE_CLASS_DIRECTORIES = ['bin', 'bin/main', 'classes', 'out/production/classes'];

/** Where Maven's compiler plugin lists the sources that it last compiled. */
const COMPILED_SOURCES_LIST = 'target/maven-status/maven-compiler-plugin/compile/default-compile/inputFiles.lst';

/** Class directories nested in another one. Their names are not package names. */
const NESTED_CLASS_DIRECTORY = /^((java|kotlin|groovy|scala)\/(main|\w*[tT]est)|main|test|default)\//;

/** `a/b/C.java` may be the class `C`, `b/C` or `a/b/C`. */
function getPossibleClassNames(source: string): string[] {
  const segments = source.replace(/\.java$/, '').split('/');
  return segments.map((_, index) => segments.slice(index).join('/'));
}

/**
 * Returns the names of the classes whose Java source is in the module, or was at the last compilation. Their class
 * files may be stale.
 */
function getSourceClassNames({ build, sources }: ProjectModule, treeDirectory: string): Set<string> {
  const listText = readExternalFile(join(treeDirectory, build.directory, COMPILED_SOURCES_LIST))?.text ?? '';
  const compiledSources = listText
    .replaceAll('\\', '/')
    .split(/\r?\n/)
    .filter((path) => !path.includes('/generated-sources/'));
  return new Set(
    [...sources, ...compiledSources].filter((path) => path.endsWith('.java')).flatMap(getPossibleClassNames),
  );
}

/**
 * Returns a view of `classDirectory` without possibly stale entries. It keeps Kotlin, Groovy and generated classes, and
 * the other files that `isIncluded` accepts.
 */
function excludeStaleEntries(
  classDirectory: Archive,
  module: ProjectModule,
  treeDirectory: string,
  isIncluded: (entry: string) => boolean,
): Archive {
  const getEntries = once(() => {
    const sourceClassNames = getSourceClassNames(module, treeDirectory);
    return classDirectory.entries.filter((entry) =>
      entry.endsWith('.class')
        ? !NESTED_CLASS_DIRECTORY.test(entry) && !sourceClassNames.has(entry.replace(/(\$[^/]*)?\.class$/, ''))
        : isIncluded(entry),
    );
  });
  const getEntrySet = once(() => new Set(getEntries()));
  return {
    path: classDirectory.path,
    get entries() {
      return getEntries();
    },
    has: (entry) => getEntrySet().has(entry),
    readBytes: (entry) => (getEntrySet().has(entry) ? classDirectory.readBytes(entry) : undefined),
    readFile: (entry) => (getEntrySet().has(entry) ? classDirectory.readFile(entry) : undefined),
    problems: classDirectory.problems,
  };
}

/** Returns the directories that a build or an IDE may compile the module's classes to. */
function getClassDirectoryPaths({ build, webRoots }: ProjectModule, treeDirectory: string): string[] {
  const outputs = [...getOutputRoots(build), ...['target', 'build'].map((name) => joinPath(build.directory, name))];
  const intelliJDirectories = listDirectory(join(treeDirectory, build.directory, 'out/production')).map(
    ({ name }) => `out/production/${name}`,
  );
  return [
    ...new Set([
      ...outputs.flatMap((output) => BUILD_CLASS_DIRECTORIES.map((name) => joinPath(output, name))),
      ...build.outputRoots.filter((root) => /^(classes|bin)$/.test(getBaseName(root))),
      ...(build.tool === 'other' ? [...IDE_CLASS_DIRECTORIES, ...intelliJDirectories] : []).map((name) =>
        joinPath(build.directory, name),
      ),
      ...webRoots.map(({ directory: webRootDirectory }) => joinPath(webRootDirectory, 'WEB-INF/classes')),
    ]),
  ];
}

/**
 * Returns the class directories of `module`. A page, descriptor or bundle in one is used only if the directory is in
 * `configuredArchives` and the file is not a copy of a module file.
 */
export function findClassDirectories(
  module: ProjectModule,
  archives: ArchiveRegistry,
  configuredArchives: readonly Archive[],
): Archive[] {
  const { directory: treeDirectory } = archives;
  if (treeDirectory === undefined) return [];
  const getOriginalPaths = once(
    () =>
      new Set(
        module.classPath.flatMap((mount) => mapMountedFiles(mount, module.paths)).map(({ runtimePath }) => runtimePath),
      ),
  );
  return getClassDirectoryPaths(module, treeDirectory)
    .flatMap((path) => archives.findInTree(path) ?? [])
    .map((classDirectory) =>
      excludeStaleEntries(
        classDirectory,
        module,
        treeDirectory,
        (entry) => configuredArchives.includes(classDirectory) && !getOriginalPaths().has(entry),
      ),
    );
}

/**
 * Returns the module's jars in the tree. For Maven and Gradle these are the declared jars, and those in a `lib`
 * directory or a repository inside the project.
 */
export function findCommittedJars({ build, paths }: ProjectModule, treePaths: readonly string[]): string[] {
  const declaredPaths = build.libraryPaths.flatMap((path) => [path, ...getPathsWithin(treePaths, path)]);
  const detectedPaths = paths.filter(
    (path) => build.tool === 'other' || /(^|\/)(libs?|[\w-]*repo(sitory)?)\//.test(path),
  );
  return [
    ...new Set([...detectedPaths.filter((path) => path.includes('WEB-INF/lib/')), ...declaredPaths, ...detectedPaths]),
  ].filter((path) => /\.jar$/i.test(path) && !/-(sources|src|javadoc|wrapper)\.jar$/i.test(path));
}
