// Infers the type of a custom component's variable from the source of the component.
import type { ClassIndex, CodeReader } from '../../java/class-index.js';
import { type JavaNode, stripCasts } from '../../java/code/code.js';
import { isObject } from '../../java/generics.js';
import type { JavaType } from '../../java/model.js';
import { boxType, OBJECT } from '../../java/types.js';
import { toUpperFirst } from '../../support/letter-case.js';
import { findScopeWrites, isScope } from '../names/scope-writes.js';

/** Whether `key` is the getter or the field of `attributeName`, or a local variable that is assigned from the getter. */
function isAttributeValue(key: JavaNode, attributeName: string, code: CodeReader): boolean {
  const isGetterCall = ({ kind, name }: JavaNode): boolean =>
    kind === 'call' && name === `get${toUpperFirst(attributeName)}`;
  if (key.kind === 'call') return isGetterCall(key);
  return key.name.replace(/^_/, '') === attributeName || code.findAssignedValues(key).some(isGetterCall);
}

/** Whether `value` is a variable that holds an earlier value of the map, which the component restores. */
function isSavedValue(value: JavaNode, code: CodeReader): boolean {
  const isMapResult = ({ kind, name, target }: JavaNode): boolean =>
    kind === 'call' && /^(?:get|put|remove)$/.test(name) && target !== undefined && isScope(target, code);
  const isUntyped = isObject(code.inferType(value) ?? OBJECT);
  return isUntyped && value.kind === 'name' && code.findAssignedValues(value).map(stripCasts).some(isMapResult);
}

/**
 * Returns the types that the class `className` stores in a scope under the name in its attribute `attributeName`. Empty
 * unless the class declares that attribute itself, since a superclass may store other values.
 */
export function inferStoredTypes(classes: ClassIndex, className: string, attributeName: string): JavaType[] {
  const { code } = classes;
  const component = classes.find(className);
  const file = component?.origin === 'source' ? component.declaration?.file : undefined;
  if (!file || !component?.methods.some(({ name }) => name === `set${toUpperFirst(attributeName)}`)) return [];
  return findScopeWrites(code, [file]).flatMap(({ key, value }) =>
    value && value.kind !== 'null' && isAttributeValue(key, attributeName, code) && !isSavedValue(value, code)
      ? boxType(code.inferType(value) ?? OBJECT)
      : [],
  );
}
