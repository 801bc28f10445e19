// Resolves the Java method of a call or a method expression. Both collect the public methods of that name in the
// receiver's hierarchy, and differ in the `OverloadSelector`: a call selects by its arguments (see overloads.ts), a
// method expression by the signatures that the tag's contract allows. Results are memoized by the receiver's type key,
// the name, and the argument keys or the contract's key.
import { stripParentheses } from '../el/path.js';
import type { MethodContract } from '../frameworks/tag.js';
import type { BoundMethod } from '../java/class-index.js';
import type { ClassType, JavaType } from '../java/model.js';
import { boxType, createClassType, isArityMatch, isPrimitive, OBJECT, getUpperBound } from '../java/types.js';
import { COMPUTED_PROPERTY } from './unknown-reason.js';
import { Assignability, getTypeAssignability, getStringLiteral, type TypedOperand } from './coercion.js';
import type { Receiver } from './type-check-error.js';
import {
  getTypeArgument,
  lookUpInHierarchy,
  canBeInstanceOf,
  getPlatformClassNames,
  createReceiver,
  findSupertype,
} from './hierarchy.js';
import {
  assumeForLookup,
  mergeLookups,
  createUnknownLookup,
  createFoundLookup,
  type LookupResult,
  lookUpInUnion,
  createMissingLookup,
  createMemberSymbol,
} from './lookup.js';
import { rankArguments, isAmbiguous, getParameterType, findCandidateOverloads } from './overloads.js';
import { getConstantsMapType } from './properties.js';
import {
  OBJECT_TYPE,
  createInstanceType,
  getJavaType,
  type JavaElType,
  toElType,
  NULL_TYPE,
  type NonUnionElType,
  STRING_TYPE,
  createUnion,
  type ElType,
} from './el-type.js';
import { OPTIONAL_IS_PRESENT } from './assumption.js';
import { memoizeLookup, type TypeCheckContext } from './type-check-context.js';

/** Selects among the public methods that have the requested name. `overloads` is never empty. */
type OverloadSelector = (overloads: readonly BoundMethod[], receiver: Receiver) => LookupResult;

const ATTRIBUTE_MAP = createClassType('java.util.Map', createClassType('java.lang.String'), OBJECT);

function getReturnType(context: TypeCheckContext, overload: BoundMethod, args: readonly TypedOperand[]): ElType {
  if (isPrimitive(overload.returnType, 'void')) return NULL_TYPE;
  return toElType(
    context.classes.inferReturnType(
      overload,
      args.map(({ type }) => getJavaType(type)),
    ),
  );
}

function createArgumentError(
  context: TypeCheckContext,
  name: string,
  args: readonly TypedOperand[],
  overloads: readonly BoundMethod[],
  receiver: Receiver,
): LookupResult {
  const [soleOverload, ...otherOverloads] = overloads.filter(({ method }) =>
    isArityMatch(method.parameters, method.isVarargs, args.length),
  );
  const index =
    soleOverload && otherOverloads.length === 0
      ? rankArguments(context, soleOverload, args).indexOf(Assignability.None)
      : -1;
  const argument = args[index];
  const mismatch = soleOverload &&
    argument && { index, parameter: getParameterType(soleOverload, index), node: argument.node };
  const target = mismatch?.parameter.kind === 'class' ? context.classes.find(mismatch.parameter.name) : undefined;
  const literalText = argument && getStringLiteral(argument);
  if (target?.kind === 'enum' && literalText !== undefined) {
    return {
      kind: 'missing',
      error: { kind: 'enum-constant', name: literalText, enumClass: target },
      argumentIndex: index,
    };
  }
  return createMissingLookup({
    kind: 'arguments',
    name,
    receiver,
    overloads,
    args: args.map(({ type }) => type),
    mismatch,
  });
}

export function createArgumentSelector(
  context: TypeCheckContext,
  name: string,
  args: readonly TypedOperand[],
): OverloadSelector {
  return (overloads, receiver) => {
    const candidates = findCandidateOverloads(context, overloads, args);
    if (candidates.length === 0) return createArgumentError(context, name, args, overloads, receiver);
    if (isAmbiguous(context, candidates, args)) {
      const argumentTypes = args.map(({ type }) => type);
      const ambiguity = { overloads: candidates, mismatch: undefined, isAmbiguous: true };
      return createMissingLookup({ kind: 'arguments', name, receiver, args: argumentTypes, ...ambiguity });
    }
    const returnType = createUnion(candidates.map((overload) => getReturnType(context, overload, args)));
    return createFoundLookup(returnType, ...candidates.map(({ method }) => createMemberSymbol(method)));
  };
}

