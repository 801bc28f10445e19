// Call by name. `ui:param`, `c:set` and the attributes of tag files and composites bind an expression, not its result.
//
// The binding carries the type that the expression has where it is written, and an `Alias`: a thunk through which a
// callee asks whether the expression is constant or writable. An expression may also name the variable of a loop that
// exists only in the callee. Its inference is then repeated at each use, with that loop's variables in scope.
import type { Expression } from '../../el/expression.js';
import { FORWARDED, VALUE, type AttributeUse } from '../../frameworks/tag.js';
import type { Attribute, Page } from '../../pages/page.js';
import { memoize } from '../../support/memoize.js';
import { METHOD_ARGUMENT_TYPE, WRITE_ONLY_ARGUMENT_TYPE } from '../../types/access.js';
import type { Alias, Binding, CallerError, LoopUse } from '../../types/binding.js';
import { PASSED_METHOD, UNKNOWN_CALLERS } from '../../types/unknown-reason.js';
import { foldAttributeValue } from '../../types/constants.js';
import { inferType } from '../../types/infer-type.js';
import {
  VALUE_OR_METHOD_USE,
  VALUE_USE,
  type ExpressionInference,
  type ExpressionContext,
} from '../../types/expression-inference.js';
import { isWriteError } from '../../types/type-check-error.js';
import { findDeclaredProperty } from '../../types/property-assignability.js';
import { findRenderTimeRoot } from '../../types/render-time-variables.js';
import { findFirstRequestData } from '../../types/request-data.js';
import { Scope } from '../../types/scope.js';
import { TypeProvenance } from '../../types/provenance.js';
import { createUnion, getUnknownType, type ElType } from '../../types/el-type.js';
import { collectCalledTemplates, toLocation, type TagNode } from '../template/ir.js';
import { checkAttribute } from './attributes.js';
import { createExpressionContext, type NodeContext } from './context.js';
import { addResult, checkExpression, type AttributeResult } from './record.js';
import { isLoopVariable } from './root-trace.js';

const METHOD_EXPRESSION = getUnknownType(PASSED_METHOD);

/** Returns a memoized `compute`. A recursive call returns undefined, since a variable may be assigned from itself. */
function createThunk<T>(compute: () => T | undefined): () => T | undefined {
  let isStarted = false;
  let result: T | undefined;
  return () => {
    if (!isStarted) {
      isStarted = true;
      result = compute();
    }
    return result;
  };
}

function findWriteError(
  context: NodeContext,
  expressionContext: ExpressionContext,
  expression: Expression,
): CallerError | undefined {
  const { inference } = inferType(expressionContext, expression, {
    kind: 'write',
    alsoReads: true,
    isCertain: true,
  });
  // The callee writes to the expression, so it also refers to the setter.
  addResult(context, expression, { references: inference.references, isAdditional: true });
  const error = inference.errors.find(isWriteError);
  return error ? { expression, error } : inference.unwritableArgumentError;
}

/** Returns the names in the expression that are unbound where it is written, and are loop variables in some page. */
function findFreeLoopVariables(
  { state }: NodeContext,
  { errors, unboundLoopVariables }: ExpressionInference,
): string[] {
  if (errors.length === 0 && !unboundLoopVariables) return [];
  const unresolved = errors.flatMap((error) => (error.kind === 'unresolved-name' ? error.name : []));
  const loopVariables = unresolved.filter((name) => isLoopVariable(state.checker, name));
  return [...new Set([...loopVariables, ...(unboundLoopVariables ?? [])])];
}

/** Whether `page`, or a file that it calls, has a loop with one of `variableNames`. */
function canReachLoop({ state }: NodeContext, page: Page, variableNames: readonly string[]): boolean {
  return collectCalledTemplates(state.checker.templates, page)
    .flatMap(({ summary }) => summary.declarations)
    .some((declaration) => declaration.isLoopVariable && variableNames.includes(declaration.name));
}

