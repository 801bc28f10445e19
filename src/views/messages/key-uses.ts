// Collects the message keys that type inference resolved.
import type { Bundle } from '../../application/application.js';
import { type Expression, toFileLocation } from '../../el/expression.js';
import { readProperties, type Properties } from '../../source/properties.js';
import { containsSpan, type Location, type SourceFile } from '../../source/source-file.js';
import { appendToGroup } from '../../support/collections.js';
import { memoizeWeak } from '../../support/memoize.js';
import type { ApplicationChecker } from '../instantiation/context.js';

export interface KeyUse {
  readonly key: string;
  readonly bundle: Bundle;
  /** The page reads the bundle through a bean, which may change a message or have a fallback. */
  readonly isWrapped: boolean;
  readonly location: Location;
  /** The message is the value of the whole expression. */
  readonly isResult: boolean;
}

/** Returns the keys of each expression outside comments, with one use for each instantiation. */
export const getKeyUses = memoizeWeak(({ instantiations }: ApplicationChecker): ReadonlyMap<Expression, KeyUse[]> => {
  const uses = new Map<Expression, KeyUse[]>();
  for (const { expressions, facts } of instantiations) {
    for (const { expression, references } of expressions) {
      for (const reference of references) {
        const { base, name: key, symbols, end } = reference;
        if (base?.kind !== 'bundle' || symbols[0]?.kind !== 'key' || !expression.file.inTree) continue;
        if (facts?.commentsWithEl.some((span) => containsSpan(span, expression))) continue;
        const { ast, source } = expression.parsed;
        appendToGroup(uses, expression, {
          key,
          bundle: base.bundle,
          isWrapped: base.holder !== undefined,
          location: toFileLocation(expression, reference),
          isResult: (ast?.kind === 'property' || ast?.kind === 'index') && /^['"]?\s*\]?\s*$/.test(source.slice(end)),
        });
      }
    }
  }
  return uses;
});

/** Of two entries with one key, Java keeps the last. */
export const getEntries = memoizeWeak(
  (file: SourceFile): ReadonlyMap<string, Properties['entries'][number]> =>
    new Map(readProperties(file).entries.map((entry) => [entry.key, entry])),
);
