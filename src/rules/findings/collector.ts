import type { Config } from '../../config/config.js';
import type { RuleId } from '../../config/rule-ids.js';
import { type Expression, getExpressionText } from '../../el/expression.js';
import type { Page, Suppression } from '../../pages/page.js';
import type { Location, SourceFile } from '../../source/source-file.js';
import type { ExpressionFilter } from '../result.js';
import { diagnoseSuppression, diagnoseUnusedFilter, unusedIgnore } from '../checks/unused-ignore.js';
import type { Finding } from '../result.js';
import type { Diagnosis } from '../rule.js';
import { resolveSeverity } from '../severity.js';
import { assessCandidate, type CandidateFinding, createFinding, isCandidate, toRegion } from './candidate.js';
import { Filters } from './filters.js';

/** A comment that disables rules. */
interface TrackedSuppression extends Suppression {
  /** The rules for which it has suppressed a finding. */
  readonly usedRules: Set<string>;
}

const FUNCTION_FILTER_NAME = 'filter function';
const COMMENT_FILTER_NAME = 'comments in pages';
const FILE_START = { line: 1, column: 1, endLine: 1, endColumn: 1 };

export function getExclusionKey(rule: RuleId, { file, start }: Location): string {
  return `${rule} ${file.path} ${start}`;
}

/** Collects the findings that are not excluded by a filter, a suppression comment or the severity `off`. */
export class FindingCollector {
  readonly findings: Finding[] = [];
  /** The `getExclusionKey` of each finding that a filter or a comment excluded. */
  readonly exclusions = new Set<string>();
  /** The candidates that a cluster's note replaced. */
  readonly collapsedCandidates: CandidateFinding[] = [];
  private readonly filters: Filters;
  private readonly suppressions = new Map<SourceFile, readonly TrackedSuppression[]>();

  constructor(
    private readonly config: Config,
    pages: readonly Page[],
    private readonly filter: ExpressionFilter | undefined,
  ) {
    this.filters = new Filters(config);
    for (const { file, facts } of pages) {
      const tracked = facts.suppressions.map((suppression) => ({ ...suppression, usedRules: new Set<string>() }));
      if (tracked.length > 0) this.suppressions.set(file, tracked);
    }
  }

  /** Returns a filter name if the library caller's `filter` function excludes `expression` with all its findings. */
  applyFilterFunction(expression: Expression): string | undefined {
    const { file, parsed } = expression;
    const isIncluded = this.filter?.({ expression: getExpressionText(expression), file: file.path, ast: parsed.ast });
    return isIncluded === false ? FUNCTION_FILTER_NAME : undefined;
  }

  /** Returns the name of the config filter that excludes `expression`, if any. */
  findExcludingFilter(expression: Expression): string | undefined {
    return this.filters.findExcludingFilter({ path: expression.file.path, expression });
  }

  /** Adds the finding for an assessed `candidate`, or returns the name of what excludes it. */
  addCandidate(candidate: CandidateFinding, expression?: Expression): string | undefined {
    const { rule, location } = candidate;
    const exclusion = this.findExclusion(candidate, expression);
    if (exclusion !== undefined && typeof location !== 'string')
      this.exclusions.add(getExclusionKey(rule.id, location));
    return exclusion ?? (this.addFinding(candidate) ? undefined : `${rule.id}: off`);
  }

  /** Returns the finding for `candidate` without adding it, or undefined if it is excluded. */
  createIncludedFinding(candidate: CandidateFinding, expression?: Expression): Finding | undefined {
    const assessed = assessCandidate(candidate);
    if (!isCandidate(assessed) || (expression && this.applyFilterFunction(expression))) return undefined;
    return this.findExclusion(assessed, expression) === undefined ? this.toFinding(assessed) : undefined;
  }

  assessAndAdd(candidate: CandidateFinding, expression?: Expression): void {
    const assessed = assessCandidate(candidate);
    if (isCandidate(assessed)) this.addCandidate(assessed, expression);
  }

  /** Must be called last. The findings for a config that has no file are reported on `fallbackPath`. */
  reportUnused(fallbackPath: string): void {
    const reportAt = (location: Location | string, diagnosis: Diagnosis | undefined): void => {
      if (diagnosis) this.addFinding({ rule: unusedIgnore, diagnosis, location, expression: '' });
    };
    for (const [file, suppressions] of this.suppressions) {
      for (const { start, end, rules, usedRules } of suppressions)
        reportAt({ file, start, end }, diagnoseSuppression(rules, usedRules));
    }
    for (const filter of [...this.config.ignore, ...this.config.only]) {
      if (!this.filters.used.has(filter)) reportAt(filter.location ?? fallbackPath, diagnoseUnusedFilter(filter.name));
    }
  }

  private findExclusion(
    { rule, location: at }: CandidateFinding,
    expression: Expression | undefined,
  ): string | undefined {
    const [path, location] = typeof at === 'string' ? [at, undefined] : [at.file.path, at];
    const finding = { rule: rule.id, span: location === expression ? undefined : location };
    const filterName = this.filters.findExcludingFilter({ path, expression, finding });
    return location && this.applySuppressions(rule.id, location) ? (filterName ?? COMMENT_FILTER_NAME) : filterName;
  }

  /** Returns undefined if the rule is off. */
  private toFinding(candidate: CandidateFinding): Finding | undefined {
    const { location } = candidate;
    const severity = resolveSeverity(candidate, this.config);
    const region = typeof location === 'string' ? { file: location, ...FILE_START } : toRegion(location);
    return severity === 'off' ? undefined : createFinding(candidate, region, severity);
  }

  /** Returns false if the rule is off. */
  private addFinding(candidate: CandidateFinding): boolean {
    const finding = this.toFinding(candidate);
    if (finding) this.findings.push(finding);
    return finding !== undefined;
  }

  /** Marks the comments that disable `rule` at this location as used, and returns whether there are any. */
  private applySuppressions(rule: RuleId, { file, start }: Location): boolean {
    const matching = (this.suppressions.get(file) ?? []).filter(
      ({ rules, suppressedSpan }) =>
        suppressedSpan &&
        start >= suppressedSpan.start &&
        start <= suppressedSpan.end &&
        (rules.length === 0 || rules.includes(rule)),
    );
    for (const { usedRules } of matching) usedRules.add(rule);
    return matching.length > 0;
  }
}
