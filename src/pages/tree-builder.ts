import type { Expression } from '../el/expression.js';
import { LIMITS } from '../source/limits.js';
import type { Span } from '../source/source-file.js';
import { type Namespaces, EMPTY_LIST, type OpenElement } from './nodes.js';
import type { Element, PageNode } from './page.js';
import type { QualifiedName } from './qualified-name.js';

export interface OpeningTag {
  readonly name: QualifiedName;
  readonly namespaces: Namespaces;
  /** HTML, as opposed to a tag of some library. */
  readonly isStaticMarkup: boolean;
  /** Absent for static markup that is omitted from the tree. */
  readonly element: OpenElement | undefined;
}

interface TagStackEntry {
  readonly tag: OpeningTag;
  readonly firstChild: number;
  /** The depths of the nearest library tag, this one included, and of the next outer tag of the same name; or -1. */
  readonly libraryTagDepth: number;
  readonly sameNameDepth: number;
}

const VOID_ELEMENTS = new Set('area base br col embed hr img input link meta param source track wbr'.split(' '));
const END_TAG_OPTIONAL = new Set('dd dt li option p td th tr'.split(' '));

/**
 * Builds the element tree with a stack of open tags, and tolerates malformed nesting. Static markup never affects how
 * library tags are nested.
 */
export class TreeBuilder {
  /** The start tag that exceeded `LIMITS.tagNesting`. The caller must stop once it is set. */
  depthLimitSpan: Span | undefined;
  private readonly openTags: TagStackEntry[] = [];
  private readonly depthByName = new Map<string, number>();
  /** The children of all the open elements, outermost first. */
  private readonly nodes: PageNode[] = [];

  constructor(
    private readonly rootNamespaces: Namespaces,
    /** Called for each element when it is closed. Returns whether the element stays in the tree. */
    private readonly shouldKeep: (element: Element) => boolean,
  ) {}

  get namespaces(): Namespaces {
    return this.openTags[this.openTags.length - 1]?.tag.namespaces ?? this.rootNamespaces;
  }

  addText(expressions: readonly Expression[], inComment = false): void {
    if (expressions.length > 0) this.nodes.push({ kind: 'text', expressions, namespaces: this.namespaces, inComment });
  }

  openTag(tag: OpeningTag, span: Span, isSelfClosing: boolean): void {
    if (tag.isStaticMarkup) this.closeImplied(tag, span.start);
    if (this.openTags.length >= LIMITS.tagNesting) this.depthLimitSpan = span;
    if (isSelfClosing) {
      if (tag.element) this.addElement(tag.element, span.end, EMPTY_LIST);
      return;
    }
    const depth = this.openTags.length;
    const libraryTagDepth = tag.isStaticMarkup ? (this.openTags[depth - 1]?.libraryTagDepth ?? -1) : depth;
    const sameNameDepth = this.depthByName.get(tag.name.text) ?? -1;
    this.openTags.push({ tag, firstChild: this.nodes.length, libraryTagDepth, sameNameDepth });
    this.depthByName.set(tag.name.text, depth);
  }

  closeTag(name: string, start: number, end: number): void {
    const depth = this.depthByName.get(name) ?? -1;
    if (depth < 0) return;
    if (
      this.openTags[depth]?.tag.isStaticMarkup &&
      depth < (this.openTags[this.openTags.length - 1]?.libraryTagDepth ?? -1)
    )
      return;
    while (this.openTags.length > depth + 1) this.closeInnermost(start);
    this.closeInnermost(end);
  }

  finish(end: number): readonly PageNode[] {
    while (this.openTags.length > 0) this.closeInnermost(end);
    return this.nodes;
  }

  /**
   * Closes an HTML element that needs no end tag, such as `<br>` or `<li>`, so that siblings do not count towards the
   * nesting limit.
   */
  private closeImplied({ name }: OpeningTag, offset: number): void {
    const depth = this.openTags.length - 1;
    const innermost = this.openTags[depth]?.tag;
    if (
      !innermost?.isStaticMarkup ||
      innermost.namespaces !== (this.openTags[depth - 1]?.tag.namespaces ?? this.rootNamespaces)
    )
      return;
    if (
      VOID_ELEMENTS.has(innermost.name.text) ||
      (innermost.name.text === name.text && END_TAG_OPTIONAL.has(name.text))
    )
      this.closeInnermost(offset);
  }

  private closeInnermost(end: number): void {
    const innermost = this.openTags.pop();
    if (!innermost) return;
    const { tag, firstChild, sameNameDepth } = innermost;
    this.depthByName.set(tag.name.text, sameNameDepth);
    if (tag.element)
      this.addElement(tag.element, end, this.nodes.length > firstChild ? this.nodes.splice(firstChild) : EMPTY_LIST);
  }

  private addElement(element: OpenElement, end: number, children: readonly PageNode[]): void {
    element.end = end;
    element.children = children;
    if (this.shouldKeep(element)) this.nodes.push(element);
  }
}
