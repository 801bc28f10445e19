// --fix: turns the edits that are certain into file changes, which preserve every other byte.
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { compareByLocation, toRegion } from '../../rules/findings/candidate.js';
import type { Region } from '../../rules/result.js';
import { replaceSpans } from '../../source/decode.js';
import type { FileChange } from '../../source/file-transaction.js';
import { CheckError } from '../../source/problem.js';
import type { Tree } from '../../source/tree.js';
import type { EditedTree, PlannedEdit } from './edited-tree.js';
import { planFixes, type FixCheckResult } from './plan.js';

/** Its region is that of the replaced text. */
export interface AppliedEdit extends Region {
  readonly from: string;
  readonly to: string;
}

/** Undefined if the file's encoding cannot represent a replacement, or if the file changed after it was checked. */
function getEditedBytes(tree: Tree, edits: readonly PlannedEdit[]): Uint8Array | undefined {
  const file = edits[0]?.file;
  const bytes = file && tree.readBytes(file.path);
  return bytes && replaceSpans(file, bytes, edits);
}

/** Returns the edits, the file changes that apply them, and the check result for the edited files. Writes nothing. */
export async function planFileFixes<Result extends FixCheckResult>(
  directory: string,
  initialResult: Result,
  renameEdits: readonly PlannedEdit[],
  recheck: (edited: EditedTree) => Promise<Result>,
): Promise<{ edits: AppliedEdit[]; fileChanges: FileChange[]; checked: Result }> {
  const { tree } = initialResult.program;
  const root = realpathSync(directory);
  // A file name that is not UTF-8 cannot be opened by its decoded path.
  const canWrite = (edit: PlannedEdit): boolean =>
    existsSync(join(root, edit.file.path)) && getEditedBytes(tree, [edit]) !== undefined;
  const { edits, checked } = await planFixes(initialResult, renameEdits, canWrite, recheck);
  const fileChanges = [...Map.groupBy(edits, ({ file }) => file.path)].map(([path, fileEdits]) => {
    const bytes = getEditedBytes(tree, fileEdits);
    if (!bytes) throw new CheckError(`${path} changed during the check, so nothing was fixed. Run it again.`);
    return { path: join(root, path), content: bytes, label: path };
  });
  const appliedEdits = edits.map((edit) => ({
    ...toRegion(edit),
    from: edit.file.slice(edit),
    to: edit.text,
  }));
  return { edits: appliedEdits.sort(compareByLocation), fileChanges, checked };
}
