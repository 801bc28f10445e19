// Class hierarchy analysis. EL resolves members on an object's run-time class, so a lookup considers the declared type
// and all its known subtypes. A member is missing only under a closed-world assumption: an unavailable class or a
// custom resolver that could supply it makes the result unknown instead.
import type { TypeMembers } from '../java/class-index.js';
import { instantiateType } from '../java/generics.js';
import type { ClassType, JavaClass, JavaType } from '../java/model.js';
import { getSuperclassChain } from '../java/supertypes.js';
import { createClassType, OBJECT } from '../java/types.js';
import { getOrInsert } from '../support/collections.js';
import { createCustomResolverReason, createDependencyReason, createMissingOwnClassReason } from './unknown-reason.js';
import type { TypeCheckErrorDetail, Receiver } from './type-check-error.js';
import { mergeLookups, createUnknownLookup, type LookupResult, createMissingLookup, UNTYPED_LOOKUP } from './lookup.js';
import { findProbableError } from './open-classes.js';
import { isUntyped, getJavaType, toElType, type JavaElType, type ElType } from './el-type.js';
import type { TypeCheckContext } from './type-check-context.js';
import { SubtypeIndex } from './subtype-index.js';
import { createAssumption } from './assumption.js';

/** Returns the `jakarta` and `javax` names of a Jakarta EE class, such as `faces.model.DataModel`. */
export function getPlatformClassNames(name: string): [string, string] {
  return [`jakarta.${name}`, `javax.${name}`];
}

export function findSupertype(
  context: TypeCheckContext,
  type: JavaType,
  ...names: readonly string[]
): ClassType | undefined {
  if (type.kind !== 'class') return undefined;
  for (const name of names) {
    const supertype = context.classes.asSupertype(type, name);
    if (supertype) return supertype;
  }
  return undefined;
}

export function getTypeArgument(type: ClassType, index: number): JavaElType {
  return toElType(type.args[index] ?? OBJECT);
}

/** Returns the type `className<args>`. A type that is nested in itself too deeply becomes raw. */
export function createCollectionType(className: string, ...args: ElType[]): JavaElType {
  return toElType(
    instantiateType(createClassType(className, ...args.map((arg) => getJavaType(arg) ?? OBJECT)), new Map()),
  );
}

const UI_COMPONENT_CLASSES = getPlatformClassNames('faces.component.UIComponent');

/**
 * The JDK's collections and numbers are used through their own interfaces. Its exceptions and other abstract types are
 * designed to be extended.
 */
function isJdkExtensible(context: TypeCheckContext, javaClass: JavaClass, type: ClassType): boolean {
  if (findSupertype(context, type, 'java.lang.Throwable')) return true;
  if (findSupertype(context, type, 'java.lang.Iterable', 'java.util.Map', 'java.util.Map$Entry', 'java.lang.Number')) {
    return false;
  }
  return javaClass.kind === 'interface' || javaClass.isAbstract;
}

export function createReceiver(context: TypeCheckContext, elType: JavaElType): Receiver {
  const { type } = elType;
  const javaClass = type.kind === 'class' ? context.classes.find(type.name) : undefined;
  if (!javaClass || type.kind !== 'class') return { type: elType, isExtensible: false };
  switch (javaClass.origin) {
    case 'source':
    case 'catalogue': {
      const { chain } = getSuperclassChain(javaClass, context.classes);
      return { type: elType, isExtensible: chain.some(({ origin }) => origin === 'catalogue') };
    }
    case 'jdk':
      return { type: elType, isExtensible: isJdkExtensible(context, javaClass, type) };
    case 'class-file': {
      const isAbstraction = javaClass.kind === 'interface' || (javaClass.isAbstract && javaClass.kind !== 'enum');
      return {
        type: elType,
        isExtensible: isAbstraction || findSupertype(context, type, ...UI_COMPONENT_CLASSES) !== undefined,
      };
    }
  }
}

/**
 * A jar is compiled without the application's classes, so its resolver handles only its own classes, those of other
 * jars, and collections.
 */
