// Late binding of parameters (call by name). A parameter's expression is evaluated where the parameter is used, so it
// may refer to the variable of a loop around that use. Its type is therefore inferred again for each use site. Use
// sites are interned by page and by the loop variables' bindings, so that equal ones share a result.
import type { Page } from '../pages/page.js';
import { memoizeWeak } from '../support/memoize.js';
import type { Binding, LoopUse } from './binding.js';
import type { ExpressionInference } from './expression-inference.js';
import type { ElType } from './el-type.js';
import type { TypeCheckContext } from './type-check-context.js';

const getLoopUseCache = memoizeWeak<TypeCheckContext, (page: Page) => Map<string, LoopUse>>(() =>
  memoizeWeak(() => new Map<string, LoopUse>()),
);

function getLoopUse({ scope, context }: ExpressionInference, page: Page, names: readonly string[]): LoopUse {
  const supplied = names.flatMap((name) => {
    const binding = scope.read(name) && scope.read(name, 'precedence');
    return binding && !binding.isMapped ? [[name, binding] as const] : [];
  });
  const key = JSON.stringify(
    supplied.map(([name, { type, provenance, location }]) => [
      name,
      type.key,
      provenance,
      location?.file.path,
      location?.start,
    ]),
  );
  const uses = getLoopUseCache(context)(page);
  const cached = uses.get(key);
  // The context outlives edits of pages, so the cached bindings may be in an earlier version of a file.
  if (cached?.loopBindings.every(([, { location }], index) => location?.file === supplied[index]?.[1].location?.file))
    return cached;
  const use = { page, loopBindings: supplied };
  uses.set(key, use);
  return use;
}

/** Returns the type of the variable `key` at the location of the current expression. */
export function getBindingType(inference: ExpressionInference, key: string, { type, alias }: Binding): ElType {
  const { scope, expressionContext } = inference;
  if (!alias?.inferAtUse || !alias.loopVariableNames || !expressionContext.page) return type;
  const loopUse = getLoopUse(inference, expressionContext.page, alias.loopVariableNames);
  // Record the dependency, so that another caller that reuses this instantiation has its argument inferred with these
  // loop variables.
  scope.read(key, loopUse);
  for (const name of alias.loopVariableNames) if (!scope.read(name)) (inference.unboundLoopVariables ??= []).push(name);
  return alias.inferAtUse(loopUse);
}
