import type { CheckOptions } from './pipeline/options.js';
import type { RenameOptions } from './pipeline/rename.js';
import { runCheck } from './pipeline/run.js';
import type { UsagesOptions } from './pipeline/usages.js';
import type { Usages } from './queries/usages.js';
import type { RenamePlan } from './refactoring/rename/rename-plan.js';
import { openWorkspace } from './pipeline/workspace.js';
import type { Unused } from './queries/unused/entry.js';
import type { Report } from './report/report.js';

/**
 * Checks the pages of a directory. Findings do not make it reject; it rejects with a CheckError
 * when the check cannot be made: a wrong config, an unknown revision, no pages.
 */
export async function check(options: CheckOptions = {}): Promise<Report> {
  const { directory, config, classpath, since, baseline, filter } = options;
  return (await runCheck({ directory, config, classpath, since, baseline, filter })).report;
}

/** Lists the uses of a member, a class, a bean, a key, a page, a composite, `PAGE#id` or a widget. */
export async function findUsages(options: UsagesOptions): Promise<Usages> {
  return (await import('./pipeline/usages.js')).findWorkspaceUsages(options);
}

/** Returns the edits and moves of a rename, and changes no file. Rejects with a CheckError if it is refused. */
export async function planRename(options: RenameOptions): Promise<RenamePlan> {
  const { directory, config, classpath, baseline, oldName, newName } = options;
  const { prepareRename } = await import('./pipeline/rename.js');
  return (await prepareRename({ directory, config, classpath, baseline, oldName, newName })).plan;
}

/** Lists the pages, keys, beans and members that nothing uses. It rejects with a CheckError as `check` does. */
export async function findUnused(
  options: Pick<CheckOptions, 'directory' | 'config' | 'classpath'> = {},
): Promise<Unused> {
  const { findUnusedInWorkspace } = await import('./pipeline/find-unused.js');
  return findUnusedInWorkspace(await openWorkspace(options));
}

export { CheckError } from './source/problem.js';

export type { Breakage, Comparison } from './changes/comparison.js';
export type { ConfigObject } from './config/config-object.generated.js';
export type { RuleId, Severity } from './config/rule-ids.js';
export type { ElNode } from './el/ast.js';
export type { CheckOptions } from './pipeline/options.js';
export type { RenameOptions } from './pipeline/rename.js';
export type { UsagesOptions } from './pipeline/usages.js';
export type { ReferenceCounts } from './program/reference-counts.js';
export type { Usage, Usages } from './queries/usages.js';
export type { FileMove, RenameEdit, RenamePlan } from './refactoring/rename/rename-plan.js';
export type { Unused, UnusedEntry, UnusedKey, UnusedPage } from './queries/unused/entry.js';
export type { Report } from './report/report.js';
export type { ParsedExpression } from './rules/result.js';
export type {
  Cause,
  CheckedExpression,
  Finding,
  FixEdit,
  Outcome,
  Region,
  RelatedLocation,
  Summary,
  UndeclaredVariable,
} from './rules/result.js';
