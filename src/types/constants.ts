// Constant folding and propagation over sets of values. An expression of literals, and of variables that callers bind
// to literals, evaluates to the set of its possible values. Undefined means "not constant", and is also the result when
// a set or a string exceeds its limit.
import type { Binary, ElNode } from '../el/ast.js';
import type { Attribute } from '../pages/page.js';
import { type Constant, getBindingConstants } from './binding.js';
import type { ExpressionContext } from './expression-inference.js';
import { getAttributeKey, UNKNOWN_CALLERS_KEY } from './scope-keys.js';

/** The possible values of an expression. Undefined if they cannot be enumerated. */
type ConstantSet = readonly Constant[] | undefined;

const MAX_CONSTANT_COUNT = 64;
/** A variable that is repeatedly assigned from itself can double in length each time. */
const MAX_STRING_LENGTH = 1000;

function combineConstants(
  left: ConstantSet,
  right: ConstantSet,
  operation: (a: Constant, b: Constant) => Constant,
): ConstantSet {
  if (!left || !right || left.length * right.length > MAX_CONSTANT_COUNT) return undefined;
  const results = [...new Set(left.flatMap((a) => right.map((b) => operation(a, b))))];
  return results.some((result) => coerceToString(result).length > MAX_STRING_LENGTH) ? undefined : results;
}

const coerceToString = (constant: Constant): string => String(constant ?? '');
const coerceToBoolean = (constant: Constant): boolean => coerceToString(constant).toLowerCase() === 'true';
const concatenateConstants = (a: Constant, b: Constant): string => coerceToString(a) + coerceToString(b);

function isConstantEqual(a: Constant, b: Constant): boolean {
  if (a === null || b === null) return a === b;
  if (typeof a === 'number' || typeof b === 'number') return Number(a) === Number(b);
  return typeof a === 'boolean' || typeof b === 'boolean' ? coerceToBoolean(a) === coerceToBoolean(b) : a === b;
}

/** Returns the boolean that all `constants` coerce to, or undefined if they differ. */
export function getTruthValue(constants: ConstantSet): boolean | undefined {
  if (!constants?.length) return undefined;
  return constants.some(coerceToBoolean) ? constants.every(coerceToBoolean) || undefined : false;
}

function foldScopeKey({ scope }: ExpressionContext, key: string, mayResolveOutsideScope: boolean): ConstantSet {
  const binding = scope.read(key, 'constants');
  if (binding) return getBindingConstants(binding);
  return mayResolveOutsideScope || scope.read(UNKNOWN_CALLERS_KEY) ? undefined : [null];
}

function foldCompositeAttribute(expressionContext: ExpressionContext, object: ElNode, name: string): ConstantSet {
  if (object.kind !== 'property' || object.property.name !== 'attrs') return undefined;
  if (object.object.kind !== 'identifier' || object.object.name !== 'cc') return undefined;
  const cc = expressionContext.scope.read('cc')?.type;
  if (cc?.kind !== 'composite') return undefined;
  return foldScopeKey(
    expressionContext,
    getAttributeKey(cc.composite, name),
    !cc.composite.declaredAttributes.has(name),
  );
}

function foldBinary(expressionContext: ExpressionContext, node: Binary): ConstantSet {
  const left = foldConstants(expressionContext, node.left);
  const foldRight = (): ConstantSet => foldConstants(expressionContext, node.right);
  switch (node.operator) {
    case '+=':
      return left && combineConstants(left, foldRight(), concatenateConstants);
    case '==':
    case '!=':
      return left && combineConstants(left, foldRight(), (a, b) => isConstantEqual(a, b) === (node.operator === '=='));
    case '&&':
    case '||': {
      const shortCircuitValue = node.operator === '||';
      const truthValues = [getTruthValue(left), getTruthValue(foldRight())];
      if (truthValues.includes(shortCircuitValue)) return [shortCircuitValue];
      return truthValues.includes(undefined) ? undefined : [!shortCircuitValue];
    }
    default:
      return undefined;
  }
}

export function foldConstants(expressionContext: ExpressionContext, node: ElNode): ConstantSet {
  switch (node.kind) {
    case 'string':
    case 'integer':
    case 'float':
    case 'boolean':
      return [node.value];
    case 'null':
      return [null];
    case 'group':
      return foldConstants(expressionContext, node.inner);
    case 'identifier': {
      const { context, inJsp } = expressionContext;
      const mayResolveOutsideScope = inJsp || context.application.names.lookupName(node.name, inJsp).length > 0;
      return foldScopeKey(
        expressionContext,
        node.name,
        mayResolveOutsideScope || context.findScopedAttribute(node.name) !== undefined,
      );
    }
    case 'property':
      return foldCompositeAttribute(expressionContext, node.object, node.property.name);
    case 'unary': {
      const operand = node.operator === '-' ? undefined : foldConstants(expressionContext, node.operand);
      return operand?.map((constant) =>
        node.operator === '!' ? !coerceToBoolean(constant) : coerceToString(constant) === '',
      );
    }
    case 'binary':
      return foldBinary(expressionContext, node);
    case 'conditional': {
      const test = getTruthValue(foldConstants(expressionContext, node.test));
      if (test !== undefined) return foldConstants(expressionContext, test ? node.then : node.otherwise);
      const [then, otherwise] = [
        foldConstants(expressionContext, node.then),
        foldConstants(expressionContext, node.otherwise),
      ];
      return then && otherwise && [...new Set([...then, ...otherwise])];
    }
    default:
      return undefined;
  }
}

/** An attribute's value, split into its literal text and its expressions. Undefined if one has a syntax error. */
export function splitAttributeValue({ value, expressions }: Attribute): (string | ElNode)[] | undefined {
  const parts: (string | ElNode)[] = [];
  let offset = 0;
  for (const { marker, parsed } of expressions) {
    const start = value.indexOf(`${marker}{${parsed.source}}`, offset);
    if (start < 0 || !parsed.ast) return undefined;
    parts.push(value.slice(offset, start), parsed.ast);
    offset = start + parsed.source.length + 3;
  }
  return [...parts, value.slice(offset)].filter((part) => part !== '');
}

export function foldAttributeValue(expressionContext: ExpressionContext, attribute: Attribute): ConstantSet {
  if (attribute.hasScriptlet) return undefined;
  const { value, expressions, isSoleExpression } = attribute;
  if (expressions.length === 0) return value.length > MAX_STRING_LENGTH ? undefined : [value];
  const soleExpression = isSoleExpression ? expressions[0]?.parsed.ast : undefined;
  if (soleExpression) return foldConstants(expressionContext, soleExpression);
  const constants = splitAttributeValue(attribute)?.map((part) =>
    typeof part === 'string' ? [part] : foldConstants(expressionContext, part),
  );
  return constants?.reduce((text, part) => combineConstants(text, part, concatenateConstants), ['']);
}
