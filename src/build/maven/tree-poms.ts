import { posix } from 'node:path';
import type { Tree } from '../../source/tree.js';
import { computeClosure } from '../../support/collections.js';
import { getArtifactKey, type ArtifactCoordinates } from '../build.js';
import { hasDirectory, joinPath, getParentDirectory, resolvePath, getSelfAndAncestors } from '../paths.js';
import type { PomFinder } from './effective-pom.js';
import { readPom, type Pom } from './pom.js';
import { readMavenOptions } from './profiles.js';

/** The last three name the directory in which Maven was started, which is normally the root. */
const ROOT_DIRECTORY_PROPERTIES = [
  'project.rootDirectory',
  'session.rootDirectory',
  'maven.multiModuleProjectDirectory',
  'session.topDirectory',
  'session.executionRootDirectory',
  'user.dir',
];

/** Finds POMs as Maven's reactor does: first among `poms` in the tree, then in a repository. */
export function createTreePomFinder(
  tree: Tree,
  poms: readonly Pom[],
  findInRepository: (coordinates: ArtifactCoordinates) => Pom | undefined,
): PomFinder {
  const pomsByKey = new Map(poms.map((pom) => [getArtifactKey(pom), pom]));
  const findPom = (coordinates: ArtifactCoordinates): Pom | undefined =>
    pomsByKey.get(getArtifactKey(coordinates)) ?? findInRepository(coordinates);

  function findParent({ parent, file }: Pom): Pom | undefined {
    if (!parent) return undefined;
    if (!file.inTree) return findInRepository(parent);
    const path = resolvePath(getParentDirectory(file.path), parent.relativePath);
    const parentFile = path === undefined ? undefined : (tree.getFile(path) ?? tree.getFile(joinPath(path, 'pom.xml')));
    const pom = parentFile && parentFile !== file ? readPom(parentFile) : undefined;
    // Maven 4 allows a parent to be identified by its path alone.
    return pom && [pom.artifact, ''].includes(parent.artifact) ? pom : findPom(parent);
  }

  function isRootDirectory(directory: string): boolean {
    const pomFile = tree.getFile(joinPath(directory, 'pom.xml'));
    return (
      hasDirectory(tree.paths, joinPath(directory, '.mvn')) ||
      (pomFile !== undefined && readPom(pomFile).sections[0]?.attributes.get('root') === 'true')
    );
  }

  function getDirectoryProperties(pom: Pom): Map<string, string> {
    if (!pom.file.inTree) return new Map();
    const moduleDirectory = getParentDirectory(pom.file.path);
    const ancestors = getSelfAndAncestors(moduleDirectory);
    const rootDirectory =
      ancestors.find(isRootDirectory) ??
      ancestors.findLast((directory) => tree.has(joinPath(directory, 'pom.xml'))) ??
      moduleDirectory;
    const parents = [...computeClosure([pom], (chainPom) => [findParent(chainPom) ?? chainPom])].slice(1);
    const parentDirectories = parents
      .filter(({ file }) => file.inTree)
      .map(({ file }) => getParentDirectory(file.path));
    const toRelativePath = (directory: string): string => `./${posix.relative(`/${moduleDirectory}`, `/${directory}`)}`;
    return new Map([
      ...ROOT_DIRECTORY_PROPERTIES.map((name) => [name, toRelativePath(rootDirectory)] as const),
      ...(parentDirectories.length > 0 ? parentDirectories.map(toRelativePath) : ['./..']).flatMap((path, depth) =>
        ['project.', 'pom.', ''].map((prefix) => [`${prefix}${'parent.'.repeat(depth + 1)}basedir`, path] as const),
      ),
    ]);
  }

  return {
    findPom,
    findParent,
    getDirectoryProperties,
    getMavenOptions({ file }) {
      const directories = file.inTree ? getSelfAndAncestors(getParentDirectory(file.path)) : [];
      return readMavenOptions(
        directories.map((directory) => tree.getFile(joinPath(directory, '.mvn/maven.config'))).find(Boolean),
      );
    },
  };
}
