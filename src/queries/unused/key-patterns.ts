// Derives the keys that a computed index, such as `msg['state.' += order.state]`, can have.
import { getChildNodes, type ElNode } from '../../el/ast.js';
import { toFileSpan } from '../../el/expression.js';
import type { Span } from '../../source/source-file.js';
import type { InferenceResult } from '../../views/results.js';
import type { ComputedAccess } from './uses.js';

export interface KeyPattern {
  /** The source of a regular expression that matches each value of the index. */
  readonly source: string;
  /** The spans, in the file, of the string literals that `source` accounts for. */
  readonly literalSpans: readonly Span[];
}

const ANY_TEXT = '.*';

function findIndexNode(node: ElNode, start: number): ElNode | undefined {
  if (node.kind === 'index' && node.index.start === start) return node.index;
  return getChildNodes(node)
    .map((child) => findIndexNode(child, start))
    .find(Boolean);
}

/** Returns the pattern of the constants' names if `node` has an enum type. Null is coerced to the empty string. */
function getEnumSource(node: ElNode, { references, instantiation }: InferenceResult): string | undefined {
  if (node.kind !== 'identifier' && node.kind !== 'property') return undefined;
  const type = references.find(({ name, end }) => end === node.end && !name.startsWith('['))?.type;
  const className = type?.kind === 'java' && type.type.kind === 'class' ? type.type.name : undefined;
  const constants = className === undefined ? [] : instantiation.application.classes.find(className)?.enumConstants;
  return constants?.length ? `(?:${constants.map((name) => RegExp.escape(name)).join('|')})?` : undefined;
}

export function createKeyPattern({ reference, inference }: ComputedAccess): KeyPattern {
  const literalSpans: Span[] = [];
  const concatenate = (nodes: readonly ElNode[]): string =>
    nodes
      .map(toSource)
      .join('')
      .replace(/(?:\.\*)+/g, ANY_TEXT);
  function toSource(node: ElNode): string {
    switch (node.kind) {
      case 'string':
        literalSpans.push(toFileSpan(inference.expression, node));
        return RegExp.escape(node.value);
      case 'group':
        return toSource(node.inner);
      case 'conditional':
        return `(?:${toSource(node.then)}|${toSource(node.otherwise)})`;
      case 'binary':
        // JBoss EL also concatenates with `+`.
        return node.operator === '+=' || node.operator === '+' ? concatenate([node.left, node.right]) : ANY_TEXT;
      case 'call': {
        if (node.callee.kind !== 'property') return ANY_TEXT;
        const { object, property } = node.callee;
        if (property.name === 'concat') return concatenate([object, ...node.args]);
        return (property.name === 'name' ? getEnumSource(object, inference) : undefined) ?? ANY_TEXT;
      }
      default:
        return getEnumSource(node, inference) ?? ANY_TEXT;
    }
  }
  const { ast } = inference.expression.parsed;
  const index = ast && findIndexNode(ast, reference.start);
  return { source: index ? toSource(index) : ANY_TEXT, literalSpans };
}
