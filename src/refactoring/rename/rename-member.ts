// Renames the uses of a property, a method or a constant. Its Java declarations and callers are left to the IDE.
import type { Application } from '../../application/application.js';
import { parseAccessorName } from '../../changes/members.js';
import type { BeanProperty } from '../../java/declarations.js';
import type { JavaClass } from '../../java/model.js';
import { createClassType, toCanonicalName } from '../../java/types.js';
import {
  findMemberTargets,
  type MemberTarget,
  type QueriedMember,
  type QueryTargets,
} from '../../queries/query-target.js';
import { findUsageMatches } from '../../queries/usage-matches.js';
import { computeClosure } from '../../support/collections.js';
import { toUpperFirst } from '../../support/letter-case.js';
import { createInvalidNameError } from './edit-set.js';
import { editElNames, isElIdentifier, type RenameContext } from './el-names.js';

/** Returns a view of `member` under `name`. It is no copy, since a source member computes its fields lazily. */
export function withName(member: QueriedMember, name: string): QueriedMember {
  return Object.create(member, { name: { value: name } }) as QueriedMember;
}

function parseAccessor(member: QueriedMember, name = member.name): ReturnType<typeof parseAccessorName> {
  const accessor = 'parameters' in member ? parseAccessorName({ ...member, name }) : undefined;
  return accessor && !/^\p{Ll}/u.test(name.slice(accessor.prefix.length)) ? accessor : undefined;
}

/** Returns the Java name of `member` after the rename. For an accessor, `newName` may also be that of its property. */
export function getNewJavaName(member: QueriedMember, newName: string, isProperty: boolean): string {
  const accessor = parseAccessor(member);
  if (!accessor || !isProperty) return newName;
  // The getter of `xAxis` is `getxAxis`, since `getXAxis` is that of `XAxis`.
  const suffix = /^.\p{Lu}/u.test(newName) ? newName : toUpperFirst(newName);
  return accessor.prefix + suffix;
}

function isOverrideOf(candidate: QueriedMember, member: QueriedMember): boolean {
  if (candidate.name !== member.name || !candidate.isPublic || candidate.isStatic || member.isStatic) return false;
  return (
    'parameters' in candidate && 'parameters' in member && candidate.parameters.length === member.parameters.length
  );
}

/** Returns the classes that declare `members`, an override of one, or a method that those override. */
export function findDeclaringClasses(members: readonly QueriedMember[], { classes }: Application): JavaClass[] {
  const isDeclaring = ({ methods }: JavaClass): boolean =>
    methods.some((method) => members.some((member) => isOverrideOf(method, member)));
  const owners = members.flatMap(({ owner }) => classes.find(owner) ?? []);
  const findRelated = (owner: JavaClass): JavaClass[] =>
    owner.declaration?.file.inTree
      ? [owner, ...classes.findSubtypes(owner.name)]
          .flatMap(({ name }) => [name, ...classes.getAncestorNames(createClassType(name))])
          .flatMap((name) => classes.find(name) ?? [])
          .filter(isDeclaring)
      : [];
  return [...computeClosure(owners, findRelated)];
}

/**
 * `isProperty` tells whether `newName` is the name of a property. If `isDeclarationRenamed`, the members of `targets`
 * exist only under the new name.
 */
export function renameMember(
  context: RenameContext,
  targets: QueryTargets,
  newName: string,
  { isProperty, isDeclarationRenamed }: Record<'isProperty' | 'isDeclarationRenamed', boolean>,
): void {
  if (!isElIdentifier(newName)) throw createInvalidNameError(newName, 'it is not an identifier in EL');
  const spellings = new Map<string, string>();
  const ownerNames = new Set<string>();

  function expandTarget(target: MemberTarget, application: Application): MemberTarget[] {
    const renamedMembers = target.members.map((member) => {
      const name = getNewJavaName(member, newName, isProperty);
      spellings.set(member.name, name);
      const oldProperty = 'parameters' in member ? parseAccessorName(member)?.property : undefined;
      const newProperty = isProperty ? newName : parseAccessor(member, name)?.property;
      if (oldProperty !== undefined && newProperty !== undefined) spellings.set(oldProperty, newProperty);
      return withName(member, name);
    });
    const owners = findDeclaringClasses(isDeclarationRenamed ? renamedMembers : target.members, application);
    for (const owner of owners) {
      ownerNames.add(owner.name);
      const className = toCanonicalName(owner.name);
      if (!owner.declaration?.file.inTree)
        throw createInvalidNameError(
          newName,
          `${className} declares the member, and its source is not in the checkout`,
        );
      if (isDeclarationRenamed) continue;
      for (const subtype of [owner, ...application.classes.findSubtypes(owner.name)]) {
        // A property and a method may have the same name, since EL looks them up separately.
        const { properties } = application.classes.getMembers(createClassType(subtype.name));
        // One accessor may join a property that has only the other.
        const isPropertyTaken = (property: BeanProperty | undefined): boolean =>
          property !== undefined &&
          (isProperty ||
            target.members.some(({ name }) => (name.startsWith('set') ? property.setter : property.getter)));
        const isTaken = (name: string): boolean =>
          renamedMembers.some((member) => member.name === name)
            ? findMemberTargets(name, subtype, application).some(({ members }) =>
                members.some((member) => member.isPublic && member.name === name),
              )
            : isPropertyTaken(properties.get(name));
        const takenName = [...spellings.values()].find(isTaken);
        if (takenName !== undefined && !spellings.has(takenName))
          throw createInvalidNameError(newName, `${toCanonicalName(subtype.name)} already has '${takenName}'`);
      }
    }
    return owners.map((owner) => ({ ...target, owner }));
  }

  const expandedTargets = new Map(
    targets
      .entries()
      .map(([application, applicationTargets]) => [
        application,
        applicationTargets.flatMap((target) => (target.kind === 'member' ? expandTarget(target, application) : [])),
      ]),
  );
  const matches = findUsageMatches(expandedTargets, context.program);
  // An input uses both accessors through one name, so it cannot follow the rename of only one of them.
  for (const { access, location, reason } of isDeclarationRenamed ? [] : matches) {
    const members =
      access?.kind === 'property' && !reason ? access.symbols.flatMap((symbol) => symbol.members ?? []) : [];
    const other = members.find(({ name }) => !spellings.has(name));
    if (other && !isProperty)
      context.editSet.addConflict(
        location,
        `this also uses ${other.name}, which keeps its name. Rename the property instead`,
      );
  }
  editElNames(context, matches, {
    spellings,
    isRenamed: ({ members = [] }) => members.some(({ owner }) => ownerNames.has(owner)),
  });
}
