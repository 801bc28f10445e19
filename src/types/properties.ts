// Resolves `base.name` and `base[index]` in the order of EL's resolver chain: Map, ResourceBundle, List, array, bean.
// Results on Java types are memoized by access mode, type key and name.
import { listMethodNamesOfProperty } from '../java/bean-properties.js';
import type { TypeMembers } from '../java/class-index.js';
import type { ClassType } from '../java/model.js';
import { createClassType } from '../java/types.js';
import { COMPUTED_PROPERTY, createDependencyReason, createMissingBundleReason } from './unknown-reason.js';
import type { Receiver } from './type-check-error.js';
import { type RuntimeFeature, getElImplementation } from './features.js';
import { findFrameworkPropertyType } from './framework-properties.js';
import {
  OBJECT_TYPE,
  BOOLEAN_TYPE,
  type BundleElType,
  type StaticClassElType,
  createInstanceType,
  INTEGER_TYPE,
  isUntyped,
  type JavaElType,
  toElType,
  NULL_TYPE,
  type NonUnionElType,
  STRING_TYPE,
  createUnion,
} from './el-type.js';
import { memoizeLookup, type TypeCheckContext } from './type-check-context.js';
import {
  STRING_LOOKUP_CLASSES,
  getTypeArgument,
  lookUpInHierarchy,
  createReceiver,
  findSupertype,
} from './hierarchy.js';
import { isMessageKeyTypo } from './message-keys.js';
import { isInaccessible } from './accessibility.js';
import { OPTIONAL_IS_PRESENT } from './assumption.js';
import {
  assumeForLookup,
  mergeLookups,
  createUnknownLookup,
  createFoundLookup,
  type LookupResult,
  createMissingLookup,
  createMemberSymbol,
  UNTYPED_LOOKUP,
} from './lookup.js';

/** How a property is accessed. An input or a `binding` both reads and writes it. */
export type AccessMode = 'read' | 'write' | 'read-write';

const INTEGER_PATTERN = /^[+-]?\d+$/;

function guardByFeature(
  context: TypeCheckContext,
  feature: RuntimeFeature,
  name: string,
  lookup: LookupResult,
): LookupResult {
  return context.unsupportedFeatures.has(feature) ? createMissingLookup({ kind: 'feature', feature, name }) : lookup;
}

function resolveBeanProperty(
  context: TypeCheckContext,
  members: TypeMembers,
  name: string,
  access: AccessMode,
  receiver: Receiver,
): LookupResult {
  const property = members.properties.get(name);
  const { getter, setter } = property ?? {};
  if (access === 'write' && setter) return createFoundLookup(NULL_TYPE, createMemberSymbol(setter.method));
  const readOnlyLookup = createMissingLookup({ kind: 'read-only', name, receiver, property, isCertain: true });
  if (getter && isInaccessible(context, members, getter))
    return createMissingLookup({ kind: 'missing-property', name, receiver, isInaccessible: true });
  if (getter) {
    const elType = toElType(context.classes.inferReturnType(getter, []));
    const isNonComponentGetter = members.class?.kind === 'record' && !members.class.recordComponents.includes(name);
    const readLookup = createFoundLookup(elType, createMemberSymbol(getter.method));
    if (access === 'read')
      return isNonComponentGetter ? guardByFeature(context, 'record-getter', name, readLookup) : readLookup;
    return setter
      ? createFoundLookup(elType, createMemberSymbol(getter.method), createMemberSymbol(setter.method))
      : readOnlyLookup;
  }
  // The resolver for records calls any public method that has no parameters, not only a component's accessor.
  const componentAccessor =
    members.class?.kind === 'record'
      ? members.methods.get(name)?.find(({ method, parameters }) => method.isPublic && parameters.length === 0)
      : undefined;
  if (!componentAccessor) return createMissingLookup({ kind: 'missing-property', name, receiver });
  if (isInaccessible(context, members, componentAccessor))
    return createMissingLookup({ kind: 'missing-property', name, receiver, isInaccessible: true });
  if (access !== 'read') return readOnlyLookup;
  return guardByFeature(
    context,
    'record-component',
    name,
    createFoundLookup(toElType(componentAccessor.returnType), createMemberSymbol(componentAccessor.method)),
  );
}

