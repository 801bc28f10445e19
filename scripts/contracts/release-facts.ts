// Derives the facts about each tag of one release from its descriptors and the output of InspectClasses.java.
import { describeLibrary } from '../../src/application/tag-libraries/descriptions.js';
import { COMPONENT_INTERFACES, getLiteralType, type FactKind } from '../../src/frameworks/contracts/contract-data.js';
import { getCanonicalNamespace } from '../../src/frameworks/namespaces.js';
import { findStandardMethodUse } from '../../src/frameworks/signatures.js';
import type { Archive } from '../../src/java/class-index.js';
import { getChildText, readXml, selectElements, type XmlElement } from '../../src/source/xml.js';
import { getOrInsert, splitOnWhitespace } from '../../src/support/collections.js';

type Fact = readonly [kind: FactKind, fact: string];

/** Some descriptors declare these as required, although the components work without them. */
const OPTIONAL_ATTRIBUTES = new Set(
  splitOnWhitespace(`value var varStatus offset size step label onLabel offLabel styleClass unique onmessage mask severity
    fileName for`),
);

/** Properties of every Faces component or input that are state, and not attributes. */
const STATE_PROPERTY = /^(?:inView|valid|localValueSet|submitted|rowIndex)$/;

export interface DescribedTag {
  readonly namespace: string;
  readonly name: string;
  readonly facts: readonly Fact[];
  /** The attributes that the descriptor lists. */
  readonly attributes?: ReadonlySet<string>;
}

/** The output of InspectClasses.java for one jar. */
export class ClassFacts {
  private readonly factsByClass = new Map<string, Map<string, string[]>>();

  add(className: string, key: string, value: string): void {
    const facts = getOrInsert(this.factsByClass, className, () => new Map<string, string[]>());
    getOrInsert(facts, key, (): string[] => []).push(value);
  }

  get(className: string, key: string): readonly string[] {
    return this.factsByClass.get(className)?.get(key) ?? [];
  }

  getClassNames(): string[] {
    return [...this.factsByClass.keys()];
  }

  /** Returns `className` and its superclasses. */
  getHierarchy(className: string): string[] {
    return [className, ...this.get(className, 'superclass').flatMap((superclass) => this.getHierarchy(superclass))];
  }

  /** Returns the classes in the package of `className` and its subpackages, with their superclasses. */
  getRelatedClasses(className: string): string[] {
    const packagePrefix = className.replace(/[^.]+$/, '');
    const members = this.getClassNames().filter((name) => name.startsWith(packagePrefix));
    return [...new Set(members.flatMap((name) => this.getHierarchy(name)))];
  }
}

function toFacts(kind: FactKind, facts: readonly string[]): Fact[] {
  return facts.map((fact) => [kind, fact]);
}

function describeComponent(classes: ClassFacts, className: string, isAttribute: (name: string) => boolean): Fact[] {
  const supertypes = classes.get(className, 'supertype');
  if (!supertypes.includes('UIComponent')) return [];
  const events = classes.get(className, 'event');
  const traits = [
    'component',
    ...COMPONENT_INTERFACES.filter((name) => supertypes.includes(name)),
    ...(events.length > 0 ? ['listsEvents'] : []),
    ...(classes.get(className, 'deprecated').length > 0 ? ['deprecated'] : []),
  ];
  const types = classes.get(className, 'property').flatMap((property): Fact[] => {
    const [name = '', typeName = ''] = property.split('=');
    const type = getLiteralType(typeName);
    return type && isAttribute(name) ? [[type, name]] : [];
  });
  return [
    ...toFacts('traits', traits),
    ...toFacts('events', events),
    ...toFacts('defaultEvent', classes.get(className, 'defaultEvent')),
    ...types,
  ];
}

