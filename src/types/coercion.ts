// EL's type conversion (EL 6.0, section 1.23), as a ranked assignability relation. The check is optimistic: a
// conversion is rejected only if it fails for every non-null value of the source type.
import type { ElNode } from '../el/ast.js';
import type { ClassType, JavaType } from '../java/model.js';
import { boxType, getUpperBound } from '../java/types.js';
import { isCertainlyUnsupported } from './features.js';
import type { NonUnionElType, ElType } from './el-type.js';
import type { TypeCheckContext } from './type-check-context.js';
import { canBeInstanceOf, findSupertype } from './hierarchy.js';
import { stripParentheses } from '../el/path.js';

/** A type with its AST node, since the text of a literal determines whether it can be coerced. */
export interface TypedOperand {
  readonly type: ElType;
  readonly node: ElNode;
}

/**
 * How well a type matches a target type, in the order in which the runtimes prefer overloads. `Possible` means that it
 * depends on the run-time class.
 */
export const Assignability = { None: 0, Coercible: 1, Possible: 2, Assignable: 3, Exact: 4 } as const;
export type Assignability = (typeof Assignability)[keyof typeof Assignability];

const INTEGRAL_CLASS_PATTERN = /^(?:java\.lang\.(?:Byte|Short|Integer|Long)|java\.math\.BigInteger)$/;
const FRACTIONAL_CLASS_PATTERN = /^(?:java\.lang\.(?:Float|Double|Number)|java\.math\.BigDecimal)$/;
const INTEGER_LITERAL_PATTERN = /^[+-]?\d+$/;
const NUMBER_LITERAL_PATTERN = /^\s*[+-]?(?:NaN|Infinity|0[xX].*|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?[dDfF]?)\s*$/;

/** The JDK has PropertyEditors for some of these. */
const PROPERTY_EDITOR_CLASS_PATTERN = /^java\.awt\./;

/** EL 6.1 converts between these. */
const INSTANT_CLASS_PATTERN = /^java\.(?:time\.Instant|util\.Date|lang\.String)$/;

export function isNumberClass(name: string): boolean {
  return INTEGRAL_CLASS_PATTERN.test(name) || FRACTIONAL_CLASS_PATTERN.test(name);
}

/** Returns the class of `elType` if it is a single Java class that is not merely presumed. */
export function getKnownClass(elType: ElType): ClassType | undefined {
  return elType.kind === 'java' && elType.type.kind === 'class' && !elType.type.isPresumed ? elType.type : undefined;
}

export function getStringLiteral({ node }: TypedOperand): string | undefined {
  const inner = stripParentheses(node);
  return inner.kind === 'string' ? inner.value : undefined;
}

function isStringCoercible(context: TypeCheckContext, literalText: string | undefined, { name }: ClassType): boolean {
  if (
    literalText === '' ||
    name === 'java.lang.Boolean' ||
    name === 'java.lang.Character' ||
    PROPERTY_EDITOR_CLASS_PATTERN.test(name)
  )
    return true;
  // The abstract class Number cannot be parsed from a String.
  if (name === 'java.lang.Number') return false;
  if (isNumberClass(name))
    return (
      literalText === undefined ||
      (INTEGRAL_CLASS_PATTERN.test(name) ? INTEGER_LITERAL_PATTERN : NUMBER_LITERAL_PATTERN).test(literalText)
    );
  const target = context.classes.find(name);
  if (target?.kind === 'enum')
    return (
      literalText === undefined ||
      target.unresolvedDependencies.length > 0 ||
      target.enumConstants.includes(literalText)
    );
  return !target || context.classes.find(`${name}Editor`) !== undefined;
}

function isCoercible(
  context: TypeCheckContext,
  from: ClassType,
  literalText: string | undefined,
  to: ClassType,
): boolean {
  if (to.name === 'java.lang.String') return true;
  if (canBeInstanceOf(context, from, 'java.lang.String') && isStringCoercible(context, literalText, to)) return true;
  if (INSTANT_CLASS_PATTERN.test(to.name))
    return INSTANT_CLASS_PATTERN.test(from.name) && (context.application.layout.runtime.el ?? 0) >= 6.1;
  if (!isNumberClass(to.name) && to.name !== 'java.lang.Character') return false;
  return from.name === 'java.lang.Character' || canBeInstanceOf(context, from, 'java.lang.Number');
}

