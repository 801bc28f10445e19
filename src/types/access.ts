// Type inference for `object.name` and `object[index]`, for each `ExpressionUse`.
import type { ElNode, IndexAccess, PropertyAccess } from '../el/ast.js';
import { type LiteralName, getLiteralNames } from '../el/path.js';
import { COMPUTED_PROPERTY, OPTIONAL_PARAMETER, WRITE_ONLY } from './unknown-reason.js';
import { getKnownClass, isNumberClass } from './coercion.js';
import { resolveCompositeAttribute, resolveCompositeProperty } from './composite-members.js';
import { foldConstants } from './constants.js';
import { findDeclaredType } from './declared-types.js';
import { VALUE_USE, type ExpressionInference, type ExpressionUse } from './expression-inference.js';
import { findSupertype } from './hierarchy.js';
import {
  mergeLookups,
  createUnknownLookup,
  createFoundLookup,
  type LookupResult,
  lookUpInUnion,
  createMissingLookup,
} from './lookup.js';
import { resolveMethodExpression } from './methods.js';
import { checkCoercible } from './operands.js';
import { type AccessMode, resolveElement, resolveProperty } from './properties.js';
import {
  BOOLEAN_TYPE,
  NULL_TYPE,
  NUMBER_TYPE,
  getUnionMembers,
  type NonUnionElType,
  createUnion,
  type ElType,
} from './el-type.js';
import { resolveApplicationName, inferVariableType } from './variables.js';

export const METHOD_ARGUMENT_TYPE: ElType = { kind: 'unknown', cause: OPTIONAL_PARAMETER, key: 'method' };
export const WRITE_ONLY_ARGUMENT_TYPE: ElType = { kind: 'unknown', cause: WRITE_ONLY, key: 'setter' };

export function inferReceiverType(inference: ExpressionInference, node: PropertyAccess | IndexAccess): ElType {
  const member = node.kind === 'property' ? node.property.name : (getLiteralNames(node.index)?.[0]?.name ?? '');
  if (node.object.kind === 'identifier') return inferVariableType(inference, node.object, VALUE_USE, member);
  const elType = inference.inferType(node.object);
  // An unresolved dotted bean name fails at its last segment. Add the accessed member to that error.
  const error = inference.errors.at(-1);
  if (
    error?.kind === 'unresolved-name' &&
    node.object.kind === 'property' &&
    error.start === node.object.property.start
  ) {
    inference.errors.splice(-1, 1, { ...error, member });
  }
  return elType;
}

function getAccessMode(use: ExpressionUse): AccessMode {
  if (use.kind !== 'write') return 'read';
  return use.alsoReads ? 'read-write' : 'write';
}

function resolveScopedProperty(
  inference: ExpressionInference,
  base: NonUnionElType,
  name: string,
  use: ExpressionUse,
): LookupResult {
  const { context, expressionContext, scope } = inference;
  switch (base.kind) {
    case 'composite':
      return resolveCompositeProperty(inference, base, name, getAccessMode(use));
    case 'attributes':
      return resolveCompositeAttribute(inference, base, name, use);
    case 'name-prefix': {
      const dottedName = `${base.prefix}.${name}`;
      const error = {
        kind: 'unresolved-name',
        name: dottedName,
        member: undefined,
        scope,
        unknownCallers: undefined,
      } as const;
      return resolveApplicationName(context, dottedName, expressionContext.inJsp) ?? createMissingLookup(error);
    }
    default:
      return resolveProperty(context, base, name, getAccessMode(use));
  }
}

function resolveMember(
  inference: ExpressionInference,
  base: NonUnionElType,
  name: string,
  use: ExpressionUse,
): LookupResult {
  const hasBindingMembers = base.kind === 'attributes' || base.kind === 'name-prefix';
  if (use.kind === 'method' && !hasBindingMembers)
    return resolveMethodExpression(inference.context, base, name, use.contract);
  const property = resolveScopedProperty(inference, base, name, use);
  if (property.kind === 'found') return property;
  if (use.kind === 'write' && property.kind === 'missing' && property.error.kind === 'read-only') {
    return createMissingLookup({ ...property.error, isCertain: property.error.isCertain && use.isCertain });
  }
  if (use.kind !== 'either' || hasBindingMembers) return property;
  const method = resolveMethodExpression(inference.context, base, name, undefined);
  // The expression denotes the method itself, not its result.
  if (method.kind === 'found') return { ...method, type: METHOD_ARGUMENT_TYPE };
  const setter = resolveProperty(inference.context, base, name, 'write');
  if (setter.kind !== 'found' || use.access === 'read') return property;
  return use.access === 'forward' ? { ...setter, type: WRITE_ONLY_ARGUMENT_TYPE } : createUnknownLookup(WRITE_ONLY);
}

