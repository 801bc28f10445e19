// Finds the paths of an application that are absent from a checkout but may exist at run time.
import { isGitIgnored, getSubmodulePaths } from '../source/git-files.js';
import type { Tree } from '../source/tree.js';
import { createRootMount, type Mount } from './build.js';
import { getOutputRoots } from './excluded-directories.js';
import type { ProjectModule } from './modules.js';
import { joinPath, hasDirectory, isInDirectory, stripDirectory } from './paths.js';
import { hasPageExtension, SERVED_DIRECTORIES } from './web-roots.js';

/** Returns the tree paths that `mounts` would map to `runtimePath`. */
function findSourcePaths(runtimePath: string, mounts: readonly Mount[]): { root: string; path: string }[] {
  return mounts
    .filter(
      ({ target, includes }) =>
        isInDirectory(runtimePath, target) && (includes?.(stripDirectory(runtimePath, target)) ?? true),
    )
    .map(({ directory, target }) => ({
      root: directory,
      path: joinPath(directory, stripDirectory(runtimePath, target)),
    }));
}

function findModuleGenerator(
  tree: Tree,
  { build, webRoots, classPath }: ProjectModule,
  runtimePath: string,
): string | undefined {
  const onClassPath = findSourcePaths(runtimePath, SERVED_DIRECTORIES).map(({ path }) => path);
  const inWebRoots = findSourcePaths(runtimePath, [...webRoots, ...build.webRoots]);
  const sources = [
    ...inWebRoots,
    ...onClassPath.flatMap((path) => findSourcePaths(path, [...classPath, ...build.resourceRoots])),
  ];
  const stagedPaths = findSourcePaths(runtimePath, build.stagingRoots.map(createRootMount));
  const isPage = hasPageExtension(runtimePath);
  // An output above `root`, such as `target` itself, is unrelated to the root's files.
  const getOutputsWithin = (root: string): typeof build.generatedOutputs =>
    build.generatedOutputs.filter(({ path }) => isInDirectory(path, root));
  for (const { root, path } of [...sources, ...stagedPaths]) {
    const generatedOutput = getOutputsWithin(root)
      .filter(
        (candidate) =>
          !isPage ||
          candidate.canGenerateAnyFile !== false ||
          stripDirectory(path, candidate.path).length < runtimePath.length,
      )
      .find(
        (candidate) =>
          isInDirectory(path, candidate.path) && (candidate.includes?.(stripDirectory(path, candidate.path)) ?? true),
      );
    if (generatedOutput) return generatedOutput.generator;
  }
  for (const source of sources) {
    const { root, path } = source;
    const isOutput = getOutputRoots(build).some((output) => isInDirectory(root, output));
    // Nearly all files that are generated for the classpath are bundles and descriptors, not pages.
    const canContainFile = !build.stagingRoots.includes(root) && (!isPage || inWebRoots.includes(source));
    if (isOutput && canContainFile && getOutputsWithin(root).length === 0) return `the build, which fills ${root}`;
    const missingSubmodule = getSubmodulePaths(tree).find(
      (directory) => isInDirectory(path, directory) && !hasDirectory(tree.paths, directory),
    );
    if (missingSubmodule !== undefined) return `the submodule ${missingSubmodule}, which is not checked out`;
    // If an entire root is committed despite .gitignore, a match is no evidence that one of its files is generated.
    const isGitIgnoreIrrelevant = isOutput || (hasDirectory(tree.paths, root) && isGitIgnored(tree, `${root}/`));
    if (!isGitIgnoreIrrelevant && isGitIgnored(tree, path)) return 'a step whose output .gitignore lists';
  }
  return undefined;
}

export function findGenerator(tree: Tree, modules: readonly ProjectModule[], contextPath: string): string | undefined {
  return modules.map((module) => findModuleGenerator(tree, module, contextPath.replace(/^\/+/, ''))).find(Boolean);
}
