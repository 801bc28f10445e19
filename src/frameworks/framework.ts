// Types of the framework descriptions in known/. The tag description types are in tag.ts.
import type { Config, PathMatcher } from '../config/config.js';
import type { ClassIndex } from '../java/class-index.js';
import type { LibraryClasses } from '../java/declarations.js';
import type { Annotation, JavaClass, JavaType } from '../java/model.js';
import type { JavaMember } from './annotations.js';
import type { ComponentTable } from './component.js';
import type { JavaCallTable } from './java-calls.js';
import type { BeanDefect, Deployment, NameSearchResult } from './name-declarations.js';
import type { Project, BeanSearchProject } from './project.js';
import type { FrameworkReferences } from './references.js';
import type { TagTable } from './tag.js';

/** Describes one framework, platform or component library. A list in a single string is whitespace-separated. */
export interface Framework {
  /** The display name, as used in "a name that … provides". */
  readonly name: string;
  /**
   * Maven groups and Java packages, including subpackages. With `artifacts` and `uris`, detects that an application
   * uses the framework.
   */
  readonly packages?: string;
  /** Prefixes of artifact or jar names, for dependencies without a group. */
  readonly artifacts?: string;
  /** Prefixes of namespace and DTD URIs, without `http://` and `www.`. */
  readonly uris?: string;

  /**
   * The names that it provides to every page, in addition to those that its `jars` declare. Each is `name` or
   * `name=type`, where `ee` stands for `javax` or `jakarta`.
   */
  readonly implicitNames?: string;
  /** Its Maven groups whose jars contain more beans than `implicitNames` lists. */
  readonly groupsWithBeans?: string;
  readonly beanAnnotations?: readonly BeanAnnotations[];
  readonly descriptors?: readonly DescriptorType[];
  /**
   * Returns the names that the application declares by this framework's mechanisms. Called even if the framework is not
   * used.
   */
  readonly findBeans?: (search: BeanSearchContext) => NameSearchResult[];
  /** The annotations by which `findBeans` finds a class. */
  readonly beanMarkerAnnotations?: string;
  readonly getContextParameters?: (project: Project) => [name: string, value: string][];

  /** The properties that its ELResolver adds, by type. Each is `name=type`, where `$0` is the first type argument. */
  readonly addedProperties?: Readonly<Record<string, string>>;
  /** The class of that ELResolver. This description replaces the analysis of its source. */
  readonly resolverClass?: string;
  /** In the format of `addedProperties`, the properties of its bean base classes, used if its jar is not on the classpath. */
  readonly inheritedProperties?: Readonly<Record<string, string>>;
  /** All public member names of each such base class: methods and properties. */
  readonly inheritedMemberNames?: Readonly<Record<string, string>>;
  /** It includes JBoss EL, which supports projections, and method calls on any server version. */
  readonly hasJbossEl?: boolean;
  /** No release runs on Faces 3.0 or later. */
  readonly isJavaxOnly?: boolean;
  /** It evaluates the expressions in the messages of a bundle. */
  readonly evaluatesMessages?: boolean;
  /** The classes that tags iterate over. The first type argument, if any, is the row type. */
  readonly dataModelClasses?: string;
  /** What the class index needs to know about its Java classes. Applies whether the framework is detected or not. */
  readonly java?: Partial<LibraryClasses>;
  /** Matches the paths of its .properties files that hold settings and are not bundles. */
  readonly settingsFiles?: RegExp;

  readonly references?: FrameworkReferences;
  /** Its Java methods that take a component id, a script or a message key. */
  readonly javaCalls?: JavaCallTable;

  readonly tags?: readonly TagTable[];
  readonly components?: readonly ComponentTable[];
  /**
   * Each pair is the pattern of a group of legacy namespaces and its replacement, which gives the current namespace.
   */
  readonly namespaceRewrites?: readonly (readonly [RegExp, string])[];
  /**
   * The jars from which its tags, beans and pages in data/ are generated, oldest first. If versions differ on a tag,
   * the newest takes precedence.
   */
  readonly jars?: readonly (readonly [coordinates: string, versions: string, licence: string])[];
}

/** Annotations that declare their target as a bean. */
export interface BeanAnnotations {
  readonly simpleNames: string;
  /** Matches their qualified names. */
  readonly packages: RegExp;
  /** The annotation elements that may hold the bean name. */
  readonly nameElements: readonly string[];
  /** An explicit name replaces the default name in this container only. */
  readonly container: BeanContainer;
}

/** A container's overrides of the default bean rules. */
export interface BeanContainer {
  readonly getDefaultNames?: (target: JavaClass | JavaMember) => string[];
  /** `beanAnnotations` are those on `target`. */
  readonly isBean?: (
    target: JavaClass | JavaMember,
    beanAnnotations: readonly Annotation[],
    project: Project,
  ) => boolean;
  /** Returns the type that EL sees for a bean of `type`. */
  readonly getExposedType?: (type: JavaType | undefined, classes: ClassIndex) => JavaType | undefined;
  /**
   * Returns the elements of `stereotype` that name the bean, given the `inherited` ones of its meta-annotation.
   * Defaults to `inherited`.
   */
  readonly getNameElements?: (stereotype: JavaClass, inherited: readonly string[]) => readonly string[];
  /** Returns why the container creates no bean for `bean` or its `member`, if so. */
  readonly findDefect?: (
    bean: JavaClass,
    beanAnnotations: readonly Annotation[],
    deployment: Deployment,
    member?: JavaMember,
  ) => BeanDefect | undefined;
}

export interface DescriptorType {
  readonly kind: string;
  readonly rootElements: string;
  /** If other formats have the same root element, the file must mention this pattern or have one of `childElements`. */
  readonly contentPattern?: RegExp;
  readonly childElements?: string;
  /** Returns the configured files, which replace the discovered ones. */
  readonly getConfiguredPaths?: (config: Config) => PathMatcher | undefined;
}

export interface BeanSearchContext extends BeanSearchProject {
  readonly isUsed: boolean;
  /** The beans declared by the `beanAnnotations` of all frameworks. */
  readonly annotatedBeans: readonly NameSearchResult[];
  /** Returns the types of all declarations of `name`. Call it only from a declaration's `getType`. */
  readonly getDeclaredTypes: (name: string) => readonly (JavaType | undefined)[];
}
