// Searches files for the paths of pages, complete or computed.
import { posix } from 'node:path';
import {
  createPathReferenceFinder,
  findAffixes,
  type Affix,
  type PathReference,
} from '../../source/textual-references.js';
import type { SourceFile } from '../../source/source-file.js';
import { memoize, memoizeWeak } from '../../support/memoize.js';
import type { PageNode } from './page-graph.js';
import { canComputeNames } from './searched-files.js';

/** It holds no part of a program, so a search outlives an update. */
interface Route extends Pick<PageNode, 'route' | 'stem' | 'kind'> {
  readonly path: string;
  readonly isCandidate: boolean;
}

/** Returns the paths of the pages that `file` may name. */
type PathSearch = (file: SourceFile) => readonly string[];

const VIEW_SUFFIX = /^(.+?)\.(?:xhtml|jsf|jspx?|faces|seam)$/;

/** Returns those of `routes`, which all have the reference's stem, that the reference may name. */
function selectByDirectory(routes: readonly Route[], { directory, stem }: PathReference): readonly Route[] {
  // The start of a path may be relative or computed, or have a host, a context root or a servlet mapping.
  const referencedPath = posix.join('/', directory.replace(/^.*\.\//, ''), stem);
  const matches = routes.filter(({ route }) => route.endsWith(referencedPath) || referencedPath.endsWith(route));
  return matches.length > 0 ? matches : routes;
}

/** Returns what a route must contain if a computed path starts with `prefix`. Undefined if `prefix` is not path-like. */
function toRouteStart(prefix: string): string | undefined {
  if (!/[/_-]/.test(prefix)) return undefined;
  const start = posix.join('/', prefix.replace(/^.*\.\/|^.*\/faces\/|^faces\//, ''));
  return start.length < 3 ? undefined : start;
}

/** A tag library declares its tag files, and is not a user of them. */
function canUse({ path }: SourceFile, { kind }: Route): boolean {
  return !((kind === 'tag-file' || kind === 'composite') && /taglib\.xml$|\.tld$/.test(path));
}

function createPathSearch(routes: readonly Route[]): PathSearch {
  const candidates = routes.filter(({ isCandidate }) => isCandidate);
  const routesByStem = Map.groupBy(routes, ({ stem }) => stem);
  const findReferences = createPathReferenceFinder(new Set(candidates.map(({ stem }) => stem)));
  const routeList = candidates.map(({ route }) => route).join('\n');
  const selectByPrefix = memoize((prefix: string) => {
    const start = toRouteStart(prefix);
    return start !== undefined && routeList.includes(start)
      ? candidates.filter(({ route }) => route.includes(start))
      : [];
  });
  const selectBySuffix = memoize((suffix: string) => {
    const stemEnd = VIEW_SUFFIX.exec(suffix)?.[1];
    return stemEnd === undefined ? [] : candidates.filter(({ stem }) => stem.endsWith(stemEnd));
  });
  const selectComputed = ({ prefix, suffix }: Affix): Route[] =>
    prefix === '' ? selectBySuffix(suffix) : selectByPrefix(prefix);
  return memoizeWeak((file: SourceFile) => {
    const affixes = canComputeNames(file) ? findAffixes(file, (affix) => selectComputed(affix).length > 0) : [];
    const matches = new Set([
      ...findReferences(file).flatMap((reference) =>
        selectByDirectory(routesByStem.get(reference.stem) ?? [], reference),
      ),
      ...affixes.flatMap(selectComputed),
    ]);
    return [...matches].filter((route) => canUse(file, route)).map(({ path }) => path);
  });
}

let lastSearch: { readonly key: string; readonly search: PathSearch } | undefined;

/** Returns the search for `candidates` among `nodes`. While both stay the same, it scans only the edited files again. */
export function getPathSearch(nodes: Iterable<PageNode>, candidates: ReadonlySet<PageNode>): PathSearch {
  const stems = new Set(candidates.values().map(({ stem }) => stem));
  const routes = [...nodes]
    .filter(({ stem }) => stems.has(stem))
    .map((node): Route => {
      const { route, stem, kind, page } = node;
      return { route, stem, kind, path: page.file.path, isCandidate: candidates.has(node) };
    });
  const key = JSON.stringify(routes);
  if (lastSearch?.key !== key) lastSearch = { key, search: createPathSearch(routes) };
  return lastSearch.search;
}
