import { LIMITS } from '../source/limits.js';
import type { ClassType, JavaType, TypeParameter } from './model.js';
import { type TypeVariableBindings, createClassType, OBJECT, substituteTypeVariables, getUpperBound } from './types.js';

/**
 * The maximum node count of a type. `Pair<T, T>` doubles a type at each substitution, so a depth limit alone is not
 * enough.
 */
const MAX_TYPE_SIZE = LIMITS.genericNesting * 8;

function getChildTypes(type: JavaType): readonly JavaType[] {
  switch (type.kind) {
    case 'primitive':
    case 'variable':
      return [];
    case 'class':
      return type.args;
    case 'array':
      return [type.element];
    case 'wildcard':
      return [type.upper ?? type.lower ?? []].flat();
  }
}

function isTooLarge(type: JavaType): boolean {
  let nodeCount = 0;
  const isOverLimit = (part: JavaType, depth: number): boolean =>
    ++nodeCount > MAX_TYPE_SIZE ||
    depth > LIMITS.genericNesting ||
    getChildTypes(part).some((child) => isOverLimit(child, depth + 1));
  return isOverLimit(type, 0);
}

/** Substitutes `bindings` into `type`. A result that exceeds the size or depth limit becomes a raw type. */
export function instantiateType(type: JavaType, bindings: TypeVariableBindings): JavaType {
  if (type.kind === 'primitive' || (type.kind === 'class' && type.args.length === 0)) return type;
  const result = getUpperBound(substituteTypeVariables(type, bindings));
  if (!isTooLarge(result)) return result;
  return result.kind === 'class' ? createClassType(result.name) : OBJECT;
}

export function isObject(type: JavaType): boolean {
  return type.kind === 'class' && type.name === OBJECT.name;
}

/**
 * Returns the type to use for the unbound `parameter`. Type variables inside the bound, as in `T extends Node<T>`, are
 * erased.
 */
export function getEffectiveBound(parameter: TypeParameter, parameters: readonly TypeParameter[]): JavaType {
  const erasedBindings = { get: (name: string) => eraseType({ kind: 'variable', name }, parameters) };
  const bound = parameter.bounds.find((candidate) => !isObject(candidate)) ?? OBJECT;
  return instantiateType(bound, erasedBindings);
}

/** Returns the erasure of `type` (JLS 4.6). A type variable resolves to the first of `parameters` with its name. */
export function eraseType(type: JavaType, parameters: readonly TypeParameter[]): JavaType {
  switch (type.kind) {
    case 'primitive':
      return type;
    case 'class':
      return type.args.length === 0 ? type : createClassType(type.name);
    case 'array':
      return { kind: 'array', element: eraseType(type.element, parameters) };
    case 'wildcard':
      return eraseType(getUpperBound(type), parameters);
    case 'variable': {
      const parameter = parameters.find(({ name }) => name === type.name);
      const others = parameters.filter((candidate) => candidate !== parameter);
      return eraseType(parameter?.bounds[0] ?? OBJECT, others);
    }
  }
}

/**
 * Maps each of `parameters` to its type argument, or to its bound if the type is raw or the wildcard has no upper
 * bound.
 */
export function createTypeBindings({ args }: ClassType, parameters: readonly TypeParameter[]): Map<string, JavaType> {
  return new Map(
    parameters.map((parameter, index) => {
      const arg = args.length === parameters.length ? args[index] : undefined;
      const isSpecified = arg && (arg.kind !== 'wildcard' || !isObject(getUpperBound(arg)));
      return [parameter.name, isSpecified ? arg : getEffectiveBound(parameter, parameters)];
    }),
  );
}
