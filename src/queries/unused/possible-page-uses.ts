// Adds the possible uses of pages to the page graph: paths in text, computed paths and unresolved tags.
import { getSimpleName } from '../../java/types.js';
import type { Program } from '../../program/create-program.js';
import { addReferrer, type PageGraph, type PageNode } from './page-graph.js';
import { getPathSearch } from './path-search.js';
import { getSearchedFiles } from './searched-files.js';

function addComputedIncludes(
  graph: PageGraph,
  candidates: readonly PageNode[],
  { views, applications }: Program,
): void {
  for (const { includer, pattern } of applications.flatMap(views.getComputedIncludes)) {
    for (const { contextPath, page } of candidates)
      if (pattern?.test(contextPath)) addReferrer(graph, page.file.path, includer.file.path);
  }
}

function addUnresolvedTags(graph: PageGraph, candidates: readonly PageNode[], { views }: Program): void {
  const tagsByName = Map.groupBy(
    candidates.filter(({ kind }) => kind === 'composite' || kind === 'tag-file'),
    ({ stem }) => stem,
  );
  for (const template of new Set(views.instantiations.map(({ template }) => template))) {
    for (const { element } of template?.summary.unknownTags ?? []) {
      for (const { page } of tagsByName.get(element.name) ?? [])
        addReferrer(graph, page.file.path, template?.page.file.path ?? '');
    }
  }
}

/** DeltaSpike and CODI name a view by a class that has its name. */
function markTypesafeViews(candidates: readonly PageNode[]): void {
  for (const [{ classes }, nodes] of Map.groupBy(candidates, ({ application }) => application)) {
    if (!classes.imports.values().some((name) => name.endsWith('.ViewConfig'))) continue;
    const names = new Set(classes.listClassNames().map((name) => getSimpleName(name).toLowerCase()));
    for (const node of nodes) node.isEntryPoint ||= names.has(node.stem.toLowerCase());
  }
}

/** Adds the possible uses of `candidates` to `graph`. */
export function addPossibleUses(graph: PageGraph, candidates: readonly PageNode[], program: Program): void {
  addComputedIncludes(graph, candidates, program);
  addUnresolvedTags(graph, candidates, program);
  markTypesafeViews(candidates);
  const findPaths = getPathSearch(graph.nodes.values(), new Set(candidates));
  for (const file of getSearchedFiles(program)) for (const path of findPaths(file)) addReferrer(graph, path, file.path);
}
