import type { ClassType, JavaType, PrimitiveName, PrimitiveType } from './model.js';

export function createClassType(name: string, ...args: JavaType[]): ClassType {
  return { kind: 'class', name, args };
}

export function createPrimitiveType(name: PrimitiveName): PrimitiveType {
  return { kind: 'primitive', name };
}

export const OBJECT = createClassType('java.lang.Object');
export const STRING = createClassType('java.lang.String');

const WRAPPER_TYPES: Readonly<Record<PrimitiveName, ClassType>> = {
  boolean: createClassType('java.lang.Boolean'),
  byte: createClassType('java.lang.Byte'),
  char: createClassType('java.lang.Character'),
  short: createClassType('java.lang.Short'),
  int: createClassType('java.lang.Integer'),
  long: createClassType('java.lang.Long'),
  float: createClassType('java.lang.Float'),
  double: createClassType('java.lang.Double'),
  void: createClassType('java.lang.Void'),
};

export function isPrimitiveName(name: string): name is PrimitiveName {
  return Object.hasOwn(WRAPPER_TYPES, name);
}

export function isPrimitive(type: JavaType, name: PrimitiveName): boolean {
  return type.kind === 'primitive' && type.name === name;
}

/** Returns the wrapper class of a primitive `type`, and any other type unchanged. */
export function boxType<T extends JavaType>(type: T): ClassType | Exclude<T, PrimitiveType> {
  return type.kind === 'primitive' ? WRAPPER_TYPES[type.name] : (type as Exclude<T, PrimitiveType>);
}

export function getPackageName(binaryName: string): string {
  return binaryName.slice(0, Math.max(0, binaryName.lastIndexOf('.')));
}

/** Returns `Inner` for `a.b.Outer$Inner`. */
export function getSimpleName(binaryName: string): string {
  return /[^.$]+\$*$/.exec(binaryName)?.[0] ?? binaryName;
}

/** Returns `a.b.Outer.Inner` for `a.b.Outer$Inner`. */
export function toCanonicalName(binaryName: string): string {
  return binaryName.replace(/(?<=[^.$])\$(?=[^\d$])/g, '.');
}

function formatJavaType(type: JavaType, formatClassName: (type: ClassType) => string, separator: string): string {
  switch (type.kind) {
    case 'primitive':
    case 'variable':
      return type.name;
    case 'class':
      if (type.args.length === 0) return formatClassName(type);
      return `${formatClassName(type)}<${type.args.map((arg) => formatJavaType(arg, formatClassName, separator)).join(separator)}>`;
    case 'array':
      return `${formatJavaType(type.element, formatClassName, separator)}[]`;
    case 'wildcard':
      if (type.upper) return `? extends ${formatJavaType(type.upper, formatClassName, separator)}`;
      return type.lower ? `? super ${formatJavaType(type.lower, formatClassName, separator)}` : '?';
  }
}

/** Returns a string that is identical for equal types. */
export function getTypeKey(type: JavaType): string {
  return formatJavaType(
    type,
    ({ name, isPresumed, rows: rowTypes }) =>
      isPresumed ? `${name}?` : rowTypes ? `${name}{${rowTypes.map(getTypeKey).join()}}` : name,
    ',',
  );
}

/** Formats `type` without packages, for messages: `Map.Entry<String, Order>`. */
export function formatSimpleType(type: JavaType): string {
  return formatJavaType(type, ({ name }) => toCanonicalName(name.slice(name.lastIndexOf('.') + 1)), ', ');
}

/** Formats `type` with fully qualified canonical names. */
export function formatQualifiedType(type: JavaType): string {
  return formatJavaType(type, ({ name }) => toCanonicalName(name), ', ');
}

/** Returns the upper bound of a wildcard, and any other `type` unchanged. */
export function getUpperBound(type: JavaType): JavaType {
  return type.kind === 'wildcard' ? getUpperBound(type.upper ?? OBJECT) : type;
}

/** Maps type variable names to types. A Map satisfies this interface. */
export interface TypeVariableBindings {
  get(name: string): JavaType | undefined;
}

/** Replaces the type variables in `type`. Those missing from `bindings` are unchanged. */
export function substituteTypeVariables(type: JavaType, bindings: TypeVariableBindings): JavaType {
  switch (type.kind) {
    case 'primitive':
      return type;
    case 'variable':
      return bindings.get(type.name) ?? type;
    case 'class':
      return substituteArguments(type, bindings);
    case 'array':
      return { kind: 'array', element: getUpperBound(substituteTypeVariables(type.element, bindings)) };
    case 'wildcard': {
      if (type.upper) return { kind: 'wildcard', upper: getUpperBound(substituteTypeVariables(type.upper, bindings)) };
      const lower = type.lower && substituteTypeVariables(type.lower, bindings);
      return lower && lower.kind !== 'wildcard' ? { kind: 'wildcard', lower } : { kind: 'wildcard' };
    }
  }
}

function substituteArguments(type: ClassType, bindings: TypeVariableBindings): ClassType {
  if (type.args.length === 0) return type;
  return createClassType(type.name, ...type.args.map((arg) => substituteTypeVariables(arg, bindings)));
}

export function isArityMatch(parameters: readonly JavaType[], isVarargs: boolean, argumentCount: number): boolean {
  return isVarargs ? argumentCount >= parameters.length - 1 : argumentCount === parameters.length;
}
