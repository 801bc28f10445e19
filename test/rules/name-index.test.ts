import { distance } from 'fastest-levenshtein';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { NameIndex } from '../../src/support/name-index.js';

const name = fc.string({ unit: fc.constantFrom('a', 'A', 'b', 'c', '.'), maxLength: 9 });

test('the index returns exactly the names within three case-insensitive edits', () => {
  fc.assert(
    fc.property(fc.uniqueArray(name, { maxLength: 60, size: 'max' }), name, (names, query) => {
      const expected = names.filter((other) => distance(other.toLowerCase(), query.toLowerCase()) <= 3);
      expect(new NameIndex(names).findSimilarNames(query).sort()).toEqual(expected.sort());
    }),
    { seed: 1, numRuns: 300 },
  );
});
