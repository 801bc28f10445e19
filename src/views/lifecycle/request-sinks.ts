// Finds the request data that reaches a position where it is interpreted as markup, as a script or as a file's path.
import type { Expression } from '../../el/expression.js';
import { getCanonicalNamespace } from '../../frameworks/namespaces.js';
import { isInScript } from '../../pages/markup.js';
import { getLiteralValue, type Attribute, type Text } from '../../pages/page.js';
import type { OutputSink } from '../../types/lifecycle-error.js';
import { findRequestData, hasValidation } from '../../types/request-data.js';
import { findPathAttribute } from '../includes/paths.js';
import type { NodeContext } from '../instantiation/context.js';
import { getQualifiedName, type Tag, type TagNode } from '../template/ir.js';
import { reportLifecycleError } from './report.js';

const ESCAPE_ATTRIBUTES = ['escape', 'escapeXml', 'itemEscaped', 'itemLabelEscaped'];

/** Returns the request data in `expression`, unless an enclosing condition validates it. */
function findUnvalidatedData(context: NodeContext, expression: Expression): string | undefined {
  const data = findRequestData(context.scope, expression);
  if (data === undefined || context.state.isElIgnored) return undefined;
  for (let { guard } = context; guard; guard = guard.outer) {
    const { ast, source = '' } = guard.condition?.expressions[0]?.parsed ?? {};
    if (ast && hasValidation(guard.expressionContext.scope, source, ast, data)) return undefined;
  }
  return data;
}

export function checkTextSink(context: NodeContext, text: Text, parentTag: Tag | undefined): void {
  const { page } = context.state;
  const isJsp = page.technology === 'jsp';
  if (isJsp ? parentTag?.component.hasCapturedBody : text.inComment) return;
  for (const expression of text.expressions) {
    const name = findUnvalidatedData(context, expression);
    if (name === undefined || (isJsp && expression.marker === '#')) continue;
    const sink = isInScript(page, expression.start) ? 'script' : isJsp && 'template-text';
    if (sink) reportLifecycleError(context, expression, { kind: 'unescaped-request-data', name, sink });
  }
}

function findOutputSink({ state: { page } }: NodeContext, node: TagNode, attribute: Attribute): OutputSink | false {
  const { element, tag } = node;
  if (page.technology === 'jsp' && element.prefix === '') return 'template-text';
  if (tag.callee) return false;
  if (/^on[a-z]+$/.test(attribute.name)) return 'script';
  const isValue = attribute.name === 'value' && getLiteralValue(element, 'var') === undefined;
  if (!isValue && attribute.name !== 'itemLabel') return false;
  // An `outputFormat` writes its parameters as a part of its own text.
  const writer = element.name === 'param' && node.parent?.element.name === 'outputFormat' ? node.parent : node;
  if (ESCAPE_ATTRIBUTES.some((name) => getLiteralValue(writer.element, name) === 'false')) return 'unescaped-attribute';
  return element.name === 'outputText' && isInScript(page, attribute.start) && 'script';
}

export function checkAttributeSink(context: NodeContext, node: TagNode, attribute: Attribute): void {
  for (const expression of attribute.expressions) {
    const name = findUnvalidatedData(context, expression);
    if (name === undefined) continue;
    const tag = getQualifiedName(node.element);
    const isImport =
      getCanonicalNamespace(node.tag.namespace ?? '') === 'jakarta.tags.core' && node.element.name === 'import';
    if (attribute === findPathAttribute(node) || (isImport && attribute.name === 'url')) {
      // A query string does not select the file.
      const isInQuery = attribute.value.slice(0, attribute.value.indexOf(expression.parsed.source)).includes('?');
      if (!isInQuery) reportLifecycleError(context, expression, { kind: 'request-data-in-path', name, tag });
      continue;
    }
    const sink = findOutputSink(context, node, attribute);
    if (sink) reportLifecycleError(context, expression, { kind: 'unescaped-request-data', name, sink });
  }
}
