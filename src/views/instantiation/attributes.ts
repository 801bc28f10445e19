// Checks the expressions in text and in attributes, each in the way in which its tag uses it.
import type { Expression } from '../../el/expression.js';
import {
  BUILD_TIME_ATTRIBUTE,
  isFacesAttribute,
  isImplicitItemAttribute,
  isItemAttribute,
} from '../../frameworks/conventions.js';
import { findInvocationBarrier, type InvocationBarrier } from '../../frameworks/requests.js';
import { findStandardMethodUse } from '../../frameworks/signatures.js';
import { READ_OR_INVOKED, type AttributeUse } from '../../frameworks/tag.js';
import { isSelfEvaluatingLibrary } from '../../pages/jsp.js';
import { findAttribute, type Attribute, type Element, type Text } from '../../pages/page.js';
import {
  DELEGATED_ATTRIBUTE,
  UNUSED_ITEM_ATTRIBUTE,
  UNUSED_ROW_KEY,
  IMPLICIT_SELECT_ITEM,
  LAZY_COLUMN,
  NEVER_CALLED,
  SCOPED_ATTRIBUTE,
  UNRENDERED_COMMENT,
  type UnknownReason,
} from '../../types/unknown-reason.js';
import { getKnownClass } from '../../types/coercion.js';
import { findIntendedMember } from '../../types/member-typos.js';
import { foldAttributeValue } from '../../types/constants.js';
import { findSupertype, getPlatformClassNames } from '../../types/hierarchy.js';
import { getElementType } from '../../types/iteration.js';
import { inferType } from '../../types/infer-type.js';
import {
  READ_OR_INVOKE_USE,
  VALUE_OR_METHOD_USE,
  VALUE_USE,
  ExpressionInference,
  type ExpressionContext,
  type ExpressionUse,
} from '../../types/expression-inference.js';
import { isCompileTimeError, type TypeCheckError } from '../../types/type-check-error.js';
import { ERROR_TYPE, STRING_TYPE, getUnknownType, type ElType } from '../../types/el-type.js';
import { findListenerUse } from '../contracts/attached-tags.js';
import type { Tag, TagNode } from '../template/ir.js';
import { createExpressionContext, type NodeContext } from './context.js';
import { checkExpression, recordInference, type AttributeResult } from './record.js';
import { toBuildTimeGuard } from './skipped-content.js';
import { createTagContext } from './tag-context.js';
import { checkAttachedObject, checkWrittenAttribute, getSubmission } from './writes.js';

const LITERAL: AttributeResult = { type: STRING_TYPE };
const SCRIPTLET: AttributeResult = { type: getUnknownType(SCOPED_ATTRIBUTE) };

/** The span of `#{` or `${`, relative to the expression's source. */
const OPENING_DELIMITER = { start: -2, end: 0 };

const DEFERRED_IN_TEMPLATE_TEXT =
  "A JSP cannot contain '#{' in template text. Put it in a tag such as h:outputText, write '${', or escape it with a backslash.";

const MIXED_DELIMITERS =
  "One attribute cannot contain both '#{' and '${'. Use the same delimiter for all expressions, or escape the one that is not EL with a backslash.";

/** From JSP 2.1 on, the container rejects `#{` in template text (Pages, 3.3.7). */
function checkDeferredText(context: NodeContext, expressionContext: ExpressionContext, expression: Expression): void {
  const { checker, page, instantiation } = context.state;
  const { layout, settings } = checker.typeContext.application;
  const path = layout.getContextPath(page.file);
  // A tag file follows its library's version, and a fragment follows the page that includes it.
  const followsPageRules = /\.jsp$/i.test(page.file.path) || instantiation.role === 'fragment';
  if (path === undefined || !followsPageRules || !layout.isServed(page.file)) return;
  const { deferredInText } = settings.getJspSettings(path);
  if (deferredInText === 'is-text' || checker.stack.some(({ facts }) => facts.allowsDeferredText)) return;
  const inference = new ExpressionInference(expressionContext, expression, () => ERROR_TYPE);
  const mayDiffer = deferredInText === 'may-fail' || instantiation.role === 'orphan';
  inference.reportError(OPENING_DELIMITER, {
    kind: 'syntax',
    message: DEFERRED_IN_TEMPLATE_TEXT,
    isLimit: false,
    mayDiffer,
  });
  recordInference(context, inference);
}

