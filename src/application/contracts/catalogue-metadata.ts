// Reduces the catalogued facts about a tag to those that hold in the releases that an application may run on.
import {
  COMPONENT_INTERFACES,
  type FactKind,
  type LiteralType,
  type TagFacts,
  type TagTrait,
} from '../../frameworks/contracts/contract-data.js';
import { splitOnWhitespace } from '../../support/collections.js';
import type { ReleaseMask } from '../references/releases.js';
import type { AllowedValues, TagMetadata } from './tag-metadata.js';

const LITERAL_TYPES: readonly LiteralType[] = ['boolean', 'integer', 'decimal'];

function listFacts(facts: TagFacts, kind: FactKind): (readonly [fact: string, releases: ReleaseMask])[] {
  return Object.entries(facts[kind] ?? {}).flatMap(([mask, list]) =>
    splitOnWhitespace(list).map((fact) => [fact, Number(mask)] as const),
  );
}

/** Returns the facts of `kind` that hold in at least one of `releases`. */
export function getPossibleFacts(facts: TagFacts, kind: FactKind, releases: ReleaseMask): string[] {
  return listFacts(facts, kind).flatMap(([fact, mask]) => (mask & releases ? fact : []));
}

function parseAllowedValues(fact: string): [string, AllowedValues] {
  const [[attribute = '', ...values] = [], [otherAttribute, value = ''] = []] = fact
    .split(';')
    .map((part) => part.split(/[=|]/));
  const exemption = otherAttribute === undefined ? undefined : { attribute: otherAttribute, value };
  return [
    attribute,
    { values: values.filter((entry) => entry !== '*'), isExtensible: values.includes('*'), exemption },
  ];
}

/** An event's class is known only if every release that has the event names a class. */
function getEvents(facts: TagFacts, releases: ReleaseMask): Map<string, string[]> {
  const mappings = listFacts(facts, 'eventClasses').filter(([, mask]) => mask & releases);
  return new Map(
    listFacts(facts, 'events')
      .filter(([, mask]) => mask & releases)
      .map(([event, eventMask]) => {
        const matching = mappings.filter(([mapping]) => mapping.startsWith(`${event}=`));
        const unmapped = matching.reduce((remaining, [, mask]) => remaining & ~mask, eventMask & releases);
        return [event, unmapped === 0 ? matching.map(([mapping]) => mapping.slice(event.length + 1)) : []];
      }),
  );
}

/**
 * A fact that permits something counts if it holds in any of `applicationReleases`, and one that forbids something only
 * if it holds in all of them that have the tag. `getLibraryFacets` returns the facets of all tags of the library.
 */
export function selectMetadata(
  facts: TagFacts,
  applicationReleases: ReleaseMask,
  getLibraryFacets: () => readonly string[],
): TagMetadata | undefined {
  const releases = applicationReleases & (listFacts(facts, 'traits').find(([trait]) => trait === 'tag')?.[1] ?? 0);
  if (releases === 0) return undefined;
  const getPossible = (kind: FactKind): string[] => getPossibleFacts(facts, kind, releases);
  const getCertain = (kind: FactKind): string[] =>
    listFacts(facts, kind).flatMap(([fact, mask]) => ((mask & releases) === releases ? fact : []));
  const [possibleTraits, certainTraits] = [getPossible('traits'), getCertain('traits')];
  const isCertain = (trait: TagTrait): boolean => certainTraits.includes(trait);
  const isPossible = (trait: TagTrait): boolean => possibleTraits.includes(trait);
  const holderReleases = listFacts(facts, 'traits').find(([trait]) => trait === 'ClientBehaviorHolder')?.[1] ?? 0;
  const listingReleases = listFacts(facts, 'traits').find(([trait]) => trait === 'listsEvents')?.[1] ?? 0;
  const hasEventList = isPossible('listsEvents') && (holderReleases & ~listingReleases & releases) === 0;
  const enforced = getCertain('enforced');
  const sharedFacets = isPossible('sharesFacets') ? getLibraryFacets() : [];
  return {
    kind: (['component', 'handler'] as const).find(isCertain),
    interfaces: isCertain('component') ? new Set(COMPONENT_INTERFACES.filter(isPossible)) : undefined,
    parentInterface: COMPONENT_INTERFACES.find((name) => getCertain('parent').includes(name)),
    canWrap: isPossible('wraps'),
    events: hasEventList ? getEvents(facts, releases) : undefined,
    defaultEvents: getPossible('defaultEvent'),
    facets: isCertain('listsFacets') ? new Set([...getPossible('facets'), ...sharedFacets]) : undefined,
    hasExtensibleFacets: isPossible('sharesFacets'),
    requiredAttributes: [...new Set([...enforced, ...getCertain('required')])].map((fact) => ({
      names: fact.split('|'),
      isEnforced: enforced.includes(fact),
    })),
    literalTypes: new Map(LITERAL_TYPES.flatMap((type) => getCertain(type).map((name) => [name, type] as const))),
    allowedValues: new Map(getCertain('values').map(parseAllowedValues)),
    isFaceletsOnly: isCertain('faceletsOnly'),
    isDeprecated: isCertain('deprecated'),
    deprecatedAttributes: getCertain('deprecated'),
  };
}
