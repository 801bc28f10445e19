import type { ClassIndex } from '../../../java/class-index.js';
import { isObject } from '../../../java/generics.js';
import type { JavaType } from '../../../java/model.js';
import { createClassType, STRING, getTypeKey, getUpperBound } from '../../../java/types.js';
import { getChildren, getChildText, type XmlElement } from '../../../source/xml.js';
import { computeClosure } from '../../../support/collections.js';
import { resolveTypeName } from '../../name-declarations.js';

const FACTORY_BEAN = 'org.springframework.beans.factory.FactoryBean';
const MAX_REFERENCE_DEPTH = 32;

/** The types of the elements of Spring's `util` namespace. */
const UTIL_COLLECTION_TYPES = new Map([
  ['list', createClassType('java.util.List')],
  ['set', createClassType('java.util.Set')],
  ['map', createClassType('java.util.Map')],
  ['properties', createClassType('java.util.Properties')],
]);

const FACTORY_PRODUCT_TYPES = new Map([
  ['org.springframework.beans.factory.config.ListFactoryBean', createClassType('java.util.List')],
  ['org.springframework.beans.factory.config.SetFactoryBean', createClassType('java.util.Set')],
  ['org.springframework.beans.factory.config.MapFactoryBean', createClassType('java.util.Map')],
  ['org.springframework.beans.factory.config.PropertiesFactoryBean', createClassType('java.util.Properties')],
]);

function excludeObjectType(type: JavaType | undefined): JavaType | undefined {
  return type && !isObject(type) ? type : undefined;
}

/** Returns the type that EL sees for a bean of `type`: a FactoryBean's product, otherwise `type`. */
export function getExposedType(type: JavaType | undefined, classes: ClassIndex): JavaType | undefined {
  if (type?.kind !== 'class') return type;
  if (FACTORY_PRODUCT_TYPES.has(type.name)) return FACTORY_PRODUCT_TYPES.get(type.name);
  const beanClass = classes.find(type.name);
  const typeAndSupertypes = [
    type,
    ...(beanClass?.interfaces ?? []),
    ...(beanClass?.superclass ? [beanClass.superclass] : []),
  ];
  const factory =
    classes.asSupertype(type, FACTORY_BEAN) ?? typeAndSupertypes.find(({ name }) => name.endsWith('FactoryBean'));
  if (!factory) return type;
  const getObject = classes.getMembers(type).methods.get('getObject')?.[0];
  const [argument] = factory.args;
  return excludeObjectType(getObject?.returnType) ?? excludeObjectType(argument && getUpperBound(argument));
}

/** A definition and its parents, the nearest first. */
type DefinitionChain = readonly XmlElement[];

function findInheritedAttribute(chain: DefinitionChain, name: string): string | undefined {
  return chain.map(({ attributes }) => attributes.get(name)).find(Boolean);
}

function findPropertyElement(chain: DefinitionChain, name: string): XmlElement | undefined {
  return chain
    .flatMap((bean) => getChildren(bean, 'property'))
    .find(({ attributes }) => attributes.get('name') === name);
}

/** Returns the value of property `name`, in any of Spring's three notations. */
export function findPropertyValue(chain: DefinitionChain, name: string): string | undefined {
  const property = findPropertyElement(chain, name);
  if (!property) return findInheritedAttribute(chain, `p:${name}`);
  return property.attributes.get('value') ?? getChildText(property, 'value');
}

/**
 * Returns a function that resolves the type of a Spring XML definition. `findDefinition` finds a definition by any of
 * its names.
 */
export function createSpringTypeResolver(
  findDefinition: (name: string) => XmlElement | undefined,
  classes: ClassIndex,
): (definition: XmlElement) => JavaType | undefined {
  function getDefinitionChain(definition: XmlElement): DefinitionChain {
    const findParents = ({ attributes }: XmlElement): XmlElement[] =>
      [findDefinition(attributes.get('parent') ?? '') ?? []].flat();
    return [...computeClosure([definition], findParents)];
  }

  function resolveReferenceType(name: string | undefined, depth: number): JavaType | undefined {
    const definition = findDefinition(name ?? '');
    return definition && resolveDefinitionType(definition, depth + 1);
  }

  /** Prefers the target's type, which has all members of the proxy's interfaces, and falls back to the interface. */
  function resolveProxiedType(chain: DefinitionChain, depth: number): JavaType | undefined {
    const target = findPropertyElement(chain, 'target');
    const [inner] = target?.children ?? [];
    const name =
      target?.attributes.get('ref') ??
      (inner?.name === 'ref' ? (inner.attributes.get('bean') ?? inner.attributes.get('local')) : undefined) ??
      findInheritedAttribute(chain, 'p:target-ref') ??
      findPropertyValue(chain, 'targetName') ??
      findPropertyValue(chain, 'targetBeanName');
    const targetType =
      inner?.name === 'bean' ? resolveDefinitionType(inner, depth + 1) : resolveReferenceType(name, depth);
    const interfaceProperties = ['proxyInterfaces', 'proxyInterface', 'serviceInterface', 'businessInterface'];
    return (
      targetType ??
      resolveTypeName(
        interfaceProperties.map((propertyName) => findPropertyValue(chain, propertyName)).find(Boolean),
        classes,
      )
    );
  }

  function resolveReturnType(owner: JavaType | undefined, method: string): JavaType | undefined {
    if (owner?.kind !== 'class') return undefined;
    const returnTypes = (classes.getMembers(owner).methods.get(method) ?? []).map((boundMethod) =>
      classes.inferReturnType(boundMethod, []),
    );
    return new Set(returnTypes.map(getTypeKey)).size === 1 ? excludeObjectType(returnTypes[0]) : undefined;
  }

  function resolveBeanType(chain: DefinitionChain, depth: number): JavaType | undefined {
    const className = findInheritedAttribute(chain, 'class');
    const factoryBean = findInheritedAttribute(chain, 'factory-bean');
    const factoryMethod = findInheritedAttribute(chain, 'factory-method');
    const type =
      factoryBean === undefined ? resolveTypeName(className, classes) : resolveReferenceType(factoryBean, depth);
    if (factoryMethod !== undefined) return getExposedType(resolveReturnType(type, factoryMethod), classes);
    if (/^org\.springframework\..*(?:Proxy|JndiObject)FactoryBean$/.test(className ?? ''))
      return resolveProxiedType(chain, depth);
    return getExposedType(type, classes);
  }

  function resolveDefinitionType(definition: XmlElement, depth: number): JavaType | undefined {
    if (depth > MAX_REFERENCE_DEPTH) return undefined;
    if (definition.name === 'bean') return resolveBeanType(getDefinitionChain(definition), depth);
    const { attributes } = definition;
    const collection = UTIL_COLLECTION_TYPES.get(definition.name);
    if (!collection)
      return resolveTypeName(attributes.get('expected-type') ?? attributes.get('business-interface'), classes);
    const valueType = resolveTypeName(attributes.get('value-type'), classes);
    if (!valueType) return collection;
    const keyTypes = definition.name === 'map' ? [resolveTypeName(attributes.get('key-type'), classes) ?? STRING] : [];
    return createClassType(collection.name, ...keyTypes, valueType);
  }

  return (definition) => resolveDefinitionType(definition, 0);
}