function resolveClassProperty(
  context: TypeCheckContext,
  base: JavaElType,
  type: ClassType,
  name: string,
  access: AccessMode,
): LookupResult {
  const frameworkType = access === 'read' ? findFrameworkPropertyType(context, type, name) : undefined;
  if (frameworkType) return createFoundLookup(frameworkType);
  const receiver = createReceiver(context, base);
  return lookUpInHierarchy(context, type, receiver, listMethodNamesOfProperty(name), (members, candidateType) => {
    const map = findSupertype(context, candidateType, 'java.util.Map');
    // Ignore library subtypes that implement Map: they would make every name a valid key.
    if (map && (candidateType === type || members.class?.origin === 'source'))
      return createFoundLookup(getTypeArgument(map, 1));
    if (findSupertype(context, candidateType, ...STRING_LOOKUP_CLASSES)) return createFoundLookup(STRING_TYPE);
    const list = findSupertype(context, candidateType, 'java.util.List');
    if (list && INTEGER_PATTERN.test(name)) return createFoundLookup(getTypeArgument(list, 0));
    if (list)
      return createMissingLookup({
        kind: candidateType === type ? 'not-an-index' : 'missing-property',
        name,
        receiver,
      });
    return resolveBeanProperty(context, members, name, access, receiver);
  });
}

/** Faces 4.1 unwraps an Optional; earlier runtimes treat it as any other bean. */
function resolveOptionalProperty(
  context: TypeCheckContext,
  base: JavaElType,
  type: ClassType,
  name: string,
  access: AccessMode,
): LookupResult {
  const onOptional = resolveClassProperty(context, base, type, name, access);
  // Every property of an empty Optional is null.
  const onContent = assumeForLookup(
    resolveProperty(context, getTypeArgument(type, 0), name, access),
    OPTIONAL_IS_PRESENT,
  );
  if (context.unsupportedFeatures.has('optional-kept')) {
    return onContent.kind === 'missing' && onOptional.kind === 'found'
      ? guardByFeature(context, 'optional-kept', name, onOptional)
      : onContent;
  }
  if (onOptional.kind === 'found' || !context.unsupportedFeatures.has('optional-unwrapped'))
    return mergeLookups([onContent, onOptional]);
  return onContent.kind === 'found' ? guardByFeature(context, 'optional-unwrapped', name, onContent) : onOptional;
}

function resolveJavaProperty(
  context: TypeCheckContext,
  base: JavaElType,
  name: string,
  access: AccessMode,
): LookupResult {
  const { type } = base;
  if (type.kind === 'array') {
    if (INTEGER_PATTERN.test(name)) return createFoundLookup(toElType(type.element));
    if (name === 'length') return guardByFeature(context, 'array-length', name, createFoundLookup(INTEGER_TYPE));
    return createMissingLookup({ kind: 'not-an-index', name, receiver: createReceiver(context, base) });
  }
  if (type.name === 'java.util.Optional') return resolveOptionalProperty(context, base, type, name, access);
  const lookup = resolveClassProperty(context, base, type, name, access);
  const configuredTypes = base.propertyTypes?.get(name);
  if (!configuredTypes || lookup.kind !== 'found') return lookup;
  const isRaw = lookup.type.kind === 'java' && lookup.type.type.kind === 'class' && lookup.type.type.args.length === 0;
  return isRaw ? { ...lookup, type: createUnion(configuredTypes.map(toElType)) } : lookup;
}

function resolveMessageKey(base: BundleElType, name: string, access: AccessMode): LookupResult {
  const { bundle } = base;
  // A bean that wraps a bundle may be a writable Map.
  if (access !== 'read' && !base.holder) {
    const receiver = { type: base, isExtensible: false };
    // Not certain: a hidden input often passes a message to a script, in a form that is never submitted.
    return createMissingLookup({ kind: 'read-only', name, receiver, property: undefined, isCertain: false });
  }
  if (bundle.keys.has(name))
    return createFoundLookup(STRING_TYPE, {
      kind: 'key',
      owner: bundle.baseName,
      name,
      description: `a key of ${bundle.baseName}`,
      location: bundle.keys.get(name),
    });
  if (!bundle.isComplete && !isMessageKeyTypo(name, bundle))
    return createUnknownLookup(createMissingBundleReason(bundle.baseName));
  return createMissingLookup({ kind: 'message-key', name, bundle });
}

function resolveStaticField(context: TypeCheckContext, base: StaticClassElType, name: string): LookupResult {
  const { class: owner, fields, unresolvedDependencies } = context.classes.getMembers(createClassType(base.className));
  const field = fields.get(name);
  if (field?.isPublic && field.isStatic) return createFoundLookup(toElType(field.type), createMemberSymbol(field));
  // p:importEnum adds the list of all the constants.
  if (base.kind === 'constants' && name === (base.allSuffix ?? 'ALL_VALUES') && owner?.kind === 'enum') {
    return createFoundLookup(toElType({ kind: 'array', element: createClassType(owner.name) }));
  }
  const unresolvedDependency = owner
    ? unresolvedDependencies[0]
    : { kind: 'missing-class' as const, subject: base.className };
  if (unresolvedDependency) return createUnknownLookup(createDependencyReason(unresolvedDependency));
  if (owner?.kind === 'enum') return createMissingLookup({ kind: 'enum-constant', name, enumClass: owner });
  return createMissingLookup({
    kind: 'missing-property',
    name,
    receiver: { type: base, isExtensible: owner?.origin === 'catalogue' },
  });
}

