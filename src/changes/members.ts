import { decapitalize } from '../java/bean-properties.js';
import type { JavaMethod } from '../java/model.js';
import { getTypeKey } from '../java/types.js';

/** Returns the property that a method would access, judging only by its name (JavaBeans 1.01, 8.8). */
export function parseAccessorName({ name }: JavaMethod): { prefix: string; property: string } | undefined {
  const [, prefix, suffix] = /^(get|is|set)(.+)$/.exec(name) ?? [];
  if (prefix === undefined || suffix === undefined) return undefined;
  return { prefix, property: decapitalize(suffix) };
}

/** Returns a key of the modifiers and types of `method`, without its name. */
export function getSignatureKey(method: JavaMethod): string {
  const { isPublic, isStatic, isDefault, isVarargs, typeParameters, parameters, returnType } = method;
  const types = [returnType, ...parameters].map(getTypeKey);
  return JSON.stringify([isPublic, isStatic, isDefault, isVarargs, typeParameters, types]);
}
