import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { loadConfig, type LoadedConfig } from '../config/load.js';
import { loadJavaParser } from '../java/create-index.js';
import { canBePage } from '../pages/read-page.js';
import { createProgram } from '../program/create-program.js';
import type { Program, ProgramOptions } from '../program/create-program.js';
import { updateProgram } from '../program/update-program.js';
import { createDiskTree } from '../source/disk-tree.js';
import { CheckError } from '../source/problem.js';
import type { Tree } from '../source/tree.js';
import type { CheckOptions } from './options.js';
import { runWithReadAhead } from './read-on-workers.js';

/** A directory that is about to be checked. */
export interface Workspace {
  /** Absolute. */
  readonly directory: string;
  readonly config: LoadedConfig;
  readonly tree: Tree;
}

export function requireDirectory(directory: string): void {
  if (!existsSync(directory)) throw new CheckError(`There is no directory ${directory}.`);
  if (statSync(directory).isDirectory()) return;
  throw new CheckError(
    `${directory} is a file. Specify the application's directory, and select pages with pages.include in the config.`,
  );
}

function createNoPagesError({ directory, tree, config }: Workspace): CheckError {
  const candidates = tree.paths.filter((path) => canBePage(path));
  const [example] = candidates;
  let advice =
    'Specify the directory of an application with Facelets or JSP pages. Tests and build output are excluded.';
  if (example !== undefined && !candidates.some((path) => config.isChecked(path))) {
    advice = `The config's pages.include and pages.exclude exclude every file, such as ${example}.`;
  } else if (tree.problems[0]) {
    advice = `${tree.problems[0].path}: ${tree.problems[0].message}`;
  }
  return new CheckError(`Found no pages to check in ${directory}. ${advice}`);
}

export async function openWorkspace(
  options: Pick<CheckOptions, 'directory' | 'config' | 'classpath'>,
): Promise<Workspace> {
  const directory = resolve(options.directory ?? '.');
  requireDirectory(directory);
  // Start compiling the WebAssembly in the background. A failure is reported where the analysis awaits it.
  loadJavaParser().catch(() => undefined);
  const configSource = typeof options.config === 'string' ? { file: options.config } : { object: options.config };
  const config = await loadConfig({ directory, classpath: options.classpath, ...configSource });
  return { directory, config, tree: createDiskTree(directory) };
}

/** An earlier program, and the paths at which the workspace's tree differs from its tree. */
export interface WorkspaceUpdate {
  readonly previous: Program;
  readonly changed: ReadonlySet<string>;
}

/** Throws a CheckError if there are no pages. */
export async function checkWorkspace(
  workspace: Workspace,
  options: ProgramOptions,
  update?: WorkspaceUpdate,
): Promise<Program> {
  const { tree, config } = workspace;
  const program = await (update
    ? updateProgram(update.previous, { tree, changed: update.changed }, options)
    : runWithReadAhead(tree, (files) => createProgram(files, config, options)));
  const { summary, internalErrors } = program.result;
  if (summary.pages === 0 && internalErrors.length === 0) throw createNoPagesError(workspace);
  return program;
}
