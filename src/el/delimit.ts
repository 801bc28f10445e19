import type { Span } from '../source/source-file.js';
import type { ElParseResult } from './expression.js';
import { parseExpression } from './parse.js';

/** An expression's span in a text, with its delimiters. */
export interface DelimitedExpression extends Span {
  readonly parsed: ElParseResult;
}

const BACKSLASH = 0x5c;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;
const APOSTROPHE = 0x27;
const QUOTE = 0x22;

function isMarker(code: number): boolean {
  return code === 0x23 || code === 0x24;
}

/** Returns the offset of the next unescaped `#{` or `${`, or -1. */
function findNextMarker(text: string, startOffset: number): number {
  for (
    let braceOffset = text.indexOf('{', startOffset + 1);
    braceOffset >= 0;
    braceOffset = text.indexOf('{', braceOffset + 1)
  ) {
    if (isMarker(text.charCodeAt(braceOffset - 1)) && text.charCodeAt(braceOffset - 2) !== BACKSLASH)
      return braceOffset - 1;
  }
  return -1;
}

/**
 * Returns the offset of the `}` that balances the marker at `start`, ignoring string literals as Facelets and Jasper
 * do, or -1.
 *
 * Unless `allowsNestedMarkers` is set, the search stops at the next marker, which keeps a text with many unclosed
 * markers linear. A search passes a marker only inside a string, and no two searches have the same open quote, so at
 * most three read any character.
 */
export function findClosingBrace(text: string, start: number, allowsNestedMarkers = false): number {
  let quote = 0;
  let depth = 0;
  for (let offset = start + 2; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code === BACKSLASH) offset++;
    else if (quote !== 0) quote = code === quote ? 0 : quote;
    else if (code === APOSTROPHE || code === QUOTE) quote = code;
    else if (code === CLOSE_BRACE && depth-- === 0) return offset;
    else if (code === OPEN_BRACE) {
      if (!allowsNestedMarkers && isMarker(text.charCodeAt(offset - 1))) return -1;
      depth++;
    }
  }
  return -1;
}

/** Returns the total number of characters between the delimiters of the expressions in `text`, without parsing them. */
export function getTotalExpressionLength(text: string): number {
  let length = 0;
  for (let start = findNextMarker(text, 0); start >= 0;) {
    const end = Math.max(findClosingBrace(text, start), start + 2);
    length += end - start - 2;
    start = findNextMarker(text, end);
  }
  return length;
}

function parseClosedExpression(text: string, start: number, closeOffset: number): DelimitedExpression {
  return { start, end: closeOffset + 1, parsed: parseExpression(text.slice(start + 2, closeOffset)) };
}

/** The expression ends at the end of its line, or at its first syntax error if that is earlier. */
function createUnclosedExpression(start: number, remainingText: string): DelimitedExpression {
  const line = remainingText.split('\n', 1)[0] ?? '';
  const { error } = parseExpression(line);
  const source = line.slice(0, error?.kind === 'syntax' ? error.start : undefined).trimEnd();
  const message = "The expression is not closed. Expected '}' at its end.";
  const parsed = { source, error: { kind: 'syntax', start: -2, end: source.length, message } } as const;
  return { start, end: start + 2 + source.length, parsed };
}

/**
 * Finds and parses the expressions in `text` that start with one of `markers`. Error recovery ends an invalid
 * expression before the following ones.
 */
export function delimitExpressions(text: string, markers: string): DelimitedExpression[] {
  const expressions: DelimitedExpression[] = [];
  let mayNest = true;

  function recoverFromError(start: number, balanced: DelimitedExpression | undefined): DelimitedExpression {
    const nextMarkerOffset = findNextMarker(text, start + 2);
    if (balanced && (nextMarkerOffset < 0 || nextMarkerOffset >= balanced.end)) return balanced;
    const remainingText = text.slice(start + 2, nextMarkerOffset < 0 ? undefined : nextMarkerOffset);
    const braceOffset = remainingText.indexOf('}');
    if (braceOffset >= 0) return parseClosedExpression(text, start, start + 2 + braceOffset);
    if (balanced) return balanced;
    // If a value is expected here, the next marker was intended as a nested part of this expression.
    if (mayNest && nextMarkerOffset >= 0 && parseExpression(remainingText).error?.start === remainingText.length) {
      const closeOffset = findClosingBrace(text, start, true);
      if (closeOffset >= 0) return parseClosedExpression(text, start, closeOffset);
      mayNest = false;
    }
    return createUnclosedExpression(start, remainingText);
  }

  for (let start = findNextMarker(text, 0); start >= 0;) {
    let end = start + 2;
    if (markers.includes(text.charAt(start))) {
      const closeOffset = findClosingBrace(text, start);
      const balanced = closeOffset < 0 ? undefined : parseClosedExpression(text, start, closeOffset);
      const expression = balanced?.parsed.ast ? balanced : recoverFromError(start, balanced);
      expressions.push(expression);
      end = expression.end;
    }
    start = findNextMarker(text, end);
  }
  return expressions;
}
