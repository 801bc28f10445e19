// The `rename` pipeline, from a directory and two names to the changes of its files.
import { realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DEFAULT_BASELINE, planBaselineUpdate, readBaseline } from '../changes/baseline.js';
import { EditedTree } from '../changes/fix/edited-tree.js';
import { getRelativePath, isWithin } from '../config/repository.js';
import { normalizeSeparators } from '../config/roots.js';
import type { Program, ProgramOptions } from '../program/create-program.js';
import { updateProgram } from '../program/update-program.js';
import type { TextEdit } from '../refactoring/rename/edit-set.js';
import { planRenameEdits, type RenameEdits } from '../refactoring/rename/plan-edits.js';
import { renameInBaseline } from '../refactoring/rename/rename-baseline.js';
import type { RenamePlan } from '../refactoring/rename/rename-plan.js';
import { parseRenameRequest } from '../refactoring/rename/rename-request.js';
import { compareByLocation, toRegion } from '../rules/findings/candidate.js';
import { replaceSpans } from '../source/decode.js';
import type { FileChange } from '../source/file-transaction.js';
import { CheckError } from '../source/problem.js';
import type { SourceFile } from '../source/source-file.js';
import type { CheckOptions } from './options.js';
import { toTreeName } from './usages.js';
import { checkWorkspace, openWorkspace, type Workspace } from './workspace.js';

export interface RenameOptions extends Pick<CheckOptions, 'directory' | 'config' | 'classpath' | 'baseline'> {
  /** A member, a bean, a key, a page, a composite, `PAGE#id` or a widget. */
  readonly oldName: string;
  readonly newName: string;
}

export interface RenameRun {
  readonly plan: RenamePlan;
  /** The changes for `applyFileChanges`. */
  readonly fileChanges: readonly FileChange[];
  readonly textEdits: readonly TextEdit[];
}

/** If `oldName` is a file relative to the working directory, so is a `newName` that has a directory. */
function toNewTreeName({ oldName, newName }: RenameOptions, { directory, tree }: Workspace): string {
  const path = normalizeSeparators(newName);
  const isFile = tree.has(getRelativePath(directory, resolve(normalizeSeparators(oldName))));
  const isConverted = isFile && path.includes('/') && isWithin(directory, resolve(path));
  return isConverted ? `./${getRelativePath(directory, resolve(path))}` : path;
}

/**
 * After the IDE has renamed a declaration, the old name has no type, which hides the second use in `node.next.next`.
 * Each round therefore checks the edited files again, until one reveals no further use.
 */
async function planAllRounds(program: Program, oldName: string, newName: string): Promise<RenameEdits> {
  const request = parseRenameRequest(oldName, newName, program);
  let result = planRenameEdits(program, request);
  let newEdits = result.edits;
  const isMember = [...request.targets.values()].flat().some(({ kind }) => kind === 'member');
  while (isMember && request.isDeclarationRenamed && newEdits.length > 0 && result.unverified.length > 0) {
    const edited = new EditedTree(
      program.tree,
      result.edits.map((edit) => ({ ...edit, isRename: true })),
    );
    const editedProgram = await updateProgram(program, {
      tree: edited.tree,
      changed: new Set(edited.editsByPath.keys()),
    });
    const round = planRenameEdits(editedProgram, parseRenameRequest(oldName, newName, editedProgram));
    newEdits = round.edits.map((edit) => ({
      ...edit,
      ...edited.toOriginalSpan(edit.file.path, edit),
      file: program.tree.getFile(edit.file.path) ?? edit.file,
    }));
    result = { ...round, edits: [...result.edits, ...newEdits] };
  }
  return result;
}

/** Returns one edit for each line of the baseline file that the rename changes. */
function planBaselineEdits(
  options: RenameOptions,
  workspace: Workspace,
  renameEdits: RenameEdits,
  program: Program,
): { edits: TextEdit[]; fileChanges: FileChange[] } {
  const { directory, config, tree } = workspace;
  const path = options.baseline ?? config.baseline ?? (tree.has(DEFAULT_BASELINE) && join(directory, DEFAULT_BASELINE));
  const file = path ? readBaseline(resolve(path), directory) : undefined;
  const update = file && planBaselineUpdate(file, renameInBaseline(file.entries, renameEdits, program));
  if (!file || !update) return { edits: [], fileChanges: [] };
  const { source } = file;
  const edits = String(update.fileChange.content)
    .split(/\r\n?|\n/)
    .map((text, index) => {
      const start = source.getOffset({ line: index + 1, column: 1 });
      return { file: source, start, end: start + source.getLine(index + 1).length, text };
    });
  return { edits: edits.filter((edit) => source.slice(edit) !== edit.text), fileChanges: [update.fileChange] };
}

function createFileChanges({ edits, moves }: RenameEdits, { directory, tree }: Workspace): FileChange[] {
  const root = realpathSync(directory);
  const editsByPath = Map.groupBy(edits, ({ file }) => file.path);
  const editContent = (file: SourceFile): Uint8Array => {
    const bytes = tree.readBytes(file.path);
    const content = bytes && replaceSpans(file, bytes, editsByPath.get(file.path) ?? []);
    if (content) return content;
    throw new CheckError(
      `Cannot edit ${file.path}: it changed during the check, or its encoding ${file.encoding} cannot represent the new name.`,
    );
  };
  return [...new Set([...editsByPath.keys(), ...moves.map(({ from }) => from)])].map((path) => {
    const [file, move] = [editsByPath.get(path)?.[0]?.file, moves.find(({ from }) => from === path)];
    return {
      path: join(root, path),
      label: path,
      ...(file && { content: editContent(file) }),
      ...(move && { newPath: join(root, move.to) }),
    };
  });
}

/** Plans a rename in a checked `program`, and writes nothing. */
export async function planWorkspaceRename(
  options: RenameOptions,
  workspace: Workspace,
  program: Program,
): Promise<RenameRun> {
  const [internalError] = program.result.internalErrors;
  if (internalError)
    throw new CheckError(`Cannot rename, since the check of ${internalError.file} failed: ${internalError.message}`);
  const [oldName, newName] = [toTreeName(options.oldName, workspace), toNewTreeName(options, workspace)];
  const renameEdits = await planAllRounds(program, oldName, newName);
  const baseline = planBaselineEdits(options, workspace, renameEdits, program);
  const { subjects, moves, unverified } = renameEdits;
  const textEdits = [...renameEdits.edits, ...baseline.edits];
  const edits = textEdits.map((edit) => ({
    ...toRegion(edit),
    from: edit.file.slice(edit),
    to: edit.text,
    ...(edit.reason !== undefined && { reason: edit.reason }),
  }));
  return {
    plan: { subjects, edits: edits.sort(compareByLocation), moves, unverified },
    fileChanges: [...createFileChanges(renameEdits, workspace), ...baseline.fileChanges],
    textEdits,
  };
}

/** Checks the directory and plans the rename. Throws a CheckError if it is refused. */
export async function prepareRename(
  options: RenameOptions & Pick<ProgramOptions, 'onProgress'>,
): Promise<RenameRun & { workspace: Workspace }> {
  const workspace = await openWorkspace(options);
  const program = await checkWorkspace(workspace, { onProgress: options.onProgress });
  return { ...(await planWorkspaceRename(options, workspace, program)), workspace };
}