/** Returns the type of the Map that `importConstants` creates. */
export function getConstantsMapType(context: TypeCheckContext, { className }: StaticClassElType): JavaElType {
  const isEnum = context.classes.find(className)?.kind === 'enum';
  return createInstanceType('java.util.Map', STRING_TYPE, isEnum ? createInstanceType(className) : OBJECT_TYPE);
}

/** Of EL's own Optionals, only Expressly's has `isPresent()`. */
export function hasIsPresentMethod(context: TypeCheckContext, { kind }: NonUnionElType): boolean {
  return kind === 'optional' && getElImplementation(context.application.layout) !== 'tomcat';
}

/**
 * Resolves the property `name` of `base`. The members of `cc`, `cc.attrs` and a dotted name's prefix need the scope,
 * and are resolved in access.ts.
 */
export function resolveProperty(
  context: TypeCheckContext,
  base: NonUnionElType,
  name: string,
  access: AccessMode,
): LookupResult {
  switch (base.kind) {
    case 'java':
      return memoizeLookup(context, access, base.key, name, () => resolveJavaProperty(context, base, name, access));
    case 'bundle':
      return resolveMessageKey(base, name, access);
    case 'class':
    case 'constants':
      return resolveStaticField(context, base, name);
    case 'unknown':
      return createUnknownLookup(base.cause);
    case 'null':
      return createFoundLookup(NULL_TYPE);
    case 'stream':
    case 'optional':
    case 'lambda':
      if (name === 'present' && hasIsPresentMethod(context, base)) return createFoundLookup(BOOLEAN_TYPE);
      return createMissingLookup({ kind: 'missing-property', name, receiver: { type: base, isExtensible: false } });
    case 'composite':
    case 'attributes':
    case 'name-prefix':
      return createUnknownLookup(COMPUTED_PROPERTY);
  }
}

function resolveJavaElement(context: TypeCheckContext, base: JavaElType, isNumeric: boolean): LookupResult {
  const { type } = base;
  if (type.kind === 'array') return createFoundLookup(toElType(type.element));
  if (isUntyped(base)) return UNTYPED_LOOKUP;
  const receiver = createReceiver(context, base);
  const mayBeProperty = !isNumeric && !findSupertype(context, type, 'java.util.Collection');
  return lookUpInHierarchy(context, type, receiver, [], (_members, candidateType) => {
    const map = findSupertype(context, candidateType, 'java.util.Map');
    if (map) return createFoundLookup(getTypeArgument(map, 1));
    if (findSupertype(context, candidateType, ...STRING_LOOKUP_CLASSES)) return createFoundLookup(STRING_TYPE);
    const list = findSupertype(context, candidateType, 'java.util.List');
    if (list) return createFoundLookup(getTypeArgument(findSupertype(context, type, 'java.lang.Iterable') ?? list, 0));
    if (type.name === 'java.util.Optional') {
      const onContent = resolveJavaElement(context, getTypeArgument(type, 0), isNumeric);
      return onContent.kind === 'found' ? guardByFeature(context, 'optional-unwrapped', '[…]', onContent) : onContent;
    }
    return mayBeProperty
      ? createUnknownLookup(COMPUTED_PROPERTY)
      : createMissingLookup({ kind: 'not-indexable', receiver });
  });
}

/** Resolves `base[index]` for an index that is a number or is unknown until run time. */
export function resolveElement(context: TypeCheckContext, base: NonUnionElType, isNumeric: boolean): LookupResult {
  switch (base.kind) {
    case 'java':
      return memoizeLookup(context, 'element', base.key, isNumeric ? '[0]' : '[]', () =>
        resolveJavaElement(context, base, isNumeric),
      );
    case 'bundle':
      return createFoundLookup(STRING_TYPE);
    case 'constants':
      return resolveElement(context, getConstantsMapType(context, base), isNumeric);
    case 'unknown':
      return createUnknownLookup(base.cause);
    case 'null':
      return createFoundLookup(NULL_TYPE);
    default:
      return createUnknownLookup(COMPUTED_PROPERTY);
  }
}
