import type { Application } from '../application/application.js';
import type { Config } from '../config/config.js';
import type { ClassIndex } from '../java/class-index.js';
import type { Binding, CallerError } from './binding.js';
import { type RuntimeFeature, findUnsupportedFeatures } from './features.js';
import type { LookupResult } from './lookup.js';

type LookupKind = 'name' | 'read' | 'write' | 'read-write' | 'element' | 'call' | 'method';

/** The application-wide data and caches against which every expression is type-checked. */
export interface TypeCheckContext {
  readonly application: Application;
  readonly classes: ClassIndex;
  readonly config: Config;
  readonly unsupportedFeatures: ReadonlySet<RuntimeFeature>;
  /** Every proper prefix of a dotted bean name. */
  readonly namePrefixes: ReadonlySet<string>;
  /** Finds a variable that some page stores in the request, session or application scope. */
  readonly findScopedAttribute: (name: string) => Binding | undefined;
  /**
   * The error to report when a method or write-only property that a caller passes is misused, by the key of its
   * placeholder type.
   */
  readonly unreadableArguments: Map<string, CallerError & { readonly isMethod: boolean }>;
  /** Memoized lookups, by kind, then the base type's key, then name. They must not depend on the scope. */
  readonly lookupCache: Readonly<Record<LookupKind, Map<string, Map<string, LookupResult>>>>;
}

/**
 * Returns the proper prefixes of a dotted bean name. A scoped attribute has none: its key is one name, even with dots.
 */
function getNamePrefixes(name: string, { names }: Application): string[] {
  if (!name.includes('.') || names.lookupName(name, false).every(({ kind }) => kind === 'scope-key')) return [];
  return [...name.matchAll(/\./g)].map(({ index }) => name.slice(0, index));
}

export function createTypeCheckContext(
  application: Application,
  config: Config,
  findScopedAttribute: TypeCheckContext['findScopedAttribute'],
): TypeCheckContext {
  return {
    application,
    classes: application.classes,
    config,
    namePrefixes: new Set(application.names.declaredNames.flatMap((name) => getNamePrefixes(name, application))),
    // Keep this after `namePrefixes`: it needs all pages, which worker threads parse in the meantime.
    unsupportedFeatures: findUnsupportedFeatures(application),
    findScopedAttribute,
    unreadableArguments: new Map(),
    lookupCache: {
      name: new Map(),
      read: new Map(),
      write: new Map(),
      'read-write': new Map(),
      element: new Map(),
      call: new Map(),
      method: new Map(),
    },
  };
}

export function memoizeLookup(
  context: TypeCheckContext,
  lookupKind: LookupKind,
  baseKey: string,
  name: string,
  computeLookup: () => LookupResult,
): LookupResult {
  const lookupsByBase = context.lookupCache[lookupKind];
  let lookupsByName = lookupsByBase.get(baseKey);
  if (!lookupsByName) lookupsByBase.set(baseKey, (lookupsByName = new Map<string, LookupResult>()));
  let lookup = lookupsByName.get(name);
  if (!lookup) lookupsByName.set(name, (lookup = computeLookup()));
  return lookup;
}
