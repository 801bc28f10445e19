// Runs the steps of the passes, each of which handles one file.
import { CheckError, type Problem } from '../source/problem.js';
import { createInternalError, type InternalError } from './results.js';

/** Called between steps. While its promise is pending, the process can do other work. */
export type Pause = () => Promise<void> | undefined;

export class PassRunner {
  readonly problems: Problem[] = [];
  readonly internalErrors = new Map<string, InternalError>();

  constructor(readonly pause: Pause = () => undefined) {}

  /** Runs `action` on the file at `path`. If it throws, the failure is recorded and the other files are still checked. */
  runIsolated<T>(path: string, action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      if (error instanceof CheckError) throw error;
      if (error instanceof RangeError && error.message.includes('call stack')) {
        const message =
          'The tags of this page and of the files that it includes are nested too deeply, so the rest is not checked.';
        this.problems.push({ kind: 'limit-exceeded', path, message });
      } else this.internalErrors.set(path, createInternalError(path, error));
      return undefined;
    }
  }

  /** Pauses, and then calls `runIsolated`. */
  async runStep<T>(path: string, action: () => T): Promise<T | undefined> {
    await this.pause();
    return this.runIsolated(path, action);
  }
}
