import { LazyMap } from '../support/lazy-map.js';
import { collectPropertyNames, resolveBeanProperty } from './bean-properties.js';
import type { BoundMethod, TypeMembers, Weaver } from './declarations.js';
import { eraseType, instantiateType } from './generics.js';
import type { Ancestor, TypeHierarchy } from './hierarchy.js';
import type { ClassType, UnresolvedDependency, JavaClass, JavaField, JavaMethod, JavaType } from './model.js';
import { type TypeVariableBindings, OBJECT, getTypeKey } from './types.js';

/** A type variable that neither the class nor `method` declares belongs to an outer class, and is bound to Object. */
function createMemberBindings({ bindings }: Ancestor, method?: JavaMethod): TypeVariableBindings {
  return {
    get: (name) =>
      method?.typeParameters.some((typeParameter) => typeParameter.name === name)
        ? undefined
        : (bindings.get(name) ?? OBJECT),
  };
}

function bindMethod(method: JavaMethod, ancestor: Ancestor): BoundMethod {
  const bindings = createMemberBindings(ancestor, method);
  return {
    method,
    declaringType: ancestor.type,
    parameters: method.parameters.map((type) => instantiateType(type, bindings)),
    returnType: instantiateType(method.returnType, bindings),
  };
}

function bindField(field: JavaField, ancestor: Ancestor): JavaField {
  const type = instantiateType(field.type, createMemberBindings(ancestor));
  if (getTypeKey(type) === getTypeKey(field.type)) return field;
  const { name, owner, isPublic, isStatic, isFinal, annotations, declaration } = field;
  return { name, owner, isPublic, isStatic, isFinal, annotations, declaration, type };
}

/**
 * Returns the erased parameter list twice: after substitution, and as in the class file. A match in either form is an
 * override.
 */
function getErasedSignatures({ method, parameters }: BoundMethod, hierarchy: TypeHierarchy): string[] {
  const typeVariables = [...method.typeParameters, ...(hierarchy.find(method.owner)?.typeParameters ?? [])];
  const formatErasedTypes = (types: readonly JavaType[]): string =>
    types.map((type) => getTypeKey(eraseType(type, typeVariables))).join();
  return [formatErasedTypes(parameters), formatErasedTypes(method.parameters)];
}

/** An interface later in the resolution order may narrow the return type of an abstract or default method. */
function hasNarrowerReturnType(later: BoundMethod, earlier: BoundMethod, hierarchy: TypeHierarchy): boolean {
  if (hierarchy.find(earlier.method.owner)?.kind !== 'interface') return false;
  const [laterType, earlierType] = [later.returnType, earlier.returnType];
  if (laterType.kind !== 'class' || earlierType.kind !== 'class' || laterType.name === earlierType.name) return false;
  return hierarchy.asSupertype(laterType, earlierType.name) !== undefined;
}

function removeOverriddenMethods(methods: readonly BoundMethod[], hierarchy: TypeHierarchy): readonly BoundMethod[] {
  if (methods.length === 1) return methods;
  const visibleMethods: BoundMethod[] = [];
  const indexBySignature = new Map<string, number>();
  for (const method of methods) {
    const signatures = getErasedSignatures(method, hierarchy);
    const index = signatures
      .map((signature) => indexBySignature.get(signature))
      .find((candidate) => candidate !== undefined);
    const earlier = index === undefined ? undefined : visibleMethods[index];
    if (index === undefined || !earlier || earlier.method.owner === method.method.owner) {
      for (const signature of signatures) indexBySignature.set(signature, visibleMethods.length);
      visibleMethods.push(method);
    } else if (
      hasNarrowerReturnType(method, earlier, hierarchy) ||
      (method.method.isPublic && !earlier.method.isPublic)
    ) {
      visibleMethods[index] = method;
    }
  }
  return visibleMethods;
}

function collectUnresolvedDependencies(
  ancestors: readonly Ancestor[],
  weavers: readonly Weaver[],
): UnresolvedDependency[] {
  const getWovenDependencies = (javaClass: JavaClass): UnresolvedDependency[] =>
    weavers.filter(({ isWoven }) => isWoven(javaClass)).map(({ name }) => ({ kind: 'woven', subject: name }));
  const dependencies = ancestors.flatMap(({ type, class: javaClass }): readonly UnresolvedDependency[] =>
    javaClass
      ? [...javaClass.unresolvedDependencies, ...getWovenDependencies(javaClass)]
      : [{ kind: 'missing-class', subject: type.name }],
  );
  // Cyclic inheritance does not compile, so the superclass must be a missing class with the same name.
  const names = new Set<string>();
  for (const { type, class: javaClass } of ancestors) {
    names.add(type.name);
    const parent = javaClass?.superclass?.name;
    if (parent === undefined) break;
    if (names.has(parent)) return [...dependencies, { kind: 'missing-class', subject: parent }];
  }
  return dependencies;
}

export function createTypeMembers(type: ClassType, hierarchy: TypeHierarchy, weavers: readonly Weaver[]): TypeMembers {
  const ancestors = hierarchy.getAncestors(type);
  const classes = ancestors.flatMap((ancestor) => ancestor.class ?? []);
  const getMethodNames = (): Set<string> =>
    new Set(classes.flatMap((javaClass) => [...hierarchy.getMethodsByName(javaClass).keys()]));

  const methodTables = ancestors.map((ancestor) => ({
    ancestor,
    table: ancestor.class && hierarchy.getMethodsByName(ancestor.class),
  }));

  /**
   * Returns the methods called `name`, nearest first, including overridden ones. Static interface methods are not
   * inherited.
   */
  const findMethods = (name: string): BoundMethod[] => {
    const boundMethods: BoundMethod[] = [];
    if (!hierarchy.methodNames.has(name)) return boundMethods;
    for (const { ancestor, table } of methodTables) {
      const methods = table?.get(name);
      if (!methods) continue;
      const isInheritedInterface = ancestor !== ancestors[0] && ancestor.class?.kind === 'interface';
      for (const method of methods) {
        if (!isInheritedInterface || !method.isStatic) boundMethods.push(bindMethod(method, ancestor));
      }
    }
    return boundMethods;
  };

  return {
    class: ancestors[0]?.class,
    unresolvedDependencies: type.isPresumed
      ? [{ kind: 'raw-collection', subject: type.name }]
      : collectUnresolvedDependencies(ancestors, weavers),
    methods: new LazyMap(getMethodNames, (name) => {
      const methods = findMethods(name);
      return methods.length > 0 ? removeOverriddenMethods(methods, hierarchy) : undefined;
    }),
    properties: new LazyMap(
      () => collectPropertyNames(getMethodNames()),
      (name) => resolveBeanProperty(name, findMethods, hierarchy),
    ),
    fields: new LazyMap(
      () => classes.flatMap(({ fields }) => fields.map(({ name }) => name)),
      (name) => {
        for (const ancestor of ancestors) {
          const field = ancestor.class?.fields.find((candidate) => candidate.name === name);
          if (field) return bindField(field, ancestor);
        }
        return undefined;
      },
    ),
  };
}
