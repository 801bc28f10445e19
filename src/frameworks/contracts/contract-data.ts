// The format of data/contracts-<product>.json, which scripts/contracts/generate.ts writes.
import { readFileSync } from 'node:fs';
import { memoize } from '../../support/memoize.js';
import { getDataFileUrl } from '../data-file.js';

/** The interfaces that a component must implement to accept a behavior, a converter, a validator or a listener. */
export const COMPONENT_INTERFACES = [
  'ClientBehaviorHolder',
  'ValueHolder',
  'EditableValueHolder',
  'ActionSource',
] as const;
export type ComponentInterface = (typeof COMPONENT_INTERFACES)[number];

export type TagTrait =
  | ComponentInterface
  /** The tag creates a component, and its traits list all of `COMPONENT_INTERFACES` that the component implements. */
  | 'component'
  /** The tag creates no component, so it ignores `rendered`. */
  | 'handler'
  /** `events` is complete. */
  | 'listsEvents'
  /** `facets` is complete. */
  | 'listsFacets'
  /** The parent's renderer reads the facets, so any facet name of the library may be valid. */
  | 'sharesFacets'
  /** With a body, the tag applies to the components in it instead of its parent. */
  | 'wraps'
  /** No implementation's TLD has the tag. */
  | 'faceletsOnly'
  | 'deprecated';

/** The kinds of facts about a tag. Each fact is a name, or `name=value`. */
export type FactKind =
  /** Every tag has `tag`, so its mask is the set of releases that have the tag. Otherwise a `TagTrait`. */
  | 'traits'
  | 'componentType'
  /** The `ComponentInterface` that the parent component must implement. */
  | 'parent'
  | 'events'
  | 'defaultEvent'
  /** `event=class`. */
  | 'eventClasses'
  | 'facets'
  /** The facets that the tag reads from its parent component. */
  | 'parentFacets'
  /** Attributes without which the tag handler throws. `a|b` requires one of the two. */
  | 'enforced'
  /** Attributes that the tag needs, although its handler does not check for them. */
  | 'required'
  | 'boolean'
  | 'integer'
  | 'decimal'
  /** `attribute=a|b`. A trailing `|*` means that an application may define more values. `;other=c` exempts a tag whose attribute `other` may be `c`. */
  | 'values'
  | 'deprecated';

/** For each kind, the space-separated facts, keyed by the bit mask of the releases in which they hold. */
export type TagFacts = Readonly<Partial<Record<FactKind, Readonly<Record<number, string>>>>>;

export interface ContractCatalogue {
  /** The oldest first, in bit 0 of a mask. */
  readonly versions: readonly string[];
  /** By canonical namespace and tag name. */
  readonly libraries: Readonly<Record<string, Readonly<Record<string, TagFacts>>>>;
}

export const CONTRACT_PRODUCTS = ['faces', 'primefaces', 'omnifaces'];

export function getContractFileUrl(productName: string): URL {
  return getDataFileUrl(`contracts-${productName}.json`);
}

export const loadContractCatalogue = memoize(
  (productName: string) => JSON.parse(readFileSync(getContractFileUrl(productName), 'utf8')) as ContractCatalogue,
);

export type LiteralType = 'boolean' | 'integer' | 'decimal';

/** Returns how a literal is coerced to the Java type `typeName`. Undefined if any text is valid, or may be. */
export function getLiteralType(typeName: string): LiteralType | undefined {
  const simpleName = typeName.replace(/^java\.lang\./, '');
  if (/^[bB]oolean$/.test(simpleName)) return 'boolean';
  if (/^(?:int|Integer|[lL]ong|[sS]hort)$/.test(simpleName)) return 'integer';
  return /^(?:[dD]ouble|[fF]loat)$/.test(simpleName) ? 'decimal' : undefined;
}
