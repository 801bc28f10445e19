// The scoping rules of Facelets and JSP, shared by type inference and the component tree.
import type { Page } from '../../pages/page.js';
import { memoizeWeak } from '../../support/memoize.js';
import { getBindingConstants, type Alias, type Binding, type BindingAspect } from '../../types/binding.js';
import { SCOPED_ATTRIBUTE } from '../../types/unknown-reason.js';
import { createMarkerBinding, getNamespaceKey, ROOT_PAGE_KEY } from '../../types/scope-keys.js';
import { Scope } from '../../types/scope.js';
import { TypeProvenance } from '../../types/provenance.js';
import { createUnion, getUnknownType } from '../../types/el-type.js';
import { isScopedAssignment, type TagNode, type Template } from '../template/ir.js';

export function createRootScope(page: Page, bindings: Iterable<readonly [string, Binding]> = []): Scope {
  return new Scope(undefined, [...bindings, [ROOT_PAGE_KEY, createMarkerBinding(page.file.path)]]);
}

/** Assignments stop at this scope, as they do at the VariableMapper of an include. */
export class MapperScope extends Scope {
  override assign(key: string, binding: Binding): void {
    this.bind(key, binding);
  }
}

/** The outermost scope of a file. A static JSP include exports its bindings to the includer. */
export class FileScope extends MapperScope {
  private defaults: Map<string, Binding> | undefined;

  /** Binds `key` unless a caller binds it. */
  bindDefault(key: string, binding: Binding): void {
    (this.defaults ??= new Map<string, Binding>()).set(key, binding);
  }

  override read(key: string, aspect: BindingAspect = 'type'): Binding | undefined {
    return super.read(key, aspect) ?? this.defaults?.get(key);
  }

  override collectNames(names: string[] = []): string[] {
    super.collectNames(names);
    this.defaults?.forEach((_, key) => key.includes(' ') || names.push(key));
    return names;
  }
}

const NAMESPACE_KEY_PREFIX = getNamespaceKey('');

const getNamespaceBindings = memoizeWeak(
  (namespaces: ReadonlyMap<string, string>) =>
    new Map(Array.from(namespaces, ([prefix, namespace]) => [getNamespaceKey(prefix), createMarkerBinding(namespace)])),
);

/** Holds the arguments of a call, and passes on the namespace prefixes that are declared at the calling tag. */
export class CallScope extends Scope {
  private readonly namespaces: ReadonlyMap<string, string>;

  constructor(parent: Scope, { element }: TagNode) {
    super(parent);
    this.namespaces = element.namespaces;
  }

  override read(key: string, aspect: BindingAspect = 'type'): Binding | undefined {
    const namespace = key.startsWith(NAMESPACE_KEY_PREFIX) ? getNamespaceBindings(this.namespaces).get(key) : undefined;
    return namespace ?? super.read(key, aspect);
  }

  /** Whether an assignment outlives the call depends on the runtime and on the call's arguments. */
  override assign(key: string, binding: Binding): void {
    this.bind(key, binding);
    const previous = this.parent?.read(key) && this.parent.read(key, 'constants');
    this.parent?.assign(key, previous ? joinAssignment(binding, previous) : binding);
  }

  override collectFileBindings(): Map<string, Binding> {
    const bindings = super.collectFileBindings();
    getNamespaceBindings(this.namespaces).forEach((binding, key) => bindings.set(key, binding));
    return bindings;
  }
}

/** Returns a binding whose type is the union of both. */
export function joinBindings(inner: Binding, outer: Binding): Binding {
  if (inner.type.key === outer.type.key) return inner;
  const provenance = Math.max(inner.provenance, outer.provenance) as TypeProvenance;
  return {
    type: createUnion([inner.type, outer.type]),
    provenance,
    origin: inner.origin,
    location: inner.location,
  };
}

/** Returns an alias of which only the possible constant values are known. */
export function createConstantAlias(getConstants: Alias['getConstants']): Alias {
  return { getConstants, findWriteError: () => undefined, getProperty: () => undefined };
}

/** The join at the end of a branch: the variable has either `assigned` or the value that it had before. */
function joinAssignment(assigned: Binding, previous: Binding | undefined): Binding {
  const { type, provenance, origin, location } = previous ? joinBindings(assigned, previous) : assigned;
  const alias = createConstantAlias(() => {
    const [newValues, oldValues] = [getBindingConstants(assigned), previous ? getBindingConstants(previous) : [null]];
    return newValues && oldValues && [...new Set([...oldValues, ...newValues])];
  });
  return { type, provenance, origin, location, isMapped: true, alias, requestData: assigned.requestData };
}

const PREVIOUS_ITERATION: Binding = {
  type: getUnknownType(SCOPED_ATTRIBUTE),
  provenance: TypeProvenance.Local,
  origin: 'an earlier iteration of a loop',
};

/** Assigns the variable `name` as the `c:set` or `ui:param` in `node` does. */
export function assignVariable(
  { scope, isConditional }: { readonly scope: Scope; readonly isConditional: boolean },
  { summary }: Template,
  node: TagNode,
  name: string,
  binding: Binding,
): void {
  // A `c:set` with a scope writes to that scope's map. A parameter, or an attribute of a narrower scope, hides it.
  const canKeepPrevious = isConditional || isScopedAssignment(node.element);
  // The joined binding has both the type and the constants of the previous one, so it depends on both.
  const previous = canKeepPrevious ? scope.read(name) && scope.read(name, 'constants') : undefined;
  const joined = isConditional || previous ? joinAssignment(binding, previous) : binding;
  // The body of a later loop that also assigns `name` may read the value from its previous iteration.
  const isReassignedInLoop = (summary.loopAssignments.get(name) ?? -1) >= node.element.end;
  scope.assign(name, isReassignedInLoop ? joinAssignment(joined, PREVIOUS_ITERATION) : joined);
}
