// Type inference for the equality and relational operators (EL 6.0, section 1.9). A relational operator first tests for
// equality, so it makes the same coercions.
import type { Binary } from '../el/ast.js';
import type { ClassType } from '../java/model.js';
import { getUpperBound } from '../java/types.js';
import { getKnownClass, isNumberClass, getStringLiteral } from './coercion.js';
import type { ExpressionInference } from './expression-inference.js';
import { getElImplementation, canRunOnGlassFishEl } from './features.js';
import { canBeInstanceOf, findSupertype } from './hierarchy.js';
import { checkCoercible } from './operands.js';
import { BOOLEAN_TYPE, toElType, type JavaElType, NUMBER_TYPE, STRING_TYPE, type ElType } from './el-type.js';
import type { TypeCheckContext } from './type-check-context.js';

/** The order in which the specification selects the type that both operands are coerced to. */
const CoercionRank = { Number: 0, Boolean: 1, Enum: 2, Other: 3 } as const;
type CoercionRank = (typeof CoercionRank)[keyof typeof CoercionRank];

function getCoercionRank(context: TypeCheckContext, type: ClassType | undefined): CoercionRank {
  if (!type) return CoercionRank.Other;
  // A char is compared as a number, even with a String.
  if (isNumberClass(type.name) || type.name === 'java.lang.Character') return CoercionRank.Number;
  if (type.name === 'java.lang.Boolean') return CoercionRank.Boolean;
  return context.classes.find(type.name)?.kind === 'enum' ? CoercionRank.Enum : CoercionRank.Other;
}

function getCoercionTarget(rank: CoercionRank, type: ClassType): JavaElType {
  if (rank === CoercionRank.Number) return NUMBER_TYPE;
  return rank === CoercionRank.Boolean ? BOOLEAN_TYPE : toElType(type);
}

function canBeOrderedWith(context: TypeCheckContext, type: ClassType, other: ClassType): boolean {
  if (canBeInstanceOf(context, type, other.name) || canBeInstanceOf(context, type, 'java.lang.String')) return true;
  const comparable = findSupertype(context, type, 'java.lang.Comparable');
  if (!comparable) return canBeInstanceOf(context, type, 'java.lang.Comparable');
  const comparedType = comparable.args[0] && getUpperBound(comparable.args[0]);
  return comparedType?.kind !== 'class' || canBeInstanceOf(context, other, comparedType.name);
}

export function inferComparisonType(inference: ExpressionInference, node: Binary): ElType {
  const { context } = inference;
  const left = { node: node.left, type: inference.inferType(node.left) };
  const right = { node: node.right, type: inference.inferType(node.right) };
  inference.recordProvenance(inference.provenance);
  const [leftClass, rightClass] = [getKnownClass(left.type), getKnownClass(right.type)];
  const [leftRank, rightRank] = [getCoercionRank(context, leftClass), getCoercionRank(context, rightClass)];
  const isEquality = node.operator === '==' || node.operator === '!=';
  const operator = inference.getSourceText(node.operatorSpan);
  const [rank, type, other] = leftRank <= rightRank ? [leftRank, leftClass, right] : [rightRank, rightClass, left];
  if (type && rank !== CoercionRank.Other) {
    // Expressly treats constants of two different enums as unequal, and does not throw.
    const areEnums = isEquality && rank === CoercionRank.Enum && leftRank === rightRank;
    if (areEnums && getElImplementation(context.application.layout) !== 'tomcat') return BOOLEAN_TYPE;
    // GlassFish's EL compares a String with a char as strings, and treats a non-numeric String as unequal to any
    // number.
    const isStringComparison =
      rank === CoercionRank.Number &&
      other.type.key === STRING_TYPE.key &&
      (isEquality || (type.name === 'java.lang.Character' && (getStringLiteral(other)?.length ?? 1) === 1));
    if (isStringComparison && canRunOnGlassFishEl(3, context.application)) return BOOLEAN_TYPE;
    checkCoercible(inference, other, getCoercionTarget(rank, type), operator);
  } else if (!isEquality && leftClass && rightClass) {
    if (canBeOrderedWith(context, leftClass, rightClass) || canBeOrderedWith(context, rightClass, leftClass))
      return BOOLEAN_TYPE;
    const target = toElType(leftClass);
    inference.reportError(node.right, { kind: 'operand', operator, operand: right.type, literal: undefined, target });
  }
  return BOOLEAN_TYPE;
}
