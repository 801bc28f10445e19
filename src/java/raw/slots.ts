import type { DeclaredClasses } from '../declarations.js';
import { isObject } from '../generics.js';
import type { ClassType, JavaType } from '../model.js';
import { boxType, OBJECT, getTypeKey, getUpperBound } from '../types.js';

/** The role of a type argument of a collection or a map. */
export type CollectionSlot = 'element' | 'key' | 'value';

const SEQUENCE_TYPES = ['java.lang.Iterable', 'java.util.Iterator', 'java.util.Enumeration'];

/** Whether `type` is a subtype of one of the library classes of that `kind`. */
export function isLibrarySubtype(type: ClassType, kind: 'dataModels' | 'treeNodes', classes: DeclaredClasses): boolean {
  return classes.libraryClasses[kind].some((name) => classes.asSupertype(type, name));
}

function findSlotArgument(type: ClassType, slot: CollectionSlot, classes: DeclaredClasses): JavaType | undefined {
  if (slot !== 'element') return classes.asSupertype(type, 'java.util.Map')?.args[slot === 'key' ? 0 : 1];
  const { dataModels, treeNodes } = classes.libraryClasses;
  return [...SEQUENCE_TYPES, ...dataModels, ...treeNodes]
    .map((name) => classes.asSupertype(type, name)?.args[0])
    .find((arg) => arg !== undefined);
}

/** Returns the type that a collection or an array declares for `slot`, unless it is Object or a type variable. */
export function getSlotType(type: JavaType, slot: CollectionSlot, classes: DeclaredClasses): JavaType | undefined {
  const declaredType =
    type.kind === 'class' ? findSlotArgument(type, slot, classes) : type.kind === 'array' ? type.element : undefined;
  return toSpecificType(declaredType);
}

/** Returns the boxed upper bound of `type`, or undefined if that is Object or a type variable. */
export function toSpecificType(type: JavaType | undefined): JavaType | undefined {
  const bound = type && boxType(getUpperBound(type));
  return bound && bound.kind !== 'variable' && !isObject(bound) ? bound : undefined;
}

/**
 * Returns the slot of each type variable of `genericType`. Undefined unless it is a collection or a map and every
 * variable has a slot.
 */
export function getTypeVariableSlots(genericType: ClassType, classes: DeclaredClasses): CollectionSlot[] | undefined {
  const findSlot = (variable: JavaType): CollectionSlot | undefined =>
    (['element', 'key', 'value'] as const).find(
      (slot) => getTypeKey(findSlotArgument(genericType, slot, classes) ?? OBJECT) === getTypeKey(variable),
    );
  const slots = genericType.args.flatMap((variable) => findSlot(variable) ?? []);
  return slots.length === genericType.args.length ? slots : undefined;
}
