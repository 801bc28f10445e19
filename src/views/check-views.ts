// The entry of views/: lowers the pages of each application, and runs the passes over the IR.
import type { Application } from '../application/application.js';
import type { Config } from '../config/config.js';
import type { SourceFile } from '../source/source-file.js';
import type { Tree } from '../source/tree.js';
import { once } from '../support/memoize.js';
import { collectResults } from './collect-results.js';
import { checkComponents } from './components/check-components.js';
import { createApplicationChecker, createChecker, type PreviousChecker } from './instantiation/create-checker.js';
import type { ApplicationChecker } from './instantiation/context.js';
import { instantiateDescriptors, instantiateRoots, selectRoots } from './instantiation/roots.js';
import { checkJavaReferences } from './java-references/check-java-references.js';
import { checkMessages } from './messages/check-messages.js';
import { checkPassedKeys } from './messages/passed-keys.js';
import { PassRunner, type Pause } from './pass-runner.js';
import { checkReferences } from './references/check-references.js';
import type { Instantiation, ViewResults } from './results.js';
import { findDirtyFiles, hasSharedStateIn } from './template/dirty-files.js';
import { lowerApplication } from './template/lower.js';

export interface ViewOptions {
  /** Called after each root page. */
  readonly onRoot?: (checkedCount: number, pageCount: number) => void;
  readonly pause?: Pause | undefined;
}

/** The results of a check, with what a later check can reuse. */
export interface CheckedViews extends ViewResults {
  readonly checkers: readonly ApplicationChecker[];
  /** The paths whose templates differ from those of the applications' first program. */
  readonly dirtyPaths: ReadonlySet<string>;
}

async function instantiateAll(
  checkers: readonly ApplicationChecker[],
  runner: PassRunner,
  { onRoot }: ViewOptions,
  previousCheckers: readonly PreviousChecker[] = [],
): Promise<void> {
  const pageCount = new Set(checkers.flatMap(({ templates }) => templates.pages)).size;
  const reportProgress = (): void => {
    const checkedCount = checkers.reduce((sum, { instantiationCounts }) => sum + instantiationCounts.size, 0);
    onRoot?.(Math.min(checkedCount, pageCount), pageCount);
  };
  for (const [index, checker] of checkers.entries())
    await instantiateRoots(checker, selectRoots(checker), runner, reportProgress, previousCheckers[index]);
  const getPageSources = once(() => {
    const pageInstantiations = checkers.flatMap(({ instantiations }) =>
      instantiations.filter(({ facts, file }) => facts && file.inTree),
    );
    return new Set(
      pageInstantiations.flatMap(({ expressions }) => expressions.map(({ expression }) => expression.parsed.source)),
    );
  });
  for (const checker of checkers) instantiateDescriptors(checker, getPageSources);
}

/** Runs the passes after instantiation whose results in a view depend on no other view. */
export async function checkEachView(
  checkers: readonly ApplicationChecker[],
  runner: PassRunner,
): Promise<Instantiation[]> {
  const results = [await checkReferences(checkers, runner)];
  for (const checker of checkers) results.push(await checkComponents(checker, runner), checkPassedKeys(checker));
  return results.flat();
}

async function finishPasses(checkers: readonly ApplicationChecker[], runner: PassRunner): Promise<ViewResults> {
  const results = [await checkEachView(checkers, runner), await checkJavaReferences(checkers, runner)];
  await runner.pause();
  return collectResults(checkers, [...results.flat(), ...checkers.flatMap(checkMessages)], runner);
}

export async function checkViews(
  tree: Tree,
  applications: readonly Application[],
  config: Config,
  options: ViewOptions,
): Promise<CheckedViews> {
  const runner = new PassRunner(options.pause);
  const checkers: ApplicationChecker[] = [];
  for (const application of applications) {
    checkers.push(
      await createApplicationChecker(application, config, (typeContext) => lowerApplication(tree, typeContext, runner)),
    );
  }
  await instantiateAll(checkers, runner, options);
  return { ...(await finishPasses(checkers, runner)), checkers, dirtyPaths: new Set() };
}

/**
 * Checks `tree` with the applications of `previous`, and reuses the templates and instantiations that do not depend on
 * `editedFiles`, the previous versions of the edited pages. Returns undefined if the applications cannot be reused.
 */
export async function updateViews(
  previous: CheckedViews,
  tree: Tree,
  editedFiles: readonly SourceFile[],
  options: ViewOptions,
): Promise<CheckedViews | undefined> {
  const previousCheckers = previous.checkers.map(({ templates, traces }) => ({
    templates,
    traces,
    dirtyFiles: findDirtyFiles(templates, editedFiles),
  }));
  const dirtyPaths = new Set([
    ...previous.dirtyPaths,
    ...previousCheckers.flatMap(({ dirtyFiles }) => [...dirtyFiles].map(({ path }) => path)),
  ]);
  if (previousCheckers.some(({ templates }) => hasSharedStateIn(templates, dirtyPaths))) return undefined;
  const runner = new PassRunner(options.pause);
  const checkers: ApplicationChecker[] = [];
  for (const checker of previousCheckers)
    checkers.push(createChecker(await lowerApplication(tree, checker.templates.typeContext, runner, checker)));
  // The edit may have added such state.
  if (checkers.some(({ templates }) => hasSharedStateIn(templates, dirtyPaths))) return undefined;
  await instantiateAll(checkers, runner, options, previousCheckers);
  return { ...(await finishPasses(checkers, runner)), checkers, dirtyPaths };
}
