// Passes results from worker threads to the main thread. A parser calls `takePrefetchedResult` before it does the work
// itself.
import type { SourceFile } from './source-file.js';

/** `parse` yields a page or a Java stub. `well-formedness` yields a page's XML error, which is needed much later. */
export type PrefetchKind = 'parse' | 'well-formedness';

const resultProviders: Record<PrefetchKind, WeakMap<SourceFile, () => unknown>> = {
  parse: new WeakMap(),
  'well-formedness': new WeakMap(),
};

/** `getResult` is called at most once, and returns undefined if the worker has not finished. */
export function registerPrefetchedResult(file: SourceFile, kind: PrefetchKind, getResult: () => unknown): void {
  resultProviders[kind].set(file, getResult);
}

export function takePrefetchedResult(file: SourceFile, kind: PrefetchKind): unknown {
  const getResult = resultProviders[kind].get(file);
  resultProviders[kind].delete(file);
  return getResult?.();
}
