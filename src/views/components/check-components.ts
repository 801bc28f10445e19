// Builds the component tree of each view, and checks its ids, widgets and forms.
import { appendToGroup } from '../../support/collections.js';
import { once } from '../../support/memoize.js';
import type { ApplicationChecker } from '../instantiation/context.js';
import type { PassRunner } from '../pass-runner.js';
import { createInstantiation, type Instantiation } from '../results.js';
import { forEachComponent, toLocation, type TemplateSet } from '../template/ir.js';
import { DuplicateIdCheck } from './duplicate-ids.js';
import { FormCheck } from './forms.js';
import { IdReferenceCheck } from './id-references.js';
import { HeadCheck } from './missing-head.js';
import { ReferenceRecorder } from './reference-recorder.js';
import { ComponentTreeBuilder } from './tree-builder.js';
import type { ComponentNode } from './tree.js';
import { buildRootViews } from './view-roots.js';
import { WidgetCheck } from './widgets.js';

/** Counts the tags in all pages that declare each id or widget name. */
function countComponentNames(templates: TemplateSet): Map<unknown, number> {
  const counts = new Map<unknown, number>();
  const visit = ({ id, widget }: ComponentNode): void => {
    for (const name of [id, widget]) if (name !== undefined) counts.set(name, (counts.get(name) ?? 0) + 1);
  };
  for (const page of templates.pages) forEachComponent(templates.getTemplate(page).components, visit);
  return counts;
}

/** Returns synthetic instantiations with the results. Adds to `callers` the other pages in whose views an error occurs. */
export async function checkComponents(
  { templates, graph, callers, instantiationCounts }: ApplicationChecker,
  runner: PassRunner,
): Promise<Instantiation[]> {
  const { application } = templates.typeContext;
  const builder = new ComponentTreeBuilder(templates);
  const getNameCounts = once(() => countComponentNames(templates));
  const countDeclarations = (name: string): number => getNameCounts().get(name) ?? 0;
  const recorder = new ReferenceRecorder();
  const checks = [
    new IdReferenceCheck(templates, recorder, countDeclarations),
    new DuplicateIdCheck(application, recorder),
    new WidgetCheck(application.components, recorder, countDeclarations),
    new FormCheck(recorder),
    new HeadCheck(),
  ];
  for (const page of templates.pages.filter((candidate) => instantiationCounts.has(candidate))) {
    await runner.runStep(page.file.path, () => {
      for (const view of buildRootViews(builder, graph, page)) {
        recorder.view = view;
        for (const check of checks) check.checkView(view);
      }
    });
  }
  const errorOwners = checks
    .flatMap((check) => check.collectErrors())
    .map(({ error, views }) => {
      const instantiation = createInstantiation(application, { file: error.location.file }, 'fragment');
      const assumption = views.every((view) => view.assumption) ? views[0]?.assumption : undefined;
      instantiation.tagErrors.push({ ...error, assumption });
      for (const { page } of views.filter((view) => view.page.file !== error.location.file)) {
        const span = page.children.find((child) => child.kind === 'element')?.nameSpan ?? { start: 0, end: 0 };
        const root = createInstantiation(application, page, 'entry');
        appendToGroup(callers, instantiation, { location: toLocation(page, span), caller: root, isGuarded: false });
      }
      return instantiation;
    });
  const referenceOwners = [...Map.groupBy(recorder.references, ({ location }) => location.file)].map(
    ([file, literalReferences]) => ({ ...createInstantiation(application, { file }, 'fragment'), literalReferences }),
  );
  return [...errorOwners, ...referenceOwners];
}