function isHandledByJarResolver(context: TypeCheckContext, type: ClassType, vendor: string): boolean {
  const { classes } = context;
  const origin = classes.find(type.name)?.origin;
  if (origin === 'class-file' || (origin !== 'source' && findSupertype(context, type, 'java.lang.Iterable')))
    return true;
  return classes
    .getAncestorNames(type)
    .some((name) => name.startsWith(vendor) && classes.find(name)?.origin !== 'source');
}

function findCustomResolver(
  context: TypeCheckContext,
  type: ClassType,
  error: TypeCheckErrorDetail,
): string | undefined {
  const memberResolvers = context.application.names.memberResolvers.filter(
    ({ names }) => !names || !('name' in error) || names.some((name) => name === error.name),
  );
  return memberResolvers.find(({ baseTypes, vendorPrefix }) =>
    vendorPrefix === undefined
      ? baseTypes.length === 0 || findSupertype(context, type, ...baseTypes)
      : isHandledByJarResolver(context, type, vendorPrefix),
  )?.resolver;
}

/**
 * Gives `subtype` the type arguments of `supertype` where it forwards its type parameters unchanged: `ArrayList<E>` and
 * `List<Order>` give `ArrayList<Order>`.
 */
function parameterizeSubtype(context: TypeCheckContext, subtype: JavaClass, supertype: ClassType): ClassType {
  if (supertype.args.length === 0 || subtype.typeParameters.length === 0) return createClassType(subtype.name);
  const variables = subtype.typeParameters.map(({ name }): JavaType => ({ kind: 'variable', name }));
  const supertypeArguments =
    context.classes.asSupertype(createClassType(subtype.name, ...variables), supertype.name)?.args ?? [];
  const args = subtype.typeParameters.map(({ name, bounds }) => {
    const index = supertypeArguments.findIndex((arg) => arg.kind === 'variable' && arg.name === name);
    return supertype.args[index] ?? (bounds[0]?.kind === 'class' ? createClassType(bounds[0].name) : OBJECT);
  });
  return createClassType(subtype.name, ...args);
}

/**
 * Returns the known subtypes of `type`. For a JDK collection, JDK subtypes count only if they are directly in a package
 * such as java.util.
 */
function findSubtypes(context: TypeCheckContext, type: ClassType): ClassType[] {
  const javaClass = context.classes.find(type.name);
  if (!javaClass || javaClass.isFinal || isUntyped(toElType(type))) return [];
  const subtypes = context.classes.findSubtypes(type.name);
  const isJdkCollection =
    javaClass.origin === 'jdk' && findSupertype(context, type, 'java.lang.Iterable', 'java.util.Map');
  return subtypes
    .filter((subtype) => !isJdkCollection || subtype.origin !== 'jdk' || subtype.name.lastIndexOf('.') === 9)
    .map((subtype) => parameterizeSubtype(context, subtype, type));
}

/** Keyed by a type's `TypeMembers`, which equal types share. */
const subtypeCache = new WeakMap<TypeMembers, readonly ClassType[]>();

export function getSubtypes(context: TypeCheckContext, type: ClassType): readonly ClassType[] {
  return getOrInsert(subtypeCache, context.classes.getMembers(type), () => findSubtypes(context, type));
}

/** The classes whose ELResolver maps every key to a String: a message, or the URL of a resource. */
export const STRING_LOOKUP_CLASSES = [
  'java.util.ResourceBundle',
  ...getPlatformClassNames('faces.application.ResourceHandler'),
];

const subtypeIndexes = new WeakMap<readonly ClassType[], SubtypeIndex>();

/** Returns the subtypes of `type` that decide the look-up of a member that one of `methodNames` would implement. */
function selectSubtypes(context: TypeCheckContext, type: ClassType, methodNames: readonly string[]): ClassType[] {
  const hasDynamicMembers = (subtype: ClassType): boolean =>
    findSupertype(context, subtype, 'java.util.Map', 'java.util.List', ...STRING_LOOKUP_CLASSES) !== undefined;
  const createIndex = (subtypes: readonly ClassType[]): SubtypeIndex =>
    new SubtypeIndex(context.classes, subtypes, hasDynamicMembers);
  return getOrInsert(subtypeIndexes, getSubtypes(context, type), createIndex).selectSubtypes(methodNames);
}

