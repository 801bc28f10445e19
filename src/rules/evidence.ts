// What a rule must state about each defect, so that `severity.ts` can decide its severity.
import type { OptionalAssumption } from '../types/assumption.js';
import type { UnknownReason } from '../types/unknown-reason.js';

/**
 * What the runtime does if all assumptions hold. `fails`: it throws, or the page visibly misbehaves. `tolerated`: it
 * does not throw, and the page may rely on that. `none`: the page behaves as intended, or the finding only informs.
 */
export type RuntimeEffect = 'fails' | 'tolerated' | 'none';

/** Only the effect `fails` with no assumption can be an error. */
export interface Evidence {
  readonly effect: RuntimeEffect;
  readonly assumptions: readonly OptionalAssumption[];
  /** Something that the checker cannot analyze may make the reference valid, so it is unverified. */
  readonly blockedBy?: UnknownReason | undefined;
  /** A similar name would work. That overrides `blockedBy`, on the assumption that the name is a typo. */
  readonly hasSimilarName?: boolean | undefined;
}

/** The checkout proves that the page fails when the runtime reaches this location. */
export const PROVEN: Evidence = { effect: 'fails', assumptions: [] };
export const TOLERATED: Evidence = { effect: 'tolerated', assumptions: [] };
export const HARMLESS: Evidence = { effect: 'none', assumptions: [] };

/** Returns `evidence` with `assumptions` added. */
export function addAssumptions(evidence: Evidence, ...assumptions: readonly OptionalAssumption[]): Evidence {
  return { ...evidence, assumptions: [...evidence.assumptions, ...assumptions] };
}

/** Returns the evidence that the page fails if all `assumptions` hold. */
export function assumeFailure(...assumptions: readonly OptionalAssumption[]): Evidence {
  return { effect: 'fails', assumptions };
}
