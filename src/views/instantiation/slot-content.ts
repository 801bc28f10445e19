// Checks the content that a caller passes to a file, in each environment of the slot that receives it.
import { LIMITS } from '../../source/limits.js';
import { TOO_MANY_INSERT_SCOPES } from '../../types/unknown-reason.js';
import { createUnknownCallersEntry } from '../../types/scope-keys.js';
import type { Scope } from '../../types/scope.js';
import { SlotScope, type SlotEnvironment, type Slots } from '../scopes/slots.js';
import type { TemplateNode } from '../template/ir.js';
import { checkNodes, reportLimit, type NodeContext } from './context.js';

/** A caller's nodes, by the name of the slot that receives them. No list is empty. */
export type SlotContent = ReadonlyMap<string, readonly TemplateNode[]>;

const UNKNOWN_ENVIRONMENT: SlotEnvironment = new Map([createUnknownCallersEntry(TOO_MANY_INSERT_SCOPES)]);

function reportTooManyEnvironments(context: NodeContext, node: TemplateNode): void {
  reportLimit(
    context,
    node.kind === 'tag' ? node.element.nameSpan : node.expressions[0],
    `This content is inserted with more than ${LIMITS.insertVariants} different sets of variables, so it is not checked with all of them.`,
  );
}

/** Content may contain further calls with content, so the number of checks multiplies and has to be limited. */
function checkContent(context: NodeContext, nodes: readonly TemplateNode[]): void {
  const { slotContentCounts } = context.state;
  const firstNode = nodes[0] as TemplateNode;
  const count = slotContentCounts.get(firstNode) ?? 0;
  slotContentCounts.set(firstNode, count + 1);
  if (count < LIMITS.insertVariants) checkNodes(context, nodes);
  else if (count === LIMITS.insertVariants) reportTooManyEnvironments(context, firstNode);
}

/** Checks `content` in the slots of `callees`, and returns the nodes that no slot receives. */
export function fillSlots(
  context: NodeContext,
  content: SlotContent,
  callees: readonly Slots[],
  extendScope = (scope: Scope): Scope => scope,
): TemplateNode[] {
  for (const slots of callees) {
    for (const name of slots.names) {
      const nodes = content.get(name);
      if (!nodes) continue;
      const environments = slots.getEnvironments(name);
      if (!environments) reportTooManyEnvironments(context, nodes[0] as TemplateNode);
      for (const environment of environments ?? [UNKNOWN_ENVIRONMENT]) {
        checkContent({ ...context, scope: extendScope(new SlotScope(context.scope, environment)) }, nodes);
      }
    }
  }
  return [...content].flatMap(([name, nodes]) => (callees.some(({ names }) => names.has(name)) ? [] : nodes));
}

/** Exposes a callee's `slots` to the callers of the current file. A root has no callers. */
export function forwardSlots(
  { state }: NodeContext,
  scope: Scope,
  slots: Slots,
  isExposed?: (name: string) => boolean,
): void {
  if (slots.names.size > 0 && state.checker.stack.length > 1) state.slots.add(slots, scope, isExposed);
}
