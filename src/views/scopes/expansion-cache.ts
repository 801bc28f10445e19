// Memoizes the expansion of a file by dynamic dependency tracking.
//
// A fragment may have thousands of callers, and reads only a few of their variables. A `TrackingScope` between the file
// and its caller records each read as a key, the aspect of the binding that was used, and that aspect's identity. This
// trace is the cache key: a caller that gives the same identity for every read would get the same expansion. The traces
// of one file form a decision tree, so a look-up costs as much as one trace, however many are stored.
//
// Type inference and the component tree each have a cache. The first mostly reads types, and the second constants.
//
// Invariants: an expansion depends on its caller only through `Scope.read`, and a cached result holds no binding that
// reads the scope of the caller which produced it (see `detachBindings`).
import type { Page } from '../../pages/page.js';
import { getOrInsert } from '../../support/collections.js';
import { getBindingIdentity, type Binding, type BindingAspect } from '../../types/binding.js';
import { Scope } from '../../types/scope.js';
import { TypeProvenance } from '../../types/provenance.js';

interface ScopeRead {
  readonly key: string;
  readonly aspect: BindingAspect;
  readonly identity: unknown;
}

interface ScopeDependency extends ScopeRead {
  /** What the read returned. */
  readonly binding: Binding | undefined;
  /** The previous read of the same key, which had another aspect. */
  readonly previous: ScopeDependency | undefined;
}

/** Records what a file reads from its caller. Each read is forwarded once, so it costs the same at any depth. */
export class TrackingScope extends Scope {
  /** In the order in which they were first read. */
  readonly dependencies: ScopeDependency[] = [];
  private readonly latestByKey = new Map<string, ScopeDependency>();

  constructor(readonly caller: Scope) {
    super(caller);
  }

  override read(key: string, aspect: BindingAspect = 'type'): Binding | undefined {
    const latest = this.latestByKey.get(key);
    // An unbound key has no other aspect to depend on.
    if (latest && !latest.binding) return undefined;
    for (let dependency = latest; dependency; dependency = dependency.previous) {
      if (dependency.aspect === aspect) return dependency.binding;
    }
    const argument = this.caller.read(key, aspect);
    const isCallerLocal = argument?.provenance === TypeProvenance.Local && !argument.alias?.inferAtUse;
    const binding =
      latest?.binding ?? (isCallerLocal ? { ...argument, provenance: TypeProvenance.Argument } : argument);
    const dependency = { key, aspect, identity: getBindingIdentity(argument, aspect), binding, previous: latest };
    this.dependencies.push(dependency);
    this.latestByKey.set(key, dependency);
    return binding;
  }

  override collectFileBindings(): Map<string, Binding> {
    return new Map();
  }
}

/** The rest of one trace, after the point at which it diverged from all earlier traces. */
interface Branch<Result> {
  readonly dependencies: readonly ScopeRead[];
  readonly result: Result;
  /** Later traces, by the dependency at which they diverge from this one and by their identity for it. */
  forks?: Map<ScopeRead, Map<unknown, Branch<Result>>>;
}

function readIdentity(scope: Scope, { key, aspect }: ScopeRead): unknown {
  return getBindingIdentity(scope.read(key, aspect), aspect);
}

/** An expansion with its cache key. It can be inserted into the cache of a later program. */
export interface CacheEntry<Result> {
  readonly page: Page;
  readonly dependencies: readonly ScopeRead[];
  /** What else was read from the caller, to distinguish the entry from earlier ones. */
  readonly otherReads: readonly ScopeRead[];
  readonly result: Result;
}

const UNKNOWN_IDENTITY = Symbol();

function getRecordedIdentity({ dependencies, otherReads }: CacheEntry<unknown>, { key, aspect }: ScopeRead): unknown {
  const isSameRead = (read: ScopeRead): boolean => read.key === key && read.aspect === aspect;
  const read = dependencies.find(isSameRead) ?? otherReads.find(isSameRead);
  return read ? read.identity : UNKNOWN_IDENTITY;
}

export class ExpansionCache<Result> {
  private readonly roots = new Map<Page, Branch<Result>>();
  /** The tests run each case with and without the cache, to show that it hides no dependency. */
  private readonly isEnabled = process.env.JSF_EL_CHECK_EXPANSION_CACHE !== 'off';

  /** Returns an earlier expansion of `page` that is valid for `caller`. */
  find(page: Page, caller: Scope): Result | undefined {
    return this.search(page, (read) => readIdentity(caller, read));
  }

  /** Whether `find` would certainly return nothing for the caller that produced `entry`. */
  isAbsent(entry: CacheEntry<Result>): boolean {
    const identities: unknown[] = [];
    const result = this.search(entry.page, (read) => {
      identities.push(getRecordedIdentity(entry, read));
      return identities.at(-1);
    });
    return result === undefined && !identities.includes(UNKNOWN_IDENTITY);
  }

  /** Stores `result`, which is the expansion of `page` in the given tracking scope. */
  store(page: Page, { caller, dependencies }: TrackingScope, result: Result): CacheEntry<Result> {
    const otherReads: ScopeRead[] = [];
    const reads = dependencies.map(({ key, aspect, identity }) => ({ key, aspect, identity }));
    const entry = { page, dependencies: reads, otherReads, result };
    this.insert(entry, (read) => {
      const identity = readIdentity(caller, read);
      otherReads.push({ ...read, identity });
      return identity;
    });
    return entry;
  }

  /** `getIdentity` repeats a read of another entry for the caller that produced `entry`. */
  insert(entry: CacheEntry<Result>, getIdentity = (read: ScopeRead) => getRecordedIdentity(entry, read)): void {
    if (!this.isEnabled) return;
    const { page, dependencies, result } = entry;
    let sharedCount = 0;
    const createBranch = (): Branch<Result> => ({ dependencies: dependencies.slice(sharedCount), result });
    for (let branch = getOrInsert(this.roots, page, createBranch), index = 0; branch.result !== result;) {
      const stored = branch.dependencies[index++];
      if (!stored) return;
      // Two traces may read in different orders, if a callee was expanded in one and found in the cache in the other.
      const next = dependencies[sharedCount];
      const isShared = next?.key === stored.key && next.aspect === stored.aspect;
      if (isShared) sharedCount++;
      const identity = isShared ? next.identity : getIdentity(stored);
      if (identity === stored.identity) continue;
      branch.forks ??= new Map();
      const fork = getOrInsert(branch.forks, stored, () => new Map<unknown, Branch<Result>>());
      branch = getOrInsert(fork, identity, createBranch);
      index = 0;
    }
  }

  private search(page: Page, getIdentity: (read: ScopeRead) => unknown): Result | undefined {
    for (let branch = this.roots.get(page), index = 0; branch;) {
      const dependency = branch.dependencies[index++];
      if (!dependency) return branch.result;
      const identity = getIdentity(dependency);
      if (identity === dependency.identity) continue;
      branch = branch.forks?.get(dependency)?.get(identity);
      index = 0;
    }
    return undefined;
  }
}

/** Returns `bindings` without their aliases, which read the scope in which they were created. */
export function detachBindings(bindings: ReadonlyMap<string, Binding>): Map<string, Binding> {
  const detached = new Map<string, Binding>();
  bindings.forEach((binding, key) => detached.set(key, binding.alias ? { ...binding, alias: undefined } : binding));
  return detached;
}