function inferMemberType(
  inference: ExpressionInference,
  node: PropertyAccess | IndexAccess,
  base: ElType,
  { name, start, end }: LiteralName,
  use: ExpressionUse,
): ElType {
  const { context } = inference;
  const configuredType = use.kind === 'method' ? undefined : findDeclaredType(context, context.config.properties, node);
  let lookup = lookUpInUnion(base, (unionMember) => resolveMember(inference, unionMember, name, use));
  if (configuredType) lookup = createFoundLookup(configuredType, ...(lookup.kind === 'found' ? lookup.symbols : []));
  const kind = use.kind === 'method' ? 'method' : 'property';
  return inference.recordLookup(lookup, { kind, name, base, start, end }, node.object);
}

export function inferPropertyType(inference: ExpressionInference, node: PropertyAccess, use: ExpressionUse): ElType {
  return inferMemberType(inference, node, inferReceiverType(inference, node), node.property, use);
}

function isNumberType(elType: ElType): boolean {
  return getUnionMembers(elType).every(
    (unionMember) =>
      unionMember.kind === 'java' && unionMember.type.kind === 'class' && isNumberClass(unionMember.type.name),
  );
}

/**
 * Whether `base` is a List or an array, whose index is coerced to a number. False if a custom resolver may handle it
 * first.
 */
function isListOrArray({ context }: ExpressionInference, base: ElType): boolean {
  if (base.kind !== 'java' || context.application.names.memberResolvers.length > 0) return false;
  const type = getKnownClass(base);
  return type ? findSupertype(context, type, 'java.util.List') !== undefined : base.type.kind === 'array';
}

/** Returns the possible member names of `bean[name]` if callers bind `name` to string literals. */
function findConstantMemberNames(inference: ExpressionInference, index: ElNode): string[] | undefined {
  const constants = foldConstants({ ...inference.expressionContext, scope: inference.scope }, index);
  const names = constants?.filter((constant) => typeof constant === 'string' && constant !== '') as
    string[] | undefined;
  return names?.length === 0 ? undefined : names;
}

export function inferIndexType(inference: ExpressionInference, node: IndexAccess, use: ExpressionUse): ElType {
  const { context } = inference;
  const base = inferReceiverType(inference, node);
  const { rootProvenance } = inference;
  const indexType = inference.inferType(node.index);
  const indexProvenance = inference.rootProvenance;
  inference.recordProvenance(rootProvenance);
  const literalNames = getLiteralNames(node.index);
  if (literalNames) return createUnion(literalNames.map((name) => inferMemberType(inference, node, base, name, use)));
  if (indexType.kind === 'null') return NULL_TYPE;
  // Tomcat's EL reads a boolean as 0 or 1.
  if (isListOrArray(inference, base) && !getUnionMembers(indexType).some(({ key }) => key === BOOLEAN_TYPE.key)) {
    inference.recordProvenance(indexProvenance > rootProvenance ? indexProvenance : rootProvenance);
    checkCoercible(inference, { node: node.index, type: indexType }, NUMBER_TYPE, '[]');
    inference.recordProvenance(rootProvenance);
  }

  const configuredType = findDeclaredType(context, context.config.properties, node);
  const { start, end } = node.index;
  const isMethod = use.kind === 'method';
  let lookup = configuredType
    ? createFoundLookup(configuredType)
    : lookUpInUnion(base, (unionMember) => resolveElement(context, unionMember, !isMethod && isNumberType(indexType)));
  const names =
    lookup.kind === 'unknown' && lookup.cause === COMPUTED_PROPERTY
      ? findConstantMemberNames(inference, node.index)
      : undefined;
  if (names) {
    inference.recordProvenance(indexProvenance > rootProvenance ? indexProvenance : rootProvenance);
    lookup = mergeLookups(
      names.map((name) => lookUpInUnion(base, (unionMember) => resolveMember(inference, unionMember, name, use))),
    );
  } else if (lookup.kind === 'unknown' && indexType.kind === 'unknown' && lookup.cause === COMPUTED_PROPERTY) {
    lookup = createUnknownLookup(indexType.cause);
  }
  const name = names?.[0] ?? `[${inference.getSourceText(node.index)}]`;
  return inference.recordLookup(
    lookup,
    { kind: isMethod ? 'method' : 'property', name, base, start, end },
    node.object,
  );
}
