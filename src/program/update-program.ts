// The incremental entry of the engine: from a program and changed files to the next program.
import type { Config } from '../config/config.js';
import { createOverlayTree, type FileChanges } from '../source/overlay-tree.js';
import type { Tree } from '../source/tree.js';
import { updateViews } from '../views/check-views.js';
import { completeProgram, createProgram, toViewOptions, type Program, type ProgramOptions } from './create-program.js';
import { findEditedPages } from './page-edits.js';

export type { FileChanges };

/** Changes that are already applied: `tree` has the previous program's `SourceFile` for each path not in `changed`. */
export interface ChangedTree {
  readonly tree: Tree;
  readonly changed: ReadonlySet<string>;
}

export interface UpdateOptions extends Pick<ProgramOptions, 'onProgress' | 'pause' | 'isBaseCommit' | 'previous'> {
  /** By default, that of the previous program. The caller loads the config again if its file has changed. */
  readonly config?: Config | undefined;
}

/** Returns undefined if the applications of `previous` cannot be reused. */
async function updatePages(
  previous: Program,
  { tree, changed }: ChangedTree,
  options: UpdateOptions,
): Promise<Program | undefined> {
  const { config, filter, layouts, applications } = previous;
  // A malformed bundle or tag library is reported only while some page uses it, and an application never drops a problem.
  if (applications.some(({ problems }) => problems.length > 0)) return undefined;
  const editedFiles = findEditedPages(previous.tree, tree, changed);
  const views = editedFiles && (await updateViews(previous.views, tree, editedFiles, toViewOptions(options)));
  return views && completeProgram({ tree, config, filter, layouts, applications, views }, options.pause);
}

/**
 * Returns the program that `createProgram` would return for the files of `previous` with `changes` applied. `previous`
 * stays valid, and the result does not retain it.
 */
export async function updateProgram(
  previous: Program,
  changes: FileChanges | ChangedTree,
  options: UpdateOptions = {},
): Promise<Program> {
  const { config = previous.config } = options;
  const next =
    'tree' in changes ? changes : { tree: createOverlayTree(previous.tree, changes), changed: new Set(changes.keys()) };
  const updated = config === previous.config ? await updatePages(previous, next, options) : undefined;
  return (
    updated ??
    createProgram(next.tree, config, { ...options, filter: previous.filter, previous: options.previous ?? previous })
  );
}
