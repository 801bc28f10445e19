// The tags that bind one variable for what follows them.
import { findAttribute, getLiteralValue, type Attribute } from '../../pages/page.js';
import type { Binding } from '../../types/binding.js';
import { OPTIONAL_PARAMETER, createUntypedNameReason } from '../../types/unknown-reason.js';
import { getAttributeKey, createMarkerBinding, getNamespaceKey } from '../../types/scope-keys.js';
import { TypeProvenance } from '../../types/provenance.js';
import { STRING_TYPE, getUnknownType } from '../../types/el-type.js';
import type { LazyParameter } from '../results.js';
import { inferUseBeanType } from '../scopes/scoped-variables.js';
import { assignVariable, joinBindings } from '../scopes/scopes.js';
import { getQualifiedName, isScopedAssignment, toLocation, type TagNode } from '../template/ir.js';
import { bindArgument } from './aliases.js';
import { checkAttributes, evaluateName, peekAttributeType } from './attributes.js';
import { withBindings, type NodeContext } from './context.js';
import { readsRowVariable } from './skipped-content.js';

function describeOrigin({ element }: TagNode): string {
  return `the value that <${getQualifiedName(element)}> assigns`;
}

/** Returns the variable that a Facelet's `ui:param` or `c:set` assigns `value` to. Only a scoped `c:set` is eager. */
function findParameter(
  { state, scope }: NodeContext,
  { element, tag }: TagNode,
  value: Attribute,
): LazyParameter | undefined {
  const isSet = tag.role === 'set' && !findAttribute(element, 'target');
  const name = getLiteralValue(element, isSet ? 'var' : 'name');
  if (name === undefined || !(isSet || tag.role === 'param') || state.page.technology === 'jsp') return undefined;
  const { isSoleExpression } = value;
  if (!findAttribute(element, 'scope')) return { name, isSoleExpression };
  const hasDefault =
    scope.read(name) !== undefined || state.checker.typeContext.application.names.lookupName(name, false).length > 0;
  return { name, isSoleExpression, isEager: !readsRowVariable(scope, value), hasDefault };
}

/** Checks a tag that names a variable and gives its value. Returns the pair, or undefined if the name is computed. */
export function checkNamedValue(
  context: NodeContext,
  node: TagNode,
  nameAttribute: string,
  valueAttribute = 'value',
): [string, Binding] | undefined {
  const { element, tag } = node;
  const origin = describeOrigin(node);
  const attribute = findAttribute(element, valueAttribute);
  checkAttributes(context, node, [attribute]);
  const parameter = attribute && findParameter(context, node, attribute);
  const binding = attribute
    ? bindArgument({ ...context, parameter }, node, attribute, origin, tag.getAttributeUse(valueAttribute))
    : {
        type: STRING_TYPE,
        provenance: TypeProvenance.Local,
        origin,
        location: toLocation(context.state.page, element.nameSpan),
      };
  const name = evaluateName(context, element, nameAttribute);
  return name === undefined ? undefined : [name, binding];
}

/** `c:set` and `ui:param`. With `target="#{cc.attrs}"`, a `c:set` assigns an attribute of the composite. */
export function checkAssignment(context: NodeContext, node: TagNode, nameAttribute: string): void {
  const target = peekAttributeType(context, node.element, 'target');
  const composite = target?.kind === 'attributes' ? target.composite : undefined;
  const [name, binding] = checkNamedValue(context, node, composite ? 'property' : nameAttribute) ?? [];
  if (name === undefined || !binding) return;
  const { checker, page, template } = context.state;
  // A Facelet stores every scoped value before it renders, so a later tag or another file may replace this one.
  const isReplaceable = page.technology !== 'jsp' && isScopedAssignment(node.element);
  const stored = isReplaceable ? checker.typeContext.findScopedAttribute(name) : undefined;
  const hasOtherWriter =
    stored !== undefined && checker.getDeclarations(name).filter(({ isScoped }) => isScoped).length > 1;
  const key = composite ? getAttributeKey(composite, name) : name;
  assignVariable(context, template, node, key, hasOtherWriter ? joinBindings(binding, stored) : binding);
}

/**
 * Binds the variables that `f:metadata` assigns. Mojarra builds the metadata first, with the VariableMapper of the
 * request, so the whole view sees them.
 */
export function bindMetadataVariables(context: NodeContext): void {
  const { page, template, scope } = context.state;
  for (const node of template.summary.metadataAssignments) {
    const { element, tag } = node;
    const name = getLiteralValue(element, tag.role === 'param' ? 'name' : 'var');
    if (name === undefined) continue;
    scope.bindDefault(name, {
      type: peekAttributeType(context, element, 'value') ?? STRING_TYPE,
      provenance: TypeProvenance.Local,
      origin: describeOrigin(node),
      location: toLocation(page, element.nameSpan),
    });
  }
}

/** `o:tagAttribute`. */
export function checkAttributeDefault(context: NodeContext, node: TagNode): void {
  const [name, binding] = checkNamedValue(context, node, 'name', 'default') ?? [];
  if (name === undefined || !binding) return;
  const omitted = { ...binding, type: getUnknownType(OPTIONAL_PARAMETER), constant: null };
  context.state.scope.bindDefault(name, findAttribute(node.element, 'default') ? binding : omitted);
}

/** `t:aliasBean`, whose `alias` is written as an expression. Returns the context of its body. */
export function checkAliasBean(context: NodeContext, node: TagNode): NodeContext {
  const [alias, value] = [findAttribute(node.element, 'alias'), findAttribute(node.element, 'value')];
  const name = alias?.expressions[0]?.parsed.source.trim() ?? alias?.value;
  const binding = value && bindArgument(context, node, value, describeOrigin(node));
  if (name === undefined || !binding) return context;
  // Within `t:aliasBeansScope` the tag has no body, and applies to the tags after it.
  if (node.children.length === 0) context.scope.assign(name, binding);
  return withBindings(context, [[name, binding]]);
}

export function checkUseBean({ state: { checker, page }, scope }: NodeContext, { element }: TagNode): void {
  const name = getLiteralValue(element, 'id');
  if (name === undefined) return;
  const origin = 'the bean of <jsp:useBean>';
  const typeName = getLiteralValue(element, 'class') ?? getLiteralValue(element, 'type');
  const type =
    inferUseBeanType(checker.typeContext, page, name, typeName) ??
    getUnknownType(createUntypedNameReason(name, origin));
  scope.assign(name, { type, provenance: TypeProvenance.Local, origin, location: toLocation(page, element.nameSpan) });
}

export function checkTaglibDirective({ scope }: NodeContext, { element }: TagNode): void {
  const prefix = getLiteralValue(element, 'prefix') ?? '';
  const namespace = element.namespaces.get(prefix);
  if (namespace !== undefined) scope.assign(getNamespaceKey(prefix), createMarkerBinding(namespace));
}
