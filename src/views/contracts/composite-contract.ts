// Derives a composite's contract from its interface and from what its implementation reads.
import type { Application } from '../../application/application.js';
import type { TagMetadata } from '../../application/contracts/tag-metadata.js';
import { findAttribute, getLiteralValue, type Element, type Page, type PageNode } from '../../pages/page.js';
import { RUNTIME_VERSION } from '../../types/assumption.js';
import { getQualifiedName, type LocatedViolation, type TagNode, type TemplateSet } from '../template/ir.js';

export interface CompositeContract {
  readonly metadata: TagMetadata;
  /** The words in the file's expressions and `name` attributes. They include each attribute and facet that it reads. */
  readonly words: ReadonlySet<string>;
  /** Java or another file may read the composite's attributes and facets, or the file reads them by computed names. */
  readonly hasUnknownReads: boolean;
}

/** A use of `cc` or `component` that may reach attributes or facets other than by a literal name. */
const DYNAMIC_READ =
  /\b(?:attrs|attributes|facets)\b(?!\s*(?:\.\s*(?!entrySet|keySet|get\b)\w|\[\s*['"][\w-]+['"]\s*\]))|\bcc\b(?!\s*\.)|\.get(?:Attributes|Facet|ValueExpression)/;
const STANDARD_BACKING_CLASS = /^(?:javax|jakarta)\.faces\.component\.UINamingContainer$/;

function isFlagSet(element: Element, name: string): boolean {
  return getLiteralValue(element, name)?.toLowerCase() === 'true';
}

function getNames(elements: readonly Element[]): string[] {
  return elements.flatMap((element) => getLiteralValue(element, 'name') ?? []);
}

/** Returns undefined if `page` has no `cc:interface`. */
export function readCompositeContract(templates: TemplateSet, page: Page): CompositeContract | undefined {
  const { element: interfaceTag, composite } = templates.getCompositeInterface(page);
  if (!interfaceTag) return undefined;
  const declarations: Element[] = [];
  const sources: string[] = [];
  const expandingTags: Element[] = [];

  function visitNodes(nodes: readonly PageNode[]): void {
    for (const node of nodes) {
      const expressions =
        node.kind === 'text' ? node.expressions : node.attributes.flatMap((attribute) => attribute.expressions);
      sources.push(...expressions.map(({ parsed }) => parsed.source));
      if (node.kind === 'text') continue;
      const { role, callee, declaration } = templates.resolveTag(node, page);
      const isTagFile = callee !== undefined && !declaration?.isComposite;
      if (isTagFile || role === 'include' || role === 'decorate' || role === 'composition') expandingTags.push(node);
      if (node.namespace === interfaceTag?.namespace) declarations.push(node);
      visitNodes(node.children);
    }
  }

  visitNodes(page.children);
  const selectTags = (pattern: RegExp): Element[] => declarations.filter(({ name }) => pattern.test(name));
  const [behaviors, facets] = [selectTags(/^clientBehavior$/), selectTags(/^(?:facet|renderFacet|insertFacet)$/)];
  const { component } = composite;
  const hasBackingClass = !(
    component.kind === 'java' &&
    component.type.kind === 'class' &&
    STANDARD_BACKING_CLASS.test(component.type.name)
  );
  const isInterfacePartial = expandingTags.some(({ start }) => start > interfaceTag.start && start < interfaceTag.end);
  const hasEventList = !hasBackingClass && !isInterfacePartial && getNames(behaviors).length === behaviors.length;
  const hasUnknownReads =
    hasBackingClass ||
    expandingTags.length > 0 ||
    getNames(facets).length < facets.length ||
    sources.some((source) => DYNAMIC_READ.test(source));
  return {
    metadata: {
      kind: 'component',
      events: hasEventList ? new Map(getNames(behaviors).map((name) => [name, []])) : undefined,
      defaultEvents: getNames(behaviors.filter((behavior) => findAttribute(behavior, 'default'))),
      facets: new Set(getNames(facets)),
      hasExtensibleFacets: hasUnknownReads,
      requiredFacets: getNames(selectTags(/^facet$/).filter((facet) => isFlagSet(facet, 'required'))),
      literalTypes: new Map([['rendered', 'boolean']]),
    },
    words: new Set([
      ...sources.flatMap((source) => source.match(/(?<=['"])[\w-]+(?=['"])|[\p{L}\p{Nd}_$]+/gu) ?? []),
      ...getNames(declarations),
    ]),
    hasUnknownReads,
  };
}

function hasElement(nodes: readonly PageNode[], isMatch: (element: Element) => boolean): boolean {
  return nodes.some((node) => node.kind === 'element' && (isMatch(node) || hasElement(node.children, isMatch)));
}

/**
 * `node` has no metadata, so its composite has no `cc:interface`. Mojarra then throws, and MyFaces does unless the file
 * has a `cc:implementation`.
 */
export function checkCompositeInterface(
  { components }: Application,
  { element, tag: { callee, declaration } }: TagNode,
): LocatedViolation | undefined {
  if (!callee || !declaration?.isComposite || callee.problems.length > 0) return undefined;
  const canSupplyInterface = (tag: Element): boolean =>
    tag.name === 'interface' || tag.name === 'include' || findAttribute(tag, 'template') !== undefined;
  if (hasElement(callee.children, canSupplyInterface)) return undefined;
  if (components.implementation !== 'mojarra' && hasElement(callee.children, ({ name }) => name === 'implementation'))
    return undefined;
  const name = getQualifiedName(element);
  const assumption = RUNTIME_VERSION;
  return { kind: 'missing-interface', name, tag: name, callee: callee.file, assumption, span: element.nameSpan };
}
