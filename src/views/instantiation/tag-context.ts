// Supplies the facts on which a library's table decides whether a tag writes to an attribute or looks a name up.
import { getDeclaredVersions, PRODUCTS } from '../../application/references/releases.js';
import { compareVersions, isRange } from '../../build/class-path/versions.js';
import { CONFIGURATION_TAG } from '../../frameworks/conventions.js';
import type { TagContext } from '../../frameworks/tag-context.js';
import { hasOtherContent } from '../../pages/content.js';
import type { Element, PageNode } from '../../pages/page.js';
import { memoizeWeak, memoize } from '../../support/memoize.js';
import { LAZY_TABLE_KEY, TABLE_KEY } from '../../types/scope-keys.js';
import type { TypeCheckContext } from '../../types/type-check-context.js';
import type { NodeContext } from './context.js';

/** Looks up all versions of an artifact that the application may run with. The list is empty unless each is exact. */
const getVersionFinder = memoizeWeak(({ application, config }: TypeCheckContext) =>
  memoize((name: string): string[] => {
    const configured = PRODUCTS.find((product) => product.name === name)?.getConfiguredVersion?.(config.runtime);
    const versions = (configured ? [configured] : getDeclaredVersions(application, { name })).map(
      (version) => version ?? '',
    );
    return versions.every((version) => /^\d/.test(version) && !isRange(version)) ? versions : [];
  }),
);

function isConfigurationTag(node: PageNode): node is Element {
  return node.kind === 'element' && CONFIGURATION_TAG.test(node.name);
}

export function createTagContext({ state, scope }: NodeContext, element: Element): TagContext {
  return {
    element,
    // These are getters because each read of the scope becomes a part of the instantiation's cache key.
    get tablePath() {
      return scope.read(TABLE_KEY, 'constants')?.constant?.toString();
    },
    get isLazy() {
      return scope.read(LAZY_TABLE_KEY, 'constants')?.constant === true;
    },
    isEmpty: () => !hasOtherContent(state.page, element, element.children.filter(isConfigurationTag)),
    isVersionInRange(artifact, { from, to }) {
      const versions = getVersionFinder(state.checker.typeContext)(artifact);
      const isInRange = (version: string): boolean =>
        compareVersions(version, from ?? version) >= 0 && compareVersions(version, to ?? version) <= 0;
      return versions.length > 0 ? versions.every(isInRange) : undefined;
    },
  };
}
