import type { Span } from '../source/source-file.js';

/** EL 6.1, section 1.17. Java's other keywords are not among them. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  'and or not eq ne lt gt le ge true false null instanceof empty div mod'.split(' '),
);

export interface ElToken extends Span {
  readonly text: string;
}

// A pattern with Unicode property classes is slow to compile, so the ASCII pattern is tried first.
export function isIdentifier(text: string): boolean {
  return /^[a-zA-Z_$][\w$]*$/.test(text) || /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);
}

export function isName(token: ElToken | undefined): boolean {
  return token !== undefined && /^[\p{L}_$]/u.test(token.text) && !RESERVED_WORDS.has(token.text);
}

export function isString(token: ElToken | undefined): boolean {
  return token !== undefined && (token.text.startsWith("'") || token.text.startsWith('"'));
}

/** The offset after the string literal that starts at `start`; past the end of the text if it is not closed. */
function findStringEnd(text: string, start: number): number {
  let offset = start + 1;
  while (offset < text.length && text[offset] !== text[start]) offset += text[offset] === '\\' ? 2 : 1;
  return offset + 1;
}

/**
 * Tokenizes a `source` that does not parse. Operators of other languages are tokens too, so that an error message can
 * quote them.
 */
export function tokenize(source: string): ElToken[] {
  const tokens: ElToken[] = [];
  const tokenPattern =
    /[#$]\{|[\p{L}\p{M}\p{N}_$]+|\.\d+|[=!]==|[=!<>+]=|->|=>|=<|<>|&&|\|\||\?[ \t\n]*[?:]|[^ \t\n\r]/gu;
  for (let match = tokenPattern.exec(source); match; match = tokenPattern.exec(source)) {
    const start = match.index;
    if (match[0] === "'" || match[0] === '"')
      tokenPattern.lastIndex = Math.min(findStringEnd(source, start), source.length);
    tokens.push({ start, end: tokenPattern.lastIndex, text: source.slice(start, tokenPattern.lastIndex) });
  }
  return tokens;
}
