import type { PathMatcher } from '../config/config.js';

export interface ArtifactCoordinates {
  readonly group: string;
  readonly artifact: string;
  /** May be a range. */
  readonly version: string | undefined;
}

/** A dependency as a build file declares it. */
export interface DeclaredDependency extends ArtifactCoordinates {
  /** `jar`, `war`, `ejb`, `pom`… */
  readonly type: string;
  readonly classifier: string | undefined;
  /** Undefined means the scope from dependency management, or else `compile`. */
  readonly scope: string | undefined;
  readonly isOptional: boolean;
  /** True if it is declared in a profile that may be inactive. */
  readonly isConditional: boolean;
  /** True if its profile is activated by the build environment: the JDK, the operating system or a file. */
  readonly isEnvironmentDependent?: boolean;
  /** Each is `group:artifact`, and either part may be `*`. */
  readonly exclusions: readonly string[];
  /**
   * For a Gradle constraint: a higher version overrides a `floor`, and `forced` overrides even a version that the build
   * declares.
   */
  readonly constraintStrength?: 'floor' | 'forced' | undefined;
}

/** A directory whose files the running application finds under `target`. */
export interface Mount {
  readonly directory: string;
  /** Has no leading or trailing `/`. */
  readonly target: string;
  /** Tests a path relative to `directory`. */
  readonly includes?: PathMatcher;
  /** True if the only evidence that it is a web root is that it contains the pages. */
  readonly isGuessed?: boolean;
}

/** Files in which the build replaces placeholders as it copies them. */
export interface ResourceFiltering {
  /** Tests a path relative to the tree. */
  readonly isFilteredPath: PathMatcher;
  /** Pairs of opening and closing delimiters, such as `${` and `}`. */
  readonly delimiters: readonly (readonly [string, string])[];
  /** Whether the build replaces the placeholder `name`. Other placeholders are left unchanged. */
  readonly isReplacedName: (name: string) => boolean;
}

/** A file or directory of the tree that a build step writes. */
export interface GeneratedOutput {
  readonly path: string;
  /** Such as "maven-dependency-plugin". */
  readonly generator: string;
  /** Tests a path relative to `path`. */
  readonly includes?: PathMatcher | undefined;
  /** If false, the step is assumed to generate pages only in its own subdirectory, not anywhere in the application. */
  readonly canGenerateAnyFile?: boolean;
}

/** A module, as the build files in one directory describe it. Paths are relative to the tree. */
export interface ModuleBuild {
  readonly directory: string;
  /** Undefined where there is no build file. */
  readonly file: string | undefined;
  /**
   * Maven and Gradle declare each dependency. For Ant and IDE projects (`other`), the dependencies are the jars that
   * are present.
   */
  readonly tool: 'maven' | 'gradle' | 'other';
  readonly coordinates: ArtifactCoordinates | undefined;
  /** `executable` is a jar with an embedded server: Spring Boot or Quarkus. */
  readonly packaging: 'war' | 'ear' | 'pom' | 'executable' | 'jar';
  /** The directories of the modules that it aggregates. */
  readonly submoduleDirectories: readonly string[];
  readonly sourceRoots: readonly string[];
  readonly resourceRoots: readonly Mount[];
  /** In order of precedence. */
  readonly webRoots: readonly Mount[];
  readonly testRoots: readonly string[];
  readonly outputRoots: readonly string[];
  /** Output directories whose files are served unchanged, such as the exploded war. */
  readonly stagingRoots: readonly string[];
  readonly generatedOutputs: readonly GeneratedOutput[];
  readonly filterings: readonly ResourceFiltering[];
  /** The properties that its build files declare. A value is undefined if it is computed or depends on a profile. */
  readonly properties: ReadonlyMap<string, string | undefined>;
  /** Jars and directories of jars. */
  readonly libraryPaths: readonly string[];
  readonly declaredDependencies: readonly DeclaredDependency[];
  /** Dependency management, keyed by `getManagementKey`. It also applies to transitive dependencies. */
  readonly managedDependencies: ReadonlyMap<string, DeclaredDependency>;
  /** Its parents, imported BOMs and versioned plugins, which determine framework versions. */
  readonly platforms: readonly ArtifactCoordinates[];
  /** The directories of the modules that it depends on by path. */
  readonly referencedModules: readonly string[];
  /** False if it may have more dependencies than `declaredDependencies` and `referencedModules` list. */
  readonly isComplete: boolean;
}

export function createEmptyBuild(directory: string): ModuleBuild {
  return {
    directory,
    file: undefined,
    tool: 'other',
    coordinates: undefined,
    packaging: 'jar',
    submoduleDirectories: [],
    sourceRoots: [],
    resourceRoots: [],
    webRoots: [],
    testRoots: [],
    outputRoots: [],
    stagingRoots: [],
    generatedOutputs: [],
    filterings: [],
    properties: new Map(),
    libraryPaths: [],
    declaredDependencies: [],
    managedDependencies: new Map(),
    platforms: [],
    referencedModules: [],
    isComplete: false,
  };
}

export function createDeclaredDependency(coordinates: ArtifactCoordinates): DeclaredDependency {
  const defaults = { type: 'jar', classifier: undefined, scope: undefined, isOptional: false, isConditional: false };
  return { ...defaults, exclusions: [], ...coordinates };
}

export function getArtifactKey({ group, artifact }: ArtifactCoordinates): string {
  return `${group}:${artifact}`;
}

export function getManagementKey(dependency: DeclaredDependency): string {
  return dependency.classifier === undefined
    ? getArtifactKey(dependency)
    : `${getArtifactKey(dependency)}:${dependency.classifier}`;
}

export function createRootMount(directory: string): Mount {
  return { directory, target: '' };
}
