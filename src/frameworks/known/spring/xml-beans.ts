import { selectElements, type XmlElement } from '../../../source/xml.js';
import {
  BASE_NAME_SEPARATOR,
  type LazyNameDeclaration,
  type NameSearchResult,
  isUnresolvedNameSource,
  getUnknownType,
} from '../../name-declarations.js';
import type { BeanSearchContext } from '../../framework.js';
import { findPropertyValue, createSpringTypeResolver } from './bean-types.js';
import { getSpringContext } from './context.js';
import { findMissingResolverDefect } from './faces-resolver.js';
import { LIST_SEPARATOR } from './xml-files.js';

function getBeanNames({ name, attributes }: XmlElement): string[] {
  const additionalNames = name === 'bean' ? (attributes.get('name')?.split(LIST_SEPARATOR) ?? []) : [];
  return [attributes.get('id') ?? '', ...additionalNames].filter(Boolean);
}

/** Returns the joined bundle base names that `definition` configures, or undefined if there are none. */
function getBundleBaseNames(definition: XmlElement): string | undefined {
  const listProperties = selectElements([definition], 'property').filter(
    ({ attributes }) => attributes.get('name') === 'basenames',
  );
  const names = [
    ...['baseName', 'basename', 'basenames'].flatMap((name) => findPropertyValue([definition], name)?.split(',') ?? []),
    ...selectElements(selectElements(listProperties, 'list'), 'value').map(({ text }) => text),
  ];
  return names.map((name) => name.trim().replace(/^classpath:\/?/, '')).join(BASE_NAME_SEPARATOR) || undefined;
}

export function findSpringXmlBeans(
  project: BeanSearchContext,
  annotatedBeans: readonly NameSearchResult[],
): NameSearchResult[] {
  const { elements, unresolvedSources } = getSpringContext(project);
  const definitions = new Map(
    elements.flatMap((element) => getBeanNames(element).map((name) => [name, element] as const)),
  );
  const aliases = new Map(
    elements.filter(({ name }) => name === 'alias').map((alias) => [alias.attributes.get('alias') ?? '', alias]),
  );

  function resolveAlias(name: string): string {
    const chain = new Set([name]);
    for (const aliasName of chain) chain.add(aliases.get(aliasName)?.attributes.get('name') ?? aliasName);
    return [...chain].at(-1) ?? name;
  }

  const resolveType = createSpringTypeResolver((name) => definitions.get(resolveAlias(name)), project.classes);
  const beans = elements
    .filter(({ attributes }) => attributes.get('abstract') !== 'true')
    .flatMap((definition) =>
      getBeanNames(definition).map((name): LazyNameDeclaration => ({
        name,
        kind: 'bean',
        getType: () => resolveType(definition),
        getBaseName: () => getBundleBaseNames(definition),
        origin: 'the Spring bean',
        location: definition.location,
        findDefect: findMissingResolverDefect,
      })),
    );

  const declarationsByName = new Map(
    [...annotatedBeans, ...beans].flatMap((result) =>
      isUnresolvedNameSource(result) ? [] : [[result.name, result] as const],
    ),
  );
  const aliasDeclarations = [...aliases].map(([name, { location }]): LazyNameDeclaration => ({
    getType: getUnknownType,
    ...declarationsByName.get(resolveAlias(name)),
    name,
    kind: 'bean',
    origin: `the Spring alias of ${resolveAlias(name)}`,
    findDefect: findMissingResolverDefect,
    location,
  }));
  return [...beans, ...aliasDeclarations, ...unresolvedSources];
}
