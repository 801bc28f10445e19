import { findGenerator } from './generated-files.js';
import type { Config } from '../config/config.js';
import type { Problem } from '../source/problem.js';
import type { Tree } from '../source/tree.js';
import { memoize, once } from '../support/memoize.js';
import { createRootMount } from './build.js';
import { ArchiveRegistry } from './class-path/archives.js';
import { expandClasspath } from './class-path/classpath-patterns.js';
import { LibraryFinder } from './class-path/libraries.js';
import { LocalCaches } from './class-path/local-caches.js';
import { createFilteringQueries } from './filtering.js';
import type { ApplicationLayout, DiscoveredLayouts } from './layout.js';
import { assembleApplications, type ApplicationAssembly } from './module-graph.js';
import { findModules } from './modules.js';
import { mapApplicationFiles } from './file-mappings.js';
import { readBuilds } from './read-builds.js';
import { createArchiveLayer, LayeredResources, createSymlinkLayer, createTreeLayer } from './resources.js';
import { readRuntime } from './runtime.js';
import { isMounted, SERVED_DIRECTORIES } from './web-roots.js';

/** Creates the layout of one application. Local caches are searched and jars are opened lazily. */
function createLayout(
  tree: Tree,
  config: Config,
  assembly: ApplicationAssembly,
  finder: LibraryFinder,
): ApplicationLayout {
  const { mainModule, parts } = assembly;
  const modules = parts.map(({ module }) => module);
  const mappings = mapApplicationFiles(tree, parts);
  const guessedRoots = modules.flatMap(({ webRoots }) => webRoots.filter(({ isGuessed }) => isGuessed));
  const getLibraries = once(() => finder.findLibraries(assembly));
  const getRuntime = once(() => readRuntime(assembly, getLibraries(), config.runtime));
  const web = new LayeredResources('/', () => [
    createTreeLayer(tree, mappings.web),
    ...mainModule.webRoots.map((root) => createSymlinkLayer(tree, root)),
    ...getLibraries().overlays.map((war) => createArchiveLayer(war, createRootMount(''))),
    ...getLibraries().archives.flatMap((archive) =>
      SERVED_DIRECTORIES.map((mount) => createArchiveLayer(archive, mount)),
    ),
  ]);
  const resources = new LayeredResources('', () => {
    const { archives, overlays } = getLibraries();
    const getClassPathRoot = (archive: (typeof archives)[number]): string =>
      overlays.includes(archive) ? 'WEB-INF/classes' : '';
    return [
      createTreeLayer(tree, mappings.classPath),
      ...archives.map((archive) => createArchiveLayer(archive, createRootMount(getClassPathRoot(archive)))),
    ];
  });
  return {
    name: mainModule.build.directory || '.',
    isLibrary: mainModule.webRoots.length === 0 && !['war', 'executable'].includes(mainModule.build.packaging),
    modules,
    paths: mappings.paths,
    sources: [...new Set(modules.flatMap(({ sources }) => sources))],
    web,
    getContextPath: (file) => web.getRuntimePath(file),
    isServed: ({ path }) => !mappings.unservedPaths?.has(path),
    hasGuessedRoot: ({ path }) => isMounted(path, guessedRoots),
    resources,
    ...createFilteringQueries(modules.map(({ build }) => build)),
    findGenerator: memoize((contextPath: string) => findGenerator(tree, modules, contextPath)),
    get archives() {
      return getLibraries().archives;
    },
    get dependencies() {
      return getLibraries().dependencies;
    },
    get incompleteBuildFiles() {
      return getLibraries().incompleteBuildFiles;
    },
    get runtime() {
      return getRuntime().runtime;
    },
    get runtimeReleases() {
      return getRuntime().runtimeReleases;
    },
    get runtimeProvenance() {
      return getRuntime().runtimeProvenance;
    },
  };
}

function findUnmatchedPatterns({ paths }: Tree, { selectingPatterns }: Config): Problem[] {
  return selectingPatterns
    .filter(({ matches }) => !paths.some(matches))
    .map(({ key, pattern, location }) => ({
      kind: 'malformed-file',
      path: location?.file.path ?? pattern,
      ...(location && { location }),
      message: `The pattern '${pattern}' under '${key}' matches no file, so it selects nothing. Correct it, or remove it.`,
    }));
}

/**
 * Finds the web applications in `tree` from its build files and directory structure. Nothing is executed or downloaded.
 */
export function findLayouts(tree: Tree, config: Config): DiscoveredLayouts {
  const caches = new LocalCaches(tree);
  const archives = new ArchiveRegistry(tree);
  const { builds, poms, problems } = readBuilds(tree, caches);
  const classpath = expandClasspath(config.classpath, tree.directory ?? '');
  const finder = new LibraryFinder(tree, archives, { caches, poms }, classpath.paths);
  const assemblies = assembleApplications(tree, findModules(tree, builds));
  return {
    applications: assemblies.map((assembly) => createLayout(tree, config, assembly, finder)),
    get problems() {
      return [...problems, ...classpath.problems, ...findUnmatchedPatterns(tree, config), ...archives.problems];
    },
  };
}
