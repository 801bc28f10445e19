import { readFileSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { ComparisonBase, ComparisonTarget } from '../changes/base.js';
import {
  assertReplaceableBaseline,
  DEFAULT_BASELINE,
  planBaselineUpdate,
  pruneBaseline,
  readBaseline,
  type Baseline,
  type BaselineUpdate,
} from '../changes/baseline.js';
import type { EditedTree, PlannedEdit } from '../changes/fix/edited-tree.js';
import { planFileFixes, type AppliedEdit } from '../changes/fix/fix.js';
import { selectFixableFindings } from '../changes/fix/plan.js';
import { selectFindings, type FindingSelection } from '../changes/select.js';
import type { Config } from '../config/config.js';
import { getCheckoutRoots } from '../config/repository.js';
import type { ReadFile, Report } from '../report/report.js';
import type { Program, Phase as EnginePhase } from '../program/create-program.js';
import { countReferences } from '../program/reference-counts.js';
import { renameInBaseline } from '../refactoring/rename/rename-baseline.js';
import { extendResult, type Finding } from '../rules/result.js';
import { assertWritable } from '../source/atomic-write.js';
import { applyFileChanges } from '../source/file-transaction.js';
import { assertOnlyMatches } from './only-filter.js';
import type { CheckOptions } from './options.js';
import { mergeFindings } from '../rules/findings/merge-findings.js';
import { markUnreachedFindings } from './unreached-findings.js';
import { checkWorkspace, openWorkspace, type Workspace, type WorkspaceUpdate } from './workspace.js';

export type RunPhase = EnginePhase | 'comparing';

export interface RunOptions extends Omit<CheckOptions, 'since'> {
  readonly since?: ComparisonTarget | undefined;
  /** Suppresses no finding, as when the baseline is about to be written. */
  readonly ignoreBaseline?: boolean;
  /** Removes the entries that suppress nothing from the baseline file. */
  readonly pruneBaseline?: boolean | undefined;
  /** Applies fixes to the pages, and reports on the edited pages. */
  readonly fix?: boolean | undefined;
  /** Called as a phase starts, and in `checking` after each page. */
  readonly onProgress?: ((phase: RunPhase, done: number, total: number) => void) | undefined;
}

/** A report, with the additional data that the command and the Action need. */
export interface CheckRun {
  readonly report: Report;
  /** All findings that are not baselined, even with `since`: a SARIF file must be complete. */
  readonly allFindings: readonly Finding[];
  /** Present with `fix`. */
  readonly edits: readonly AppliedEdit[] | undefined;
  /** The baseline's path, whether or not the file exists. */
  readonly baselinePath: string;
  /** A baseline was read, or is about to be written. */
  readonly hasBaseline: boolean;
  /** Present if `fix` or `pruneBaseline` rewrote the baseline. */
  readonly baselineUpdate: BaselineUpdate | undefined;
  /** Those of `allFindings` whose fix `fix` would try. Empty after `fix`. */
  readonly fixableFindings: ReadonlySet<Finding>;
  readonly readFile: ReadFile;
  /** Returns the raw bytes of a file that `readFile` finds. */
  readonly readBytes: (path: string) => Uint8Array | undefined;
  /** Explains why a comparison also reports old findings. */
  readonly notice: string | undefined;
  /** The paths of the pages that were checked. */
  readonly pages: readonly string[];
  readonly program: Program;
  readonly workspace: Workspace;
}

function addChangedPaths(base: ComparisonBase | undefined, paths: Iterable<string>): ComparisonBase | undefined {
  return base && 'changed' in base ? { ...base, changed: new Set([...base.changed, ...paths]) } : base;
}

/** Returns the edits that `rename` would make for the renames in a change, except in excluded pages. */
async function findRenameEdits({ detected, findings }: FindingSelection, config: Config): Promise<PlannedEdit[]> {
  if (!detected?.renames.length) return [];
  const { completeRenames } = await import('../refactoring/rename/complete-renames.js');
  return completeRenames(detected.renames, detected.change, findings).filter(({ file }) => config.isChecked(file.path));
}

/**
 * The pipeline, from a directory to a report. With `update`, it continues from an earlier run. Throws a CheckError if the
 * check cannot run.
 */
export async function runCheck(
  options: RunOptions,
  update?: WorkspaceUpdate & { readonly workspace: Workspace },
): Promise<CheckRun> {
  const startTime = process.uptime();
  const { filter, onProgress, since } = options;
  const workspace = update?.workspace ?? (await openWorkspace(options));
  const { directory, config } = workspace;
  const base = since === undefined ? undefined : (await import('../changes/base.js')).openBase(workspace.tree, since);
  const configuredBaseline = options.baseline ?? config.baseline;
  const baselinePath = resolve(configuredBaseline ?? join(directory, DEFAULT_BASELINE));
  if (options.ignoreBaseline) assertReplaceableBaseline(baselinePath);
  if (options.ignoreBaseline && options.fix) await assertWritable(baselinePath, getCheckoutRoots(directory));
  const hasBaseline =
    !options.ignoreBaseline &&
    (configuredBaseline !== undefined || options.pruneBaseline === true || workspace.tree.has(DEFAULT_BASELINE));
  const baselineFile = hasBaseline ? readBaseline(baselinePath, directory) : undefined;

  async function checkTree(edited?: EditedTree): Promise<FindingSelection & { program: Program; baseline: Baseline }> {
    const program = await checkWorkspace(
      { ...workspace, tree: edited?.tree ?? workspace.tree },
      { filter, onProgress },
      edited ? { previous: initialResult.program, changed: new Set(edited.editsByPath.keys()) } : update,
    );
    assertOnlyMatches(config, program);
    let baseline = baselineFile?.entries ?? [];
    if (edited) {
      const edits = [...edited.editsByPath.values()].flat();
      baseline = renameInBaseline(baseline, { edits, moves: [] }, initialResult.program);
    }
    if (options.pruneBaseline) baseline = pruneBaseline(baseline, program.result, program.tree);
    if (base) onProgress?.('comparing', 0, 0);
    const editedBase = addChangedPaths(base, edited?.editsByPath.keys() ?? []);
    return { program, baseline, ...(await selectFindings(program, config, { base: editedBase, baseline })) };
  }

  const initialResult = await checkTree();
  const fixResult = options.fix
    ? await planFileFixes(directory, initialResult, await findRenameEdits(initialResult, config), checkTree)
    : undefined;
  const { program, allFindings, baseline, findings, baselined, changes } = fixResult?.checked ?? initialResult;
  const baselineUpdate = baselineFile && planBaselineUpdate(baselineFile, baseline);
  const fileChanges = [...(fixResult?.fileChanges ?? []), ...(baselineUpdate ? [baselineUpdate.fileChange] : [])];
  if (fileChanges.length > 0) await applyFileChanges(fileChanges, getCheckoutRoots(realpathSync(directory)));
  const canFix = !options.fix && allFindings.some(({ fix, edits }) => (fix ?? edits) !== undefined);
  const readFile: ReadFile = (path) => (path === config.file?.path ? config.file : program.tree.getFile(path));
  return {
    report: extendResult(program.result, {
      version: 1 as const,
      findings: mergeFindings(markUnreachedFindings(findings, program, config)),
      baselined,
      ...(changes && { changes }),
      references: countReferences(program, config),
      milliseconds: Math.round(1000 * (process.uptime() - startTime)),
    }),
    allFindings,
    edits: fixResult?.edits,
    baselinePath,
    hasBaseline: hasBaseline || options.ignoreBaseline === true,
    baselineUpdate,
    fixableFindings: canFix ? selectFixableFindings(program, allFindings) : new Set(),
    readFile,
    readBytes: (path) => readFile(path) && (workspace.tree.readBytes(path) ?? readFileSync(resolve(directory, path))),
    program,
    workspace,
    notice: base?.notice,
    pages: program.views.pages
      .map(({ file }) => file)
      .filter(({ inTree, path }) => inTree && config.isChecked(path))
      .map(({ path }) => path),
  };
}
