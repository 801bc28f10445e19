// Finds the attributes that are evaluated while the view is built, and read a variable that exists only while it is rendered.
import { getChildNodes, type ElNode } from '../../el/ast.js';
import { findAttribute, type Attribute } from '../../pages/page.js';
import { findRenderTimeRead } from '../../types/render-time-variables.js';
import type { NodeContext } from '../instantiation/context.js';
import { getQualifiedName, type TagNode } from '../template/ir.js';
import { reportLifecycleError } from './report.js';

function isBuildTimeAttribute({ element, tag }: TagNode, name: string): boolean {
  const { kind, buildTimeAttributes } = tag.component;
  // Without a scope, `c:set` binds an alias and evaluates nothing.
  if (tag.role === 'set') return name === 'value' && findAttribute(element, 'scope') !== undefined;
  // An HTML element passes its `id` through, even if it is also a component.
  if (element.prefix === '') return false;
  if (kind === 'component' || kind === 'form' || kind === 'composite') return name === 'id' || name === 'binding';
  return buildTimeAttributes?.test(name) === true;
}

/** EL coerces a null argument to 0, so `rows.get(index)` reads the first row. Pages derive their columns from that. */
function isListIndex(node: ElNode, variable: ElNode): boolean {
  const isGetCall = node.kind === 'call' && node.callee.kind === 'property' && node.callee.property.name === 'get';
  return (isGetCall && node.args[0] === variable) || getChildNodes(node).some((child) => isListIndex(child, variable));
}

export function checkBuildTimeAttribute(context: NodeContext, node: TagNode, attribute: Attribute): void {
  const { scope, state } = context;
  if (attribute.namespace !== undefined || state.page.technology !== 'facelets') return;
  if (!isBuildTimeAttribute(node, attribute.name)) return;
  const { typeContext } = state.checker;
  for (const expression of attribute.expressions) {
    const { ast, source } = expression.parsed;
    const read = ast && findRenderTimeRead(scope, ast);
    if (!read) continue;
    const { variable } = read;
    // While the view is built, the name resolves to a bean or a scoped attribute if there is one.
    if (typeContext.application.names.lookupName(variable, false).length > 0) continue;
    if (typeContext.findScopedAttribute(variable)) continue;
    return reportLifecycleError(context, expression, {
      kind: 'render-time-variable',
      name: source.slice(read.node.start, read.node.end),
      variable,
      tag: getQualifiedName(node.element),
      attribute: attribute.name,
      isHarmless:
        attribute.name === 'id'
          ? !attribute.isSoleExpression
          : attribute.name === 'items' && isListIndex(ast, read.node),
    });
  }
}
