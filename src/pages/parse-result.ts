import type { Problem } from '../source/problem.js';
import type { Span } from '../source/source-file.js';
import type { Element, PageNode, XmlFacts } from './page.js';

export interface NamespaceDeclaration {
  readonly prefix: string;
  readonly namespace: string;
  /** The span of the `xmlns` attribute's value. */
  readonly valueSpan?: Span;
}

/** The output of the parser of one page syntax. */
export interface PageParseResult {
  readonly children: readonly PageNode[];
  /** The span of every comment, and of its body. */
  readonly comments: readonly (Span & { readonly body: Span })[];
  /** A JSP's scriptlets, declarations and `<%= %>`: the Java between the delimiters. */
  readonly scriptlets: readonly Span[];
  readonly declarations: readonly NamespaceDeclaration[];
  readonly metadata?: readonly Element[];
  /** The tag that trims the page, if one does. */
  readonly live?: Span | undefined;
  readonly xml?: XmlFacts | undefined;
  /** The `ui:remove` tags. */
  readonly removed?: readonly Span[];
  /** A limit that the page exceeds. */
  readonly problem: Problem | undefined;
}
