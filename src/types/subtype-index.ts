// Selects the subtypes in which a member must be looked up, so that a look-up does not cost one step for each subtype.
import type { ClassIndex } from '../java/class-index.js';
import type { ClassType } from '../java/model.js';
import { appendToGroup } from '../support/collections.js';

/** Refers to a subtype by its index in `subtypes`. */
export class SubtypeIndex {
  private readonly subtypesByAncestor = new Map<string, number[]>();
  private readonly ancestorsByMethodName = new Map<string, string[]>();
  /** The subtypes of one group give the same result for any member that none of them has. */
  private readonly groups: readonly (readonly number[])[];

  /** `hasDynamicMembers` is true for a type whose members are not only its methods, such as a Map. */
  constructor(
    classes: ClassIndex,
    private readonly subtypes: readonly ClassType[],
    hasDynamicMembers: (type: ClassType) => boolean,
  ) {
    const groups = new Map<string | number, number[]>();
    for (const [index, subtype] of subtypes.entries()) {
      for (const ancestor of classes.getAncestorNames(subtype)) appendToGroup(this.subtypesByAncestor, ancestor, index);
      const { unresolvedDependencies } = classes.getMembers(subtype);
      appendToGroup(groups, hasDynamicMembers(subtype) ? index : JSON.stringify(unresolvedDependencies), index);
    }
    this.groups = [...groups.values()];
    for (const ancestor of this.subtypesByAncestor.keys()) {
      for (const { name } of classes.find(ancestor)?.methods ?? [])
        appendToGroup(this.ancestorsByMethodName, name, ancestor);
    }
  }

  /**
   * Returns, in their original order, the subtypes that declare or inherit one of `methodNames`, and the first other
   * subtype of each group.
   */
  selectSubtypes(methodNames: readonly string[]): ClassType[] {
    const ancestors = new Set(methodNames.flatMap((name) => this.ancestorsByMethodName.get(name) ?? []));
    const matches = new Set([...ancestors].flatMap((ancestor) => this.subtypesByAncestor.get(ancestor) ?? []));
    const representatives = this.groups.flatMap((group) => group.find((index) => !matches.has(index)) ?? []);
    return [...matches, ...representatives].sort((a, b) => a - b).flatMap((index) => this.subtypes[index] ?? []);
  }
}
