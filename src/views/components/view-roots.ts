// Decides whether a page that nothing includes by a literal path is a whole view, or a fragment of an unknown one.
import { posix } from 'node:path';
import type { Page } from '../../pages/page.js';
import type { IncludeGraph } from '../includes/include-graph.js';
import { getDescendantTags, type TemplateSet } from '../template/ir.js';
import { isTemplateClient } from '../template/page-kinds.js';
import type { ComponentTreeBuilder } from './tree-builder.js';
import { hasAnyFlag, SubtreeFlag, type View } from './tree.js';
import { createAssumption } from '../../types/assumption.js';

const WHOLE_VIEW = createAssumption('view', 'this file is a whole view, and is not included in another');

/** Many pages wrap their parts in `ui:insert` although no other page uses them as a template. */
function hasUnusedSlots(templates: TemplateSet, graph: IncludeGraph, page: Page): boolean {
  const path = templates.typeContext.application.layout.getContextPath(page.file);
  if (path === undefined || path.startsWith('/WEB-INF/') || graph.includedPages.has(page)) return false;
  return isTemplateClient(page) && templates.getTemplate(page).summary.hasSlot;
}

/** Whether Java or one of `includers` contains the file name of `page`. */
function isNamed(templates: TemplateSet, page: Page, includers: readonly Page[]): boolean {
  const fileName = posix.basename(page.file.path);
  const containsFileName = (includer: Page): boolean =>
    getDescendantTags(templates.getTemplate(includer)).some(({ element }) =>
      element.attributes.some(({ value }) => value.includes(fileName)),
    );
  return (
    includers.some(containsFileName) || templates.typeContext.application.classes.textIndex.hasFileNameLiteral(fileName)
  );
}

/** `view` is its page built as a whole view. Returns whether the checkout proves that, allows it, or contradicts it. */
function classifyView(
  templates: TemplateSet,
  graph: IncludeGraph,
  { page, root }: View,
): 'proven' | 'assumed' | 'fragment' {
  const { layout, names } = templates.typeContext.application;
  const includes = graph.findComputedIncludes(page.file, layout.getContextPath(page.file));
  if (!hasAnyFlag(root, SubtreeFlag.Body)) {
    const isDocument = hasAnyFlag(root, SubtreeFlag.Form | SubtreeFlag.ViewMarker);
    if (includes.length > 0 || !isDocument) return 'fragment';
    return names.unresolvedSources.some(({ kind, isUnrelated }) => kind === 'unavailable-jar' && !isUnrelated)
      ? 'assumed'
      : 'proven';
  }
  const isMatched = includes.some(({ pattern }) => pattern);
  if (isTemplateClient(page)) return isMatched ? 'assumed' : 'proven';
  // Many fragments are written as complete documents.
  const includers = includes.map(({ includer }) => includer);
  return isMatched || (includers.length > 0 && isNamed(templates, page, includers)) ? 'fragment' : 'proven';
}

/** Returns the views in which `page` is the outermost known file. */
export function buildRootViews(builder: ComponentTreeBuilder, graph: IncludeGraph, page: Page): View[] {
  const { templates } = builder;
  const rootKind = page.technology === 'stylesheet' ? undefined : graph.getRootKind(page.file.path);
  if (!rootKind) return [];
  const wholeView =
    rootKind === 'entry' || hasUnusedSlots(templates, graph, page) ? builder.buildView(page, false) : undefined;
  const status = wholeView ? classifyView(templates, graph, wholeView) : 'fragment';
  if (!wholeView || status === 'fragment') return [builder.buildView(page, true)];
  const view = status === 'assumed' ? { ...wholeView, assumption: WHOLE_VIEW } : wholeView;
  return rootKind === 'orphan' ? [view, builder.buildView(page, true)] : [view];
}
