// The pages of a program, and the resolved references between files.
import { posix } from 'node:path';
import type { Application } from '../../application/application.js';
import type { Config } from '../../config/config.js';
import type { Page } from '../../pages/page.js';
import type { Program } from '../../program/create-program.js';
import { getOrInsert } from '../../support/collections.js';
import type { Instantiation } from '../../views/results.js';
import { getPossiblyCalledPages } from '../../views/template/ir.js';
import { isTemplateClient } from '../../views/template/page-kinds.js';
import type { UnusedPage } from './entry.js';

export interface PageNode {
  readonly page: Page;
  readonly application: Application;
  readonly contextPath: string;
  /** `contextPath` without its extension. */
  readonly route: string;
  /** The last segment of `route`. */
  readonly stem: string;
  readonly kind: UnusedPage['kind'];
  /** The page is in use whether or not a file refers to it. */
  isEntryPoint: boolean;
}

export interface PageGraph {
  /** Keyed by the path in the tree. */
  readonly nodes: ReadonlyMap<string, PageNode>;
  /** Maps a page's path to the paths of the files that refer to it. */
  readonly referrers: Map<string, Set<string>>;
}

export function addReferrer({ referrers }: PageGraph, path: string, referrerPath: string): void {
  if (path !== referrerPath) getOrInsert(referrers, path, () => new Set<string>()).add(referrerPath);
}

function getPageKind({ application, role }: Instantiation, page: Page): PageNode['kind'] {
  const { file, children, facts } = page;
  if (children.some((child) => child.kind === 'element' && /^(?:interface|implementation)$/.test(child.name)))
    return 'composite';
  if (application.isTagSource(file) || /\.tag[fx]?$/.test(file.path)) return 'tag-file';
  return role === 'entry' || (role === 'orphan' && isTemplateClient(page) && facts.isDocument) ? 'view' : 'fragment';
}

function createNode(instantiation: Instantiation, page: Page, config: Config): PageNode {
  const { application, file } = instantiation;
  const { layout } = application;
  const contextPath = layout.getContextPath(file) ?? `/${file.path}`;
  const route = contextPath.replace(/(?:\.view)?\.\w+$/, '');
  const [stem, kind] = [posix.basename(route), getPageKind(instantiation, page)];
  // The container selects a default welcome file, and Faces the start node of a flow, by name.
  const isConventional = kind === 'view' && ['index', 'default', posix.basename(posix.dirname(route))].includes(stem);
  // Another application or another build may use a library's page, a shadowed page, or one outside the web roots.
  const isDeployed = !layout.isLibrary && layout.isServed(file) && layout.web.getFile(contextPath)?.path === file.path;
  const isEntryPoint =
    isConventional ||
    (!isDeployed && !(kind === 'tag-file' && !layout.isLibrary)) ||
    !config.isChecked(file.path) ||
    config.isEntryPoint(file.path);
  return { page, application, contextPath, route, stem, kind, isEntryPoint };
}

export function createPageGraph({ views }: Program, config: Config): PageGraph {
  const nodes = new Map<string, PageNode>();
  const graph = { nodes, referrers: new Map<string, Set<string>>() };
  const visitedTemplates = new Set<unknown>();
  for (const instantiation of views.instantiations) {
    const { file, template, callees } = instantiation;
    for (const callee of callees) addReferrer(graph, callee.file.path, file.path);
    if (!template || visitedTemplates.has(template)) continue;
    visitedTemplates.add(template);
    const { page } = template;
    for (const callee of getPossiblyCalledPages(template)) addReferrer(graph, callee.file.path, file.path);
    if (!file.inTree || page.technology === 'stylesheet') continue;
    const node = createNode(instantiation, page, config);
    getOrInsert(nodes, file.path, () => node).isEntryPoint ||= node.isEntryPoint;
  }
  for (const { literalReferences } of views.instantiations) {
    for (const reference of literalReferences) {
      if (reference.kind !== 'outcome' && reference.kind !== 'include') continue;
      for (const { kind, name } of reference.symbols)
        if (kind === 'file') addReferrer(graph, name, reference.location.file.path);
    }
  }
  return graph;
}
