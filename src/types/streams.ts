// The operations of EL's own Stream and Optional (EL 6.0, section 2.3.3). Each is a table entry with its signatures and
// a function that computes its result type. Arguments are checked by ordinary overload resolution on synthetic methods.
import type { BoundMethod } from '../java/class-index.js';
import type { JavaType } from '../java/model.js';
import { createClassType, OBJECT } from '../java/types.js';
import { getElImplementation } from './features.js';
import {
  OBJECT_TYPE,
  BOOLEAN_TYPE,
  getJavaType,
  toElType,
  LONG_TYPE,
  NULL_TYPE,
  NUMBER_TYPE,
  getUnionMembers,
  createPipelineType,
  type PipelineElType,
  createUnion,
  type ElType,
} from './el-type.js';
import type { TypeCheckContext } from './type-check-context.js';
import type { TypedOperand } from './coercion.js';
import type { ExpressionInference } from './expression-inference.js';
import { createCollectionType } from './hierarchy.js';
import { applyLambda } from './lambdas.js';
import { createFoundLookup, type LookupResult, createMissingLookup } from './lookup.js';
import { createArgumentSelector } from './methods.js';
import { checkCoercible } from './operands.js';
import { stripParentheses } from '../el/path.js';
import { hasIsPresentMethod } from './properties.js';

interface PipelineCall {
  readonly context: TypeCheckContext;
  readonly element: ElType;
  readonly args: readonly ElType[];
  /** Applies the last argument, a lambda, to `args` and returns its result type. */
  readonly callLambda: (...args: ElType[]) => ElType;
  /** Applies that lambda to an element, and checks that its result is coercible to a boolean. */
  readonly checkPredicate: () => void;
}

interface PipelineOperation {
  /** The parameters of each overload. */
  readonly signatures: readonly (readonly JavaType[])[];
  readonly result: (pipelineCall: PipelineCall) => ElType;
}

const LAMBDA_CLASS = createClassType('jakarta.el.LambdaExpression');
const COUNT_CLASS = LONG_TYPE.type;

const createStreamType = (element: ElType): ElType => createPipelineType('stream', element);
const createOptionalType = (element: ElType): ElType => createPipelineType('optional', element);
const createNullaryOperation = (result: PipelineOperation['result']): PipelineOperation => ({
  signatures: [[]],
  result,
});
const createLambdaOperation = (result: PipelineOperation['result']): PipelineOperation => ({
  signatures: [[LAMBDA_CLASS]],
  result,
});

/**
 * Returns an operation that passes each element, or pair of elements, to a lambda that does not affect the result type.
 */
function createVisitingOperation(
  getResultType: (element: ElType) => ElType,
  signatures: PipelineOperation['signatures'] = [[LAMBDA_CLASS]],
): PipelineOperation {
  return {
    signatures,
    result({ element, callLambda }) {
      callLambda(element, element);
      return getResultType(element);
    },
  };
}

function flattenStreamType(streams: ElType): ElType {
  return createUnion(
    getUnionMembers(streams).map((unionMember) => (unionMember.kind === 'stream' ? unionMember.element : OBJECT_TYPE)),
  );
}

const MATCH_RESULT_TYPES = { tomcat: createOptionalType(BOOLEAN_TYPE), expressly: BOOLEAN_TYPE };

const MATCH_OPERATION = createLambdaOperation(({ context, checkPredicate }) => {
  checkPredicate();
  const implementation = getElImplementation(context.application.layout);
  return implementation ? MATCH_RESULT_TYPES[implementation] : createUnion(Object.values(MATCH_RESULT_TYPES));
});