/** Letter case does not count, since a lazy model may pass the name to SQL. */
function isMistypedProperty({ context }: ExpressionContext, error: TypeCheckError): boolean {
  const receiverClass = error.kind === 'missing-property' && getKnownClass(error.receiver.type);
  const intendedName = receiverClass && findIntendedMember(context, context.classes.getMembers(receiverClass), error);
  return !!intendedName && intendedName.toLowerCase() !== error.name.toLowerCase();
}

/**
 * Checks an expression that is compiled but, for `reason`, may not be evaluated here. Only compile errors count, and a
 * typo in the name that a lazy table passes to its model.
 */
function checkCompilation(
  context: NodeContext,
  expressionContext: ExpressionContext,
  expression: Expression,
  reason: UnknownReason,
  use: ExpressionUse = VALUE_USE,
): AttributeResult {
  const result = inferType(expressionContext, expression, use);
  const { inference } = result;
  for (const error of inference.errors.splice(0)) {
    if (isCompileTimeError(error)) inference.errors.push(error);
    else if (reason === LAZY_COLUMN && isMistypedProperty(expressionContext, error))
      inference.errors.push({ ...error, onlyWhen: 'the lazy model expects the name of a property' });
    else inference.reportUnverified(error, reason);
  }
  recordInference(context, inference);
  return result;
}

export function checkText(outerContext: NodeContext, text: Text, parentTag?: Tag): void {
  const { checker, page, isElIgnored } = outerContext.state;
  const { inComment: isInComment } = text;
  if (isElIgnored || (isInComment && checker.typeContext.application.settings.isSkippingComments(page.file.path)))
    return;
  const context = isInComment ? { ...outerContext, isInComment } : outerContext;
  const expressionContext = createExpressionContext(context, text);
  for (const expression of text.expressions) {
    if (expressionContext.inJsp && expression.marker === '#') checkDeferredText(context, expressionContext, expression);
    else if (isInComment && parentTag?.hasRestrictedChildren) {
      checkCompilation(context, expressionContext, expression, UNRENDERED_COMMENT);
    } else checkExpression(context, expressionContext, expression, VALUE_USE);
  }
}

/** Checks a value that mixes text and expressions. It is a String, so it can be neither a method nor a write target. */
function checkCompositeValue(
  context: NodeContext,
  node: TagNode,
  attribute: Attribute,
  use: AttributeUse,
): ExpressionInference[] {
  const { element } = node;
  const { expressions } = attribute;
  const expressionContext = createExpressionContext(context, element);
  const needsMethod = use.kind === 'method' && use.contract !== undefined && !expressionContext.inJsp;
  const isSubmitted =
    use.kind === 'input' ||
    (use.kind === 'state' && use.getWritePhase(createTagContext(context, element)) === 'submit');
  const submission = isSubmitted ? getSubmission(context, node) : 'never';
  const isLibraryAttribute = Boolean(element.namespace && element.prefix) && attribute.namespace === undefined;
  const firstMismatch = isLibraryAttribute && expressions.find(({ marker }) => marker !== expressions[0]?.marker);
  const expressionUse = use.kind === 'method' || use.kind === 'either' ? READ_OR_INVOKE_USE : VALUE_USE;
  return expressions.map((expression, index) => {
    const { inference } = inferType(expressionContext, expression, expressionUse);
    // An error about the whole value is reported once, at its first expression.
    const errorSpan = index === 0 && inference.errors.length === 0 ? expression.parsed.ast : undefined;
    if (expression === firstMismatch) {
      inference.reportError(OPENING_DELIMITER, { kind: 'syntax', message: MIXED_DELIMITERS, isLimit: false });
    }
    if (errorSpan && needsMethod)
      inference.reportError(errorSpan, { kind: 'not-a-method-expression', isMixedWithText: true });
    if (errorSpan && submission !== 'never') {
      inference.reportError(errorSpan, {
        kind: 'not-assignable',
        isCertain: submission === 'always',
        isMixedWithText: true,
      });
    }
    recordInference(context, inference);
    return inference;
  });
}

