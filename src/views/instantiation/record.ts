// Infers an expression in a node's context, and adds the result to the instantiation.
import type { Expression } from '../../el/expression.js';
import type { CallerError } from '../../types/binding.js';
import { inferType, type InferredExpression } from '../../types/infer-type.js';
import type { ExpressionInference, ExpressionContext, ExpressionUse } from '../../types/expression-inference.js';
import { isCallerDependent } from '../../types/type-check-error.js';
import { ERROR_TYPE, getUnionMembers, type ElType } from '../../types/el-type.js';
import type { InferenceResult } from '../results.js';
import type { NodeContext } from './context.js';
import { isSkipped, isStaticallyDisabled } from './skipped-content.js';

const NONE: readonly never[] = [];

/** The type of an attribute's value. */
export interface AttributeResult {
  readonly type: ElType;
  /** Set if the value is exactly one expression. */
  readonly inference?: ExpressionInference;
  /** Set if the value mixes text and expressions. */
  readonly parts?: readonly ExpressionInference[];
}

/** Adds a result that does not depend on the flags of `context`. */
export function addResult(
  { state: { instantiation } }: NodeContext,
  expression: Expression,
  result: Partial<InferenceResult>,
): void {
  instantiation.expressions.push({
    expression,
    instantiation,
    errors: NONE,
    unverifiedAccesses: NONE,
    references: NONE,
    ...result,
  });
}

/** Records the variables of unknown type that `inference` reads, since their arguments may have errors. */
function recordUntypedReads(context: NodeContext, { references }: ExpressionInference): void {
  for (const { type, symbols } of references) {
    const variable = symbols.find(({ kind }) => kind === 'variable');
    if (!variable) continue;
    const unknownType = getUnionMembers(type).find(({ kind }) => kind === 'unknown');
    if (!unknownType || (unknownType === ERROR_TYPE && isSkipped(context))) continue;
    context.state.instantiation.untypedReads.push({ name: variable.name, parameterName: context.parameter?.name });
  }
}

export function recordInference(context: NodeContext, inference: ExpressionInference): void {
  const { expression, errors, unverifiedAccesses, unreadableArgumentError, assignedVariables } = inference;
  // The copy has no spare capacity, which would be 7% of a large application's heap.
  const references = inference.references.slice();
  const { instantiation } = context.state;
  if (errors.length === 0 && unverifiedAccesses.length === 0) {
    instantiation.expressions.push({
      expression,
      instantiation,
      errors: NONE,
      unverifiedAccesses: NONE,
      references,
    });
  } else {
    addResult(context, expression, {
      errors,
      unverifiedAccesses,
      references,
      isGuarded: context.guard !== undefined,
      isStaticallyDisabled: errors.some(isCallerDependent) && isStaticallyDisabled(context),
      isSkipped: errors.length > 0 && isSkipped(context),
      isConditional: context.isConditional,
      isInComment: context.isInComment,
      isUnbuilt: context.isUnbuilt,
      isIgnored: context.isIgnored,
      isUnrendered: context.guard?.isAlwaysFalse,
      parameter: context.parameter,
    });
  }
  recordUntypedReads(context, inference);
  if (unreadableArgumentError) recordCallerError(context, unreadableArgumentError, { user: expression });
  assignedVariables?.forEach((binding, name) => context.scope.assign(name, binding));
}

/** Attributes an error to a caller's expression. `use` describes the expression that exposes the error. */
export function recordCallerError(
  context: NodeContext,
  { expression, error }: CallerError,
  use?: { user: Expression; isCertain?: boolean },
): void {
  addResult(context, expression, { errors: [{ ...error, ...use }], isAdditional: true, isSkipped: isSkipped(context) });
}

export function checkExpression(
  context: NodeContext,
  expressionContext: ExpressionContext,
  expression: Expression,
  use: ExpressionUse,
): InferredExpression {
  const result = inferType(expressionContext, expression, use);
  recordInference(context, result.inference);
  return result;
}
