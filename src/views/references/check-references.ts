// Checks what the pages and faces-config name outside EL.
import { TAG_TABLES } from '../../frameworks/namespaces.js';
import type { Page } from '../../pages/page.js';
import { once } from '../../support/memoize.js';
import type { TagError } from '../../types/type-check-error.js';
import { createReachability } from '../includes/reachability.js';
import type { ApplicationChecker } from '../instantiation/context.js';
import { createInstantiation, type Instantiation } from '../results.js';
import type { PassRunner } from '../pass-runner.js';
import { recordResolution } from './literal-references.js';
import { PageReferenceCheck } from './page-references.js';

/** Returns, for each prefix, the namespace that most of `pages` give it. */
function findConventionalNamespaces(pages: readonly Page[]): Map<string, string | undefined> {
  const declarationsByPrefix = Map.groupBy(
    pages.flatMap(({ facts }) => facts.declarations),
    ({ prefix }) => prefix,
  );
  const namespaces = new Map<string, string | undefined>(
    TAG_TABLES.flatMap(({ defaultDeclaration }) =>
      defaultDeclaration ? [[defaultDeclaration.prefix, defaultDeclaration.namespace]] : [],
    ),
  );
  for (const [prefix, declarations] of declarationsByPrefix) {
    const [mostFrequent] = [...Map.groupBy(declarations, ({ name }) => name)].sort(
      ([, a], [, b]) => b.length - a.length,
    );
    namespaces.set(prefix, mostFrequent?.[0]);
  }
  return namespaces;
}

async function checkPages(checker: ApplicationChecker, runner: PassRunner): Promise<Instantiation[]> {
  const { templates, graph, instantiations, instantiationCounts } = checker;
  const incomplete = instantiations.filter(({ tagErrors }) => tagErrors.some(({ kind }) => kind === 'missing-file'));
  const reachability = createReachability(templates, graph, new Set(incomplete.map(({ file }) => file.path)));
  const getConventionalNamespaces = once(() => findConventionalNamespaces(templates.pages));
  const results: Instantiation[] = [];
  for (const page of new Set([...templates.pages, ...graph.includedPages])) {
    if (!page.file.inTree || !instantiationCounts.has(page) || !reachability.isCompiled(page)) continue;
    const check = new PageReferenceCheck(checker, reachability, page);
    const result = await runner.runStep(page.file.path, () =>
      check.check((prefix) => getConventionalNamespaces().get(prefix)),
    );
    if (result) results.push(result);
  }
  return results;
}

function checkNavigationCases({ templates, typeContext: { application } }: ApplicationChecker): Instantiation[] {
  const { references } = application;
  return [...Map.groupBy(references.getNavigationTargets(), (target) => target.location.file)].map(
    ([file, targets]) => {
      const result = createInstantiation(application, { file }, 'entry');
      for (const { location, reference } of targets) {
        const resolution = references.resolveReference(reference);
        result.literalReferences.push(recordResolution(templates, reference, location, resolution));
        if (resolution.isFound) continue;
        const error = { location, name: reference.name, reference, missing: resolution, target: undefined };
        result.tagErrors.push({ kind: 'unresolved', ...error, isServed: true, isConditional: false });
      }
      return result;
    },
  );
}

/** Returns one instantiation per file. A file that several applications share may name what only one of them has. */
export async function checkReferences(
  checkers: readonly ApplicationChecker[],
  runner: PassRunner,
): Promise<Instantiation[]> {
  const results: Instantiation[][] = [];
  for (const checker of checkers) results.push(await checkPages(checker, runner), checkNavigationCases(checker));
  return [...Map.groupBy(results.flat(), ({ file }) => file).values()].flatMap(([first, ...others]) => {
    const isCommon = (error: TagError): boolean =>
      others.every(({ tagErrors }) =>
        tagErrors.some((other) => other.kind === error.kind && other.location.start === error.location.start),
      );
    if (!first) return [];
    const candidates = [first, ...others].flatMap(({ literalReferences }) => literalReferences);
    const literalReferences = [...Map.groupBy(candidates, ({ location }) => location.start).values()].flatMap(
      (group) => group.find(({ status }) => status === 'resolved') ?? group.slice(0, 1),
    );
    return { ...first, literalReferences, tagErrors: first.tagErrors.filter(isCommon) };
  });
}
