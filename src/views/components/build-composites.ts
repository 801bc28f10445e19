// Builds the subtree of a composite: its implementation, with the caller's children and facets moved into their slots.
import { findAttribute, getLiteralValue, type Page } from '../../pages/page.js';
import { appendToGroup } from '../../support/collections.js';
import { getAttributeKey } from '../../types/scope-keys.js';
import { Scope } from '../../types/scope.js';
import { createCompositeType } from '../../types/el-type.js';
import { CHILDREN_SLOT, getCompositeSlot, getFacetSlot } from '../scopes/slots.js';
import { isDynamic, type ComponentPart, type DynamicComponent } from '../template/ir.js';
import {
  bindConstants,
  bindLazily,
  ContentBindings,
  isPartWithRole,
  RUNTIME_VALUE,
  type BuildContext,
} from './build-context.js';
import { createComponent, isBehavior, UNKNOWN, type ComponentNode, type ComponentTraits } from './tree.js';

/** Holds the behaviors, which a composite retargets to its own components. No tag inserts this slot. */
const BEHAVIORS_SLOT = ' behaviors';

/** Content that no slot inserts remains a child of the composite, which may render it inside one of its forms. */
const UNINSERTED_CONTENT: ComponentTraits = { kind: 'unknown' };

/** Faces builds a composite's content where the calling tag is, and relocates it afterwards. */
interface BuiltContent {
  readonly slotName: string;
  readonly nodes: ComponentNode[];
  isInserted: boolean;
}

const builtContents = new ContentBindings<BuiltContent>();

export function buildComposite(caller: BuildContext, call: DynamicComponent, page: Page): ComponentNode[] {
  const { builder } = caller;
  const { element } = call.node;
  const { composite, attributes } = builder.templates.getCompositeInterface(page);
  const scope = new Scope(caller.scope, [
    ['cc', { ...RUNTIME_VALUE, type: createCompositeType('composite', composite) }],
  ]);
  // The values that `f:attributes` passes are unknown, and so are the defaults of the component's own properties.
  const hasAttributeMap = call.parts.some((part) => isPartWithRole(part, 'attributes'));
  for (const [name, declaration] of attributes) {
    const defaultValue = findAttribute(declaration.element, 'default');
    const isKnown = !hasAttributeMap && name !== 'id' && name !== 'rendered' && !defaultValue?.expressions.length;
    scope.bind(getAttributeKey(composite, name), bindConstants(isKnown ? [defaultValue?.value ?? null] : undefined));
  }
  for (const { name } of element.attributes) {
    scope.bind(getAttributeKey(composite, name), bindLazily(caller, findAttribute(element, name)));
  }
  const partsBySlot = new Map<string, ComponentPart[]>();
  for (const part of call.parts) {
    if (!isDynamic(part)) appendToGroup(partsBySlot, isBehavior(part) ? BEHAVIORS_SLOT : CHILDREN_SLOT, part);
    else if (part.node.tag.role !== 'attribute') appendToGroup(partsBySlot, getCompositeSlot(part.node), part);
    else {
      const [name, value] = [getLiteralValue(part.node.element, 'name'), findAttribute(part.node.element, 'value')];
      if (name !== undefined) scope.bind(getAttributeKey(composite, name), bindLazily(caller, value));
    }
  }
  const contents = [...partsBySlot].map(([slotName, parts]) => {
    const content = { slotName, nodes: builder.buildParts(caller, parts), isInserted: false };
    builtContents.bind(scope, getAttributeKey(composite, slotName), content);
    return content;
  });
  const implementation = builder.buildFile({ ...caller, scope }, call, page);
  const uninserted = contents
    .filter(({ isInserted }) => !isInserted)
    .map(({ slotName, nodes }) =>
      createComponent(caller.page, element, UNINSERTED_CONTENT, nodes, { isShown: slotName !== CHILDREN_SLOT }),
    );
  return [implementation, ...uninserted];
}

/** `cc:insertChildren` and `cc:insertFacet` relocate content. `cc:renderFacet` leaves it where it is. */
export function buildCompositeSlot(
  { scope, page }: BuildContext,
  { node: { element } }: DynamicComponent,
): ComponentNode[] {
  const cc = scope.read('cc')?.type;
  if (cc?.kind !== 'composite') return [createComponent(page, element, UNKNOWN, [])];
  if (element.name === 'renderFacet') return [];
  const slotName = element.name === 'insertChildren' ? CHILDREN_SLOT : getFacetSlot(getLiteralValue(element, 'name'));
  const content = builtContents.read(scope, getAttributeKey(cc.composite, slotName));
  if (content) content.isInserted = true;
  return content?.nodes ?? [];
}
