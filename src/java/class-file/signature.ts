import { LIMITS } from '../../source/limits.js';
import type { ClassType, JavaType, PrimitiveName, TypeParameter } from '../model.js';
import { createClassType, createPrimitiveType } from '../types.js';

export interface ClassSignature {
  readonly typeParameters: readonly TypeParameter[];
  /** The superclass first. */
  readonly supertypes: readonly ClassType[];
}

export interface MethodSignature {
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly JavaType[];
  readonly returnType: JavaType;
}

const BASE_TYPES = new Map<string, PrimitiveName>([
  ['B', 'byte'],
  ['C', 'char'],
  ['D', 'double'],
  ['F', 'float'],
  ['I', 'int'],
  ['J', 'long'],
  ['S', 'short'],
  ['V', 'void'],
  ['Z', 'boolean'],
]);
const IDENTIFIER = /[^.;<>:]+/y;

/** Parses JVM signatures (JVMS 4.7.9.1) and descriptors. Each method throws on malformed text. */
export class SignatureReader {
  private offset = 0;

  constructor(private readonly text: string) {}

  readClassSignature(): ClassSignature {
    const typeParameters = this.readTypeParameters();
    const supertypes: ClassType[] = [];
    while (this.acceptCharacter('L')) supertypes.push(this.readClassType(0));
    if (this.offset < this.text.length) this.throwMalformed();
    return { typeParameters, supertypes };
  }

  readMethodSignature(): MethodSignature {
    const typeParameters = this.readTypeParameters();
    const parameters: JavaType[] = [];
    this.expectCharacter('(');
    while (!this.acceptCharacter(')')) parameters.push(this.readType());
    return { typeParameters, parameters, returnType: this.readType() };
  }

  readType(depth = 0): JavaType {
    if (depth > LIMITS.genericNesting) this.throwMalformed();
    if (this.acceptCharacter('L')) return this.readClassType(depth);
    if (this.acceptCharacter('[')) return { kind: 'array', element: this.readType(depth + 1) };
    if (!this.acceptCharacter('T'))
      return createPrimitiveType(BASE_TYPES.get(this.text.charAt(this.offset++)) ?? this.throwMalformed());
    const name = this.readIdentifier();
    this.expectCharacter(';');
    return { kind: 'variable', name };
  }

  private readClassType(depth: number): ClassType {
    let name = this.readIdentifier().replaceAll('/', '.');
    let args = this.readTypeArguments(depth);
    while (this.acceptCharacter('.')) {
      name += `$${this.readIdentifier()}`;
      args = this.readTypeArguments(depth);
    }
    this.expectCharacter(';');
    return createClassType(name, ...args);
  }

  private readTypeArguments(depth: number): JavaType[] {
    const args: JavaType[] = [];
    if (!this.acceptCharacter('<')) return args;
    while (!this.acceptCharacter('>')) {
      if (this.acceptCharacter('*')) args.push({ kind: 'wildcard' });
      else if (this.acceptCharacter('+')) args.push({ kind: 'wildcard', upper: this.readType(depth + 1) });
      else if (this.acceptCharacter('-')) args.push({ kind: 'wildcard', lower: this.readType(depth + 1) });
      else args.push(this.readType(depth + 1));
    }
    return args;
  }

  private readTypeParameters(): TypeParameter[] {
    const parameters: TypeParameter[] = [];
    if (!this.acceptCharacter('<')) return parameters;
    while (!this.acceptCharacter('>')) {
      const name = this.readIdentifier();
      const bounds: JavaType[] = [];
      while (this.acceptCharacter(':')) if (this.text[this.offset] !== ':') bounds.push(this.readType());
      parameters.push({ name, bounds });
    }
    return parameters;
  }

  private readIdentifier(): string {
    IDENTIFIER.lastIndex = this.offset;
    const name = IDENTIFIER.exec(this.text)?.[0] ?? this.throwMalformed();
    this.offset += name.length;
    return name;
  }

  private acceptCharacter(character: string): boolean {
    if (this.text[this.offset] !== character) return false;
    this.offset++;
    return true;
  }

  private expectCharacter(character: string): void {
    if (!this.acceptCharacter(character)) this.throwMalformed();
  }

  private throwMalformed(): never {
    throw new Error('it has a malformed signature');
  }
}
