// Records what instantiating one root reads from the checker and adds to it, so that the next program can replay that.
//
// Roots share instantiations through the expansion cache, and a shared one belongs to the first root that needed it.
// The next program visits the roots in the same order as a full check. It replays a trace only if each look-up in the
// cache would have the same result again, so its results are those of a full check.
import type { Attribute, Page } from '../../pages/page.js';
import { LIMITS } from '../../source/limits.js';
import type { SourceFile } from '../../source/source-file.js';
import { getOrInsert } from '../../support/collections.js';
import type { Scope } from '../../types/scope.js';
import type { ApplicationChecker, NodeContext, RootEffect, RootTrace } from './context.js';

const MAX_SAMPLED_CALLERS = 5;

/** A look-up passes through every caller, so a file that is nested deeper than this is allowed fewer instantiations. */
const TYPICAL_DEPTH = 6;

export function getMaxInstantiationCount({ templates }: ApplicationChecker, depth: number): number {
  return Math.floor(LIMITS.fragmentVariants * Math.min(1, TYPICAL_DEPTH / depth)) + templates.pages.length;
}

export function createRootTrace(inputs: readonly unknown[] = []): RootTrace {
  return { inputs, effects: [], loopVariableQueries: new Map() };
}

function applyEffect(checker: ApplicationChecker, effect: RootEffect): void {
  switch (effect.kind) {
    case 'start':
      checker.instantiationCounts.set(effect.page, (checker.instantiationCounts.get(effect.page) ?? 0) + 1);
      break;
    case 'finish':
      checker.instantiations.push(effect.instantiation);
      break;
    case 'store':
      checker.cache.insert(effect.entry);
      break;
    case 'edge':
      checker.graph.addCall(effect.includer, effect.page);
      break;
    case 'call': {
      const callers = getOrInsert(checker.callers, effect.callee, () => []);
      if (callers.length < MAX_SAMPLED_CALLERS) callers.push(effect.site);
      break;
    }
    case 'computed-include':
      checker.graph.addComputedInclude(effect.includer, effect.attribute, effect.variableNames);
  }
}

/** Applies and records a change that outlives the current root. */
export function addEffect(checker: ApplicationChecker, effect: RootEffect): void {
  checker.trace.effects.push(effect);
  applyEffect(checker, effect);
}

function hasLoopDeclaration({ getDeclarations }: ApplicationChecker, name: string): boolean {
  return getDeclarations(name).some((declaration) => declaration.isLoopVariable);
}

/** Whether some page of the application has a loop variable `name`. */
export function isLoopVariable(checker: ApplicationChecker, name: string): boolean {
  return getOrInsert(checker.trace.loopVariableQueries, name, () => hasLoopDeclaration(checker, name));
}

function canReplayEffects(
  checker: ApplicationChecker,
  effects: readonly RootEffect[],
  dirtyFiles: ReadonlySet<SourceFile>,
): boolean {
  const maxCount = getMaxInstantiationCount(checker, LIMITS.includeNesting);
  const startCounts = new Map<Page, number>();
  const finished = new Set<unknown>();
  return effects.every((effect) => {
    switch (effect.kind) {
      case 'start': {
        const count = (startCounts.get(effect.page) ?? checker.instantiationCounts.get(effect.page) ?? 0) + 1;
        startCounts.set(effect.page, count);
        return count <= maxCount && !dirtyFiles.has(effect.page.file);
      }
      case 'finish':
        finished.add(effect.instantiation);
        return effect.instantiation.problems.length === 0;
      case 'store':
        return checker.cache.isAbsent(effect.entry);
      case 'edge':
        return !dirtyFiles.has(effect.page.file);
      case 'call':
        // An instantiation of an earlier root has a caller if that root was replayed.
        return finished.has(effect.callee) || checker.callers.has(effect.callee);
      case 'computed-include':
        return true;
    }
  });
}

/** Applies `trace` to `checker` and returns true, unless instantiating its root again may give another result. */
export function replayTrace(
  checker: ApplicationChecker,
  trace: RootTrace,
  inputs: readonly unknown[],
  dirtyFiles: ReadonlySet<SourceFile>,
): boolean {
  const isValid =
    inputs.length === trace.inputs.length &&
    inputs.every((input, index) => input === trace.inputs[index]) &&
    trace.loopVariableQueries.entries().every(([name, result]) => hasLoopDeclaration(checker, name) === result) &&
    canReplayEffects(checker, trace.effects, dirtyFiles);
  if (isValid) for (const effect of trace.effects) applyEffect(checker, effect);
  return isValid;
}

/** Records that the variables in `scope` are passed to each of `includes`, which maps a path attribute to its page. */
export function passToComputedIncludes(
  { state }: NodeContext,
  scope: Scope,
  includes: Iterable<readonly [Attribute, Page]>,
): void {
  let variableNames: string[] | undefined;
  for (const [attribute, includer] of includes) {
    state.computedIncludes.set(attribute, includer);
    variableNames ??= scope.collectNames();
    addEffect(state.checker, { kind: 'computed-include', includer, attribute, variableNames });
  }
}
