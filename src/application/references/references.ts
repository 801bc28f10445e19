import type { Location } from '../../source/source-file.js';
import type { Supplier } from '../dependencies/suppliers.js';
import type { Replacement } from '../contracts/replacements.js';
import type { SystemEvents, TagMetadata } from '../contracts/tag-metadata.js';
import type { Reference, ReferenceResolution } from './reference.js';
import type { VersionAvailability } from './releases.js';

/** The tags of one namespace, in the application's version of its library. */
export interface TagSet {
  /** Such as "PrimeFaces 14.0.6", or the path of a descriptor. */
  readonly title: string;
  readonly isBuiltIn: boolean;
  /** Set if the tag list may be incomplete: the reason, or the source that may supply more tags. A version that is newer than the catalogue does not supply a removed tag. */
  readonly uncertainty:
    { readonly supplier: string; readonly isNewerVersion?: boolean } | 'unknown-version' | undefined;
  getTagNames(): readonly string[];
  hasTag(tag: string): boolean;
  /** Returns undefined if `tag` accepts any attribute, or if its attributes are not listed. */
  getAttributes(tag: string): ReadonlySet<string> | undefined;
  /** Whether any tag of the library has the attribute `name`, in any version. */
  isAttributeOfAnyTag(name: string): boolean;
  /**
   * Returns a version that has `tag`, which the application's version lacks. `isCertain` is false if the application's
   * server may provide that version.
   */
  getTagAvailability(tag: string): (VersionAvailability & { readonly isCertain: boolean }) | undefined;
  /** Returns a result if an earlier version of `tag` has `attribute`, and the application's version does not. */
  findAttributeRemoval(tag: string, attribute: string): AttributeRemoval | undefined;
}

export interface AttributeRemoval {
  readonly lastVersion: string;
  /** The attribute works in the build's version, and is lost in the configured one. */
  readonly isLostByUpgrade: boolean;
  readonly replacement: Replacement | undefined;
}

export type TagSetFinder = (namespace: string, isJsp: boolean) => TagSet | undefined;

export interface AbsentNamespace {
  /** Such as "Faces 3.0". Undefined if no version has the namespace. */
  readonly unsupportedBy?: string;
  readonly availability?: VersionAvailability | undefined;
  /** The library that has the namespace, if none of its releases runs on `unsupportedBy`. */
  readonly javaxOnlyLibrary?: string;
  /** `unsupportedBy` has the namespace in Facelets only. */
  readonly isJspUnsupported?: boolean;
  readonly suggestion: string | undefined;
}

export type SuppliedKind = 'page' | 'outcome' | 'resource' | 'converter';

/** Resolves the references that pages make outside EL. */
export interface ReferenceResolver {
  resolveReference(reference: Reference): ReferenceResolution;
  /** Returns the unavailable libraries and the handlers that may supply a declaration of the kind `kind`. */
  readonly getSuppliers: (kind: SuppliedKind) => readonly Supplier[];
  /** Returns undefined if the tags of the namespace are unknown. */
  readonly findTagSet: TagSetFinder;
  readonly findTagMetadata: (namespace: string, tag: string) => TagMetadata | undefined;
  /** Whether faces-config selects a render kit, which may render attributes that no descriptor lists. */
  readonly hasCustomRenderKit: () => boolean;
  readonly getSystemEvents: () => SystemEvents;
  /**
   * Whether the Facelets tag `tag` has `attribute`. If its attributes are not listed, whether any tag of the built-in
   * libraries has it.
   */
  isKnownAttribute(namespace: string, tag: string, attribute: string): boolean;
  /**
   * Returns a result if Facelets will certainly not resolve `namespace`, and it is a library's namespace or a typo of
   * one.
   */
  checkNamespace(namespace: string): AbsentNamespace | undefined;
  /** Returns a result if the configured runtime has no JSP tags for `namespace`. */
  checkJspNamespace(namespace: string): AbsentNamespace | undefined;
  getNavigationTargets(): readonly { readonly location: Location; readonly reference: Reference }[];
  /** Whether a converter may be registered for a class. `classNames` are the class and then its supertypes. */
  canConvertClass(classNames: readonly string[]): boolean;
  /** Returns the ids of the application's own converters and validators. */
  getDeclaredIds(): readonly string[];
}
