// --watch: runs the pipeline again after each change on disk, and updates the previous program where it can.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DEFAULT_BASELINE } from '../changes/baseline.js';
import { getFileKind } from '../changes/file-kind.js';
import { DiskWatcher, type DiskChange } from '../source/disk-watcher.js';
import { createOverlayTree } from '../source/overlay-tree.js';
import { CheckError } from '../source/problem.js';
import { runCheck, type CheckRun, type RunOptions } from './run.js';
import { requireDirectory } from './workspace.js';

/** Editors' swap, lock and backup files, and logs. */
export const TRANSIENT_FILE = /(?:~|\.(?:sw[a-p]|swx|tmp|log)|(?:^|\/)(?:\.#[^/]*|#[^/]*#))$/;
const CONFIG_FILE = /(?:^|\/)\.?jsf-el-check\.ya?ml$/;
const BINARY_FILE = /\.(?:class|[jw]ar|zip)$/i;
/** An overlay holds its files in memory, so a larger change, such as a build, loads the directory again. */
const MAX_OVERLAY_CHANGES = 500;

export interface WatchOptions extends RunOptions {
  /** The file that the report is written to. Its changes are ignored. */
  readonly output: string | undefined;
}

/** Returns undefined if a file cannot be read. Loading the directory again then reports it, or finds it deleted. */
function readChanges(directory: string, changes: readonly DiskChange[]): Map<string, Buffer | undefined> | undefined {
  try {
    return new Map(
      changes.map(({ path, kind }) => [path, kind === 'deleted' ? undefined : readFileSync(join(directory, path))]),
    );
  } catch {
    return undefined;
  }
}

function runAgain(options: RunOptions, previous: CheckRun, changes: readonly DiskChange[]): Promise<CheckRun> {
  const { directory, config } = previous.workspace;
  const needsReload = ({ path, isLink }: DiskChange): boolean =>
    isLink || BINARY_FILE.test(path) || config.candidatePaths.includes(path);
  const canUpdate = changes.length <= MAX_OVERLAY_CHANGES && !changes.some(needsReload);
  const contents = canUpdate && readChanges(directory, changes);
  if (!contents) return runCheck(options);
  const tree = createOverlayTree(previous.program.tree, contents);
  const workspace = { directory, config, tree };
  return runCheck(options, { workspace, previous: previous.program, changed: new Set(contents.keys()) });
}

/** Yields the first run and one for each change, without end. A run that fails yields its error. */
export async function* watchCheck(options: WatchOptions): AsyncGenerator<CheckRun | CheckError> {
  const directory = resolve(options.directory ?? '.');
  requireDirectory(directory);
  const watcher = new DiskWatcher(directory);
  const outputPath = options.output === undefined ? undefined : watcher.getRelativePath(resolve(options.output));
  const settingsPaths = new Set<string>();
  const addSettingsFile = (path: string): void => {
    settingsPaths.add(watcher.getRelativePath(resolve(directory, path)));
    watcher.addFile(path);
  };
  const isInput = ({ path }: DiskChange): boolean => path !== outputPath && !TRANSIENT_FILE.test(path);
  const canAffectReport = ({ path, kind }: DiskChange): boolean =>
    kind !== 'edited' || getFileKind(path) !== 'inert' || settingsPaths.has(path) || CONFIG_FILE.test(path);
  addSettingsFile(DEFAULT_BASELINE);
  for (const path of [options.config, options.baseline]) if (typeof path === 'string') addSettingsFile(resolve(path));
  let previous: CheckRun | undefined;
  const pendingChanges = new Map<string, DiskChange>();
  try {
    for (;;) {
      const run = previous ? runAgain(options, previous, [...pendingChanges.values()]) : runCheck(options);
      pendingChanges.clear();
      const result = await run.catch((error: unknown) => {
        if (error instanceof CheckError) return error;
        throw error;
      });
      previous = result instanceof CheckError ? undefined : result;
      if (previous) [previous.baselinePath, ...previous.workspace.config.candidatePaths].forEach(addSettingsFile);
      yield result;
      for (let changes: DiskChange[] = []; !changes.some(canAffectReport);) {
        changes = (await watcher.waitForChanges()).filter(isInput);
        for (const change of changes) pendingChanges.set(change.path, change);
      }
    }
  } finally {
    watcher.close();
  }
}
