// Merges the inference results of one expression, one for each instantiation of its file, into one result. Errors are
// grouped by offset, so an access gets at most one finding. How the same access resolves for the other callers decides
// which assumptions the finding has.
import { getExpressionText, toFileLocation } from '../../el/expression.js';
import { type Assumption, type OptionalAssumption, createAssumption, NO_OTHER_CALLER } from '../../types/assumption.js';
import { GUARDED, type UnknownReason } from '../../types/unknown-reason.js';
import { isCallerDependent, type TypeCheckError, isCompileTimeError } from '../../types/type-check-error.js';
import { TypeProvenance } from '../../types/provenance.js';
import type { CallSite, Instantiation, ViewResults, InferenceResult, ExpressionResults } from '../../views/results.js';
import { findReceiverAssumption } from '../heuristics/receiver-assumptions.js';
import type { Diagnosis, RuleContext } from '../rule.js';
import {
  assessCandidate,
  type CandidateFinding,
  createRelatedLocations,
  createRuleContext,
  diagnoseExpressionError,
  getCallerLocations,
  isCandidate,
} from './candidate.js';
import { addAssumptions } from '../evidence.js';

export interface CheckResult {
  readonly candidates: readonly CandidateFinding[];
  /** Why it is unverified, if it has no finding. */
  readonly cause: UnknownReason | undefined;
}

interface Failure {
  readonly error: TypeCheckError;
  readonly result: InferenceResult;
}

/** Counts the results that have no error at one access. */
interface OtherResultCounts {
  readonly valid: number;
  readonly unknown: number;
  /** The unknown results whose root file is not used by any known page. */
  readonly unreferenced: number;
}

const VERIFIED: CheckResult = { candidates: [], cause: undefined };

/** A caller that passes nothing, or whose own expression has an error, is no evidence about this expression. */
const NEUTRAL_REASONS = new Set<UnknownReason['kind']>(['optional-parameter', 'earlier-fault']);
const WEAK_REASONS = new Set<UnknownReason['kind']>([...NEUTRAL_REASONS, 'unknown-callers']);

const COMMENTS_ARE_KEPT = createAssumption('reachability', 'the unknown web.xml of this page does not skip comments');
const FAILING_BRANCH_IS_TAKEN = createAssumption(
  'reachability',
  'this branch of the conditional is taken; it is valid for the other branch',
);
const VALID_FOR_OTHER_CALLERS = createAssumption(
  'reachability',
  'a failing caller evaluates it; it is valid for other callers of this file',
);
const UNKNOWN_FOR_OTHER_CALLERS = createAssumption(
  'reachability',
  'a failing caller evaluates it; the types that other callers of this file pass are unknown',
);
const DEFAULT_IS_UNINTENDED = createAssumption('binding', 'the default that replaces a null is not intended');
const HINT_IS_CORRECT = createAssumption('binding', 'the type, which comes from a hint, is correct');

function isNameError({ kind }: TypeCheckError): boolean {
  return kind === 'unresolved-name' || kind === 'composite-attribute';
}

function hasUnknownCallers({ error }: Failure): boolean {
  return 'unknownCallers' in error && error.unknownCallers !== undefined;
}

function countOtherResults(
  results: ExpressionResults,
  inferences: readonly InferenceResult[],
  start: number,
): OtherResultCounts {
  const others = { valid: results.verifiedCount, unknown: 0, unreferenced: 0 };
  for (const { errors, unverifiedAccesses } of inferences) {
    if (errors.some((error) => error.start === start)) continue;
    const unverifiedAccess = unverifiedAccesses.find((other) => other.start === start);
    if (!unverifiedAccess) others.valid++;
    else if (!NEUTRAL_REASONS.has(unverifiedAccess.cause.kind)) others.unknown++;
    if (unverifiedAccess?.cause.kind === 'unknown-callers') others.unreferenced++;
  }
  return others;
}

/** Whether every call path has a condition in a fragment, which may skip the call depending on its parameters. */
function isReachedUnderGuard(views: ViewResults, instantiation: Instantiation, depth = 0): boolean {
  const callers = views.getCallers(instantiation);
  const fragmentCalls = callers.filter(({ caller }) => caller.role !== 'entry' && caller.role !== 'orphan');
  const isGuardedCall = ({ isGuarded, caller }: CallSite): boolean =>
    isGuarded || (depth < 4 && isReachedUnderGuard(views, caller, depth + 1));
  return callers.length > 0 && fragmentCalls.length === callers.length && fragmentCalls.every(isGuardedCall);
}

