import type { ElNode } from '../el/ast.js';
import { DOUBLE_TYPE, type JavaElType, NUMBER_TYPE } from './el-type.js';
import {
  getKnownClass,
  Assignability,
  getOperandAssignability,
  getStringLiteral,
  type TypedOperand,
} from './coercion.js';
import type { ExpressionInference } from './expression-inference.js';
import { getLiteralNames } from '../el/path.js';

/**
 * Records an error and returns false if `operand` can never be coerced to `target`. `operator` is undefined if a tag
 * does the coercion.
 */
export function checkCoercible(
  inference: ExpressionInference,
  operand: TypedOperand,
  target: JavaElType,
  operator?: string,
): boolean {
  const { context } = inference;
  // An operator selects the numeric class from its operands, so check against the most permissive one.
  const { type } = target === NUMBER_TYPE ? DOUBLE_TYPE : target;
  if (operand.type.key === target.key || getOperandAssignability(context, operand, type) !== Assignability.None)
    return true;
  const literal = getStringLiteral(operand);
  const enumClass = context.classes.find(getKnownClass(target)?.name ?? '');
  if (enumClass?.kind === 'enum' && literal !== undefined) {
    const span = getLiteralNames(operand.node)?.[0] ?? operand.node;
    inference.reportError(span, { kind: 'enum-constant', name: literal, enumClass });
  } else {
    inference.reportError(operand.node, { kind: 'operand', operator, operand: operand.type, literal, target });
  }
  return false;
}

/**
 * Infers the types of a call's arguments. The call gets the least certain provenance of its receiver and its arguments.
 */
export function inferArgumentTypes(inference: ExpressionInference, nodes: readonly ElNode[]): TypedOperand[] {
  const { rootProvenance } = inference;
  let leastCertain = rootProvenance;
  const args = nodes.map((node) => {
    const type = inference.inferType(node);
    if (inference.rootProvenance > leastCertain) leastCertain = inference.rootProvenance;
    return { node, type };
  });
  inference.recordProvenance(leastCertain);
  return args;
}
