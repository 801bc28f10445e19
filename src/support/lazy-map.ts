import { getOrInsert } from './collections.js';

/**
 * A read-only map that computes each value on first access. A key for which `computeValue` returns undefined is absent.
 */
export class LazyMap<V> implements ReadonlyMap<string, V> {
  private readonly computedValues = new Map<string, V | undefined>();
  private materialized: Map<string, V> | undefined;

  constructor(
    private readonly getCandidateKeys: () => Iterable<string>,
    private readonly computeValue: (key: string) => V | undefined,
  ) {}

  get size(): number {
    return this.materialize().size;
  }

  get(key: string): V | undefined {
    return getOrInsert(this.computedValues, key, this.computeValue);
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  keys(): MapIterator<string> {
    return this.materialize().keys();
  }

  values(): MapIterator<V> {
    return this.materialize().values();
  }

  entries(): MapIterator<[string, V]> {
    return this.materialize().entries();
  }

  [Symbol.iterator](): MapIterator<[string, V]> {
    return this.entries();
  }

  forEach(visit: (value: V, key: string, map: ReadonlyMap<string, V>) => void): void {
    this.materialize().forEach(visit);
  }

  private materialize(): Map<string, V> {
    return (this.materialized ??= new Map(
      [...this.getCandidateKeys()].flatMap((key) => {
        const value = this.get(key);
        return value === undefined ? [] : [[key, value] as const];
      }),
    ));
  }
}
