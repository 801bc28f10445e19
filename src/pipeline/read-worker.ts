// The worker thread's entry point. Parses files with the same parsers as the main thread.
import { workerData } from 'node:worker_threads';
import { getJavaFileStub } from '../java/source/source-classes.js';
import { serializePage } from '../pages/serialized-page.js';
import { readPage } from '../pages/read-page.js';
import { canBePage } from '../pages/technology.js';
import { checkWellFormedness } from '../pages/well-formedness.js';
import { findDensityProblem } from '../source/density.js';
import { decodeDiskFile } from '../source/disk-tree.js';
import type { SourceFile } from '../source/source-file.js';
import { type WorkerResult, type WorkerJob, type WorkerTask, claimTask } from './worker-protocol.js';

function parseFile(file: SourceFile): unknown {
  if (!canBePage(file.path)) return getJavaFileStub(file);
  const page = readPage(file);
  return page && serializePage(page);
}

function runTask(directory: string, { path, kind }: WorkerTask): Omit<WorkerResult, 'index'> | undefined {
  try {
    const file = decodeDiskFile(directory, path);
    if (!file) return undefined;
    if (kind === 'parse') return { length: file.length, facts: parseFile(file) };
    return findDensityProblem(file) ? undefined : { length: file.length, facts: checkWellFormedness(file) };
  } catch {
    // The main thread parses any file that has no result, and reports the error.
    return undefined;
  }
}

const { directory, tasks, claimFlags, port } = workerData as WorkerJob;
for (const [index, task] of tasks.entries()) {
  const result = claimTask(claimFlags, index) ? runTask(directory, task) : undefined;
  if (result?.facts) port.postMessage({ index, ...result } satisfies WorkerResult);
}
