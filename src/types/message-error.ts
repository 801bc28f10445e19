import type { Location, SourceFile } from '../source/source-file.js';
import type { OptionalAssumption } from './assumption.js';

/** Why a `java.text.MessageFormat` pattern does not work with the parameters that a tag passes. */
export type PatternDefect =
  | { readonly kind: 'unmatched-brace' }
  | { readonly kind: 'invalid-index' | 'invalid-type' | 'missing-parameter' | 'quoted'; readonly placeholder: string };

/** `name` is the key, or the pattern itself if it is a literal. */
export interface MessageFormatError {
  readonly kind: 'message-format';
  readonly defect: PatternDefect;
  readonly parameterCount: number;
  /** The bundle entries that have the defect. Empty for a literal. */
  readonly entries: readonly Location[];
  readonly assumptions: readonly OptionalAssumption[];
}

/** A used key that some locales have, and others cannot reach. `location` is its first use. */
export interface MissingTranslationError {
  readonly kind: 'missing-translation';
  readonly location: Location;
  readonly name: string;
  readonly baseName: string;
  /** The most specific file of a locale that cannot reach the key. */
  readonly file: SourceFile;
  /** Distinguishes the errors of several files at one location. */
  readonly path: string;
  readonly assumptions: readonly OptionalAssumption[];
}
