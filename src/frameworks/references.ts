// Types that describe what a page references outside EL: tags, outcomes, resources and converters.
import type { RuntimeSettings } from '../config/config.js';
import type { Project } from './project.js';

/** What an attribute's literal value refers to. */
export type LiteralReferenceKind =
  /** A link's outcome, which is resolved when the page is rendered. */
  | 'outcome'
  /** A link's outcome, for a tag that throws if it does not resolve. */
  | 'required-outcome'
  /** A command's outcome, which may intentionally match no view. */
  | 'action'
  /** A resource of the tag's `library`. */
  | 'resource'
  /** A file path relative to the context root. */
  | 'image'
  | 'converter'
  | 'validator';

/** Each key is a space-separated list of tag or attribute names. */
export interface ReplacementTable {
  /** The new name of each tag that needs no other change. */
  readonly renamedTags?: Readonly<Record<string, string>>;
  /** What to use instead of each other tag, as a noun phrase. */
  readonly replacedTags?: Readonly<Record<string, string>>;
  /** The same two tables for attributes, by tag. */
  readonly renamedAttributes?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  readonly replacedAttributes?: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

/** The releases of one product whose tags, attributes and converters are listed in data/releases-<name>.json. */
export interface LibraryProduct {
  /** Also the artifact that determines the application's version. */
  readonly name: string;
  readonly title: string;
  /**
   * The first and last release of each release line are sufficient: a version between two is assumed to have the union
   * of their tags.
   */
  readonly jars: readonly (readonly [coordinates: string, versions: string, licence: string])[];
  /** Its version is the Faces version, and each release represents its whole release line. */
  readonly isFaces?: boolean;
  /** By namespace, the tags that some release registers and no descriptor lists. */
  readonly undocumentedTags?: Readonly<Record<string, string>>;
  /** By major version, the tags that it removes according to its migration guide, if it has no published jar. */
  readonly announcedRemovals?: Readonly<Record<number, string>>;
  readonly replacements?: ReplacementTable;
  /** It has tags for JSP only. */
  readonly isJspOnly?: boolean;
  readonly getConfiguredVersion?: (runtime: RuntimeSettings) => string | undefined;
}

export interface FrameworkReferences {
  readonly products?: readonly LibraryProduct[];
  /** Namespace prefixes, each with the first Faces version whose Facelets supports it. */
  readonly namespaceMinVersions?: readonly (readonly [start: string, faces: number])[];
  /** The context paths of the directories whose files its server supplies, each with a trailing slash. */
  readonly suppliedDirectories?: string;
  /** The name prefixes of its resource libraries. */
  readonly resourceLibraries?: string;
  /** Returns the id that replaces the resource `id`, if the application's version no longer or not yet has `id`. */
  readonly findRenamedResource?: (project: Project, id: string) => string | undefined;
  /**
   * Set if it supports custom navigation or URL mapping. Returns its known outcomes, or undefined if the application
   * does not use that feature.
   */
  readonly findOutcomes?: (
    project: Project,
    getContextParameter: (name: string) => string | undefined,
  ) => string[] | undefined;
  /** Whether one of its resource handlers is configured to map the resource to a URL, so that it needs no file. */
  readonly isMappedResource?: (
    library: string | undefined,
    name: string,
    getContextParameter: (name: string) => string | undefined,
  ) => boolean;
  /** It runs a jar as an application, without a war. */
  readonly isEmbeddedServer?: boolean;
  /** A bean name is also a converter or validator id. */
  readonly isBeanNameConverterId?: boolean;
}
