// Declaration stubs: the position, modifiers and annotations of each declaration in a file, found without parsing
// bodies.
import type { Span } from '../../source/source-file.js';
import type { JavaClass } from '../model.js';

export const MODIFIER = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  abstract: 0x20,
  default: 0x40,
} as const;

export interface AnnotationStub extends Span {
  /** The simple or qualified name, as in the source. */
  readonly name: string;
  /** With the parentheses; empty if there are none. */
  readonly args: string;
}

export interface DeclarationPrefix {
  readonly modifiers: number;
  readonly annotations: readonly AnnotationStub[];
}

/**
 * The text of a declaration between its modifiers and its body or initializer. Comments and annotations are replaced by
 * spaces.
 */
export interface DeclarationHeader {
  readonly text: string;
  readonly start: number;
}

/** A variable that follows an initializer, as `b` does in `int a = 1, b = 2;`. */
export interface AdditionalDeclarator extends Span {
  readonly name: string;
  readonly dimensions: number;
  readonly initializer: Span | undefined;
}

/** An initializer block is a member with an empty header. */
export interface MemberStub extends DeclarationPrefix, DeclarationHeader {
  readonly body: Span | undefined;
  /** The initializer of the header's last variable. */
  readonly initializer: Span | undefined;
  readonly additionalDeclarators: readonly AdditionalDeclarator[];
}

export interface TypeStub extends DeclarationPrefix {
  /** The binary name. */
  readonly name: string;
  readonly simpleName: string;
  readonly kind: JavaClass['kind'];
  /** The body of an enum constant is anonymous. */
  readonly nesting: 'top' | 'member' | 'local' | 'anonymous';
  readonly outer: TypeStub | undefined;
  readonly nameSpan: Span;
  /** What follows the name: type parameters, record components and supertypes. */
  readonly header: DeclarationHeader;
  readonly body: { start: number; end: number };
  readonly members: MemberStub[];
  readonly enumConstants: (Span & { readonly name: string })[];
  /** The types declared directly in this type, or in its methods and initializers. */
  readonly innerTypes: TypeStub[];
  /**
   * Set for a local or anonymous class with a syntax error. The error is inside a method body, so it is not reported.
   */
  hasSyntaxError: boolean;
}

export interface JavaImport {
  /** Without the `.*` of an import on demand. */
  readonly name: string;
  readonly kind: 'single' | 'on-demand' | 'module';
  readonly isStatic: boolean;
}

export interface JavaParseError extends Span {
  readonly reason: string;
  readonly isLimitExceeded?: boolean;
}

export interface JavaFileStub {
  readonly isJava: boolean;
  readonly packageName: string;
  readonly imports: readonly JavaImport[];
  /** All types, including nested ones, in pre-order. */
  readonly types: readonly TypeStub[];
  /** The simple names of the annotations outside method bodies. */
  readonly annotationNames: ReadonlySet<string>;
  /** The first syntax error. */
  readonly parseError: JavaParseError | undefined;
}
