// Groups the results of all passes for the rules.
import type { Expression } from '../el/expression.js';
import type { ApplicationChecker } from './instantiation/context.js';
import type { PassRunner } from './pass-runner.js';
import { recordScriptReferences } from './references/script-references.js';
import type { ExpressionResults, InferenceResult, Instantiation, PageVariables, ViewResults } from './results.js';
import { createPageVariables } from './scopes/page-variables.js';

const NO_RESULTS: readonly InferenceResult[] = [];

function groupByExpression(instantiations: readonly Instantiation[]): ExpressionResults[] {
  const groups = new Map<Expression, ExpressionResults>();
  for (const { expressions: results } of instantiations) {
    for (const result of results) {
      const { expression, errors, unverifiedAccesses, isAdditional } = result;
      if (!expression.file.inTree) continue;
      let group = groups.get(expression);
      if (!group) groups.set(expression, (group = { expression, verifiedCount: 0, results: NO_RESULTS }));
      if (errors.length + unverifiedAccesses.length === 0) group.verifiedCount += isAdditional ? 0 : 1;
      else if (group.results === NO_RESULTS) group.results = [result];
      else (group.results as InferenceResult[]).push(result);
    }
  }
  return [...groups.values()];
}

/** `syntheticInstantiations` hold the results of the passes after type inference. */
export function collectResults(
  checkers: readonly ApplicationChecker[],
  syntheticInstantiations: readonly Instantiation[],
  { problems, internalErrors }: PassRunner,
): ViewResults {
  const applications = checkers.map(({ typeContext }) => typeContext.application);
  const instantiations = [...checkers.flatMap((checker) => checker.instantiations), ...syntheticInstantiations];
  const pages = [...new Set(checkers.flatMap(({ instantiationCounts }) => [...instantiationCounts.keys()]))].filter(
    ({ file }) => file.inTree,
  );
  const variablesByApplication = new Map(
    checkers.map(({ typeContext, templates, graph, getDeclarations, instantiations: localInstantiations }) => [
      typeContext.application,
      createPageVariables(templates, graph, getDeclarations, applications, localInstantiations),
    ]),
  );
  return {
    instantiations,
    pages,
    expressions: groupByExpression(instantiations),
    tagErrors: instantiations.flatMap((instantiation) =>
      instantiation.tagErrors.filter((error) => error.location.file.inTree).map((error) => ({ error, instantiation })),
    ),
    problems: [...problems, ...[...instantiations, ...pages].flatMap((owner) => owner.problems)],
    internalErrors: [...internalErrors.values()],
    getScriptInstantiations: () => recordScriptReferences(applications),
    getCallers: (instantiation) => checkers.flatMap(({ callers }) => callers.get(instantiation) ?? []),
    getPageVariables: (application) => variablesByApplication.get(application) as PageVariables,
    getComputedIncludes: (application) => [
      ...(checkers[applications.indexOf(application)]?.graph.computedIncludes.values() ?? []),
    ],
    isOrphan(path) {
      const kinds = checkers.flatMap(({ graph }) => graph.getRootKind(path) ?? []);
      return kinds.length > 0 && kinds.every((kind) => kind === 'orphan');
    },
    findRoots(paths) {
      const targetPaths = [...paths];
      return new Set(checkers.flatMap(({ graph }) => [...graph.findRoots(targetPaths)]));
    },
  };
}
