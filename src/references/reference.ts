import type { Location } from '../source/source-file.js';
import type { ResolvedReference, ResolvedSymbol } from '../types/resolved-reference.js';
import type { TagError, TypeCheckError } from '../types/type-check-error.js';
import type { InferenceResult, Instantiation, LiteralReference } from '../views/results.js';

/**
 * One name at one location, with what it resolves to in one instantiation. A name in a shared fragment therefore has a
 * reference for each distinct environment of the fragment.
 */
export interface Reference extends Omit<LiteralReference, 'kind'> {
  readonly kind: LiteralReference['kind'] | ResolvedReference['kind'] | 'attribute';
  readonly location: Location;
  readonly instantiation: Instantiation;
  /** Set if the status is `missing` and the checker recorded why. */
  readonly error?: TypeCheckError | TagError | undefined;
  /** Set for a reference in EL. */
  readonly inference?: InferenceResult;
  /** Set for a name in EL. It has the types of the receiver and of the result. */
  readonly access?: ResolvedReference;
}

/** Returns a stable id, such as `member:shop.Cart#getTotal`, `key:texts#title` or `file:web/layout.xhtml`. */
export function getSymbolId({ kind, owner, name }: ResolvedSymbol): string {
  return owner === undefined ? `${kind}:${name}` : `${kind}:${owner}#${name}`;
}
