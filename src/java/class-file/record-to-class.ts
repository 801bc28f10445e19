import type { AccessLevel, Annotation, AnnotationValue, JavaClass, JavaField, JavaMethod } from '../model.js';
import { getSimpleName } from '../types.js';
import {
  ACCESS_FLAGS,
  type AnnotationRecord,
  type ClassRecord,
  type ElementValue,
  type MemberRecord,
} from './class-record.js';
import { SignatureReader } from './signature.js';

function toAnnotationValue(value: ElementValue): AnnotationValue {
  if (typeof value !== 'object') return value;
  if ('descriptor' in value) return toAnnotation(value);
  if (!('classLiteral' in value)) return value.map(toAnnotationValue);
  const type = new SignatureReader(value.classLiteral).readType();
  return type.kind === 'class' ? type : null;
}

function toAnnotation({ descriptor, values }: AnnotationRecord): Annotation {
  const name = descriptor.slice(1, -1).replaceAll('/', '.');
  return {
    kind: 'annotation',
    simpleName: getSimpleName(name),
    names: [name],
    values: new Map(values.map(([member, value]) => [member, toAnnotationValue(value)])),
  };
}

function hasFlag({ flags }: MemberRecord, flag: number): boolean {
  return (flags & flag) !== 0;
}

function toDeclaration(record: MemberRecord): Pick<JavaField, 'name' | 'isPublic' | 'isStatic' | 'annotations'> {
  return {
    name: record.name,
    isPublic: hasFlag(record, ACCESS_FLAGS.public),
    isStatic: hasFlag(record, ACCESS_FLAGS.static),
    annotations: record.annotations?.map(toAnnotation) ?? [],
  };
}

function toJavaMethod(method: MemberRecord, owner: ClassRecord): JavaMethod {
  return Object.assign(toDeclaration(method), new SignatureReader(method.signature).readMethodSignature(), {
    owner: owner.name,
    isVarargs: hasFlag(method, ACCESS_FLAGS.varargs),
    isDefault:
      hasFlag(owner, ACCESS_FLAGS.interface) &&
      !hasFlag(method, ACCESS_FLAGS.abstract | ACCESS_FLAGS.static | ACCESS_FLAGS.private),
  });
}

function toJavaField(field: MemberRecord, owner: ClassRecord): JavaField {
  return Object.assign(toDeclaration(field), {
    owner: owner.name,
    type: new SignatureReader(field.signature).readType(),
    isFinal: hasFlag(field, ACCESS_FLAGS.final),
    constant: field.constant,
  });
}

function getClassKind(record: ClassRecord): JavaClass['kind'] {
  if (hasFlag(record, ACCESS_FLAGS.annotation)) return 'annotation';
  if (hasFlag(record, ACCESS_FLAGS.interface)) return 'interface';
  if (hasFlag(record, ACCESS_FLAGS.enum) && record.signature.startsWith('Ljava/lang/Enum')) return 'enum';
  return record.components ? 'record' : 'class';
}

function getAccessLevel(record: ClassRecord): AccessLevel {
  return (
    (['public', 'protected', 'private'] as const).find((access) => hasFlag(record, ACCESS_FLAGS[access])) ?? 'package'
  );
}

/** Throws if a signature is malformed. */
export function toJavaClass(record: ClassRecord, origin: JavaClass['origin']): JavaClass {
  const { typeParameters, supertypes } = new SignatureReader(record.signature).readClassSignature();
  return {
    ...toDeclaration(record),
    simpleName: getSimpleName(record.name),
    kind: getClassKind(record),
    origin,
    access: getAccessLevel(record),
    isAbstract: hasFlag(record, ACCESS_FLAGS.abstract),
    isFinal: hasFlag(record, ACCESS_FLAGS.final),
    typeParameters,
    superclass: hasFlag(record, ACCESS_FLAGS.interface) ? undefined : supertypes[0],
    interfaces: supertypes.slice(1),
    methods: record.methods.map((method) => toJavaMethod(method, record)),
    fields: record.fields.map((field) => toJavaField(field, record)),
    enumConstants: record.fields.filter((field) => hasFlag(field, ACCESS_FLAGS.enum)).map(({ name }) => name),
    recordComponents: record.components ?? [],
    unresolvedDependencies: [],
  };
}

export function parseSupertypeNames(record: ClassRecord): string[] {
  return new SignatureReader(record.signature).readClassSignature().supertypes.map(({ name }) => name);
}
