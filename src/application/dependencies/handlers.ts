// Classifies the application's own resource, view and navigation handlers as suppliers.
import { getRootElements, type Project } from '../../frameworks/project.js';
import type { CodeReader } from '../../java/class-index.js';
import { getParameterVariables, stripCasts, type JavaNode } from '../../java/code/code.js';
import type { JavaMethod } from '../../java/model.js';
import { selectElements } from '../../source/xml.js';
import type { ContextParameterLookup } from '../settings/context-parameters.js';
import { isKnownLibraryClass } from './known-libraries.js';
import type { Supplier } from './suppliers.js';

/** Whether `method` passes its parameters unchanged to the wrapped handler, and returns or decorates the result. */
function isDelegating(method: JavaMethod, methodPattern: RegExp, code: CodeReader): boolean {
  const declaration = code.findMethodDeclaration(method);
  if (!declaration || declaration.isInMalformedMember) return false;
  const parameters = getParameterVariables(declaration);
  const isUnchangedArgument = (node: JavaNode): boolean =>
    node.kind === 'null' ||
    (node.variable !== undefined && parameters.includes(node.variable) && code.findAssignedValues(node).length === 0);
  const isDelegation = (node: JavaNode): boolean =>
    node.kind === 'call' && methodPattern.test(node.name) && node.operands.every(isUnchangedArgument);
  const visitedVariables = new Set<JavaNode['variable']>();
  function isDelegatedResult(expression: JavaNode): boolean {
    const node = stripCasts(expression);
    if (node.kind === 'conditional') return node.operands.every(isResultOrNull);
    if (node.variable?.kind === 'local') {
      if (visitedVariables.has(node.variable)) return true;
      visitedVariables.add(node.variable);
      const isDelegated = code.findAssignedValues(node).every(isResultOrNull);
      visitedVariables.delete(node.variable);
      return isDelegated;
    }
    if (node.kind === 'call' && methodPattern.test(node.name)) return isDelegation(node);
    // A decorator takes the result as an argument, or captures it in an anonymous class.
    const captured = node.body ? code.findNodesInSpan(node.file, node.body).filter(({ variable }) => variable) : [];
    const isDecorator = node.kind === 'new' || node.kind === 'call';
    return isDecorator && [...node.operands, ...captured].some(isDelegatedResult);
  }
  const isResultOrNull = (node: JavaNode): boolean => node.kind === 'null' || isDelegatedResult(node);
  const results = code.findReturnedExpressions(declaration);
  if (results.length > 0) return results.every(isResultOrNull);
  // A void method must delegate on every path, so the call is a statement of its own body.
  const nodes = code.findNodesInSpan(declaration.file, declaration);
  const calls = nodes.filter(({ kind, name }) => kind === 'call' && methodPattern.test(name));
  const isUnconditional = ({ parent }: JavaNode): boolean =>
    parent === declaration.body || (parent?.kind === 'other' && parent.parent === declaration.body);
  return !nodes.some(({ kind }) => kind === 'return') && calls.every(isDelegation) && calls.some(isUnconditional);
}

/** Returns the overrides in `className` and its superclasses, or undefined if one of those classes is unavailable. */
function findOverrides(className: string, methodPattern: RegExp, { classes }: Project): JavaMethod[] | undefined {
  const overrides: JavaMethod[] = [];
  const visitedNames = new Set<string>();
  let name: string | undefined = className;
  while (name !== undefined && !isKnownLibraryClass(name) && !visitedNames.has(name)) {
    visitedNames.add(name);
    const javaClass = classes.find(name);
    if (!javaClass) return undefined;
    overrides.push(...javaClass.methods.filter((method) => methodPattern.test(method.name)));
    name = javaClass.superclass?.name;
  }
  return overrides;
}

/** Returns undefined if `className` overrides no method that matches `methodPattern`, so that it supplies nothing. */
function classifyHandler(className: string, methodPattern: RegExp, project: Project): Supplier | undefined {
  const overrides = findOverrides(className, methodPattern, project);
  if (overrides?.length === 0) return undefined;
  const isDelegate = overrides?.every((method) => isDelegating(method, methodPattern, project.classes.code));
  const hasMappingsInCheckout = overrides?.every(({ body }) => body !== undefined) ?? false;
  return { kind: isDelegate ? 'unrelated' : 'handler', name: className, hasMappingsInCheckout };
}

/** Classifies the handlers that faces-config registers with the element `elementName`. */
export function findHandlers(elementName: string, methodPattern: RegExp, project: Project): Supplier[] {
  const roots = getRootElements(project.descriptors.getByKind('faces-config'));
  return selectElements(roots, 'application', elementName).flatMap(
    ({ text }) => classifyHandler(text, methodPattern, project) ?? [],
  );
}

/** Returns the resource handlers and resolvers that may find pages that the web root lacks. */
export function findViewResolvers(project: Project, getContextParameter: ContextParameterLookup): Supplier[] {
  const resolverNames = [
    getContextParameter('FACELETS_RESOURCE_RESOLVER'),
    ...project.classes.findAnnotatedClasses(['FaceletsResourceResolver'], []).map(({ name }) => name),
  ].filter((name) => name !== undefined);
  return [
    ...resolverNames.map(
      (name): Supplier => classifyHandler(name, /^resolveUrl$/, project) ?? { kind: 'handler', name },
    ),
    ...findHandlers('resource-handler', /^createViewResource$/, project),
  ];
}
