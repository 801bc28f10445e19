// JavaBeans 8.3 and 8.8, as java.beans.Introspector applies them.
import { toLowerFirst, toUpperFirst } from '../support/letter-case.js';
import { memoizeLast } from '../support/memoize.js';
import type { BeanProperty, BoundMethod } from './declarations.js';
import { eraseType } from './generics.js';
import type { TypeHierarchy } from './hierarchy.js';
import type { JavaType } from './model.js';
import { isPrimitive, getTypeKey } from './types.js';

const TWO_CAPITALS = /^\p{Lu}\p{Lu}/u;

/** Returns `name` for `Name`, but `URL` for `URL`. */
export function decapitalize(suffix: string): string {
  return TWO_CAPITALS.test(suffix) ? suffix : toLowerFirst(suffix);
}

/** Returns the property names that accessors in `methodNames` could define. */
export function collectPropertyNames(methodNames: Iterable<string>): Set<string> {
  const suffixes = [...methodNames].flatMap((name) => /^(?:get|set|is)(.+)/.exec(name)?.[1] ?? []);
  return new Set(suffixes.map(decapitalize));
}

/**
 * Returns the possible accessor names of property `name`, including forms such as `getname()`. The last result is
 * memoized because a missing property is looked up in each subtype in turn.
 */
const getAccessorNames = memoizeLast((name: string) => {
  const capitalized = toUpperFirst(name);
  const suffixes = (capitalized === name ? [name] : [capitalized, name]).filter(
    (suffix) => suffix && decapitalize(suffix) === name,
  );
  const addPrefix = (prefix: string): string[] => suffixes.map((suffix) => prefix + suffix);
  return { is: addPrefix('is'), get: addPrefix('get'), set: addPrefix('set') };
});

/** Returns the names of the methods that may implement the property `name`: accessors, or a record's component. */
export function listMethodNamesOfProperty(name: string): string[] {
  const { is, get, set } = getAccessorNames(name);
  return [name, ...is, ...get, ...set];
}

/**
 * Returns an accessor's erased property type twice: with the receiver's type arguments substituted, and as declared.
 */
function getAccessorTypes({ method, parameters, returnType }: BoundMethod, hierarchy: TypeHierarchy): JavaType[] {
  const variables = [...method.typeParameters, ...(hierarchy.find(method.owner)?.typeParameters ?? [])];
  return [parameters[0] ?? returnType, method.parameters[0] ?? method.returnType].map((type) =>
    eraseType(type, variables),
  );
}

/**
 * Returns the setter whose parameter is a getter's type or a subtype of it. An overridden superclass getter also
 * counts.
 */
function findMatchingSetter(
  getters: readonly BoundMethod[],
  setters: readonly BoundMethod[],
  hierarchy: TypeHierarchy,
): BoundMethod | undefined {
  if (getters.length === 0 || setters.length === 0) return setters[0];
  const classGetters = getters.filter(({ method }) => hierarchy.find(method.owner)?.kind !== 'interface');
  const getterTypes = (classGetters.length > 0 ? classGetters : getters).flatMap((getter) =>
    getAccessorTypes(getter, hierarchy),
  );
  const findSetter = (isMatch: (setterType: JavaType, type: JavaType) => boolean): BoundMethod | undefined =>
    setters.find((setter) =>
      getAccessorTypes(setter, hierarchy).some((setterType) => getterTypes.some((type) => isMatch(setterType, type))),
    );
  return (
    findSetter((setterType, type) => getTypeKey(setterType) === getTypeKey(type)) ??
    findSetter((setterType, type) => hierarchy.canBeSubtype(setterType, type))
  );
}

/** Returns the getter with the most specific return type, for a method that several supertypes declare. */
function findMostSpecificGetter(getters: readonly BoundMethod[], hierarchy: TypeHierarchy): BoundMethod | undefined {
  return getters.reduce<BoundMethod | undefined>((best, getter) => {
    if (!best) return getter;
    const [candidateType, bestType] = [getter.returnType, best.returnType];
    if (candidateType.kind !== 'class' || bestType.kind !== 'class' || candidateType.name === bestType.name)
      return best;
    return hierarchy.asSupertype(candidateType, bestType.name) ? getter : best;
  }, undefined);
}

const isBoolean = (type: JavaType): boolean => isPrimitive(type, 'boolean');
const isVoid = (type: JavaType): boolean => isPrimitive(type, 'void');
const isNonVoid = (type: JavaType): boolean => !isVoid(type);

/**
 * Resolves the bean property `name`. `findMethods` returns the methods of a given name in a type and its supertypes,
 * nearest first.
 */
export function resolveBeanProperty(
  name: string,
  findMethods: (methodName: string) => readonly BoundMethod[],
  hierarchy: TypeHierarchy,
): BeanProperty | undefined {
  const names = getAccessorNames(name);
  const findAccessors = (
    methodNames: readonly string[],
    arity: number,
    isValidReturnType: (type: JavaType) => boolean,
  ): BoundMethod[] => {
    const matches: BoundMethod[] = [];
    for (const methodName of methodNames) {
      for (const boundMethod of findMethods(methodName)) {
        const { method, parameters, returnType } = boundMethod;
        if (method.isPublic && !method.isStatic && parameters.length === arity && isValidReturnType(returnType))
          matches.push(boundMethod);
      }
    }
    return matches;
  };
  const booleanGetters = findAccessors(names.is, 0, isBoolean);
  const getters = booleanGetters.length > 0 ? booleanGetters : findAccessors(names.get, 0, isNonVoid);
  const setters = findAccessors(names.set, 1, isVoid);
  if (getters.length + setters.length === 0) return undefined;
  return {
    name,
    getter: findMostSpecificGetter(getters, hierarchy),
    setter: findMatchingSetter(getters, setters, hierarchy),
  };
}
