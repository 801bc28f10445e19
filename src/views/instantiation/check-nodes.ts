// Traverses the template IR, and dispatches each tag to the handler of its role.
import { FACET_OUTSIDE_ROWS, isEmptyRepeat, isFacesAttribute } from '../../frameworks/conventions.js';
import { findAttribute, getLiteralValue, type Attribute } from '../../pages/page.js';
import { once } from '../../support/memoize.js';
import {
  FORM_KEY,
  HAS_COMMAND_KEY,
  createMarkerBinding,
  getNamespaceKey,
  MAY_DISABLE_INPUTS_KEY,
  URL_ENCODED_FORM,
} from '../../types/scope-keys.js';
import { checkLifecycle } from '../lifecycle/check-lifecycle.js';
import { checkTextSink } from '../lifecycle/request-sinks.js';
import { createConstantAlias } from '../scopes/scopes.js';
import { getAncestors, hasInheritedPrefix, type Tag, type TagNode, type TemplateNode } from '../template/ir.js';
import { checkAttributes, checkText } from './attributes.js';
import { checkComposite, checkCompositeInterface, checkCompositeSlot, checkMissingComposite } from './composites.js';
import { createExpressionContext, withBindings, type NodeContext } from './context.js';
import { checkInclude, checkJspInclude } from './includes.js';
import {
  checkAliasBean,
  checkAssignment,
  checkAttributeDefault,
  checkTaglibDirective,
  checkUseBean,
} from './assignments.js';
import { canHaveCommand } from './submission.js';
import { checkFieldAttributes, enterColumns } from './table-columns.js';
import { checkMissingTagFile, checkTagFile } from './tag-files.js';
import { enterVariables, findDeclaredVariables } from './tag-variables.js';
import { checkInsert, checkTemplateClient } from './templates.js';
import { evaluateDisablingChild } from './writes.js';

const IN_FORM = [[FORM_KEY, createMarkerBinding()]] as const;
const IN_URL_ENCODED_FORM = [[FORM_KEY, createMarkerBinding(URL_ENCODED_FORM)]] as const;
const IN_DISABLED_GROUP = [[MAY_DISABLE_INPUTS_KEY, createMarkerBinding()]] as const;

/** The IR resolves a JSP fragment's undeclared prefix to a default namespace. This caller may declare another. */
function applyCallerNamespace({ state, scope }: NodeContext, node: TagNode): TagNode {
  const { element, tag } = node;
  if (!hasInheritedPrefix(element, state.page)) return node;
  const namespace = scope.read(getNamespaceKey(element.prefix), 'constants')?.constant;
  if (typeof namespace !== 'string' || namespace === tag.namespace) return node;
  return { ...node, tag: state.checker.templates.resolveTag(element, state.page, namespace) };
}

function isRenderedAttribute({ name, namespace }: Attribute): boolean {
  return name === 'rendered' && (namespace === undefined || isFacesAttribute(namespace));
}

/** Only a component obeys `rendered`, and Java may change the value on a bound one. */
function obeysRenderedLiteral({ element, tag: { role, declaration } }: TagNode): boolean {
  const isComponent = declaration?.file ? declaration.isComposite : role === undefined || role === 'form';
  return isComponent && element.prefix !== '' && !findAttribute(element, 'binding');
}

/** Returns the context inside the tag's own `rendered` or `test`. */
function enterGuard(context: NodeContext, node: TagNode): NodeContext {
  const { element, tag } = node;
  const isBranch = tag.role === 'branch';
  const condition = isBranch ? findAttribute(element, 'test') : element.attributes.find(isRenderedAttribute);
  if (!isBranch && (!condition || condition.value === 'true')) return context;
  const outer = context.guard;
  const isAlwaysFalse = outer?.isAlwaysFalse === true || (condition?.value === 'false' && obeysRenderedLiteral(node));
  const [expressionContext, canSkip] = [
    createExpressionContext(context, element),
    isBranch || obeysRenderedLiteral(node),
  ];
  const guard = { condition, expressionContext, outer, canSkip, isAlwaysFalse };
  return { ...context, guard, isConditional: isBranch || context.isConditional };
}

