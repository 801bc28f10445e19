// The `explain` query: how each reference in the expressions of one line was resolved.
import { getExpressionText } from '../el/expression.js';
import type { Program } from '../program/create-program.js';
import { compareByLocation, toRegion } from '../rules/findings/candidate.js';
import type { CheckedExpression, Finding, Region } from '../rules/result.js';
import { CheckError } from '../source/problem.js';
import type { Location } from '../source/source-file.js';
import type { ResolvedReference } from '../types/resolved-reference.js';
import { formatElType, getUnionMembers, type ElType } from '../types/el-type.js';
import type { InferenceResult } from '../views/results.js';

export interface ExplainedReference {
  readonly kind: ResolvedReference['kind'];
  readonly name: string;
  readonly type: string;
  /** `skipped` follows a reference that was not found. */
  readonly status: 'resolved' | 'not-found' | 'unverified' | 'skipped';
  /** The Java members, the bean, the key, or the tag that declares the variable. */
  readonly declarations: readonly { readonly description: string; readonly at?: Region }[];
  /** Why the reference is unverified or, if it resolved, why its type is unknown. */
  readonly reason?: string;
  readonly remedy?: string;
}

/** The references as they resolve for one group of the file's callers. */
export interface ExplainedInference {
  /** Empty for a page that is requested directly, and for a fragment whose callers are unknown. */
  readonly callers: readonly Region[];
  readonly steps: readonly ExplainedReference[];
}

export interface ExplainedExpression extends CheckedExpression {
  readonly readings: readonly ExplainedInference[];
  readonly findings: readonly Finding[];
}

function toRegionField(location: Location | undefined): { at?: Region } {
  return location ? { at: toRegion(location) } : {};
}

/** Omits a composite's path, since the explained line is in that file. */
function formatShortType(elType: ElType): string {
  return elType.kind === 'composite' || elType.kind === 'attributes' ? elType.kind : formatElType(elType);
}

function explainReference(
  { kind, name, start, type: elType, symbols }: ResolvedReference,
  { errors, unverifiedAccesses }: InferenceResult,
): ExplainedReference {
  const declarations = symbols.map(({ description = '', location }) => ({ description, ...toRegionField(location) }));
  const commonFields = { kind, name, type: formatShortType(elType), declarations };
  if (symbols.length === 0 && errors.some((error) => error.start === start))
    return { ...commonFields, status: 'not-found' };
  const unverifiedReason = unverifiedAccesses.find((access) => access.start === start)?.cause;
  if (unverifiedReason && errors.some((error) => error.start < start) && unverifiedReason.kind === 'earlier-fault') {
    return { ...commonFields, status: 'skipped' };
  }
  const [cause = unverifiedReason] = unverifiedReason
    ? []
    : getUnionMembers(elType).flatMap((unionMember) => (unionMember.kind === 'unknown' ? unionMember.cause : []));
  const status = unverifiedReason ? 'unverified' : 'resolved';
  return { ...commonFields, status, ...(cause && { reason: cause.reason, remedy: cause.remedy }) };
}

function explainInferenceResults(
  views: Program['views'],
  inferences: readonly InferenceResult[],
): ExplainedInference[] {
  const explained = inferences
    .filter(({ isAdditional }) => !isAdditional)
    .map((inferenceResult) => ({
      callers: views.getCallers(inferenceResult.instantiation).map(({ location }) => toRegion(location)),
      steps: inferenceResult.references
        .toSorted((a, b) => a.start - b.start)
        .map((reference) => explainReference(reference, inferenceResult)),
    }));
  return [...Map.groupBy(explained, ({ steps }) => JSON.stringify(steps)).values()].map((equalResults) => {
    const callers = new Map(
      equalResults
        .flatMap((inferenceResult) => inferenceResult.callers)
        .map((caller) => [JSON.stringify(caller), caller]),
    );
    return { callers: [...callers.values()].sort(compareByLocation), steps: equalResults[0]?.steps ?? [] };
  });
}

function createNoExpressionError(file: string, line: number, lines: readonly number[]): CheckError {
  const [nearest] = lines.toSorted((a, b) => Math.abs(a - line) - Math.abs(b - line) || a - b);
  if (nearest === undefined) {
    return new CheckError(`${file} has no expression that is evaluated, or is not a page of an application.`);
  }
  return new CheckError(`${file}:${line} has no expression that is evaluated. The nearest is on line ${nearest}.`);
}

/** Throws a CheckError if the line has no expression. */
export function explainLine(file: string, line: number, { references, result, views }: Program): ExplainedExpression[] {
  const candidates = references
    .getInferences(file)
    .filter(({ expression }) => expression.impliedLength === undefined)
    .map((inference) => ({ ...toRegion(inference.expression), inference }));
  const onLine = candidates
    .filter((candidate) => candidate.line <= line && line <= candidate.endLine)
    .sort(compareByLocation);
  if (onLine.length === 0)
    throw createNoExpressionError(
      file,
      line,
      candidates.map((candidate) => candidate.line),
    );
  const outcomes = [result.verified, result.failed, result.unverified, result.excluded].flatMap((list) =>
    list.filter((checkedExpression) => checkedExpression.file === file),
  );
  return [...Map.groupBy(onLine, ({ inference }) => inference.expression.start).values()].map((group) => {
    const [{ inference, ...region }] = group as [(typeof group)[number]];
    const excludedExpression: CheckedExpression = {
      ...region,
      expression: getExpressionText(inference.expression),
      outcome: 'excluded',
      filter: 'pages',
    };
    const end = { ...region, line: region.endLine, column: region.endColumn };
    return {
      ...(outcomes.find((checkedExpression) => compareByLocation(checkedExpression, region) === 0) ??
        excludedExpression),
      readings: explainInferenceResults(
        views,
        group.map((candidate) => candidate.inference),
      ),
      findings: result.findings.filter(
        (finding) => compareByLocation(region, finding) <= 0 && compareByLocation(finding, end) < 0,
      ),
    };
  });
}
