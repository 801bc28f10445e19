// Taint analysis of one expression: whether its value contains a request parameter, header or cookie.
//
// Only the operations that are known to keep the text propagate it. Any other function or method may be a sanitizer.
import { getChildNodes, type ElNode } from '../el/ast.js';
import type { Expression } from '../el/expression.js';
import { getAccessPath, stripParentheses } from '../el/path.js';
import type { Binding } from './binding.js';
import { getAttributeKey } from './scope-keys.js';
import type { Scope } from './scope.js';

const REQUEST_ROOT = /^(?:(?:param|header)(?:Values)?|cookie|request|pageContext|facesContext|externalContext)$/;

/** Matches an access path whose segments are joined with spaces. */
const REQUEST_PATH = new RegExp(
  `^(?:${[
    String.raw`(?:param|header)(?:Values)?(?: \S+)?`,
    String.raw`cookie \S+ (?:value|getValue)`,
    String.raw`(?:pageContext |(?:facesContext )?externalContext )?request (?:getParameter|getParameterValues|getHeader)`,
    String.raw`(?:facesContext )?externalContext request(?:Parameter|Header)Map \S+`,
  ].join('|')})$`,
);

/** No link or page can make a victim's browser send another `Host`. */
const HOST_HEADER = /^header host$/i;

/** The functions, methods and properties whose result contains the text of their first operand. */
const PROPAGATING_OPERATION =
  /^(?:trim|strip|toString|to(?:Lower|Upper)Case|substring(?:After|Before)?|concat|join|split|value|key)$/;

/** Returns the binding of a variable, or of a composite's attribute, that `node` reads. */
export function findAccessedBinding(scope: Scope, node: ElNode, aspect?: 'phase'): Binding | undefined {
  if (node.kind === 'identifier') return scope.read(node.name, aspect);
  if (node.kind !== 'property' || node.object.kind !== 'property' || node.object.property.name !== 'attrs')
    return undefined;
  const { object: root } = node.object;
  const cc = root.kind === 'identifier' ? scope.read(root.name)?.type : undefined;
  return cc?.kind === 'composite' ? scope.read(getAttributeKey(cc.composite, node.property.name), aspect) : undefined;
}

function getRootNode(node: ElNode): ElNode {
  if (node.kind === 'property' || node.kind === 'index') return getRootNode(node.object);
  return node.kind === 'call' ? getRootNode(node.callee) : node;
}

function isRequestAccess(scope: Scope, node: ElNode): boolean {
  const root = getRootNode(node);
  if (root.kind !== 'identifier' || !REQUEST_ROOT.test(root.name) || scope.read(root.name)) return false;
  const path = getAccessPath(node)?.join(' ') ?? '';
  // Any other method, such as `containsKey`, returns none of the data.
  if (node.kind === 'call' && !/ get\w*$/.test(path)) return false;
  return REQUEST_PATH.test(path) && !HOST_HEADER.test(path);
}

/** Returns the operands of `node` whose text its value may contain. */
function getPropagatedOperands(node: ElNode): readonly ElNode[] {
  switch (node.kind) {
    case 'group':
      return [node.inner];
    case 'conditional':
      return [node.then, node.otherwise];
    case 'binary':
      return ['+=', '??', '?:'].includes(node.operator) ? [node.left, node.right] : [];
    case 'function':
      return PROPAGATING_OPERATION.test(node.name.name) ? node.args.slice(0, 1) : [];
    case 'property':
      return PROPAGATING_OPERATION.test(node.property.name) ? [node.object] : [];
    case 'index':
      return node.index.kind === 'integer' ? [node.object] : [];
    case 'call': {
      const isConcatenation = node.callee.kind === 'property' && node.callee.property.name === 'concat';
      return [...getPropagatedOperands(node.callee), ...(isConcatenation ? node.args : [])];
    }
    default:
      return [];
  }
}

function findInNode(scope: Scope, source: string, node: ElNode): string | undefined {
  if (isRequestAccess(scope, node)) return source.slice(node.start, node.end);
  const binding = findAccessedBinding(scope, node);
  if (binding) return binding.requestData;
  for (const operand of getPropagatedOperands(node)) {
    const data = findInNode(scope, source, operand);
    if (data === undefined) continue;
    if (node.kind !== 'conditional' || !hasValidation(scope, source, node.test, data)) return data;
  }
  return undefined;
}

function isEmptyLiteral(node: ElNode): boolean {
  const inner = stripParentheses(node);
  return inner.kind === 'null' || (inner.kind === 'string' && inner.value === '');
}

/** Whether `test` compares the request data `data` with a value or passes it to a method. A test for emptiness does not count. */
export function hasValidation(scope: Scope, source: string, test: ElNode, data: string): boolean {
  const operands = test.kind === 'call' ? [...getChildNodes(test.callee), ...test.args] : getChildNodes(test);
  const isComparison = test.kind === 'binary' && /^[=<>]/.test(test.operator) && !operands.some(isEmptyLiteral);
  const canValidate = isComparison || test.kind === 'call';
  return operands.some(
    (operand) =>
      (canValidate && findInNode(scope, source, operand) === data) || hasValidation(scope, source, operand, data),
  );
}

/** Returns the source text of the access that reads request data into the value of `expression`, if there is one. */
export function findRequestData(scope: Scope, { parsed: { source, ast } }: Expression): string | undefined {
  return ast && findInNode(scope, source, ast);
}

/** Returns the request data in the first of `expressions` that has any. */
export function findFirstRequestData(scope: Scope, expressions: readonly Expression[]): string | undefined {
  for (const expression of expressions) {
    const data = findRequestData(scope, expression);
    if (data !== undefined) return data;
  }
  return undefined;
}
