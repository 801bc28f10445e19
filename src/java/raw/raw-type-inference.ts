import { getOrInsert } from '../../support/collections.js';
import type { CodeReader } from '../code/code-reader.js';
import type { DeclaredClasses } from '../declarations.js';
import { isObject } from '../generics.js';
import type { ClassType, JavaMethod, JavaType } from '../model.js';
import { SourceMethod } from '../source/source-members.js';
import { createClassType, OBJECT, substituteTypeVariables, getTypeKey, getUpperBound } from '../types.js';
import { ElementFlow } from './element-flow.js';
import { inferDataModelRowType } from './model-rows.js';
import { isLibrarySubtype, type CollectionSlot, getSlotType, getTypeVariableSlots } from './slots.js';
import { TreeFlow } from './tree-flow.js';

/**
 * Infers from method bodies the type arguments of a raw or wildcard collection, map or tree that a source method
 * returns.
 */
export class RawTypeInference {
  private readonly cache = new Map<JavaMethod, JavaType>();

  constructor(
    private readonly classes: DeclaredClasses,
    private readonly reader: CodeReader,
  ) {}

  refineReturnType(method: JavaMethod, declaredType: JavaType): JavaType {
    if (declaredType.kind !== 'class' || !(method instanceof SourceMethod)) return declaredType;
    const { returnType } = method;
    const isUnboundedWildcard = (arg: JavaType): boolean => arg.kind === 'wildcard' && isObject(getUpperBound(arg));
    if (returnType.kind !== 'class' || !returnType.args.every(isUnboundedWildcard)) return declaredType;
    return getOrInsert(this.cache, method, () => {
      if (isLibrarySubtype(declaredType, 'treeNodes', this.classes)) return this.inferTreeType(method, declaredType);
      const typeVariables = (this.classes.find(declaredType.name)?.typeParameters ?? []).map(({ name }): JavaType => ({
        kind: 'variable',
        name,
      }));
      const slots =
        typeVariables.length > 0
          ? getTypeVariableSlots(createClassType(declaredType.name, ...typeVariables), this.classes)
          : undefined;
      const args = slots?.map((slot) => this.inferElementType(method, slot) ?? OBJECT) ?? [];
      return args.every(isObject) ? declaredType : createClassType(declaredType.name, ...args);
    });
  }

  /** Returns the row types that a table or a tree displays for a raw `model`. */
  inferRowTypes(model: ClassType): readonly JavaType[] {
    return model.rows ?? [inferDataModelRowType(model, this.classes, this.reader) ?? []].flat();
  }

  private inferTreeType(method: JavaMethod, declaredType: ClassType): ClassType {
    if (getSlotType(declaredType, 'element', this.classes)) return declaredType;
    const flow = new TreeFlow(this.classes, this.reader, 'element');
    flow.traceTreeNodes(method);
    const rowTypes = [
      ...new Map(
        flow.storedTypes.map((type) => [getTypeKey(type), substituteTypeVariables(type, { get: () => OBJECT })]),
      ).values(),
    ];
    if (rowTypes.length === 0) return declaredType;
    return {
      ...declaredType,
      rows: flow.isComplete
        ? rowTypes
        : rowTypes.map((type) => (type.kind === 'class' ? toPresumedType(type) : OBJECT)),
    };
  }

  private isSubtype(subtype: JavaType, supertype: JavaType): boolean {
    if (getTypeKey(subtype) === getTypeKey(supertype)) return true;
    if (subtype.kind !== 'class' || supertype.kind !== 'class' || supertype.args.length > 0) return false;
    return this.classes.asSupertype(subtype, supertype.name) !== undefined;
  }

  /**
   * The result is definite if all writes to the collection are traced, or if the Java code casts the elements to that
   * type. If only some writes are traced and they agree, it is marked `isPresumed`.
   */
  private inferElementType(method: JavaMethod, slot: CollectionSlot): JavaType | undefined {
    const flow = new ElementFlow(this.classes, this.reader, slot);
    flow.traceReturnValue(method);
    const { storedTypes, castTypes, isComplete } = flow;
    const observedTypes = storedTypes.length > 0 ? storedTypes : castTypes;
    const commonType = [...storedTypes, ...castTypes].find((type) =>
      observedTypes.every((otherType) => this.isSubtype(otherType, type)),
    );
    if (!commonType || (isComplete && storedTypes.length === 0)) return undefined;
    // Heap pollution: through a raw type, a collection may hold other types than its origin declares.
    if (castTypes.some((otherType) => !this.isSubtype(otherType, commonType) && !this.isSubtype(commonType, otherType)))
      return undefined;
    const isConfirmedByCast =
      castTypes.length > 0 && castTypes.every((otherType) => getTypeKey(otherType) === getTypeKey(commonType));
    if (isComplete || (isConfirmedByCast && storedTypes.length > 0))
      return substituteTypeVariables(commonType, { get: () => OBJECT });
    return commonType.kind === 'class' ? toPresumedType(commonType) : undefined;
  }
}

function toPresumedType({ name }: ClassType): ClassType {
  return { ...createClassType(name), isPresumed: true };
}
