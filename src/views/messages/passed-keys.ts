// Resolves the message keys that callers pass to a file, as in `<my:label key="title"/>` for `#{texts[cc.attrs.key]}`.
//
// Type inference would need an instantiation for each key, so the literal arguments are found in the include graph.
import type { Bundle } from '../../application/application.js';
import type { Page } from '../../pages/page.js';
import { getOrInsert } from '../../support/collections.js';
import { memoizeWeak } from '../../support/memoize.js';
import type { ResolvedReference } from '../../types/resolved-reference.js';
import { traceArguments, type TracedArguments } from '../includes/trace-arguments.js';
import type { ApplicationChecker } from '../instantiation/context.js';
import { createInstantiation, type Instantiation } from '../results.js';
import { toLocation } from '../template/ir.js';
import { resolveLiteralKey } from './literal-key.js';

/** A parameter that indexes a bundle, with the literals that callers pass for it. */
interface KeyParameter extends TracedArguments {
  /** There are several if the bundle is a parameter too. */
  readonly bundles: Set<Bundle>;
  readonly accesses: ResolvedReference[];
}

const INDEX_PARAMETER = /^\[\s*((?:cc\.attrs\.)?\w+)\s*\]$/;
const OTHER_PURPOSE = 'an argument that is not only used as a message key';

const getKeyParameters = memoizeWeak((checker: ApplicationChecker): KeyParameter[] => {
  const parameters = new Map<string, KeyParameter>();
  const getParameter = (page: Page, name: string): KeyParameter =>
    getOrInsert(parameters, `${page.file.path} ${name}`, () => ({
      ...traceArguments(checker, page, name),
      bundles: new Set<Bundle>(),
      accesses: [],
    }));
  for (const { template, expressions } of checker.instantiations) {
    for (const { references, expression } of expressions) {
      for (const access of references) {
        if (access.base?.kind !== 'bundle' || template?.page.file !== expression.file) continue;
        const name = INDEX_PARAMETER.exec(access.name)?.[1];
        const parameter = name === undefined ? undefined : getParameter(template.page, name);
        parameter?.bundles.add(access.base.bundle);
        parameter?.accesses.push(access);
      }
    }
  }
  return [...parameters.values()];
});

/** Returns the accesses whose index can only be one of the literals that `checkPassedKeys` resolves. */
export function listEnumeratedKeyAccesses(checker: ApplicationChecker): ResolvedReference[] {
  return getKeyParameters(checker).flatMap(({ isComplete, accesses }) => (isComplete ? accesses : []));
}

/** Returns one instantiation for each file that passes a key. A key must be in one of the bundles that it may index. */
export function checkPassedKeys(checker: ApplicationChecker): Instantiation[] {
  const uses = getKeyParameters(checker).flatMap(({ literals, bundles }) =>
    literals.map((literal) => ({ ...literal, bundles: [...bundles] })),
  );
  const instantiations = new Map<Page, Instantiation>();
  for (const [attribute, attributeUses] of Map.groupBy(uses, (use) => use.attribute)) {
    const { page } = attributeUses[0] as (typeof uses)[number];
    const literal = { text: attribute.value, location: toLocation(page, attribute), isVerbatim: true };
    const results = attributeUses.flatMap(({ bundles }) => bundles.map((bundle) => resolveLiteralKey(literal, bundle)));
    const { reference, error } = results.reduce((best, result) => (best.error && !result.error ? result : best));
    const { literalReferences, tagErrors } = getOrInsert(instantiations, page, () =>
      createInstantiation(checker.typeContext.application, { file: page.file }, 'fragment'),
    );
    const isUncertain = error && attributeUses.every(({ isOnlyIndex }) => !isOnlyIndex);
    literalReferences.push(isUncertain ? { ...reference, status: 'unknown', reason: OTHER_PURPOSE } : reference);
    if (error && !isUncertain) tagErrors.push(error);
  }
  return [...instantiations.values()];
}
