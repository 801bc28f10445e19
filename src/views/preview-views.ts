// Checks only a few views, so that an editor has the findings of one page long before all views are checked again.
//
// The files of those views are lowered and instantiated anew. All that concerns other files comes from an earlier check
// of all views: which roots contain a file, and what the other pages declare. So the results may differ from those of a
// full check if an edit changes these facts.
import type { Application } from '../application/application.js';
import type { Config } from '../config/config.js';
import { canBePage } from '../pages/read-page.js';
import type { Tree } from '../source/tree.js';
import { computeClosure, getOrInsert } from '../support/collections.js';
import type { TypeCheckContext } from '../types/type-check-context.js';
import { checkEachView, type CheckedViews } from './check-views.js';
import { collectResults } from './collect-results.js';
import type { ApplicationChecker } from './instantiation/context.js';
import { createApplicationChecker } from './instantiation/create-checker.js';
import { instantiateRoots, type Root } from './instantiation/roots.js';
import { PassRunner } from './pass-runner.js';
import type { Instantiation, ViewResults } from './results.js';
import { loadPage } from './template/filtered-page.js';
import { getPossiblyCalledPages, type TemplateSet } from './template/ir.js';
import { createTemplateSet } from './template/lower.js';
import { isCompletePage } from './template/page-kinds.js';

/** A file that is in more views than this is checked only in one view for each kind of result. */
const MAX_EXHAUSTIVE_VIEWS = 5;

function findRootPath(views: ViewResults, instantiation: Instantiation): string {
  const [call] = views.getCallers(instantiation);
  return call ? findRootPath(views, call.caller) : instantiation.file.path;
}

/** Describes each result of `instantiation` by its offset and its kind. */
function listResultKeys({ expressions, tagErrors }: Instantiation): string[] {
  return [
    'instantiated',
    ...tagErrors.map(({ kind, location }) => `${location.start} ${kind}`),
    ...expressions.map(({ expression, errors, unverifiedAccesses, isSkipped, isStaticallyDisabled }) =>
      [expression.start, errors[0]?.start, unverifiedAccesses[0]?.cause.kind, isSkipped, isStaticallyDisabled].join(),
    ),
  ];
}

/** Returns the root pages of views that together gave the file at `path` all its kinds of results in `views`. */
function sampleRootPaths(views: ViewResults, path: string): Iterable<string> {
  const rootPaths = views.findRoots([path]);
  if (rootPaths.size <= MAX_EXHAUSTIVE_VIEWS) return [path, ...rootPaths];
  const rootPathsByResult = new Map<string, string | undefined>();
  for (const instantiation of views.instantiations.filter(({ file }) => file.path === path)) {
    for (const key of listResultKeys(instantiation))
      getOrInsert(rootPathsByResult, key, () => findRootPath(views, instantiation));
    for (const { location, status, isGuarded, viewPaths } of instantiation.literalReferences)
      getOrInsert(rootPathsByResult, `${location.start} ${status} ${isGuarded}`, () => viewPaths?.[0]);
  }
  return rootPathsByResult.values().filter((rootPath) => rootPath !== undefined);
}

/** Returns the templates of `previous`, without those of the files that the pages at `rootPaths` contain. */
function discardTemplates(
  tree: Tree,
  typeContext: TypeCheckContext,
  previous: TemplateSet,
  rootPaths: ReadonlySet<string>,
): TemplateSet {
  const { application } = typeContext;
  const discardedPages = computeClosure(
    previous.pages.filter(({ file }) => rootPaths.has(file.path)),
    (page) => getPossiblyCalledPages(previous.getTemplate(page)),
  );
  const loweredTemplates = new Map(previous.loweredTemplates);
  for (const page of discardedPages) loweredTemplates.delete(page);
  const paths = new Set([...rootPaths, ...discardedPages.values().map(({ file }) => file.path)]);
  const pagesByPath = new Map(previous.pages.map((page) => [page.file.path, page]));
  for (const path of application.layout.paths.filter((candidate) => paths.has(candidate) && canBePage(candidate))) {
    const file = tree.getFile(path);
    const page = file && loadPage(application, file);
    if (page) pagesByPath.set(path, page);
    else pagesByPath.delete(path);
  }
  return createTemplateSet(tree, { typeContext, pages: [...pagesByPath.values()], loweredTemplates });
}

/** A page keeps the kinds of root that it had in `previous`. A new page is assumed to have no caller. */
function listRoots(
  { templates }: ApplicationChecker,
  previous: ApplicationChecker,
  paths: ReadonlySet<string>,
): Root[] {
  const instantiations = previous.instantiations.filter(({ file }) => paths.has(file.path));
  const hasKind = ({ page, kind }: Root): boolean => {
    const roles = instantiations.filter(({ file }) => file.path === page.file.path).map(({ role }) => role);
    return roles.length > 0 ? roles.includes(kind) : isCompletePage(templates, page) === (kind === 'entry');
  };
  const pages = templates.pages.filter(({ file }) => paths.has(file.path));
  return (['entry', 'orphan'] as const).flatMap((kind) => pages.map((page) => ({ page, kind }))).filter(hasKind);
}

/** Checks the views that contain the pages at `paths`. `applications` correspond to those of `previous`, by index. */
export async function previewViews(
  previous: CheckedViews,
  tree: Tree,
  applications: readonly Application[],
  config: Config,
  paths: readonly string[],
): Promise<CheckedViews> {
  const runner = new PassRunner();
  const rootPaths = new Set(paths.flatMap((path) => [...sampleRootPaths(previous, path)]));
  const checkers: ApplicationChecker[] = [];
  for (const [index, application] of applications.entries()) {
    const previousChecker = previous.checkers[index] as ApplicationChecker;
    const checker = await createApplicationChecker(
      application,
      config,
      (typeContext) => discardTemplates(tree, typeContext, previousChecker.templates, rootPaths),
      previousChecker.graph.copy(({ file }) => file.inTree && file !== tree.getFile(file.path)),
    );
    await instantiateRoots(checker, listRoots(checker, previousChecker, rootPaths), runner);
    checkers.push(checker);
  }
  return {
    ...collectResults(checkers, await checkEachView(checkers, runner), runner),
    checkers,
    dirtyPaths: new Set(),
  };
}
