import { getChildNodes, type ElNode } from './ast.js';
import { stripParentheses } from './path.js';

function isTestOperand(parent: ElNode, index: number): boolean {
  if (parent.kind === 'unary') return parent.operator !== '-';
  if (parent.kind === 'conditional') return index === 0;
  if (parent.kind === 'function') return parent.name.name === 'coalesce' && index < parent.args.length - 1;
  if (parent.kind !== 'binary') return false;
  return ['==', '!=', '&&', '||'].includes(parent.operator) || (index === 0 && ['??', '?:'].includes(parent.operator));
}

/**
 * Whether the chain that ends at offset `end` is used only in a test, so that the expression also works if it is null.
 */
export function isOnlyTested(node: ElNode | undefined, end: number, isTested = false): boolean {
  if (!node) return false;
  if (node.end === end && (node.kind === 'identifier' || node.kind === 'property')) return isTested;
  return getChildNodes(node).some(
    (child, index) =>
      child.start < end &&
      end <= child.end &&
      isOnlyTested(child, end, node.kind === 'group' ? isTested : isTestOperand(node, index)),
  );
}

/** Returns the operand that `node` compares with null, tests with `empty`, or supplies a default for. */
function getNullTestedOperand(node: ElNode): ElNode | undefined {
  if (node.kind === 'unary') return node.operator === 'empty' ? node.operand : undefined;
  if (node.kind === 'function') return node.name.name === 'coalesce' ? node.args[0] : undefined;
  if (node.kind !== 'binary') return undefined;
  const { operator, left, right } = node;
  if (operator === '??' || operator === '?:') return left;
  if (operator !== '==' && operator !== '!=') return undefined;
  return left.kind === 'null' ? right : right.kind === 'null' ? left : undefined;
}

/** Appends to `names` the identifiers that `node` tests for null, which is typical of an optional parameter. */
export function collectNullTestedNames(node: ElNode, names: string[] = []): string[] {
  const operand = getNullTestedOperand(node);
  const tested = operand && stripParentheses(operand);
  if (tested?.kind === 'identifier') names.push(tested.name);
  for (const child of getChildNodes(node)) collectNullTestedNames(child, names);
  return names;
}

/**
 * Whether the identifier `name` that ends at `end` is expected to be null sometimes: `x != null`, `empty x`, `x or y`.
 */
export function isOptionalFlag(node: ElNode | undefined, { name, end }: { name: string; end: number }): boolean {
  if (!node || !isOnlyTested(node, end)) return false;
  const isAlternative =
    node.kind === 'binary' &&
    node.operator === '||' &&
    [node.left, node.right].some((side) => side.kind === 'identifier' && side.end === end);
  return isAlternative || collectNullTestedNames(node).includes(name);
}
