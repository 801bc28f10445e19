import type { ProgramOptions } from '../program/create-program.js';
import type { Unused } from '../queries/unused/entry.js';
import { getUnreadablePaths } from '../queries/unused/searched-files.js';
import { listUnused } from '../queries/unused/unused.js';
import { CheckError } from '../source/problem.js';
import { checkWorkspace, type Workspace } from './workspace.js';

/** Throws a CheckError if the checker failed on a page, since that page may use anything. */
export async function findUnusedInWorkspace(workspace: Workspace, options: ProgramOptions = {}): Promise<Unused> {
  const program = await checkWorkspace(workspace, options);
  const unused = listUnused(program, workspace.config);
  const [error] = program.result.internalErrors;
  if (error) throw new CheckError(`Internal error in ${error.file}, so its references are unknown. ${error.message}`);
  const [unreadPath] = getUnreadablePaths(program);
  if (unreadPath === undefined) return unused;
  return {
    ...unused,
    omissions: [...unused.omissions, `${unreadPath} could not be read, so its uses are not counted.`],
  };
}
