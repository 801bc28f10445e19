import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DECLARATION, DECLARATION_SOURCE, PARSER, generateParserSource } from '../../scripts/generate-parser.js';
import { parseExpression } from '../../src/el/parse.js';

test('the generated parser is up to date (run scripts/generate-parser.ts)', () => {
  expect(readFileSync(PARSER, 'utf8') === generateParserSource()).toBe(true);
  expect(readFileSync(DECLARATION, 'utf8')).toBe(DECLARATION_SOURCE);
});

function formatWithParentheses(node, source) {
  const formatNode = (part) => formatWithParentheses(part, source);
  if (node.kind === 'binary') return `(${formatNode(node.left)} ${node.operator} ${formatNode(node.right)})`;
  if (node.kind === 'unary') return `(${node.operator} ${formatNode(node.operand)})`;
  if (node.kind === 'conditional')
    return `(${formatNode(node.test)} ? ${formatNode(node.then)} : ${formatNode(node.otherwise)})`;
  if (node.kind === 'assignment') return `(${formatNode(node.target)} = ${formatNode(node.value)})`;
  if (node.kind === 'lambda') return `(-> ${formatNode(node.body)})`;
  if (node.kind === 'sequence') return node.items.map(formatNode).join('; ');
  return source.slice(node.start, node.end);
}

test.each([
  ['a or b and c eq d lt e += f + g * h', '(a || (b && (c == (d < (e += (f + (g * h)))))))'],
  ['a div b - c += d ge e ne f && g || h', '(((((((a / b) - c) += d) >= e) != f) && g) || h)'],
  ['a - b - c', '((a - b) - c)'],
  ['not empty a.b[0] == -c', '((! (empty a.b[0])) == (- c))'],
  ['a ? b : c ? d : e', '(a ? b : (c ? d : e))'],
  ['a ? b ? c : d(1) : e:f(2)', '(a ? (b ? c : d(1)) : e:f(2))'],
  ['a || b ?? c ?: d', '((a || b) ?? (c ?: d))'],
  ['a = b = x -> c ? d : e; f', '(a = (b = (-> (c ? d : e)))); f'],
])('%s is parsed as %s', (source, expected) => {
  expect(formatWithParentheses(parseExpression(source).ast, source)).toBe(expected);
});
