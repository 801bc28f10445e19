// The component tree of a view, reduced to what ids, widgets and forms depend on. Nodes are immutable and have no
// parent link, so views that build a file identically share its subtree.
import type { ComponentSpec, ComponentTable, ComponentRuntime, IdSearch } from '../../frameworks/component.js';
import { hasEnabledAttribute } from '../../frameworks/tag-context.js';
import type { Attribute, Element, NamedSpan, Page } from '../../pages/page.js';
import type { Assumption } from '../../types/assumption.js';

/** An id or a widget name. A computed one is the pattern of its possible values. */
export type ComponentName = string | RegExp;

export interface ComponentTraits extends Omit<ComponentSpec, 'kind'> {
  /** An `unknown` component may be a form. */
  readonly kind: NonNullable<ComponentSpec['kind']> | 'composite' | 'unknown';
  readonly table?: ComponentTable;
  readonly getRuntime?: () => ComponentRuntime;
}

/** One item of an attribute that lists ids, such as `update="cart :menu"`. */
export interface IdReference extends NamedSpan {
  readonly page: Page;
  readonly element: Element;
  readonly attribute: Attribute;
  readonly search: IdSearch;
  /** The number of items in the attribute, including computed ones. */
  readonly itemCount: number;
  /** A computed attribute of the tag may prevent the search. */
  readonly canBeInactive: boolean;
}

export interface ComponentProperties {
  readonly id: ComponentName | undefined;
  readonly widget: ComponentName | undefined;
  readonly references: readonly IdReference[];
  /** The widgets that scripts look up by name. */
  readonly widgetLookups: readonly NamedSpan[];
  /** Whether a component is rendered, or a condition's body is built. Undefined if that is decided at run time. */
  readonly isShown: boolean | undefined;
  /** The node may contain components that no page declares. */
  readonly isOpen: boolean;
}

export interface ComponentNode extends ComponentProperties {
  readonly page: Page;
  /** Undefined for a synthetic node. */
  readonly element: Element | undefined;
  readonly traits: ComponentTraits;
  readonly children: readonly ComponentNode[];
  /** The number of nodes in the subtree, counting a shared node once per occurrence. */
  readonly size: number;
  /** The `SubtreeFlag` bits of the node and its descendants. */
  readonly flags: number;
}

export interface View {
  readonly page: Page;
  readonly root: ComponentNode;
  /** Set if `page` is taken for a whole view, although another view may include it. */
  readonly assumption?: Assumption | undefined;
}

export const EMPTY: readonly never[] = [];
export const ANY_ID = /^/;

// Nodes are classified by the identity of these objects.
export const GROUP: ComponentTraits = { kind: 'handler' };
export const CONDITION: ComponentTraits = { kind: 'condition' };
/** The tag that includes a file. */
export const CALL: ComponentTraits = { kind: 'handler' };
/** The root of a file's subtree, which views share. */
export const FILE: ComponentTraits = { kind: 'handler' };
/** Marks a root page or a template that has a `body` tag. Fragments and composites often have one that means nothing. */
export const BODY: ComponentTraits = { kind: 'handler' };
export const ROOT: ComponentTraits = { kind: 'component', namingContainer: 'yes' };
export const COMPOSITE: ComponentTraits = { kind: 'composite', namingContainer: 'yes' };
export const UNKNOWN: ComponentTraits = { kind: 'unknown', namingContainer: 'maybe', hasDynamicChildren: true };

/** What a subtree contains. A traversal skips the subtrees that lack the flags it looks for. */
export const SubtreeFlag = {
  Id: 1,
  Reference: 2,
  WidgetLookup: 4,
  Widget: 8,
  Unknown: 16,
  Form: 32,
  Command: 64,
  ViewMarker: 128,
  Body: 256,
  Head: 512,
} as const;

/** Whether the tag decides at build time if, or how often, its body is built. */
export function isBuildTimeControl({ kind }: ComponentTraits): boolean {
  return kind === 'condition' || kind === 'loop';
}

export function createComponent(
  page: Page,
  element: Element | undefined,
  traits: ComponentTraits,
  children: readonly ComponentNode[],
  properties: Partial<ComponentProperties> = {},
): ComponentNode {
  const {
    id,
    widget,
    references = EMPTY,
    widgetLookups = EMPTY,
    isOpen = traits.hasDynamicChildren === true,
  } = properties;
  const isShown = 'isShown' in properties ? properties.isShown : !isBuildTimeControl(traits) || undefined;
  let size = 1;
  let flags =
    (id === undefined ? 0 : SubtreeFlag.Id) |
    (references.length > 0 ? SubtreeFlag.Reference : 0) |
    (widgetLookups.length > 0 ? SubtreeFlag.WidgetLookup : 0) |
    (widget === undefined ? 0 : SubtreeFlag.Widget) |
    (isOpen || traits.kind === 'unknown' ? SubtreeFlag.Unknown : 0) |
    (traits.kind === 'form' ? SubtreeFlag.Form : 0) |
    (traits.getBehaviorWithoutForm ? SubtreeFlag.Command : 0) |
    (traits.isHead ? SubtreeFlag.Head : 0) |
    (traits === BODY ? SubtreeFlag.Body : 0) |
    (traits.isViewMarker ? SubtreeFlag.ViewMarker : 0);
  for (const child of children) {
    size += child.size;
    flags |= child.flags;
  }
  return { page, element, traits, id, widget, references, widgetLookups, isShown, isOpen, children, size, flags };
}

export function hasAnyFlag(node: ComponentNode, flags: number): boolean {
  return (node.flags & flags) !== 0;
}

export function canMatch(name: ComponentName | undefined, text: string): boolean {
  return typeof name === 'string' ? name === text : name?.test(text) === true;
}

/**
 * Returns a bottom-up fold. `step` receives a node and its children's items, and returns the items for its parent.
 * Subtrees with none of `flags` are skipped.
 */
export function foldBottomUp<Item>(
  flags: number,
  step: (node: ComponentNode, childItems: readonly Item[]) => readonly Item[],
): (node: ComponentNode) => readonly Item[] {
  const fold = (node: ComponentNode): readonly Item[] => {
    if (!hasAnyFlag(node, flags)) return EMPTY;
    // Most nodes have at most one child with items, so the list is copied only when a second one appears.
    let childItems: readonly Item[] = EMPTY;
    let merged: Item[] | undefined;
    for (const child of node.children) {
      const items = fold(child);
      if (childItems.length === 0) childItems = items;
      else if (items.length > 0) {
        childItems = merged ??= [...childItems];
        for (const item of items) merged.push(item);
      }
    }
    return step(node, childItems);
  };
  return fold;
}

/** Whether `node` is a tag such as `f:ajax`, which searches for ids from the component that it is attached to. */
export function isBehavior({ traits, references }: ComponentNode): boolean {
  return traits.kind === 'handler' && references.length > 0;
}

/** Whether the element has the attribute `name`, with any value that may be true. */
export function isEnabledBy(element: Element | undefined, name: string | undefined): boolean {
  return element !== undefined && name !== undefined && hasEnabledAttribute(element, name);
}
