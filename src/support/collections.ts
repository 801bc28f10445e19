interface KeyValueStore<K, V> {
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/**
 * Returns the value of `key` in `store`. If it is absent, inserts the result of `createValue`, even an undefined one.
 */
export function getOrInsert<K, V>(store: KeyValueStore<K, V>, key: K, createValue: (key: K) => V): V {
  const existing = store.get(key);
  if (existing !== undefined || store.has(key)) return existing as V;
  const value = createValue(key);
  store.set(key, value);
  return value;
}

export function appendToGroup<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

/** Returns the transitive closure of `roots` under `getSuccessors`, in breadth-first order. */
export function computeClosure<T>(roots: Iterable<T>, getSuccessors: (item: T) => Iterable<T>): Set<T> {
  const reached = new Set(roots);
  for (const item of reached) for (const successor of getSuccessors(item)) reached.add(successor);
  return reached;
}

/** Returns the items of the whitespace-separated `list`. */
export function splitOnWhitespace(list = ''): string[] {
  return list.match(/\S+/g) ?? [];
}

/** Returns the first item for each key. */
export function distinctBy<T>(items: readonly T[], getKey: (item: T) => unknown): T[] {
  return [...Map.groupBy(items, getKey).values()].flatMap((group) => group.slice(0, 1));
}

/** Returns the rows of `table` whose key, a whitespace-separated list, contains `name`. */
export function selectRows<Row>(table: Readonly<Record<string, Row>> | undefined, name: string): Row[] {
  return Object.entries(table ?? {}).flatMap(([names, row]) => (splitOnWhitespace(names).includes(name) ? [row] : []));
}
