// Chooses the roots of instantiation: first the pages that a browser can request, then each file that none of them
// reached, and last the expressions of the descriptors.
import { posix } from 'node:path';
import type { Page } from '../../pages/page.js';
import { memoizeWeak, once } from '../../support/memoize.js';
import { COMPUTED_CALLERS, UNKNOWN_CALLERS, type UnknownReason } from '../../types/unknown-reason.js';
import { inferType } from '../../types/infer-type.js';
import { VALUE_USE, createPlainContext, type ExpressionUse } from '../../types/expression-inference.js';
import { createUnknownCallersEntry } from '../../types/scope-keys.js';
import { Scope } from '../../types/scope.js';
import { IncludeGraph } from '../includes/include-graph.js';
import type { PassRunner } from '../pass-runner.js';
import { createInstantiation } from '../results.js';
import { TrackingScope } from '../scopes/expansion-cache.js';
import { createRootScope } from '../scopes/scopes.js';
import { collectConventionalVariables } from '../scopes/view-variables.js';
import type { TemplateSet } from '../template/ir.js';
import { isCompletePage, isTagImplementation } from '../template/page-kinds.js';
import { bindComposite } from './composites.js';
import type { ApplicationChecker } from './context.js';
import { createChecker, type PreviousChecker } from './create-checker.js';
import { instantiateFile } from './instantiate.js';
import { createRootTrace, replayTrace } from './root-trace.js';

export interface Root {
  readonly page: Page;
  readonly kind: 'entry' | 'orphan';
}

const getEmptyChecker = memoizeWeak((templates: TemplateSet) => createChecker(templates, new IncludeGraph()));

/** Whether the literal parts of a computed include match `page`, or the path is fully computed and Java names the file. */
function canBeComputedTarget({ typeContext, templates, graph }: ApplicationChecker, page: Page): boolean {
  const { layout, classes } = typeContext.application;
  const path = layout.getContextPath(page.file);
  if (path === undefined || page.technology !== 'facelets' || isTagImplementation(templates, page)) return false;
  const isNamedInJava = once(() => classes.textIndex.hasFileNameLiteral(posix.basename(path)));
  return graph.computedIncludes.values().some(({ pattern }) => (pattern ? pattern.test(path) : isNamedInJava()));
}

/** Each root must be instantiated before the next is requested, since that decides which files are reached. */
export function* selectRoots({ templates, graph, typeContext }: ApplicationChecker): Generator<Root> {
  const unreferenced = templates.pages.filter((page) => !graph.includedPages.has(page));
  for (const page of unreferenced) if (isCompletePage(templates, page)) yield { page, kind: 'entry' };
  // Unreferenced files come first, so that the files which only they include are checked with their arguments.
  for (const page of [...unreferenced, ...templates.pages]) {
    if (!graph.isReached(page.file.path)) yield { page, kind: 'orphan' };
  }
  // A file that a computed include may select has unknown callers in addition to its known ones.
  const patterns = [...graph.computedIncludes.values()].flatMap(({ pattern }) => pattern ?? []);
  for (const page of patterns.length > 0 ? templates.pages : []) {
    const path = typeContext.application.layout.getContextPath(page.file);
    if (path === undefined || graph.getRootKind(page.file.path) === 'orphan') continue;
    if (patterns.some((pattern) => pattern.test(path))) yield { page, kind: 'orphan' };
  }
}

/** Replays the traces of `previous` that are still valid, and instantiates the other `roots`. */
export async function instantiateRoots(
  target: ApplicationChecker,
  roots: Iterable<Root>,
  runner: PassRunner,
  onRoot?: () => void,
  previous?: PreviousChecker,
): Promise<void> {
  const checker = { ...target };
  const { templates, graph } = checker;
  const getConventionalVariables = once(() => collectConventionalVariables(templates, checker.getViewVariables));

  const getConventionalInputs = once(() =>
    [...getConventionalVariables()].flatMap(([name, { type, location }]) => [
      name,
      type.key,
      location?.file,
      location?.start,
    ]),
  );

  function createOrphanScope(page: Page, reason: UnknownReason): Scope {
    const declared = checker.getViewVariables(page).bindings;
    const assumed = [...getConventionalVariables()].filter(([name]) => !declared.has(name));
    const scope = createRootScope(page, [...assumed, createUnknownCallersEntry(reason)]);
    if (templates.getCompositeInterface(page).element) bindComposite(templates, page, scope);
    return scope;
  }

  for (const { page, kind } of roots) {
    await runner.runStep(page.file.path, () => {
      const reason = kind === 'orphan' && canBeComputedTarget(checker, page) ? COMPUTED_CALLERS : UNKNOWN_CALLERS;
      const inputs = kind === 'entry' ? [] : [reason, ...getConventionalInputs()];
      graph.addRoot(page.file.path, kind);
      let trace = previous?.traces[kind].get(page);
      if (!previous || !trace || !replayTrace(checker, trace, inputs, previous.dirtyFiles)) {
        trace = checker.trace = createRootTrace(inputs);
        const scope = kind === 'entry' ? createRootScope(page) : createOrphanScope(page, reason);
        instantiateFile(checker, page, kind, new TrackingScope(scope));
      }
      checker.traces[kind].set(page, trace);
    });
    checker.isViewAborted = false;
    onRoot?.();
  }
  // Some results hold scopes, whose aliases hold `checker`. A later program that reuses one must not retain this program.
  Object.assign(checker, getEmptyChecker(templates.firstTemplates));
}

/** Checks the expressions of faces-config. `getPageSources` returns the source text of each expression in the pages. */
export function instantiateDescriptors(checker: ApplicationChecker, getPageSources: () => ReadonlySet<string>): void {
  const { application } = checker.typeContext;
  const context = createPlainContext(checker.typeContext, new Scope());
  for (const [file, entries] of Map.groupBy(application.configExpressions, ({ expression }) => expression.file)) {
    const instantiation = createInstantiation(application, { file }, 'entry');
    checker.instantiations.push(instantiation);
    for (const { expression, usage } of entries) {
      const isOnlyCompared = usage === 'method';
      const expressionUse: ExpressionUse = isOnlyCompared ? { kind: 'method', contract: undefined } : VALUE_USE;
      const { errors, unverifiedAccesses, references } = inferType(context, expression, expressionUse).inference;
      // Faces never evaluates a `from-action`. It compares the text with a page's action, which is checked in the page.
      const isCheckedInPage = isOnlyCompared && getPageSources().has(expression.parsed.source);
      const outcome = isCheckedInPage ? { errors: [], unverifiedAccesses: [] } : { errors, unverifiedAccesses };
      instantiation.expressions.push({
        expression,
        instantiation,
        ...outcome,
        references,
        isOnlyCompared,
      });
    }
  }
}
