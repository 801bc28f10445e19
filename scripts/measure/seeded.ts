import { createHash } from 'node:crypto';

/** A number in [0, 1) that depends on the text alone. */
export function hashToUnitInterval(text: string): number {
  return createHash('sha256').update(text).digest().readUIntBE(0, 6) / 2 ** 48;
}

/**
 * Shuffles `items` by the hash of their keys, so adding or removing items does not change the relative order of the
 * others.
 */
export function shuffleByKey<Item>(items: readonly Item[], getKey: (item: Item) => string): Item[] {
  return items
    .map((item) => ({ item, rank: hashToUnitInterval(getKey(item)) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}
