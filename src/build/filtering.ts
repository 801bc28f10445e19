// Resource filtering: the build replaces `${name}` or `@name@` in a file as it copies it.
import type { SourceFile } from '../source/source-file.js';
import type { XmlElement } from '../source/xml.js';
import { memoizeWeak } from '../support/memoize.js';
import type { ModuleBuild, ResourceFiltering } from './build.js';
import type { ApplicationLayout, Placeholder } from './layout.js';

export const DOLLAR_BRACE_DELIMITERS = ['${', '}'] as const;
export const AT_SIGN_DELIMITERS = ['@', '@'] as const;

const getPlaceholderPattern = memoizeWeak(({ delimiters }: ResourceFiltering) => {
  const alternatives = delimiters.map(([open, close]) => `${RegExp.escape(open)}([\\w.:-]+)${RegExp.escape(close)}`);
  return new RegExp(alternatives.join('|') || '(?!)', 'g');
});

function findPlaceholders(text: string, filtering: ResourceFiltering, { properties }: ModuleBuild): Placeholder[] {
  if (!filtering.delimiters.some(([open]) => text.includes(open))) return [];
  return [...text.matchAll(getPlaceholderPattern(filtering))].flatMap((match) => {
    const name = match.slice(1).join('');
    const span = { start: match.index, end: match.index + match[0].length };
    return filtering.isReplacedName(name) ? [{ ...span, value: properties.get(name) }] : [];
  });
}

export function createFilteringQueries(
  builds: readonly ModuleBuild[],
): Pick<ApplicationLayout, 'buildProperties' | 'isFiltered' | 'getPlaceholderFinder'> {
  const allFilterings = builds.flatMap((build) => build.filterings.map((filtering) => ({ build, filtering })));
  const getApplicableFilterings = memoizeWeak(({ path, inTree }: SourceFile) =>
    allFilterings.filter(({ filtering }) => inTree && filtering.isFilteredPath(path)),
  );
  return {
    buildProperties: new Set(builds.flatMap(({ properties }) => [...properties.keys()])),
    isFiltered: (file) =>
      getApplicableFilterings(file).some(({ filtering }) => filtering.delimiters.some(([open]) => open === '${')),
    getPlaceholderFinder(file) {
      if (allFilterings.length === 0 || getApplicableFilterings(file).length === 0) return undefined;
      return (text) =>
        getApplicableFilterings(file)
          .flatMap(({ build, filtering }) => findPlaceholders(text, filtering, build))
          .sort((a, b) => a.start - b.start)
          .filter(({ start }, index, sorted) => start >= (sorted[index - 1]?.end ?? 0));
    },
  };
}

/** Replaces `placeholders` in `text`. A placeholder with an unknown value is left unchanged. */
export function substitutePlaceholders(text: string, placeholders: readonly Placeholder[]): string {
  return placeholders.reduceRight(
    (result, { start, end, value }) =>
      value === undefined ? result : result.slice(0, start) + value + result.slice(end),
    text,
  );
}

/** Returns the descriptor element `element` as it is deployed, with its placeholders replaced. */
export function applyFiltering(element: XmlElement, findInValue: (value: string) => Placeholder[]): XmlElement {
  return {
    ...element,
    text: substitutePlaceholders(element.text, findInValue(element.text)),
    attributes: new Map(
      [...element.attributes].map(([name, value]) => [name, substitutePlaceholders(value, findInValue(value))]),
    ),
    children: element.children.map((child) => applyFiltering(child, findInValue)),
  };
}
