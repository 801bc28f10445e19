// Classifies the cursor position in a page that is being typed, and repairs the text around it so that it parses.
import { findClosingBrace } from '../el/delimit.js';
import { parseExpression } from '../el/parse.js';
import type { Span } from '../source/source-file.js';

/** Replaces the partial name in the repaired text. No application declares it, so its look-up fails with the context. */
export const PLACEHOLDER = 'jsfElCheckCursor';

/** Its span is the partial name that a completion replaces. The text before it is the same in `repairedText`. */
export interface CompletionSite extends Span {
  readonly kind: 'expression' | 'tag' | 'attribute' | 'value';
  readonly repairedText: string;
  /** The offset of the tag's `<`, if the cursor is in a start tag. */
  readonly tagStart?: number | undefined;
  /** For a `value`, the name of its attribute. */
  readonly attributeName?: string | undefined;
}

interface OpenTag {
  readonly start: number;
  /** Set if the cursor is in an attribute's value. */
  readonly value?: { readonly name: string; readonly quote: string; readonly start: number };
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const IDENTIFIER_PART = /[\p{L}\p{N}_$]/u;
const NAME_PART = /[\p{L}\p{N}_:.-]/u;
/** Bounds the search for the start of the enclosing tag. */
const MAX_TAG_LENGTH = 10_000;

function findWord(text: string, offset: number, part: RegExp): Span {
  let [start, end] = [offset, offset];
  while (start > 0 && part.test(text.charAt(start - 1))) start--;
  while (end < text.length && part.test(text.charAt(end))) end++;
  return { start, end };
}

/** Returns the start tag that is still open at `offset`. */
function findOpenTag(text: string, offset: number): OpenTag | undefined {
  const start = offset > 0 ? text.lastIndexOf('<', offset - 1) : -1;
  if (start < 0 || offset - start > MAX_TAG_LENGTH || /[/!?%\s]/.test(text.slice(start + 1, offset).charAt(0)))
    return undefined;
  for (let index = start; index < offset; index++) {
    const quote = text.charAt(index);
    if (quote === '>') return undefined;
    if (quote !== '"' && quote !== "'") continue;
    const closeOffset = text.indexOf(quote, index + 1);
    if (closeOffset < 0 || closeOffset >= offset) {
      const beforeEquals = text.slice(start, index).trimEnd().slice(0, -1).trimEnd();
      const name = beforeEquals.slice(findWord(beforeEquals, beforeEquals.length, NAME_PART).start);
      return { start, value: { name, quote, start: index + 1 } };
    }
    index = closeOffset;
  }
  return { start };
}

/** Returns the text from `offset` on, with a closing quote inserted if the attribute value that is open there lacks one. */
function closeValue(text: string, offset: number, quote: string | undefined): string {
  const rest = text.slice(offset);
  if (quote === undefined) return rest;
  const beforeQuote = rest.slice(0, Math.max(0, rest.indexOf(quote)));
  // A quote after `=` or `<` opens the value of a later attribute.
  return rest.includes(quote) && !/<|=\s*$/.test(beforeQuote) ? rest : quote + rest;
}

/** Returns the closers of the brackets that are open at the end of `source`, and the start of an open string's content. */
function scanOpenDelimiters(source: string): { closers: string; stringStart: number | undefined } {
  let closers = '';
  let stringStart: number | undefined;
  for (let index = 0; index < source.length; index++) {
    const character = source.charAt(index);
    if (character === '\\') index++;
    else if (character === closers.charAt(0)) [closers, stringStart] = [closers.slice(1), undefined];
    else if (stringStart !== undefined) continue;
    else if (character === "'" || character === '"') [closers, stringStart] = [character + closers, index + 1];
    else closers = (CLOSERS[character] ?? '') + closers;
  }
  return { closers, stringStart };
}

/** Returns the text that makes `source` parse: its open brackets are closed, and its conditionals get an else branch. */
function findExpressionSuffix(source: string, closers: string): string {
  const isFunction = !source.includes('?') && source.endsWith(`:${PLACEHOLDER}`);
  const withElseBranch = [...closers, ''].map((_, index) => `${closers.slice(0, index)} : 0${closers.slice(index)}`);
  const suffixes = [isFunction ? `()${closers}` : closers, ...withElseBranch, `${closers} : 0 : 0`];
  const decode = (suffix: string): string => (source + suffix).replaceAll('&amp;', '&').replace(/&[lg]t;/g, '<');
  return suffixes.find((suffix) => parseExpression(decode(suffix)).ast) ?? closers;
}

function findExpressionSite(text: string, offset: number, tag: OpenTag | undefined): CompletionSite | undefined {
  const before = text.slice(0, offset);
  const markerOffset = Math.max(before.lastIndexOf('#{'), before.lastIndexOf('${'));
  const isInScope = markerOffset >= (tag?.value?.start ?? tag?.start ?? before.lastIndexOf('<') + 1);
  if (!isInScope || findClosingBrace(before, markerOffset) >= 0) return undefined;
  const sourceStart = markerOffset + 2;
  const { closers, stringStart } = scanOpenDelimiters(before.slice(sourceStart));
  const word = findWord(text, offset, stringStart === undefined ? IDENTIFIER_PART : NAME_PART);
  const start = stringStart === undefined ? word.start : sourceStart + stringStart;
  const source = text.slice(sourceStart, start) + PLACEHOLDER;
  // The rest of the expression is dropped, up to its brace or else up to the end of the value or text.
  const restPattern = new RegExp(`^(?:(?![#$]\\{)[^<}${tag?.value?.quote ?? ''}])*\\}`);
  const restOffset = word.end + (restPattern.exec(text.slice(word.end, word.end + MAX_TAG_LENGTH))?.[0].length ?? 0);
  const expression = `${source}${findExpressionSuffix(source, closers)}}`;
  const repairedText = text.slice(0, sourceStart) + expression + closeValue(text, restOffset, tag?.value?.quote);
  return { kind: 'expression', start, end: word.end, repairedText };
}

/** Returns undefined if `offset` is neither in an expression nor in a start tag. */
export function findCompletionSite(text: string, offset: number): CompletionSite | undefined {
  const tag = findOpenTag(text, offset);
  const expressionSite = findExpressionSite(text, offset, tag);
  if (expressionSite || !tag) return expressionSite;
  const { start: tagStart, value } = tag;
  const word = findWord(text, offset, value ? /[\p{L}\p{N}_:@-]/u : NAME_PART);
  if (!value) return { ...word, kind: word.start === tagStart + 1 ? 'tag' : 'attribute', tagStart, repairedText: text };
  const lastSegment = findWord(text, offset, /[\p{L}\p{N}_-]/u);
  const repairedText = text.slice(0, lastSegment.start) + PLACEHOLDER + closeValue(text, word.end, value.quote);
  return { ...word, kind: 'value', tagStart, attributeName: value.name, repairedText };
}
