import type { Replacement } from '../application/contracts/replacements.js';
import type { AllowedValues } from '../application/contracts/tag-metadata.js';
import type { ComponentInterface, LiteralType } from '../frameworks/contracts/contract-data.js';
import type { SourceFile } from '../source/source-file.js';
import type { OptionalAssumption } from './assumption.js';

/** What an attribute's literal must be. */
export type LiteralConstraint =
  { readonly type: LiteralType | 'id' | 'path' } | ({ readonly type: 'enumeration' } & AllowedValues);

/** A use of a tag that its contract forbids. `tag` is the qualified name of the tag that owns the contract. */
export type ContractViolation = {
  readonly name: string;
  readonly tag: string;
  readonly assumption?: OptionalAssumption;
} & (
  | { readonly kind: 'unknown-event'; readonly knownNames: readonly string[] }
  | { readonly kind: 'no-default-event'; readonly knownNames: readonly string[] }
  /** A child tag named `readerName` would read the facet. */
  | { readonly kind: 'unknown-facet'; readonly knownNames: readonly string[]; readonly readerName: string | undefined }
  | { readonly kind: 'duplicate-style-class' }
  | { readonly kind: 'missing-facet' }
  | { readonly kind: 'deprecated'; readonly replacement: Replacement | undefined }
  | { readonly kind: 'facelets-only-tag' }
  | { readonly kind: 'missing-interface'; readonly callee: SourceFile }
  | { readonly kind: 'missing-tag-attribute'; readonly alternatives: readonly string[]; readonly isEnforced: boolean }
  | {
      readonly kind: 'invalid-literal';
      readonly attribute: string;
      readonly constraint: LiteralConstraint;
      /** The value mixes text and expressions, so it is a String. */
      readonly hasExpression: boolean;
    }
  | { readonly kind: 'invalid-parent'; readonly requiredInterface: ComponentInterface }
  | { readonly kind: 'unknown-class'; readonly knownNames: readonly string[] }
);
