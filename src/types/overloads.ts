// Overload resolution as the EL runtimes do it: filter by arity, then rank by the assignability of each argument. The
// runtimes select by run-time classes, so the static result is a set of candidates. A call is an error only if that set
// is empty, or if both Tomcat's EL and Expressly find it ambiguous.
import { stripParentheses } from '../el/path.js';
import type { BoundMethod } from '../java/class-index.js';
import type { ClassType, JavaType } from '../java/model.js';
import { boxType, createClassType, isArityMatch, OBJECT } from '../java/types.js';
import {
  getKnownClass,
  Assignability,
  getOperandAssignability,
  isNumberClass,
  getStringLiteral,
  type TypedOperand,
} from './coercion.js';
import { canRunOnGlassFishEl } from './features.js';
import { canBeInstanceOf } from './hierarchy.js';
import { isKnownType } from './el-type.js';
import type { TypeCheckContext } from './type-check-context.js';

/**
 * Returns the type that the argument at `index` is coerced to. This is the declared type, since type variables are
 * erased at run time.
 */
export function getParameterType({ method }: BoundMethod, index: number): JavaType {
  const lastIndex = method.parameters.length - 1;
  const parameter = method.parameters[method.isVarargs ? Math.min(index, lastIndex) : index] ?? OBJECT;
  return method.isVarargs && index >= lastIndex && parameter.kind === 'array' ? parameter.element : parameter;
}

export function rankArguments(
  context: TypeCheckContext,
  overload: BoundMethod,
  args: readonly TypedOperand[],
): Assignability[] {
  const { parameters, isVarargs } = overload.method;
  return args.map((arg, index) => {
    const rank = getOperandAssignability(context, arg, getParameterType(overload, index));
    const varargsArrayType =
      isVarargs && index === args.length - 1 && args.length === parameters.length && parameters[index];
    return varargsArrayType
      ? (Math.max(rank, getOperandAssignability(context, arg, varargsArrayType)) as Assignability)
      : rank;
  });
}

/** Returns the overloads that the call may invoke: none if it must fail, several if the run-time classes decide. */
export function findCandidateOverloads(
  context: TypeCheckContext,
  overloads: readonly BoundMethod[],
  args: readonly TypedOperand[],
): BoundMethod[] {
  const applicable = overloads
    .filter(({ method }) => isArityMatch(method.parameters, method.isVarargs, args.length))
    .map((overload) => ({ overload, ranks: rankArguments(context, overload, args) }))
    .filter(({ ranks }) => !ranks.includes(Assignability.None));
  // That version invokes whichever applicable overload the JVM lists first.
  if (canRunOnGlassFishEl(2.2, context.application)) return applicable.map(({ overload }) => overload);
  const exact = applicable.find(
    ({ overload, ranks }) => !overload.method.isVarargs && ranks.every((rank) => rank === Assignability.Exact),
  );
  if (exact) return [exact.overload];
  const assignable = applicable.filter(({ ranks }) => !ranks.includes(Assignability.Coercible));
  const isDecided =
    assignable.some(({ ranks }) => !ranks.includes(Assignability.Possible)) &&
    args.every(({ type }) => isKnownType(type));
  const candidates = (isDecided ? assignable : applicable).map(({ overload }) => overload);
  const isTied = applicable.every(({ ranks }) => ranks.join() === applicable[0]?.ranks.join());
  return isTied && candidates.length > 1 ? preferNumericOverloads(candidates, args) : candidates;
}

function getParameterClass(overload: BoundMethod, index: number): ClassType | undefined {
  const parameter = boxType(getParameterType(overload, index));
  return parameter.kind === 'class' ? parameter : undefined;
}

function isNumericClassType(type: ClassType | undefined): boolean {
  return type !== undefined && isNumberClass(type.name);
}

/** Breaks a tie: for a numeric argument, a numeric parameter is preferred to a String. */
function preferNumericOverloads(tied: BoundMethod[], args: readonly TypedOperand[]): BoundMethod[] {
  if (tied.some(({ method }) => method.isVarargs)) return tied;
  const preferred = tied.filter((overload) =>
    args.every(
      ({ type }, index) =>
        !isNumericClassType(getKnownClass(type)) || getParameterClass(overload, index)?.name !== 'java.lang.String',
    ),
  );
  return preferred.length > 0 ? preferred : tied;
}

/** Whether `arg`, whatever its value, makes neither runtime prefer one of `parameters`. */
function isArgumentIndecisive(
  context: TypeCheckContext,
  arg: TypedOperand,
  parameters: readonly (ClassType | undefined)[],
): boolean {
  if (!parameters.every((parameter) => parameter !== undefined)) return false;
  const names = [...new Set(parameters.map(({ name }) => name))];
  if (names.length === 1)
    return getOperandAssignability(context, arg, parameters[0] ?? OBJECT) !== Assignability.Possible;
  const areRelated = names.some((a) => names.some((b) => a !== b && canBeInstanceOf(context, createClassType(a), b)));
  if (areRelated) return false;
  if (stripParentheses(arg.node).kind === 'null') return true;
  const argumentClass = getKnownClass(arg.type);
  if (!parameters.every(isNumericClassType)) return false;
  return (
    getStringLiteral(arg) !== undefined ||
    (isNumericClassType(argumentClass) && argumentClass?.name !== 'java.lang.Number')
  );
}

/** Whether both runtimes rank `candidates` equally, and so reject the call. */
export function isAmbiguous(
  context: TypeCheckContext,
  candidates: readonly BoundMethod[],
  args: readonly TypedOperand[],
): boolean {
  if (canRunOnGlassFishEl(2.2, context.application)) return false;
  if (candidates.length < 2 || candidates.some(({ method }) => method.isVarargs)) return false;
  const getParameterClasses = (index: number): (ClassType | undefined)[] =>
    candidates.map((overload) => getParameterClass(overload, index));
  const erasures = candidates.map((overload) =>
    args.map((_, index) => getParameterClass(overload, index)?.name).join(),
  );
  // Expressly prefers `int` to `Integer`.
  if (new Set(erasures).size < candidates.length) return false;
  if (!args.every((arg, index) => isArgumentIndecisive(context, arg, getParameterClasses(index)))) return false;
  // Tomcat's EL counts the exact matches, and then those that need only unboxing.
  const scores = candidates.map((overload) =>
    rankArguments(context, overload, args).reduce<number>((score, rank, index) => {
      if (rank !== Assignability.Exact) return score;
      return score + (getParameterType(overload, index).kind === 'primitive' ? 1 : args.length + 1);
    }, 0),
  );
  const maxScore = Math.max(...scores);
  return scores.indexOf(maxScore) !== scores.lastIndexOf(maxScore);
}
