import type { Tree } from '../source/tree.js';
import { memoize } from '../support/memoize.js';
import { type ModuleBuild, createEmptyBuild, type Mount, createRootMount } from './build.js';
import { findGwtPublicDirectories } from './gwt.js';
import type { ModuleFiles } from './layout.js';
import { getOutputRoots, getProductionPaths } from './excluded-directories.js';
import {
  joinPath,
  getParentDirectory,
  hasDirectory,
  isInDirectory,
  getBaseName,
  getPathsWithin,
  stripDirectory,
} from './paths.js';
import { isSource, findSourceRoots } from './source-roots.js';
import {
  findWebInfParents,
  hasPageExtension,
  findParentsOfDirectory,
  isMounted,
  isWebRootName,
  findWebRoots,
  excludeExplodedWars,
} from './web-roots.js';

export interface ProjectModule extends ModuleFiles {
  readonly classPath: readonly Mount[];
  readonly webRoots: readonly Mount[];
  /** The classpath directories that the GWT compiler copies into the war. */
  readonly gwtPublicDirectories: readonly Mount[];
}

/** Directories that projects conventionally copy to the classpath without declaring them. */
const CONVENTIONAL_RESOURCE_DIRECTORIES = ['src', 'source', ''].flatMap((parent) =>
  ['resources', 'resource', 'res', 'conf', 'config', 'etc', 'properties', 'bundle', 'bundles'].map((name) =>
    joinPath(parent, name),
  ),
);

/** Assigns each of `paths` to the innermost of `directories` that contains it. */
function partitionPaths(paths: readonly string[], directories: readonly string[]): Map<string, string[]> {
  const pathsByDirectory = new Map(directories.map((directory): [string, string[]] => [directory, []]));
  const findOwnerPaths: (directory: string) => string[] | undefined = memoize(
    (directory: string) =>
      pathsByDirectory.get(directory) ?? (directory === '' ? undefined : findOwnerPaths(getParentDirectory(directory))),
  );
  for (const path of paths) findOwnerPaths(getParentDirectory(path))?.push(path);
  return pathsByDirectory;
}

function findClassPathMounts(build: ModuleBuild, paths: readonly string[], sourceRoots: readonly string[]): Mount[] {
  const webDirectories = findWebInfParents(paths);
  const hasPages = (directory: string): boolean =>
    getPathsWithin(paths, directory).some((path) => hasPageExtension(path) && !path.includes('META-INF/'));
  const guessedRoots = [
    ...findParentsOfDirectory('META-INF', paths).filter(
      (directory) =>
        !webDirectories.includes(directory) && !isWebRootName(getBaseName(directory)) && !directory.includes('WEB-INF'),
    ),
    ...CONVENTIONAL_RESOURCE_DIRECTORIES.map((name) => joinPath(build.directory, name)).filter(
      (directory) => !hasPages(directory),
    ),
  ];
  const declaredMounts = [
    ...build.resourceRoots,
    ...[joinPath(build.directory, 'src/main/resources'), ...build.sourceRoots].map(createRootMount),
  ];
  const detectedRoots = [...new Set([...sourceRoots, ...guessedRoots])].filter(
    (directory) => !declaredMounts.some((root) => root.directory === directory && !root.includes),
  );
  // A build script may copy only the bundles from a directory that also contains pages.
  const bundleOnlyMounts = (
    build.tool === 'other' ? CONVENTIONAL_RESOURCE_DIRECTORIES.map((name) => joinPath(build.directory, name)) : []
  )
    .filter((directory) => !detectedRoots.includes(directory) && hasPages(directory))
    .map((directory) => ({
      ...createRootMount(directory),
      includes: (path: string) => /^(?!WEB-INF\/).*\.properties$/.test(path),
    }));
  return [...declaredMounts, ...detectedRoots.map(createRootMount), ...bundleOnlyMounts].filter(({ directory }) =>
    hasDirectory(paths, directory),
  );
}

/**
 * Returns the output of annotation processors and code generators, without copies of `handwrittenSources` such as
 * delombok's.
 */
