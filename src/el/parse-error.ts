import { LIMITS } from '../source/limits.js';
import type { ElParseError } from './expression.js';
import { isName, isString, RESERVED_WORDS, type ElToken } from './tokens.js';

const EXPECTATION_TEXTS = {
  value: 'a value',
  name: "a property or method name after '.'",
  end: 'an operator or the end of the expression',
  otherwise: "':' and the value for the false branch",
  index: "']'",
  arguments: "',' or ')'",
  group: "')'",
  list: "',' or ']'",
  set: "',' or '}'",
  entry: "':' and a value, as in the map's other entries",
};

/** The reasons for which the grammar can fail. */
export type Expectation = keyof typeof EXPECTATION_TEXTS | 'escape' | 'quote' | 'less nesting';

const NESTED_EXPRESSION_FIX = 'Expressions cannot be nested: remove the inner delimiters and keep their content.';
const CURLY_QUOTE_FIX = "Strings require straight quotes: write ' instead.";

const SUGGESTED_FIXES = new Map([
  ['===', "EL has no '===': write '==' or 'eq'."],
  ['!==', "EL has no '!==': write '!=' or 'ne'."],
  ['<>', "EL has no '<>': write '!=' or 'ne'."],
  ['&', "EL has no '&': write '&&' or 'and'."],
  ['|', "EL has no '|': write '||' or 'or'."],
  ['=>', "Write '>=' to compare, or '->' for a lambda."],
  ['=<', "Write '<=' or 'le'."],
  ['neq', "Write 'ne' or '!='."],
  ['gte', "Write 'ge' or '>='."],
  ['lte', "Write 'le' or '<='."],
  ['equals', "Write 'eq' or '=='."],
  ['instanceof', "EL reserves 'instanceof' but has no such operator: test the type in a bean's method."],
  ['#{', NESTED_EXPRESSION_FIX],
  ['${', NESTED_EXPRESSION_FIX],
  ['\u00a0', 'Replace it with an ordinary space.'],
  ...['‘', '’', '“', '”', '`'].map((quote) => [quote, CURLY_QUOTE_FIX] as const),
]);

export function createDepthError(source: string): ElParseError {
  const message = `The expression is nested more than ${LIMITS.expressionNesting} levels deep, so it is not checked.`;
  return { kind: 'limit', start: 0, end: source.length, message };
}

export function createLengthError(source: string): ElParseError {
  const message = `The expression is longer than ${LIMITS.expressionLength} characters, so it is not checked.`;
  return { kind: 'limit', start: 0, end: source.length, message };
}

function describeToken({ text }: ElToken): string {
  if (text === '\u00a0') return 'a non-breaking space';
  if (/^[\p{C}\p{Z}]$/u.test(text)) {
    return `the character U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  }
  const truncatedText = (text.length > 40 ? `${text.slice(0, 40)}…` : text).replace(/\s+/g, ' ');
  return /^['"]/.test(text) ? `the string ${truncatedText}` : `'${truncatedText}'`;
}

function suggestReservedWordFix(expected: Expectation, word: string, previousToken: ElToken | undefined): string {
  if (expected === 'name') {
    const operator = word === 'empty' ? ", or put the operator 'empty' before the value" : '';
    return `'${word}' is a reserved word: write ['${word}'] instead of .${word}${operator}.`;
  }
  if (expected === 'value') return `'${word}' is a reserved word, and cannot be a name.`;
  return (word === 'empty' || word === 'not') && previousToken ? `'${word}' must precede its operand.` : '';
}

function suggestFix(
  expected: Expectation,
  actualToken: ElToken | undefined,
  previousToken: ElToken | undefined,
): string {
  if (!actualToken) return '';
  const { text } = actualToken;
  if (RESERVED_WORDS.has(text) && (expected === 'name' || !SUGGESTED_FIXES.has(text))) {
    return suggestReservedWordFix(expected, text, previousToken);
  }
  const fixText = SUGGESTED_FIXES.get(text);
  if (fixText) return fixText;
  if (previousToken?.text === 'new') return "EL has no 'new': call an imported class by its name alone.";
  if (previousToken?.text === '?' && text === '.')
    return "EL has no '?.': '.' already returns null if its left side is null.";
  if (previousToken?.text === 'empty' && expected === 'value')
    return "'empty' is a reserved word, and cannot be a name.";
  if (/^\.\d/.test(text)) return `An index requires brackets: write [${text.slice(1)}].`;
  if (text === '[' && expected === 'name') return "Remove the '.' before '['.";
  const miscased = [actualToken, previousToken].find(
    (token) => isName(token) && RESERVED_WORDS.has(token?.text.toLowerCase() ?? ''),
  );
  if (miscased) return `Operators must be lowercase: write '${miscased.text.toLowerCase()}'.`;
  if (expected === 'end' && (text === ')' || text === ']')) return 'It has no matching opening bracket.';
  return expected === 'end' && (isString(actualToken) || isString(previousToken))
    ? "To concatenate strings, write '+='."
    : '';
}

/** Creates the error for the grammar's failure at `offset`. The end of `source` represents the closing `}`. */
export function createParseError(
  source: string,
  tokens: readonly ElToken[],
  expected: Expectation,
  offset: number,
): ElParseError {
  if (expected === 'less nesting') return createDepthError(source);
  if (expected === 'escape') {
    const message =
      `Expected \\\\, \\' or \\" after a backslash in a string, but found '${source.slice(offset, offset + 2)}'. ` +
      'For a literal backslash, write two backslashes.';
    return { kind: 'syntax', start: offset, end: offset + 2, message };
  }
  if (expected === 'quote') {
    const start = tokens.at(-1)?.start ?? 0;
    const message = `The string is not closed. Expected a closing ${source.charAt(start)} before the end of the expression.`;
    return { kind: 'syntax', start, end: source.length, message };
  }
  const index = tokens.findIndex((token) => token.end > offset);
  const actualToken = tokens[index];
  const previousToken = index < 0 ? tokens.at(-1) : tokens[index - 1];
  const actualText = actualToken
    ? `found ${describeToken(actualToken)}`
    : previousToken
      ? 'the expression ends'
      : 'the expression is empty';
  const message =
    `Expected ${EXPECTATION_TEXTS[expected]}, but ${actualText}. ${suggestFix(expected, actualToken, previousToken)}`.trimEnd();
  return {
    kind: 'syntax',
    start: actualToken?.start ?? source.length,
    end: actualToken?.end ?? source.length + 1,
    message,
  };
}
