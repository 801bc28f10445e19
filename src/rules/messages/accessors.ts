// Explains why a member that looks like a property is not one under the JavaBeans rules.
import type { BoundMethod, TypeMembers } from '../../java/class-index.js';
import { formatSimpleType, isPrimitive } from '../../java/types.js';
import { toUpperFirst } from '../../support/letter-case.js';
import { formatSignature } from '../../types/lookup.js';
import type { Diagnosis } from '../rule.js';
import { getMethodDeclaration, getPublicMethods } from './receivers.js';

export type MemberExplanation = Pick<Diagnosis, 'details' | 'suggestion' | 'fix' | 'declaration'>;

const QUERY_METHOD = /^(?:(?:get|is|has|to)[A-Z]\w*|size|length|name|ordinal|keySet|entrySet|values|trim|\w+Value)$/;

function hasNoParameters({ parameters }: BoundMethod): boolean {
  return parameters.length === 0;
}

/** Judged by name. Any other method may be an action, so a fix must not make the page call it while rendering. */
export function isSideEffectFree({ method: { name, owner } }: BoundMethod): boolean {
  return QUERY_METHOD.test(name) && (owner.startsWith('java.') || /^(?:get|is|has)[A-Z]/.test(name));
}

function findPropertyByGetter(members: TypeMembers, getterName: string): string | undefined {
  return [...members.properties.values()].find(({ getter }) => getter?.method.name === getterName)?.name;
}

/** For a `name` that is a method's, as in `bean.getName` or `bean.save`. */
function explainMethodName(members: TypeMembers, name: string): MemberExplanation | undefined {
  const overloads = getPublicMethods(members, name);
  const method = overloads.find(hasNoParameters) ?? overloads[0];
  if (!method) return undefined;
  const declaration = getMethodDeclaration(method);
  const property = findPropertyByGetter(members, name);
  if (property !== undefined) {
    const details = [`${name}() is the getter method of '${property}': write '${property}'.`];
    return { details, suggestion: property, fix: property, declaration };
  }
  const isValue = hasNoParameters(method) && !isPrimitive(method.returnType, 'void');
  const call = `${name}(${hasNoParameters(method) ? '' : '…'})`;
  return {
    details: [
      `${formatSignature(method.method)} is a method, but a value is expected: call it as ${call}, or add a getter.`,
    ],
    declaration,
    ...(isValue && { suggestion: call, fix: isSideEffectFree(method) ? call : undefined }),
  };
}

function describeGetterDefect(accessor: BoundMethod, getterName: string): string | undefined {
  const { method, returnType } = accessor;
  const call = `${method.name}()`;
  if (!method.isPublic) return `${call} is not public: make it public.`;
  if (method.isStatic) return `${call} is static, so it is not a getter: call ${call} or make it an instance method.`;
  if (!hasNoParameters(accessor))
    return `${formatSignature(method)} has parameters, so it is not a getter: call ${method.name}(…).`;
  if (isPrimitive(returnType, 'void')) return `${call} returns void, so it is not a getter.`;
  if (method.name.startsWith('has'))
    return `A getter's name must start with 'get' or 'is': call ${call} or add ${getterName}().`;
  if (method.name.startsWith('get') || isPrimitive(returnType, 'boolean')) return undefined;
  return `${call} returns ${formatSimpleType(returnType)}, but only a primitive boolean may use 'is': call ${call} or add ${getterName}().`;
}

function explainInvalidGetter(members: TypeMembers, name: string): MemberExplanation | undefined {
  const stem = toUpperFirst(name);
  for (const prefix of ['get', 'is', 'has']) {
    const overloads = members.methods.get(prefix + stem) ?? [];
    const accessor = overloads.find(hasNoParameters) ?? overloads[0];
    const defect = accessor && describeGetterDefect(accessor, `get${stem}`);
    if (accessor && defect) return { details: [defect], declaration: getMethodDeclaration(accessor) };
  }
  return undefined;
}

function explainMissingGetter(members: TypeMembers, name: string): MemberExplanation | undefined {
  const getter = `get${toUpperFirst(name)}()`;
  const setter = members.properties.get(name)?.setter;
  if (setter) {
    const details = [`It has ${setter.method.name}() but no getter: add ${getter}.`];
    return { details, declaration: getMethodDeclaration(setter) };
  }
  const field = members.fields.get(name);
  if (!field) return undefined;
  const declaration = { location: field.declaration, message: `The field ${name} is declared here.` };
  const suggestion = /^is[A-Z]\w*$/.test(name) ? findPropertyByGetter(members, `get${name.slice(2)}`) : undefined;
  const detail =
    suggestion === undefined
      ? `It has a field with that name, but EL reads only getters: add ${getter}.`
      : `A property is named after its getter, not its field: write '${suggestion}'.`;
  return { details: [detail], suggestion, declaration };
}

export function explainMissingProperty(members: TypeMembers, name: string): MemberExplanation | undefined {
  return explainMethodName(members, name) ?? explainInvalidGetter(members, name) ?? explainMissingGetter(members, name);
}
