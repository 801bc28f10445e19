import { splitOnWhitespace } from '../support/collections.js';
import { memoize } from '../support/memoize.js';
import { FRAMEWORKS } from './all.js';
import type { TagTable } from './tag.js';

const NAMESPACE_REWRITES = FRAMEWORKS.flatMap(({ namespaceRewrites = [] }) => namespaceRewrites);
export const TAG_TABLES = FRAMEWORKS.flatMap(({ tags = [] }) => tags);
const TAG_TABLES_BY_NAMESPACE = new Map(
  TAG_TABLES.flatMap((table) =>
    [table.namespace, ...splitOnWhitespace(table.legacyNamespaces)].map((namespace) => [namespace, table] as const),
  ),
);

/** Returns the newest namespace of the library that `namespace` identifies. */
export const getCanonicalNamespace = memoize((namespace: string): string => {
  const rewritten = NAMESPACE_REWRITES.reduce(
    (text, [legacyPattern, replacement]) => text.replace(legacyPattern, replacement),
    namespace,
  );
  return TAG_TABLES_BY_NAMESPACE.get(rewritten)?.namespace ?? rewritten;
});

export function findTagTable(namespace: string): TagTable | undefined {
  return TAG_TABLES_BY_NAMESPACE.get(getCanonicalNamespace(namespace));
}

/** Whether `library` is a built-in description that may not match the version which the application uses. */
export function mayDifferByVersion(
  library: { readonly namespace: string; readonly isBuiltIn: boolean } | undefined,
): boolean {
  return library?.isBuiltIn === true && !findTagTable(library.namespace)?.isVersionIndependent;
}
