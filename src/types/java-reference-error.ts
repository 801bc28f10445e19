import type { Bundle } from '../application/application.js';
import type { Location } from '../source/source-file.js';

interface NameSuggestion {
  readonly suggestion: string | undefined;
  /** The declaration of `suggestion`. */
  readonly declaration: Location | undefined;
}

/** A string in Java code, or a key that a page passes as an argument, that names nothing. A missing outcome is a `NonElReferenceError`, as in a page. */
export type JavaReferenceError = {
  readonly location: Location;
  readonly name: string;
  /** The source text at `location` is exactly `name`. False for a concatenation of constants. */
  readonly isVerbatim: boolean;
} & (
  | ({
      readonly kind: 'java-component';
      /** The call only renders the component, and skips an id that matches nothing. */
      readonly isRenderId: boolean;
      /** The same call also names the component of `suggestion`. */
      readonly isRedundant: boolean;
    } & NameSuggestion)
  | ({ readonly kind: 'java-widget' } & NameSuggestion)
  | { readonly kind: 'literal-message-key'; readonly bundle: Bundle }
);
