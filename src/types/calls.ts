// Type inference for `object.method(args)`, `lambda(args)` and `Constructor(args)`.
import type { Call, ElNode, Identifier, IndexAccess, PropertyAccess } from '../el/ast.js';
import { getLiteralNames } from '../el/path.js';
import type { ArrayType } from '../java/model.js';
import { OBJECT } from '../java/types.js';
import { inferReceiverType } from './access.js';
import { COMPUTED_PROPERTY } from './unknown-reason.js';
import { getKnownClass, getStringLiteral, type TypedOperand } from './coercion.js';
import { foldConstants } from './constants.js';
import { findDeclaredType } from './declared-types.js';
import { VALUE_USE, type ExpressionInference } from './expression-inference.js';
import { inferUnprefixedFunctionType } from './functions.js';
import { getTypeArgument, findSupertype } from './hierarchy.js';
import { applyLambda } from './lambdas.js';
import { createFoundLookup, type LookupResult, lookUpInUnion } from './lookup.js';
import { resolveMethodCall } from './methods.js';
import { inferArgumentTypes } from './operands.js';
import { resolvePipelineOperation } from './streams.js';
import {
  createInstanceType,
  isKnownType,
  toElType,
  NULL_TYPE,
  createPipelineType,
  type NonUnionElType,
  STRING_TYPE,
  type ElType,
} from './el-type.js';
import { resolveApplicationName, inferVariableType } from './variables.js';

/** EL's stream resolver comes before the bean resolver, so `stream()` of a collection or an array is EL's own. */
function resolveStreamCall(inference: ExpressionInference, base: NonUnionElType): LookupResult | undefined {
  if (base.kind !== 'java' || inference.context.unsupportedFeatures.has('lambda')) return undefined;
  if (base.type.kind === 'array') return createFoundLookup(createPipelineType('stream', toElType(base.type.element)));
  const collection = findSupertype(inference.context, base.type, 'java.util.Collection');
  return collection && createFoundLookup(createPipelineType('stream', getTypeArgument(collection, 0)));
}

/** `toArray()` is declared to return Object[]. Returns the array type of the collection's elements instead. */
function getToArrayType(inference: ExpressionInference, base: NonUnionElType): ArrayType | undefined {
  const collection =
    base.kind === 'java' ? findSupertype(inference.context, base.type, 'java.util.Collection') : undefined;
  return collection && { kind: 'array', element: getTypeArgument(collection, 0).type };
}

/**
 * Contextual typing: checks each lambda in `args` with the parameter types of the functional interface that it is
 * coerced to.
 */
function applyLambdaArguments(
  inference: ExpressionInference,
  base: NonUnionElType,
  name: string,
  args: readonly TypedOperand[],
): void {
  if (base.kind !== 'java' || base.type.kind !== 'class' || !args.some(({ type }) => type.kind === 'lambda')) return;
  const { classes } = inference.context;
  const [soleOverload, ...otherOverloads] = (classes.getMembers(base.type).methods.get(name) ?? []).filter(
    ({ parameters }) => parameters.length === args.length,
  );
  if (!soleOverload || otherOverloads.length > 0) return;
  for (const [index, parameter] of soleOverload.parameters.entries()) {
    if (parameter.kind !== 'class' || args[index]?.type.kind !== 'lambda') continue;
    // A lambda for `? super T` receives a T.
    const interfaceType = {
      ...parameter,
      args: parameter.args.map((arg) => (arg.kind === 'wildcard' ? (arg.lower ?? arg) : arg)),
    };
    const abstractMethod = [...classes.getMembers(interfaceType).methods.values()].flat().find(({ method }) => {
      const isObjectMethod = classes.getMembers(OBJECT).methods.has(method.name);
      return (
        classes.find(method.owner)?.kind === 'interface' && !method.isDefault && !method.isStatic && !isObjectMethod
      );
    });
    if (!abstractMethod || classes.find(parameter.name)?.kind !== 'interface') continue;
    inference.requireFeature('functional-argument', args[index].node);
    applyLambda(inference, args[index].type, abstractMethod.parameters.map(toElType));
  }
}

function resolveCall(
  inference: ExpressionInference,
  base: NonUnionElType,
  name: string,
  args: readonly TypedOperand[],
): LookupResult {
  if (base.kind === 'stream' || base.kind === 'optional') return resolvePipelineOperation(inference, base, name, args);
  const stream = name === 'stream' && args.length === 0 ? resolveStreamCall(inference, base) : undefined;
  if (stream) return stream;
  applyLambdaArguments(inference, base, name, args);
  const lookup = resolveMethodCall(inference.context, base, name, args);
  const array = name === 'toArray' && args.length === 0 ? getToArrayType(inference, base) : undefined;
  return array && lookup.kind === 'found' ? { ...lookup, type: toElType(array) } : lookup;
}

