/** Bounds the memory of a process that checks many projects. */
const MAX_CACHE_SIZE = 200_000;
const internedStrings = new Map<string, string>();

/**
 * Returns V8's internalized copy of `text`, obtained by using it as a property key. Unlike a slice it retains no parent
 * string, and it compares by identity.
 */
export function intern(text: string): string {
  const existing = internedStrings.get(text);
  if (existing !== undefined) return existing;
  if (internedStrings.size >= MAX_CACHE_SIZE) internedStrings.clear();
  // An object without a prototype starts in dictionary mode, so V8 creates no hidden class for the key.
  const dictionary = Object.create(null) as Record<string, true>;
  dictionary[text] = true;
  const interned = Object.keys(dictionary)[0] ?? text;
  internedStrings.set(interned, interned);
  return interned;
}
