// Types and predicates for attributes that a tag reads or writes only in some releases, or on some event.
import { findAttribute, type Element } from '../pages/page.js';
import { splitOnWhitespace } from '../support/collections.js';

/** When a tag reads or writes an attribute. `event` is a clause that follows "when" in messages. */
export type LifecyclePhase = 'render' | 'submit' | { readonly event: string };

/** A tag and its position in a page. */
export interface TagContext {
  readonly element: Element;
  /** For a column, the names of its table and of the column groups between them. */
  readonly tablePath: string | undefined;
  /** The tag, or its table, has a lazy model. */
  readonly isLazy: boolean;
  /** Whether the tag has no children that would be rendered as its content. */
  isEmpty(): boolean;
  /**
   * Whether the application's version of `artifact` is in the inclusive `range`. Undefined if the version is unknown.
   */
  isVersionInRange(artifact: string, range: { readonly from?: string; readonly to?: string }): boolean | undefined;
}

/** Returns a phase only if it applies to every version that the application may use. */
export type PhaseResolver = (context: TagContext) => LifecyclePhase | false | undefined;

/** Whether `element` has one of `attributeNames` with a value other than `false`. */
export function hasEnabledAttribute(element: Element, attributeNames: string): boolean {
  return splitOnWhitespace(attributeNames).some((name) => (findAttribute(element, name)?.value ?? 'false') !== 'false');
}

/** Whether a boolean `attribute` that defaults to true is absent or literally `true`. */
export function isDefinitelyEnabled(element: Element, attribute: string): boolean {
  return (findAttribute(element, attribute)?.value ?? 'true') === 'true';
}

/**
 * Returns the descendants of `table` in the same file that are named in `tagNames`, excluding those of nested tables.
 */
export function findTableDescendants(table: Element, tagNames: string): Element[] {
  return table.children.flatMap((child) => {
    if (child.kind !== 'element' || child.name === table.name) return [];
    return splitOnWhitespace(tagNames).includes(child.name) ? [child] : findTableDescendants(child, tagNames);
  });
}
