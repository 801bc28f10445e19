import type { Replacement } from '../application/contracts/replacements.js';
import type { MissingResolution, Reference } from '../application/references/reference.js';
import type { AbsentNamespace, AttributeRemoval, TagSet } from '../application/references/references.js';
import type { LiteralReferenceKind } from '../frameworks/references.js';
import type { Location } from '../source/source-file.js';
import type { ContractViolation } from './contract-error.js';
import type { MessageFormatError } from './message-error.js';

/** Whether the runtime is certain to reach a tag. */
export interface TagReachability {
  /** The tag's file is a page that a browser can request, or is included by one. */
  readonly isServed: boolean;
  /** The tag is nested in a `c:if`, or in content that a template may not insert. */
  readonly isConditional: boolean;
}

/** An error in a reference outside EL. It does not depend on any variable. */
export type NonElReferenceError = TagReachability & { readonly location: Location; readonly name: string } & (
    | ContractViolation
    | MessageFormatError
    | { readonly kind: 'ill-formed'; readonly reason: string }
    | { readonly kind: 'undeclared-prefix'; readonly conventionalUri: string | undefined }
    | { readonly kind: 'tagless-namespace'; readonly tag: string }
    | { readonly kind: 'undeclared-taglib'; readonly conventionalUri: string }
    | ({ readonly kind: 'absent-namespace' } & AbsentNamespace)
    | {
        readonly kind: 'unknown-tag';
        readonly tag: string;
        readonly tags: TagSet;
        readonly replacement: Replacement | undefined;
        /** The name in the start tag and in the end tag, if it has one. Undefined if the tag is not closed. */
        readonly nameLocations: readonly Location[] | undefined;
        /** The page does not declare the prefix; other pages bind it to this library. */
        readonly isPrefixInferred: boolean;
      }
    | {
        readonly kind: 'unknown-tag-attribute';
        readonly tag: string;
        readonly title: string;
        readonly inJsp: boolean;
        readonly isComposite: boolean;
        /** It is neither a typo nor a removed attribute. */
        readonly isUnlisted: boolean;
        /** The TLD is known to accept no undeclared attributes. */
        readonly isRejectedByTld: boolean;
        readonly suggestion: string | undefined;
        /** The tag also sets the attribute `suggestion`. */
        readonly hasSuggestedAttribute: boolean;
        readonly removal: AttributeRemoval | undefined;
      }
    | {
        readonly kind: 'unresolved';
        readonly reference: Reference;
        readonly missing: MissingResolution;
        /** Undefined for the target of a navigation case. */
        readonly target: LiteralReferenceKind | undefined;
      }
  );
