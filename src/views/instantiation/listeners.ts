// Detects a listener that ends the Faces lifecycle before the model is updated.
import type { CodeReader } from '../../java/class-index.js';
import { getChildNodes, type JavaNode } from '../../java/code/code.js';
import type { JavaMethod } from '../../java/model.js';
import { findAttribute, type Element } from '../../pages/page.js';
import { VALUE_OR_METHOD_USE, type ExpressionContext } from '../../types/expression-inference.js';
import { inferType } from '../../types/infer-type.js';

const LIFECYCLE_ENDING_CALL = /^(?:redirect|renderResponse|responseComplete|handleNavigation)$/;
const MAX_CALL_DEPTH = 2;

function collectCalls(node: JavaNode): JavaNode[] {
  return [...(node.kind === 'call' ? [node] : []), ...getChildNodes(node).flatMap(collectCalls)];
}

function canEndLifecycle(method: JavaMethod, code: CodeReader, depth = 0): boolean {
  const declaration = code.findMethodDeclaration(method);
  return (declaration ? collectCalls(declaration) : []).some(
    (call) =>
      LIFECYCLE_ENDING_CALL.test(call.name) ||
      (depth < MAX_CALL_DEPTH && code.resolveCallees(call).some((callee) => canEndLifecycle(callee, code, depth + 1))),
  );
}

/** Whether the `valueChangeListener` of `input`, which runs before the update of the model, may skip that update. */
export function canListenerSkipUpdate(expressionContext: ExpressionContext, input: Element): boolean {
  const [listener] = findAttribute(input, 'valueChangeListener')?.expressions ?? [];
  if (!listener) return false;
  const { references } = inferType(expressionContext, listener, VALUE_OR_METHOD_USE).inference;
  const { code } = expressionContext.context.application.classes;
  return (references.at(-1)?.symbols ?? [])
    .flatMap(({ members = [] }) => members)
    .some((member) => 'parameters' in member && canEndLifecycle(member, code));
}
