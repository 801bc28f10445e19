// Skips statements and expressions by matching braces only, so that a syntax error in a method body has no effect.
import type { Span } from '../../source/source-file.js';
import type { JavaClass } from '../model.js';
import {
  CHAR,
  findCommentEnd,
  END_OF_INPUT,
  isWordPart,
  findLiteralEnd,
  type JavaScanner,
  findWordEnd,
} from './scanner.js';

/** Each method is called with the scanner at a class, and advances the scanner past it. */
export interface LocalClassHandler {
  parseLocalClass(kind: JavaClass['kind']): void;
  parseAnonymousClass(supertype: Span): void;
}

interface InstanceCreation extends Span {
  readonly parenDepth: number;
}

// A regular expression finds the next relevant token faster than a loop over the characters.
const BLOCK_TOKEN = /[{}"'/]|\b(?:new|class|interface|enum|record)\b/g;
const EXPRESSION_TOKEN = /[{}"'/(),;]|\b(?:new|class|interface|enum|record|public|protected|private)\b/g;

const ACCESS_MODIFIERS = ['public', 'protected', 'private'];

/** `\b` also matches within a name that has a `$` or a letter outside ASCII. */
function getWordBefore(text: string, end: number): string {
  let start = end - 1;
  while (isWordPart(text.charCodeAt(start - 1))) start--;
  return text.slice(start, end);
}

/**
 * Called after `class`, `interface`, `enum` or `record`; the last two can also be identifiers. Does not advance the
 * scanner.
 */
export function isTypeDeclaration(scanner: JavaScanner, keyword: string): boolean {
  const start = scanner.offset;
  const name = scanner.scanWord();
  const next = scanner.peek();
  scanner.offset = start;
  if (name === '' || name === 'instanceof') return false;
  return keyword !== 'record' || next === CHAR.openParen || next === CHAR.less;
}

/** Called after `new`. Returns the span of the type, if constructor arguments follow it. */
function scanCreatedType(scanner: JavaScanner): Span | undefined {
  scanner.peek();
  const start = scanner.offset;
  for (let angleDepth = 0, end = start; ; end = scanner.offset) {
    const code = scanner.peek();
    if (code === CHAR.openParen) return end > start ? { start, end } : undefined;
    if (code === CHAR.less) angleDepth++;
    else if (code === CHAR.greater) angleDepth--;
    else if (code === END_OF_INPUT || code === CHAR.semicolon || code === CHAR.openBrace || code === CHAR.closeBrace)
      break;
    else if (angleDepth <= 0 && code !== CHAR.dot && code !== CHAR.at && !isWordPart(code)) break;
    scanner.skipToken();
  }
  return undefined;
}

/**
 * Advances to the first unmatched closing brace. If `isExpression`, also stops before a top-level comma, semicolon or
 * closing parenthesis, and before an access modifier, which indicates a missing semicolon.
 */
export function skipCode(scanner: JavaScanner, isExpression: boolean, handler: LocalClassHandler): void {
  const { text } = scanner;
  const creations: InstanceCreation[] = [];
  let braceDepth = 0;
  let parenDepth = 0;
  for (;;) {
    const isOutermost = isExpression && braceDepth === 0;
    const tokenPattern = isExpression || creations.length > 0 ? EXPRESSION_TOKEN : BLOCK_TOKEN;
    tokenPattern.lastIndex = scanner.offset;
    if (!tokenPattern.test(text)) return void (scanner.offset = text.length);
    const end = (scanner.offset = tokenPattern.lastIndex);
    const code = text.charCodeAt(end - 1);
    if (code === CHAR.quote || code === CHAR.apostrophe) {
      scanner.offset = findLiteralEnd(text, end - 1);
    } else if (code === CHAR.slash) {
      scanner.offset = Math.max(end, findCommentEnd(text, end - 1));
    } else if (code === CHAR.openBrace) {
      braceDepth++;
    } else if (code === CHAR.openParen) {
      parenDepth++;
    } else if (isWordPart(code)) {
      const word = getWordBefore(text, end);
      if (isWordPart(text.charCodeAt(end))) scanner.offset = findWordEnd(text, end);
      else if (word === 'new') {
        const type = scanCreatedType(scanner);
        if (type) creations.push({ start: type.start, end: type.end, parenDepth });
      } else if (word === 'class' || word === 'interface' || word === 'enum' || word === 'record') {
        if (!isOutermost && isTypeDeclaration(scanner, word)) handler.parseLocalClass(word);
      } else if (isOutermost && ACCESS_MODIFIERS.includes(word)) return void (scanner.offset = end - word.length);
    } else if (
      code === CHAR.closeBrace ? braceDepth-- === 0 : isOutermost && (parenDepth === 0 || code === CHAR.semicolon)
    ) {
      return void (scanner.offset = end - 1);
    } else if (code === CHAR.closeParen && --parenDepth === creations.at(-1)?.parenDepth) {
      const creation = creations.pop();
      if (creation && scanner.peek() === CHAR.openBrace) handler.parseAnonymousClass(creation);
    }
  }
}
