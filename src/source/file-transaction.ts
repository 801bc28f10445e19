// Applies a set of file changes atomically: all of them or none, with no temporary file left.
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { CheckError } from './problem.js';
import { resolveLinks } from './resolve-links.js';

/** Paths are absolute, or relative to the working directory. Missing parent directories are created. */
export interface FileChange {
  readonly path: string;
  /** The new content. An existing file keeps its owner and mode. */
  readonly content?: string | Uint8Array;
  /** Where the file is moved to. No file may exist there. */
  readonly newPath?: string;
  /** What an error message calls the file. By default, `path`. */
  readonly label?: string;
}

const TERMINATION_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Runs the synchronous `action` to its end. A termination signal that arrives meanwhile is raised again afterwards. */
async function runWithDeferredSignals(action: () => void): Promise<void> {
  let pendingSignal: NodeJS.Signals | undefined;
  const deferSignal = (signal: NodeJS.Signals): void => void (pendingSignal ??= signal);
  for (const signal of TERMINATION_SIGNALS) process.on(signal, deferSignal);
  try {
    action();
  } finally {
    // Node dispatches signals in the event loop's poll phase, and there is one between any two immediates.
    await setImmediate();
    await setImmediate();
    for (const signal of TERMINATION_SIGNALS) process.off(signal, deferSignal);
    if (pendingSignal && process.listenerCount(pendingSignal) === 0) process.kill(process.pid, pendingSignal);
  }
}

/** Returns false if this process may not give `path` that owner and group. */
function copyOwnerAndMode(path: string, { uid, gid, mode }: Stats): boolean {
  const actual = statSync(path);
  try {
    if (actual.uid !== uid || actual.gid !== gid) chownSync(path, uid, gid);
  } catch {
    return false;
  }
  chmodSync(path, mode);
  return true;
}

/** The `stage` methods modify no existing file. Each returns the function that commits its step. */
class FileTransaction {
  private readonly undoLog: (() => void)[] = [];

  stageWrite(path: string, content: string | Uint8Array): () => void {
    const stats = statSync(path, { throwIfNoEntry: false });
    // A rename would bypass the file's own permissions.
    if (stats) accessSync(path, constants.W_OK);
    const original = stats && readFileSync(path);
    this.createDirectory(dirname(path));
    const temporaryPath = join(dirname(path), `.jsf-el-check-${crypto.randomUUID()}.tmp`);
    this.undoLog.push(() => rmSync(temporaryPath, { force: true }));
    writeFileSync(temporaryPath, content, { flag: 'wx', mode: stats?.mode });
    const restoreFile = (): void => (original ? writeFileSync(path, original) : rmSync(path));
    if (!stats || copyOwnerAndMode(temporaryPath, stats)) {
      return () => {
        renameSync(temporaryPath, path);
        this.undoLog.push(restoreFile);
      };
    }
    // Only a write in place keeps the owner of another user's file.
    return () => {
      rmSync(temporaryPath);
      this.undoLog.push(restoreFile);
      writeFileSync(path, content);
    };
  }

  stageMove(path: string, newPath: string): () => void {
    this.createDirectory(dirname(newPath));
    return () => {
      // Where the file system ignores letter case, both paths may name one file.
      const isOccupied = existsSync(newPath) && statSync(newPath).ino !== statSync(path).ino;
      if (isOccupied) throw new Error(`${newPath} already exists`);
      renameSync(path, newPath);
      this.undoLog.push(() => renameSync(newPath, path));
    };
  }

  /** Returns the messages of the undo steps that failed. */
  rollBack(): string[] {
    return this.undoLog.toReversed().flatMap((undoStep) => {
      try {
        undoStep();
        return [];
      } catch (error) {
        return [(error as Error).message];
      }
    });
  }

  private createDirectory(path: string): void {
    if (existsSync(path)) return;
    this.createDirectory(dirname(path));
    mkdirSync(path);
    this.undoLog.push(() => rmdirSync(path));
  }
}

/**
 * Applies all `changes`, or none and rejects with a CheckError. No change follows a link out of `checkoutRoots`. If
 * `isDryRun`, they are only staged and rolled back.
 */
export function applyFileChanges(
  changes: readonly FileChange[],
  checkoutRoots: readonly string[],
  { isDryRun = false } = {},
): Promise<void> {
  return runWithDeferredSignals(() => {
    const transaction = new FileTransaction();
    const runStep = <Result>({ path, label = path }: FileChange, step: () => Result): Result => {
      try {
        return step();
      } catch (error) {
        const failures = transaction.rollBack();
        const state = failures.length === 0 ? 'No file was changed' : `The rollback failed too: ${failures.join('; ')}`;
        throw new CheckError(`Cannot write ${label}: ${(error as Error).message}. ${state}.`);
      }
    };
    const stageChange = ({ path, content, newPath }: FileChange): (() => void)[] => {
      const realPath = resolveLinks(path, checkoutRoots);
      return [
        ...(content === undefined ? [] : [transaction.stageWrite(realPath, content)]),
        ...(newPath === undefined ? [] : [transaction.stageMove(realPath, resolveLinks(newPath, checkoutRoots))]),
      ];
    };
    const staged = changes.map((change) => ({ change, commits: runStep(change, () => stageChange(change)) }));
    if (isDryRun) transaction.rollBack();
    else for (const { change, commits } of staged) for (const commit of commits) runStep(change, commit);
  });
}
