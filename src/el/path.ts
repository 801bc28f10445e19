import type { Span } from '../source/source-file.js';
import { getChildNodes, type ElNode } from './ast.js';
import type { Expression } from './expression.js';

export function stripParentheses(node: ElNode): ElNode {
  return node.kind === 'group' ? stripParentheses(node.inner) : node;
}

/**
 * Returns the segments of an access chain in the form of config keys: `a.b['c'].d()[i]` is a, b, c, d, `*`. Undefined
 * if `node` does not start with an identifier.
 */
export function getAccessPath(node: ElNode | undefined): string[] | undefined {
  const appendSegment = (object: ElNode, segment: string): string[] | undefined => {
    const path = getAccessPath(object);
    path?.push(segment);
    return path;
  };
  switch (node?.kind) {
    case 'identifier':
      return [node.name];
    case 'property':
      return appendSegment(node.object, node.property.name);
    case 'index':
      return appendSegment(node.object, node.index.kind === 'string' ? node.index.value : '*');
    case 'call':
      return getAccessPath(node.callee);
    case 'group':
      return getAccessPath(node.inner);
    default:
      return undefined;
  }
}

/** A name that appears literally in the source. For a string literal, the span excludes the quotes. */
export interface LiteralName extends Span {
  readonly name: string;
}

/**
 * Returns the literal names of `index`: one for `a['x']`, two for `a[c ? 'x' : 'y']`. Undefined if any branch is
 * computed.
 */
export function getLiteralNames(index: ElNode): LiteralName[] | undefined {
  const node = stripParentheses(index);
  if (node.kind === 'string') return [{ name: node.value, start: node.start + 1, end: node.end - 1 }];
  if (node.kind !== 'conditional') return undefined;
  const [then, otherwise] = [getLiteralNames(node.then), getLiteralNames(node.otherwise)];
  return then && otherwise && [...then, ...otherwise];
}

/** Returns the receiver of the property access whose name starts at offset `start`. */
export function findReceiverAt(node: ElNode | undefined, start: number): ElNode | undefined {
  if (!node || (node.kind === 'property' && node.property.start === start)) return node?.object;
  return findReceiverAt(
    getChildNodes(node).find((child) => child.start <= start && start < child.end),
    start,
  );
}

export function collectRootNames(node: ElNode, names: string[] = []): string[] {
  if (node.kind === 'identifier') names.push(node.name);
  for (const child of getChildNodes(node)) collectRootNames(child, names);
  return names;
}

/** Returns the root names of those of `expressions` that have no syntax error. */
export function collectAllRootNames(expressions: readonly Expression[]): string[] {
  return expressions.flatMap(({ parsed: { ast } }) => (ast ? collectRootNames(ast) : []));
}

/** Returns the leaves of nested conditionals, or the node itself if it is not a conditional. */
export function collectBranches(ast: ElNode): ElNode[] {
  const node = stripParentheses(ast);
  return node.kind === 'conditional' ? [...collectBranches(node.then), ...collectBranches(node.otherwise)] : [node];
}
