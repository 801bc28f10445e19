// Reads META-INF/*.taglib.json, in which PrimeFaces 17 and the libraries built with its CDK describe their tags.
import { getPathsWithin } from '../../build/paths.js';
import { getLiteralType } from '../../frameworks/contracts/contract-data.js';
import { getCanonicalNamespace } from '../../frameworks/namespaces.js';
import type { Archive } from '../../java/class-index.js';
import type { TagMetadata } from './tag-metadata.js';

type JsonObject = Readonly<Record<string, unknown>>;

const TAG_GROUPS = ['components', 'behaviors', 'converters', 'validators', 'tagHandlers'];

function toObject(value: unknown): JsonObject {
  return typeof value === 'object' && value !== null ? (value as JsonObject) : {};
}

function getMembers(value: unknown): (readonly [string, JsonObject])[] {
  return Object.entries(toObject(value)).map(([name, member]) => [name, toObject(member)]);
}

function getStrings(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}

function getFlaggedNames(members: readonly (readonly [string, JsonObject])[], flag: string): string[] {
  return members.flatMap(([name, member]) => (member[flag] === true ? name : []));
}

function toMetadata(tag: JsonObject, isComponent: boolean): TagMetadata {
  const [attributes, events] = [getMembers(tag['attributes']), getMembers(tag['events'])];
  const getAliases = (name: string): string[] =>
    attributes.flatMap(([alias, { aliasOf, relocatedTo }]) => (aliasOf === name || relocatedTo === name ? alias : []));
  return {
    kind: isComponent ? 'component' : 'handler',
    events:
      events.length > 0 ? new Map(events.map(([name, { eventClass }]) => [name, getStrings(eventClass)])) : undefined,
    defaultEvents: getFlaggedNames(events, 'default'),
    facets: isComponent ? new Set(Object.keys(toObject(tag['facets']))) : undefined,
    hasExtensibleFacets: true,
    requiredAttributes: getFlaggedNames(attributes, 'required').map((name) => ({
      names: [name, ...getAliases(name)],
      isEnforced: false,
    })),
    literalTypes: new Map(
      attributes.flatMap(([name, { type }]) => {
        const literalType = getLiteralType(getStrings(type).join());
        return literalType ? [[name, literalType] as const] : [];
      }),
    ),
    allowedValues: new Map(
      attributes.flatMap(([name, { allowedValues }]) => {
        const values = getStrings(allowedValues);
        return values.length > 0 ? [[name, { values, isExtensible: false }] as const] : [];
      }),
    ),
    isDeprecated: tag['deprecated'] === true,
    deprecatedAttributes: getFlaggedNames(attributes, 'deprecated'),
  };
}

/** The runtime never reads the file, so one that is malformed is no defect of the application. */
function parseTaglib(archive: Archive, entry: string): JsonObject {
  try {
    return toObject(JSON.parse(new TextDecoder().decode(archive.readBytes(entry))));
  } catch {
    return {};
  }
}

/** Returns a look-up of the tags that `archives` describe, by canonical namespace and tag name. */
export function createTaglibJsonLookup(
  archives: readonly Archive[],
): (namespace: string, tagName: string) => TagMetadata | undefined {
  const libraries = archives.flatMap((archive) =>
    getPathsWithin(archive.entries, 'META-INF')
      .filter((entry) => entry.endsWith('.taglib.json'))
      .map((entry) => parseTaglib(archive, entry)),
  );
  return (namespace, tagName) => {
    const library = libraries.find(({ namespace: uri, aliases }) =>
      [...getStrings(uri), ...getStrings(aliases)].map(getCanonicalNamespace).includes(namespace),
    );
    const group = TAG_GROUPS.find((name) => Object.hasOwn(toObject(library?.[name]), tagName));
    return group === undefined
      ? undefined
      : toMetadata(toObject(toObject(library?.[group])[tagName]), group === 'components');
  };
}
