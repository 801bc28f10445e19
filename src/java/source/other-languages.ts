// Scans Kotlin, Groovy, Scala and similar sources for the names, annotations and supertypes of top-level classes, and
// for their annotated functions and fields.
import type { Span } from '../../source/source-file.js';
import { DeclarationScanner } from './declaration-scanner.js';
import {
  type AnnotationStub,
  type JavaFileStub,
  type JavaImport,
  MODIFIER,
  type TypeStub,
} from './declaration-stubs.js';
import { CHAR, END_OF_INPUT, isWordPart, JavaScanner } from './scanner.js';

const TYPE_KEYWORDS = new Set(['class', 'interface', 'object', 'trait', 'enum', 'record']);
/** Matches the text from the name of a Groovy field to the next token. */
const FIELD_NAME_END = /\n|[=;}]$/;

/** Rewrites the tokens of `code` that differ from Java's, preserving all offsets. */
export function toJavaSyntax(code: string): string {
  return code.replace(/"(?:[^"\\\n]|\\.)*"|'[^'"\n]*'|!!|\?(?=\.)|\b(?:val|def)(?= )/g, (token) => {
    if (/^["']/.test(token)) return `"${token.slice(1, -1)}"`;
    return /\w/.test(token) ? 'var' : ' '.repeat(token.length);
  });
}

/** Kotlin arrays use square brackets, and a string with `$` is a template, whose value is unknown. */
function convertAnnotationArguments(annotation: AnnotationStub): AnnotationStub {
  const args = toJavaSyntax(annotation.args).replace(/"[^"\n]*"|[[\]]/g, (token) => {
    if (token.length === 1) return token === '[' ? '{' : '}';
    return token.includes('$') ? 'null' : token;
  });
  return { ...annotation, args };
}

/**
 * A statement ends at a brace, or at a line break unless a parenthesis is open or a dot follows. Most calls then parse
 * as Java.
 */
export function splitStatements(text: string): Span[] {
  const scanner = new JavaScanner(text);
  const statements: { start: number; end: number }[] = [];
  let currentStatement: (typeof statements)[number] | undefined;
  for (let depth = 0, code = scanner.peek(); code !== END_OF_INPUT; code = scanner.peek()) {
    const start = scanner.offset;
    scanner.skipToken();
    if (code === CHAR.openBrace || code === CHAR.closeBrace || code === CHAR.semicolon) {
      [currentStatement, depth] = [undefined, 0];
      continue;
    }
    if (!currentStatement || (depth <= 0 && /\n\s*[^.?\s]$/.test(text.slice(currentStatement.end, start + 1))))
      statements.push((currentStatement = { start, end: start }));
    depth += Number(code === CHAR.openParen) - Number(code === CHAR.closeParen);
    currentStatement.end = scanner.offset;
  }
  return statements;
}

/** Returns the names after `:`, `extends` or `implements`, up to the body or the end of the declaration. */
function scanSupertypeNames(scanner: DeclarationScanner): string[] {
  const names: string[] = [];
  for (let depth = 0, isNameExpected = false; ;) {
    const code = scanner.peek();
    const start = scanner.offset;
    if (code === END_OF_INPUT || (depth <= 0 && (code === CHAR.openBrace || code === CHAR.at))) return names;
    const word = isWordPart(code) ? scanner.scanQualifiedName() : scanner.text.charAt(start);
    if (!isWordPart(code)) scanner.skipToken();
    if (word === '(' || word === '<') depth++;
    else if (word === ')' || (word === '>' && scanner.text[start - 1] !== '-')) depth--;
    else if (depth > 0) continue;
    else if ([':', ',', 'extends', 'implements'].includes(word)) isNameExpected = true;
    else if (isNameExpected && isWordPart(code)) {
      names.push(word);
      isNameExpected = false;
    } else if (!['constructor', 'private', 'internal', 'protected'].includes(word)) {
      scanner.offset = start;
      return names;
    }
  }
}

