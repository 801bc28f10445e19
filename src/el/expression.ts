import { type DecodedText, toFileOffset } from '../source/decoded-text.js';
import { type Location, type SourceFile, type Span } from '../source/source-file.js';
import type { ElNode } from './ast.js';

/** Its span may extend outside the source, to include a delimiter. */
export interface ElParseError extends Span {
  /** `limit` means that the expression is too deep or too long to parse. It may be valid. */
  readonly kind: 'syntax' | 'limit';
  /** Complete sentences: what was expected, and a suggested fix for a recognized typo. */
  readonly message: string;
}

/** One object for each distinct source text, shared by all its occurrences. */
export type ElParseResult =
  | { readonly source: string; readonly ast: ElNode; readonly error?: undefined }
  | { readonly source: string; readonly ast?: undefined; readonly error: ElParseError };

/** One occurrence of an expression. Its span is in the file, and includes the delimiters. */
export interface Expression extends Span {
  readonly file: SourceFile;
  readonly marker: '#' | '$';
  readonly parsed: ElParseResult;
  /** The decoded text, and the marker's index in it. Absent where no entity or escape lies within the expression. */
  readonly decoded?: { readonly text: DecodedText; readonly start: number } | undefined;
  /**
   * Set if a tag builds the expression from a literal: the length of the source before that literal. Such an expression
   * is checked but not counted.
   */
  readonly impliedLength?: number;
}

/** Converts `span`, which is relative to the expression's source, to file offsets. */
export function toFileSpan({ start, end, decoded, impliedLength }: Expression, span: Span): Span {
  if (impliedLength !== undefined) {
    const [relativeStart, relativeEnd] = [span.start - impliedLength, span.end - impliedLength];
    return relativeStart < 0 ? { start, end } : { start: start + relativeStart, end: start + relativeEnd };
  }
  if (!decoded) return { start: start + 2 + span.start, end: start + 2 + span.end };
  const mapOffset = (index: number): number => toFileOffset(decoded.text, decoded.start + 2 + index);
  const mapped = { start: mapOffset(span.start), end: mapOffset(span.end) };
  // A span inside one entity's expansion has no file range, so the entire expression is used.
  return mapped.start < mapped.end ? mapped : { start, end };
}

/** Returns the decoded expression with its delimiters. */
export function getExpressionText({ marker, parsed }: Expression): string {
  return `${marker}{${parsed.source}}`;
}

export function toFileLocation(expression: Expression, span: Span): Location {
  return { file: expression.file, ...toFileSpan(expression, span) };
}
