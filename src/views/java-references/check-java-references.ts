// Checks what Java code names in the pages and bundles.
import type { Application } from '../../application/application.js';
import type { SourceFile } from '../../source/source-file.js';
import { getOrInsert } from '../../support/collections.js';
import type { ApplicationChecker } from '../instantiation/context.js';
import { createInstantiation, type Instantiation } from '../results.js';
import type { PassRunner } from '../pass-runner.js';
import { resolveActionOutcomes } from './action-outcomes.js';
import { resolveCallArguments } from './call-arguments.js';
import type { JavaReference } from './java-reference.js';

function getRank({ reference }: JavaReference): number {
  return ['resolved', 'unknown', 'missing'].indexOf(reference.status);
}

/**
 * Returns one instantiation per Java file. A literal that several calls or applications share is missing only if it is
 * missing for all of them.
 */
export async function checkJavaReferences(
  checkers: readonly ApplicationChecker[],
  runner: PassRunner,
): Promise<Instantiation[]> {
  const results: (JavaReference & { readonly application: Application })[] = [];
  for (const checker of checkers) {
    const { application } = checker.typeContext;
    const [firstPage] = checker.templates.pages;
    for (const resolveReferences of [resolveActionOutcomes, resolveCallArguments]) {
      const references = firstPage && (await runner.runStep(firstPage.file.path, () => resolveReferences(checker)));
      for (const result of references ?? []) results.push({ ...result, application });
    }
  }
  const instantiations = new Map<SourceFile, Instantiation>();
  const groups = Map.groupBy(
    results,
    ({ reference: { location, name } }) => `${location.file.path} ${location.start} ${name}`,
  );
  for (const group of groups.values()) {
    const { application, reference, error } = group.reduce((best, other) =>
      getRank(other) < getRank(best) ? other : best,
    );
    const { file } = reference.location;
    const instantiation = getOrInsert(instantiations, file, () =>
      createInstantiation(application, { file }, 'fragment'),
    );
    instantiation.literalReferences.push(reference);
    if (error) instantiation.tagErrors.push(error);
  }
  return [...instantiations.values()];
}
