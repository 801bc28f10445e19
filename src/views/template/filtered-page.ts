// Applies the build's resource filtering to a page, so that it is checked as the server receives it.
import type { Application } from '../../application/application.js';
import { substitutePlaceholders } from '../../build/filtering.js';
import type { Placeholder } from '../../build/layout.js';
import { getExpressionText, type Expression } from '../../el/expression.js';
import type { Attribute, Page, PageNode } from '../../pages/page.js';
import { readPage, readPageAs } from '../../pages/read-page.js';
import type { SourceFile } from '../../source/source-file.js';
import { getOrInsert } from '../../support/collections.js';
import { memoizeWeak } from '../../support/memoize.js';

type FindPlaceholders = (value: string) => Placeholder[];

function removePlaceholders(expressions: readonly Expression[], findPlaceholders: FindPlaceholders): Expression[] {
  return expressions.filter((expression) => findPlaceholders(getExpressionText(expression))[0]?.start !== 0);
}

/** A placeholder whose value the build files do not give makes the attribute unknown, as a scriptlet does. */
function filterAttribute(attribute: Attribute, findPlaceholders: FindPlaceholders): Attribute {
  const placeholders = findPlaceholders(attribute.value);
  const expressions = removePlaceholders(attribute.expressions, findPlaceholders);
  if (placeholders.length === 0 || (attribute.isSoleExpression && expressions.length > 0)) return attribute;
  const isKnown =
    expressions.length === 0 && placeholders.every(({ value }) => value !== undefined && !/[#$]\{/.test(value));
  const value = isKnown ? substitutePlaceholders(attribute.value, placeholders) : attribute.value;
  const hasScriptlet = attribute.hasScriptlet || !isKnown;
  return { ...attribute, value, expressions, isSoleExpression: false, hasScriptlet };
}

function filterNode(node: PageNode, findPlaceholders: FindPlaceholders): PageNode {
  if (node.kind === 'text') return { ...node, expressions: removePlaceholders(node.expressions, findPlaceholders) };
  const attributes = node.attributes.map((attribute) => filterAttribute(attribute, findPlaceholders));
  return { ...node, attributes, children: node.children.map((child) => filterNode(child, findPlaceholders)) };
}

/** Keyed by the replaced placeholders: applications that filter a page identically share it, so it is counted once. */
const getFilteredVersions = memoizeWeak<Page, Map<string, Page>>(() => new Map());

const getPageFilter = memoizeWeak(({ layout }: Application) =>
  memoizeWeak((page: Page): Page => {
    const findPlaceholders = layout.getPlaceholderFinder(page.file);
    if (!findPlaceholders) return page;
    const replaced: Placeholder[] = [];
    const findAndCollect: FindPlaceholders = (value) => {
      const placeholders = findPlaceholders(value);
      replaced.push(...placeholders);
      return placeholders;
    };
    const children = page.children.map((node) => filterNode(node, findAndCollect));
    if (replaced.length === 0) return page;
    return getOrInsert(getFilteredVersions(page), JSON.stringify(replaced), () => ({ ...page, children }));
  }),
);

/** Reads `file` in the technology that it is written in. Returns undefined if it is not a page. */
export function loadPage(application: Application, file: SourceFile): Page | undefined {
  const page = readPage(file);
  return page && getPageFilter(application)(page);
}

/** Reads `file` as `technology`, which its caller dictates. */
export function loadPageAs(application: Application, file: SourceFile, technology: 'facelets' | 'jsp'): Page {
  return getPageFilter(application)(readPageAs(file, technology));
}
