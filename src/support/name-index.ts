/** The largest edit distance at which `findNearestName` accepts a candidate. */
const MAX_DISTANCE = 3;

/**
 * The edit distances from a prefix of length `depth` to the prefixes of the query whose lengths are `depth -
 * MAX_DISTANCE` to `depth + MAX_DISTANCE`. All other prefixes are too distant.
 */
type DistanceBand = readonly number[];

const INITIAL_BAND: DistanceBand = Array.from({ length: 2 * MAX_DISTANCE + 1 }, (_, index) =>
  index < MAX_DISTANCE ? MAX_DISTANCE + 1 : index - MAX_DISTANCE,
);

/** Returns the band after the character `code` is appended to a prefix of length `depth`. */
function extendBand(band: DistanceBand, query: string, depth: number, code: number): DistanceBand {
  let previous = MAX_DISTANCE;
  return band.map((distance, index) => {
    const substitution = query.charCodeAt(depth + index - MAX_DISTANCE) === code ? distance : distance + 1;
    return (previous = Math.min(substitution, (band[index + 1] ?? MAX_DISTANCE) + 1, previous + 1));
  });
}

/**
 * Selects the candidates for `findNearestName` from a large set, without comparing the query with each. The sorted
 * names form an implicit trie, in which a search skips every prefix that is already too distant.
 */
export class NameIndex {
  private readonly entries: readonly { readonly name: string; readonly lowerCase: string }[];

  constructor(names: Iterable<string>) {
    this.entries = Array.from(names, (name) => ({ name, lowerCase: name.toLowerCase() })).sort(
      (a, b) => Number(a.lowerCase > b.lowerCase) - Number(a.lowerCase < b.lowerCase),
    );
  }

  /** Returns the names within a case-insensitive edit distance of 3 of `name`. */
  findSimilarNames(name: string): string[] {
    const query = name.toLowerCase();
    const names: string[] = [];
    // Each item is the range of the entries that share a prefix of length `depth`.
    const pending = [{ start: 0, end: this.entries.length, depth: 0, band: INITIAL_BAND }];
    for (const { start, end, depth, band } of pending) {
      let index = start;
      const isSimilar = (band[query.length - depth + MAX_DISTANCE] ?? Infinity) <= MAX_DISTANCE;
      for (; index < end && this.entries[index]?.lowerCase.length === depth; index++) {
        if (isSimilar) names.push(this.entries[index]?.name ?? '');
      }
      while (index < end) {
        const code = this.getCharCode(index, depth);
        const childEnd = this.findChildEnd(index, end, depth);
        const childBand = extendBand(band, query, depth, code);
        if (childBand.some((distance) => distance <= MAX_DISTANCE))
          pending.push({ start: index, end: childEnd, depth: depth + 1, band: childBand });
        index = childEnd;
      }
    }
    return names;
  }

  private getCharCode(index: number, depth: number): number {
    return this.entries[index]?.lowerCase.charCodeAt(depth) ?? 0;
  }

  /** Returns the first index before `end` whose character at `depth` differs from that of `start`, or `end`. */
  private findChildEnd(start: number, end: number, depth: number): number {
    const code = this.getCharCode(start, depth);
    if (this.getCharCode(end - 1, depth) === code) return end;
    let [low, high] = [start + 1, end];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.getCharCode(middle, depth) === code) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
