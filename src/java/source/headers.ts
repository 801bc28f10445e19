// Parses declaration headers. Class names in the resulting types are not yet resolved.
import { LIMITS } from '../../source/limits.js';
import type { JavaConstructor, JavaType, TypeParameter } from '../model.js';
import { OBJECT } from '../types.js';
import { DeclarationScanner } from './declaration-scanner.js';
import type { DeclarationHeader, MemberStub, TypeStub } from './declaration-stubs.js';
import { CHAR, END_OF_INPUT } from './scanner.js';
import type { FieldSyntax, MemberSyntax, MethodSyntax } from './source-members.js';
import { createArrayType, parseUnresolvedType } from './unresolved-types.js';

type TypedName = Pick<MemberSyntax, 'name' | 'nameSpan' | 'type'>;

export interface TypeHeaderSyntax {
  readonly typeParameters: readonly TypeParameter[];
  readonly superclass: JavaType | undefined;
  readonly interfaces: readonly JavaType[];
  readonly components: readonly TypedName[];
  readonly isMalformed: boolean;
}

const EMPTY_LIST: readonly never[] = [];

export class HeaderScanner extends DeclarationScanner {
  private isMalformed = false;

  constructor(private readonly sourceHeader: DeclarationHeader) {
    super(sourceHeader.text);
  }

  /**
   * Returns undefined if the header is malformed. A constructor whose name is not `ownerName` is a method with a
   * missing return type.
   */
  parseMembers(
    member: MemberStub,
    ownerName: string,
    prefix: Omit<MemberSyntax, keyof TypedName>,
  ): (FieldSyntax | MethodSyntax | JavaConstructor)[] | undefined {
    const typeParameters = this.parseTypeParameters();
    const type = this.parseType();
    if (this.peek() === CHAR.openParen || this.peek() === END_OF_INPUT) {
      const hasParameters = this.peek() !== END_OF_INPUT && this.parseParameters().length > 0;
      const annotations = prefix.annotations.map(({ simpleName }) => simpleName);
      this.parseTypesAfterKeyword('throws');
      return this.isFullyParsed() && type.kind === 'class' && type.name === ownerName
        ? [{ hasParameters, annotations }]
        : undefined;
    }
    const declarators = this.parseList(() => this.parseDeclarator(type));
    const [{ name, nameSpan }] = declarators;
    const { modifiers, annotations } = prefix;
    if (this.peek() === CHAR.openParen) {
      const parameters = this.parseParameters().map((parameter) => parameter.type);
      const returnType = createArrayType(type, this.scanDimensions());
      const isVarargs = this.text.includes('...');
      this.parseTypesAfterKeyword('throws');
      const { body } = member;
      const method = {
        name,
        modifiers,
        annotations,
        nameSpan,
        type: returnType,
        typeParameters,
        parameters,
        isVarargs,
        body,
      };
      return this.isFullyParsed() && declarators.length === 1 ? [method] : undefined;
    }
    const fields = [
      ...declarators.map((declarator) => ({
        ...declarator,
        initializer: declarator === declarators.at(-1) ? member.initializer : undefined,
      })),
      ...member.additionalDeclarators.map((declarator) => ({
        ...declarator,
        nameSpan: declarator,
        type: createArrayType(type, declarator.dimensions),
      })),
    ];
    return this.isFullyParsed() && !member.body
      ? fields.map((field) => ({ ...field, modifiers, annotations }))
      : undefined;
  }

  parseTypeHeader(kind: TypeStub['kind']): TypeHeaderSyntax {
    const typeParameters = this.parseTypeParameters();
    const components = kind === 'record' ? this.parseParameters() : EMPTY_LIST;
    const superclass = kind === 'class' && this.acceptWord('extends') ? this.parseType() : undefined;
    const interfaces = this.parseTypesAfterKeyword(kind === 'interface' ? 'extends' : 'implements');
    this.parseTypesAfterKeyword('permits');
    if (this.isFullyParsed()) return { typeParameters, superclass, interfaces, components, isMalformed: false };
    return {
      typeParameters: EMPTY_LIST,
      superclass: undefined,
      interfaces: EMPTY_LIST,
      components: EMPTY_LIST,
      isMalformed: true,
    };
  }

  private isFullyParsed(): boolean {
    return !this.isMalformed && this.peek() === END_OF_INPUT;
  }

  private expectCharacter(code: number): void {
    if (!this.accept(code)) this.isMalformed = true;
  }

  private parseList<T>(parseItem: () => T, separator: number = CHAR.comma): [T, ...T[]] {
    const items: [T, ...T[]] = [parseItem()];
    while (this.accept(separator)) items.push(parseItem());
    return items;
  }

  private parseTypesAfterKeyword(keyword: string): readonly JavaType[] {
    return this.acceptWord(keyword) ? this.parseList(() => this.parseType()) : EMPTY_LIST;
  }

  private parseTypeParameters(): readonly TypeParameter[] {
    if (!this.accept(CHAR.less)) return EMPTY_LIST;
    const parameters = this.parseList(() => ({
      name: this.parseDeclarator(OBJECT).name,
      bounds: this.acceptWord('extends') ? this.parseList(() => this.parseType(), CHAR.ampersand) : [],
    }));
    this.expectCharacter(CHAR.greater);
    return parameters;
  }

  private parseParameters(): readonly TypedName[] {
    this.expectCharacter(CHAR.openParen);
    if (this.accept(CHAR.closeParen)) return EMPTY_LIST;
    const parameters = this.parseList(() => {
      this.acceptWord('final');
      const parameter = this.parseDeclarator(this.parseType());
      const isReceiver = parameter.name === 'this' || (this.accept(CHAR.dot) && this.acceptWord('this'));
      return isReceiver ? [] : [parameter];
    });
    this.expectCharacter(CHAR.closeParen);
    return parameters.flat();
  }

  private parseDeclarator(type: JavaType): TypedName {
    const variable = this.scanVariable();
    if (!variable) this.isMalformed = true;
    const { name = '', start = 0, end = 0, dimensions = 0 } = variable ?? {};
    return {
      name,
      nameSpan: { start: this.sourceHeader.start + start, end: this.sourceHeader.start + end },
      type: createArrayType(type, dimensions),
    };
  }

  /** A type that exceeds the nesting limit is parsed as Object, which means unknown. */
  private parseType(): JavaType {
    this.peek();
    const start = this.offset;
    let maxDepth = 0;
    do {
      this.scanWord();
      for (let depth = 0; this.peek() === CHAR.less || (depth > 0 && this.peek() !== END_OF_INPUT); this.skipToken()) {
        depth += Number(this.peek() === CHAR.less) - Number(this.peek() === CHAR.greater);
        maxDepth = Math.max(maxDepth, depth);
      }
    } while (!this.text.startsWith('...', this.offset) && this.accept(CHAR.dot));
    const element = parseUnresolvedType(this.text.slice(start, this.offset).trimEnd());
    if (!element && maxDepth <= LIMITS.genericNesting) this.isMalformed = true;
    const dimensions = this.scanDimensions();
    const isVarargs = this.text.startsWith('...', this.offset);
    if (isVarargs) this.offset += '...'.length;
    return createArrayType(element ?? OBJECT, dimensions + Number(isVarargs));
  }
}
