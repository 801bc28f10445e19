// Checks each expression separately, then collapses clusters of similar findings across the application.
import type { SourceFile } from '../../source/source-file.js';
import { memoize, once } from '../../support/memoize.js';
import type { Pause } from '../../views/pass-runner.js';
import type { ViewResults, ExpressionResults } from '../../views/results.js';
import { type CandidateFinding, createRuleContext } from './candidate.js';
import { type ClusterMember, collapseClusters } from './clusters.js';
import type { FindingCollector } from './collector.js';
import { collectFileAccesses, getMemberAccesses } from './member-accesses.js';
import { type CheckResult, mergeResults } from './merge-results.js';
import { createUntypedMemberCheck } from './untyped-members.js';

/** Returns a lookup of the result for each expression. It gives undefined where checking threw, after `onError`. */
export async function checkExpressions(
  expressions: readonly ExpressionResults[],
  views: ViewResults,
  collector: FindingCollector,
  onError: (path: string, error: unknown) => void,
  pause: Pause | undefined,
): Promise<(results: ExpressionResults) => CheckResult | undefined> {
  const getResultsByFile = once(() => Map.groupBy(views.expressions, ({ expression }) => expression.file));
  const getFileAccesses = memoize((file: SourceFile) => collectFileAccesses(getResultsByFile().get(file) ?? []));
  const checkUntypedMembers = createUntypedMemberCheck(views, getFileAccesses);
  const checkResults = new Map<ExpressionResults, CheckResult | undefined>();
  const clusterMembers: ClusterMember[] = [];

  function getReceiver(
    { expression }: ExpressionResults,
    { rule, diagnosis }: CandidateFinding,
  ): ClusterMember['receiver'] {
    if (rule.id !== 'unknown-property' && rule.id !== 'unknown-method') return undefined;
    const path = getMemberAccesses(expression.parsed).find(({ name }) => name.name === diagnosis.name)?.object;
    return path === undefined
      ? undefined
      : { path, getAccessedMembers: () => getFileAccesses(expression.file).byObject.get(path) ?? [] };
  }

  for (const results of expressions) {
    const { expression } = results;
    const [firstResult] = results.results;
    if (!firstResult) continue;
    await pause?.();
    try {
      const { candidates: typedCandidates, cause } = mergeResults(views, results);
      const isUntyped = cause && typedCandidates.length === 0 && expression.impliedLength === undefined;
      const candidates = isUntyped ? checkUntypedMembers(results) : typedCandidates;
      checkResults.set(results, { candidates, cause });
      for (const candidate of candidates) {
        const context = createRuleContext(views, firstResult.instantiation);
        clusterMembers.push({
          ...context,
          candidate,
          path: expression.file.path,
          receiver: getReceiver(results, candidate),
        });
      }
    } catch (error) {
      checkResults.set(results, undefined);
      onError(expression.file.path, error);
    }
  }
  const collapsed = collapseClusters(clusterMembers, collector);
  return (results) => {
    const checkResult = results.results.length === 0 ? mergeResults(views, results) : checkResults.get(results);
    const cause = checkResult?.candidates.map((candidate) => collapsed.get(candidate)).find(Boolean);
    return checkResult && cause
      ? { candidates: checkResult.candidates.filter((candidate) => !collapsed.has(candidate)), cause }
      : checkResult;
  };
}
