// Finds the pages that no entry point reaches.
import type { Application } from '../../application/application.js';
import type { Config } from '../../config/config.js';
import type { Program } from '../../program/create-program.js';
import { appendToGroup, computeClosure } from '../../support/collections.js';
import type { UnusedPage } from './entry.js';
import { createPageGraph, type PageGraph, type PageNode } from './page-graph.js';
import { addPossibleUses } from './possible-page-uses.js';

/** Returns the paths of the files that `rootPaths` reach. */
function collectReachedPaths({ referrers }: PageGraph, rootPaths: readonly string[]): Set<string> {
  const targetsByPath = new Map<string, string[]>();
  for (const [path, referrerPaths] of referrers)
    for (const referrerPath of referrerPaths) appendToGroup(targetsByPath, referrerPath, path);
  return computeClosure(rootPaths, (path) => targetsByPath.get(path) ?? []);
}

const getPath = ({ page }: PageNode): string => page.file.path;

/** Returns the unreached `candidates`. Every other file, such as Java code or a descriptor, counts as reached. */
function selectUnreached(graph: PageGraph, candidates: readonly PageNode[]): PageNode[] {
  const candidatePaths = new Set(candidates.filter(({ isEntryPoint }) => !isEntryPoint).map(getPath));
  const paths = [...graph.nodes.keys(), ...[...graph.referrers.values()].flatMap((referrers) => [...referrers])];
  const reachedPaths = collectReachedPaths(
    graph,
    paths.filter((path) => !candidatePaths.has(path)),
  );
  return candidates.filter((node) => !reachedPaths.has(getPath(node)));
}

/** Returns why any fragment of `application` may be included, or undefined if its includes are all constrained. */
function findOpenInclude(application: Application, graph: PageGraph, { views }: Program): string | undefined {
  const overlay = application.references.getSuppliers('page').find(({ kind }) => kind === 'overlay');
  if (overlay) return `${overlay.name} is not on the classpath and may include them`;
  const include = views.getComputedIncludes(application).find(({ pattern }) => !pattern);
  if (!include) return undefined;
  // If code or configuration contains the path of a fragment, the values of computed includes are in the checkout.
  const hasLiteralPath = graph.nodes
    .values()
    .filter((node) => node.application === application && node.kind === 'fragment' && views.isOrphan(getPath(node)))
    .some((node) => graph.referrers.has(getPath(node)));
  return hasLiteralPath ? undefined : `${include.includer.file.path} includes a computed path`;
}

interface UnreachedPages {
  readonly nodes: readonly PageNode[];
  readonly omissions: string[];
}

function findUnreached(graph: PageGraph, subjects: readonly PageNode[], program: Program): UnreachedPages {
  const candidates = selectUnreached(graph, subjects);
  if (candidates.length === 0) return { nodes: [], omissions: [] };
  addPossibleUses(graph, candidates, program);
  const omissions: string[] = [];
  const fragments = selectUnreached(graph, candidates).filter(({ kind }) => kind === 'fragment');
  for (const [application, nodes] of Map.groupBy(fragments, (node) => node.application)) {
    const cause = findOpenInclude(application, graph, program);
    if (cause === undefined) continue;
    omissions.push(`Fragments are not listed, because ${cause}.`);
    for (const node of nodes) node.isEntryPoint = true;
  }
  return { nodes: selectUnreached(graph, candidates), omissions };
}

export function findUnusedPages(program: Program, config: Config): { pages: UnusedPage[]; omissions: string[] } {
  const graph = createPageGraph(program, config);
  const { nodes, omissions } = findUnreached(graph, [...graph.nodes.values()], program);
  const requestableViews = nodes.filter(
    ({ kind, contextPath }) => kind === 'view' && !contextPath.startsWith('/WEB-INF/'),
  );
  const bookmarkablePaths = collectReachedPaths(graph, requestableViews.map(getPath));
  const pages = nodes.map((node) => ({
    name: node.contextPath,
    file: getPath(node),
    line: 1,
    kind: node.kind,
    mayBeBookmarked: bookmarkablePaths.has(getPath(node)),
  }));
  return { pages, omissions };
}

/**
 * Returns those of `paths` that are pages which nothing reaches. It searches only for these pages and their resolved
 * referrers, and counts every other page as reached, so the result is a subset of `findUnusedPages`.
 */
export function selectUnreachedPaths(paths: readonly string[], program: Program, config: Config): Set<string> {
  if (paths.length === 0) return new Set();
  const graph = createPageGraph(program, config);
  const candidatePaths = new Set(selectUnreached(graph, [...graph.nodes.values()]).map(getPath));
  const subjectPaths = computeClosure(
    paths.filter((path) => candidatePaths.has(path)),
    (path) => graph.referrers.get(path) ?? [],
  );
  const subjects = [...subjectPaths].flatMap((path) => graph.nodes.get(path) ?? []);
  const unreachedPaths = new Set(findUnreached(graph, subjects, program).nodes.map(getPath));
  // Without any entry point, the application's links say nothing about which pages are in use.
  const hasEntryPoint =
    graph.nodes.values().some(({ isEntryPoint }) => isEntryPoint) ||
    graph.referrers.values().some((referrers) => referrers.values().some((path) => !graph.nodes.has(path)));
  return hasEntryPoint ? unreachedPaths : new Set();
}
