import {
  type LazyNameDeclaration,
  type NameSearchResult,
  collectMalformedSources,
  resolveTypeName,
  getUnknownType,
} from '../../frameworks/name-declarations.js';
import { findConfiguredBeanDefect } from '../../frameworks/known/managed-beans.js';
import { type Project, getRootElements } from '../../frameworks/project.js';
import type { ClassIndex } from '../../java/class-index.js';
import type { JavaType } from '../../java/model.js';
import { boxType, createClassType, STRING } from '../../java/types.js';
import { getChildren, getChildText, selectElements, type XmlElement } from '../../source/xml.js';
import { findPopulatedTexts } from '../config-populators.js';

/**
 * Returns the value type of `entries`. Without a `value-class`, it is String if all values are literals, and unknown if
 * any is an expression.
 */
function inferEntryValueType(entries: XmlElement, classes: ClassIndex): JavaType | undefined {
  const values = [...getChildren(entries, 'value'), ...selectElements([entries], 'map-entry', 'value')];
  const areLiteral = values.length > 0 && values.every(({ text }) => !text.includes('#{'));
  const declaredType = resolveTypeName(getChildText(entries, 'value-class'), classes);
  return declaredType ? boxType(declaredType) : areLiteral ? STRING : undefined;
}

/** Returns the List or Map type that the `list-entries` or `map-entries` of the bean or property `owner` describe. */
function inferCollectionType(owner: XmlElement, classes: ClassIndex): JavaType | undefined {
  const entries = owner.children.find(({ name }) => name === 'list-entries' || name === 'map-entries');
  const valueType = entries && inferEntryValueType(entries, classes);
  if (!valueType) return undefined;
  if (entries.name === 'list-entries') return createClassType('java.util.List', valueType);
  return createClassType(
    'java.util.Map',
    resolveTypeName(getChildText(entries, 'key-class'), classes) ?? STRING,
    valueType,
  );
}

function inferBeanType(bean: XmlElement, classes: ClassIndex): JavaType | undefined {
  const type = resolveTypeName(getChildText(bean, `${bean.name}-class`), classes);
  const collection = inferCollectionType(bean, classes);
  if (type?.kind !== 'class' || collection?.kind !== 'class') return type;
  const hasMatchingArity = classes.find(type.name)?.typeParameters.length === collection.args.length;
  return hasMatchingArity ? createClassType(type.name, ...collection.args) : type;
}

function declareBean(bean: XmlElement, classes: ClassIndex): LazyNameDeclaration[] {
  const properties = new Map(
    getChildren(bean, 'managed-property').map((property) => [getChildText(property, 'property-name') ?? '', property]),
  );
  const propertyTypes = new Map<string, JavaType[]>();
  for (const [name, property] of properties) {
    const type = inferCollectionType(property, classes);
    if (type) propertyTypes.set(name, [type]);
  }
  const baseName = properties.get('baseName') ?? properties.get('basename');
  // Faces adds entries to the collection that the getter returns, so such a property needs no setter.
  const assignedProperties = [...properties].flatMap(([name, { children }]) =>
    children.some((child) => child.name.endsWith('-entries')) || !/^\w+$/.test(name) ? [] : name,
  );
  const className = getChildText(bean, 'managed-bean-class') ?? '';
  return getChildren(bean, `${bean.name}-name`).map(({ text, textLocation }) => ({
    name: text,
    kind: 'bean',
    isExactClass: bean.name === 'managed-bean',
    getType: () => inferBeanType(bean, classes),
    propertyTypes,
    getBaseName: () => baseName && getChildText(baseName, 'value'),
    origin: `the ${bean.name.replace('-', ' ')} of faces-config`,
    findDefect: (deployment) =>
      bean.name === 'managed-bean' ? findConfiguredBeanDefect(className, assignedProperties, deployment) : undefined,
    location: textLocation,
  }));
}

function declareBundle(bundle: XmlElement): LazyNameDeclaration[] {
  return getChildren(bundle, 'var').map(({ text, textLocation }) => ({
    name: text,
    kind: 'bundle',
    getType: getUnknownType,
    bundle: getChildText(bundle, 'base-name') ?? '',
    origin: 'the resource bundle of faces-config',
    location: textLocation,
  }));
}

function findPopulatedNames(classes: ClassIndex): NameSearchResult[] {
  return ['managed-bean-name', 'var']
    .flatMap((elementName) => findPopulatedTexts(classes, elementName))
    .map(({ text, location }) =>
      text === undefined
        ? { kind: 'computed-name', subject: location.file.path }
        : {
            name: text,
            kind: 'bean',
            getType: getUnknownType,
            origin: 'a name that a configuration populator declares',
            location,
          },
    );
}

export function findFacesConfigNames({ descriptors, classes }: Project): NameSearchResult[] {
  const files = descriptors.getByKind('faces-config');
  const roots = getRootElements(files);
  return [
    ...[...selectElements(roots, 'managed-bean'), ...selectElements(roots, 'referenced-bean')].flatMap((bean) =>
      declareBean(bean, classes),
    ),
    ...selectElements(roots, 'application', 'resource-bundle').flatMap(declareBundle),
    ...findPopulatedNames(classes),
    ...collectMalformedSources(files),
  ];
}
