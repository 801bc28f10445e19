import { canBePage } from '../pages/read-page.js';
import type { Problem } from '../source/problem.js';
import type { Tree } from '../source/tree.js';
import { type ModuleBuild, createEmptyBuild } from './build.js';
import type { LocalCaches } from './class-path/local-caches.js';
import { readGradleBuilds } from './gradle/gradle-builds.js';
import { readEclipseProjectName, IDE_FILES, readIdeBuild } from './ide-build.js';
import { isExcludedName } from './excluded-directories.js';
import { EffectivePomResolver } from './maven/effective-pom.js';
import { readMavenBuild } from './maven/maven-build.js';
import { type Pom, readPom } from './maven/pom.js';
import { createTreePomFinder } from './maven/tree-poms.js';
import { getParentDirectory, getBaseName, getPathsWithin, getSelfAndAncestors } from './paths.js';
import { isSource } from './source-roots.js';

export interface DiscoveredBuilds {
  /** One for each module directory, and always one for the root. */
  readonly builds: readonly ModuleBuild[];
  readonly poms: EffectivePomResolver;
  readonly problems: readonly Problem[];
}

const BUILD_FILE = /(?:^|\/)(?:pom\.xml|project\.xml|build\.xml|\.classpath|project\.properties)$|\.gradle(?:\.kts)?$/;

/** A build file in such a directory is a sample, a fixture or a copy, unless another build lists it as a module. */
const MODULE_CONTENT_DIRECTORY =
  /(^|\/)(src\/(main|test|it)|WEB-INF|META-INF|buildSrc|archetype-resources|\.[^/]+)(\/|$)/;

function readTreePoms(tree: Tree, files: readonly string[]): Pom[] {
  const readPomsNamed = (name: string): Pom[] =>
    files
      .filter((path) => getBaseName(path) === name && !path.includes('META-INF/'))
      .flatMap((path) => tree.getFile(path) ?? [])
      .map(readPom);
  return [...readPomsNamed('pom.xml'), ...readPomsNamed('project.xml').filter(({ artifact }) => artifact !== '')];
}

function readIdeBuilds(tree: Tree, files: readonly string[]): ModuleBuild[] {
  const directories = new Set(
    files.flatMap((path) =>
      IDE_FILES.filter((name) => `/${path}`.endsWith(`/${name}`)).map((name) =>
        getParentDirectory(path.slice(0, -name.length)),
      ),
    ),
  );
  const eclipseProjects = new Map(
    [...directories].map((directory) => [readEclipseProjectName(tree, directory) ?? getBaseName(directory), directory]),
  );
  return [...directories]
    .filter((directory) => getPathsWithin(tree.paths, directory).some((path) => isSource(path) || canBePage(path)))
    .map((directory) => readIdeBuild(tree, directory, eclipseProjects));
}

/** Returns the `candidates` that are production modules. Of several in one directory, the first wins. */
function selectModuleBuilds(tree: Tree, candidates: readonly ModuleBuild[]): ModuleBuild[] {
  const modules = new Map<string, ModuleBuild>();
  const listedDirectories = new Set<string>();
  const isModule = ({ directory, tool, submoduleDirectories }: ModuleBuild): boolean => {
    if (listedDirectories.has(directory)) return true;
    const ancestors = getSelfAndAncestors(directory).slice(1);
    const enclosingBuild = ancestors.map((parent) => modules.get(parent)).find((build) => build !== undefined);
    if (MODULE_CONTENT_DIRECTORY.test(directory)) return false;
    if (tool === 'other' && enclosingBuild && enclosingBuild.tool !== 'other' && enclosingBuild.packaging !== 'pom')
      return false;
    // Eclipse copies everything except sources into its output directory, including the build file.
    const mayBeOutput =
      enclosingBuild?.directory === getParentDirectory(directory) &&
      isExcludedName(getBaseName(directory)) &&
      submoduleDirectories.length === 0;
    if (mayBeOutput && !getPathsWithin(tree.paths, directory).some(isSource)) return false;
    const intermediateDirectories = (tool === 'other' ? getSelfAndAncestors(directory) : ancestors).filter(
      (parent) => !modules.has(parent),
    );
    return !intermediateDirectories.some((parent) => isExcludedName(getBaseName(parent)));
  };
  // Iterate from the root down to a fixed point, because a module may be listed by a deeper or sibling module.
  const shallowestFirst = candidates.toSorted((a, b) => a.directory.length - b.directory.length);
  for (let previousCount = -1; previousCount < modules.size;) {
    previousCount = modules.size;
    for (const build of shallowestFirst) {
      if (modules.has(build.directory) || !isModule(build)) continue;
      modules.set(build.directory, build);
      for (const submoduleDirectory of build.submoduleDirectories) listedDirectories.add(submoduleDirectory);
    }
  }
  return [...(modules.has('') ? [] : [createEmptyBuild('')]), ...modules.values()];
}

export function readBuilds(tree: Tree, caches: LocalCaches): DiscoveredBuilds {
  const files = tree.paths.filter((path) => BUILD_FILE.test(path));
  const treePoms = readTreePoms(tree, files);
  const poms = new EffectivePomResolver(
    createTreePomFinder(tree, treePoms, (coordinates) => caches.findPom(coordinates)),
  );
  const mavenBuilds = treePoms.map((pom) => readMavenBuild(tree, pom, poms.getEffectivePom(pom)));
  const builds = selectModuleBuilds(tree, [
    ...mavenBuilds.filter(({ tool }) => tool === 'maven'),
    ...readGradleBuilds(
      tree,
      files.filter((path) => /\.gradle(\.kts)?$/.test(path)),
      poms,
    ),
    ...mavenBuilds.filter(({ tool }) => tool !== 'maven'),
    ...readIdeBuilds(tree, files),
  ]);
  const usedBuildFiles = new Set(builds.map(({ file }) => file));
  return {
    builds,
    poms,
    problems: treePoms.flatMap(({ file, problem }) => (problem && usedBuildFiles.has(file.path) ? [problem] : [])),
  };
}