const BEAN_IS_NOT_REPLACED = createAssumption(
  'binding',
  'the bean is not replaced by the subclass that has this member',
);

/**
 * Applies `lookUpMember` to `type` and, if that finds nothing, to its known subtypes. The member is missing only if no
 * class has it, and all are fully known or their unavailable supertypes are very unlikely to have it. A bean of an exact
 * class lacks the members of its subclasses. `methodNames` are the only methods that `lookUpMember` may depend on.
 */
export function lookUpInHierarchy(
  context: TypeCheckContext,
  type: ClassType,
  { type: receiverType }: Receiver,
  methodNames: readonly string[],
  lookUpMember: (members: TypeMembers, type: ClassType) => LookupResult,
): LookupResult {
  const declaredMembers = context.classes.getMembers(type);
  const declaredLookup = lookUpMember(declaredMembers, type);
  if (declaredLookup.kind === 'found') return declaredLookup;
  if (isUntyped(toElType(type))) return UNTYPED_LOOKUP;
  const probableError =
    declaredLookup.kind === 'missing' ? findProbableError(context, declaredMembers, declaredLookup.error) : undefined;
  const downgradeIfIncomplete = (lookup: LookupResult, members: TypeMembers, { name }: ClassType): LookupResult => {
    if (lookup.kind !== 'missing' || lookup.error.kind === 'feature') return lookup;
    const unresolvedDependencies = members.class
      ? members.unresolvedDependencies
      : [{ kind: 'missing-class' as const, subject: name }];
    const unresolvedDependency = unresolvedDependencies.find(
      ({ subject }) =>
        !probableError || !declaredMembers.unresolvedDependencies.some((dependency) => dependency.subject === subject),
    );
    if (!unresolvedDependency) return lookup;
    const isOwnClass = !members.class && context.application.isMissingOwnClass(name);
    const reason = isOwnClass ? createMissingOwnClassReason(name) : createDependencyReason(unresolvedDependency);
    return createUnknownLookup({ ...reason, isReceiverClassMissing: !members.class });
  };
  const subtypeLookups = selectSubtypes(context, type, methodNames).map((subtype) => {
    const members = context.classes.getMembers(subtype);
    return downgradeIfIncomplete(lookUpMember(members, subtype), members, subtype);
  });
  const lookup = mergeLookups([downgradeIfIncomplete(declaredLookup, declaredMembers, type), ...subtypeLookups]);
  const isExactClass = receiverType.kind === 'java' && receiverType.isExactClass;
  if (isExactClass && lookup.kind === 'found') {
    const exactLookup = downgradeIfIncomplete(declaredLookup, declaredMembers, type);
    if (exactLookup.kind === 'missing' && !probableError && !findCustomResolver(context, type, exactLookup.error))
      return createMissingLookup({ ...exactLookup.error, assumption: BEAN_IS_NOT_REPLACED });
  }
  if (lookup.kind !== 'missing') return lookup;
  const resolver = findCustomResolver(context, type, lookup.error);
  if (resolver) return createUnknownLookup(createCustomResolverReason(resolver));
  return probableError ? createMissingLookup(probableError) : lookup;
}

/** Whether an object of this type may be an instance of the class `name`. */
export function canBeInstanceOf(context: TypeCheckContext, type: ClassType, name: string): boolean {
  if (
    isUntyped(toElType(type)) ||
    findSupertype(context, type, name) ||
    findSupertype(context, createClassType(name), type.name)
  ) {
    return true;
  }
  const { class: javaClass, unresolvedDependencies } = context.classes.getMembers(type);
  const target = context.classes.getMembers(createClassType(name));
  if (!javaClass || !target.class || unresolvedDependencies.length > 0 || target.unresolvedDependencies.length > 0)
    return true;
  // Two unrelated classes have no common subclass.
  if (javaClass.kind !== 'interface' && target.class.kind !== 'interface') return false;
  if (createReceiver(context, toElType(type)).isExtensible) return true;
  return getSubtypes(context, type).some(
    (subtype) =>
      findSupertype(context, subtype, name) ?? context.classes.getMembers(subtype).unresolvedDependencies.length > 0,
  );
}
