// Finds a component as `UIComponent.findComponent` and the search expressions of Faces do (Faces, 3.1.8). The logic has
// three values: a search that reaches a computed id or an unknown node is `unknown`.
import type { IdSearch } from '../../frameworks/component.js';
import { appendToGroup } from '../../support/collections.js';
import { memoizeWeak } from '../../support/memoize.js';
import { splitTopLevel } from './id-lists.js';
import { canMatch, FILE, hasAnyFlag, SubtreeFlag, type ComponentNode } from './tree.js';

export type SearchResult = 'found' | 'unknown' | 'missing';

export interface SearchExpression {
  readonly isAbsolute: boolean;
  /** The leading keyword, without the `@`. */
  readonly keyword: string | undefined;
  /** The segments, without keywords and row indexes. */
  readonly ids: readonly string[];
  /** The expression has a step that is not modelled, so its ids may be anywhere in the view. */
  readonly isUnanchored: boolean;
}

/** The components that a search from one node can reach. */
export interface IdIndex {
  readonly nodesById: ReadonlyMap<string, readonly ComponentNode[]>;
  readonly computedIdNodes: readonly ComponentNode[];
  /** Some node may contain components that no page declares. */
  readonly isOpen: boolean;
}

/** The keywords that select an enclosing container. Each is also the `kind` of that container. */
const ANCESTOR_KEYWORDS = new Set<string | undefined>(['form', 'composite']);

export function parseSearchExpression(sourceText: string, separator: string): SearchExpression {
  // PrimeFaces ignores a separator before a leading keyword, as in `:@form:name`.
  const text = sourceText.startsWith(`${separator}@`) ? sourceText.slice(separator.length) : sourceText;
  const segments = splitTopLevel(text, new RegExp(RegExp.escape(separator.charAt(0)))).map(({ name }) => name);
  const keyword = /^@(\w+)/.exec(segments[0] ?? '')?.[1];
  const hasOtherKeyword = segments
    .slice(ANCESTOR_KEYWORDS.has(keyword) ? 1 : 0)
    .some((segment) => segment.includes('@'));
  const ids = segments
    .map((segment) => /^@id\((.*)\)$/.exec(segment)?.[1] ?? segment.replace(/@.*/s, ''))
    .filter((segment) => !/^\d*$/.test(segment));
  // Tobago and Trinidad go up one container for each additional leading separator.
  const isUnanchored =
    hasOtherKeyword || text.startsWith(separator + separator) || (keyword !== undefined && ids.length > 1);
  return { isAbsolute: text.startsWith(separator), keyword, ids, isUnanchored };
}

/** Whether the descendants of the node can be found without naming the node. */
export function isTransparent({ traits, element }: ComponentNode): boolean {
  if (traits.namingContainer !== 'yes') return true;
  return element?.attributes.some(({ name, value }) => name === 'prependId' && value !== 'true') === true;
}

function createIdIndex(root: ComponentNode, canEnter: (node: ComponentNode) => boolean): IdIndex {
  const index = {
    nodesById: new Map<string, ComponentNode[]>(),
    computedIdNodes: [] as ComponentNode[],
    isOpen: root.isOpen,
  };
  const visitedFiles = new Set<ComponentNode>();
  const visit = (node: ComponentNode): void => {
    if (!hasAnyFlag(node, SubtreeFlag.Id | SubtreeFlag.Unknown) || visitedFiles.has(node)) return;
    if (typeof node.id === 'string') appendToGroup(index.nodesById, node.id, node);
    else if (node.id) index.computedIdNodes.push(node);
    if (!canEnter(node)) return;
    index.isOpen ||= node.isOpen;
    if (node.traits === FILE) visitedFiles.add(node);
    node.children.forEach(visit);
  };
  root.children.forEach(visit);
  return index;
}

/** Indexes the components of one naming container. */
export const getMemberIndex = memoizeWeak((container: ComponentNode) => createIdIndex(container, isTransparent));

/** Indexes all descendants of a node, including those in nested naming containers. */
export const getDescendantIndex = memoizeWeak((node: ComponentNode) => createIdIndex(node, () => true));

/** The three-valued "or" of `searchIn` over `nodes`. */
function searchAny(nodes: readonly ComponentNode[], searchIn: (node: ComponentNode) => SearchResult): SearchResult {
  let best: SearchResult = 'missing';
  for (const node of nodes) {
    const result = searchIn(node);
    if (result === 'found') return result;
    if (result === 'unknown') best = result;
  }
  return best;
}

