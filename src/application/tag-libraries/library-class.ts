// Analyses a `library-class`: a class that registers the tags and functions of a Facelets taglib in code.
import type { ClassIndex } from '../../java/class-index.js';
import { type JavaNode, findEnclosingNode, toLocation, getChildNodes } from '../../java/code/code.js';
import { eraseType } from '../../java/generics.js';
import type { JavaMethod } from '../../java/model.js';
import { createClassType, formatQualifiedType } from '../../java/types.js';
import type { FunctionDescription, LibraryDescription, TagDescription } from './descriptions.js';

const TAG_REGISTRATION_METHOD = /^add(?:Component|Converter|Validator|Behavior|TagHandler)$/;

function describeFunction(name: string, method: JavaMethod, call: JavaNode): FunctionDescription {
  const parameters = method.parameters.map((type) => formatQualifiedType(eraseType(type, method.typeParameters)));
  const signature = `java.lang.Object ${method.name}(${parameters.join()})`;
  return { name, className: method.owner, signature, location: method.declaration ?? toLocation(call) };
}

/**
 * Returns the reflection call that `value` comes from: directly, through a variable or an array, or as a loop element.
 */
function findReflectionCall(value: JavaNode | undefined, classes: ClassIndex, depth = 0): JavaNode | undefined {
  if (!value || depth > 3 || value.kind === 'call') return value;
  const loop = value.variable?.kind === 'bound' ? value.variable.uses[0]?.parent : undefined;
  const [source, ...otherSources] = loop
    ? loop.operands.slice(-1)
    : value.kind === 'index'
      ? getChildNodes(value).slice(0, 1)
      : classes.code.findAssignedValues(value);
  return otherSources.length === 0 ? findReflectionCall(source, classes, depth + 1) : undefined;
}

/** Returns the functions that `call` registers, or undefined if they cannot be derived from the source. */
function findRegisteredFunctions(
  call: JavaNode,
  libraryClassName: string,
  classes: ClassIndex,
): FunctionDescription[] | undefined {
  const { code } = classes;
  const [nameArgument, method] = call.operands;
  const reflectionCall = findReflectionCall(method, classes);
  const receiver = reflectionCall?.target;
  const type =
    receiver?.kind === 'class'
      ? code.resolveNamedType(receiver)
      : receiver?.name === 'getClass' && createClassType(libraryClassName);
  if (!reflectionCall || !type || type.kind !== 'class' || !/^get(?:Declared)?Methods?$/.test(reflectionCall.name))
    return undefined;
  const { class: owner, methods, unresolvedDependencies } = classes.getMembers(type);
  if (!owner || unresolvedDependencies.some(({ subject }) => !subject.endsWith('.AbstractTagLibrary')))
    return undefined;
  const staticMethods = [...methods.values()]
    .flat()
    .map((bound) => bound.method)
    .filter(({ isStatic, isPublic }) => isStatic && isPublic);
  if (reflectionCall.name.endsWith('s')) {
    const isNamedAfterMethod = nameArgument?.name === 'getName' && findEnclosingNode(call, 'loop');
    return isNamedAfterMethod
      ? staticMethods.map((staticMethod) => describeFunction(staticMethod.name, staticMethod, call))
      : undefined;
  }
  const [name, methodName] = [code.evaluateString(nameArgument), code.evaluateString(reflectionCall.operands[0])];
  const parameterCount = reflectionCall.operands.length - 1;
  const overloads = staticMethods.filter((staticMethod) => staticMethod.name === methodName);
  const matchingOverloads =
    overloads.length > 1 ? overloads.filter(({ parameters }) => parameters.length === parameterCount) : overloads;
  return name === undefined || matchingOverloads.length !== 1
    ? undefined
    : matchingOverloads.map((overload) => describeFunction(name, overload, call));
}

function findRegisteredTag(call: JavaNode, { code }: ClassIndex): TagDescription | undefined {
  const name = TAG_REGISTRATION_METHOD.test(call.name) ? code.evaluateString(call.operands[0]) : undefined;
  if (name === undefined) return undefined;
  const handler = call.operands.find(({ kind }) => kind === 'class');
  const type = handler && code.resolveNamedType(handler);
  const className = type?.kind === 'class' ? type.name : undefined;
  return {
    name,
    className,
    source: undefined,
    resourceId: undefined,
    attributes: new Map(),
    variables: [],
    location: toLocation(call),
  };
}

/**
 * Returns undefined unless every registration in the class can be analysed, because a partial list would be treated as
 * complete.
 */
export function describeLibraryClass(className: string, classes: ClassIndex): LibraryDescription | undefined {
  const libraryClass = classes.find(className);
  if (!libraryClass?.declaration || !libraryClass.superclass?.name.endsWith('.AbstractTagLibrary')) return undefined;
  const nodes = classes.code.findNodesInSpan(libraryClass.declaration.file);
  const calls = nodes.filter(
    ({ kind, target }) => kind === 'call' && (!target || ['this', 'super'].includes(target.kind)),
  );
  const isDeclaredMethod = (name: string): boolean => libraryClass.methods.some((method) => method.name === name);
  const registrationCalls = calls.filter(({ name }) => name.startsWith('add') && !isDeclaredMethod(name));
  const functions = registrationCalls
    .filter(({ name }) => name === 'addFunction')
    .map((call) => findRegisteredFunctions(call, libraryClass.name, classes));
  const tags = registrationCalls
    .filter(({ name }) => name !== 'addFunction')
    .map((call) => findRegisteredTag(call, classes));
  const namespace = classes.code.evaluateString(calls.find(({ name }) => name === 'super')?.operands[0]);
  const hasCustomLookup = ['containsFunction', 'createFunction', 'containsTagHandler'].some(isDeclaredMethod);
  if (hasCustomLookup || nodes.some(({ isInMalformedMember }) => isInMalformedMember)) return undefined;
  if (
    !functions.every((description) => description !== undefined) ||
    !tags.every((description) => description !== undefined)
  )
    return undefined;
  return { namespace, compositeLibrary: undefined, tags, functions: functions.flat() };
}
