// Splits a Java file into declaration stubs by recursive descent. It skips method bodies, which a general parser would
// parse, and records only the first syntax error.
import { LIMITS } from '../../source/limits.js';
import type { Span } from '../../source/source-file.js';
import type { JavaClass } from '../model.js';
import { DeclarationScanner } from './declaration-scanner.js';
import type {
  AdditionalDeclarator,
  JavaFileStub,
  JavaImport,
  MemberStub,
  DeclarationPrefix,
  JavaParseError,
  TypeStub,
} from './declaration-stubs.js';
import { CHAR, END_OF_INPUT, decodeUnicodeEscapes } from './scanner.js';
import { type LocalClassHandler, skipCode } from './skip-code.js';

type TypeStubHead = Pick<TypeStub, 'simpleName' | 'kind' | 'nesting' | 'nameSpan' | 'header'>;

const NO_PREFIX: DeclarationPrefix = { modifiers: 0, annotations: [] };
const NO_DECLARATORS: readonly AdditionalDeclarator[] = [];

class StubParser implements LocalClassHandler {
  private readonly scanner: DeclarationScanner;
  private packageName = '';
  private readonly imports: JavaImport[] = [];
  private readonly types: TypeStub[] = [];
  /** The members of a compact source file, whose implicit class cannot be named by a page or another class. */
  private readonly topLevelMembers: MemberStub[] = [];
  private readonly localClassCounts = new Map<string, number>();
  private readonly openTypes: TypeStub[] = [];
  private firstError: JavaParseError | undefined;
  /** Commas before this offset are known to separate type arguments. */
  private typeArgumentsEnd = 0;

  constructor(text: string) {
    this.scanner = new DeclarationScanner(text);
  }

