// Syntactic checks: a method expression and an assignment target (an lvalue) must be an identifier or end in a member
// access (EL 6.0, section 1.2.1).
import { getChildNodes, type ElNode } from '../el/ast.js';
import { collectBranches, getAccessPath, stripParentheses } from '../el/path.js';
import { getKnownClass } from './coercion.js';
import type { ExpressionInference, ExpressionUse } from './expression-inference.js';
import { getElImplementation } from './features.js';
import { canBeInstanceOf, getPlatformClassNames } from './hierarchy.js';
import { isKnownType } from './el-type.js';
import { resolveApplicationName } from './variables.js';

function collectAccessPaths(node: ElNode): string[] {
  const path = getAccessPath(node);
  return path ? [path.join('.')] : getChildNodes(node).flatMap(collectAccessPaths);
}

/**
 * Whether `node` tests the receiver of one of its branches, as `a == null ? '' : a.b` does. While `a` is null, the
 * input could not be submitted without the conditional either.
 */
function isReceiverGuard(node: ElNode): boolean {
  if (node.kind !== 'conditional') return false;
  const testedPaths = collectAccessPaths(node.test);
  return collectBranches(node)
    .flatMap(collectAccessPaths)
    .some((path) => testedPaths.some((receiverPath) => path.startsWith(`${receiverPath}.`)));
}

/** Tomcat's EL cannot write to a conditional. Expressly writes to the selected branch. */
function checkAssignable(
  inference: ExpressionInference,
  ast: ElNode,
  { isCertain, canBeDisabled }: Extract<ExpressionUse, { kind: 'write' }>,
): void {
  const branches = collectBranches(ast);
  const unassignable = branches.filter(({ kind }) => kind !== 'identifier' && kind !== 'property' && kind !== 'index');
  const isRejected = branches.length > 1 && getElImplementation(inference.context.application.layout) === 'tomcat';
  if (isRejected || unassignable.length === branches.length) {
    inference.reportError(ast, { kind: 'not-assignable', isCertain });
  } else if (unassignable[0] && !canBeDisabled && !isReceiverGuard(stripParentheses(ast))) {
    // An input that a condition may disable is not reported: pages disable it while they show the other branch.
    inference.reportError(unassignable[0], { kind: 'not-assignable', isCertain });
    inference.markErrorsConditional("this branch is chosen or the runtime uses Tomcat's EL");
  }
}

/**
 * Whether `name` is a bean that cannot be a MethodExpression, which a bare identifier must hold. A page variable may
 * hold one.
 */
function isOrdinaryBean({ context, scope, expressionContext }: ExpressionInference, name: string): boolean {
  const bean = scope.read(name) ? undefined : resolveApplicationName(context, name, expressionContext.inJsp);
  const type = bean && isKnownType(bean.type) ? getKnownClass(bean.type) : undefined;
  if (!type) return false;
  const methodExpressionClasses = getPlatformClassNames('el.MethodExpression').filter((className) =>
    context.classes.find(className),
  );
  return (
    context.classes.getMembers(type).unresolvedDependencies.length === 0 &&
    !methodExpressionClasses.some((className) => canBeInstanceOf(context, type, className))
  );
}

function isMethodExpression(inference: ExpressionInference, ast: ElNode): boolean {
  const node = stripParentheses(ast);
  if (node.kind === 'identifier') return !isOrdinaryBean(inference, node.name);
  const member = node.kind === 'call' ? node.callee : node;
  return member.kind === 'property' || member.kind === 'index';
}

export function checkExpressionForm(inference: ExpressionInference, ast: ElNode, use: ExpressionUse): void {
  if (use.kind === 'method' && use.contract && !isMethodExpression(inference, ast)) {
    inference.reportError(ast, { kind: 'not-a-method-expression', isMixedWithText: false });
  } else if (use.kind === 'write') {
    checkAssignable(inference, ast, use);
  }
}
