// Finds the used keys that a supported locale cannot reach.
import type { Application, Bundle } from '../../application/application.js';
import { getLocaleChains, type LocaleChain } from '../../application/bundles/locales.js';
import type { SourceFile } from '../../source/source-file.js';
import { createAssumption } from '../../types/assumption.js';
import type { MissingTranslationError } from '../../types/message-error.js';
import type { ApplicationChecker } from '../instantiation/context.js';
import { getEntries, getKeyUses, type KeyUse } from './key-uses.js';

const LOCALES_ARE_USED = createAssumption('reachability', 'the application uses each locale that has a file');
const DEFAULT_LOCALE_LACKS_KEY = createAssumption('reachability', "the JVM's default locale does not have the key");
const NO_FALLBACK = createAssumption('binding', 'the bean has no fallback of its own');

function canReach({ files }: LocaleChain, key: string): boolean {
  return files.some((file) => getEntries(file).has(key));
}

function selectFirstUse(first: KeyUse, second: KeyUse): KeyUse {
  const [a, b] = [first.location, second.location];
  return (a.file.path === b.file.path ? a.start <= b.start : a.file.path < b.file.path) ? first : second;
}

function checkBundle(application: Application, bundle: Bundle, uses: readonly KeyUse[]): MissingTranslationError[] {
  const { locales } = application.getMessageSettings();
  const firstUses = [...Map.groupBy(uses, ({ key }) => key).values()].map((group) => group.reduce(selectFirstUse));
  // A file that lacks most keys is a stub or an abandoned translation, unless faces-config declares its locale.
  const chains = getLocaleChains(bundle, locales).filter(
    (chain) =>
      (locales.length > 0 && !chain.usesDefaultLocale) ||
      firstUses.filter(({ key }) => canReach(chain, key)).length * 2 >= firstUses.length,
  );
  return firstUses.flatMap(({ key, location, isWrapped }) => {
    const failing = chains.filter((chain) => !canReach(chain, key));
    return [...Map.groupBy(failing, ({ files }) => files[0] as SourceFile)].map(([file, fileChains]) => ({
      kind: 'missing-translation',
      location,
      name: key,
      baseName: bundle.baseName,
      file,
      path: `${file.path} ${key}`,
      assumptions: [
        fileChains.every(({ usesDefaultLocale }) => usesDefaultLocale)
          ? DEFAULT_LOCALE_LACKS_KEY
          : locales.length === 0 && LOCALES_ARE_USED,
        isWrapped && NO_FALLBACK,
      ],
    }));
  });
}

/** Returns one error for each key and locale file, however many pages use the key. */
export function findMissingTranslations(checker: ApplicationChecker): MissingTranslationError[] {
  const uses = [...getKeyUses(checker).values()]
    .flat()
    .filter(({ bundle }) => bundle.isStandard && bundle.isComplete && bundle.files.length > 1);
  return [...Map.groupBy(uses, ({ bundle }) => bundle)].flatMap(([bundle, bundleUses]) =>
    checkBundle(checker.typeContext.application, bundle, bundleUses),
  );
}
