// Type inference for `prefix:name(args)`: functions from taglibs, TLDs and `o:importFunctions`.
import type { FunctionDeclaration, TagLibrary } from '../application/application.js';
import type { FunctionCall, Identifier } from '../el/ast.js';
import { isArityMatch, isPrimitive, OBJECT } from '../java/types.js';
import { createUnknownLibraryReason } from './unknown-reason.js';
import { Assignability, getOperandAssignability, getStringLiteral, type TypedOperand } from './coercion.js';
import type { ExpressionInference } from './expression-inference.js';
import {
  createUnknownLookup,
  createFoundLookup,
  type LookupResult,
  lookUpInUnion,
  createMissingLookup,
} from './lookup.js';
import { resolveMethodCall } from './methods.js';
import { inferArgumentTypes } from './operands.js';
import { getFunctionsKey, getNamespaceKey, findUnknownCallersReason } from './scope-keys.js';
import { getJavaType, toElType, NULL_TYPE, createUnion, type ElType } from './el-type.js';
import type { TypeCheckContext } from './type-check-context.js';

/**
 * Returns the index of the first argument that cannot be coerced, or -1. Several signatures come from several library
 * versions, any of which may apply, so they are not checked.
 */
function findRejectedArgumentIndex(
  context: TypeCheckContext,
  { signatures }: FunctionDeclaration,
  args: readonly TypedOperand[],
): number {
  const [soleSignature, ...otherSignatures] = signatures;
  if (!soleSignature || soleSignature.isVarargs || otherSignatures.length > 0) return -1;
  return args.findIndex(
    (arg, index) =>
      getOperandAssignability(context, arg, soleSignature.parameters[index] ?? OBJECT) === Assignability.None,
  );
}

function resolveLibraryFunction(
  context: TypeCheckContext,
  library: TagLibrary,
  prefix: string,
  name: string,
  args: readonly TypedOperand[],
): LookupResult {
  const declaration = library.functions.get(name);
  if (!declaration && library.isOutdated) return createUnknownLookup(createUnknownLibraryReason(library.namespace));
  if (!declaration) return createMissingLookup({ kind: 'missing-function', name, prefix, library });
  if (declaration.missingPart)
    return createMissingLookup({ kind: 'missing-function', name, prefix, library, unimplemented: declaration });
  const argumentCount = args.length;
  const signatures = declaration.signatures.filter(({ parameters, isVarargs }) =>
    isArityMatch(parameters, isVarargs, argumentCount),
  );
  if (signatures.length === 0)
    return createMissingLookup({ kind: 'function-arity', prefix, library, declaration, argumentCount });
  const index = findRejectedArgumentIndex(context, declaration, args);
  const [rejectedArgument, parameter] = [args[index], signatures[0]?.parameters[index]];
  if (rejectedArgument && parameter) {
    const mismatch = {
      index,
      parameter,
      argument: rejectedArgument.type,
      literal: getStringLiteral(rejectedArgument),
    };
    const qualifiedName = prefix === '' ? name : `${prefix}:${name}`;
    return createMissingLookup({ kind: 'function-argument', name: qualifiedName, library, declaration, ...mismatch });
  }
  const argumentTypes = args.map(({ type }) => getJavaType(type));
  const returnTypes = signatures.map(({ returnType, bound }) =>
    isPrimitive(returnType, 'void')
      ? NULL_TYPE
      : toElType(bound ? context.classes.inferReturnType(bound, argumentTypes) : returnType),
  );
  const { location, method } = declaration;
  return createFoundLookup(createUnion(returnTypes), {
    kind: 'function',
    owner: library.namespace,
    name,
    description: `a function of ${library.namespace}`,
    location,
    members: method ? [method] : [],
  });
}

/** An included file inherits the function prefixes of its callers. */
function resolvePrefixNamespace(
  { expressionContext, scope, context }: ExpressionInference,
  prefix: string,
): string | undefined {
  const namespace =
    expressionContext.namespaces.get(prefix) ?? scope.read(getNamespaceKey(prefix), 'constants')?.constant;
  if (typeof namespace === 'string') return namespace;
  const tables = context.application.frameworks.flatMap(({ tags = [] }) => tags);
  return tables.find(({ implicitPrefix }) => implicitPrefix === prefix)?.namespace;
}

function resolveFunction(
  inference: ExpressionInference,
  prefix: string,
  name: string,
  args: readonly TypedOperand[],
): LookupResult | undefined {
  const { context, scope } = inference;
  const imported = scope.read(getFunctionsKey(prefix)) ?? context.findScopedAttribute(getFunctionsKey(prefix));
  if (imported) {
    const lookup = lookUpInUnion(imported.type, (owner) => resolveMethodCall(context, owner, name, args));
    if (lookup.kind !== 'missing' || lookup.error.kind !== 'missing-method') return lookup;
    return createMissingLookup({
      kind: 'missing-function',
      name,
      prefix,
      library: undefined,
      imported: lookup.error.receiver,
    });
  }
  const namespace = resolvePrefixNamespace(inference, prefix);
  const unknownCallersReason = namespace === undefined ? findUnknownCallersReason(scope) : undefined;
  if (namespace === undefined) return unknownCallersReason && createUnknownLookup(unknownCallersReason);
  const library = context.application.findTagLibrary(namespace);
  return library
    ? resolveLibraryFunction(context, library, prefix, name, args)
    : createUnknownLookup(createUnknownLibraryReason(namespace));
}

export function inferFunctionType(inference: ExpressionInference, { prefix, name, args: nodes }: FunctionCall): ElType {
  const args = inferArgumentTypes(inference, nodes);
  const lookup = resolveFunction(inference, prefix.name, name.name, args);
  if (!lookup) {
    return inference.reportError(prefix, {
      kind: 'unknown-prefix',
      name: prefix.name,
      namespaces: inference.expressionContext.namespaces,
    });
  }
  return inference.recordLookup(lookup, {
    kind: 'function',
    name: name.name,
    base: undefined,
    start: name.start,
    end: name.end,
  });
}

/**
 * Infers `name(args)` where `name` is not a variable: a function of the default namespace, if that is a tag library.
 */
export function inferUnprefixedFunctionType(
  inference: ExpressionInference,
  { name, start, end }: Identifier,
  args: readonly TypedOperand[],
): ElType {
  const { context, scope, expressionContext } = inference;
  const namespace = expressionContext.namespaces.get('');
  const library = namespace === undefined ? undefined : context.application.findTagLibrary(namespace);
  const unknownCallersReason = findUnknownCallersReason(scope);
  let lookup = createMissingLookup({ kind: 'missing-function', name, prefix: '', library: undefined });
  if (library?.functions.has(name)) lookup = resolveLibraryFunction(context, library, '', name, args);
  else if (unknownCallersReason) lookup = createUnknownLookup(unknownCallersReason);
  return inference.recordLookup(lookup, { kind: 'function', name, base: undefined, start, end });
}
