// Composite components: their interfaces, the arguments of a call, and the slots for children and facets.
import { isAjaxTag } from '../../frameworks/requests.js';
import { isSuppliedFile } from '../../frameworks/supplied.js';
import { createBindingUse, CONDITION, VALUE, VALUE_OR_METHOD, type AttributeUse } from '../../frameworks/tag.js';
import { findAttribute, type Page } from '../../pages/page.js';
import { appendToGroup } from '../../support/collections.js';
import type { Binding } from '../../types/binding.js';
import { ATTRIBUTES_OF_MAP, OPTIONAL_PARAMETER, UNKNOWN_CALLERS } from '../../types/unknown-reason.js';
import {
  getAttributeKey,
  ENCLOSING_COMPOSITE_KEY,
  getParentKey,
  UNKNOWN_CALLERS_KEY,
  createUnknownCallersEntry,
  findUnknownCallersReason,
} from '../../types/scope-keys.js';
import { Scope } from '../../types/scope.js';
import { TypeProvenance } from '../../types/provenance.js';
import { createCompositeType, getUnknownType } from '../../types/el-type.js';
import { CallScope } from '../scopes/scopes.js';
import { CHILDREN_SLOT, createSlot, getCompositeSlot, getFacetSlot } from '../scopes/slots.js';
import {
  getQualifiedName,
  hasRole,
  toLocation,
  type CompositeAttribute,
  type TagNode,
  type TemplateNode,
  type TemplateSet,
} from '../template/ir.js';
import { bindArgument } from './aliases.js';
import { applyDeclaredType, checkRequiredAttributes, guessBodyVariables, hasAttributeMap } from './arguments.js';
import { checkNamedValue } from './assignments.js';
import { checkAttributes, evaluateName } from './attributes.js';
import { checkNodes, withUnknownCallers, type NodeContext } from './context.js';
import { callFile } from './instantiate.js';
import { skipContent } from './skipped-content.js';
import { fillSlots, forwardSlots, type SlotContent } from './slot-content.js';

/** The attributes that a composite has by being a component. */
const COMPONENT_ATTRIBUTES = new Map<string, AttributeUse>([
  ['rendered', CONDITION],
  ['binding', createBindingUse()],
]);

/** Binds `cc` and `cc.parent` in the `scope` with which the composite `page` is called. Returns the binding of `cc`. */
export function bindComposite(templates: TemplateSet, page: Page, scope: Scope): Binding {
  const { composite } = templates.getCompositeInterface(page);
  const cc = {
    type: createCompositeType('composite', composite),
    provenance: TypeProvenance.Local,
    origin: 'the composite component',
  };
  const parent = scope.read(ENCLOSING_COMPOSITE_KEY) ?? {
    type: getUnknownType(findUnknownCallersReason(scope) ?? OPTIONAL_PARAMETER),
    provenance: TypeProvenance.Argument,
    origin: 'the composite that encloses this one',
  };
  scope.bind(getParentKey(composite), parent);
  scope.bind('cc', cc);
  scope.bind(ENCLOSING_COMPOSITE_KEY, cc);
  return cc;
}

/** Checks a `cc:attribute`, and returns the binding that applies if the caller passes no argument for it. */
function checkAttributeDeclaration(context: NodeContext, declaration: CompositeAttribute): Binding | undefined {
  const { checker, page } = context.state;
  const { element, type, use, location } = declaration;
  // The declaration may be in a file that the interface includes, so it is not a node of this template.
  const tag = checker.templates.resolveTag(element, page);
  const node: TagNode = { kind: 'tag', element, tag, parent: undefined, children: [] };
  const defaultValue = findAttribute(element, 'default');
  checkAttributes(context, node, [defaultValue]);
  if (!defaultValue && !type) return undefined;
  // A default is evaluated where it is used, and may name the loop variables that are in scope there.
  const defaultBinding =
    defaultValue &&
    bindArgument(withUnknownCallers(context, UNKNOWN_CALLERS), node, defaultValue, 'the default of the attribute', use);
  // An unknown caller may pass anything.
  const isCallerKnown = !context.scope.read(UNKNOWN_CALLERS_KEY);
  if (defaultBinding && isCallerKnown)
    return { ...applyDeclaredType(defaultBinding, type), provenance: TypeProvenance.Declaration };
  const origin = 'the declared type of the attribute';
  return (
    type && {
      type,
      provenance: TypeProvenance.Declaration,
      origin,
      location,
      constant: isCallerKnown ? null : undefined,
    }
  );
}

export function checkCompositeInterface(context: NodeContext, node: TagNode): void {
  const { checker, page, scope } = context.state;
  const { composite, attributes, element } = checker.templates.getCompositeInterface(page);
  for (const declaration of element === node.element ? attributes.values() : []) {
    const binding = checkAttributeDeclaration(context, declaration);
    if (binding) scope.bindDefault(getAttributeKey(composite, declaration.name), binding);
  }
  // The rest of the interface is compiled too, but never rendered.
  for (const child of node.children) {
    if (child.kind === 'text' ? child.inComment : child.element.name === 'attribute') continue;
    if (hasRole(child, 'include') || hasRole(child, 'branch')) continue;
    checkNodes(hasRole(child, 'set') ? context : { ...context, isUnbuilt: true }, [child]);
  }
}