  parseFile(): JavaFileStub {
    const { scanner, imports, types, topLevelMembers } = this;
    while (scanner.peek() !== END_OF_INPUT) {
      if (scanner.accept(CHAR.semicolon)) continue;
      if (scanner.accept(CHAR.closeBrace)) this.reportError('this closing brace is unmatched', scanner.offset - 1);
      else this.parseTopLevelDeclaration(scanner.scanModifiersAndAnnotations());
    }
    const [firstTopLevelMember] = topLevelMembers;
    // A file with neither a package nor a type is a code generator's template, and declares nothing.
    const isTemplate = this.packageName === '' && types.length === 0;
    if (firstTopLevelMember && !isTemplate && !topLevelMembers.some(({ text }) => /\bmain\s*\(/.test(text))) {
      this.reportError('this code is outside any class', firstTopLevelMember.start);
    }
    const { annotationNames } = scanner;
    return {
      isJava: true,
      packageName: this.packageName,
      imports,
      types,
      annotationNames,
      parseError: this.firstError,
    };
  }

  parseLocalClass(kind: JavaClass['kind']): void {
    this.parseNamedType(kind, 'local', NO_PREFIX);
  }

  parseAnonymousClass(supertype: Span): void {
    const supertypeText = this.scanner.text.slice(supertype.start, supertype.end);
    this.parseAnonymousType(supertypeText.replace(/<\s*>|@[\w.]+/g, ''), supertype);
  }

  private parseTopLevelDeclaration(prefix: DeclarationPrefix): void {
    const { scanner } = this;
    if (scanner.acceptWord('package')) {
      this.packageName = scanner.scanQualifiedName();
      this.expectSemicolon();
    } else if (scanner.acceptWord('import')) {
      this.parseImport();
    } else if (this.types.length === 0 && (scanner.acceptWord('module') || scanner.acceptWord('open'))) {
      scanner.offset = scanner.text.length;
    } else {
      this.parseDeclaration(prefix);
    }
  }

  private parseImport(): void {
    const { scanner } = this;
    const isStatic = scanner.acceptWord('static');
    const name = scanner.scanQualifiedName();
    if (name === 'module') this.imports.push({ name: scanner.scanQualifiedName(), kind: 'module', isStatic });
    else if (name.endsWith('.*')) this.imports.push({ name: name.slice(0, -2), kind: 'on-demand', isStatic });
    else this.imports.push({ name, kind: 'single', isStatic });
    this.expectSemicolon();
  }

  private parseDeclaration(prefix: DeclarationPrefix): void {
    const { scanner } = this;
    const nesting = this.openTypes.length > 0 ? 'member' : 'top';
    const kind = scanner.scanTypeKeyword();
    if (kind) return this.parseNamedType(kind, nesting, prefix);

    const { text, start } = scanner.scanHeader();
    let body: Span | undefined;
    let initializer: Span | undefined;
    let additionalDeclarators = NO_DECLARATORS;
    if (scanner.peek() === CHAR.openBrace) {
      body = this.parseBlock();
    } else if (scanner.accept(CHAR.equals) || scanner.acceptWord('default')) {
      initializer = this.parseInitializer();
      additionalDeclarators = this.parseAdditionalDeclarators();
      this.expectSemicolon();
    } else if (!scanner.accept(CHAR.semicolon)) {
      this.reportError('this declaration is incomplete', start);
      const nextKind = scanner.scanTypeKeyword();
      if (nextKind) return this.parseNamedType(nextKind, nesting, prefix);
      if (scanner.offset === start && scanner.peek() !== CHAR.closeBrace) scanner.scanWord();
      return;
    }
    // An initializer block has no header.
    if (text === '' && !body) return this.reportError('a declaration is missing here', start);
    const { modifiers, annotations } = prefix;
    const members = this.openTypes.at(-1)?.members ?? this.topLevelMembers;
    members.push({ modifiers, annotations, text, start, body, initializer, additionalDeclarators });
  }

  private parseBlock(): Span {
    const { scanner } = this;
    const start = scanner.offset++;
    skipCode(scanner, false, this);
    if (!scanner.accept(CHAR.closeBrace)) this.reportError('this brace is never closed', start);
    return { start, end: scanner.offset };
  }

  private parseInitializer(): Span {
    const { scanner } = this;
    scanner.peek();
    const start = scanner.offset;
    do skipCode(scanner, true, this);
    while (scanner.peek() === CHAR.comma && !this.isDeclaratorNext() && scanner.accept(CHAR.comma));
    if (scanner.offset === start) this.reportError('a value is missing here', start);
    return { start, end: scanner.offset };
  }

  /** Distinguishes the comma in `a = 1, b;` from that in `(Map<A, B>) c`. Does not advance the scanner. */
  private isDeclaratorNext(): boolean {
    const { scanner } = this;
    const start = scanner.offset;
    if (start < this.typeArgumentsEnd) return false;
    while (scanner.accept(CHAR.comma) && scanner.scanVariable());
    const isDeclarator = scanner.peek() === CHAR.equals || scanner.peek() === CHAR.semicolon;
    if (!isDeclarator) this.typeArgumentsEnd = scanner.offset;
    scanner.offset = start;
    return isDeclarator;
  }

  private parseAdditionalDeclarators(): readonly AdditionalDeclarator[] {
    const { scanner } = this;
    if (scanner.peek() !== CHAR.comma) return NO_DECLARATORS;
    const declarators: AdditionalDeclarator[] = [];
    while (scanner.accept(CHAR.comma)) {
      const variable = scanner.scanVariable();
      if (!variable) break;
      declarators.push({ ...variable, initializer: scanner.accept(CHAR.equals) ? this.parseInitializer() : undefined });
    }
    return declarators;
  }

  private parseNamedType(kind: JavaClass['kind'], nesting: TypeStub['nesting'], prefix: DeclarationPrefix): void {
    const { scanner } = this;
    scanner.peek();
    const start = scanner.offset;
    const simpleName = decodeUnicodeEscapes(scanner.scanWord());
    const nameSpan = { start, end: scanner.offset };
    const header = scanner.scanHeader();
    if (scanner.peek() !== CHAR.openBrace) {
      if (nesting === 'local') return;
      this.reportError(`the body of ${simpleName} is missing`, start);
    }
    this.parseTypeBody({ simpleName, kind, nesting, nameSpan, header }, prefix);
  }

  private parseAnonymousType(supertype: string, nameSpan: Span): void {
    const header = { text: `extends ${supertype}`, start: nameSpan.start };
    this.parseTypeBody({ simpleName: '', kind: 'class', nesting: 'anonymous', nameSpan, header }, NO_PREFIX);
  }

  private createBinaryName({ simpleName, nesting }: TypeStubHead, outer: TypeStub | undefined): string {
    if (!outer) return this.packageName ? `${this.packageName}.${simpleName}` : simpleName;
    if (nesting === 'member') return `${outer.name}$${simpleName}`;
    const key = `${outer.name} ${simpleName}`;
    const count = (this.localClassCounts.get(key) ?? 0) + 1;
    this.localClassCounts.set(key, count);
    return `${outer.name}$${count}${simpleName}`;
  }

  private parseTypeBody(head: TypeStubHead, prefix: DeclarationPrefix): void {
    const { scanner, openTypes } = this;
    if (openTypes.length >= LIMITS.classNesting) {
      const reason = `classes are nested more than ${LIMITS.classNesting} levels deep`;
      this.firstError ??= { ...head.nameSpan, reason, isLimitExceeded: true };
      scanner.offset = scanner.text.length;
      return;
    }
    const outer = openTypes.at(-1);
    const type: TypeStub = {
      name: this.createBinaryName(head, outer),
      simpleName: head.simpleName,
      kind: head.kind,
      nesting: head.nesting,
      nameSpan: head.nameSpan,
      header: head.header,
      modifiers: prefix.modifiers,
      annotations: prefix.annotations,
      outer,
      body: { start: scanner.offset, end: scanner.offset },
      members: [],
      enumConstants: [],
      innerTypes: [],
      hasSyntaxError: false,
    };
    this.types.push(type);
    outer?.innerTypes.push(type);
    if (!scanner.accept(CHAR.openBrace)) return;
    openTypes.push(type);
    if (type.kind === 'enum') this.parseEnumConstants(type);
    while (scanner.peek() !== CHAR.closeBrace && scanner.peek() !== END_OF_INPUT) {
      if (!scanner.accept(CHAR.semicolon)) this.parseDeclaration(scanner.scanModifiersAndAnnotations());
    }
    if (!scanner.accept(CHAR.closeBrace)) this.reportError('this brace is never closed', type.body.start);
    openTypes.pop();
    type.body.end = scanner.offset;
  }

  private parseEnumConstants(type: TypeStub): void {
    const { scanner } = this;
    do {
      scanner.scanModifiersAndAnnotations();
      const constant = scanner.scanVariable();
      if (!constant) continue;
      type.enumConstants.push(constant);
      if (scanner.accept(CHAR.openParen)) {
        do skipCode(scanner, true, this);
        while (scanner.accept(CHAR.comma));
        if (!scanner.accept(CHAR.closeParen)) this.reportError('a closing parenthesis is missing here', scanner.offset);
      }
      if (scanner.peek() === CHAR.openBrace) this.parseAnonymousType(type.simpleName, constant);
    } while (scanner.accept(CHAR.comma));
    if (scanner.peek() !== CHAR.closeBrace) this.expectSemicolon();
  }

  private expectSemicolon(): void {
    if (!this.scanner.accept(CHAR.semicolon))
      this.reportError('a semicolon is missing before this token', this.scanner.offset);
  }

  private reportError(reason: string, offset: number): void {
    const { openTypes, scanner } = this;
    const innermost = openTypes.at(-1);
    if (innermost && openTypes.some(({ nesting }) => nesting === 'local' || nesting === 'anonymous')) {
      innermost.hasSyntaxError = true;
      return;
    }
    const start = Math.max(0, Math.min(offset, scanner.text.length - 1));
    this.firstError ??= { reason, start, end: start + 1 };
  }
}

export function parseJavaStub(text: string): JavaFileStub {
  return new StubParser(text).parseFile();
}
