import type { Expression } from '../el/expression.js';
import type { Problem } from '../source/problem.js';
import type { SourceFile, Span } from '../source/source-file.js';

/** The namespace of `jsp:` actions and of directives, in both syntaxes. */
export const JSP_NAMESPACE = 'http://java.sun.com/JSP/Page';

/** Its span is that of its value. */
export interface Attribute extends Span {
  /** Without its prefix, in the letter case of the source. */
  readonly name: string;
  /** Set only for a prefixed attribute, such as `jsf:action`; empty if the prefix is not declared. */
  readonly namespace: string | undefined;
  /** Where its name starts, after any prefix. */
  readonly nameStart: number;
  /** With entities and escapes decoded. */
  readonly value: string;

  readonly expressions: readonly Expression[];
  /** The value is exactly one expression, so it has the expression's type and is not coerced to String. */
  readonly isSoleExpression: boolean;
  /** The value contains a JSP scriptlet or a build placeholder, so its runtime value is unknown. */
  readonly hasScriptlet: boolean;
}

/**
 * A tag. Its span runs from its start tag to its end tag.
 * - Plain markup with no expression and no library's attribute is left out, and its children stand in its place.
 * - `jsfc="h:inputText"` gives the tag that it names.
 * - A JSP directive is an element of JSP_NAMESPACE named `directive.include`, `directive.taglib` and so on.
 */
export interface Element extends Span {
  readonly kind: 'element';
  /** Empty if there is none. */
  readonly prefix: string;
  readonly name: string;
  /**
   * The URI as in the source. Undefined if this file does not declare the prefix: a JSP fragment inherits it from its
   * caller.
   */
  readonly namespace: string | undefined;
  /** Prefix to namespace at this tag. A JSP `tagdir` is `urn:jsptagdir:/WEB-INF/tags/…`. */
  readonly namespaces: ReadonlyMap<string, string>;
  /** The span of the qualified name in the start tag. */
  readonly nameSpan: Span;
  /** Without the `xmlns` declarations. */
  readonly attributes: readonly Attribute[];
  readonly children: readonly PageNode[];
}

/** Text that holds expressions: in a body, a script, a style, CDATA or an XML comment, or between a JSP tag's attributes. */
export interface Text {
  readonly kind: 'text';
  readonly expressions: readonly Expression[];
  readonly namespaces: ReadonlyMap<string, string>;
  /** In an XML comment of a Facelet, which is evaluated unless FACELETS_SKIP_COMMENTS is set. */
  readonly inComment: boolean;
}

export type PageNode = Element | Text;

export interface NamedSpan extends Span {
  readonly name: string;
}

/** What an `@elvariable` comment declares. Its span is the comment's. */
export interface TypeHint extends NamedSpan {
  readonly type: string | undefined;
}

/** A `jsf-el-check-ignore` comment. */
export interface Suppression extends Span {
  /** Empty for all rules. */
  readonly rules: readonly string[];
  /** The whole file, or the next tag of any kind, from its start tag to its end tag. */
  readonly suppressedSpan: Span | undefined;
}

/** The namespace errors of a page, including those in dead text. `findXmlError` checks the rest of its syntax. */
export interface XmlFacts {
  /** The first use of each undeclared prefix. */
  readonly undeclaredPrefixes: readonly NamedSpan[];
}

export interface PageFacts {
  /** Undefined for a page that is not in XML syntax. */
  readonly xml: XmlFacts | undefined;
  /** The declared namespaces, including those in dead text. */
  readonly namespaces: readonly string[];
  readonly prefixes: ReadonlySet<string>;
  /** Each `xmlns`, with the span of its value. */
  readonly declarations: readonly (NamedSpan & { readonly prefix: string })[];
  /** Its live text has an `html`, a `body` or a `view`. */
  readonly isDocument: boolean;
  readonly hasBody: boolean;
  /** A JSP that sets `isELIgnored="false"`. */
  readonly enablesEl: boolean;
  /** A JSP that sets `deferredSyntaxAllowedAsLiteral="true"`. */
  readonly allowsDeferredText: boolean;
  /** The names that it tests for null or emptiness. */
  readonly testedNames: ReadonlySet<string>;
  /** The names that its expressions and scriptlets write to a scope. */
  readonly scopeWrites: readonly NamedSpan[];
  /** A scriptlet writes to a scope under a key that is not a literal. */
  readonly hasComputedScopeWrite: boolean;
  /** Its comments and `ui:remove` tags, and what a `ui:composition` trims off. */
  readonly deadText: readonly Span[];
  /** The Java code of a JSP, which may make any tag conditional. */
  readonly scriptlets: readonly Span[];
  /** The `//` comment lines that contain `${`, as JavaScript template literals do. */
  readonly scriptComments: readonly Span[];
  readonly hints: readonly TypeHint[];
  readonly suppressions: readonly Suppression[];
  /**
   * The identifier-valued attributes in comments that contain EL, each with the span of its run of adjacent comments.
   */
  readonly commentedNames: readonly NamedSpan[];
  /**
   * The comments that contain `#{`. Tags in an HTML comment of a JSP are executed, but the browser does not display
   * their output.
   */
  readonly commentsWithEl: readonly Span[];
}

/** A parsed page. It is plain data, except for `file`. */
export interface Page {
  readonly file: SourceFile;
  /** `stylesheet` is a CSS resource, in which Faces evaluates expressions. */
  readonly technology: 'facelets' | 'jsp' | 'stylesheet';
  /**
   * The live text only. Where a `ui:composition`, `ui:component` or `cc:implementation` trims the page, that tag is
   * the only child, after any `cc:interface`.
   */
  readonly children: readonly PageNode[];
  /** The `f:metadata`, and the `f:view` without its children, in trimmed text. Faces compiles a view again for these. */
  readonly metadata: readonly Element[];
  readonly facts: PageFacts;
  readonly problems: readonly Problem[];
}

export function findAttribute(element: Element, name: string): Attribute | undefined {
  for (const attribute of element.attributes)
    if (attribute.name === name && attribute.namespace === undefined) return attribute;
  return undefined;
}

/** Returns the value of the attribute `name`, unless it is absent or contains an expression or scriptlet. */
export function getLiteralValue(element: Element, name: string): string | undefined {
  const attribute = findAttribute(element, name);
  return attribute && attribute.expressions.length === 0 && !attribute.hasScriptlet ? attribute.value : undefined;
}

export function forEachExpression(
  nodes: readonly PageNode[],
  visit: (expression: Expression, attribute?: Attribute) => void,
): void {
  for (const node of nodes) {
    if (node.kind === 'text') {
      for (const expression of node.expressions) visit(expression);
      continue;
    }
    for (const attribute of node.attributes)
      for (const expression of attribute.expressions) visit(expression, attribute);
    forEachExpression(node.children, visit);
  }
}
