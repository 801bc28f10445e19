// Recognises a mistyped member name where the member's absence from a class does not prove a failure.
import type { TypeMembers } from '../java/class-index.js';
import { getAccessorStem } from '../java/source-text-index.js';
import { findNearestName, isTypo } from '../support/nearest-name.js';
import type { TypeCheckContext } from './type-check-context.js';
import type { TypeCheckErrorDetail } from './type-check-error.js';

const MIN_NAME_LENGTH = 4;

/** Names that differ only in an accessor prefix, digits, underscores or a plural ending differ on purpose. */
function toStem(name: string): string {
  return getAccessorStem(name).replace(/[\d_]+|s$/g, '');
}

/**
 * Returns the name in `members` that is one edit from the missing member of `error`, if the application's Java never
 * uses the missing name, or only for a setter whose getter has the other spelling.
 */
export function findIntendedMember(
  { classes }: TypeCheckContext,
  members: TypeMembers,
  error: TypeCheckErrorDetail,
): string | undefined {
  if (error.kind !== 'missing-property' && error.kind !== 'missing-method') return undefined;
  const { name } = error;
  const { properties, methods } = members;
  const intendedName = findNearestName(name, (error.kind === 'missing-property' ? properties : methods).keys());
  if (intendedName === undefined || !isTypo(name, intendedName, { maxEdits: 1, minLength: MIN_NAME_LENGTH, toStem }))
    return undefined;
  const isGetterMistyped = properties.get(name)?.setter && !properties.get(intendedName)?.setter;
  return isGetterMistyped || !classes.textIndex.hasTextualReference(getAccessorStem(name)) ? intendedName : undefined;
}
