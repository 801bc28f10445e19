// Builds the subtrees of includes, templates, tag files and variable assignments.
import { findAttribute, type Page } from '../../pages/page.js';
import { appendToGroup } from '../../support/collections.js';
import type { Binding } from '../../types/binding.js';
import { getDefinitionKey, UNKNOWN_CALLERS_KEY } from '../../types/scope-keys.js';
import { Scope } from '../../types/scope.js';
import { findPathAttribute, isTemplateCall } from '../includes/paths.js';
import { resolveInclude } from '../includes/resolve-include.js';
import { assignVariable, MapperScope } from '../scopes/scopes.js';
import { DEFAULT_SLOT } from '../scopes/slots.js';
import type { ComponentPart, DynamicComponent } from '../template/ir.js';
import {
  bindConstants,
  bindLazily,
  ContentBindings,
  createConstantContext,
  evaluateComponentName,
  evaluateConstants,
  isPartWithRole,
  type BuildContext,
} from './build-context.js';
import {
  CONDITION,
  createComponent,
  foldBottomUp,
  SubtreeFlag,
  UNKNOWN,
  type ComponentNode,
  type ComponentTraits,
} from './tree.js';

/** An include whose file is missing or computed. */
const UNRESOLVED_INCLUDE: ComponentTraits = { ...UNKNOWN };

const findUnresolvedIncludes = foldBottomUp<ComponentNode>(SubtreeFlag.Unknown, (node, childItems) =>
  node.traits === UNRESOLVED_INCLUDE ? [node] : childItems,
);

/** The content that a `ui:define`, or the body of a tag, supplies for one slot. */
interface Definition {
  /** The context of the client. Its scope holds the definitions of outer clients. */
  readonly client: BuildContext;
  readonly parts: readonly ComponentPart[];
  /** True for a composition, whose definitions an outer client overrides. */
  readonly isOverridable: boolean;
  isBuilding: boolean;
  isInserted: boolean;
}

const definitions = new ContentBindings<Definition>();

/** The scope of a definition at a slot. An assignment also reaches the client, as it does in type inference. */
class DefinitionScope extends Scope {
  constructor(
    slotScope: Scope,
    private readonly clientScope: Scope,
  ) {
    super(slotScope);
  }

  override assign(key: string, binding: Binding): void {
    super.assign(key, binding);
    this.clientScope.assign(key, binding);
  }
}

/** Returns the name in the tag's attribute: empty if it has none, and undefined if it is computed. */
function evaluateName(context: BuildContext, { node }: DynamicComponent, attributeName = 'name'): string | undefined {
  const attribute = findAttribute(node.element, attributeName);
  const name = attribute && evaluateComponentName(context, attribute);
  return typeof name === 'object' ? undefined : (name ?? '');
}

/** `ui:param`, `c:set` and `o:tagAttribute`. */
export function applyAssignment(context: BuildContext, part: DynamicComponent): void {
  const { node } = part;
  const name = evaluateName(context, part, node.tag.role === 'set' ? 'var' : 'name');
  if (!name) return;
  const values =
    node.tag.role === 'default' ? undefined : evaluateConstants(context, findAttribute(node.element, 'value'));
  assignVariable(context, context.builder.templates.getTemplate(context.page), node, name, bindConstants(values));
}

function buildTargets(context: BuildContext, part: DynamicComponent): ComponentNode[] {
  const { builder, page } = context;
  const { node } = part;
  const attribute = findPathAttribute(node);
  const site = {
    templates: context.builder.templates,
    page,
    node,
    stack: builder.stack,
    expressionContext: createConstantContext(context),
  };
  const include = attribute && resolveInclude(site, attribute);
  const pages = include?.targets.map((target) => target.page);
  if (!pages?.every((target) => target !== undefined))
    return [createComponent(page, node.element, UNRESOLVED_INCLUDE, [])];
  const subtrees = pages.map((target) => builder.buildFile(context, part, target));
  return include?.isChoice
    ? subtrees.map((subtree) => createComponent(page, node.element, CONDITION, [subtree]))
    : subtrees;
}

/** Returns the context of a call's arguments, with the assignments among `parts` applied to it. */
function applyParameters(context: BuildContext, parts: readonly ComponentPart[]): BuildContext {
  const scope = new MapperScope(context.scope);
  context.builder.buildParts({ ...context, scope, isConditional: false }, parts);
  return { ...context, scope };
}

export function buildInclude(context: BuildContext, part: DynamicComponent): ComponentNode[] {
  return buildTargets(part.node.tag.role === 'static-include' ? context : applyParameters(context, part.parts), part);
}