function scanTypeStub(scanner: DeclarationScanner, packageName: string, annotations: AnnotationStub[]): TypeStub {
  scanner.peek();
  const start = scanner.offset;
  const simpleName = scanner.scanWord();
  const nameSpan = { start, end: scanner.offset };
  const supertypes = scanSupertypeNames(scanner).join(', ');
  return {
    name: packageName ? `${packageName}.${simpleName}` : simpleName,
    simpleName,
    kind: 'class',
    nesting: 'top',
    outer: undefined,
    nameSpan,
    header: { text: supertypes && `implements ${supertypes}`, start },
    modifiers: MODIFIER.public,
    annotations,
    body: { start: scanner.offset, end: scanner.offset },
    members: [],
    enumConstants: [],
    innerTypes: [],
    hasSyntaxError: false,
  };
}

export function scanOtherLanguageFile(text: string): JavaFileStub {
  const scanner = new DeclarationScanner(text);
  const imports: JavaImport[] = [];
  const types: TypeStub[] = [];
  let packageName = '';
  let annotations: AnnotationStub[] = [];
  let depth = 0;
  /** Consumes `annotations`. `declarator` is a field's name, or a function's with its parentheses. */
  const addMember = (nameStart: number, declarator: string): void => {
    if (depth === 1 && annotations.length > 0 && /^[^.]+$/.test(declarator)) {
      const header = { text: `Object ${declarator}`, start: Math.max(0, nameStart - 'Object '.length) };
      const parts = { body: undefined, initializer: undefined, additionalDeclarators: [] };
      types.at(-1)?.members.push({ ...header, ...parts, modifiers: 0, annotations });
    }
    annotations = [];
  };
  for (let code = scanner.peek(); code !== END_OF_INPUT; code = scanner.peek()) {
    const start = scanner.offset;
    if (code === CHAR.at)
      for (const annotation of scanner.scanModifiersAndAnnotations().annotations)
        annotations.push(convertAnnotationArguments(annotation));
    // AspectJ's `declare @type: Name: @Annotation;`
    if (annotations.at(-1)?.name === 'type' && scanner.accept(CHAR.colon)) {
      types.push(scanTypeStub(scanner, packageName, (annotations = [])));
      for (const annotation of scanner.scanModifiersAndAnnotations().annotations) annotations.push(annotation);
      annotations = [];
    }
    if (scanner.offset > start) continue;
    if (!isWordPart(code)) {
      if (code === CHAR.openBrace) depth++;
      else if (code === CHAR.closeBrace) depth--;
      if (code === CHAR.openBrace || code === CHAR.closeBrace || code === CHAR.closeParen || code === CHAR.equals)
        annotations = [];
      scanner.skipToken();
      continue;
    }
    const word = scanner.scanQualifiedName();
    const wordEnd = scanner.offset;
    if (depth === 0 && word === 'package') {
      packageName = scanner.scanQualifiedName();
    } else if (depth === 0 && word === 'import') {
      const isStatic = scanner.acceptWord('static');
      const name = scanner.scanQualifiedName();
      imports.push({ name: name.replace(/\.\*$/, ''), kind: name.endsWith('.*') ? 'on-demand' : 'single', isStatic });
    } else if (depth === 0 && TYPE_KEYWORDS.has(word) && text[start - 1] !== ':' && isWordPart(scanner.peek())) {
      scanner.acceptWord('class');
      types.push(scanTypeStub(scanner, packageName, annotations));
      annotations = [];
    } else if (word === 'val' || word === 'var') {
      scanner.peek();
      const nameStart = scanner.offset;
      if (annotations.length > 0) addMember(nameStart, scanner.scanWord());
    } else if (scanner.peek() === CHAR.openParen) {
      addMember(start, `${word}()`);
    } else if (annotations.length > 0 && FIELD_NAME_END.test(text.slice(wordEnd, scanner.offset + 1))) {
      addMember(start, word);
    }
  }
  return {
    isJava: false,
    packageName,
    imports,
    types,
    annotationNames: scanner.annotationNames,
    parseError: undefined,
  };
}
