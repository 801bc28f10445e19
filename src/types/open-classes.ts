// A class is open if one of its supertypes is unavailable, so it may inherit any member. These heuristics identify the
// members that it is very unlikely to inherit, which are reported as warnings instead of being left unverified.
import type { TypeMembers } from '../java/class-index.js';
import type { UnresolvedDependency, JavaClass } from '../java/model.js';
import { getAccessorStem } from '../java/source-text-index.js';
import { getSuperclassChain } from '../java/supertypes.js';
import { splitOnWhitespace } from '../support/collections.js';
import { toLowerFirst } from '../support/letter-case.js';
import { findNearestName } from '../support/nearest-name.js';
import { findIntendedMember } from './member-typos.js';
import type { TypeCheckErrorDetail } from './type-check-error.js';
import type { TypeCheckContext } from './type-check-context.js';

function hasKnownSuperclasses(context: TypeCheckContext, javaClass: JavaClass): boolean {
  return getSuperclassChain(javaClass, context.classes).chain.some(({ superclass }) => !superclass);
}

/**
 * A concrete class implements the abstract methods of its interfaces, so an unavailable interface can add only default
 * methods.
 */
function isUnlikelyDefaultMethod(
  context: TypeCheckContext,
  javaClass: JavaClass,
  name: string,
  memberNames: Iterable<string>,
): boolean {
  if (
    javaClass.kind === 'interface' ||
    (javaClass.isAbstract && javaClass.kind !== 'enum') ||
    !hasKnownSuperclasses(context, javaClass)
  )
    return false;
  // JSF 1.x libraries predate default methods.
  if ((context.application.layout.runtime.faces ?? 2) < 2) return true;
  const suggestion = findNearestName(name, memberNames);
  // getName is not a typo of setName.
  return (
    suggestion !== undefined &&
    (suggestion.slice(1) !== name.slice(1) || suggestion.toLowerCase() === name.toLowerCase())
  );
}

function isUnlikelyInherited(
  context: TypeCheckContext,
  javaClass: JavaClass,
  members: TypeMembers,
  error: TypeCheckErrorDetail,
): boolean {
  if (error.kind === 'missing-property')
    return isUnlikelyDefaultMethod(context, javaClass, error.name, members.properties.keys());
  if (error.kind === 'missing-method')
    return isUnlikelyDefaultMethod(context, javaClass, error.name, members.methods.keys());
  // A library does not declare the setter for a getter that the application introduces.
  const getter = error.kind === 'read-only' ? error.property?.getter?.method : undefined;
  return getter?.body !== undefined && !getter.annotations.some(({ simpleName }) => simpleName === 'Override');
}

/**
 * Whether a framework's description lists all members of the missing class `className`, and the accessed one is not
 * among them.
 */
function isAbsentFromDescription(
  { application }: TypeCheckContext,
  className: string,
  error: TypeCheckErrorDetail,
): boolean {
  if (error.kind !== 'missing-property' && error.kind !== 'missing-method') return false;
  const nameLists = application.frameworks.flatMap(
    ({ inheritedMemberNames }) => inheritedMemberNames?.[className] ?? [],
  );
  return nameLists.some((list) => !splitOnWhitespace(list).map(getAccessorStem).includes(getAccessorStem(error.name)));
}

/**
 * Kotlin and Groovy sources are not parsed, but a class cannot declare a member whose name never occurs in its source.
 */
function isAbsentFromSource({ classes }: TypeCheckContext, className: string, error: TypeCheckErrorDetail): boolean {
  const owner = classes.find(className);
  if (!owner || (error.kind !== 'missing-property' && error.kind !== 'missing-method')) return false;
  // The compilers generate these members, and Groovy's methodMissing and propertyMissing hooks handle any name.
  if (
    /^(?:copy|component\d+|entries|metaClass|properties)$/.test(error.name) ||
    classes.canContainName(owner, 'Missing(')
  )
    return false;
  const stem = getAccessorStem(error.name);
  return !classes.canContainName(owner, stem) && !classes.canContainName(owner, toLowerFirst(stem));
}

/**
 * Returns `error` with an extensible receiver, which makes it a warning, if no unavailable supertype is likely to
 * supply the member.
 */
export function findProbableError(
  context: TypeCheckContext,
  members: TypeMembers,
  error: TypeCheckErrorDetail,
): TypeCheckErrorDetail | undefined {
  const { class: javaClass, unresolvedDependencies } = members;
  if (javaClass?.origin !== 'source' || unresolvedDependencies.length === 0 || !('receiver' in error)) return undefined;
  const isUnlikely = ({ kind, subject }: UnresolvedDependency): boolean =>
    kind === 'other-language'
      ? isAbsentFromSource(context, subject, error)
      : kind === 'missing-class' &&
        (isAbsentFromDescription(context, subject, error) ||
          isUnlikelyInherited(context, javaClass, members, error) ||
          findIntendedMember(context, members, error) !== undefined);
  if (!unresolvedDependencies.every(isUnlikely)) return undefined;
  return { ...error, receiver: { ...error.receiver, isExtensible: true } };
}
