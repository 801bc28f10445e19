import { resolve } from 'node:path';
import { getRelativePath } from '../config/repository.js';
import { normalizeSeparators } from '../config/roots.js';
import { findUsages, type Usages } from '../queries/usages.js';
import { CheckError } from '../source/problem.js';
import type { CheckOptions } from './options.js';
import { checkWorkspace, openWorkspace, type Workspace } from './workspace.js';

export interface UsagesOptions extends Pick<CheckOptions, 'directory' | 'config' | 'classpath'> {
  /** A member, a class, a bean, a key, a page, a composite, `PAGE#id` or a widget. */
  readonly name: string;
}

/** Converts `name` to a path in the tree if it is a file of the workspace, relative to the working directory. */
export function toTreeName(name: string, { directory, tree }: Workspace): string {
  const [, path = name, fragment = ''] = /^(.+?)(#[^#]*)?$/s.exec(normalizeSeparators(name)) ?? [];
  const treePath = getRelativePath(directory, resolve(path));
  return tree.has(treePath) ? treePath + fragment : path.replace(/^\.\//, '') + fragment;
}

/** Throws a CheckError if a page could not be checked, since its usages would be missing. */
export async function findWorkspaceUsages(options: UsagesOptions): Promise<Usages> {
  const workspace = await openWorkspace(options);
  const program = await checkWorkspace(workspace, {});
  const [internalError] = program.result.internalErrors;
  if (internalError) throw new CheckError(`The check of ${internalError.file} failed: ${internalError.message}`);
  return findUsages(toTreeName(options.name, workspace), program);
}
