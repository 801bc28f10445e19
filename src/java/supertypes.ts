import { computeClosure } from '../support/collections.js';
import type { DeclaredClasses } from './declarations.js';
import type { ClassType, JavaClass } from './model.js';

type ClassLookup = Pick<DeclaredClasses, 'find'>;

/** The superclass comes first. */
export function getDirectSupertypes({ superclass, interfaces }: JavaClass): readonly ClassType[] {
  return superclass ? [superclass, ...interfaces] : interfaces;
}

export function findDirectSupertypes(javaClass: JavaClass, classes: ClassLookup): JavaClass[] {
  return getDirectSupertypes(javaClass).flatMap(({ name }) => classes.find(name) ?? []);
}

/** Returns `javaClass` and its superclasses, and the name of the first superclass that is not found. */
export function getSuperclassChain(
  javaClass: JavaClass,
  classes: ClassLookup,
): { chain: JavaClass[]; missingSuperclass: string | undefined } {
  const chain = [
    ...computeClosure([javaClass], ({ superclass }) => [(superclass && classes.find(superclass.name)) ?? []].flat()),
  ];
  const lastSuperclassName = chain.at(-1)?.superclass?.name;
  return {
    chain,
    missingSuperclass:
      lastSuperclassName !== undefined && !classes.find(lastSuperclassName) ? lastSuperclassName : undefined,
  };
}