/** Functions are resolved when the view is built, regardless of `rendered` and the expression's own branches. */
function isFunctionError({ kind }: TypeCheckError): boolean {
  return kind === 'unknown-prefix' || kind === 'missing-function';
}

function isGuardedFailure(views: ViewResults, { error, result }: Failure): boolean {
  if (isFunctionError(error)) return result.isConditional === true;
  return result.isGuarded || error.isInBranch || isReachedUnderGuard(views, result.instantiation);
}

/** Whether a condition probably keeps each failing caller from evaluating the expression. */
function isProbablySkipped(
  views: ViewResults,
  { suggestion }: Diagnosis,
  { error: first, result }: Failure,
  failures: readonly Failure[],
  { valid, unknown, unreferenced }: OtherResultCounts,
): boolean {
  const isPartial = failures.every(({ error }) => error.isPartial);
  const isLikelyTypo = valid === 0 && !isPartial && suggestion !== undefined;
  if (isLikelyTypo || result.isOnlyCompared || failures.every((failure) => failure.result.isUnbuilt)) return false;
  return (
    isDisabledByCallers(first, failures) ||
    ((isPartial || valid + unknown > unreferenced) && failures.every((failure) => isGuardedFailure(views, failure)))
  );
}

/** Whether each failing caller passes a literal that makes an enclosing condition false. */
function isDisabledByCallers(error: TypeCheckError, failures: readonly Failure[]): boolean {
  return isCallerDependent(error) && failures.every(({ result }) => result.isStaticallyDisabled);
}

/** Returns the assumptions that hold for every failure. One failure without an assumption proves that claim. */
function collectAssumptions(
  { evidence }: Diagnosis,
  first: Failure,
  failures: readonly Failure[],
  { valid, unknown }: OtherResultCounts,
  context: RuleContext,
): OptionalAssumption[] {
  const { application, variables } = context;
  const receiverAssumptions = failures.map(({ error, result }) => findReceiverAssumption(error, result, context));
  const { expression, parameter, isOnlyCompared, isInComment } = first.result;
  const isLazy = !isCompileTimeError(first.error);
  const assumeEvaluated = (obstacle: string): Assumption =>
    createAssumption('reachability', `the expression is evaluated, although ${obstacle}`);
  const evaluation =
    (failures.every(({ result }) => result.isUnbuilt) &&
      assumeEvaluated('it is outside any ui:define, or in a tag that ignores its content')) ||
    (isOnlyCompared &&
      createAssumption('reachability', 'the navigation case is taken, although no page has this action')) ||
    (isDisabledByCallers(first.error, failures) && assumeEvaluated("each caller's arguments disable it")) ||
    (isLazy &&
      failures.every(({ result, error }) => result.isUnrendered && !isFunctionError(error)) &&
      assumeEvaluated('rendered="false" hides it')) ||
    (isLazy &&
      failures.every(({ result }) => result.isIgnored) &&
      assumeEvaluated('the tag is not known to read this attribute')) ||
    (isLazy &&
      parameter !== undefined &&
      (!parameter.isEager || isNameError(first.error)) &&
      !failures.some(({ result }) => variables.canBeRead(result, parameter)) &&
      assumeEvaluated('no read of this variable was found')) ||
    (failures.every(({ result }) => result.isSkipped && (isLazy || result.isConditional)) &&
      assumeEvaluated('no known view builds and renders it')) ||
    (parameter?.hasDefault && isNameError(first.error) && DEFAULT_IS_UNINTENDED) ||
    (isInComment && !application.layout.isServed(expression.file) && COMMENTS_ARE_KEPT);
  const callers =
    (valid > 0 && VALID_FOR_OTHER_CALLERS) ||
    (unknown > 0 && UNKNOWN_FOR_OTHER_CALLERS) ||
    (!evidence.hasSimilarName && !hasUnknownCallers(first) && failures.some(hasUnknownCallers) && NO_OTHER_CALLER);
  return [
    evaluation,
    receiverAssumptions.every(Boolean) && receiverAssumptions[0],
    (failures.every(({ error }) => error.isPartial) && FAILING_BRANCH_IS_TAKEN) || callers,
    !isNameError(first.error) &&
      failures.every(({ error }) => error.provenance === TypeProvenance.Hint) &&
      HINT_IS_CORRECT,
    failures.every(({ error }) => error.onlyWhen !== undefined) &&
      createAssumption('reachability', first.error.onlyWhen ?? ''),
  ];
}

