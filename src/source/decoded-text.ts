/**
 * Parts are joined in batches of this size, because millions of short strings use far more memory than their
 * characters.
 */
const MAX_PENDING_PARTS = 4096;

/** A range of a file with its entities, escapes and line endings decoded, and the mapping back to file offsets. */
export interface DecodedText {
  readonly text: string;
  /** Flattened pairs of an index into `text` and its file offset. Between two pairs the mapping is linear. */
  readonly anchors: readonly number[];
  readonly end: number;
}

/**
 * Decodes `raw`, which starts at file offset `start`, by passing each match of the global `pattern` to `replace`.
 * `pattern` must also match CR and CRLF, which become LF so that the result is independent of line endings.
 */
export function decodeText(
  raw: string,
  start: number,
  pattern: RegExp,
  replace: (match: string) => string,
): DecodedText {
  const anchors = [0, start];
  let text = '';
  let parts: string[] = [];
  let length = 0;
  let rawOffset = 0;
  for (const { 0: match, index } of raw.matchAll(pattern)) {
    const replacement = match.startsWith('\r') ? '\n' : replace(match);
    if (replacement === match) continue;
    parts.push(raw.slice(rawOffset, index), replacement);
    length += index - rawOffset;
    rawOffset = index + match.length;
    // Every character of a replacement maps to the start of the match.
    for (let replacementIndex = 1; replacementIndex < replacement.length; replacementIndex++)
      anchors.push(length + replacementIndex, start + index);
    length += replacement.length;
    if (match.length > 1) anchors.push(length, start + rawOffset);
    if (parts.length > MAX_PENDING_PARTS) [text, parts] = [text + parts.join(''), []];
  }
  return { text: text + parts.join('') + raw.slice(rawOffset), anchors, end: start + raw.length };
}

/** Returns the file offset of `index`, an index into `text`. An index past the last character maps to `end`. */
export function toFileOffset({ text, anchors, end }: DecodedText, index: number): number {
  if (index >= text.length) return end;
  let low = 0;
  let high = anchors.length / 2 - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((anchors[middle * 2] ?? 0) <= index) low = middle;
    else high = middle - 1;
  }
  return (anchors[low * 2 + 1] ?? 0) + index - (anchors[low * 2] ?? 0);
}
