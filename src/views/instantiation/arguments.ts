// Matches the arguments of a tag file or a composite with its declared attributes.
import { VARIABLE_ATTRIBUTE } from '../../frameworks/conventions.js';
import { UNKNOWN_VARIABLE } from '../../frameworks/tag.js';
import { getLiteralValue, type Page } from '../../pages/page.js';
import type { Location } from '../../source/source-file.js';
import type { Binding } from '../../types/binding.js';
import { isKnownType, STRING_TYPE, createUnion, type ElType } from '../../types/el-type.js';
import type { Slots } from '../scopes/slots.js';
import { hasRole, toLocation, type TagNode } from '../template/ir.js';
import { evaluateName } from './attributes.js';
import type { NodeContext } from './context.js';
import { createVariableBindings } from './tag-variables.js';

/** EL can coerce other values to these types, though not every version does so for an attribute. */
const COERCION_TARGET = /^java\.(?:lang|math)\.\w+$/;

/** An argument keeps its own type. `declaredType` applies to a literal, and to an argument that is unknown or may be coerced. */
export function applyDeclaredType(argument: Binding, declaredType: ElType | undefined): Binding {
  if (!declaredType || argument.alias?.inferAtUse) return argument;
  if (argument.constant !== undefined) return { ...argument, type: declaredType };
  if (isKnownType(argument.type) && !COERCION_TARGET.test(declaredType.key)) return argument;
  return { ...argument, type: createUnion([declaredType, argument.type]) };
}

/** Whether the call has an `f:attributes` child, which passes the entries of a Map as attributes. */
export function hasAttributeMap({ children }: TagNode): boolean {
  return children.some((child) => hasRole(child, 'attributes'));
}

export function checkRequiredAttributes(
  { state }: NodeContext,
  node: TagNode,
  callee: Page,
  declarations: readonly { name: string; isRequired: boolean; location: Location | undefined }[],
): void {
  const required = declarations.filter(({ isRequired }) => isRequired);
  if (required.length === 0 || hasAttributeMap(node)) return;
  const passed = [
    ...node.element.attributes.map(({ name }) => name),
    ...node.children.flatMap((child) =>
      hasRole(child, 'attribute') ? (getLiteralValue(child.element, 'name') ?? []) : [],
    ),
  ];
  const [location, isComposite] = [
    toLocation(state.page, node.element.nameSpan),
    node.tag.declaration?.isComposite === true,
  ];
  for (const { name, location: declaration } of required) {
    if (passed.includes(name)) continue;
    state.instantiation.tagErrors.push({
      kind: 'missing-attribute',
      location,
      name,
      passed,
      declaration,
      callee,
      isComposite,
    });
  }
}

/** Returns bindings for the variables that a call names, as in `var="row"`, and that no slot of the callee binds. */
export function guessBodyVariables(
  context: NodeContext,
  node: TagNode,
  slots: Slots,
  findArgument: (attributeName: string) => Binding | undefined,
): Map<string, Binding> {
  const { element } = node;
  const isBoundBySlot = (name: string): boolean =>
    slots.names
      .values()
      .some((slotName) => slots.getEnvironments(slotName)?.some((environment) => environment.has(name)));
  const variables = element.attributes.flatMap((attribute) => {
    const name = VARIABLE_ATTRIBUTE.test(attribute.name) ? evaluateName(context, element, attribute) : undefined;
    return name === undefined || isBoundBySlot(name) ? [] : [{ name, variable: UNKNOWN_VARIABLE, attribute }];
  });
  return createVariableBindings(context, node, variables, ({ name }) => ({
    type: findArgument(name)?.type ?? STRING_TYPE,
  }));
}
