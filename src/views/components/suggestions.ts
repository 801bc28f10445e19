// Suggests what an id reference that finds nothing was intended to name.
import { isTypo, findNearestName, removeDigits } from '../../support/nearest-name.js';
import { SEARCH_KEYWORDS } from '../template/component-traits.js';
import { getDescendantIndex, isTransparent, searchView, type SearchExpression, type SearchResult } from './search.js';
import type { ComponentNode, IdReference } from './tree.js';

/** An id reference at one position of a view. */
export interface PendingSearch {
  readonly reference: IdReference;
  readonly expression: SearchExpression;
  /** The naming containers that enclose the reference, innermost first. */
  readonly containers: readonly ComponentNode[];
  readonly isGuarded: boolean;
}

export interface IdSuggestion {
  /** The reference with one id or keyword corrected, if that makes it resolve. */
  readonly correctedText?: string;
  /** The component that the corrected text names, or else one that has the last id and is out of reach. */
  readonly target?: ComponentNode | undefined;
  /** The components that have the last id, if there is no `correctedText`. */
  readonly sameIdNodes?: readonly ComponentNode[];
  /** The absolute ids of the components that have the last id. An entry is undefined if a container has no id. */
  readonly absoluteIds: readonly (string | undefined)[];
}

/** Returns the candidate of which `name` is a typo. `name1` and `name2` are different names. */
export function findIntendedName(name: string, candidates: Iterable<string>): string | undefined {
  const options = { maxEdits: 2, toStem: removeDigits };
  return findNearestName(
    name,
    [...candidates].filter((candidate) => isTypo(name, candidate, options)),
  );
}

/** Returns the known keyword that is nearest to the expression's, if that is unknown. */
export function findIntendedKeyword({ keyword }: SearchExpression): string | undefined {
  if (keyword === undefined || SEARCH_KEYWORDS.some((known) => known.toLowerCase() === keyword.toLowerCase()))
    return undefined;
  return findNearestName(keyword, SEARCH_KEYWORDS);
}

/** Returns the absolute id of each component with `id`, or undefined if one of its containers has no id. */
export function findAbsoluteIds(
  root: ComponentNode,
  id: string,
  separator: string,
): Map<ComponentNode, string | undefined> {
  const absoluteIds = new Map<ComponentNode, string | undefined>();
  const visited = new Set<ComponentNode>();
  const visit = (node: ComponentNode, prefix: string | undefined): void => {
    if (node.id === id) absoluteIds.set(node, prefix && prefix + id);
    if (visited.has(node)) return;
    visited.add(node);
    const containerPrefix =
      typeof node.id === 'string' && prefix !== undefined ? prefix + node.id + separator : undefined;
    for (const child of node.children) visit(child, isTransparent(node) ? prefix : containerPrefix);
  };
  for (const child of root.children) visit(child, separator);
  return absoluteIds;
}

export function suggestId({ reference, expression, containers }: PendingSearch, separator: string): IdSuggestion {
  const keyword = findIntendedKeyword(expression);
  if (keyword)
    return { correctedText: reference.name.replace(`@${expression.keyword}`, `@${keyword}`), absoluteIds: [] };
  const root = containers.at(-1) as ComponentNode;
  const { nodesById } = getDescendantIndex(root);
  const absentId = expression.ids.find((id) => !nodesById.has(id));
  if (absentId !== undefined) {
    const similarIds = [...nodesById.keys()].filter((id) => findIntendedName(absentId, [id]));
    const searchWith = (replacement: string): SearchResult => {
      const ids = expression.ids.map((id) => (id === absentId ? replacement : id));
      return searchView({ ...expression, ids }, reference.search, containers);
    };
    const findCorrection = (expected: SearchResult): string | undefined =>
      findIntendedName(
        absentId,
        similarIds.filter((id) => searchWith(id) === expected),
      );
    const correctId = findCorrection('found') ?? findCorrection('unknown');
    if (correctId !== undefined) {
      const correctedText = reference.name
        .split(separator)
        .map((segment) =>
          segment === absentId ? correctId : segment === `@id(${absentId})` ? `@id(${correctId})` : segment,
        )
        .join(separator);
      return { correctedText, target: nodesById.get(correctId)?.[0], absoluteIds: [] };
    }
  }
  const absoluteIds = findAbsoluteIds(root, expression.ids.at(-1) ?? '', separator);
  const sameIdNodes = [...absoluteIds.keys()];
  return { target: sameIdNodes[0], sameIdNodes, absoluteIds: [...new Set(absoluteIds.values())] };
}

/**
 * Returns a function that lists the references which resolve if the last id of `search` is replaced. If `search` has only
 * one id, a component that is out of reach is listed by its absolute id.
 */
export function createIdLister(
  { reference, expression, containers }: PendingSearch,
  separator: string,
): () => string[] {
  return () => {
    const root = containers.at(-1) as ComponentNode;
    const prefix = reference.name.slice(0, reference.name.lastIndexOf(separator) + 1);
    return [...getDescendantIndex(root).nodesById.keys()].flatMap((id) => {
      const ids = [...expression.ids.slice(0, -1), id];
      if (searchView({ ...expression, ids }, reference.search, containers) === 'found') return prefix + id;
      const absoluteIds = ids.length === 1 ? findAbsoluteIds(root, id, separator).values() : [];
      return [...absoluteIds].flatMap((absoluteId) => absoluteId ?? []);
    });
  };
}
