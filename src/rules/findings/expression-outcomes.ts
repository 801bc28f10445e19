// Assigns each expression exactly one outcome: verified, failed, unverified or excluded.
import type { Config } from '../../config/config.js';
import { type Expression, getExpressionText } from '../../el/expression.js';
import type { UnknownReason } from '../../types/unknown-reason.js';
import type { Pause } from '../../views/pass-runner.js';
import type { ViewResults, ExpressionResults } from '../../views/results.js';
import { diagnoseUndeclaredType, undeclaredType } from '../checks/undeclared-type.js';
import { diagnoseExternalName, unknownVariable } from '../checks/unknown-variable.js';
import { diagnoseUnverified, unverified } from '../checks/unverified.js';
import type { CheckedExpression, Outcome, Result, UndeclaredVariable } from '../result.js';
import type { Diagnosis, Rule } from '../rule.js';
import { resolveSeverity } from '../severity.js';
import type { FindingCollector } from './collector.js';
import { compareByLocation, toRegion } from './candidate.js';
import type { CheckResult } from './merge-results.js';
import { checkExpressions } from './check-expressions.js';

type ListedOutcome = Exclude<Outcome, 'verified'>;
type Outcomes = Pick<Result, ListedOutcome | 'undeclaredVariables' | 'causes' | 'filters'> & {
  readonly verified: readonly Expression[];
};

function sortCheckedExpressions(expressions: readonly ExpressionResults[], config: Config): ExpressionResults[] {
  return [...Map.groupBy(expressions, ({ expression }) => expression.file.path)]
    .filter(([path]) => config.isChecked(path))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, fileResults]) =>
      // A file that is parsed as both Facelets and JSP has each expression twice.
      fileResults
        .sort((a, b) => a.expression.start - b.expression.start)
        .filter((results, index) => results.expression.start !== fileResults[index - 1]?.expression.start),
    );
}

export function toCheckedExpression(expression: Expression, outcome: Outcome): CheckedExpression {
  const { file, line, column, endLine, endColumn } = toRegion(expression);
  return { file, line, column, endLine, endColumn, expression: getExpressionText(expression), outcome };
}

function countCauses(causes: readonly UnknownReason[]): Result['causes'] {
  return [...Map.groupBy(causes, ({ reason }) => reason).values()]
    .map((group) => {
      const { kind, reason, remedy } = group[0] as UnknownReason;
      return { kind, reason, remedy, expressions: group.length };
    })
    .sort((a, b) => b.expressions - a.expressions || (a.reason < b.reason ? -1 : 1));
}

function reportExpression(collector: FindingCollector, rule: Rule, diagnosis: Diagnosis, location: Expression): void {
  collector.assessAndAdd({ rule, diagnosis, location, expression: getExpressionText(location) }, location);
}

function reportUndeclaredVariables(
  causes: readonly UnknownReason[],
  config: Config,
  collector: FindingCollector,
): UndeclaredVariable[] {
  const variables = new Map(
    causes.flatMap(({ variable }) => (variable ? [[variable.location, variable] as const] : [])),
  );
  return [...variables.values()]
    .filter(({ location }) => location.file.inTree && config.isChecked(location.file.path))
    .map((variable) => {
      const { name, iteratedPath, location } = variable;
      reportExpression(collector, undeclaredType, diagnoseUndeclaredType(variable), location);
      return { ...toRegion(location), variable: name, iterates: iteratedPath };
    })
    .sort(compareByLocation);
}

export async function classifyExpressions(
  views: ViewResults,
  config: Config,
  collector: FindingCollector,
  onError: (path: string, error: unknown) => void,
  pause: Pause | undefined,
): Promise<Outcomes> {
  const verified: Expression[] = [];
  const lists: Record<ListedOutcome, CheckedExpression[]> = { failed: [], unverified: [], excluded: [] };
  const causes: UnknownReason[] = [];
  const expressions = sortCheckedExpressions(views.expressions, config);
  const filterNames = new Map<ExpressionResults, string>();
  for (const results of expressions) {
    const filterName = collector.applyFilterFunction(results.expression);
    if (filterName !== undefined) filterNames.set(results, filterName);
  }
  const getCheckResult = await checkExpressions(
    expressions.filter((results) => !filterNames.has(results)),
    views,
    collector,
    onError,
    pause,
  );
  const isUnverifiedReported = resolveSeverity({ rule: unverified }, config) !== 'off';
  const recordExcluded = (expression: Expression, filter: string): unknown =>
    lists.excluded.push({ ...toCheckedExpression(expression, 'excluded'), filter });

  function recordOutcome(expression: Expression, { candidates, cause }: CheckResult): unknown {
    const exclusions = candidates.map((candidate) => collector.addCandidate(candidate, expression));
    // An expression that an attribute only implies can have findings, but is not counted.
    if (expression.impliedLength !== undefined) return undefined;
    const filter = collector.findExcludingFilter(expression) ?? exclusions[0];
    if (exclusions.includes(undefined)) return lists.failed.push(toCheckedExpression(expression, 'failed'));
    if (filter !== undefined) return recordExcluded(expression, filter);
    if (!cause) return verified.push(expression);
    if (isUnverifiedReported) reportExpression(collector, unverified, diagnoseUnverified(cause), expression);
    // A name that many pages use is reported once, at its first use.
    if (cause.widelyUsedName?.location === expression)
      reportExpression(collector, unknownVariable, diagnoseExternalName(cause.widelyUsedName), expression);
    causes.push(cause);
    return lists.unverified.push({
      ...toCheckedExpression(expression, 'unverified'),
      reason: cause.reason,
      remedy: cause.remedy,
    });
  }

  for (const results of expressions) {
    const filterName = filterNames.get(results);
    try {
      const checkResult = filterName === undefined ? getCheckResult(results) : undefined;
      if (checkResult) recordOutcome(results.expression, checkResult);
      else if (filterName !== undefined && results.expression.impliedLength === undefined)
        recordExcluded(results.expression, filterName);
    } catch (error) {
      onError(results.expression.file.path, error);
    }
  }
  const counts = Map.groupBy(lists.excluded, ({ filter = '' }) => filter);
  const names = new Set([...config.ignore.map(({ name }) => name), ...counts.keys()]);
  return {
    ...lists,
    verified,
    undeclaredVariables: reportUndeclaredVariables(causes, config, collector),
    causes: countCauses(causes),
    filters: [...names].map((name) => ({ name, excluded: counts.get(name)?.length ?? 0 })),
  };
}
