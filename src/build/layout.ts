import type { RuntimeSettings } from '../config/config.js';
import type { Archive } from '../java/class-index.js';
import type { Problem } from '../source/problem.js';
import type { SourceFile, Span } from '../source/source-file.js';
import type { ModuleBuild } from './build.js';

/**
 * A library that the build files declare, directly or through the POMs in a local cache. Test dependencies are
 * excluded.
 */
export interface Dependency {
  readonly group: string;
  readonly artifact: string;
  readonly version: string | undefined;
  /** `war` is an overlay. */
  readonly packaging: string;

  /** Undefined if its jar is not available. */
  readonly archive: Archive | undefined;
  /**
   * True if it may have unknown transitive dependencies. Those of a jar in the tree or in `classpath` are assumed to be
   * present too.
   */
  readonly hasUnavailablePom: boolean;
}

/** Files keyed by the path at which the running application finds them. */
export interface ResourceTree {
  /** Sorted. */
  readonly paths: readonly string[];
  /** Returns the file with the highest precedence at `path`. */
  getFile(path: string): SourceFile | undefined;
  /** Returns all files at `path`, in order of precedence. */
  getFiles(path: string): readonly SourceFile[];
}

/** The exact release of a Faces or EL implementation that the application names. */
export interface RuntimeRelease {
  readonly product: 'mojarra' | 'myfaces' | 'tomcat-el';
  /** Undefined if the build names several releases, or if the config's `runtime` selects another release line. */
  readonly version: string | undefined;
  /** Whether the application runs on this product. Otherwise its server may provide another. */
  readonly isBundled: boolean;
}

/** The evidence for the value of one runtime setting. */
export interface RuntimeProvenance {
  /** Such as "pom.xml names jakarta.jakartaee-api 10.0.0". */
  readonly description: string;
  /**
   * True if the config sets the value or the application bundles that implementation. False for an API that it compiles
   * against or a library that its server provides: the version is then a minimum, and the server may be newer.
   */
  readonly isExact: boolean;
}

/** A span of a text that the build replaces before Faces or EL parses it. Offsets are relative to that text. */
export interface Placeholder extends Span {
  /** Undefined if the build files do not determine it. */
  readonly value: string | undefined;
}

/** A module's build description and its files. */
export interface ModuleFiles {
  readonly build: ModuleBuild;
  /** Sorted. Excludes tests and build output. */
  readonly paths: readonly string[];
  /** In order of precedence. */
  readonly sources: readonly string[];
}

/** The files that make up one web application. */
export interface ApplicationLayout {
  /** The directory of its main module in the tree; `.` for the root. */
  readonly name: string;
  /** True for a jar of pages that does not run on its own. */
  readonly isLibrary: boolean;
  /** Its main module, then those that it depends on. */
  readonly modules: readonly ModuleFiles[];
  /** The sorted tree paths of the application and the modules that it depends on. Excludes tests and build output. */
  readonly paths: readonly string[];
  /** The .java, .kt and .groovy files among `paths`, and generated sources, in order of precedence. */
  readonly sources: readonly string[];
  /** Jars and class directories, in order of precedence. */
  readonly archives: readonly Archive[];
  readonly dependencies: readonly Dependency[];
  /**
   * The build files that may have unknown dependencies, because of a missing parent or project, a parse error, or
   * script code.
   */
  readonly incompleteBuildFiles: readonly string[];
  /** By context path, such as `/WEB-INF/web.xml`: the web roots, overlays, and each `META-INF/resources` of the class path. */
  readonly web: ResourceTree;
  /** Returns the context path of a file in `web`, even if another file shadows it. */
  getContextPath(file: SourceFile): string | undefined;
  /** False for a page outside every web root, whose context path is only a guess. */
  isServed(file: SourceFile): boolean;
  /** Whether the only evidence for the web root of `file` is that it contains pages. */
  hasGuessedRoot(file: SourceFile): boolean;
  /** The class path's files other than classes, such as `META-INF/faces-config.xml` or `com/acme/messages.properties`. */
  readonly resources: ResourceTree;
  /** The names of the properties that its build files declare. */
  readonly buildProperties: ReadonlySet<string>;
  /**
   * Whether the build replaces `${name}` in `file`, including names that are defined only on the build's command line.
   */
  isFiltered(file: SourceFile): boolean;
  /**
   * Returns a function that finds the placeholders in a value read from `file`, or undefined if the build copies `file`
   * unchanged.
   */
  getPlaceholderFinder(file: SourceFile): ((value: string) => Placeholder[]) | undefined;
  /**
   * Describes the build step that may generate a file at `contextPath`, such as "maven-dependency-plugin". Returns
   * undefined if there is none.
   */
  findGenerator(contextPath: string): string | undefined;
  /** The runtime detected from build files and jar names, overridden by the config's `runtime`. */
  readonly runtime: RuntimeSettings;
  /** One for each field that `runtime` has. */
  readonly runtimeProvenance: { readonly [Field in keyof RuntimeSettings]?: RuntimeProvenance };
  /** A field is undefined unless the build names exactly one such product. */
  readonly runtimeReleases: Readonly<Record<'faces' | 'el', RuntimeRelease | undefined>>;
}

export interface DiscoveredLayouts {
  /** Every page of the tree belongs to at least one application. */
  readonly applications: readonly ApplicationLayout[];
  /**
   * Problems in the build files, in `classpath` and in the archives opened so far. Read it last, because archives open
   * lazily.
   */
  readonly problems: readonly Problem[];
}
