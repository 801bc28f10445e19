export const END_OF_INPUT = -1;
export const CHAR = {
  quote: 34,
  ampersand: 38,
  apostrophe: 39,
  openParen: 40,
  closeParen: 41,
  star: 42,
  comma: 44,
  dot: 46,
  slash: 47,
  colon: 58,
  semicolon: 59,
  less: 60,
  equals: 61,
  greater: 62,
  at: 64,
  openBracket: 91,
  backslash: 92,
  closeBracket: 93,
  openBrace: 123,
  closeBrace: 125,
} as const;

const SPACE = 32;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const LINE_END = /[\r\n]|$/g;
// A backslash outside a literal can only start a Unicode escape.
const ASCII_WORD = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w$\\]/.test(String.fromCharCode(code))));

export function isWordPart(code: number): boolean {
  return code >= 128 || (code > SPACE && ASCII_WORD[code] === 1);
}

/** JLS 3.3. */
export function decodeUnicodeEscapes(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(/\\\\|\\u+([\da-fA-F]{4})/g, (escape, hex?: string) =>
    hex === undefined ? escape : String.fromCharCode(parseInt(hex, 16)),
  );
}

/** Returns the end of the comment at `offset`, or `offset` if the slash there starts no comment. */
export function findCommentEnd(text: string, offset: number): number {
  const next = text.charCodeAt(offset + 1);
  if (next === CHAR.slash) {
    LINE_END.lastIndex = offset;
    LINE_END.test(text);
    return LINE_END.lastIndex;
  }
  if (next !== CHAR.star) return offset;
  const closeOffset = text.indexOf('*/', offset + 2);
  return closeOffset < 0 ? text.length : closeOffset + 2;
}

/**
 * Returns the end of the string, character literal or text block at `offset`. An unclosed string ends at the line
 * break.
 */
export function findLiteralEnd(text: string, offset: number): number {
  const quote = text.charCodeAt(offset);
  const isTextBlock = text.charCodeAt(offset + 1) === quote && text.startsWith('"""', offset);
  for (let next = offset + (isTextBlock ? 3 : 1); next < text.length; next++) {
    const code = text.charCodeAt(next);
    if (code === CHAR.backslash) next++;
    else if (!isTextBlock && (code === quote || code === LINE_FEED || code === CARRIAGE_RETURN)) return next + 1;
    else if (code === quote && text.startsWith('"""', next)) return next + 3;
  }
  return text.length;
}

export function findWordEnd(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && isWordPart(text.charCodeAt(end))) end++;
  return end;
}

/** A minimal Java tokenizer, sufficient to find the boundaries of declarations. */
export class JavaScanner {
  offset = 0;

  constructor(readonly text: string) {}

  /** Skips whitespace and comments, and returns the next character code. */
  peek(): number {
    const { text } = this;
    for (let offset = this.offset; offset < text.length;) {
      const code = text.charCodeAt(offset);
      const next = code <= SPACE ? offset + 1 : code === CHAR.slash ? findCommentEnd(text, offset) : offset;
      if (next === offset) {
        this.offset = offset;
        return code;
      }
      offset = next;
    }
    this.offset = text.length;
    return END_OF_INPUT;
  }

  accept(code: number): boolean {
    if (this.peek() !== code) return false;
    this.offset++;
    return true;
  }

  /** Returns an empty string if no word follows. */
  scanWord(): string {
    this.peek();
    const start = this.offset;
    this.offset = findWordEnd(this.text, start);
    return this.text.slice(start, this.offset);
  }

  acceptWord(word: string): boolean {
    this.peek();
    const start = this.offset;
    if (this.scanWord() === word) return true;
    this.offset = start;
    return false;
  }

  /** Scans words joined by dots; the last may be `*`. Does not consume trailing whitespace. */
  scanQualifiedName(): string {
    let name = this.scanWord();
    let end = this.offset;
    while (name && this.accept(CHAR.dot)) {
      const part = this.accept(CHAR.star) ? '*' : this.scanWord();
      if (!part) break;
      name += `.${part}`;
      end = this.offset;
    }
    this.offset = end;
    return decodeUnicodeEscapes(name);
  }

  /** Consumes the token that `peek` found. */
  skipToken(): void {
    const code = this.text.charCodeAt(this.offset);
    if (code === CHAR.quote || code === CHAR.apostrophe) this.offset = findLiteralEnd(this.text, this.offset);
    else this.offset = Math.max(this.offset + 1, findWordEnd(this.text, this.offset));
  }
}
