// Facelets templates and their clients: `ui:composition`, `ui:decorate`, `ui:define` and `ui:insert`.
import { NOT_INSERTED, UNKNOWN_TEMPLATE, COMPUTED_OR_LIBRARY_TEMPLATE } from '../../types/unknown-reason.js';
import { NULL_TYPE } from '../../types/el-type.js';
import { createMarkerBinding, getDefinitionKey } from '../../types/scope-keys.js';
import { Scope } from '../../types/scope.js';
import { isTemplateCall } from '../includes/paths.js';
import { checkUnfilledDefinition } from '../lifecycle/ineffective-tags.js';
import { CallScope } from '../scopes/scopes.js';
import { createSlot, DEFAULT_SLOT } from '../scopes/slots.js';
import { getChildTags, hasRole, type TagNode, type TemplateNode } from '../template/ir.js';
import { checkNamedValue } from './assignments.js';
import { checkAttributes, evaluateName } from './attributes.js';
import { checkNodes, withUnknownCallers, type NodeContext } from './context.js';
import { checkIncludePath } from './includes.js';
import { callFile } from './instantiate.js';
import { SkippableScope, skipContent } from './skipped-content.js';
import { fillSlots, forwardSlots, type SlotContent } from './slot-content.js';
import { createVariableBindings, findDeclaredVariables } from './tag-variables.js';

/** Represents the slots of a template that is not available. No `ui:define` can have this name. */
const UNKNOWN_SLOT = ' any';

/** Returns the context of the default content, which the runtime skips if a client defines the slot. */
export function checkInsert(context: NodeContext, node: TagNode): NodeContext {
  checkAttributes(context, node);
  const name = evaluateName(context, node.element, 'name') ?? DEFAULT_SLOT;
  context.state.slots.add(createSlot(name), new CallScope(context.scope, node));
  const isDefined = (): boolean => context.scope.read(getDefinitionKey(name)) !== undefined;
  return { ...context, scope: new SkippableScope(context.scope, isDefined) };
}

export function groupByDefinedSlot(context: NodeContext, nodes: readonly TemplateNode[]): SlotContent {
  return Map.groupBy(
    nodes,
    (node) => (hasRole(node, 'define') && evaluateName(context, node.element, 'name')) || DEFAULT_SLOT,
  );
}

export function checkTemplateClient(outerContext: NodeContext, node: TagNode): void {
  const scope = new CallScope(outerContext.scope, node);
  const context = { ...outerContext, scope };
  const variables = findDeclaredVariables(outerContext, node);
  for (const entry of createVariableBindings(outerContext, node, variables, () => ({ type: NULL_TYPE })))
    scope.bind(...entry);
  if (!isTemplateCall(node)) {
    checkAttributes(context, node);
    checkNodes(context, node.children);
    return;
  }
  // A parameter applies to the whole client, wherever it is among the children.
  for (const child of getChildTags(node)) {
    const parameter = child.tag.role === 'param' && checkNamedValue(context, child, 'name');
    if (parameter) scope.bind(...parameter);
  }
  const content = groupByDefinedSlot(
    context,
    node.children.filter((child) => !hasRole(child, 'param')),
  );
  checkAttributes(context, node);
  const { pages, isComplete, hasMissingFile } = checkIncludePath(context, node, scope);
  const definedNames = [...content.keys()];
  const templateScope = new Scope(
    scope,
    definedNames.map((name) => [getDefinitionKey(name), createMarkerBinding()]),
  );
  const callees = pages.map((page) => callFile(context, node, page, 'fragment', templateScope).slots);
  if (!isComplete && !hasMissingFile) callees.push(createSlot(UNKNOWN_SLOT));
  const hasUnknownSlots = !hasMissingFile && callees.some(({ names }) => names.has(UNKNOWN_SLOT));
  const reason = hasUnknownSlots ? COMPUTED_OR_LIBRARY_TEMPLATE : isComplete ? NOT_INSERTED : UNKNOWN_TEMPLATE;
  const isReinserted = context.state.slots.trackAdditions();
  for (const child of fillSlots(context, content, callees)) {
    if (reason === NOT_INSERTED && pages[0] && hasRole(child, 'define'))
      checkUnfilledDefinition(context, child, pages[0]);
    // Faces builds `f:metadata` separately. It builds no other child that the template does not insert.
    if (hasRole(child, 'metadata')) checkNodes(context, [child]);
    else if (!isComplete || (hasUnknownSlots && hasRole(child, 'define')))
      checkNodes(withUnknownCallers(context, reason), [child]);
    else if (hasRole(child, 'define')) checkNodes(skipContent(withUnknownCallers(context, reason)), [child]);
    else if (child.kind === 'tag' || !child.inComment) checkNodes({ ...context, isUnbuilt: true }, [child]);
  }
  // An outer client's definition overrides that of a composition, but not that of a `ui:decorate`.
  const closedNames = new Set(
    node.tag.role === 'composition' ? definedNames.filter(isReinserted) : [DEFAULT_SLOT, ...definedNames],
  );
  for (const slots of callees) forwardSlots(context, scope, slots, (name) => !closedNames.has(name));
}
