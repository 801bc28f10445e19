// Compares the head with a base. Given a commit, it checks the base too, and compares what each reference resolves to.
// Findings that are about no reference are matched by identity. Given only a list of changed files, it over-approximates
// the new findings.
import { posix } from 'node:path';
import type { LoadedConfig } from '../config/load.js';
import type { RuleId } from '../config/rule-ids.js';
import type { Program } from '../program/create-program.js';
import { updateProgram } from '../program/update-program.js';
import { compareByLocation } from '../rules/findings/candidate.js';
import type { CheckedExpression, Finding } from '../rules/result.js';
import { memoize } from '../support/memoize.js';
import { loadBaseConfig } from './base-config.js';
import type { ComparisonBase, BaseCommit, ChangedFiles } from './base.js';
import { type ExplainedFindings, explainFindings } from './breakages.js';
import { TreeDiff } from './tree-diff.js';
import { getFileKind } from './file-kind.js';
import { type FindingDelta, matchFindings } from './match.js';
import { ResolutionComparison } from './resolutions/compare-resolutions.js';
import type { Change } from './resolutions/removed-declarations.js';
import { pairApplications } from './versions.js';

export interface FindingDiff extends FindingDelta {
  readonly commit: string | undefined;
  readonly changed: ReadonlySet<string>;
  /** Undefined if the base was not checked. */
  readonly change?: Change;
  /** The findings of the full check that `added` replaces, with another severity or message. */
  readonly replaced?: ReadonlySet<Finding | undefined>;
  /** The expressions that were verified at the base, and are unverified at the head. */
  readonly unverified?: readonly CheckedExpression[];
  /** Traces some of the added findings to the lines that caused them. */
  explainCauses(findings: readonly Finding[]): ExplainedFindings;
}

/**
 * In files other than pages, these findings depend on which files the check happened to load. Only an edit to the file
 * itself can introduce them.
 */
const FILE_LEVEL_RULES: ReadonlySet<RuleId> = new Set(['malformed-file', 'limit-exceeded', 'unused-ignore']);

function skipExplanation(findings: readonly Finding[]): ExplainedFindings {
  return { findings, breakages: [] };
}

/** A deleted page may be used anywhere. `.` is the checked directory, and `..` a submodule that contains it. */
function canAffectAnyPage(path: string, { tree }: Program): boolean {
  if (path.startsWith('../')) return path.endsWith('/..') || /\.(?:[jw]ar|class)$/.test(path);
  return getFileKind(path) === 'page' ? !tree.has(path) : getFileKind(path) !== 'inert';
}

/** Without a base commit, every finding that the changed files may have caused counts as new. */
function compareByChangedFiles(head: Program, config: LoadedConfig, { changedFiles }: ChangedFiles): FindingDiff {
  const changed = new Set(changedFiles);
  const changedBaseNames = new Set(changedFiles.map((path) => posix.basename(path)));
  const mayAffectAll = changedFiles.some((path) => path === config.file?.path || canAffectAnyPage(path, head));
  const changedViews = head.views.findRoots(changedFiles);
  const isInChangedView = memoize((file: string) =>
    [...head.views.findRoots([file])].some((entry) => changedViews.has(entry)),
  );
  // Any changed page may have set a scoped attribute, or have been the last caller of a fragment.
  const canDependOnOtherPages = ({ rule }: Finding): boolean => changedViews.size > 0 && rule === 'unknown-variable';
  const added = head.result.findings.filter(
    (finding) =>
      mayAffectAll ||
      [finding, ...finding.related].some(({ file }) => changed.has(file)) ||
      changedBaseNames.has(posix.basename(finding.name ?? '').replace(/\?.*/, '')) ||
      canDependOnOtherPages(finding) ||
      isInChangedView(finding.file),
  );
  return { commit: undefined, changed, added, removed: [], explainCauses: skipExplanation };
}

function findNewlyUnverified({ base, head, edits }: Change): CheckedExpression[] {
  const getKey = (file: string | undefined, { expression }: CheckedExpression): string => `${file} ${expression}`;
  const getBaseKey = (checked: CheckedExpression): string => getKey(edits.getHeadPath(checked.file), checked);
  const oldKeys = new Set(base.result.unverified.map(getBaseKey));
  const candidates = head.result.unverified.filter((checked) => !oldKeys.has(getKey(checked.file, checked)));
  const verifiedKeys = new Set(candidates.length > 0 ? base.result.verified.map(getBaseKey) : []);
  return candidates.filter((checked) => verifiedKeys.has(getKey(checked.file, checked)));
}

async function compareWithCommit(
  head: Program,
  config: LoadedConfig,
  baseCommit: BaseCommit & ComparisonBase,
): Promise<FindingDiff> {
  const { commit } = baseCommit;
  const baseConfig = await loadBaseConfig(config, baseCommit);
  const changed = new Set(baseCommit.changed);
  for (const file of baseConfig ? [baseConfig.file, config.file] : []) if (file) changed.add(file.path);
  if (changed.size === 0) return { commit, changed, added: [], removed: [], explainCauses: skipExplanation };

  const edits = new TreeDiff(baseCommit, head.tree);
  const base = await updateProgram(
    head,
    { tree: baseCommit.tree, changed },
    { config: baseConfig ?? config, isBaseCommit: true },
  );
  const change = { base, head, edits, isBaseIncomplete: baseCommit.notice !== undefined };
  const resolutions = new ResolutionComparison(change, { base: baseConfig ?? config, head: config });
  const isCompared = ({ file, rule }: Finding): boolean =>
    changed.has(file) || getFileKind(file) === 'page' || !FILE_LEVEL_RULES.has(rule);
  const [before, after] = [base.result.findings.filter(isCompared), head.result.findings.filter(isCompared)];
  const { added, removed } = matchFindings(before, after, edits);
  const newFindings = resolutions.findNewFindings();
  const addedWithoutReference = added.filter((finding) => resolutions.findReferences('head', finding).length === 0);
  const versions = pairApplications(base.applications, head.applications);
  return {
    commit,
    changed,
    change,
    added: [...addedWithoutReference, ...newFindings.map(({ finding }) => finding)].sort(compareByLocation),
    replaced: new Set(newFindings.map(({ original }) => original)),
    removed: removed.filter((finding) => resolutions.isFixed(finding)),
    unverified: findNewlyUnverified(change),
    explainCauses: (findings) => explainFindings(findings, { versions, edits, newFindings }),
  };
}

export async function compareWithBase(head: Program, config: LoadedConfig, base: ComparisonBase): Promise<FindingDiff> {
  return 'commit' in base ? compareWithCommit(head, config, base) : compareByChangedFiles(head, config, base);
}
