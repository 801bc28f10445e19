import type { StringValue } from '../../java/code/string-values.js';
import type { Location, Span } from '../../source/source-file.js';
import type { TagError } from '../../types/type-check-error.js';
import type { LiteralReference } from '../results.js';

/** The result of resolving one name in Java code against one application. */
export interface JavaReference {
  readonly reference: LiteralReference;
  /** Undefined if a full check reports nothing. */
  readonly error?: TagError | undefined;
}

/** Returns the location of `span`, which is relative to the text of `value`. */
export function locateInValue({ location, isVerbatim, prefix }: StringValue, span: Span): Location {
  if (isVerbatim) return { file: location.file, start: location.start + span.start, end: location.start + span.end };
  return prefix && span.end <= prefix.text.length ? locateInValue(prefix, span) : location;
}
