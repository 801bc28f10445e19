// Finds the variables that an expression reads and that a component sets only while it iterates, such as a table's row.
import { getChildNodes, type ElNode } from '../el/ast.js';
import { getRenderTimeVariable } from './binding.js';
import { findAccessedBinding } from './request-data.js';
import type { Scope } from './scope.js';

export interface RenderTimeRead {
  /** The variable, or the parameter or composite attribute that is an alias of it. */
  readonly node: ElNode;
  readonly variable: string;
}

function findRead(scope: Scope, node: ElNode): RenderTimeRead | undefined {
  const binding = findAccessedBinding(scope, node, 'phase');
  const variable = binding && getRenderTimeVariable(binding);
  return variable === undefined ? undefined : { node, variable };
}

/** Returns the read at the root of the access chain `node`. The whole chain is then null while the view is built. */
export function findRenderTimeRoot(scope: Scope, node: ElNode): RenderTimeRead | undefined {
  const receiver = ['property', 'index', 'call', 'group'].includes(node.kind) ? getChildNodes(node)[0] : undefined;
  return findRead(scope, node) ?? (receiver && findRenderTimeRoot(scope, receiver));
}

/** Returns the first read anywhere in `node`, except in a lambda, whose parameters may shadow the variable. */
export function findRenderTimeRead(scope: Scope, node: ElNode): RenderTimeRead | undefined {
  let read = findRead(scope, node);
  for (const child of node.kind === 'lambda' ? [] : getChildNodes(node)) read ??= findRenderTimeRead(scope, child);
  return read;
}
