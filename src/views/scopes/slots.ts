// A slot is a position at which a file inserts its caller's content: a `ui:insert`, or a composite's children or facet.
//
// A file is instantiated without that content, so that all its callers can share the instantiation. For each slot it
// publishes the environments in which the slot occurs, and each caller then checks its own content in those.
import { getLiteralValue } from '../../pages/page.js';
import { LIMITS } from '../../source/limits.js';
import { getOrInsert } from '../../support/collections.js';
import { getBindingIdentity, type Binding, type BindingAspect } from '../../types/binding.js';
import { Scope } from '../../types/scope.js';
import type { TagNode } from '../template/ir.js';
import { detachBindings } from './expansion-cache.js';
import { joinBindings } from './scopes.js';

/** The slot of a `ui:insert` without a name, which receives the content outside any `ui:define`. */
export const DEFAULT_SLOT = '';

/** The names of a composite's slots start with a space, so that no `ui:define` can fill them. */
export const CHILDREN_SLOT = ' children';

export function getFacetSlot(facetName: string | undefined): string {
  return ` facet ${facetName}`;
}

/** Returns the slot of a composite that receives `child`. */
export function getCompositeSlot({ element, tag }: TagNode): string {
  return tag.role === 'facet' ? getFacetSlot(getLiteralValue(element, 'name')) : CHILDREN_SLOT;
}

/** What a file and its callees have bound at one occurrence of a slot. */
export type SlotEnvironment = ReadonlyMap<string, Binding>;

export interface Slots {
  /** In the order of their first occurrence. */
  readonly names: ReadonlySet<string>;
  /** Returns the distinct environments of the slot `name`. Undefined if there are more than the limit. */
  getEnvironments(name: string): readonly SlotEnvironment[] | undefined;
}

const EMPTY_ENVIRONMENT: SlotEnvironment = new Map();

export function createSlot(name: string): Slots {
  return { names: new Set([name]), getEnvironments: () => [EMPTY_ENVIRONMENT] };
}

/** Returns `slots` with `outer` added to each environment. */
export function nestSlots(outer: SlotEnvironment, slots: Slots): Slots {
  const extend = (inner: SlotEnvironment): SlotEnvironment => (inner.size > 0 ? new Map([...outer, ...inner]) : outer);
  return { names: slots.names, getEnvironments: (name) => slots.getEnvironments(name)?.map(extend) };
}

function getSignature(environment: SlotEnvironment): string {
  let signature = '';
  environment.forEach((binding, key) => {
    signature += `${key}=${binding.type.key} ${String(getBindingIdentity(binding, 'precedence'))} ${binding.constant}\0`;
    if (binding.renderTimeVariable ?? binding.requestData)
      signature += `${binding.renderTimeVariable} ${binding.requestData}\0`;
  });
  return signature;
}

interface SlotSource {
  readonly slots: Slots;
  readonly environment: SlotEnvironment;
  readonly isExposed: (name: string) => boolean;
}

function hasSlot({ slots, isExposed }: SlotSource, name: string): boolean {
  return slots.names.has(name) && isExposed(name);
}

/** The slots of a file and of its callees. Most are never filled, so their environments are computed on demand. */
export class FileSlots implements Slots {
  readonly names = new Set<string>();
  private readonly sources: SlotSource[] = [];
  private environmentsByName: Map<string, readonly SlotEnvironment[] | undefined> | undefined;

  /** Adds those of `slots` that `isExposed` accepts, as occurring in `scope`. */
  add(slots: Slots, scope: Scope, isExposed: SlotSource['isExposed'] = () => true): void {
    this.sources.push({ slots, environment: scope.collectFileBindings(), isExposed });
    for (const name of slots.names) if (isExposed(name)) this.names.add(name);
  }

  /** Returns a predicate that is true for the names that are added after this call. */
  trackAdditions(): (name: string) => boolean {
    const { length } = this.sources;
    return (name) => this.sources.slice(length).some((source) => hasSlot(source, name));
  }

  /** Call this only after the file has been instantiated. */
  getEnvironments(name: string): readonly SlotEnvironment[] | undefined {
    this.environmentsByName ??= new Map();
    return getOrInsert(this.environmentsByName, name, () => {
      const distinct = new Map<string, SlotEnvironment>();
      for (const source of this.sources.filter((candidate) => hasSlot(candidate, name))) {
        const environments = nestSlots(detachBindings(source.environment), source.slots).getEnvironments(name);
        if (!environments) return undefined;
        for (const environment of environments) getOrInsert(distinct, getSignature(environment), () => environment);
        if (distinct.size > LIMITS.insertVariants) return undefined;
      }
      return [...distinct.values()];
    });
  }
}

/**
 * The scope of a caller's content at one occurrence of a slot. Mojarra and MyFaces differ on whether the slot's variable
 * hides the caller's variable of the same name, so the types of both are accepted.
 */
export class SlotScope extends Scope {
  override read(key: string, aspect: BindingAspect = 'type'): Binding | undefined {
    const slotBinding = this.bindings.get(key);
    if (slotBinding && key.includes(' ')) return slotBinding;
    const callerBinding = this.parent?.read(key, slotBinding ? 'type' : aspect);
    return slotBinding && callerBinding ? joinBindings(slotBinding, callerBinding) : (slotBinding ?? callerBinding);
  }
}
