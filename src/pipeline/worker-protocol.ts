// The messages and shared state between the main thread and the parsing workers.
import type { MessagePort } from 'node:worker_threads';
import type { PrefetchKind } from '../source/read-ahead.js';

export interface WorkerTask {
  readonly path: string;
  readonly kind: PrefetchKind;
}

export interface WorkerJob {
  readonly directory: string;
  /** Workers claim these in order. The main thread needs those of one kind in roughly the reverse order. */
  readonly tasks: readonly WorkerTask[];
  /** Shared memory: for each task, 1 if a thread has claimed it. */
  readonly claimFlags: Int32Array;
  readonly port: MessagePort;
}

export interface WorkerResult {
  readonly index: number;
  /** The length of the parsed text, to detect a file that is being written. */
  readonly length: number;
  readonly facts: unknown;
}

/** Atomically claims the task at `index`. Returns true only for the first thread to do so. */
export function claimTask(claimFlags: Int32Array, index: number): boolean {
  return Atomics.exchange(claimFlags, index, 1) === 0;
}