function getJavaAssignability(
  context: TypeCheckContext,
  from: JavaType,
  literalText: string | undefined,
  to: JavaType,
): Assignability {
  const [source, target] = [boxType(getUpperBound(from)), boxType(getUpperBound(to))];
  if (source.kind === 'array' && target.kind === 'array') {
    return getJavaAssignability(context, source.element, undefined, target.element) === Assignability.None
      ? Assignability.None
      : Assignability.Possible;
  }
  if (source.kind === 'class' && target.kind === 'array') {
    const mayBeArray = ['java.lang.Object', 'java.io.Serializable', 'java.lang.Cloneable'].includes(source.name);
    if (mayBeArray) return Assignability.Possible;
    return literalText === '' ? Assignability.Coercible : Assignability.None;
  }
  if (target.kind !== 'class') return Assignability.Possible;
  if (target.name === 'java.lang.Object') return Assignability.Assignable;
  if (source.kind !== 'class') {
    return ['java.lang.String', 'java.io.Serializable', 'java.lang.Cloneable'].includes(target.name)
      ? Assignability.Coercible
      : Assignability.None;
  }
  if (source.isPresumed) return Assignability.Possible;
  if (source.name === target.name) return Assignability.Exact;
  if (findSupertype(context, source, target.name)) return Assignability.Assignable;
  if (canBeInstanceOf(context, source, target.name)) return Assignability.Possible;
  return isCoercible(context, source, literalText, target) ? Assignability.Coercible : Assignability.None;
}

/** For EL's own streams, optionals and lambdas, which are not numbers, booleans or application beans. */
function getBuiltInAssignability(context: TypeCheckContext, isLambda: boolean, to: JavaType): Assignability {
  const target = boxType(getUpperBound(to));
  if (target.kind !== 'class') return target.kind === 'array' ? Assignability.None : Assignability.Possible;
  const targetClass = context.classes.find(target.name);
  const acceptsAnyObject = !targetClass || /^java\.lang\.(?:Object|String)$|^(?:javax|jakarta)\.el\./.test(target.name);
  return acceptsAnyObject || (isLambda && targetClass.kind === 'interface')
    ? Assignability.Possible
    : Assignability.None;
}

function getNonUnionAssignability(
  context: TypeCheckContext,
  unionMember: NonUnionElType,
  literalText: string | undefined,
  to: JavaType,
): Assignability {
  if (unionMember.kind === 'stream' || unionMember.kind === 'optional')
    return getBuiltInAssignability(context, false, to);
  // A lambda without parameters may be invoked immediately.
  if (unionMember.kind === 'lambda' && unionMember.node.parameters.length > 0)
    return getBuiltInAssignability(context, true, to);
  if (unionMember.kind !== 'java') return Assignability.Possible;
  const { type } = unionMember;
  const assignability = getJavaAssignability(context, type, literalText, to);
  if (assignability !== Assignability.None || type.kind !== 'class' || type.name !== 'java.util.Optional')
    return assignability;
  const isNeverUnwrapped =
    context.unsupportedFeatures.has('optional-unwrapped') &&
    isCertainlyUnsupported('optional-unwrapped', context.application.layout);
  return isNeverUnwrapped ? assignability : getJavaAssignability(context, type.args[0] ?? to, undefined, to);
}

/** Returns how well `elType` matches `to`. `literalText` is the value of a string literal. */
export function getTypeAssignability(
  context: TypeCheckContext,
  elType: ElType,
  to: JavaType,
  literalText?: string,
): Assignability {
  if (elType.kind !== 'union') return getNonUnionAssignability(context, elType, literalText, to);
  const ranks = elType.members.map((unionMember) => getNonUnionAssignability(context, unionMember, literalText, to));
  const [worst, best] = [Math.min(...ranks), Math.max(...ranks)];
  // The run-time member of the union may decide the overload, so a mixed result is at most `Possible`.
  return (worst === best ? best : Math.min(best, Assignability.Possible)) as Assignability;
}

export function getOperandAssignability(context: TypeCheckContext, operand: TypedOperand, to: JavaType): Assignability {
  return getTypeAssignability(context, operand.type, to, getStringLiteral(operand));
}
