// A syntactic index of the members that pages access on their variables.
import { getChildNodes, type ElNode, type Identifier } from '../../el/ast.js';
import type { ElParseResult } from '../../el/expression.js';
import { getAccessPath } from '../../el/path.js';
import { getAccessorStem } from '../../java/source-text-index.js';
import { getOrInsert } from '../../support/collections.js';
import { memoizeWeak } from '../../support/memoize.js';
import type { InferenceResult, ExpressionResults } from '../../views/results.js';

export interface MemberAccess {
  readonly name: Identifier;
  readonly isCall: boolean;
  /** The access path of the receiver, and the variable at which that path starts. */
  readonly object: string;
  readonly root: string;
}

/** The members that one file accesses, as stems: names without a `get`, `is` or `set` prefix. */
export interface FileAccesses {
  readonly byRoot: Map<string, Set<string>>;
  readonly byObject: Map<string, Set<string>>;
  /** The receivers on which at least one member was resolved. */
  readonly partlyResolved: Set<string>;
}

function collectMemberAccesses(node: ElNode, isCall = false): MemberAccess[] {
  const nested = getChildNodes(node).flatMap((child, index) =>
    collectMemberAccesses(child, node.kind === 'call' && index === 0),
  );
  const path = node.kind === 'property' ? getAccessPath(node.object) : undefined;
  const rootLength = path?.[0] === 'cc' ? 3 : 1;
  if (node.kind !== 'property' || !path || path.length < rootLength) return nested;
  return [
    ...nested,
    { name: node.property, isCall, object: path.join('.'), root: path.slice(0, rootLength).join('.') },
  ];
}

export const getMemberAccesses = memoizeWeak(({ ast }: ElParseResult): MemberAccess[] =>
  ast ? collectMemberAccesses(ast) : [],
);

export function collectFileAccesses(expressions: readonly ExpressionResults[]): FileAccesses {
  const accesses: FileAccesses = { byRoot: new Map(), byObject: new Map(), partlyResolved: new Set() };
  for (const { expression, verifiedCount, results } of expressions) {
    for (const { name, object, root } of getMemberAccesses(expression.parsed)) {
      getOrInsert(accesses.byRoot, root, () => new Set<string>()).add(getAccessorStem(name.name));
      getOrInsert(accesses.byObject, object, () => new Set<string>()).add(getAccessorStem(name.name));
      const isResolved = ({ unverifiedAccesses, errors }: InferenceResult): boolean =>
        ![...unverifiedAccesses, ...errors].some(({ start }) => start === name.start);
      if (verifiedCount > 0 || results.some(isResolved)) accesses.partlyResolved.add(object);
    }
  }
  return accesses;
}

/** Returns the stems of all members and keys in verified expressions. */
export function collectVerifiedStems(expressions: readonly ExpressionResults[]): Set<string> {
  const names = new Set<string>();
  const collectNames = (node: ElNode): void => {
    if (node.kind === 'property') names.add(node.property.name);
    getChildNodes(node).forEach(collectNames);
  };
  const verified = new Set<ElNode>();
  for (const { verifiedCount, expression } of expressions)
    if (verifiedCount > 0 && expression.parsed.ast) verified.add(expression.parsed.ast);
  verified.forEach(collectNames);
  return new Set([...names].map(getAccessorStem));
}
