// Decides whether the runtime skips a node, for a reason in its own file or in a caller.
import { collectAllRootNames } from '../../el/path.js';
import type { Attribute } from '../../pages/page.js';
import { getRenderTimeVariable, type Binding, type BindingAspect } from '../../types/binding.js';
import { foldAttributeValue, getTruthValue } from '../../types/constants.js';
import { createMarkerBinding, SKIPPED_KEY } from '../../types/scope-keys.js';
import { Scope } from '../../types/scope.js';
import type { Guard, NodeContext } from './context.js';

const SKIPPED = createMarkerBinding();

/**
 * Binds `SKIPPED_KEY` if `isSkipped` returns true. That is called on demand, so that only an instantiation with an error
 * depends on it.
 */
export class SkippableScope extends Scope {
  constructor(
    parent: Scope,
    private readonly isSkipped: () => boolean,
  ) {
    super(parent);
  }

  override read(key: string, aspect: BindingAspect = 'type'): Binding | undefined {
    return key === SKIPPED_KEY && this.isSkipped() ? SKIPPED : super.read(key, aspect);
  }
}

/** Whether constant propagation shows an enclosing condition of the same file to be false for this caller. */
export function isStaticallyDisabled(context: NodeContext): boolean {
  for (let { guard } = context; guard; guard = guard.outer) {
    if (guard.condition && getTruthValue(foldAttributeValue(guard.expressionContext, guard.condition)) === false)
      return true;
  }
  return false;
}

/** Whether `attribute` reads a component's row variable, directly or through an alias. It is null at build time. */
export function readsRowVariable(scope: Scope, { expressions }: Attribute): boolean {
  return collectAllRootNames(expressions).some((name) => {
    const binding = scope.read(name, 'phase');
    return binding !== undefined && getRenderTimeVariable(binding) !== undefined;
  });
}

/** Returns `guard` as it applies while the view is built, when `rendered` has no effect. */
export function toBuildTimeGuard(guard: Guard): Guard {
  const canSkip = guard.canSkip && guard.condition?.name !== 'rendered';
  return { ...guard, outer: guard.outer && toBuildTimeGuard(guard.outer), canSkip, isAlwaysFalse: false };
}

/** A `c:if` that tests a row variable counts as false, since no row can make it true. */
function isSkippedInFile(context: NodeContext): boolean {
  for (let { guard } = context; guard; guard = guard.outer) {
    const { condition, expressionContext, canSkip } = guard;
    if (!condition || !canSkip) continue;
    if (getTruthValue(foldAttributeValue(expressionContext, condition)) === false) return true;
    if (condition.name === 'test' && !expressionContext.inJsp && readsRowVariable(expressionContext.scope, condition))
      return true;
  }
  return context.isUnbuilt;
}

export function isSkipped(context: NodeContext): boolean {
  return isSkippedInFile(context) || context.scope.read(SKIPPED_KEY) !== undefined;
}

/** Returns `scope` for a call at the node of `context`, so that the callee is skipped if that node is. */
export function inheritSkipping(context: NodeContext, scope: Scope): Scope {
  return context.isUnbuilt || context.guard ? new SkippableScope(scope, () => isSkippedInFile(context)) : scope;
}

export function skipContent(context: NodeContext): NodeContext {
  return { ...context, scope: new SkippableScope(context.scope, () => true) };
}
