// The members that a class declares, and those that the compiler adds to an enum or a record.
import type { JavaConstructor } from '../model.js';
import { createClassType, STRING } from '../types.js';
import { HeaderScanner, type TypeHeaderSyntax } from './headers.js';
import { type DeclarationHeader, MODIFIER, type TypeStub } from './declaration-stubs.js';
import {
  createSourceAnnotations,
  createGeneratedMethod,
  type MemberContext,
  type FieldSyntax,
  type MethodSyntax,
} from './source-members.js';
import { createArrayType } from './unresolved-types.js';

export interface ClassMembersSyntax {
  readonly fields: readonly FieldSyntax[];
  readonly methods: readonly MethodSyntax[];
}

const PUBLIC_STATIC = MODIFIER.public | MODIFIER.static;
const CONSTANT_MODIFIERS = PUBLIC_STATIC | MODIFIER.final;

/** `malformedHeader` is the first header that could not be parsed. */
export function parseDeclaredMembers(
  type: TypeStub,
  context: MemberContext,
): ClassMembersSyntax & {
  readonly constructors: readonly JavaConstructor[];
  readonly malformedHeader: DeclarationHeader | undefined;
} {
  const isInterface = type.kind === 'interface' || type.kind === 'annotation';
  const fields: FieldSyntax[] = [];
  const methods: MethodSyntax[] = [];
  const constructors: JavaConstructor[] = [];
  let malformedHeader: DeclarationHeader | undefined;
  for (const member of type.members) {
    if (member.text === '') continue;
    const modifiers = member.modifiers | (isInterface && !(member.modifiers & MODIFIER.private) ? MODIFIER.public : 0);
    const prefix = { modifiers, annotations: createSourceAnnotations(member, context) };
    const parsedMembers = new HeaderScanner(member).parseMembers(member, type.simpleName, prefix);
    if (!parsedMembers) malformedHeader ??= member;
    for (const parsedMember of parsedMembers ?? []) {
      if ('hasParameters' in parsedMember) constructors.push(parsedMember);
      else if ('parameters' in parsedMember) methods.push(parsedMember);
      else fields.push(isInterface ? { ...parsedMember, modifiers: CONSTANT_MODIFIERS } : parsedMember);
    }
  }
  return { fields, methods, constructors, malformedHeader };
}

export function createImplicitMembers(
  type: TypeStub,
  { components }: TypeHeaderSyntax,
  declaredMembers: ClassMembersSyntax,
): ClassMembersSyntax {
  const { nameSpan } = type;
  if (type.kind === 'enum') {
    const enumType = createClassType(type.simpleName);
    return {
      fields: type.enumConstants.map((constant) => ({
        name: constant.name,
        modifiers: CONSTANT_MODIFIERS,
        annotations: [],
        nameSpan: constant,
        type: enumType,
      })),
      methods: [
        createGeneratedMethod('values', PUBLIC_STATIC, nameSpan, createArrayType(enumType, 1)),
        createGeneratedMethod('valueOf', PUBLIC_STATIC, nameSpan, enumType, STRING),
      ],
    };
  }
  const modifiers = MODIFIER.private | MODIFIER.final;
  const fields = components.map((component) => ({ ...component, modifiers, annotations: [] }));
  const methods = fields
    .filter(
      ({ name }) => !declaredMembers.methods.some((method) => method.name === name && method.parameters.length === 0),
    )
    .map((field) => createGeneratedMethod(field.name, MODIFIER.public, field.nameSpan, field.type));
  return { fields, methods };
}
