// Evaluates literals and operators in constant expressions (JLS 15.29).
import type { JavaConstant, JavaType } from '../model.js';
import { decodeUnicodeEscapes } from '../source/scanner.js';

export type TypedConstant =
  | { readonly type: 'string' | 'char'; readonly value: string }
  | { readonly type: 'int' | 'long'; readonly value: bigint }
  | { readonly type: 'double'; readonly value: number }
  | { readonly type: 'boolean'; readonly value: boolean };

const ESCAPES = new Map(Object.entries({ b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', s: ' ', '\n': '' }));
const INTEGER_BIT_WIDTHS = new Map(Object.entries({ byte: 8, short: 16, int: 32, long: 64 }));

function decodeEscapes(text: string): string {
  return decodeUnicodeEscapes(text).replace(/\\([0-3][0-7]{2}|[0-7]{1,2}|[^])/g, (_, escape: string) =>
    /^[0-7]/.test(escape) ? String.fromCharCode(parseInt(escape, 8)) : (ESCAPES.get(escape) ?? escape),
  );
}

/** JLS 3.10.6. */
function stripTextBlockIndent(block: string): string {
  const lines = block.split(/\r\n?|\n/).slice(1);
  const indent = lines
    .filter((line, index) => line.trim() !== '' || index === lines.length - 1)
    .reduce((minIndent, line) => Math.min(minIndent, line.length - line.trimStart().length), Infinity);
  return lines.map((line) => line.slice(indent).trimEnd()).join('\n');
}

function parseTextLiteral(text: string): TypedConstant {
  if (text.startsWith('"""')) return { type: 'string', value: decodeEscapes(stripTextBlockIndent(text.slice(3, -3))) };
  return { type: text.startsWith('"') ? 'string' : 'char', value: decodeEscapes(text.slice(1, -1)) };
}

function createInteger(type: 'int' | 'long', value: bigint): TypedConstant {
  return { type, value: BigInt.asIntN(type === 'int' ? 32 : 64, value) };
}

export function parseJavaLiteral(text: string): TypedConstant {
  if (/^["']/.test(text)) return parseTextLiteral(text);
  if (text === 'true' || text === 'false') return { type: 'boolean', value: text === 'true' };
  const digits = text.replace(/_|L$/gi, '').replace(/^0(?=\d+$)/, '0o');
  if (/^(?:\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(digits))
    return createInteger(/L$/i.test(text) ? 'long' : 'int', BigInt(digits));
  return { type: 'double', value: /f$/i.test(text) ? Math.fround(parseFloat(digits)) : parseFloat(digits) };
}

export function toJavaConstant({ value }: TypedConstant): JavaConstant {
  return typeof value === 'bigint' ? Number(value) : value;
}

function toNumericValue({ type, value }: TypedConstant): number | bigint | undefined {
  if (type === 'char') return BigInt(value.charCodeAt(0) || 0);
  return typeof value === 'string' || typeof value === 'boolean' ? undefined : value;
}

/** Converts `constant` to `targetType` as a cast or an assignment does. */
export function convertConstant(constant: TypedConstant, targetType: JavaType): TypedConstant | undefined {
  if (targetType.kind !== 'primitive') {
    return targetType.kind === 'class' && targetType.name === 'java.lang.String' && constant.type === 'string'
      ? constant
      : undefined;
  }
  const number = toNumericValue(constant);
  if (number === undefined) return targetType.name === constant.type ? constant : undefined;
  if (targetType.name === 'double') return { type: 'double', value: Number(number) };
  if (targetType.name === 'float') return { type: 'double', value: Math.fround(Number(number)) };
  if (!Number.isFinite(Number(number))) return undefined;
  const integerValue = typeof number === 'bigint' ? number : BigInt(Math.trunc(number));
  if (targetType.name === 'char')
    return { type: 'char', value: String.fromCharCode(Number(BigInt.asUintN(16, integerValue))) };
  const bits = INTEGER_BIT_WIDTHS.get(targetType.name);
  return bits === undefined
    ? undefined
    : createInteger(bits === 64 ? 'long' : 'int', BigInt.asIntN(bits, integerValue));
}

/** Returns the typed value of a constant variable of `type`. */
export function toTypedConstant(value: JavaConstant, type: JavaType): TypedConstant | undefined {
  if (typeof value === 'boolean') return { type: 'boolean', value };
  if (typeof value === 'string') return { type: type.kind === 'primitive' ? 'char' : 'string', value };
  // A long that a number cannot hold exactly would give a wrong result.
  const isExact = type.kind === 'primitive' && (type.name !== 'long' || Number.isSafeInteger(value));
  return isExact ? convertConstant({ type: 'double', value }, type) : undefined;
}

function applyIntegerOperator(operator: string, left: bigint, right: bigint, bits: number): bigint | undefined {
  const shift = right & BigInt(bits - 1);
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '/':
      return right === 0n ? undefined : left / right;
    case '%':
      return right === 0n ? undefined : left % right;
    case '&':
      return left & right;
    case '|':
      return left | right;
    case '^':
      return left ^ right;
    case '<<':
      return left << shift;
    case '>>':
      return left >> shift;
    case '>>>':
      return BigInt.asUintN(bits, left) >> shift;
    default:
      return undefined;
  }
}

/**
 * Returns undefined for operations that never build names or keys: comparisons, and anything with a floating-point
 * operand.
 */
export function applyBinaryOperator(
  operator: string,
  left: TypedConstant,
  right: TypedConstant,
): TypedConstant | undefined {
  if (left.type === 'double' || right.type === 'double') return undefined;
  if (left.type === 'string' || right.type === 'string') {
    return operator === '+' ? { type: 'string', value: `${left.value}${right.value}` } : undefined;
  }
  const [leftValue, rightValue] = [toNumericValue(left), toNumericValue(right)];
  if (typeof leftValue !== 'bigint' || typeof rightValue !== 'bigint') return undefined;
  const isShift = operator.startsWith('<<') || operator.startsWith('>>');
  const type = left.type === 'long' || (right.type === 'long' && !isShift) ? 'long' : 'int';
  const value = applyIntegerOperator(operator, leftValue, rightValue, type === 'long' ? 64 : 32);
  return value === undefined ? undefined : createInteger(type, value);
}

export function applyUnaryOperator(operator: string, operand: TypedConstant): TypedConstant | undefined {
  if (operand.type === 'boolean') return operator === '!' ? { type: 'boolean', value: !operand.value } : undefined;
  if (operand.type === 'double') return { type: 'double', value: operator === '-' ? -operand.value : operand.value };
  if (operator === '~') return applyBinaryOperator('^', operand, { type: 'int', value: -1n });
  return operand.type === 'string' ? undefined : applyBinaryOperator(operator, { type: 'int', value: 0n }, operand);
}
