import { type JavaNode, getChildNodes } from './code.js';

/**
 * Returns the nodes of `method` that may execute. `getKnownValue` returns a condition's value, or undefined if it is
 * unknown.
 */
export function findReachableNodes(
  method: JavaNode,
  getKnownValue: (condition: JavaNode) => boolean | undefined,
): Set<JavaNode> {
  const reachableNodes = new Set<JavaNode>();

  /** Marks the evaluated parts of `node` as reachable, and returns its boolean value if known. */
  function evaluateCondition(node: JavaNode | undefined): boolean | undefined {
    if (!node) return undefined;
    const [left, right] = node.operands;
    if (node.kind === 'unary' && node.name === '!') {
      const value = evaluateCondition(left);
      return value === undefined ? undefined : !value;
    }
    if (node.kind !== 'binary' || (node.name !== '&&' && node.name !== '||')) {
      for (const child of getChildNodes(node)) canCompleteNormally(child);
      reachableNodes.add(node);
      return getKnownValue(node);
    }
    const shortCircuitValue = node.name === '||';
    const leftValue = evaluateCondition(left);
    const rightValue = leftValue === shortCircuitValue ? shortCircuitValue : evaluateCondition(right);
    return rightValue === shortCircuitValue || leftValue === rightValue ? rightValue : undefined;
  }

  /** Visits `node`, and returns whether execution may continue after it. */
  function canCompleteNormally(node: JavaNode | undefined): boolean {
    if (node?.kind === 'block') return node.operands.every(canCompleteNormally);
    if (node?.kind === 'if' || node?.kind === 'conditional') {
      const value = evaluateCondition(node.target);
      return [
        value !== false && canCompleteNormally(node.operands[0]),
        value !== true && canCompleteNormally(node.operands[1]),
      ].includes(true);
    }
    evaluateCondition(node);
    return node?.kind !== 'return' && node?.kind !== 'throw';
  }

  canCompleteNormally(method.body);
  return reachableNodes;
}
