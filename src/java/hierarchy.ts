import { getOrInsert } from '../support/collections.js';
import { memoize } from '../support/memoize.js';
import { createTypeBindings, instantiateType, isObject } from './generics.js';
import type { ClassType, JavaClass, JavaMethod, JavaType } from './model.js';
import { convertNameToNamespace } from './namespaces.js';
import { createClassType, OBJECT, getTypeKey } from './types.js';

/** A type or one of its supertypes, with its type arguments. */
export interface Ancestor {
  readonly type: ClassType;
  /** Undefined if the class is not found. */
  readonly class: JavaClass | undefined;
  readonly bindings: ReadonlyMap<string, JavaType>;
}

export class TypeHierarchy {
  private readonly ancestorCache = new Map<string, readonly Ancestor[]>();
  /** Keyed both by type object and by the ancestor list that equal types share. */
  private readonly supertypeTables = new WeakMap<object, ReadonlyMap<string, ClassType>>();
  private readonly normalizeName = memoize((name: string) => convertNameToNamespace('jakarta', name));

  /**
   * The method names of all classes passed to `getMethodsByName`. A fast filter: most candidate accessor names are in
   * no class.
   */
  readonly methodNames = new Set<string>();

  readonly getMethodsByName = memoize(({ methods }: JavaClass): ReadonlyMap<string, readonly JavaMethod[]> => {
    for (const { name } of methods) this.methodNames.add(name);
    return Map.groupBy(methods, ({ name }) => name);
  });

  constructor(readonly find: (name: string) => JavaClass | undefined) {}

  /** Returns `type`, then its superclasses, then all their interfaces. This is the method resolution order. */
  getAncestors(type: ClassType): readonly Ancestor[] {
    return getOrInsert(this.ancestorCache, getTypeKey(type), () => {
      const ancestorsByName = new Map<string, Ancestor>();
      const addAncestor = (supertype: ClassType, subtype?: Ancestor): Ancestor | undefined => {
        if (ancestorsByName.has(supertype.name)) return undefined;
        const ancestor = this.createAncestor(subtype ? this.instantiateSupertype(supertype, subtype) : supertype);
        ancestorsByName.set(supertype.name, ancestor);
        return ancestor;
      };
      for (let last = addAncestor(type); last?.class?.superclass;) last = addAncestor(last.class.superclass, last);
      for (const ancestor of ancestorsByName.values())
        for (const interfaceType of ancestor.class?.interfaces ?? []) addAncestor(interfaceType, ancestor);
      addAncestor(OBJECT);
      return [...ancestorsByName.values()];
    });
  }

  asSupertype(type: ClassType, name: string): ClassType | undefined {
    const normalizedName = this.normalizeName(name);
    if (this.normalizeName(type.name) === normalizedName) return type;
    return this.getSupertypeTable(type).get(normalizedName);
  }

  /** Compares erased types. Also true if a missing ancestor class makes the result unknown. */
  canBeSubtype(subtype: JavaType, supertype: JavaType): boolean {
    if (subtype.kind === 'primitive' || supertype.kind === 'primitive')
      return getTypeKey(subtype) === getTypeKey(supertype);
    if (isObject(supertype)) return true;
    if (subtype.kind === 'array') {
      return supertype.kind === 'array' && this.canBeSubtype(subtype.element, supertype.element);
    }
    if (subtype.kind !== 'class' || supertype.kind !== 'class') return false;
    if (this.asSupertype(subtype, supertype.name)) return true;
    return !this.find(supertype.name)?.isFinal && this.getAncestors(subtype).some((ancestor) => !ancestor.class);
  }

  /**
   * Returns the supertypes of `type` by normalized name. Memoized because every member access tests whether its base is
   * a Map or a List.
   */
  private getSupertypeTable(type: ClassType): ReadonlyMap<string, ClassType> {
    let table = this.supertypeTables.get(type);
    if (!table) {
      const ancestors = this.getAncestors(type);
      table = getOrInsert(
        this.supertypeTables,
        ancestors,
        () => new Map(ancestors.map((ancestor) => [this.normalizeName(ancestor.type.name), ancestor.type])),
      );
      this.supertypeTables.set(type, table);
    }
    return table;
  }

  private createAncestor(type: ClassType): Ancestor {
    const javaClass = this.find(type.name);
    return { type, class: javaClass, bindings: createTypeBindings(type, javaClass?.typeParameters ?? []) };
  }

  /**
   * Substitutes the type arguments of `subtype` into `supertype`. The supertype of a raw type stays raw, unless bounds
   * or fixed arguments are more specific than Object.
   */
  private instantiateSupertype(supertype: ClassType, subtype: Ancestor): ClassType {
    const type = instantiateType(supertype, { get: (name) => subtype.bindings.get(name) ?? OBJECT });
    const isRaw = subtype.type.args.length === 0 && subtype.bindings.size > 0;
    return type.kind !== 'class' || (isRaw && type.args.every(isObject)) ? createClassType(supertype.name) : type;
  }
}
