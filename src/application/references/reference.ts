// References from a page to things outside EL, and the results of resolving them.
import type { Location, SourceFile } from '../../source/source-file.js';
import { isTypo, removeDigits } from '../../support/nearest-name.js';
import type { SupplierAssessment } from '../dependencies/suppliers.js';
import type { IdKind } from './declared-ids.js';

/** Plain data, so that a reference can also be resolved in another commit. `name` is the source text in the page. */
export type Reference =
  | {
      readonly kind: 'outcome';
      readonly name: string;
      /** The context paths of the views that contain the tag. Undefined if any view may contain it. */
      readonly views: readonly string[] | undefined;
    }
  | { readonly kind: 'resource'; readonly name: string; readonly library: string | undefined }
  /** `name` is a context path, or a URL relative to the context path `baseDirectory`. */
  | { readonly kind: 'image'; readonly name: string; readonly baseDirectory?: string }
  /** The target of a navigation case. `name` is a context path. */
  | { readonly kind: 'view'; readonly name: string }
  | { readonly kind: IdKind; readonly name: string };

export interface FoundResolution {
  readonly isFound: true;
  /** Returns the referenced file, or the location of the declaration. */
  readonly getDeclaration?: (() => SourceFile | Location | undefined) | undefined;
}

export interface MissingResolution extends SupplierAssessment {
  readonly isFound: false;
  /** The suggested replacement for the name. */
  readonly suggestion?: string | undefined;
  /** The suggested replacement for a resource's library. */
  readonly suggestedLibrary?: string | undefined;
  /** True if the checkout contains a target close enough for the name to count as a typo. */
  readonly isTypo: boolean;
  /** The path at which the lookup failed. */
  readonly contextPath?: string | undefined;
  /** A class that the name appears to refer to, but that is not registered under that id. */
  readonly sameNameClass?: { readonly className: string; readonly location: Location | undefined } | undefined;
}

export type ReferenceResolution = FoundResolution | MissingResolution;

export const FOUND: FoundResolution = { isFound: true };

/**
 * Whether `name` is a typo of `suggestion`. Stricter than the test for a suggestion: `step2` and `step3`, or `save` and
 * `sale`, are different names.
 */
export function isTypoOf(name: string, suggestion: string | undefined): boolean {
  if (suggestion === undefined) return false;
  const isAnagram = [...name.toLowerCase()].sort().join() === [...suggestion.toLowerCase()].sort().join();
  const minLength = name.length === suggestion.length && !isAnagram ? 5 : 4;
  return isTypo(name, suggestion, { maxEdits: name.length < 16 ? 1 : 2, minLength, toStem: removeDigits });
}
