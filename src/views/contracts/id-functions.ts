// Finds the component ids that are literal arguments of EL functions, as in `p:resolveClientId('total', view)`.
import type { ElNode, FunctionCall } from '../../el/ast.js';
import { toFileSpan, type Expression } from '../../el/expression.js';
import { getViewWideSearch } from '../../frameworks/component.js';
import { ALWAYS_RESOLVED_KEYWORDS } from '../../frameworks/conventions.js';
import { getCanonicalNamespace } from '../../frameworks/namespaces.js';
import type { NamedSpan, Page } from '../../pages/page.js';
import { splitOnWhitespace } from '../../support/collections.js';
import { isInactive, splitTopLevel } from '../components/id-lists.js';
import { EMPTY, type IdReference } from '../components/tree.js';
import { findComponentTable } from '../template/component-traits.js';
import type { TagNode } from '../template/ir.js';

/** The second argument selects where a search starts, so an id is missing only if it is nowhere in the view. */
const FUNCTION_SEARCH = getViewWideSearch();

/** Returns the call whose result `node` uses unconditionally. Any other call may test whether the component exists. */
function findLeadingCall(node: ElNode | undefined): FunctionCall | undefined {
  if (node?.kind === 'property') return findLeadingCall(node.object);
  return node?.kind === 'function' ? node : undefined;
}

function findIdArguments({ element }: TagNode, expression: Expression): readonly NamedSpan[] {
  const call = findLeadingCall(expression.parsed.ast);
  const argument = call?.args[0];
  if (!call || argument?.kind !== 'string') return EMPTY;
  const table = findComponentTable(getCanonicalNamespace(element.namespaces.get(call.prefix.name) ?? ''));
  if (!splitOnWhitespace(table?.idFunctions).includes(call.name.name)) return EMPTY;
  const offset = argument.start + 1;
  return splitTopLevel(argument.value, /[\s,]/)
    .filter(({ name }) => !ALWAYS_RESOLVED_KEYWORDS.has(name))
    .map(({ name, start, end }) => ({ name, ...toFileSpan(expression, { start: offset + start, end: offset + end }) }));
}

export function findFunctionIdReferences(page: Page, node: TagNode): IdReference[] {
  const { element, tag } = node;
  const references: IdReference[] = [];
  for (const attribute of element.attributes) {
    for (const expression of attribute.expressions) {
      for (const span of findIdArguments(node, expression)) {
        const isListed = tag.component.references?.[attribute.name] !== undefined;
        if (isListed && isInactive(element, tag.component)) continue;
        const search = FUNCTION_SEARCH;
        references.push({ ...span, page, element, attribute, search, itemCount: Infinity, canBeInactive: false });
      }
    }
  }
  return references;
}
