// Infers the type of a loop variable from the type that its tag iterates over.
import { FRAMEWORKS } from '../frameworks/all.js';
import type { ClassType } from '../java/model.js';
import { splitOnWhitespace } from '../support/collections.js';
import { createDependencyReason } from './unknown-reason.js';
import { getTypeArgument, getSubtypes, findSupertype } from './hierarchy.js';
import { getConstantsMapType } from './properties.js';
import {
  OBJECT_TYPE,
  createConditionalType,
  createInstanceType,
  isUntyped,
  type JavaElType,
  toElType,
  getUnionMembers,
  type NonUnionElType,
  STRING_TYPE,
  createUnion,
  getUnknownType,
  type ElType,
} from './el-type.js';
import type { TypeCheckContext } from './type-check-context.js';

/**
 * The classes whose first type argument is the element type. Library models come before DataModel, which some extend as
 * a raw type.
 */
const CONTAINER_CLASSES = [
  ...FRAMEWORKS.toReversed().flatMap(({ dataModelClasses }) => splitOnWhitespace(dataModelClasses)),
  ...splitOnWhitespace('java.lang.Iterable java.util.Iterator java.util.Enumeration java.util.stream.Stream'),
];

function getContainerElementType(context: TypeCheckContext, container: ClassType): JavaElType {
  const elementType = getTypeArgument(container, 0);
  const isBounded =
    container.args[0]?.kind === 'wildcard' &&
    elementType.type.kind === 'class' &&
    context.classes.find(elementType.type.name)?.origin === 'source';
  if (!isBounded || elementType.type.kind !== 'class' || getSubtypes(context, elementType.type).length > 0)
    return elementType;
  return { ...elementType, key: `? extends ${elementType.key}`, mayHaveExternalSubtypes: true };
}

function findRowType(context: TypeCheckContext, type: ClassType): ElType | undefined {
  const container = findSupertype(context, type, ...CONTAINER_CLASSES);
  const elementType = container && getContainerElementType(context, container);
  const inferredRowTypes = elementType && isUntyped(elementType) ? context.classes.inferRowTypes(type) : [];
  if (elementType) return inferredRowTypes.length > 0 ? createUnion(inferredRowTypes.map(toElType)) : elementType;
  const map = findSupertype(context, type, 'java.util.Map');
  if (map) return createInstanceType('java.util.Map$Entry', getTypeArgument(map, 0), getTypeArgument(map, 1));
  const { class: javaClass, unresolvedDependencies } = context.classes.getMembers(type);
  const unresolvedDependency = javaClass
    ? unresolvedDependencies.find(({ kind }) => kind === 'missing-class')
    : { kind: 'missing-class' as const, subject: type.name };
  return unresolvedDependency && getUnknownType(createDependencyReason(unresolvedDependency));
}

function getJavaElementType(context: TypeCheckContext, elType: JavaElType): ElType {
  const { type } = elType;
  if (type.kind === 'array') return toElType(type.element);
  if (isUntyped(elType)) return OBJECT_TYPE;
  if (type.name === 'java.util.Optional')
    return createUnion([elType, getJavaElementType(context, getTypeArgument(type, 0))]);
  // A table treats any other object as its only row.
  return (
    findRowType(context, type) ??
    createUnion([elType, ...getSubtypes(context, type).flatMap((subtype) => findRowType(context, subtype) ?? [])])
  );
}

function getNonUnionElementType(context: TypeCheckContext, elType: NonUnionElType): ElType {
  switch (elType.kind) {
    case 'java':
      return getJavaElementType(context, elType);
    case 'stream':
      return elType.element;
    case 'constants':
      return getJavaElementType(context, getConstantsMapType(context, elType));
    case 'bundle':
      return createInstanceType('java.util.Map$Entry', STRING_TYPE, STRING_TYPE);
    case 'attributes':
      return createInstanceType('java.util.Map$Entry', STRING_TYPE, OBJECT_TYPE);
    case 'unknown':
    case 'null':
      return elType;
    default:
      return OBJECT_TYPE;
  }
}

/**
 * Returns the element type of `elType`. `entryPart` is for tags that iterate over the `key` of each entry in a List, or
 * the `value` of each entry of a Map, or each element of those values.
 */
export function getElementType(
  context: TypeCheckContext,
  elType: ElType,
  entryPart?: 'key' | 'value' | 'value-element',
): ElType {
  if (elType.kind === 'union' && elType.branches)
    return createConditionalType(elType.branches.map((branch) => getElementType(context, branch, entryPart)));
  return createUnion(
    getUnionMembers(elType).map((unionMember) => {
      const element = getNonUnionElementType(context, unionMember);
      if (!entryPart || unionMember.kind !== 'java' || element.kind !== 'java') return element;
      const containerType = findSupertype(
        context,
        unionMember.type,
        entryPart === 'key' ? 'java.util.List' : 'java.util.Map',
      );
      const entry = containerType && findSupertype(context, element.type, 'java.util.Map$Entry');
      if (!entry) return element;
      const part = getTypeArgument(entry, entryPart === 'key' ? 0 : 1);
      return entryPart === 'value-element' ? getJavaElementType(context, part) : part;
    }),
  );
}

/** Returns the value type of each union member of `elType` that is a Map. */
export function getMapValueTypes(context: TypeCheckContext, elType: ElType): ElType[] {
  return getUnionMembers(elType).flatMap((unionMember) => {
    const candidateType = unionMember.kind === 'constants' ? getConstantsMapType(context, unionMember) : unionMember;
    const map = candidateType.kind === 'java' ? findSupertype(context, candidateType.type, 'java.util.Map') : undefined;
    return map ? [getTypeArgument(map, 1)] : [];
  });
}
