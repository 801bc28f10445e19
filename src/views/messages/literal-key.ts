import type { Bundle } from '../../application/application.js';
import type { StringValue } from '../../java/code/string-values.js';
import type { TagError } from '../../types/type-check-error.js';
import type { LiteralReference } from '../results.js';

/** Looks up a key that is spelled outside EL: in Java code, or in an argument of a page. */
export function resolveLiteralKey(
  { text: name, location, isVerbatim }: StringValue,
  bundle: Bundle,
): { reference: LiteralReference; error?: TagError } {
  const { baseName, keys, isComplete } = bundle;
  const reference = { kind: 'key', name, location, symbols: [] } as const;
  const symbol = { kind: 'key', owner: baseName, name, location: keys.get(name) } as const;
  if (keys.has(name)) return { reference: { ...reference, status: 'resolved', symbols: [symbol] } };
  if (!isComplete)
    return {
      reference: { ...reference, status: 'unknown', reason: `the bundle ${baseName}, which is not fully known` },
    };
  return {
    reference: { ...reference, status: 'missing' },
    error: { kind: 'literal-message-key', name, location, isVerbatim, bundle },
  };
}