/** Whether `parameter` accepts the argument of class `argumentClass` that a tag passes. */
function canAcceptArgument(
  context: TypeCheckContext,
  parameter: JavaType,
  argumentClass: string,
  contract: MethodContract,
): boolean {
  const parameterType = boxType(getUpperBound(parameter));
  if (argumentClass === OBJECT.name || parameterType.kind === 'variable') return true;
  if (parameterType.kind !== 'class') return argumentClass.endsWith('[]');
  if (parameterType.name === 'java.lang.String' || parameterType.name === OBJECT.name) return true;
  if (argumentClass === 'java.lang.String')
    return getTypeAssignability(context, STRING_TYPE, parameter) !== Assignability.None;
  const classNames = /^(?:javax|jakarta)\./.test(argumentClass)
    ? getPlatformClassNames(argumentClass.slice(argumentClass.indexOf('.') + 1))
    : [argumentClass];
  return classNames.some((className) => {
    if (findSupertype(context, createClassType(className), parameterType.name)) return true;
    if (!context.classes.find(parameterType.name) || !context.classes.find(className)) return true;
    return contract.canPassSubtype && canBeInstanceOf(context, parameterType, className);
  });
}

function createContractSelector(
  context: TypeCheckContext,
  name: string,
  contract: MethodContract | undefined,
): OverloadSelector {
  return (overloads, receiver) => {
    const isSignatureMatch = (overload: BoundMethod, signature: readonly string[]): boolean =>
      isArityMatch(overload.method.parameters, overload.method.isVarargs, signature.length) &&
      signature.every(
        (argumentClass, index) =>
          !contract || canAcceptArgument(context, getParameterType(overload, index), argumentClass, contract),
      );
    const matchingOverloads = overloads.filter(
      (overload) => contract?.parameterLists.some((signature) => isSignatureMatch(overload, signature)) ?? true,
    );
    if (contract && matchingOverloads.length === 0)
      return createMissingLookup({ kind: 'signature', name, receiver, overloads, contract });
    const returnType = createUnion(matchingOverloads.map((overload) => getReturnType(context, overload, [])));
    return createFoundLookup(returnType, ...matchingOverloads.map(({ method }) => createMemberSymbol(method)));
  };
}

interface MethodQuery {
  readonly name: string;
  readonly isCall: boolean;
  readonly selectOverload: OverloadSelector;
}

function resolveMethodInClass(
  context: TypeCheckContext,
  type: ClassType,
  receiver: Receiver,
  { name, isCall, selectOverload }: MethodQuery,
): LookupResult {
  return lookUpInHierarchy(context, type, receiver, [name], ({ methods }) => {
    const isStaticOnly = receiver.type.kind === 'class';
    const overloads = methods.get(name)?.filter(({ method }) => method.isPublic && (method.isStatic || !isStaticOnly));
    return overloads?.length
      ? selectOverload(overloads, receiver)
      : createMissingLookup({ kind: 'missing-method', name, receiver, isCall });
  });
}

function resolveJavaMethod(context: TypeCheckContext, base: JavaElType, query: MethodQuery): LookupResult {
  const receiver = createReceiver(context, base);
  if (base.type.kind === 'array') {
    const onObject = resolveMethodInClass(context, OBJECT, receiver, query);
    return onObject.kind === 'found' ? onObject : createMissingLookup({ kind: 'missing-method', receiver, ...query });
  }
  const onOptional = resolveMethodInClass(context, base.type, receiver, query);
  if (base.type.name !== 'java.util.Optional') return onOptional;
  const onContent = assumeForLookup(
    resolveJavaMethod(context, getTypeArgument(base.type, 0), query),
    OPTIONAL_IS_PRESENT,
  );
  if (context.unsupportedFeatures.has('optional-unwrapped')) {
    const needsNewerRuntime = onOptional.kind === 'missing' && onContent.kind === 'found';
    return needsNewerRuntime
      ? createMissingLookup({ kind: 'feature', feature: 'optional-unwrapped', name: `${query.name}()` })
      : onOptional;
  }
  if (!context.unsupportedFeatures.has('optional-kept'))
    return onOptional.kind === 'found' ? onOptional : mergeLookups([onOptional, onContent]);
  const needsOlderRuntime = onOptional.kind === 'found' && onContent.kind === 'missing';
  return needsOlderRuntime
    ? createMissingLookup({ kind: 'feature', feature: 'optional-kept', name: query.name })
    : onContent;
}

