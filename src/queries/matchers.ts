// Decides whether a resolved reference is a usage of a query's target.
import type { ResolvedReference } from '../types/resolved-reference.js';
import { isKnownType, getUnionMembers, type NonUnionElType, type ElType } from '../types/el-type.js';
import type { ClassIndex } from '../java/class-index.js';
import type { JavaClass } from '../java/model.js';
import { createClassType } from '../java/types.js';
import { memoize } from '../support/memoize.js';
import type { PageTarget } from './page-targets.js';
import { getElNames, type QueriedMember, type QueryTarget } from './query-target.js';

export interface UsageMatcher {
  isUsage(reference: ResolvedReference): boolean;
  /**
   * For a reference that is not a certain usage: whether it has the target's name, on a receiver that may be of the
   * target's type.
   */
  isPossibleUsage(reference: ResolvedReference): boolean;
}

function getClassName(elType: NonUnionElType): string | undefined {
  if (elType.kind === 'class' || elType.kind === 'constants') return elType.className;
  if (elType.kind === 'bundle' && elType.holder) return getClassNames(elType.holder)[0];
  return elType.kind === 'java' && elType.type.kind === 'class' ? elType.type.name : undefined;
}

export function getClassNames(elType: ElType | undefined): string[] {
  return elType ? getUnionMembers(elType).flatMap((unionMember) => getClassName(unionMember) ?? []) : [];
}

function isSubtype(classes: ClassIndex, name: string, supertype: string): boolean {
  return classes.asSupertype(createClassType(name), supertype) !== undefined;
}

/**
 * EL uses the run-time class, so a call on a supertype may dispatch to an override, and a call on a subtype to an
 * inherited method.
 */
function createRelatedClassTest(owner: JavaClass, classes: ClassIndex): (name: string) => boolean {
  const ownerAndSubtypes = owner.name === 'java.lang.Object' ? [] : [owner, ...classes.findSubtypes(owner.name)];
  return memoize(
    (name: string) =>
      isSubtype(classes, name, owner.name) ||
      ownerAndSubtypes.some((subtype) => isSubtype(classes, subtype.name, name)),
  );
}

function createMemberNameTest(members: readonly QueriedMember[]): UsageMatcher['isPossibleUsage'] {
  const names = new Set(members.flatMap(getElNames));
  return ({ name, base, kind }) => names.has(name) && (base ? !isKnownType(base) : kind === 'function');
}

function createMemberMatcher(owner: JavaClass, members: readonly QueriedMember[], classes: ClassIndex): UsageMatcher {
  const canBeOwner = createRelatedClassTest(owner, classes);
  const [javaNames, pageNames] = [new Set(members.map(({ name }) => name)), new Set(members.flatMap(getElNames))];
  return {
    isUsage({ name, base, symbols }) {
      const usedMembers = symbols.flatMap((symbol) => symbol.members ?? []);
      // A reference with an error, such as a call with wrong arguments, has no symbol but still names the member.
      if (usedMembers.length === 0)
        return pageNames.has(name) && !!base && isKnownType(base) && getClassNames(base).some(canBeOwner);
      return usedMembers.some(
        (member) => javaNames.has(member.name) && canBeOwner(member.owner) && isReceiverAccepted(base, canBeOwner),
      );
    },
    isPossibleUsage: createMemberNameTest(members.filter(({ isPublic }) => isPublic)),
  };
}

/**
 * Also true if `base` has no class: a function has no receiver, and a composite's receiver is its backing component.
 */
function isReceiverAccepted(base: ElType | undefined, isAccepted: (name: string) => boolean): boolean {
  const names = getClassNames(base);
  return names.length === 0 || names.some(isAccepted);
}

function createClassMatcher(owner: JavaClass, members: readonly QueriedMember[], classes: ClassIndex): UsageMatcher {
  const isInstance = memoize((name: string) => isSubtype(classes, name, owner.name));
  const memberUsageMatcher = createMemberMatcher(owner, members, classes);
  return {
    ...memberUsageMatcher,
    isUsage: (reference) => getClassNames(reference.type).some(isInstance) || memberUsageMatcher.isUsage(reference),
  };
}

function getDottedNames({ name, base }: ResolvedReference): string[] {
  if (!base) return [name];
  return getUnionMembers(base).flatMap((unionMember) =>
    unionMember.kind === 'name-prefix' ? [`${unionMember.prefix}.${name}`] : [],
  );
}

export function createUsageMatcher(target: Exclude<QueryTarget, PageTarget>, classes: ClassIndex): UsageMatcher {
  switch (target.kind) {
    case 'bean':
      return {
        // After the declaration is renamed, the old name has no symbol.
        isUsage: (reference) =>
          (reference.symbols.length === 0 || reference.symbols.some(({ kind }) => kind === 'name')) &&
          reference.kind !== 'function' &&
          getDottedNames(reference).includes(target.name),
        isPossibleUsage: () => false,
      };
    case 'key': {
      const isBundle = (elType: NonUnionElType): boolean =>
        elType.kind === 'bundle' && elType.bundle.baseName === target.bundle;
      return {
        isUsage: ({ name, base, symbols }) =>
          (name === target.name || symbols.some((symbol) => symbol.kind === 'key' && symbol.name === target.name)) &&
          base !== undefined &&
          getUnionMembers(base).some(isBundle),
        isPossibleUsage: ({ name, base }) => name === target.name && base !== undefined && !isKnownType(base),
      };
    }
    case 'class':
      return createClassMatcher(target.owner, target.members, classes);
    case 'member':
      return createMemberMatcher(target.owner, target.members, classes);
  }
}
