import { memoize, once } from '../support/memoize.js';
import { findCatalogueSubtypes } from './catalogue/catalogue.js';
import type { ClassPathFinder } from './class-finder.js';
import { appendToGroup, computeClosure } from '../support/collections.js';
import type { JavaClass } from './model.js';
import { getDirectSupertypes } from './supertypes.js';

/** Maps each class name to its direct subtypes, among the source classes and their library ancestors. */
function indexSourceSubtypes(finder: ClassPathFinder): Map<string, string[]> {
  const subtypes = new Map<string, string[]>();
  computeClosure(finder.sources.names, (name) => {
    const javaClass = finder.find(name);
    const supertypes = javaClass ? getDirectSupertypes(javaClass).map((supertype) => supertype.name) : [];
    for (const supertype of supertypes) appendToGroup(subtypes, supertype, name);
    return supertypes;
  });
  return subtypes;
}

export function createSubtypeFinder(finder: ClassPathFinder): (name: string) => readonly JavaClass[] {
  const getSourceSubtypes = once(() => indexSourceSubtypes(finder));
  return memoize((name: string) => {
    const origin = finder.find(name)?.origin;
    const archive = origin === 'class-file' ? finder.findArchive(name) : undefined;
    const names = computeClosure([name], (supertypeName) => [
      ...(getSourceSubtypes().get(supertypeName) ?? []),
      ...(archive?.findDirectSubtypes(supertypeName) ?? []),
      ...(origin === 'source' ? [] : findCatalogueSubtypes(supertypeName)),
    ]);
    names.delete(name);
    return [...names].flatMap((subtypeName) => finder.find(subtypeName) ?? []);
  });
}
