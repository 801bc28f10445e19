import type { BoundMethod, TypeMembers } from '../java/class-index.js';
import type { JavaClass } from '../java/model.js';
import { findDirectSupertypes } from '../java/supertypes.js';
import { createClassType } from '../java/types.js';
import { computeClosure } from '../support/collections.js';
import type { TypeCheckContext } from './type-check-context.js';

/**
 * Whether reflection cannot invoke `method`, because no public class or interface of the object declares it. False for
 * a class that can be extended: a subclass or a container's proxy may be public.
 */
export function isInaccessible(
  { classes }: TypeCheckContext,
  { class: receiverClass, unresolvedDependencies }: TypeMembers,
  { method }: BoundMethod,
): boolean {
  if (
    receiverClass?.origin !== 'source' ||
    receiverClass.isPublic ||
    receiverClass.access === 'protected' ||
    unresolvedDependencies.length > 0
  )
    return false;
  if (
    !receiverClass.isFinal &&
    (receiverClass.access !== 'private' || classes.findSubtypes(receiverClass.name).length > 0)
  )
    return false;
  const hasMethod = ({ name }: JavaClass): boolean =>
    classes.getMembers(createClassType(name)).methods.has(method.name);
  return ![...computeClosure([receiverClass], (subtype) => findDirectSupertypes(subtype, classes))].some(
    (supertype) => supertype.isPublic && hasMethod(supertype),
  );
}
