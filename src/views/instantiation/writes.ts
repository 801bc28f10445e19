// Checks the expressions that a tag writes to.
import type { Expression } from '../../el/expression.js';
import { hasConverter } from '../../frameworks/conventions.js';
import { DISABLING_ATTRIBUTES, isHiddenInput } from '../../frameworks/requests.js';
import type { AttributeUse } from '../../frameworks/tag.js';
import { findAttribute, getLiteralValue, type Attribute, type Element } from '../../pages/page.js';
import { getBindingConstants } from '../../types/binding.js';
import { foldAttributeValue, foldConstants, getTruthValue } from '../../types/constants.js';
import { inferType, type InferredExpression } from '../../types/infer-type.js';
import { VALUE_USE, type ExpressionContext } from '../../types/expression-inference.js';
import { isWriteError } from '../../types/type-check-error.js';
import {
  findAttachedObjectMismatch,
  findDeclaredProperty,
  findTypeMismatch,
} from '../../types/property-assignability.js';
import { FORM_KEY, HAS_COMMAND_KEY, MAY_DISABLE_INPUTS_KEY, UNKNOWN_CALLERS_KEY } from '../../types/scope-keys.js';
import { TypeProvenance } from '../../types/provenance.js';
import { BOOLEAN_TYPE, STRING_TYPE } from '../../types/el-type.js';
import { getChildTags, type TagNode } from '../template/ir.js';
import { createExpressionContext, type NodeContext } from './context.js';
import { canListenerSkipUpdate } from './listeners.js';
import { checkExpression, recordCallerError, recordInference } from './record.js';
import { isStaticallyDisabled } from './skipped-content.js';
import { getExecution, isInDisplayOnlyForm, isNeverSubmitted } from './submission.js';
import { createTagContext } from './tag-context.js';

type WriteUse = Extract<AttributeUse, { kind: 'input' | 'bound' | 'target' | 'state' }>;

const UPDATE_IS_RUN = 'the model is updated, although the valueChangeListener can skip that phase';

/** Whether a tag such as `<f:attribute name="disabled" value="…">` disables an input. Undefined if that is not known. */
export function evaluateDisablingChild(context: NodeContext, element: Element): boolean | undefined {
  const value = DISABLING_ATTRIBUTES.has(getLiteralValue(element, 'name') ?? '') && findAttribute(element, 'value');
  return value ? getTruthValue(foldAttributeValue(createExpressionContext(context, element), value)) : false;
}

/** Matches `value="#{empty a ? 'none' : a.b}" disabled="#{empty a}"`, whose first branch is never written to. */
function isTestOfValue({ expressions: [test], isSoleExpression }: Attribute, element: Element): boolean {
  const { ast, source } = findAttribute(element, 'value')?.expressions[0]?.parsed ?? {};
  if (!isSoleExpression || ast?.kind !== 'conditional') return false;
  return source?.slice(ast.test.start, ast.test.end) === test?.parsed.source.trim();
}

/** Whether the value of `input` is written. This is expensive, so call it only if the write would fail. */
export function getSubmission(context: NodeContext, input: TagNode): 'never' | 'maybe' | 'without-command' | 'always' {
  const { scope, state } = context;
  const { element } = input;
  if (!(scope.read(FORM_KEY) ?? scope.read(UNKNOWN_CALLERS_KEY)) || isStaticallyDisabled(context)) return 'never';
  const hasNoSubmitter = isNeverSubmitted(state.template, input);
  // A text area exists to be edited, so something that is not visible here probably submits its form.
  if (hasNoSubmitter && element.name !== 'inputTextarea') return 'never';
  // An input reads the request parameter with its client id, and a pass-through `name` replaces that.
  if (element.attributes.some(({ name, namespace }) => name === 'name' && namespace?.endsWith('passthrough')))
    return 'never';
  const disablingAttributes = element.attributes.filter(({ name }) => DISABLING_ATTRIBUTES.has(name));
  const disabledStates = [
    ...disablingAttributes.map((attribute) => {
      // In HTML, the presence of `disabled` is enough.
      const isHtml = (attribute.namespace !== undefined || element.prefix === '') && attribute.expressions.length === 0;
      if (isHtml) return attribute.value !== 'false';
      return getTruthValue(foldAttributeValue(createExpressionContext(context, element), attribute));
    }),
    ...getChildTags(input).map((child) => evaluateDisablingChild(context, child.element)),
    scope.read(MAY_DISABLE_INPUTS_KEY) !== undefined,
  ];
  if (disabledStates.includes(true) || disablingAttributes.some((attribute) => isTestOfValue(attribute, element))) {
    return 'never';
  }
  // A hidden input may exist only to pass its value to a script.
  const execution = isHiddenInput(element) ? getExecution(state.template, input) : 'always';
  if (execution !== 'always') return execution;
  // Without a command, only the Enter key or an unknown script submits the form.
  const hasCommand = scope.read(HAS_COMMAND_KEY, 'constants');
  const hasNoCommand = hasCommand !== undefined && getTruthValue(getBindingConstants(hasCommand)) === false;
  if (hasNoSubmitter || disabledStates.includes(undefined)) return 'maybe';
  return hasNoCommand ? 'without-command' : 'always';
}