const STREAM_OPERATIONS = new Map<string, PipelineOperation>(
  Object.entries({
    filter: createLambdaOperation(({ element, checkPredicate }) => {
      checkPredicate();
      return createStreamType(element);
    }),
    peek: createVisitingOperation(createStreamType),
    sorted: createVisitingOperation(createStreamType, [[], [LAMBDA_CLASS]]),
    distinct: createNullaryOperation(({ element }) => createStreamType(element)),
    limit: { signatures: [[COUNT_CLASS]], result: ({ element }) => createStreamType(element) },
    substream: {
      signatures: [[COUNT_CLASS], [COUNT_CLASS, COUNT_CLASS]],
      result: ({ element }) => createStreamType(element),
    },
    map: createLambdaOperation(({ element, callLambda }) => createStreamType(callLambda(element))),
    flatMap: createLambdaOperation(({ element, callLambda }) =>
      createStreamType(flattenStreamType(callLambda(element))),
    ),
    forEach: createVisitingOperation(() => NULL_TYPE),
    iterator: createNullaryOperation(({ element }) => createCollectionType('java.util.Iterator', element)),
    toArray: createNullaryOperation(({ element }) =>
      toElType({ kind: 'array', element: getJavaType(element) ?? OBJECT }),
    ),
    toList: createNullaryOperation(({ element }) => createCollectionType('java.util.List', element)),
    reduce: {
      signatures: [[LAMBDA_CLASS], [OBJECT, LAMBDA_CLASS]],
      result: ({ element, args: [seed, combiner], callLambda }) =>
        seed && combiner
          ? createUnion([seed, callLambda(seed, element)])
          : createOptionalType(createUnion([element, callLambda(element, element)])),
    },
    max: createVisitingOperation(createOptionalType, [[], [LAMBDA_CLASS]]),
    min: createVisitingOperation(createOptionalType, [[], [LAMBDA_CLASS]]),
    average: createNullaryOperation(() => createOptionalType(NUMBER_TYPE)),
    sum: createNullaryOperation(() => NUMBER_TYPE),
    count: createNullaryOperation(() => LONG_TYPE),
    anyMatch: MATCH_OPERATION,
    allMatch: MATCH_OPERATION,
    noneMatch: MATCH_OPERATION,
    findFirst: createNullaryOperation(({ element }) => createOptionalType(element)),
  } satisfies Record<string, PipelineOperation>),
);

const OPTIONAL_OPERATIONS = new Map<string, PipelineOperation>(
  Object.entries({
    get: createNullaryOperation(({ element }) => element),
    orElse: { signatures: [[OBJECT]], result: ({ element, args }) => createUnion([element, ...args]) },
    orElseGet: createLambdaOperation(({ element, callLambda }) => createUnion([element, callLambda()])),
    ifPresent: createVisitingOperation(() => NULL_TYPE),
    isPresent: createNullaryOperation(() => BOOLEAN_TYPE),
  } satisfies Record<string, PipelineOperation>),
);

function createSyntheticMethod(name: string, parameters: readonly JavaType[]): BoundMethod {
  const signature = { parameters, returnType: OBJECT };
  const modifiers = { isPublic: true, isStatic: false, isVarargs: false, isDefault: false };
  const method = { name, owner: OBJECT.name, annotations: [], typeParameters: [], ...modifiers, ...signature };
  return { method, declaringType: OBJECT, ...signature };
}

export function resolvePipelineOperation(
  inference: ExpressionInference,
  base: PipelineElType,
  name: string,
  operands: readonly TypedOperand[],
): LookupResult {
  const { context } = inference;
  const { element } = base;
  const receiver = { type: base, isExtensible: false };
  const operation = (base.kind === 'stream' ? STREAM_OPERATIONS : OPTIONAL_OPERATIONS).get(name);
  if (!operation || (name === 'isPresent' && !hasIsPresentMethod(context, base))) {
    return createMissingLookup({ kind: 'missing-method', name, receiver, isCall: true });
  }
  const overloads = operation.signatures.map((signature) => createSyntheticMethod(name, signature));
  const overloadLookup = createArgumentSelector(context, name, operands)(overloads, receiver);
  if (overloadLookup.kind === 'missing') return overloadLookup;
  const args = operands.map(({ type }) => type);
  const callLambda = (...argumentTypes: ElType[]): ElType => applyLambda(inference, args.at(-1), argumentTypes);
  const checkPredicate = (): void => {
    const resultType = callLambda(element);
    const lambda = operands[0] && stripParentheses(operands[0].node);
    if (lambda?.kind === 'lambda')
      checkCoercible(inference, { node: lambda.body, type: resultType }, BOOLEAN_TYPE, name);
  };
  return createFoundLookup(operation.result({ context, element, args, callLambda, checkPredicate }));
}
