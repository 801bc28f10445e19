import type { Project } from '../../frameworks/project.js';
import type { ClassIndex } from '../../java/class-index.js';
import type { JavaMethod, JavaType } from '../../java/model.js';
import { parseTypeName } from '../../java/type-name.js';
import { createClassType, OBJECT, substituteTypeVariables } from '../../java/types.js';
import type { FunctionDeclaration } from '../application.js';
import { isMissingOwnClass } from '../dependencies/suppliers.js';
import type { FunctionDescription } from './descriptions.js';

export type FunctionSignature = FunctionDeclaration['signatures'][number];

function parseParameterType(text: string): JavaType {
  return parseTypeName(text.trim().replace(/(?<=[\w\]>])\s+\w+$/, '')) ?? OBJECT;
}

function parseSignature(text: string): (FunctionSignature & { readonly method: string }) | undefined {
  const [head = '', parameterList] = text.split(/[()]/);
  const words = head.trim().split(/\s+/);
  const method = words.pop();
  if (parameterList === undefined || !method) return undefined;
  const parameterTexts = parameterList.replace(/<[^()]*?>+/g, '').split(',');
  return {
    method,
    parameters: parameterTexts.filter((parameterText) => parameterText.trim() !== '').map(parseParameterType),
    isVarargs: parameterList.includes('...'),
    returnType: parseTypeName(words.join(' ')) ?? OBJECT,
  };
}

function getErasedName(type: JavaType): string {
  if (type.kind === 'array') return `${getErasedName(type.element)}[]`;
  return type.kind === 'class' || type.kind === 'primitive' ? type.name : OBJECT.name;
}

function toSignature({ typeParameters, parameters, isVarargs, returnType }: JavaMethod): FunctionSignature {
  const bounds = new Map(
    typeParameters.map(({ name, bounds: [bound] }) => [
      name,
      bound?.kind === 'class' ? createClassType(bound.name) : OBJECT,
    ]),
  );
  return {
    parameters: parameters.map((parameter) => substituteTypeVariables(parameter, bounds)),
    isVarargs,
    returnType: substituteTypeVariables(returnType, bounds),
  };
}

export function getFunctionMethod({ className, signature }: FunctionDescription): FunctionDeclaration['method'] {
  const name = parseSignature(signature)?.method;
  return name === undefined ? undefined : { owner: className, name };
}

/** Only a class in the sources, or one of the application's own packages, can show that a part is missing. */
export function findMissingPart(
  description: FunctionDescription,
  project: Project,
): FunctionDeclaration['missingPart'] {
  const method = getFunctionMethod(description);
  if (!method) return undefined;
  const javaClass = project.classes.find(method.owner);
  if (!javaClass) return isMissingOwnClass(method.owner, project) ? 'class' : undefined;
  const { methods, unresolvedDependencies } = project.classes.getMembers(createClassType(javaClass.name));
  const isDeclared = methods.has(method.name) || javaClass.methods.some(({ name }) => name === method.name);
  return javaClass.origin === 'source' && !isDeclared && unresolvedDependencies.length === 0 ? 'method' : undefined;
}

/**
 * Returns the signatures of a function. The Java method takes precedence over the descriptor, whose return type the
 * runtimes never read.
 */
export function resolveSignatures(
  { className, signature }: FunctionDescription,
  classes: ClassIndex,
): FunctionSignature[] {
  const declared = parseSignature(signature);
  if (!declared) return [];
  const { method, ...declaredSignature } = declared;
  const overloads = (classes.getMembers(createClassType(className)).methods.get(method) ?? []).map((boundMethod) => ({
    ...toSignature(boundMethod.method),
    bound: boundMethod,
  }));
  const getParameterKey = ({ parameters }: FunctionSignature): string => parameters.map(getErasedName).join();
  const exactMatches = overloads.filter((overload) => getParameterKey(overload) === getParameterKey(declaredSignature));
  const sameArity = overloads.filter(({ parameters }) => parameters.length === declaredSignature.parameters.length);
  return [exactMatches, sameArity, overloads].find((candidates) => candidates.length > 0) ?? [declaredSignature];
}