/** A browser ignores a nested form, so the `enctype` of an outer one applies. */
function isUrlEncodedForm(node: TagNode): boolean {
  return (
    node.tag.component.table?.namespaces === 'jakarta.faces.html' &&
    !node.element.attributes.some(({ name }) => name === 'enctype' || name === 'binding') &&
    !getAncestors(node).some(({ tag }) => tag.role === 'form')
  );
}

function enterForm(context: NodeContext, form: TagNode): NodeContext {
  const { checker, page } = context.state;
  const alias = createConstantAlias(once(() => [canHaveCommand(checker.templates, page, form)]));
  return withBindings(context, [
    ...(isUrlEncodedForm(form) ? IN_URL_ENCODED_FORM : IN_FORM),
    [HAS_COMMAND_KEY, { ...createMarkerBinding(), constant: undefined, alias }],
  ]);
}

/** Checks the attributes of a tag that has no handler of its own, and returns the context of its body. */
function enterBody(context: NodeContext, node: TagNode): NodeContext {
  const { element, tag } = node;
  const variables = findDeclaredVariables(context, node);
  if (variables.length > 0) return enterVariables(context, node, variables);
  checkAttributes(context, node);
  if (tag.role === 'form') return enterForm(context, node);
  if (tag.role === 'mass-attribute' && evaluateDisablingChild(context, element) !== false) {
    return withBindings(context, IN_DISABLED_GROUP);
  }
  const { shadowedVariables } = context;
  if (shadowedVariables && tag.role === 'facet' && FACET_OUTSIDE_ROWS.test(getLiteralValue(element, 'name') ?? '')) {
    return withBindings(context, shadowedVariables);
  }
  return context;
}

/** Returns the context of the tag's body, or undefined if the handler has checked the body itself. */
function checkTag(context: NodeContext, node: TagNode): NodeContext | undefined {
  const { tag } = node;
  if (tag.callee) {
    (tag.declaration?.isComposite ? checkComposite : checkTagFile)(context, node, tag.callee);
    return undefined;
  }
  switch (tag.role) {
    case undefined:
      if (tag.hasFieldAttributes) checkFieldAttributes(context, node);
      if (!tag.declaration) checkMissingComposite(context, node);
      else if (tag.declaration.missingSource) checkMissingTagFile(context, node, tag.declaration.missingSource);
      return enterBody(context, node);
    case 'include':
      checkInclude(context, node);
      return undefined;
    case 'composition':
    case 'decorate':
      checkTemplateClient(context, node);
      return undefined;
    case 'interface':
      checkCompositeInterface(context, node);
      return undefined;
    case 'static-include':
    case 'request-include':
      checkJspInclude(context, node);
      return context;
    case 'insert':
      return checkInsert(context, node);
    case 'insert-children':
      checkCompositeSlot(context, node);
      return context;
    case 'default':
      checkAttributeDefault(context, node);
      return context;
    case 'use-bean':
      checkUseBean(context, node);
      return context;
    case 'taglib':
      checkTaglibDirective(context, node);
      return context;
    case 'param':
      checkAssignment(context, node, 'name');
      return { ...context, isUnbuilt: true };
    case 'set':
      checkAssignment(context, node, 'var');
      return context;
    case 'alias':
      return checkAliasBean(context, node);
    case 'repeat':
      return isEmptyRepeat(node.element) ? { ...enterBody(context, node), isUnbuilt: true } : enterBody(context, node);
    default:
      return enterBody(context, node);
  }
}

export function dispatchNodes(context: NodeContext, nodes: readonly TemplateNode[], parentTag?: Tag): void {
  for (const child of nodes) {
    if (child.kind === 'text') {
      checkText(context, child, parentTag);
      checkTextSink(context, child, parentTag);
      continue;
    }
    const node = applyCallerNamespace(context, child);
    const tagContext = enterGuard(context, node);
    checkLifecycle(tagContext, node);
    const bodyContext = checkTag(tagContext, node);
    if (bodyContext && node.children.length > 0 && !node.tag.declaration?.hasOpaqueBody) {
      dispatchNodes(enterColumns(bodyContext, node), node.children, node.tag);
    }
  }
}
