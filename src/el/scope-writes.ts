// Finds the names that an expression writes to a scope.
import type { ElNode } from './ast.js';
import { getAccessPath } from './path.js';

const SCOPE_MAP = /^(?:request|view|session|application|flow|conversation)Scope$|^flash$/;

export function isScopeMap(node: ElNode | undefined): boolean {
  return node?.kind === 'identifier' && SCOPE_MAP.test(node.name);
}

/** Returns the name that an assignment to `target` creates: `x` for both `x` and `sessionScope.x`. */
export function getAssignedName(target: ElNode | undefined): string | undefined {
  const [root, key, ...rest] = (target?.kind === 'call' ? undefined : getAccessPath(target)) ?? [];
  if (key === undefined) return root;
  return rest.length === 0 && key !== '*' && SCOPE_MAP.test(root ?? '') ? key : undefined;
}

/**
 * Returns the names that `node` stores by an assignment, `requestScope.put('x', …)` or `session.setAttribute('x', …)`.
 */
export function getStoredNames(node: ElNode): string[] {
  if (node.kind === 'sequence') return node.items.flatMap(getStoredNames);
  if (node.kind === 'assignment') return [getAssignedName(node.target) ?? []].flat();
  if (node.kind !== 'call' || node.callee.kind !== 'property' || node.args[0]?.kind !== 'string') return [];
  const { object, property } = node.callee;
  const isStore = property.name === 'put' ? isScopeMap(object) : property.name === 'setAttribute';
  return isStore && object.kind === 'identifier' ? [node.args[0].value] : [];
}
