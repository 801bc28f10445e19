// Type inference for the operators (EL 6.0, sections 1.7 to 1.11): each one's result type, and the coercion of its
// operands.
import type { Binary, Conditional, ElNode, Unary } from '../el/ast.js';
import { inferComparisonType } from './comparison.js';
import { VALUE_USE, type ExpressionInference, type ExpressionUse } from './expression-inference.js';
import { checkCoercible } from './operands.js';
import {
  BOOLEAN_TYPE,
  createConditionalType,
  type JavaElType,
  NUMBER_TYPE,
  STRING_TYPE,
  createUnion,
  type ElType,
} from './el-type.js';

function checkOperand(inference: ExpressionInference, node: ElNode, target: JavaElType, operator: string): void {
  checkCoercible(inference, { node, type: inference.inferType(node) }, target, operator);
}

export function inferBinaryType(inference: ExpressionInference, node: Binary): ElType {
  const operator = inference.getSourceText(node.operatorSpan);
  switch (node.operator) {
    case '+':
    case '-':
    case '*':
    case '/':
    case '%': {
      const previousErrorCount = inference.errors.length;
      checkOperand(inference, node.left, NUMBER_TYPE, operator);
      // Report 'a' + n + 'b' once: it has one defect, + instead of +=.
      if (inference.errors.slice(previousErrorCount).some(({ kind }) => kind === 'operand'))
        inference.inferType(node.right);
      else checkOperand(inference, node.right, NUMBER_TYPE, operator);
      return NUMBER_TYPE;
    }
    case '+=':
      inference.requireFeature('concatenation', node.operatorSpan);
      inference.inferType(node.left);
      inference.inferType(node.right);
      return STRING_TYPE;
    case '&&':
    case '||':
      checkOperand(inference, node.left, BOOLEAN_TYPE, operator);
      checkCoercible(
        inference,
        { node: node.right, type: inference.inferBranchType(node.right) },
        BOOLEAN_TYPE,
        operator,
      );
      return BOOLEAN_TYPE;
    case '??':
    case '?:':
      inference.requireFeature('null-coalescing', node.operatorSpan);
      return createUnion([inference.inferType(node.left), inference.inferBranchType(node.right)]);
    case '==':
    case '!=':
    case '<':
    case '>':
    case '<=':
    case '>=':
      return inferComparisonType(inference, node);
  }
}

export function inferUnaryType(inference: ExpressionInference, { operator, operand }: Unary): ElType {
  if (operator === 'empty') inference.inferType(operand);
  else checkOperand(inference, operand, operator === '-' ? NUMBER_TYPE : BOOLEAN_TYPE, operator);
  return operator === '-' ? NUMBER_TYPE : BOOLEAN_TYPE;
}

export function inferConditionalType(inference: ExpressionInference, node: Conditional, use: ExpressionUse): ElType {
  checkOperand(inference, node.test, BOOLEAN_TYPE, '?');
  // Expressly writes to the selected branch, so the other branch may never be written.
  const branchUse: ExpressionUse = use.kind === 'write' ? { ...use, isCertain: false } : VALUE_USE;
  return createConditionalType([
    inference.inferBranchType(node.then, branchUse),
    inference.inferBranchType(node.otherwise, branchUse),
  ]);
}
