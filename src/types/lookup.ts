// The result of resolving a name or a member, and how results combine over a union. Apart from `found` and `missing`, a
// result may be undecided (`unknown`, `untyped`). An undecided result takes precedence over `missing`, so less
// information never causes an error.
import type { JavaField, JavaMethod } from '../java/model.js';
import { createClassType, formatSimpleType } from '../java/types.js';
import type { Assumption } from './assumption.js';
import type { UnknownReason } from './unknown-reason.js';
import type { TypeCheckErrorDetail } from './type-check-error.js';
import type { ResolvedSymbol } from './resolved-reference.js';
import { OBJECT_TYPE, type NonUnionElType, createUnion, getUnknownType, type ElType } from './el-type.js';

export interface FoundLookup {
  readonly kind: 'found';
  readonly type: ElType;
  readonly symbols: readonly ResolvedSymbol[];
  /** The error on one branch of a conditional, if the member is missing only there. */
  readonly branchError?: TypeCheckErrorDetail;
}

/** The result of looking up a member on a type. */
export type LookupResult =
  | FoundLookup
  | { readonly kind: 'unknown'; readonly cause: UnknownReason }
  /** The base type is Object. The caller creates the reason from the access path in the page. */
  | { readonly kind: 'untyped' }
  | { readonly kind: 'missing'; readonly error: TypeCheckErrorDetail; readonly argumentIndex?: number };

export const UNTYPED_LOOKUP: LookupResult = { kind: 'untyped' };

export function createFoundLookup(elType: ElType, ...symbols: ResolvedSymbol[]): FoundLookup {
  return { kind: 'found', type: elType, symbols };
}

export function createUnknownLookup(cause: UnknownReason): LookupResult {
  return { kind: 'unknown', cause };
}

export function createMissingLookup(error: TypeCheckErrorDetail): LookupResult {
  return { kind: 'missing', error };
}

/** Returns `lookup`, with `assumption` on its error if it has one. */
export function assumeForLookup(lookup: LookupResult, assumption: Assumption): LookupResult {
  return lookup.kind === 'missing' ? { ...lookup, error: { ...lookup.error, assumption } } : lookup;
}

export function formatSignature({ name, parameters, isVarargs }: JavaMethod): string {
  const parameterList = parameters.map(formatSimpleType).join(', ');
  return `${name}(${isVarargs ? parameterList.replace(/\[\]$/, '...') : parameterList})`;
}

/** Computes its description and location lazily, since a full check never reads them. */
class MemberSymbol implements ResolvedSymbol {
  readonly kind = 'member';

  constructor(private readonly member: JavaMethod | JavaField) {}

  get owner(): string {
    return this.member.owner;
  }

  get name(): string {
    return this.member.name;
  }

  get description(): string {
    const { member } = this;
    return `${formatSimpleType(createClassType(member.owner))}.${'parameters' in member ? formatSignature(member) : member.name}`;
  }

  get location(): ResolvedSymbol['location'] {
    return this.member.declaration;
  }

  get members(): ResolvedSymbol['members'] {
    return [this.member];
  }
}

export function createMemberSymbol(member: JavaMethod | JavaField): ResolvedSymbol {
  return new MemberSymbol(member);
}

/**
 * The errors that mean that a member is absent. Any other means that it exists but is misused, which is more
 * informative.
 */
const MISSING_MEMBER_KINDS = new Set<TypeCheckErrorDetail['kind']>(['missing-property', 'missing-method']);

/** Merges the `lookups` on the alternatives of a union. A member is found if any alternative has it. */
export function mergeLookups(lookups: readonly LookupResult[]): LookupResult {
  const elTypes: ElType[] = [];
  const symbols = new Set<ResolvedSymbol>();
  for (const lookup of lookups) {
    if (lookup.kind !== 'found') continue;
    elTypes.push(lookup.type);
    for (const symbol of lookup.symbols) symbols.add(symbol);
  }
  const undecided = lookups.filter((lookup) => lookup.kind === 'unknown' || lookup.kind === 'untyped');
  if (elTypes.length > 0) {
    for (const lookup of undecided)
      elTypes.push(lookup.kind === 'unknown' ? getUnknownType(lookup.cause) : OBJECT_TYPE);
    return { kind: 'found', type: createUnion(elTypes), symbols: [...symbols] };
  }
  const misuse = lookups.find((lookup) => lookup.kind === 'missing' && !MISSING_MEMBER_KINDS.has(lookup.error.kind));
  return undecided[0] ?? misuse ?? lookups[0] ?? UNTYPED_LOOKUP;
}

export function lookUpInUnion(base: ElType, lookUpMember: (unionMember: NonUnionElType) => LookupResult): LookupResult {
  if (base.kind !== 'union') return lookUpMember(base);
  const lookup = mergeLookups(base.members.map(lookUpMember));
  if (lookup.kind !== 'found' || !base.branches) return lookup;
  const missingLookup = base.branches
    .map((branch) => lookUpInUnion(branch, lookUpMember))
    .find((branchLookup) => branchLookup.kind === 'missing');
  return missingLookup && MISSING_MEMBER_KINDS.has(missingLookup.error.kind)
    ? { ...lookup, branchError: missingLookup.error }
    : lookup;
}