/** Returns a function that infers the expression again at one use. `declaredType` is its type where it is written. */
function createDeferredInference(
  context: NodeContext,
  inference: ExpressionInference,
  declaredType: ElType,
): (use: LoopUse) => ElType {
  const { expressionContext, expression, errors, unverifiedAccesses } = inference;
  const variableNames = findFreeLoopVariables(context, inference);
  let isInferring = false;
  const inferAtUse = memoize(({ page, loopBindings: supplied }: LoopUse): ElType => {
    const loopBindings = supplied.filter(([name]) => variableNames.includes(name));
    if (loopBindings.length > 0) {
      const scope = new Scope(expressionContext.scope, loopBindings);
      isInferring = true;
      const { type } = checkExpression(context, { ...expressionContext, page, scope }, expression, VALUE_OR_METHOD_USE);
      isInferring = false;
      return type;
    }
    if (page === context.state.page || !canReachLoop(context, page, variableNames)) return declaredType;
    // The user of the expression may still pass it into such a loop, so its errors are not certain.
    const uncertain = errors.map(({ start, end }) => ({ start, end, cause: UNKNOWN_CALLERS }));
    addResult(context, expression, { unverifiedAccesses: [...uncertain, ...unverifiedAccesses] });
    return getUnknownType(UNKNOWN_CALLERS);
  });
  // A variable that is assigned from itself finds itself in the scope.
  return (use) => (isInferring ? declaredType : inferAtUse(use));
}

function deferLoopVariables(
  context: NodeContext,
  { type, inference: soleInference, parts = [] }: AttributeResult,
  declaredType: ElType,
): Pick<Alias, 'inferAtUse' | 'loopVariableNames'> | undefined {
  const inferences = (soleInference ? [soleInference] : parts).filter(
    (part) => findFreeLoopVariables(context, part).length > 0,
  );
  if (inferences.length === 0) return undefined;
  const deferred = inferences.map((inference) => createDeferredInference(context, inference, declaredType));
  return {
    loopVariableNames: [...new Set(inferences.flatMap((inference) => findFreeLoopVariables(context, inference)))],
    inferAtUse(use) {
      const types = deferred.map((inferAtUse) => inferAtUse(use));
      // Text that contains expressions is a String wherever it is evaluated.
      return soleInference ? createUnion(types) : type;
    },
  };
}

/**
 * Facelets binds a value expression unless a signature declares a method. One that names a method, or a property without
 * a getter, fails only where the variable is used. Returns a type whose key identifies that pending error.
 */
function markUnreadable(
  { expressionContext, expression, errors }: ExpressionInference,
  type: ElType,
  use: AttributeUse,
): ElType {
  const isUnreadable = type === WRITE_ONLY_ARGUMENT_TYPE || (type === METHOD_ARGUMENT_TYPE && use === VALUE);
  const [error] =
    isUnreadable && errors.length === 0 ? inferType(expressionContext, expression, VALUE_USE).inference.errors : [];
  if (!error) return type;
  const key = `${type.key} ${expression.file.path} ${expression.start}`;
  expressionContext.context.unreadableArguments.set(key, {
    expression,
    error,
    isMethod: type === METHOD_ARGUMENT_TYPE,
  });
  return { ...type, key };
}

/** Checks `attribute`, and returns the binding of a variable that is an alias for its value. */
export function bindArgument(
  context: NodeContext,
  node: TagNode,
  attribute: Attribute,
  origin: string,
  use: AttributeUse = FORWARDED,
): Binding {
  const result = checkAttribute(context, node, attribute, use === VALUE || use.kind === 'either' ? FORWARDED : use);
  const { inference } = result;
  const argumentType = inference ? markUnreadable(inference, result.type, use) : result.type;
  const type = use.kind === 'method' ? METHOD_EXPRESSION : argumentType;
  const [expression] = attribute.hasScriptlet ? [] : attribute.expressions;
  const constant = expression || attribute.hasScriptlet ? undefined : attribute.value;
  let alias: Alias | undefined;
  if (expression) {
    const expressionContext = createExpressionContext(context, node.element);
    const isWritable = inference?.errors.length === 0 && use.kind !== 'method' && !expressionContext.inJsp;
    alias = {
      getConstants: createThunk(() => foldAttributeValue(expressionContext, attribute)),
      getProperty: createThunk(() => (isWritable ? findDeclaredProperty(expressionContext, expression) : undefined)),
      findWriteError: createThunk(() =>
        isWritable ? findWriteError(context, expressionContext, expression) : undefined,
      ),
      getRenderTimeVariable: createThunk(() => {
        const ast = attribute.isSoleExpression ? expression.parsed.ast : undefined;
        return ast && findRenderTimeRoot(context.scope, ast)?.variable;
      }),
      ...deferLoopVariables(context, result, type),
    };
  }
  const location = toLocation(context.state.page, attribute);
  return {
    type,
    provenance: inference?.provenance ?? TypeProvenance.Local,
    origin,
    location,
    isMapped: true,
    constant,
    alias,
    requestData: findFirstRequestData(context.scope, attribute.expressions),
  };
}
