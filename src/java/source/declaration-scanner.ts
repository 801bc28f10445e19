import { LIMITS } from '../../source/limits.js';
import type { Span } from '../../source/source-file.js';
import type { JavaClass } from '../model.js';
import { type AnnotationStub, type DeclarationHeader, MODIFIER, type DeclarationPrefix } from './declaration-stubs.js';
import { CHAR, END_OF_INPUT, isWordPart, JavaScanner, decodeUnicodeEscapes } from './scanner.js';
import { isTypeDeclaration } from './skip-code.js';

const MODIFIERS = new Map<string, number>([
  ...Object.entries(MODIFIER),
  ...['transient', 'volatile', 'synchronized', 'native', 'strictfp', 'sealed'].map((word) => [word, 0] as const),
]);
const NO_ANNOTATIONS: readonly AnnotationStub[] = [];

export interface VariableDeclarator extends Span {
  readonly name: string;
  readonly dimensions: number;
}

function isHeaderEnd(code: number): boolean {
  return (
    code === END_OF_INPUT ||
    code === CHAR.openBrace ||
    code === CHAR.closeBrace ||
    code === CHAR.semicolon ||
    code === CHAR.equals
  );
}

/** Scans the parts of a declaration: modifiers, annotations, header and variable names. */
export class DeclarationScanner extends JavaScanner {
  readonly annotationNames = new Set<string>();

  scanModifiersAndAnnotations(): DeclarationPrefix {
    let modifiers = 0;
    let annotations: AnnotationStub[] | undefined;
    for (;;) {
      const code = this.peek();
      const start = this.offset;
      const annotation = code === CHAR.at ? this.scanAnnotation() : undefined;
      const modifier = code === CHAR.at ? undefined : this.scanModifier();
      if (annotation) (annotations ??= []).push(annotation);
      else if (modifier !== undefined) modifiers |= modifier;
      else {
        this.offset = start;
        return { modifiers, annotations: annotations ?? NO_ANNOTATIONS };
      }
    }
  }

  /** Consumes the keyword that starts a type declaration, if one follows, and returns its kind. */
  scanTypeKeyword(): JavaClass['kind'] | undefined {
    const start = this.offset;
    const isAnnotation = this.accept(CHAR.at);
    const word = this.scanWord();
    if (
      (word === 'class' || word === 'interface' || word === 'enum' || word === 'record') &&
      isTypeDeclaration(this, word)
    ) {
      return isAnnotation ? 'annotation' : word;
    }
    this.offset = start;
    return undefined;
  }

  /**
   * Scans up to a brace, `;` or `=`. Also stops before `class` and `interface`, which start another declaration, and
   * before an annotation element's `default`.
   */
  scanHeader(): DeclarationHeader {
    this.peek();
    const start = this.offset;
    let text = '';
    let copiedOffset = start;
    let end = start;
    for (let code = this.peek(); !isHeaderEnd(code); code = this.peek()) {
      const tokenStart = this.offset;
      const isAnnotation = code === CHAR.at && this.scanAnnotation() !== undefined;
      if (!isAnnotation) {
        this.offset = tokenStart;
        if (this.isAtWord('class') || this.isAtWord('interface') || this.isAtWord('default')) break;
        this.skipToken();
      }
      if (isAnnotation || this.hasComment(end, tokenStart)) {
        const blankEnd = isAnnotation ? this.offset : tokenStart;
        text += this.text.slice(copiedOffset, end) + ' '.repeat(blankEnd - end);
        copiedOffset = blankEnd;
      }
      end = this.offset;
    }
    return { text: text + this.text.slice(copiedOffset, end), start };
  }

  /** Scans a variable name and the array brackets after it. */
  scanVariable(): VariableDeclarator | undefined {
    if (!isWordPart(this.peek())) return undefined;
    const start = this.offset;
    const name = decodeUnicodeEscapes(this.scanWord());
    const end = this.offset;
    return { name, start, end, dimensions: this.scanDimensions() };
  }

  protected scanDimensions(): number {
    let count = 0;
    while (this.accept(CHAR.openBracket) && this.accept(CHAR.closeBracket)) count++;
    return count;
  }

  private isAtWord(word: string): boolean {
    const { text, offset } = this;
    return (
      text.charCodeAt(offset) === word.charCodeAt(0) &&
      text.startsWith(word, offset) &&
      !isWordPart(text.charCodeAt(offset + word.length))
    );
  }

  /** `start` and `end` must delimit the text between two tokens. */
  private hasComment(start: number, end: number): boolean {
    for (let offset = start; offset < end; offset++) if (this.text.charCodeAt(offset) === CHAR.slash) return true;
    return false;
  }

  private scanModifier(): number | undefined {
    const word = this.scanWord();
    if (word === 'non' && this.text.startsWith('-sealed', this.offset)) {
      this.offset += '-sealed'.length;
      return 0;
    }
    return this.text.charCodeAt(this.offset) === CHAR.dot ? undefined : MODIFIERS.get(word);
  }

  private scanAnnotationName(): string {
    this.offset++;
    const name = this.scanQualifiedName();
    this.annotationNames.add(name.slice(name.lastIndexOf('.') + 1));
    return name;
  }

  private scanAnnotation(): AnnotationStub | undefined {
    const start = this.offset;
    const name = this.scanAnnotationName();
    if (name === 'interface' || name === '') return undefined;
    const end = this.offset;
    if (this.peek() !== CHAR.openParen) {
      this.offset = end;
      return { name, args: '', start, end };
    }
    const openParenOffset = this.offset;
    const openBraceOffsets: number[] = [];
    let depth = 0;
    do {
      const code = this.peek();
      if (code === END_OF_INPUT || code === CHAR.semicolon || openBraceOffsets.length > LIMITS.genericNesting) break;
      if (code === CHAR.closeBrace && openBraceOffsets.pop() === undefined) break;
      if (code === CHAR.openBrace) openBraceOffsets.push(this.offset);
      if (code === CHAR.openParen) depth++;
      else if (code === CHAR.closeParen) depth--;
      if (code === CHAR.at) this.scanAnnotationName();
      else this.skipToken();
    } while (depth > 0);
    // A brace that is unmatched within the parentheses belongs to the enclosing code.
    this.offset = openBraceOffsets[0] ?? this.offset;
    return { name, args: this.text.slice(openParenOffset, this.offset), start, end: this.offset };
  }
}