/** Adds an error if the property's type cannot hold what the tag writes. */
function checkAssignability(context: NodeContext, node: TagNode, use: WriteUse, result: InferredExpression): void {
  const { element } = node;
  const { inference, type } = result;
  const { ast } = inference.expression.parsed;
  const writtenValue = use.kind === 'input' || use.kind === 'bound' ? use.writtenValue : undefined;
  if (!writtenValue || !ast || inference.errors.length > 0) return;
  if (writtenValue.kind === 'boolean' && (type.key === BOOLEAN_TYPE.key || hasConverter(element))) return;
  const property = findDeclaredProperty(inference.expressionContext, inference.expression);
  // An HTML element becomes whichever component suits it, so it has no tag name to derive a class from.
  const mismatch =
    property && findTypeMismatch(inference.context, property, writtenValue, element.prefix === '' ? '' : element.name);
  const submission = mismatch && use.kind === 'input' ? getSubmission(context, node) : 'always';
  if (!mismatch || submission === 'never') return;
  // A fragment for properties of several types selects its input by a condition.
  const isSelectedByType = context.guard !== undefined && inference.provenance === TypeProvenance.Argument;
  inference.reportError(ast, {
    kind: 'property-type-mismatch',
    ...mismatch,
    isCertain: submission === 'always' && !isSelectedByType,
  });
}

export function checkWrittenAttribute(
  context: NodeContext,
  expressionContext: ExpressionContext,
  node: TagNode,
  attribute: Attribute,
  use: WriteUse,
): InferredExpression {
  const { template } = context.state;
  const [expression] = attribute.expressions as [Expression];
  const defaultPhase = use.kind === 'input' ? 'submit' : 'render';
  const phase = use.kind === 'state' ? use.getWritePhase(createTagContext(context, node.element)) : defaultPhase;
  if (!phase) return checkExpression(context, expressionContext, expression, VALUE_USE);
  const inferWrite = (isCertain: boolean, canBeDisabled = !isCertain): InferredExpression =>
    inferType(expressionContext, expression, {
      kind: 'write',
      alsoReads: use.kind !== 'target',
      isCertain,
      canBeDisabled,
    });
  const certainWrite = inferWrite(true);
  const { errors, unwritableArgumentError } = certainWrite.inference;
  const isUnwritable = unwritableArgumentError !== undefined || errors.some(isWriteError);
  // A resolver may add a property that can only be read, such as the `size` of a List in Seam.
  const mayFailOnWrite =
    isUnwritable || errors.some(({ kind }) => kind === 'not-an-index' || kind === 'missing-property');
  const isCall = expression.parsed.ast?.kind === 'call';
  // Pages give f:viewParam a call for its side effect. That fails only for a request which has the parameter.
  const isViewParamCall = isCall && use.kind === 'bound' && attribute.name === 'value';
  const submission =
    mayFailOnWrite && phase !== 'render' ? getSubmission(context, node) : isViewParamCall ? 'maybe' : 'always';
  // A table that only displays rows may be given a call as its selection, to highlight some of them.
  const isDisplayOnly = isUnwritable && isCall && use.kind === 'state' && isInDisplayOnlyForm(template, node);
  if (submission === 'never' || isDisplayOnly)
    return checkExpression(context, expressionContext, expression, VALUE_USE);
  const needsFullSubmit = isUnwritable && phase === 'submit' && getExecution(template, node) === 'never';
  const event = typeof phase === 'object' ? phase.event : needsFullSubmit ? 'the whole form is submitted' : undefined;
  if (unwritableArgumentError && (submission === 'always' || !unwritableArgumentError.error.onlyWhen)) {
    const error = { ...unwritableArgumentError.error, onlyWhen: unwritableArgumentError.error.onlyWhen ?? event };
    const isCertain = submission === 'always' && !context.guard;
    recordCallerError(context, { ...unwritableArgumentError, error }, { user: expression, isCertain });
  }
  const result = submission === 'always' ? certainWrite : inferWrite(false, submission === 'maybe');
  const condition =
    event ?? (isUnwritable && canListenerSkipUpdate(expressionContext, node.element) ? UPDATE_IS_RUN : undefined);
  if (condition) result.inference.markErrorsConditional(condition, isWriteError);
  checkAssignability(context, node, use, result);
  recordInference(context, result.inference);
  return result;
}

/** The `binding` of a converter, validator or listener must supply a `typeName`. It is written only if it is null. */
export function checkAttachedObject(
  context: NodeContext,
  expressionContext: ExpressionContext,
  expression: Expression,
  typeName: string,
): InferredExpression {
  const result = inferType(expressionContext, expression, VALUE_USE);
  const { inference, type } = result;
  const { ast } = expression.parsed;
  // Pages call a method here for its side effect, and have it return null. Through a parameter of type String the result
  // is empty, which EL coerces to null.
  const canBeEmptyString =
    type.key === STRING_TYPE.key &&
    !findDeclaredProperty(expressionContext, expression) &&
    ((ast && foldConstants(expressionContext, ast))?.some((value) => !value) ?? true);
  if (ast && ast.kind !== 'call' && !canBeEmptyString && inference.errors.length === 0) {
    const mismatch = findAttachedObjectMismatch(expressionContext.context, type, typeName);
    if (mismatch) inference.reportError(ast, { kind: 'property-type-mismatch', ...mismatch, isCertain: true });
  }
  recordInference(context, inference);
  return result;
}
