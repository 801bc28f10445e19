import type { BoundMethod } from './declarations.js';
import { appendToGroup } from '../support/collections.js';
import { createTypeBindings, getEffectiveBound, instantiateType, isObject } from './generics.js';
import type { TypeHierarchy } from './hierarchy.js';
import type { JavaType } from './model.js';
import { boxType, OBJECT, getTypeKey, getUpperBound } from './types.js';

/**
 * Infers the return type of a call. A type variable gets the type on which all relevant `args` agree, otherwise its
 * bound.
 */
export function inferGenericReturnType(
  { method, declaringType, parameters, returnType }: BoundMethod,
  args: readonly (JavaType | undefined)[],
  hierarchy: TypeHierarchy,
): JavaType {
  const typeVariables = method.typeParameters;
  if (typeVariables.length === 0) return returnType;
  const candidateTypes = new Map<string, JavaType[]>();

  function collectCandidates(formal: JavaType, actual: JavaType): void {
    if (formal.kind === 'variable') appendToGroup(candidateTypes, formal.name, boxType(getUpperBound(actual)));
    else if (formal.kind === 'wildcard' && formal.upper) collectCandidates(formal.upper, actual);
    else if (formal.kind === 'array')
      collectCandidates(formal.element, actual.kind === 'array' ? actual.element : OBJECT);
    else if (formal.kind === 'class') {
      const actualBound = getUpperBound(actual);
      const actualArguments =
        actualBound.kind === 'class' ? hierarchy.asSupertype(actualBound, formal.name)?.args : undefined;
      formal.args.forEach((arg, index) => collectCandidates(arg, actualArguments?.[index] ?? OBJECT));
    }
  }

  args.forEach((arg = OBJECT, index) => {
    const lastParameter = parameters.at(-1);
    const isSpread = method.isVarargs && index >= parameters.length - 1 && arg.kind !== 'array';
    const formal = isSpread && lastParameter?.kind === 'array' ? lastParameter.element : parameters[index];
    if (formal) collectCandidates(formal, arg);
  });

  const classBindings = createTypeBindings(declaringType, hierarchy.find(declaringType.name)?.typeParameters ?? []);
  const inferred = typeVariables.map((variable): [string, JavaType] => {
    const [first = OBJECT, ...others] = candidateTypes.get(variable.name) ?? [];
    if (!isObject(first) && others.every((other) => getTypeKey(other) === getTypeKey(first)))
      return [variable.name, first];
    const bounds = variable.bounds.map((bound) => instantiateType(bound, classBindings));
    return [variable.name, getEffectiveBound({ name: variable.name, bounds }, typeVariables)];
  });
  return instantiateType(returnType, new Map(inferred));
}