/** Faces registers its tags in Java, but names the classes of its HTML components after them. */
export function describeFacesTags(classes: ClassFacts): DescribedTag[] {
  return classes.getClassNames().flatMap((className) => {
    const suffix = /\.faces\.component\.html\.Html(?:OutcomeTarget)?([A-Za-z]+)$/.exec(className)?.[1];
    // The implementations differ in the class that they instantiate for these tags.
    if (suffix === undefined || /^(?:Body|Head|Doctype|Column)$/.test(suffix)) return [];
    const facts = describeComponent(classes, className, (name) => !STATE_PROPERTY.test(name));
    const name = suffix.charAt(0).toLowerCase() + suffix.slice(1);
    const componentType = ['componentType', className.replace('.component.html', '')] as const;
    return facts.length > 0 ? { namespace: 'jakarta.faces.html', name, facts: [componentType, ...facts] } : [];
  });
}

/** Returns the facts that come from the code of a library's component and its renderers. */
function describeRendering(classes: ClassFacts, className: string): Fact[] {
  const related = classes.getRelatedClasses(className);
  // A mapping is documentation only, so it counts only if the component instantiates the class.
  const createdEvents = new Set(related.flatMap((name) => classes.get(name, 'creates')));
  const eventClasses = classes
    .get(className, 'eventClass')
    .filter((mapping) => createdEvents.has(mapping.replace(/.*=/, '')) && !mapping.includes('.faces.event.'));
  const hasRenderer = related.some((name) => name.endsWith('Renderer'));
  return [
    ...toFacts('eventClasses', eventClasses),
    ...toFacts('traits', hasRenderer ? ['listsFacets'] : ['listsFacets', 'sharesFacets']),
    ...toFacts(
      'facets',
      // A method that renders a facet often takes a CSS class too.
      related.flatMap((name) => classes.get(name, 'facet')).filter((facet) => !facet.includes('-')),
    ),
  ];
}

function readXmlRoots(archive: Archive, pattern: RegExp): XmlElement[] {
  const files = archive.entries
    .filter((entry) => pattern.test(entry))
    .flatMap((entry) => archive.readFile(entry) ?? []);
  return files.flatMap((file) => readXml(file).root ?? []);
}

function indexComponentClasses(archive: Archive, classes: ClassFacts): Map<string | undefined, string | undefined> {
  return new Map<string | undefined, string | undefined>([
    ...classes
      .getClassNames()
      .flatMap((name) => classes.get(name, 'componentType').map((type) => [type, name] as const)),
    ...selectElements(readXmlRoots(archive, /faces-config\.xml$/), 'component').map(
      (component) => [getChildText(component, 'component-type'), getChildText(component, 'component-class')] as const,
    ),
  ]);
}

export function describeLibraryTags(archive: Archive, classes: ClassFacts): DescribedTag[] {
  const componentClasses = indexComponentClasses(archive, classes);
  return readXmlRoots(archive, /\.taglib\.xml$/).flatMap((root) => {
    const { namespace = '', tags } = describeLibrary(root);
    return selectElements([root], 'tag').flatMap((element, index) => {
      const tag = tags[index];
      if (!tag) return [];
      const attributes = new Set(tag.attributes.keys());
      const componentType = selectElements([element], 'component', 'component-type')[0]?.text;
      const className = componentType === undefined ? undefined : componentClasses.get(componentType);
      const handlers = tag.className === undefined ? [] : classes.getHierarchy(tag.className);
      const enforced = handlers.flatMap((name) => classes.get(name, 'required'));
      const required = [...tag.attributes.values()]
        .filter(({ name, isRequired }) => isRequired && !OPTIONAL_ATTRIBUTES.has(name))
        .map(({ name }) => name);
      const isHandler = componentType === undefined && tag.source === undefined && tag.resourceId === undefined;
      const facts = [
        ...toFacts('traits', isHandler ? ['handler'] : []),
        ...toFacts('enforced', enforced),
        ...toFacts('required', required),
        ...(className === undefined
          ? []
          : [
              ['componentType', componentType ?? ''] as const,
              ...describeComponent(classes, className, (name) => attributes.has(name)),
              ...describeRendering(classes, className),
              ...toFacts(
                'deprecated',
                // Faces deprecated the accessors of the standard method attributes, but not the attributes.
                classes
                  .get(className, 'deprecatedProperty')
                  .filter((name) => attributes.has(name) && !findStandardMethodUse(name)),
              ),
            ]),
      ];
      return { namespace: getCanonicalNamespace(namespace), name: tag.name, facts, attributes };
    });
  });
}