function findGeneratedSources(tree: Tree, build: ModuleBuild, handwrittenSources: readonly string[]): string[] {
  const outputs = getOutputRoots(build);
  const roots = [
    ...outputs.flatMap((output) => ['generated-sources', 'generated'].map((name) => joinPath(output, name))),
    ...build.sourceRoots.filter((root) => outputs.some((output) => isInDirectory(root, output))),
  ];
  const generated = roots.flatMap((root) =>
    getPathsWithin(tree.paths, root).filter(
      (path) =>
        isSource(path) && !/(^|\/)(delombok|(java|kotlin|groovy)\/\w*[tT]est)\//.test(stripDirectory(path, root)),
    ),
  );
  if (generated.length === 0) return [];
  const getPathSuffix = (path: string): string => path.split('/').slice(-2).join('/');
  const handwrittenSuffixes = new Set(handwrittenSources.map(getPathSuffix));
  return [...new Set(generated)].filter((path) => !handwrittenSuffixes.has(getPathSuffix(path)));
}

function createModule(tree: Tree, build: ModuleBuild, paths: readonly string[]): ProjectModule {
  const handwrittenSources = paths.filter(isSource);
  const compiledMounts = [...build.sourceRoots, joinPath(build.directory, 'src/main')].map(createRootMount);
  const classPath = findClassPathMounts(build, paths, findSourceRoots(tree, handwrittenSources));
  return {
    build,
    paths,
    // Compiled sources come first, so that an uncompiled copy such as a backup does not shadow them.
    sources: [
      ...new Set([
        ...handwrittenSources.filter((path) => isMounted(path, compiledMounts)),
        ...handwrittenSources,
        ...findGeneratedSources(tree, build, handwrittenSources),
      ]),
    ],
    classPath,
    webRoots: findWebRoots(tree, build, paths, classPath),
    gwtPublicDirectories: findGwtPublicDirectories(tree, paths, classPath),
  };
}

/** Returns the directory of the project that `webRoot` belongs to. */
function getProjectDirectory(webRoot: string): string {
  const projectDirectory =
    isWebRootName(getBaseName(webRoot)) || getBaseName(getParentDirectory(webRoot)) === 'main'
      ? getParentDirectory(webRoot)
      : webRoot;
  return projectDirectory.replace(/(^|\/)(src\/main|src|source)$/, '');
}

/**
 * Splits `module` if its web roots are in different project directories. Unless a build file joins them, they are
 * separate applications.
 */
function splitByWebRoots(tree: Tree, module: ProjectModule): ProjectModule[] {
  const { build, paths, webRoots } = module;
  if (build.tool !== 'other' && build.packaging !== 'pom') return [module];
  const projectDirectories = new Set(
    webRoots
      .filter((root) => !root.isGuessed && getPathsWithin(paths, root.directory).some(hasPageExtension))
      .map((root) => (build.webRoots.includes(root) ? build.directory : getProjectDirectory(root.directory)))
      .map((projectDirectory) =>
        isInDirectory(projectDirectory, build.directory) ? projectDirectory : build.directory,
      ),
  );
  if (projectDirectories.size < 2) return [module];
  return [...partitionPaths(paths, [build.directory, ...projectDirectories])].map(([directory, modulePaths]) =>
    createModule(tree, directory === build.directory ? build : createEmptyBuild(directory), modulePaths),
  );
}

/** Returns the files outside a module's directory that its `build` includes. */
function findExternalPaths(build: ModuleBuild, paths: readonly string[]): string[] {
  return [...build.sourceRoots.map(createRootMount), ...build.resourceRoots, ...build.webRoots]
    .filter(
      ({ directory, includes }) =>
        !isInDirectory(directory, build.directory) && (includes ?? !isInDirectory(build.directory, directory)),
    )
    .flatMap((mount) => getPathsWithin(paths, mount.directory).filter((path) => isMounted(path, [mount])));
}

export function findModules(tree: Tree, builds: readonly ModuleBuild[]): ProjectModule[] {
  const pathsByDirectory = partitionPaths(
    tree.paths,
    builds.map(({ directory }) => directory),
  );
  const localPaths = builds.map((build) =>
    excludeExplodedWars(build, getProductionPaths(tree, build, pathsByDirectory.get(build.directory) ?? [])),
  );
  const allPaths = localPaths.flat().sort();
  const externalPaths = builds.map((build) => findExternalPaths(build, allPaths));
  const externallyUsedPaths = new Set(externalPaths.flat());
  return builds.flatMap((build, index) => {
    const isAggregator = build.file === undefined || build.packaging === 'pom' || build.submoduleDirectories.length > 1;
    const retainedPaths = (localPaths[index] ?? []).filter((path) => !isAggregator || !externallyUsedPaths.has(path));
    return splitByWebRoots(
      tree,
      createModule(tree, build, [...new Set([...retainedPaths, ...(externalPaths[index] ?? [])])].sort()),
    );
  });
}