/** `cc:insertChildren`, `cc:insertFacet` and `cc:renderFacet`. */
export function checkCompositeSlot(context: NodeContext, node: TagNode): void {
  const { element } = node;
  checkAttributes(context, node);
  const name = element.name === 'insertChildren' ? CHILDREN_SLOT : getFacetSlot(evaluateName(context, element, 'name'));
  context.state.slots.add(createSlot(name), context.scope);
}

/** Reports an undeclared tag whose namespace is a directory of composites. */
export function checkMissingComposite({ state }: NodeContext, { element, tag }: TagNode): void {
  if (tag.compositeDirectory === undefined) return;
  const { frameworks, settings } = state.checker.typeContext.application;
  const resourcePath = `/${tag.compositeDirectory}/${element.name}.xhtml`;
  if (isSuppliedFile(frameworks, resourcePath)) return;
  state.instantiation.tagErrors.push({
    kind: 'missing-file',
    location: toLocation(state.page, element.nameSpan),
    path: getQualifiedName(element),
    contextPath: settings.resourcesDirectory + resourcePath,
    role: 'composite',
    isIndirect: false,
  });
}

/** Passes each `f:attribute` child to `passArgument`, applies each `ui:param`, and groups the other children by slot. */
function checkChildren(
  context: NodeContext,
  node: TagNode,
  passArgument: (name: string, binding: Binding) => void,
): SlotContent {
  const content = new Map<string, TemplateNode[]>();
  for (const child of node.children) {
    if (child.kind === 'text') appendToGroup(content, CHILDREN_SLOT, child);
    else if (child.tag.role === 'attribute' || child.tag.role === 'param') {
      const namedValue = checkNamedValue(context, child, 'name');
      if (namedValue && child.tag.role === 'param') context.scope.assign(...namedValue);
      else if (namedValue) passArgument(...namedValue);
    } else appendToGroup(content, getCompositeSlot(child), child);
  }
  return content;
}

/** Whether `child` has an effect only at a `cc:insertChildren`. Faces attaches the core tags and behaviors itself. */
function needsInsertion(child: TemplateNode): boolean {
  return child.kind === 'text' || !(child.tag.namespace?.endsWith('faces.core') || isAjaxTag(child.element));
}

export function checkComposite(context: NodeContext, node: TagNode, page: Page): void {
  const { templates } = context.state.checker;
  const { composite, attributes } = templates.getCompositeInterface(page);
  const scope = new CallScope(context.scope, node);
  const passArgument = (name: string, binding: Binding): void => {
    scope.bind(getAttributeKey(composite, name), applyDeclaredType(binding, attributes.get(name)?.type));
  };
  const origin = `an attribute of <${getQualifiedName(node.element)}>`;
  for (const attribute of node.element.attributes) {
    const { name, isSoleExpression } = attribute;
    const declaration = attributes.get(name);
    const use = COMPONENT_ATTRIBUTES.get(name) ?? declaration?.use ?? VALUE_OR_METHOD;
    // Only the implementation reads a value. The component itself reads its own attributes, and invokes a method.
    const isLazy = (use === VALUE || use === VALUE_OR_METHOD) && declaration !== undefined && name !== 'id';
    const hasDefault = isLazy && findAttribute(declaration.element, 'default') !== undefined;
    const parameter = isLazy ? { name: getAttributeKey(composite, name), isSoleExpression, hasDefault } : undefined;
    passArgument(name, bindArgument({ ...context, parameter }, node, attribute, origin, use));
  }
  const content = checkChildren(context, node, passArgument);
  checkRequiredAttributes(context, node, page, [...attributes.values()]);
  if (hasAttributeMap(node)) scope.bind(...createUnknownCallersEntry(ATTRIBUTES_OF_MAP));
  const cc = bindComposite(templates, page, scope);
  const { slots } = callFile(context, node, page, 'composite', scope);
  forwardSlots(context, context.scope, slots, (name) => !name.startsWith(' '));
  if (content.size === 0) return;

  // In content that a composite passes, `cc` is that composite. In content that a page passes, it is the callee.
  const contentBindings = [
    ['cc', context.scope.read('cc') ?? cc],
    [ENCLOSING_COMPOSITE_KEY, cc],
  ] as const;
  const extendScope = (parent: Scope): Scope => new Scope(parent, contentBindings);
  const variables = guessBodyVariables({ ...context, scope }, node, slots, (name) =>
    scope.bindings.get(getAttributeKey(composite, name)),
  );
  const bodyContext = { ...context, scope: new Scope(scope, variables) };
  const uninsertedNodes = fillSlots(bodyContext, content, [slots], extendScope);
  const uninsertedContext = { ...bodyContext, scope: extendScope(bodyContext.scope) };
  for (const child of uninsertedNodes)
    checkNodes(needsInsertion(child) ? skipContent(uninsertedContext) : uninsertedContext, [child]);
}