function checkAccess(
  views: ViewResults,
  results: ExpressionResults,
  allFailures: readonly Failure[],
  others: OtherResultCounts,
): CandidateFinding | UnknownReason | undefined {
  const { expression } = results;
  // An assumed type counts only if no caller supplies an actual one.
  const inferred = allFailures.filter(({ error }) => error.provenance < TypeProvenance.Declaration);
  if (inferred.length === 0 && others.valid > 0) return undefined;
  const failures = inferred.length > 0 ? inferred : allFailures;
  const first = failures.find((failure) => !hasUnknownCallers(failure)) ?? failures[0];
  if (!first) return undefined;
  const { error, result } = first;
  if (isNameError(error) && others.valid + others.unknown > 0) return undefined;
  const inComment = result.isInComment === true;
  const context = createRuleContext(views, result.instantiation);
  const ruleResult = diagnoseExpressionError(error, { ...context, expression, inComment });
  if (!ruleResult) return undefined;
  const location = toFileLocation(expression, error);
  const { rule, diagnosis } = ruleResult;
  const assumptions = collectAssumptions(diagnosis, first, failures, others, context);
  const assessed = assessCandidate({
    rule,
    diagnosis: {
      ...diagnosis,
      evidence: addAssumptions(diagnosis.evidence, ...assumptions),
      fix: assumptions.some(Boolean) ? undefined : diagnosis.fix,
    },
    location,
    expression: getExpressionText(expression),
  });
  if (!isCandidate(assessed)) return assessed;
  if (isProbablySkipped(views, diagnosis, first, failures, others)) return GUARDED;
  return {
    ...assessed,
    diagnosis: {
      ...assessed.diagnosis,
      details: [
        ...(assessed.diagnosis.details ?? []),
        error.shadowedVariable &&
          `The implicit object '${error.shadowedVariable}' hides the tag's variable: rename the variable.`,
        inComment && 'Facelets evaluates XML comments too: use <ui:remove> to disable this.',
      ],
    },
    related: error.user
      ? createRelatedLocations('caller', error.user, 'It is used here.')
      : getCallerLocations(views, [...new Set(failures.map((failure) => failure.result.instantiation))]),
  };
}

function groupFailures(results: readonly InferenceResult[]): Failure[][] {
  const failures = results.flatMap((result) => result.errors.map((error) => ({ error, result })));
  return [...Map.groupBy(failures, ({ error }) => error.start).values()];
}

/** Returns why the first unverified access is unknown. One fully verified result overrides `WEAK_REASONS`. */
function findUnknownReason(
  results: ExpressionResults,
  inferences: readonly InferenceResult[],
): UnknownReason | undefined {
  const causes = inferences.flatMap(({ unverifiedAccesses }) => unverifiedAccesses.map(({ cause }) => cause));
  const strongReason = causes.find(({ kind }) => !WEAK_REASONS.has(kind));
  return results.verifiedCount > 0 ? strongReason : (strongReason ?? causes[0]);
}

/** Checks the errors that occur only where a fragment uses the expression. One use that certainly fails is enough. */
function checkFragmentUses(
  views: ViewResults,
  results: ExpressionResults,
): (CandidateFinding | UnknownReason | undefined)[] {
  const isCertain = ({ error }: Failure): boolean => 'isCertain' in error && error.isCertain && !error.onlyWhen;
  const others = { valid: 0, unknown: 0, unreferenced: 0 };
  return groupFailures(results.results.filter(({ isAdditional }) => isAdditional)).map((failures) =>
    checkAccess(views, results, [...failures.filter(isCertain), ...failures], others),
  );
}

export function mergeResults(views: ViewResults, results: ExpressionResults): CheckResult {
  if (results.results.length === 0) return VERIFIED;
  const inferences = results.results.filter(
    ({ errors, unverifiedAccesses, isAdditional }) => !isAdditional && errors.length + unverifiedAccesses.length > 0,
  );
  const assessed = groupFailures(inferences).map((failures) => {
    const { start } = (failures[0] as Failure).error;
    return checkAccess(views, results, failures, countOtherResults(results, inferences, start));
  });
  if (!assessed.some(isCandidate)) assessed.push(...checkFragmentUses(views, results));
  const cause = assessed.find((entry): entry is UnknownReason => entry !== undefined && 'reason' in entry);
  return { candidates: assessed.filter(isCandidate), cause: cause ?? findUnknownReason(results, inferences) };
}
