// Determines, from the finished include graph, whether and through which views the runtime reaches a file.
import { posix } from 'node:path';
import { CONVENTIONAL_PREFIXES } from '../../frameworks/conventions.js';
import { findTagTable } from '../../frameworks/namespaces.js';
import type { Page } from '../../pages/page.js';
import { computeClosure } from '../../support/collections.js';
import { memoize } from '../../support/memoize.js';
import type { TemplateSet } from '../template/ir.js';
import { isCompletePage } from '../template/page-kinds.js';
import type { IncludeGraph } from './include-graph.js';

export interface IncludeReachability {
  /** Whether Faces or the container would compile `page` if it were requested or included. */
  isCompiled(page: Page): boolean;
  /** Whether `page` can be requested, or is included by a page that can. */
  isServed(page: Page): boolean;
  /** Returns all prefixes that a JSP can use. Undefined if it may be included, or includes a missing file. */
  getDeclaredPrefixes(page: Page): ReadonlySet<string> | undefined;
  /** Returns the context paths of the views that contain `page`. Undefined if there may be others. */
  getViewPaths(page: Page): readonly string[] | undefined;
}

const PRIVATE_DIRECTORY = /^\/(?:WEB|META)-INF\//i;

/** `incompletePaths` are the files that include a missing file. */
export function createReachability(
  templates: TemplateSet,
  graph: IncludeGraph,
  incompletePaths: ReadonlySet<string>,
): IncludeReachability {
  const { layout, settings } = templates.typeContext.application;
  const isIncluded = (page: Page): boolean => graph.includedPages.has(page);

  /** False for plain XHTML and design mock-ups, which are often stored among the pages. */
  const isRuntimePage = memoize(({ file, technology, facts }: Page): boolean => {
    const path = layout.getContextPath(file);
    if (path === undefined || technology !== 'facelets') return path !== undefined;
    const usesLibrary =
      facts.namespaces.some((namespace) => findTagTable(namespace) !== undefined || /jsf|faces/.test(namespace)) ||
      facts.xml?.undeclaredPrefixes.some(({ name }) => CONVENTIONAL_PREFIXES.includes(name)) === true;
    return usesLibrary && settings.faceletsSuffixes.includes(posix.extname(path));
  });
  const getViewPath = memoize((page: Page) =>
    isRuntimePage(page) && isCompletePage(templates, page) ? layout.getContextPath(page.file) : undefined,
  );
  const isPublic = (page: Page): boolean => {
    const path = getViewPath(page);
    if (path === undefined || !layout.isServed(page.file)) return false;
    return !PRIVATE_DIRECTORY.test(path) && !path.startsWith(`${settings.resourcesDirectory}/`);
  };
  return {
    // Being included by a JSP does not make a file a Facelet.
    isCompiled: (page) =>
      isRuntimePage(page) ||
      (isIncluded(page) &&
        graph
          .collectIncluders(page)
          .some((includer) => includer.technology === page.technology && isRuntimePage(includer))),
    isServed: memoize((page: Page) => graph.collectIncluders(page).some(isPublic)),
    getDeclaredPrefixes: memoize((page: Page) => {
      if (isIncluded(page) || !isPublic(page)) return undefined;
      const parts = [...computeClosure([page], (part) => templates.getTemplate(part).summary.includedPages)];
      if (parts.some(({ file }) => incompletePaths.has(file.path))) return undefined;
      return new Set(parts.flatMap(({ facts }) => [...facts.prefixes]));
    }),
    getViewPaths: memoize((page: Page) => {
      const includers = graph.collectIncluders(page);
      const hasUnknownCaller = includers.some((includer) => !isIncluded(includer) && !getViewPath(includer));
      return hasUnknownCaller ? undefined : includers.flatMap((includer) => getViewPath(includer) ?? []);
    }),
  };
}
