import { getOrInsert } from './collections.js';

/** Returns a function that calls `compute` on its first call, and then returns that result. */
export function once<T>(compute: () => T): () => T {
  let result: { readonly value: T } | undefined;
  return () => (result ??= { value: compute() }).value;
}

/** Sentinel for a cached undefined result, so that one lookup distinguishes it from a cache miss. */
const UNDEFINED_RESULT = Symbol();

/** Memoizes `compute` by key, without eviction. */
export function memoize<K, T>(compute: (key: K) => T): (key: K) => T {
  const results = new Map<K, T | typeof UNDEFINED_RESULT>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      result = compute(key);
      results.set(key, result === undefined ? UNDEFINED_RESULT : result);
    }
    return (result === UNDEFINED_RESULT ? undefined : result) as T;
  };
}

/** Memoizes `compute` for the most recent key only. Suits a key that is requested many times in a row. */
export function memoizeLast<K, T>(compute: (key: K) => T): (key: K) => T {
  let last: { readonly key: K; readonly value: T } | undefined;
  return (key) => {
    if (!last || last.key !== key) last = { key, value: compute(key) };
    return last.value;
  };
}

/** Memoizes `compute` in a WeakMap by object identity, so applications and trees that share a file share the result. */
export function memoizeWeak<K extends object, T>(compute: (key: K) => T): (key: K) => T {
  const results = new WeakMap<K, T>();
  return (key) => getOrInsert(results, key, compute);
}