/** Resolves `ids`, starting at `idIndex`, among the members of `container`. */
function searchMembers(
  container: ComponentNode,
  ids: readonly string[],
  idIndex: number,
  targets: ComponentNode[],
): SearchResult {
  const id = ids[idIndex];
  if (id === undefined) return 'found';
  const { nodesById, computedIdNodes, isOpen } = getMemberIndex(container);
  const searchRest = (node: ComponentNode, path: ComponentNode[]): SearchResult => {
    const canContinue = idIndex + 1 === ids.length || node.traits.namingContainer;
    const result = canContinue ? searchMembers(node, ids, idIndex + 1, path) : 'missing';
    if (result === 'found') path.unshift(node);
    return result;
  };
  const result = searchAny(nodesById.get(id) ?? [], (node) => searchRest(node, targets));
  if (result !== 'missing') return result;
  const canBeComputed = computedIdNodes.some((node) => canMatch(node.id, id) && searchRest(node, []) !== 'missing');
  return isOpen || canBeComputed ? 'unknown' : result;
}

/** Resolves `ids` in `container`. The first id may be the container's own. If found, `targets` receives the components. */
export function searchContainer(
  container: ComponentNode,
  ids: readonly string[],
  targets: ComponentNode[],
): SearchResult {
  const result = searchMembers(container, ids, 0, targets);
  if (result === 'found' || !canMatch(container.id, ids[0] ?? '')) return result;
  const hasLiteralId = typeof container.id === 'string';
  const resultBelowOwnId = searchMembers(container, ids, 1, hasLiteralId ? targets : []);
  if (resultBelowOwnId === 'missing') return result;
  if (hasLiteralId && resultBelowOwnId === 'found') targets.unshift(container);
  return hasLiteralId ? resultBelowOwnId : 'unknown';
}

/** Looks for each of `ids` anywhere in the subtree of `root`. */
export function searchSubtree(root: ComponentNode, ids: readonly string[], targets: ComponentNode[]): SearchResult {
  const { nodesById, computedIdNodes, isOpen } = getDescendantIndex(root);
  const absentIds = ids.filter((id) => !nodesById.has(id) && root.id !== id);
  if (absentIds.length === 0) {
    targets.push(...ids.flatMap((id) => nodesById.get(id) ?? root));
    return 'found';
  }
  const canExist = (id: string): boolean => [root, ...computedIdNodes].some((node) => canMatch(node.id, id));
  return isOpen || absentIds.every(canExist) ? 'unknown' : 'missing';
}

/** Returns `containers` up to the first one that is certainly a naming container. */
function selectNearest(containers: readonly ComponentNode[]): ComponentNode[] {
  return containers.slice(0, containers.findIndex((container) => !isTransparent(container)) + 1);
}

/** `containers` are the naming containers that enclose the searching tag, from the innermost to the view root. */
export function searchView(
  expression: SearchExpression,
  { scope: reach, canLeaveComposite }: Pick<IdSearch, 'scope' | 'canLeaveComposite'>,
  containers: readonly ComponentNode[],
  targets: ComponentNode[] = [],
): SearchResult {
  const { isAbsolute, keyword, ids, isUnanchored } = expression;
  const root = containers.at(-1) as ComponentNode;
  if (isUnanchored || reach === 'anywhere') return searchSubtree(root, ids, targets);
  if (isAbsolute) return searchContainer(root, ids, targets);
  const startIndex = ANCESTOR_KEYWORDS.has(keyword) ? containers.findIndex(({ traits }) => traits.kind === keyword) : 0;
  const enclosing = containers.slice(Math.max(0, startIndex));
  // An id that is not in the nearest container is tried as a client id, from the root.
  const compositeIndex = canLeaveComposite ? enclosing.findIndex(({ traits }) => traits.kind === 'composite') : -1;
  const aroundComposite = compositeIndex < 0 ? [] : enclosing.slice(compositeIndex + 1);
  const nearest = [...selectNearest(enclosing), ...selectNearest(aroundComposite)];
  return searchAny(reach === 'outward' ? enclosing : [...nearest, root], (container) =>
    searchContainer(container, ids, targets),
  );
}
