// Compares the type of a component's value with its converter, or with the converters that are registered for classes.
import { assessSuppliers } from '../../application/dependencies/suppliers.js';
import type { ClassType } from '../../java/model.js';
import { findAttribute, getLiteralValue } from '../../pages/page.js';
import { createAssumption, NOTHING_UNAVAILABLE } from '../../types/assumption.js';
import { getKnownClass } from '../../types/coercion.js';
import { findSupertype } from '../../types/hierarchy.js';
import { findDeclaredProperty } from '../../types/property-assignability.js';
import type { TypeCheckContext } from '../../types/type-check-context.js';
import { findPathAttribute } from '../includes/paths.js';
import { createExpressionContext, type NodeContext } from '../instantiation/context.js';
import { canSendRequest } from '../instantiation/submission.js';
import { getSubmission } from '../instantiation/writes.js';
import { getChildTags, getDescendantTags, getQualifiedName, type TagNode } from '../template/ir.js';
import { reportLifecycleError } from './report.js';

/** The `type` of `f:convertDateTime` for each class that it can parse. */
const DATE_TIME_TYPES = new Map([
  ['java.util.Date', 'date'],
  ['java.time.LocalDate', 'localDate'],
  ['java.time.LocalTime', 'localTime'],
  ['java.time.LocalDateTime', 'localDateTime'],
  ['java.time.OffsetTime', 'offsetTime'],
  ['java.time.OffsetDateTime', 'offsetDateTime'],
  ['java.time.ZonedDateTime', 'zonedDateTime'],
]);

/** The children of an input that cannot give it a converter. */
const NON_CONVERTER_TAG = /^(?:selectItem|validate|ajax$|facet$|column$|passThroughAttribute)/;

const IS_RENDERED = createAssumption('reachability', 'the component is rendered with a value of this class');

/** Returns the class of the bean property that the `value` of `node` is bound to. */
function findValueClass(context: NodeContext, { element }: TagNode): ClassType | undefined {
  const value = findAttribute(element, 'value');
  const expression = value?.isSoleExpression ? value.expressions[0] : undefined;
  const property = expression && findDeclaredProperty(createExpressionContext(context, element), expression);
  return property && getKnownClass(property.type);
}

/** Whether `type` is a class of the application that is not an enum, and whose supertypes are all known. */
function isApplicationClass({ classes }: TypeCheckContext, type: ClassType): boolean {
  const { class: javaClass, unresolvedDependencies } = classes.getMembers(type);
  return javaClass?.origin === 'source' && javaClass.kind === 'class' && unresolvedDependencies.length === 0;
}

function canHaveConverter({ state }: NodeContext, node: TagNode): boolean {
  if (findAttribute(node.element, 'converter') ?? findAttribute(node.element, 'binding')) return true;
  if (getChildTags(node).some(({ element, tag }) => tag.callee ?? !NON_CONVERTER_TAG.test(element.name))) return true;
  // A composite retargets its caller's converter.
  const declarations = state.checker.templates.getCompositeInterface(state.page).element?.children ?? [];
  return declarations.some((child) => child.kind === 'element' && /valueHolder$/i.test(child.name));
}

/** Whether the page is a whole view in which nothing sends a request. */
function hasNoCommand({ state: { instantiation, template } }: NodeContext): boolean {
  return (
    instantiation.role === 'entry' &&
    !getDescendantTags(template).some((node) => canSendRequest(node) || (node.tag.callee ?? findPathAttribute(node)))
  );
}

/** Whether the select component `node` has no item with a value, so that it submits only the empty string. */
function hasNoItemValue(node: TagNode): boolean {
  const isValueless = ({ element }: TagNode): boolean =>
    element.name === 'selectItem' && !findAttribute(element, 'itemValue') && !findAttribute(element, 'value');
  const items = getChildTags(node).filter(({ element }) => element.name.startsWith('selectItem'));
  return items.length > 0 && items.every(isValueless) && !findAttribute(node.element, 'editable');
}

export function checkConverterExists(context: NodeContext, node: TagNode): void {
  if (canHaveConverter(context, node) || hasNoItemValue(node)) return;
  const { typeContext } = context.state.checker;
  const { classes, application } = typeContext;
  const type = findValueClass(context, node);
  const isDateTime = type !== undefined && DATE_TIME_TYPES.has(type.name);
  if (!type || !(isDateTime || isApplicationClass(typeContext, type))) return;
  if (application.references.canConvertClass([type.name, ...classes.getAncestorNames(type)])) return;
  if (node.tag.role !== 'view-param' && (getSubmission(context, node) !== 'always' || hasNoCommand(context))) return;
  // A third-party library cannot register a converter for a class of the application.
  const suppliers = assessSuppliers(
    application.references.getSuppliers('converter'),
    ({ kind }) => !isDateTime && kind !== 'overlay',
  );
  reportLifecycleError(context, node.element.nameSpan, {
    kind: 'missing-converter',
    name: getQualifiedName(node.element),
    className: type.name,
    suppliers,
  });
}

/** Whether the standard converter `node` throws when it formats an instance of `type`. */
function isRejected(typeContext: TypeCheckContext, { element }: TagNode, type: ClassType): boolean {
  const isDate = findSupertype(typeContext, type, 'java.util.Date') !== undefined;
  const isTemporal = type.name.startsWith('java.time.') || /^java\.util\.(?:Gregorian)?Calendar$/.test(type.name);
  if (element.name === 'convertNumber') return isDate || isTemporal;
  const dateType = findAttribute(element, 'type') ? getLiteralValue(element, 'type') : 'date';
  if (dateType === undefined) return false;
  return /^(?:date|time|both)$/.test(dateType) ? isTemporal : isDate && /^(?:local|offset|zoned)/.test(dateType);
}

export function checkConverter(context: NodeContext, node: TagNode): void {
  const { element, parent } = node;
  // The components of other libraries may format their value themselves.
  const usesConverter =
    parent?.tag.component.table?.namespaces === 'jakarta.faces.html' || parent?.tag.component.lifecycleRole;
  if (!parent || !usesConverter || findAttribute(element, 'binding')) return;
  const { checker, instantiation } = context.state;
  const { references } = checker.typeContext.application;
  const type = findValueClass(context, parent);
  if (!type || !isRejected(checker.typeContext, node, type)) return;
  const standardId = element.name.replace('convert', '.faces.');
  if (references.getDeclaredIds().some((id) => id.endsWith(standardId))) return;
  reportLifecycleError(context, element.nameSpan, {
    kind: 'converter-mismatch',
    name: getQualifiedName(element),
    className: type.name,
    expectedType: DATE_TIME_TYPES.get(type.name),
    assumptions: [
      (context.guard !== undefined || instantiation.role !== 'entry') && IS_RENDERED,
      references.getSuppliers('converter').length > 0 && NOTHING_UNAVAILABLE,
    ],
  });
}