function resolveMethod(context: TypeCheckContext, base: NonUnionElType, query: MethodQuery): LookupResult {
  const resolveOnType = (elType: ElType): LookupResult =>
    lookUpInUnion(elType, (unionMember) => resolveMethod(context, unionMember, query));
  switch (base.kind) {
    case 'java':
      return resolveJavaMethod(context, base, query);
    case 'bundle':
      // f:loadBundle creates a Map; faces-config's resource-bundle is the ResourceBundle itself.
      return resolveOnType(
        base.holder ??
          createUnion([
            createInstanceType('java.util.ResourceBundle'),
            createInstanceType('java.util.Map', STRING_TYPE, STRING_TYPE),
          ]),
      );
    case 'class':
      return resolveMethodInClass(context, createClassType(base.className), { type: base, isExtensible: false }, query);
    case 'constants':
      if (query.name !== base.enumMethod || context.classes.find(base.className)?.kind !== 'enum')
        return resolveOnType(getConstantsMapType(context, base));
      return createFoundLookup(createInstanceType('java.util.List', createInstanceType(base.className)));
    case 'composite':
      return resolveOnType(base.composite.component);
    case 'attributes':
      return resolveMethodInClass(context, ATTRIBUTE_MAP, { type: base, isExtensible: false }, query);
    case 'unknown': {
      const onObject = resolveOnType(OBJECT_TYPE);
      return onObject.kind === 'found' ? onObject : createUnknownLookup(base.cause);
    }
    case 'null':
      return createFoundLookup(NULL_TYPE);
    case 'stream':
    case 'optional':
    case 'lambda':
    case 'name-prefix':
      return createUnknownLookup(COMPUTED_PROPERTY);
  }
}

/** Returns a cache key with everything about `argument` that overload resolution depends on. */
function getArgumentKey(argument: TypedOperand): string {
  const { type, node } = argument;
  const literalText = getStringLiteral(argument);
  if (literalText !== undefined) return JSON.stringify(literalText);
  return type === NULL_TYPE ? stripParentheses(node).kind : type.key;
}

/** Resolves `base.name(args)`. */
export function resolveMethodCall(
  context: TypeCheckContext,
  base: NonUnionElType,
  name: string,
  args: readonly TypedOperand[],
): LookupResult {
  const computeLookup = (): LookupResult =>
    resolveMethod(context, base, { name, isCall: true, selectOverload: createArgumentSelector(context, name, args) });
  // The key of a composite's type is its path, and the cache outlives edits of the file.
  if (args.length === 0 && !('composite' in base)) return memoizeLookup(context, 'call', base.key, name, computeLookup);
  if (base.kind !== 'java') return computeLookup();
  const lookup = memoizeLookup(context, 'call', base.key, `${name}(${args.map(getArgumentKey).join()})`, computeLookup);
  // An argument error refers to an AST node of one expression, so it cannot be shared through the cache.
  return lookup.kind === 'missing' && lookup.error.kind === 'arguments' ? computeLookup() : lookup;
}

/** Resolves `base.name` as a method expression. Without a `contract`, any signature is accepted. */
export function resolveMethodExpression(
  context: TypeCheckContext,
  base: NonUnionElType,
  name: string,
  contract: MethodContract | undefined,
): LookupResult {
  const computeLookup = (): LookupResult =>
    resolveMethod(context, base, {
      name,
      isCall: false,
      selectOverload: createContractSelector(context, name, contract),
    });
  if ('composite' in base) return computeLookup();
  return memoizeLookup(context, 'method', base.key, `${contract?.key ?? ''} ${name}`, computeLookup);
}
