// Finds the uploads, selections and inputs whose values cannot reach the server.
import { hasEnabledAttribute, findTableDescendants } from '../../frameworks/tag-context.js';
import { findAttribute, getLiteralValue } from '../../pages/page.js';
import { getKnownClass } from '../../types/coercion.js';
import { FORM_KEY, URL_ENCODED_FORM } from '../../types/scope-keys.js';
import { peekAttributeType } from '../instantiation/attributes.js';
import type { NodeContext } from '../instantiation/context.js';
import { getSubmission } from '../instantiation/writes.js';
import { getChildTags, getDescendantTags, getQualifiedName, type TagNode } from '../template/ir.js';
import { reportLifecycleError } from './report.js';

export function checkUpload(context: NodeContext, { element }: TagNode): void {
  // In its other modes, `p:fileUpload` sends a request of its own.
  const isSimple = getLiteralValue(element, 'mode') === 'simple' && !hasEnabledAttribute(element, 'auto');
  if (element.name === 'fileUpload' && !isSimple) return;
  if (!findAttribute(element, 'value') || context.scope.read(FORM_KEY, 'constants')?.constant !== URL_ENCODED_FORM)
    return;
  reportLifecycleError(context, element.nameSpan, { kind: 'missing-multipart', name: getQualifiedName(element) });
}

export function checkRowKey(context: NodeContext, { element }: TagNode): void {
  if (!findAttribute(element, 'selection') || hasEnabledAttribute(element, 'rowKey lazy binding')) return;
  const isSelectable = [element, ...findTableDescendants(element, 'column')].some(
    (tag) => getLiteralValue(tag, 'selectionMode') ?? getLiteralValue(tag, 'selectionBox') === 'true',
  );
  if (!isSelectable || element.children.some((child) => child.kind === 'element' && child.name === 'attribute')) return;
  // Any other class may be a model that supplies the keys.
  const rows = peekAttributeType(context, element, 'value');
  if (!rows || !/^java\.util\.\w*(?:List|Set|Collection)$/.test(getKnownClass(rows)?.name ?? '')) return;
  reportLifecycleError(context, element.nameSpan, { kind: 'missing-row-key', name: getQualifiedName(element) });
}

/** Returns the inputs below `node` that are in no form of their own. */
function findFormlessInputs(node: TagNode): TagNode[] {
  return getChildTags(node).flatMap((child) => {
    if (child.tag.role === 'form' || child.tag.callee || child.tag.role === 'decorate') return [];
    return child.tag.getAttributeUse('value').kind === 'input' ? [child] : findFormlessInputs(child);
  });
}

export function checkDetachedInputs(context: NodeContext, node: TagNode): void {
  const { element } = node;
  const isMoved =
    /^@\(\s*body\s*\)$/.test(getLiteralValue(element, 'appendTo') ?? '') ||
    getLiteralValue(element, 'appendToBody') === 'true';
  if (!isMoved || !context.scope.read(FORM_KEY)) return;
  // A partial submit serializes the components that it processes, wherever they are.
  if (getDescendantTags(node).some((child) => hasEnabledAttribute(child.element, 'partialSubmit'))) return;
  if (!findFormlessInputs(node).some((input) => getSubmission(context, input) === 'always')) return;
  reportLifecycleError(context, element.nameSpan, { kind: 'detached-inputs', name: getQualifiedName(element) });
}
