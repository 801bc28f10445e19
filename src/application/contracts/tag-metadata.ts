// What a tag accepts beyond attribute names: events, facets, literals and a parent.
import type { ComponentInterface, LiteralType } from '../../frameworks/contracts/contract-data.js';

export interface RequiredAttribute {
  /** One of these attributes must be set. */
  readonly names: readonly string[];
  /** The tag handler throws without it. Otherwise the tag fails later, or has no effect. */
  readonly isEnforced: boolean;
}

export interface AllowedValues {
  readonly values: readonly string[];
  /** An application may define more values, so only a typo is a defect. */
  readonly isExtensible: boolean;
  /** Any value is allowed if this other attribute may have this value. */
  readonly exemption?: { readonly attribute: string; readonly value: string } | undefined;
}

/** Every field holds for all versions of the library that the application may use. An undefined field is unknown. */
export interface TagMetadata {
  /** The application's version of the library may differ from all that are described. */
  readonly isVersionUncertain?: boolean | undefined;
  /** A `handler` creates no component. */
  readonly kind?: 'component' | 'handler' | undefined;
  /** The interfaces that the component implements. */
  readonly interfaces?: ReadonlySet<string> | undefined;
  /** The interface that the parent component must implement. */
  readonly parentInterface?: ComponentInterface | undefined;
  /** With a body, the tag applies to the components in it instead of its parent. */
  readonly canWrap?: boolean | undefined;
  /** Maps each Ajax event to the classes that it may have. The list is empty if the class is unknown. */
  readonly events?: ReadonlyMap<string, readonly string[]> | undefined;
  /** One for each version that has a default event. */
  readonly defaultEvents?: readonly string[] | undefined;
  readonly facets?: ReadonlySet<string> | undefined;
  /** Other code may read more facets than `facets`, so only a typo is a defect. */
  readonly hasExtensibleFacets?: boolean | undefined;
  /** Maps each facet that a child tag reads from this component to the name of that tag. */
  readonly facetReaders?: ReadonlyMap<string, string> | undefined;
  readonly requiredFacets?: readonly string[] | undefined;
  readonly requiredAttributes?: readonly RequiredAttribute[] | undefined;
  readonly literalTypes?: ReadonlyMap<string, LiteralType> | undefined;
  readonly allowedValues?: ReadonlyMap<string, AllowedValues> | undefined;
  readonly isFaceletsOnly?: boolean | undefined;
  readonly isDeprecated?: boolean | undefined;
  readonly deprecatedAttributes?: readonly string[] | undefined;
}

/** The names that `f:event` accepts, other than class names. */
export interface SystemEvents {
  readonly names: ReadonlySet<string>;
  /** No unavailable jar may register more. */
  readonly isComplete: boolean;
}
