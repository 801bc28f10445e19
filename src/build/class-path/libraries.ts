import type { Archive } from '../../java/class-index.js';
import type { Tree } from '../../source/tree.js';
import type { Dependency } from '../layout.js';
import type { ArtifactCoordinates } from '../build.js';
import { isSatisfiedBy, type ApplicationAssembly } from '../module-graph.js';
import type { ProjectModule } from '../modules.js';
import { memoize } from '../../support/memoize.js';
import { getBaseName } from '../paths.js';
import type { ArchiveRegistry } from './archives.js';
import { findClassDirectories, findCommittedJars } from './class-directories.js';
import { resolveDependencies, type LocalRepository, type ResolvedDependency } from './dependency-graph.js';

/** The libraries that one application uses in addition to the tree's sources and pages. */
export interface ApplicationLibraries {
  readonly archives: readonly Archive[];
  /** The wars among the archives. */
  readonly overlays: readonly Archive[];
  readonly dependencies: readonly (Dependency & ResolvedDependency)[];
  readonly incompleteBuildFiles: readonly string[];
}

/** Parses the artifact and version from a jar's file name, such as `primefaces-14.0.0-jakarta.jar`. */
export function parseJarCoordinates({ path }: Archive): Omit<ArtifactCoordinates, 'group'> {
  const [, artifact = '', version] =
    /^(.*?)(?:-(\d.*|SNAPSHOT))?(?:\.[jw]ar)?$/i.exec(getBaseName(path.replaceAll('\\', '/'))) ?? [];
  return { artifact, version };
}

function isJarOfArtifact(jar: Archive, { artifact, version }: ArtifactCoordinates): boolean {
  return (
    parseJarCoordinates(jar).artifact === artifact || getBaseName(jar.path).startsWith(`${artifact}-${version ?? ''}.`)
  );
}

export class LibraryFinder {
  private readonly getClassDirectories = memoize((module: ProjectModule) =>
    findClassDirectories(module, this.archives, this.classpath.map(this.archives.getArchive)),
  );
  private readonly getCommittedJars = memoize((module: ProjectModule) =>
    findCommittedJars(module, this.tree.paths).flatMap((path) => this.archives.findInTree(path) ?? []),
  );

  /** `classpath` has the absolute paths that the config names. */
  constructor(
    private readonly tree: Tree,
    private readonly archives: ArchiveRegistry,
    private readonly repository: LocalRepository,
    private readonly classpath: readonly string[],
  ) {}

  findLibraries({ mainModule, parts, enclosingEars }: ApplicationAssembly): ApplicationLibraries {
    const modules = [...parts.map(({ module }) => module), ...enclosingEars];
    const classDirectories = modules.flatMap(this.getClassDirectories);
    const configuredArchives = this.classpath
      .map(this.archives.getArchive)
      .filter((archive) => !classDirectories.some(({ path }) => path === archive.path))
      .flatMap((archive) => [archive, ...this.archives.getNestedJars(archive)]);
    const availableArchives = [...configuredArchives, ...modules.flatMap(this.getCommittedJars)];

    const builds = modules.map(({ build }) => build);
    const siblingWars = enclosingEars
      .flatMap(({ build }) => build.declaredDependencies)
      .filter(({ type }) => type === 'war');
    const resolved = resolveDependencies(
      mainModule.build,
      builds,
      // The other wars of an EAR are not overlays.
      (dependency) => siblingWars.includes(dependency) || modules.some((module) => isSatisfiedBy(dependency, module)),
      this.repository,
    );
    const dependencies = resolved
      .filter(({ type, hasCompletePom }) => type !== 'pom' || !hasCompletePom)
      .map((library) => {
        const availableJar = availableArchives.find((jar) => isJarOfArtifact(jar, library));
        const archive = availableJar ?? this.findInCache(library);
        return {
          ...library,
          packaging: library.type,
          archive,
          hasUnavailablePom: !availableJar && !library.hasCompletePom,
        };
      });
    const overlays = dependencies.flatMap(({ type, archive }) => (type === 'war' && archive ? [archive] : []));
    const dependencyArchives = dependencies.flatMap(({ archive }) => archive ?? []);
    return {
      archives: [
        ...new Set([
          ...classDirectories,
          ...availableArchives,
          ...dependencyArchives,
          ...overlays.flatMap((war) => this.archives.getNestedJars(war)),
        ]),
      ],
      overlays,
      dependencies,
      incompleteBuildFiles: builds.flatMap(({ file, isComplete }) => (isComplete ? [] : (file ?? []))),
    };
  }

  private findInCache(library: ResolvedDependency): Archive | undefined {
    const extension = library.type === 'war' || library.type === 'zip' ? library.type : 'jar';
    const classifier = library.classifier ?? (library.type === 'ejb-client' ? 'client' : undefined);
    const path = this.repository.caches.findFile(library, extension, classifier);
    return path === undefined ? undefined : this.archives.getArchive(path);
  }
}