function checkBlockedMethod(
  context: NodeContext,
  expressionContext: ExpressionContext,
  expression: Expression,
  use: ExpressionUse,
  barrier: InvocationBarrier,
): AttributeResult {
  if (barrier === 'permanent') return checkCompilation(context, expressionContext, expression, NEVER_CALLED, use);
  const result = inferType(expressionContext, expression, use);
  result.inference.markErrorsConditional(barrier.until, (error) => !isCompileTimeError(error));
  recordInference(context, result.inference);
  return result;
}

function isEvaluated({ state }: NodeContext, element: Element, { expressions: [first] }: Attribute): boolean {
  return (
    first !== undefined && (!state.isElIgnored || first.marker === '#' || isSelfEvaluatingLibrary(element.namespace))
  );
}

function isInHtmlComment({ state }: NodeContext, element: Element): boolean {
  return state.page.facts.commentsWithEl.some(({ start, end }) => start < element.start && element.end <= end);
}

/** Whether the elements of the tag's `value` are SelectItems. */
function hasSelectItems(context: NodeContext, element: Element): boolean {
  const { typeContext } = context.state.checker;
  const items = peekAttributeType(context, element, 'value');
  const item = items && getElementType(typeContext, items);
  const classNames = getPlatformClassNames('faces.model.SelectItem');
  return item?.kind === 'java' && findSupertype(typeContext, item.type, ...classNames) !== undefined;
}

function checkSoleExpression(
  context: NodeContext,
  node: TagNode,
  attribute: Attribute,
  use: AttributeUse,
): AttributeResult {
  const { element } = node;
  const [expression] = attribute.expressions as [Expression];
  const expressionContext = createExpressionContext(context, element);
  const check = (expressionUse: ExpressionUse, unevaluatedReason?: UnknownReason): AttributeResult =>
    unevaluatedReason
      ? checkCompilation(context, expressionContext, expression, unevaluatedReason, expressionUse)
      : checkExpression(context, expressionContext, expression, expressionUse);

  if (use.kind === 'delegated') return check(VALUE_USE, DELEGATED_ATTRIBUTE);
  if (use.kind === 'row-key')
    return check(VALUE_USE, use.isNeeded(createTagContext(context, element)) ? undefined : UNUSED_ROW_KEY);
  if (use.kind === 'column-key')
    return check(VALUE_USE, createTagContext(context, element).isLazy ? LAZY_COLUMN : undefined);
  if (expressionContext.inJsp) {
    // A JSP evaluates `${}` immediately, and passes only the result to the tag.
    if (expression.marker === '$' && use.kind !== 'condition')
      return check(use.kind === 'either' ? READ_OR_INVOKE_USE : VALUE_USE);
    if (findStandardMethodUse(attribute.name) && isInHtmlComment(context, element)) {
      return check(use.kind === 'method' ? use : VALUE_OR_METHOD_USE, NEVER_CALLED);
    }
  }
  if (use.kind === 'method' || (use.kind === 'either' && findStandardMethodUse(attribute.name))) {
    const barrier = findInvocationBarrier(element, context.state.page);
    if (barrier) return checkBlockedMethod(context, expressionContext, expression, use, barrier);
  }
  if (expression.parsed.ast?.kind === 'identifier' && isImplicitItemAttribute(element, attribute)) {
    return check(VALUE_USE, IMPLICIT_SELECT_ITEM);
  }
  if (isItemAttribute(element, attribute) && hasSelectItems(context, element)) {
    // With a `var`, the author expects the attribute to work, so a defect in it is still reported.
    return findAttribute(element, 'var')
      ? checkExpression({ ...context, isIgnored: true }, expressionContext, expression, VALUE_USE)
      : check(VALUE_USE, UNUSED_ITEM_ATTRIBUTE);
  }
  switch (use.kind) {
    case 'attached':
      return checkAttachedObject(context, expressionContext, expression, use.type);
    case 'field':
      return check(VALUE_USE);
    case 'input':
    case 'bound':
    case 'target':
    case 'state':
      return checkWrittenAttribute(context, expressionContext, node, attribute, use);
    default:
      return check(use);
  }
}

