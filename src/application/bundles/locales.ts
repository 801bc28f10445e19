// Determines which files of a bundle each supported locale reads, as `java.util.ResourceBundle` does.
import { posix } from 'node:path';
import { getRootElements, type Project } from '../../frameworks/project.js';
import type { SourceFile } from '../../source/source-file.js';
import { selectElements } from '../../source/xml.js';
import type { Bundle, MessageSettings } from '../application.js';

/** The files that one locale searches for a key. */
export interface LocaleChain {
  /** The most specific first. */
  readonly files: readonly SourceFile[];
  /** The locale has no file of its own, so Java tries the JVM's default locale before the base file. */
  readonly usesDefaultLocale: boolean;
}

/** The language codes whose files Java also reads for another code. */
const LANGUAGE_ALIASES = new Map(Object.entries({ iw: 'he', in: 'id', ji: 'yi', nb: 'no', nn: 'no' }));

export function readMessageSettings({ descriptors }: Project): MessageSettings {
  const roots = getRootElements(descriptors.getByKind('faces-config').filter(({ file }) => file.inTree));
  const getTexts = (...path: string[]): string[] =>
    selectElements(roots, 'application', ...path).flatMap(({ text }) => text || []);
  const locales = [...getTexts('locale-config', 'default-locale'), ...getTexts('locale-config', 'supported-locale')];
  return { locales: [...new Set(locales)], messageBundles: getTexts('message-bundle') };
}

function getFileLocale({ baseName }: Bundle, { path }: SourceFile): string {
  return posix.parse(path).name.slice(baseName.replace(/^.*[./]/, '').length + 1);
}

/** Omits the script, which Java may infer from the country. */
function getSubtags(locale: string): string[] {
  const [language = '', ...others] = locale.toLowerCase().split(/[_-]/);
  if (language === '') return [];
  return [LANGUAGE_ALIASES.get(language) ?? language, ...others.filter((subtag) => subtag.length !== 4)];
}

/** Without `declaredLocales`, the locale of each file counts as supported. `bundle.isStandard` must be true. */
export function getLocaleChains(bundle: Bundle, declaredLocales: readonly string[]): LocaleChain[] {
  const files = bundle.files.toReversed().map((file) => ({ file, subtags: getSubtags(getFileLocale(bundle, file)) }));
  const locales =
    declaredLocales.length > 0 ? declaredLocales : bundle.files.map((file) => getFileLocale(bundle, file));
  return [...new Set(locales)].flatMap((locale) => {
    const localeSubtags = getSubtags(locale);
    const chain = files.filter(({ subtags }) => subtags.every((subtag, index) => subtag === localeSubtags[index]));
    const usesDefaultLocale = chain.every(({ subtags }) => subtags.length === 0);
    // With only `pt_BR` for `pt`, the application or the JVM most likely selects the country.
    const isRefined =
      usesDefaultLocale && locale !== '' && files.some(({ subtags }) => subtags[0] === localeSubtags[0]);
    return chain.length === 0 || isRefined ? [] : { files: chain.map(({ file }) => file), usesDefaultLocale };
  });
}
