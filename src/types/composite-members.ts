// Resolves the members of `cc` and `cc.attrs`, as Faces' CompositeComponentAttributesELResolver does.
import { OPTIONAL_PARAMETER } from './unknown-reason.js';
import type { ExpressionInference, ExpressionUse } from './expression-inference.js';
import { createFoundLookup, type LookupResult, lookUpInUnion, createMissingLookup } from './lookup.js';
import { type AccessMode, resolveProperty } from './properties.js';
import { getAttributeKey, getParentKey, findUnknownCallersReason } from './scope-keys.js';
import { type CompositeElType, createCompositeType, getUnknownType } from './el-type.js';
import { resolveBinding } from './variables.js';

export function resolveCompositeProperty(
  inference: ExpressionInference,
  base: CompositeElType,
  name: string,
  access: AccessMode,
): LookupResult {
  const { composite } = base;
  if (name === 'attrs') return createFoundLookup(createCompositeType('attributes', composite));
  const parent = name === 'parent' ? inference.scope.read(getParentKey(composite)) : undefined;
  if (parent) return createFoundLookup(parent.type);
  return lookUpInUnion(composite.component, (component) => resolveProperty(inference.context, component, name, access));
}

export function resolveCompositeAttribute(
  inference: ExpressionInference,
  { composite }: CompositeElType,
  name: string,
  use: ExpressionUse,
): LookupResult {
  const { scope, context } = inference;
  const key = getAttributeKey(composite, name);
  const binding = scope.read(key);
  if (binding) return resolveBinding(inference, key, binding, use);
  // A component's attribute map also exposes the component's properties: id, rendered, clientId.
  const componentLookup = lookUpInUnion(composite.component, (component) =>
    resolveProperty(context, component, name, 'read'),
  );
  const isComponentProperty =
    componentLookup.kind === 'found' &&
    componentLookup.symbols.some(({ members }) => members?.some(({ owner }) => isComponentSupertype(owner)));
  if (isComponentProperty || (componentLookup.kind !== 'found' && componentLookup.kind !== 'missing'))
    return componentLookup;
  const unknownCallers = findUnknownCallersReason(scope);
  const declarationLocation = composite.declaredAttributes.get(name);
  if (!declarationLocation)
    return createMissingLookup({ kind: 'composite-attribute', name, composite, unknownCallers });
  const description = 'an attribute that is not passed';
  const symbol = {
    kind: 'attribute',
    owner: composite.file.path,
    name,
    description,
    location: declarationLocation,
  } as const;
  return createFoundLookup(getUnknownType(unknownCallers ?? OPTIONAL_PARAMETER), symbol);

  function isComponentSupertype(owner: string): boolean {
    const { component } = composite;
    return (
      component.kind !== 'java' ||
      component.type.kind !== 'class' ||
      !!context.classes.asSupertype(component.type, owner)
    );
  }
}