/** Binds `parts` in `callContext` as the content of the callee's slots. */
function bindDefinitions(
  callContext: BuildContext,
  client: BuildContext,
  parts: readonly ComponentPart[],
  isOverridable: boolean,
): Definition[] {
  const content = new Map<string, ComponentPart[]>([[DEFAULT_SLOT, []]]);
  for (const part of parts) {
    if (isPartWithRole(part, 'define')) content.set(evaluateName(callContext, part) ?? DEFAULT_SLOT, [...part.parts]);
    else appendToGroup(content, DEFAULT_SLOT, part);
  }
  return [...content].map(([slotName, slotParts]) => {
    const definition = { client, parts: slotParts, isOverridable, isBuilding: false, isInserted: false };
    definitions.bind(callContext.scope, getDefinitionKey(slotName), definition);
    return definition;
  });
}

/** A slot in `page` is never filled by a definition in `page`, nor by the definition that contains it. */
function findDefinition(scope: Scope, slotName: string, page: Page): Definition | undefined {
  const innermost = definitions.read(scope, getDefinitionKey(slotName));
  if (!innermost) return undefined;
  const usable = innermost.client.page !== page && !innermost.isBuilding ? innermost : undefined;
  return usable && !usable.isOverridable ? usable : (findDefinition(innermost.client.scope, slotName, page) ?? usable);
}

function buildDefinition({ builder, scope, isConditional }: BuildContext, definition: Definition): ComponentNode[] {
  const { client } = definition;
  const context = {
    ...client,
    scope: new DefinitionScope(scope, client.scope),
    isConditional: isConditional || client.isConditional,
  };
  definition.isBuilding = definition.isInserted = true;
  const nodes = builder.buildParts(context, definition.parts);
  definition.isBuilding = false;
  return nodes;
}

export function buildTemplateClient(client: BuildContext, part: DynamicComponent): ComponentNode[] {
  const { builder, page } = client;
  const { node, parts } = part;
  if (!isTemplateCall(node)) return builder.buildParts(client, parts);
  const selectParts = (role: 'param' | 'metadata'): ComponentPart[] =>
    parts.filter((child) => isPartWithRole(child, role));
  const context = applyParameters(client, selectParts('param'));
  const metadata = builder.buildParts(context, selectParts('metadata'));
  const content = parts.filter((child) => !isPartWithRole(child, 'param') && !isPartWithRole(child, 'metadata'));
  const slotDefinitions = bindDefinitions(context, client, content, node.tag.role === 'composition');
  const nodes = buildTargets(context, part);
  // An unresolved file may insert any definition that no other file has inserted, at any position.
  const uninserted = slotDefinitions.filter((definition) => !definition.isInserted && definition.parts.length > 0);
  const canBeInserted = uninserted.length > 0 && nodes.some((subtree) => findUnresolvedIncludes(subtree).length > 0);
  const uninsertedNodes = (canBeInserted ? uninserted : []).map((definition) =>
    createComponent(page, node.element, UNKNOWN, buildDefinition(context, definition)),
  );
  return [...metadata, ...nodes, ...uninsertedNodes];
}

export function buildInsert(context: BuildContext, part: DynamicComponent): ComponentNode[] {
  const { builder, page, scope } = context;
  const slotName = evaluateName(context, part);
  const definition = slotName === undefined ? undefined : findDefinition(scope, slotName, page);
  if (definition) return buildDefinition(context, definition);
  const canBeFilled = slotName === undefined || scope.read(UNKNOWN_CALLERS_KEY) !== undefined;
  const fallback = builder.buildParts(context, part.parts);
  return canBeFilled ? [createComponent(page, part.node.element, UNKNOWN, fallback)] : fallback;
}

/** A `ui:define` outside a template client is built only if an unknown caller may insert it. */
export function buildStrayDefinition(context: BuildContext, { node, parts }: DynamicComponent): ComponentNode[] {
  if (!context.scope.read(UNKNOWN_CALLERS_KEY)) return [];
  return [createComponent(context.page, node.element, UNKNOWN, context.builder.buildParts(context, parts))];
}

export function buildTagFile(caller: BuildContext, part: DynamicComponent, page: Page): ComponentNode[] {
  const { builder } = caller;
  const bindings = part.node.element.attributes.map(
    (attribute) => [attribute.name, bindLazily(caller, attribute)] as const,
  );
  const context = { ...caller, scope: new Scope(caller.scope, bindings) };
  if (page.technology === 'jsp')
    return [builder.buildFile(context, part, page), ...builder.buildParts(caller, part.parts)];
  bindDefinitions(context, caller, part.parts, false);
  return [builder.buildFile(context, part, page)];
}
