// The only module that decides severity. A finding starts at its rule's default, its evidence can lower that, and the
// config overrides both.
import type { Config } from '../config/config.js';
import type { RuleId, Severity } from '../config/rule-ids.js';
import { type Assumption, createAssumption } from '../types/assumption.js';
import type { UnknownReason } from '../types/unknown-reason.js';
import type { Finding } from './result.js';
import type { Evidence } from './evidence.js';

export interface Assessment {
  /** The highest severity that the evidence allows. */
  readonly maxSeverity: Severity;
  readonly assumptions: readonly Assumption[];
}

const NAME_IS_TYPO = createAssumption('typo', 'the name is a typo, and is not declared elsewhere');

const ASCENDING = ['off', 'note', 'warning', 'error'] as const;

function getMinSeverity<Level extends Severity | 'off'>(first: Level, second: Level): Level {
  return ASCENDING.indexOf(first) < ASCENDING.indexOf(second) ? first : second;
}

/** Returns a reason instead if the reference is unverified and gets no finding. */
export function assessEvidence(evidence: Evidence): Assessment | UnknownReason {
  const { effect, blockedBy, hasSimilarName } = evidence;
  if (effect === 'none') return { maxSeverity: 'note', assumptions: [] };
  if (blockedBy && !hasSimilarName) return blockedBy;
  const assumptions = [...new Set([blockedBy && NAME_IS_TYPO, ...evidence.assumptions])].filter((entry) => !!entry);
  return { maxSeverity: effect === 'fails' && assumptions.length === 0 ? 'error' : 'warning', assumptions };
}

interface SeverityInput {
  readonly rule: { readonly id: RuleId; readonly severity: Severity | 'off' };
  readonly maxSeverity?: Severity;
}

/** The severity if the config does not set one. */
export function getDefaultSeverity({ rule, maxSeverity = 'error' }: SeverityInput): Severity | 'off' {
  return getMinSeverity(rule.severity, maxSeverity);
}

export function resolveSeverity(input: SeverityInput, config: Config): Severity | 'off' {
  return config.rules.get(input.rule.id) ?? getDefaultSeverity(input);
}

/**
 * What a change did to a reference that does not resolve at the head.
 * - `removed`: it resolved at the base, and its declaration is gone. Nothing unavailable supplied it before.
 * - `possibly-supplied`: the same, but the change also added something unavailable that may supply it.
 * - `unreferenced`: the same, in a file that nothing includes any longer.
 * - `malformed`: the same, in a page that could not be compiled before the change either.
 * - `possible-use`: it was unknown at the base, and has the name of a removed declaration.
 * - `retyped`: it did not resolve at the base either, and the change edited the type of its receiver.
 */
export type ChangeVerdict = 'removed' | 'possibly-supplied' | 'unreferenced' | 'malformed' | 'possible-use' | 'retyped';

/** `isReported` is whether the full check has the finding too, so that `severity` rests on its own evidence. */
export function resolveChangeSeverity(
  { rule, severity }: Pick<Finding, 'rule' | 'severity'>,
  { verdict, isReported }: { readonly verdict: ChangeVerdict; readonly isReported: boolean },
  config: Config,
): Severity {
  if (config.rules.has(rule)) return severity;
  if (verdict === 'removed') return 'error';
  const keepsSeverity = isReported && (verdict === 'possibly-supplied' || verdict === 'unreferenced');
  return keepsSeverity ? severity : getMinSeverity(severity, 'warning');
}

/** The severity of a finding about a file that a change made unreadable, so that pages are no longer checked. */
export function resolveLostCoverageSeverity(
  { rule, severity }: Pick<Finding, 'rule' | 'severity'>,
  config: Config,
): Severity {
  return config.rules.has(rule) ? severity : 'error';
}