export function checkAttribute(
  outerContext: NodeContext,
  node: TagNode,
  attribute: Attribute,
  use: AttributeUse,
): AttributeResult {
  if (!isEvaluated(outerContext, node.element, attribute)) return attribute.hasScriptlet ? SCRIPTLET : LITERAL;
  const { guard } = outerContext;
  const ignoresRendered = guard && BUILD_TIME_ATTRIBUTE.test(attribute.name);
  const context = ignoresRendered ? { ...outerContext, guard: toBuildTimeGuard(guard) } : outerContext;
  if (attribute.isSoleExpression) {
    const override = use.kind === 'method' && use.findOverride?.(createTagContext(context, node.element));
    return checkSoleExpression(context, node, attribute, override || use);
  }
  return { type: STRING_TYPE, parts: checkCompositeValue(context, node, attribute, use) };
}

export function getAttributeUse(node: TagNode, { name, namespace }: Attribute): AttributeUse {
  const { tag, element } = node;
  if (namespace !== undefined) return isFacesAttribute(namespace) ? tag.getAttributeUse(name) : READ_OR_INVOKED;
  if (name === 'listener') return findListenerUse(node) ?? tag.getAttributeUse(name);
  // The `action` of an HTML form is a URL, even if the element is also a component.
  return element.prefix === '' && name === 'action' && element.name === 'form'
    ? READ_OR_INVOKED
    : tag.getAttributeUse(name);
}

/** Checks all attributes except those in `excluded`, which the caller checks itself. */
export function checkAttributes(
  context: NodeContext,
  node: TagNode,
  excluded?: readonly (Attribute | undefined)[],
): void {
  const { element, tag } = node;
  const isFacelet = context.state.page.technology !== 'jsp';
  for (const attribute of element.attributes) {
    if (attribute.expressions.length === 0 || excluded?.includes(attribute)) continue;
    const use = getAttributeUse(node, attribute);
    // A tag that does not take such a method stores the attribute and never evaluates it.
    const isUnsupportedMethod = use.kind === 'value' && findStandardMethodUse(attribute.name) !== undefined;
    const isUnlisted = isFacelet && attribute.namespace === undefined && tag.isUnlistedAttribute(attribute.name);
    const isIgnored = element.prefix !== '' && (isUnsupportedMethod || isUnlisted);
    checkAttribute(isIgnored ? { ...context, isIgnored } : context, node, attribute, use);
  }
}

/** Returns the type of the attribute `name` without recording a result. */
export function peekAttributeType(context: NodeContext, element: Element, name: string): ElType | undefined {
  const attribute = findAttribute(element, name);
  const expression = attribute?.isSoleExpression ? attribute.expressions[0] : undefined;
  if (!expression) return attribute && STRING_TYPE;
  return inferType(createExpressionContext(context, element), expression, VALUE_USE).type;
}

/** Returns the value of the attribute `name` if it is a literal, or if the caller's literals make it one string. */
export function evaluateName(context: NodeContext, element: Element, name: string | Attribute): string | undefined {
  const attribute = typeof name === 'string' ? findAttribute(element, name) : name;
  if (!attribute || attribute.hasScriptlet) return undefined;
  if (attribute.expressions.length === 0) return attribute.value;
  const [value, ...others] = foldAttributeValue(createExpressionContext(context, element), attribute) ?? [];
  return typeof value === 'string' && others.length === 0 ? value : undefined;
}
