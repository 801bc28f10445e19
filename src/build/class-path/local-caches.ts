import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Tree } from '../../source/tree.js';
import { readXml } from '../../source/xml.js';
import { getArtifactKey, type ArtifactCoordinates } from '../build.js';
import { selectText } from '../elements.js';
import { readPom, type Pom } from '../maven/pom.js';
import { getOrInsert } from '../../support/collections.js';
import { once } from '../../support/memoize.js';
import { expandVariables } from '../variables.js';
import { listDirectory, readExternalFile, getStats } from './disk.js';
import { compareVersions, isInRange, isRange } from './versions.js';

interface ArtifactCache {
  /** Returns the directory that has a subdirectory for each version. */
  getArtifactDirectory(coordinates: ArtifactCoordinates): string;
  /** Returns the directories that may contain the files of the version in `versionDirectory`. */
  getFileDirectories(versionDirectory: string): string[];
}

/** `name` comes from a build file and becomes part of a path, so it must not escape the cache directory. */
function isSafePathSegment(name: string): boolean {
  return /^\w[\w.+-]*$/.test(name) && !name.includes('..');
}

/** Returns Maven's local repositories in lookup order: the heads, the main repository, then the tails. */
function findMavenRepositories(tree: Tree): string[] {
  const { env } = process;
  const options = [
    env.MAVEN_ARGS,
    tree.getFile('.mvn/maven.config')?.text,
    env.MAVEN_OPTS,
    tree.getFile('.mvn/jvm.config')?.text,
  ].join('\n');
  const getOption = (name: string): string | undefined =>
    new RegExp(String.raw`${RegExp.escape(name)}=(?:"([^"]+)"|'([^']+)'|([^\s"']+))`).exec(options)?.slice(1).join('');
  const settings = readExternalFile(join(homedir(), '.m2', 'settings.xml'));
  const configuredPaths = [
    ...(getOption('maven.repo.local.head')?.split(',') ?? []),
    getOption('maven.repo.local') ??
      selectText(settings && readXml(settings).root, 'localRepository') ??
      '~/.m2/repository',
    ...(getOption('maven.repo.local.tail')?.split(',') ?? []),
  ];
  return configuredPaths.map((configuredPath) => {
    const path = expandVariables(configuredPath.replace(/^~/, '${user.home}'), (name) => {
      if (name === 'user.home') return homedir();
      return name.startsWith('env.') ? env[name.slice('env.'.length)] : tree.directory;
    });
    return resolve(tree.directory ?? '', path);
  });
}

/** Returns Gradle's own cache, then its shared read-only cache. */
function findGradleCaches(): string[] {
  const { GRADLE_USER_HOME: userHome, GRADLE_RO_DEP_CACHE: readOnlyCache } = process.env;
  return [join(userHome || join(homedir(), '.gradle'), 'caches'), ...(readOnlyCache ? [readOnlyCache] : [])].map(
    (directory) => join(directory, 'modules-2', 'files-2.1'),
  );
}

function findCaches(tree: Tree): ArtifactCache[] {
  if (process.env.JSF_EL_CHECK_CACHES === 'off') return [];
  const createMavenCache = (root: string): ArtifactCache => ({
    getArtifactDirectory: ({ group, artifact }) => join(root, ...group.split('.'), artifact),
    getFileDirectories: (directory) => [directory],
  });
  const createGradleCache = (root: string): ArtifactCache => ({
    getArtifactDirectory: ({ group, artifact }) => join(root, group, artifact),
    // Each file is in a directory named after its hash.
    getFileDirectories: (directory) => listDirectory(directory).map(({ name }) => join(directory, name)),
  });
  const isExisting = (root: string): boolean => getStats(root) !== undefined;
  return [
    ...findMavenRepositories(tree).filter(isExisting).map(createMavenCache),
    ...findGradleCaches().filter(isExisting).map(createGradleCache),
  ];
}

/** What Maven and Gradle have already downloaded to this machine. */
export class LocalCaches {
  private readonly getCaches: () => readonly ArtifactCache[];
  private readonly poms = new Map<string, Pom | undefined>();

  constructor(tree: Tree) {
    this.getCaches = once(() => findCaches(tree));
  }

  /** Returns the version in `coordinates`, or for a range the highest matching version in the caches. */
  resolveVersion(coordinates: ArtifactCoordinates): string | undefined {
    const { version } = coordinates;
    if (version === undefined || !isRange(version)) return version;
    const cachedVersions = this.getCachesToSearch(coordinates)
      .flatMap((cache) => listDirectory(cache.getArtifactDirectory(coordinates)))
      .filter((entry) => entry.isDirectory() && isInRange(entry.name, version))
      .map(({ name }) => name)
      .sort(compareVersions);
    // Maven downloads the POM of every version in a range, but only the jar of the selected one.
    return (
      cachedVersions.findLast((name) => this.findFile({ ...coordinates, version: name }, 'jar')) ??
      cachedVersions.at(-1)
    );
  }

  /** Returns the absolute path of a cached artifact file. */
  findFile(coordinates: ArtifactCoordinates, extension: string, classifier?: string): string | undefined {
    const { artifact, version } = coordinates;
    const name = `${artifact}-${version ?? ''}${classifier === undefined ? '' : `-${classifier}`}.${extension}`;
    if (version === undefined || !isSafePathSegment(version) || !isSafePathSegment(name)) return undefined;
    return this.getCachesToSearch(coordinates)
      .flatMap((cache) => cache.getFileDirectories(join(cache.getArtifactDirectory(coordinates), version)))
      .map((fileDirectory) => join(fileDirectory, name))
      .find((path) => getStats(path)?.isFile());
  }

  findPom(coordinates: ArtifactCoordinates): Pom | undefined {
    return getOrInsert(this.poms, `${getArtifactKey(coordinates)}:${coordinates.version}`, () => {
      const path = this.findFile({ ...coordinates, version: this.resolveVersion(coordinates) }, 'pom');
      const file = path === undefined ? undefined : readExternalFile(path);
      return file && readPom(file);
    });
  }

  private getCachesToSearch({ group, artifact }: ArtifactCoordinates): readonly ArtifactCache[] {
    return isSafePathSegment(group) && isSafePathSegment(artifact) ? this.getCaches() : [];
  }
}
