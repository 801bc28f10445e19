// Prefetching: worker threads parse pages and Java files ahead of the main thread. Threads claim tasks through shared
// atomic flags. The main thread never blocks on a worker: it parses a file itself if the result has not arrived.
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { hasPageExtension } from '../build/web-roots.js';
import { CheckError } from '../source/problem.js';
import { registerPrefetchedResult } from '../source/read-ahead.js';
import type { SourceFile } from '../source/source-file.js';
import type { Tree } from '../source/tree.js';
import { type WorkerResult, type WorkerJob, type WorkerTask, claimTask } from './worker-protocol.js';

/** With fewer files, parsing finishes before a worker has started. */
const MIN_FILE_COUNT = 1500;
/** More workers give no speedup, since the main thread is the bottleneck. */
const MAX_WORKER_COUNT = 3;

/** Exists only in the bundle, not when running from source. */
const WORKER_URL = new URL('read-worker.js', import.meta.url);

function getWorkerCount(fileCount: number): number {
  const threadCount = Number.parseInt(process.env.JSF_EL_CHECK_THREADS ?? '', 10);
  const defaultCount = fileCount < MIN_FILE_COUNT ? 0 : Math.min(availableParallelism() - 1, MAX_WORKER_COUNT);
  const workerCount = Number.isNaN(threadCount) ? defaultCount : Math.min(threadCount - 1, fileCount);
  return workerCount > 0 && existsSync(WORKER_URL) ? workerCount : 0;
}

interface WorkerHandle {
  /** Returns the next queued result without blocking. */
  receiveResult(): WorkerResult | undefined;
  /** Resolves when the worker exits, with the reason if it crashed. */
  readonly exited: Promise<string | undefined>;
}

async function startWorkers(workerCount: number, job: Omit<WorkerJob, 'port'>): Promise<WorkerHandle[]> {
  const { MessageChannel, receiveMessageOnPort, Worker } = await import('node:worker_threads');
  return Array.from({ length: workerCount }, () => {
    const { port1, port2: port } = new MessageChannel();
    // Do not inherit the process's flags: some, such as --input-type, apply only to its own entry point.
    const worker = new Worker(WORKER_URL, { workerData: { ...job, port }, transferList: [port], execArgv: [] });
    let failure: string | undefined;
    worker.once('error', ({ message }: Error) => (failure = message));
    return {
      receiveResult: () => receiveMessageOnPort(port1)?.message as WorkerResult | undefined,
      exited: new Promise((resolve) =>
        worker.once('exit', (code) => resolve(code === 0 ? undefined : (failure ?? `exit code ${code}`))),
      ),
    };
  });
}

/** Wraps `tree` so that each file can use a worker's parse result. */
function createPrefetchingTree(
  tree: Tree,
  { tasks, claimFlags }: Pick<WorkerJob, 'tasks' | 'claimFlags'>,
  workers: readonly WorkerHandle[],
): Tree {
  const pendingTasks = Map.groupBy(tasks.entries(), ([, { path }]) => path);
  const receivedResults = new Map<number, WorkerResult>();

  function takeWorkerResult(file: SourceFile, index: number): unknown {
    if (claimTask(claimFlags, index)) return undefined;
    for (const worker of workers) {
      for (let next; !receivedResults.has(index) && (next = worker.receiveResult());)
        receivedResults.set(next.index, next);
    }
    const workerResult = receivedResults.get(index);
    receivedResults.delete(index);
    return workerResult?.length === file.length ? workerResult.facts : undefined;
  }

  return {
    ...tree,
    getFile(path) {
      const file = tree.getFile(path);
      const fileTasks = pendingTasks.get(path);
      if (file && fileTasks && pendingTasks.delete(path)) {
        for (const [index, { kind }] of fileTasks)
          registerPrefetchedResult(file, kind, () => takeWorkerResult(file, index));
      }
      return file;
    },
  };
}

/** Throws a CheckError if a worker crashed. All workers have exited when the promise settles. */
export async function runWithReadAhead<Result>(tree: Tree, task: (tree: Tree) => Promise<Result>): Promise<Result> {
  const { directory } = tree;
  const paths = [
    ...tree.paths.filter((path) => path.endsWith('.java')),
    ...tree.paths.filter(hasPageExtension),
  ].reverse();
  const workerCount = getWorkerCount(paths.length);
  if (directory === undefined || workerCount === 0) return task(tree);

  const tasks = [
    ...paths.map((path): WorkerTask => ({ path, kind: 'parse' })),
    ...paths.filter((path) => path.endsWith('.xhtml')).map((path): WorkerTask => ({ path, kind: 'well-formedness' })),
  ];
  const claimFlags = new Int32Array(new SharedArrayBuffer(tasks.length * Int32Array.BYTES_PER_ELEMENT));
  const workers = await startWorkers(workerCount, { directory, tasks, claimFlags });
  const exited = Promise.all(workers.map(({ exited }) => exited));
  const result = await task(createPrefetchingTree(tree, { tasks, claimFlags }, workers)).finally(() => {
    claimFlags.fill(1);
    return exited;
  });
  const failure = (await exited).find((message) => message !== undefined);
  if (failure === undefined) return result;
  throw new CheckError(
    `A worker thread failed while reading files: ${failure}. Set JSF_EL_CHECK_THREADS=1 to disable worker threads.`,
  );
}
