// Resolves the outcomes that the pages' action methods return.
import type { ReferenceResolution } from '../../application/references/reference.js';
import { NON_OUTCOME } from '../../frameworks/conventions.js';
import type { Expression } from '../../el/expression.js';
import { findReturnedStrings, type StringValue } from '../../java/code/string-values.js';
import type { JavaMethod } from '../../java/model.js';
import type { Page } from '../../pages/page.js';
import { getOrInsert } from '../../support/collections.js';
import { createReachability } from '../includes/reachability.js';
import type { ApplicationChecker } from '../instantiation/context.js';
import { recordResolution } from '../references/literal-references.js';
import { locateInValue, type JavaReference } from './java-reference.js';

/** An outcome without a path, an extension or a redirect, such as `failure`, is a common way to stay on the page. */
const VIEW_ID_MARKER = /\/|\.(?:xhtml|jsf|jspx?|faces)\b|faces-redirect/;

/** Returns each source method that an `action` attribute invokes, with the pages that have such an attribute. */
function findActionMethods({ templates, instantiations }: ApplicationChecker): Map<JavaMethod, Set<Page>> {
  const pagesByAction = new Map<Expression, Page>();
  for (const page of templates.pages) {
    for (const site of templates.getTemplate(page).referenceSites) {
      if (site.kind !== 'attribute' || site.contract.kind !== 'reference' || site.contract.target !== 'action')
        continue;
      for (const expression of site.attribute.expressions) pagesByAction.set(expression, page);
    }
  }
  const pagesByMethod = new Map<JavaMethod, Set<Page>>();
  for (const { expressions } of instantiations) {
    for (const { expression, references } of expressions) {
      const page = pagesByAction.get(expression);
      // The outermost call is resolved last.
      const reference = page && references.at(-1);
      if (!page || reference?.kind !== 'method') continue;
      for (const method of reference.symbols.flatMap(({ members = [] }) => members)) {
        if ('returnType' in method) getOrInsert(pagesByMethod, method, () => new Set<Page>()).add(page);
      }
    }
  }
  return pagesByMethod;
}

/** Whether the path of the outcome is constant. Its query string may be computed. */
function hasConstantPath({ text, part }: StringValue): boolean {
  return part === undefined || (part === 'first' && text.includes('?'));
}

export function resolveActionOutcomes(checker: ApplicationChecker): JavaReference[] {
  const { classes, references } = checker.typeContext.application;
  const reachability = createReachability(checker.templates, checker.graph, new Set());

  function resolveOutcome(value: StringValue, pages: readonly Page[]): JavaReference[] {
    const name = value.text.replace(/\?.*/s, '');
    if (!hasConstantPath(value) || NON_OUTCOME.test(name) || name.includes('\\')) return [];
    const location = locateInValue(value, { start: 0, end: name.length });
    // A navigation case may have the query string in its `from-outcome`.
    const resolveInViews = (views: readonly string[] | undefined): ReferenceResolution =>
      references.resolveReference({ kind: 'outcome', name: value.text, views });
    // Most outcomes are absolute paths that exist, so the views are not needed.
    const absoluteResolution = name.startsWith('/') ? resolveInViews([]) : undefined;
    const viewPaths = absoluteResolution?.isFound ? [] : pages.map((page) => reachability.getViewPaths(page));
    const views = viewPaths.every((paths) => paths !== undefined) ? viewPaths.flat() : undefined;
    const reference = { kind: 'outcome', name, views } as const;
    const resolution = absoluteResolution?.isFound ? absoluteResolution : resolveInViews(views);
    if (resolution.isFound)
      return [{ reference: recordResolution(checker.templates, reference, location, resolution) }];
    const missing = { ...resolution, suggestion: resolution.suggestion?.replace(/\?.*/s, '') };
    const isServed = pages.some((page) => reachability.isServed(page));
    const isReported = isServed && value.isVerbatim && (missing.isTypo || VIEW_ID_MARKER.test(value.text));
    const error = { kind: 'unresolved', name, location, reference, missing, target: 'action' } as const;
    return [
      {
        reference: recordResolution(checker.templates, reference, location, missing),
        error: isReported ? { ...error, isServed, isConditional: false } : undefined,
      },
    ];
  }

  return [...findActionMethods(checker)].flatMap(([method, pages]) =>
    findReturnedStrings(method, classes.code).flatMap((value) => resolveOutcome(value, [...pages])),
  );
}
