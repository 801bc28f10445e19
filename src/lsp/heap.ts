import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

type CollectGarbage = (options: { type: 'major'; flavor: 'last-resort' }) => void;

/**
 * Returns the memory of a replaced program to the system, and blocks for about a second per gigabyte. It also limits the
 * heap's growth from now on: by default V8 allows several times the live size, which only makes the first check faster.
 */
export function compactHeap(): void {
  setFlagsFromString('--heap-growing-percent=15');
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as CollectGarbage)({ type: 'major', flavor: 'last-resort' });
}