/**
 * Whether `arg` is a variable that a page may set to "". Pages use that in place of null, and EL coerces it to any
 * class.
 */
function canBeEmptyString({ expressionContext, scope }: ExpressionInference, arg: TypedOperand): boolean {
  if (arg.type.key !== STRING_TYPE.key || getStringLiteral(arg) !== undefined) return false;
  return foldConstants({ ...expressionContext, scope }, arg.node)?.includes('') ?? false;
}

function inferMethodCallType(inference: ExpressionInference, node: Call, callee: PropertyAccess | IndexAccess): ElType {
  const base = inferReceiverType(inference, callee);
  const args = inferArgumentTypes(inference, callee.kind === 'index' ? [callee.index, ...node.args] : node.args);
  if (callee.kind === 'index') args.shift();
  const methodName = callee.kind === 'property' ? callee.property : findConstantMethodName(inference, callee.index);
  if (!methodName) return inference.reportUnverified(callee, COMPUTED_PROPERTY);
  const { name, start, end } = methodName;
  inference.requireFeature('method-call', methodName);
  let lookup = lookUpInUnion(base, (unionMember) => resolveCall(inference, unionMember, name, args));
  if (lookup.kind === 'missing' && lookup.error.kind === 'arguments') {
    const argsWithNulls = args.map((arg) => (canBeEmptyString(inference, arg) ? { ...arg, type: NULL_TYPE } : arg));
    if (argsWithNulls.some((arg, index) => arg !== args[index])) {
      lookup = lookUpInUnion(base, (unionMember) => resolveCall(inference, unionMember, name, argsWithNulls));
    }
  }
  const argument = lookup.kind === 'missing' ? args[lookup.argumentIndex ?? -1] : undefined;
  if (lookup.kind === 'missing' && argument)
    return inference.reportError(getLiteralNames(argument.node)?.[0] ?? argument.node, lookup.error);
  const configuredType =
    lookup.kind === 'missing'
      ? undefined
      : findDeclaredType(inference.context, inference.context.config.properties, node);
  if (configuredType) lookup = createFoundLookup(configuredType, ...(lookup.kind === 'found' ? lookup.symbols : []));
  return inference.recordLookup(lookup, { kind: 'method', name, base, start, end }, callee.object);
}

function findConstantMethodName(inference: ExpressionInference, index: ElNode): Omit<Identifier, 'kind'> | undefined {
  const [name, ...otherNames] = foldConstants({ ...inference.expressionContext, scope: inference.scope }, index) ?? [];
  if (typeof name !== 'string' || otherNames.length > 0) return undefined;
  return getLiteralNames(index)?.[0] ?? { name, start: index.start, end: index.end };
}

function canBeLambda(elType: ElType): boolean {
  const type = getKnownClass(elType);
  return !type || !isKnownType(elType) || type.name.endsWith('.el.LambdaExpression');
}

function inferIdentifierCallType(inference: ExpressionInference, node: Call, callee: Identifier): ElType {
  const { context, scope, expressionContext } = inference;
  const args = inferArgumentTypes(inference, node.args);
  const variable =
    scope.read(callee.name) ??
    context.findScopedAttribute(callee.name) ??
    resolveApplicationName(context, callee.name, expressionContext.inJsp);
  if (variable && canBeLambda(variable.type)) {
    return applyLambda(
      inference,
      inferVariableType(inference, callee, VALUE_USE),
      args.map(({ type }) => type),
    );
  }
  if (!context.classes.find(`java.lang.${callee.name}`)) return inferUnprefixedFunctionType(inference, callee, args);
  inference.requireFeature('static-member', callee);
  return createInstanceType(`java.lang.${callee.name}`);
}

export function inferCallType(inference: ExpressionInference, node: Call): ElType {
  const { callee } = node;
  if (callee.kind === 'property' || callee.kind === 'index') return inferMethodCallType(inference, node, callee);
  if (callee.kind === 'identifier') return inferIdentifierCallType(inference, node, callee);
  const lambda = inference.inferType(callee);
  return applyLambda(
    inference,
    lambda,
    inferArgumentTypes(inference, node.args).map(({ type }) => type),
  );
}
