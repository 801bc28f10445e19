// Converts the inference results into findings and the summary.
import type { Config } from '../../config/config.js';
import { canBePage } from '../../pages/read-page.js';
import type { Problem } from '../../source/problem.js';
import { once } from '../../support/memoize.js';
import type { Pause } from '../../views/pass-runner.js';
import { createInternalError, type ViewResults } from '../../views/results.js';
import type { ExpressionFilter } from '../result.js';
import { diagnoseLimit, limitExceeded } from '../checks/limit-exceeded.js';
import { diagnoseUnreadableFile, malformedFile } from '../checks/malformed-file.js';
import type { Finding, Result } from '../result.js';
import { compareByLocation, createRuleContext, diagnoseTagError, getCallerLocations } from './candidate.js';
import { type ClusterMember, collapseClusters } from './clusters.js';
import { FindingCollector } from './collector.js';
import { classifyExpressions, toCheckedExpression } from './expression-outcomes.js';

/** The public result, and what it withholds. A comparison of two commits needs both. */
export interface CheckOutput {
  readonly result: Result;
  /** Returns the findings that the notes of clusters replace. */
  readonly getCollapsedFindings: () => readonly Finding[];
  /** The `getExclusionKey` of each finding that a filter or a comment excluded. */
  readonly exclusions: ReadonlySet<string>;
}

function reportTagErrors(views: ViewResults, config: Config, collector: FindingCollector): void {
  const errors = views.tagErrors.filter(({ error }) => config.isChecked(error.location.file.path));
  const groups = Map.groupBy(
    errors,
    ({ error }) => `${error.location.file.path} ${error.location.start} ${'path' in error ? error.path : error.name}`,
  );
  const clusterMembers: ClusterMember[] = [];
  for (const group of groups.values()) {
    const [{ error, instantiation }] = group as [(typeof errors)[number]];
    const context = createRuleContext(views, instantiation);
    const assessed = diagnoseTagError(error, context);
    if (!assessed) continue;
    const candidate = {
      ...assessed,
      related: getCallerLocations(
        views,
        group.map((entry) => entry.instantiation),
      ),
    };
    clusterMembers.push({ ...context, candidate, path: error.location.file.path });
  }
  const collapsed = collapseClusters(clusterMembers, collector);
  for (const { candidate } of clusterMembers) if (!collapsed.has(candidate)) collector.addCandidate(candidate);
}

function reportProblems(problems: readonly Problem[], config: Config, collector: FindingCollector): void {
  const problemsByFile = Map.groupBy(problems, ({ kind, path }) => `${kind} ${path}`);
  for (const [{ kind, path, location, message }] of problemsByFile.values() as Iterable<[Problem]>) {
    if (canBePage(path) && !config.isChecked(path)) continue;
    const ruleResult =
      kind === 'malformed-file'
        ? { rule: malformedFile, diagnosis: diagnoseUnreadableFile(message) }
        : { rule: limitExceeded, diagnosis: diagnoseLimit(message) };
    collector.assessAndAdd({ ...ruleResult, location: location?.file.inTree ? location : path, expression: '' });
  }
}

/** `getProblems` is called last, because the rules read files too. */
export async function createResult(
  views: ViewResults,
  getProblems: () => readonly Problem[],
  config: Config,
  filter: ExpressionFilter | undefined,
  pause: Pause | undefined,
): Promise<CheckOutput> {
  const pages = views.pages.filter(({ file }) => config.isChecked(file.path));
  const collector = new FindingCollector(config, pages, filter);
  const internalErrors = new Map(views.internalErrors.map((error) => [error.file, error]));
  const onError = (path: string, error: unknown): unknown => internalErrors.set(path, createInternalError(path, error));
  await pause?.();
  const outcomes = await classifyExpressions(views, config, collector, onError, pause);
  reportTagErrors(views, config, collector);
  const problems = getProblems();
  reportProblems(problems, config, collector);
  if (pages[0]) collector.reportUnused(pages[0].file.path);
  const { verified, failed, unverified, excluded } = outcomes;
  const listVerified = once(() => verified.map((expression) => toCheckedExpression(expression, 'verified')));
  const unlistedDirectories = problems.filter(({ isDirectory }) => isDirectory).map(({ path }) => path);
  const unreadPages = [...new Set(problems.map(({ path }) => path))]
    .filter((path) => canBePage(path) && !path.endsWith('.css') && config.isChecked(path))
    .sort();
  const result: Result = {
    findings: collector.findings.sort((a, b) => compareByLocation(a, b) || a.rule.localeCompare(b.rule, 'en')),
    summary: {
      pages: new Set([...pages.map(({ file }) => file.path), ...unreadPages]).size,
      expressions: verified.length + failed.length + unverified.length + excluded.length,
      verified: verified.length,
      failed: failed.length,
      unverified: unverified.length,
      excluded: excluded.length,
    },
    ...outcomes,
    // Lazy: verified expressions outnumber the others a hundred to one, and few callers read them.
    get verified() {
      return listVerified();
    },
    unreadPages: [...unreadPages, ...unlistedDirectories].sort(),
    internalErrors: [...internalErrors.values()],
  };
  const getCollapsedFindings = once(() =>
    collector.collapsedCandidates.flatMap((candidate) => collector.createIncludedFinding(candidate) ?? []),
  );
  return { result, getCollapsedFindings, exclusions: collector.exclusions };
}
