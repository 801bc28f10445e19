// The core of `rename`: a pure function from a program and a request to edits and moves.
import type { Program } from '../../program/create-program.js';
import { formatSubjects, toUsages, type Usage } from '../../queries/usages.js';
import { CheckError } from '../../source/problem.js';
import { EditSet, type TextEdit } from './edit-set.js';
import type { RenameContext } from './el-names.js';
import { IndirectNameEditor } from './indirect-names.js';
import { renameBean } from './rename-bean.js';
import { renameComponent } from './rename-component.js';
import { renameKey } from './rename-key.js';
import { renameMember } from './rename-member.js';
import { renamePage } from './rename-page.js';
import type { FileMove } from './rename-plan.js';
import type { RenameRequest } from './rename-request.js';
import { findTextualUses } from './textual-uses.js';

export interface RenameEdits {
  /** What the old name resolved to. */
  readonly subjects: readonly string[];
  /** They do not overlap. */
  readonly edits: readonly TextEdit[];
  readonly moves: readonly FileMove[];
  /** The possible uses, which are not edited. */
  readonly unverified: readonly Usage[];
}

/** Throws a CheckError if the new name is invalid or collides, or if a reference is also needed unchanged. */
export function planRenameEdits(program: Program, request: RenameRequest): RenameEdits {
  const { targets, newName } = request;
  const editSet = new EditSet();
  const context: RenameContext = { program, editSet, indirectNames: new IndirectNameEditor(program, editSet) };
  const [target] = [...targets.values()].flat();
  switch (target?.kind) {
    case 'member':
      renameMember(context, targets, newName, request);
      break;
    case 'bean':
      renameBean(context, targets, target.name, newName);
      break;
    case 'key':
      renameKey(context, targets, target.name, newName);
      break;
    case 'file':
      renamePage(context, targets, target.file, newName);
      break;
    case 'id':
    case 'widget':
      renameComponent(context, targets, target, newName);
      break;
    case 'class':
    case undefined:
      throw new CheckError('Cannot rename a class. Rename it in the IDE, and then its bean with this command.');
  }
  context.indirectNames.checkOtherReads();
  editSet.assertNoConflicts();
  for (const match of findTextualUses(target, program)) editSet.addPossibleUsage(match);
  const { edits, moves } = editSet;
  return { subjects: formatSubjects(targets), edits, moves, unverified: toUsages(editSet.getUneditedUsages()) };
}
