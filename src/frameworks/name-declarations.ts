import type { ClassIndex } from '../java/class-index.js';
import type { JavaType } from '../java/model.js';
import { parseTypeName } from '../java/type-name.js';
import { createClassType } from '../java/types.js';
import type { Location } from '../source/source-file.js';
import type { Descriptor, Project, BeanSearchProject } from './project.js';

/** One declaration of an application-wide EL name. */
export interface NameDeclaration {
  /** May contain dots. */
  readonly name: string;
  /** `scope-key` is a name that code puts into a scope, so it may be absent or hold another type. */
  readonly kind: 'bean' | 'bundle' | 'implicit' | 'library' | 'scope-key' | 'flow' | 'config';
  /** Undefined if it cannot be determined. */
  readonly type: JavaType | undefined;
  /** The container instantiates this very class, unlike the declared type of a producer. */
  readonly isExactClass?: boolean | undefined;
  /** The base name, for a bundle. */
  readonly bundle?: string;
  /** The types that descriptors specify for a bean's raw properties, or for the keys of a scope map. */
  readonly propertyTypes?: ReadonlyMap<string, readonly JavaType[]>;
  /** For `explain`: "the @Named bean", "an implicit object of Faces". */
  readonly origin: string;
  readonly location?: Location;
}

/** An unavailable or unanalyzable input that could define names. */
export interface UnresolvedNameSource {
  /**
   * `absent-config` is a bean configuration file that the application loads and the checkout lacks. `incomplete-build` is a
   * build file or a POM whose dependencies are not all known.
   */
  readonly kind:
    'absent-config' | 'unavailable-jar' | 'incomplete-build' | 'resolver' | 'malformed-config' | 'computed-name';
  /** The dependency, the resolver's class, or the file. */
  readonly subject: string;
  /** A third-party library with no marker of Faces. It is unlikely to define the name, so messages do not name it. */
  readonly isUnrelated?: boolean;
}

/** Why a class is no bean at run time. */
export interface BeanDefect {
  /** A clause with no full stop. */
  readonly cause: string;
  readonly suggestedFix: string;
  /** `cause` is one fact about the application, which all the beans of the container share. */
  readonly isApplicationWide?: boolean;
  /** Concerns a container that the application may not intend to use, so other defects are reported first. */
  readonly isLowPriority?: boolean;
}

/** An application, together with the inputs of it that are unavailable. */
export interface Deployment {
  readonly project: Project;
  readonly searchContext: BeanSearchProject;
  readonly unresolvedSources: readonly UnresolvedNameSource[];
  /** A build file, an application jar or a framework jar is unavailable, and may contain classes and settings. */
  readonly hasUnavailableParts: boolean;
}

/** A declaration whose type is resolved on demand, because that may parse classes and the name may be unused. */
export interface LazyNameDeclaration extends Omit<NameDeclaration, 'type'> {
  readonly getType: () => JavaType | undefined;
  /** Returns the bean's configured base name, used if the bean is a Map or a bundle. */
  readonly getBaseName?: () => string | undefined;
  /** Set if the name is not top-level, but a key of this scope map, such as `pageFlowScope`. */
  readonly scopeMapName?: string;
  /** Returns a defect only if the checkout proves that the bean does not exist at run time. */
  readonly findDefect?: ((deployment: Deployment) => BeanDefect | undefined) | undefined;
}

/** One result of a search for names. */
export type NameSearchResult = LazyNameDeclaration | UnresolvedNameSource;

export function isUnresolvedNameSource(result: NameSearchResult): result is UnresolvedNameSource {
  return 'subject' in result;
}

/** Joins the base names of a composite bundle, such as Seam's `messages`. */
export const BASE_NAME_SEPARATOR = ', ';

export const getUnknownType = (): undefined => undefined;

/** Resolves a type name from a descriptor or the config. Returns undefined for a placeholder such as `${dao.class}`. */
export function resolveTypeName(text: string | undefined, classes: ClassIndex): JavaType | undefined {
  const type = text === undefined ? undefined : parseTypeName(text);
  return type && resolveBinaryNames(type, classes);
}

export function resolveBinaryNames(type: JavaType, classes: ClassIndex): JavaType {
  if (type.kind === 'array') return { kind: 'array', element: resolveBinaryNames(type.element, classes) };
  if (type.kind !== 'class') return type;
  return createClassType(
    classes.find(type.name)?.name ?? type.name,
    ...type.args.map((arg) => resolveBinaryNames(arg, classes)),
  );
}

export function collectMalformedSources(descriptors: readonly Descriptor[]): UnresolvedNameSource[] {
  return descriptors
    .filter(({ isMalformed }) => isMalformed)
    .map(({ file }) => ({ kind: 'malformed-config', subject: file.path }));
}
