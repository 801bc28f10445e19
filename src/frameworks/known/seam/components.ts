import { getNestedAnnotations } from '../../../java/annotation-values.js';
import type { Annotation, ClassType, JavaClass, JavaType } from '../../../java/model.js';
import { createClassType } from '../../../java/types.js';
import { walkElements, selectElements, type XmlElement } from '../../../source/xml.js';
import {
  hasAnnotation,
  createNameDeclarations,
  getExplicitNames,
  isAnnotationFromPackage,
  type JavaMember,
  getMemberType,
} from '../../annotations.js';
import {
  BASE_NAME_SEPARATOR,
  type LazyNameDeclaration,
  type NameSearchResult,
  collectMalformedSources,
  isUnresolvedNameSource,
  resolveTypeName,
  getUnknownType,
} from '../../name-declarations.js';
import { getDefaultMemberNames } from '../../default-names.js';
import type { BeanSearchContext } from '../../framework.js';
import { type Project, getRootElements } from '../../project.js';

const SEAM_PACKAGE = /^org\.jboss\.seam\./;
const OUTJECTION_ANNOTATIONS = ['Out', 'Factory', 'DataModel', 'DataModelSelection'];

function getRoleAnnotations(annotation: Annotation): Annotation[] {
  if (annotation.simpleName === 'Role') return [annotation];
  return annotation.simpleName === 'Roles' ? getNestedAnnotations(annotation, 'value') : [];
}

/** A manager component has the return type of its `@Unwrap` method. */
function getComponentType(type: ClassType, { classes }: Project): JavaType | undefined {
  const unwrap = [...classes.getMembers(type).methods.values()]
    .flat()
    .find(({ method }) => hasAnnotation(method, 'Unwrap'));
  return unwrap ? classes.inferReturnType(unwrap, []) : type;
}

/** `@DataModel` wraps a List or an array. The rows of a Set or Map are left unknown. */
function getDataModelType(wrappedType: JavaType | undefined, { classes }: Project): JavaType | undefined {
  const list = wrappedType?.kind === 'class' ? classes.asSupertype(wrappedType, 'java.util.List') : undefined;
  const rowType = wrappedType?.kind === 'array' ? wrappedType.element : list?.args[0];
  return rowType && createClassType('javax.faces.model.DataModel', rowType);
}

function collectAnnotatedNames(owner: JavaClass, project: Project): NameSearchResult[] {
  const getSeamAnnotations = ({ annotations }: JavaClass | JavaMember): Annotation[] =>
    annotations.filter((annotation) => isAnnotationFromPackage(annotation, SEAM_PACKAGE, owner, project.classes));
  const names = getSeamAnnotations(owner).flatMap((annotation) =>
    annotation.simpleName === 'Name'
      ? getExplicitNames(annotation, ['value'])
      : getRoleAnnotations(annotation).flatMap((role) => getExplicitNames(role, ['name'])),
  );
  const outjected = [...owner.fields, ...owner.methods].flatMap((member) =>
    getSeamAnnotations({
      ...member,
      annotations: member.annotations.filter(({ simpleName }) => OUTJECTION_ANNOTATIONS.includes(simpleName)),
    }).flatMap((annotation) => {
      const type = getMemberType(member, owner);
      // The value of `@DataModelSelection` names the model, and not the selected row.
      const explicitNames =
        annotation.simpleName === 'DataModelSelection' ? [] : getExplicitNames(annotation, ['value']);
      return createNameDeclarations(explicitNames, getDefaultMemberNames(member), owner, {
        kind: type ? 'bean' : 'scope-key',
        getType: () => (annotation.simpleName === 'DataModel' ? getDataModelType(type, project) : type),
        origin: `the @${annotation.simpleName} of Seam`,
        location: member.declaration,
      });
    }),
  );
  const getType = (): JavaType | undefined => getComponentType(createClassType(owner.name), project);
  return [
    ...createNameDeclarations(names, [], owner, {
      kind: 'bean',
      getType,
      origin: 'the Seam component',
      location: owner.declaration,
    }),
    ...outjected,
  ];
}

/**
 * Returns the names that an element of components.xml or pages.xml declares. A page parameter is stored in the page
 * context, whether or not it is bound.
 */
function getDeclaredNames({ name, attributes }: XmlElement, isComponent: boolean): string[] {
  if (!isComponent && name !== 'out' && name !== 'param') return [];
  const boundName = name === 'param' ? /^#\{\s*([\w$]+)\s*\}$/.exec(attributes.get('value') ?? '')?.[1] : undefined;
  return [...new Set([attributes.get('name'), boundName])].filter((candidate) => candidate !== undefined);
}

function getEntityHomeType({ name, attributes }: XmlElement, { classes }: Project): JavaType | undefined {
  const entity = name === 'entity-home' ? resolveTypeName(attributes.get('entity-class'), classes) : undefined;
  return entity && createClassType('org.jboss.seam.framework.EntityHome', entity);
}

function collectDescriptorNames(root: XmlElement, project: Project): LazyNameDeclaration[] {
  const components = new Set(root.name === 'components' ? root.children : root.name === 'component' ? [root] : []);
  return [...walkElements(root)].flatMap((element) => {
    const declaredType =
      resolveTypeName(element.attributes.get('class'), project.classes) ?? getEntityHomeType(element, project);
    return getDeclaredNames(element, components.has(element)).map((name): LazyNameDeclaration => ({
      name,
      // Without a class, the element configures a built-in component or one declared elsewhere.
      kind: declaredType ? 'bean' : 'scope-key',
      getType: declaredType?.kind === 'class' ? () => getComponentType(declaredType, project) : getUnknownType,
      origin: 'the Seam component',
      location: element.location,
    }));
  });
}

/** A name is also available without its package if that package is imported, as Seam's packages always are. */
function createUnqualifiedAliases(
  results: readonly NameSearchResult[],
  roots: readonly XmlElement[],
): NameSearchResult[] {
  const imports = selectElements(roots, 'import').map(({ text }) => `${text}.`);
  return results.flatMap((result) => {
    if (isUnresolvedNameSource(result)) return [];
    const prefix = result.name.slice(0, result.name.lastIndexOf('.') + 1);
    return SEAM_PACKAGE.test(prefix) || imports.includes(prefix)
      ? { ...result, name: result.name.slice(prefix.length) }
      : [];
  });
}

/** `messages` combines the bundles of the resource loader and the per-page bundles of pages.xml. */
function createMessagesDeclaration(roots: readonly XmlElement[]): LazyNameDeclaration {
  const elements = roots.flatMap((root) => [...walkElements(root)]);
  const loaderBundles = elements.flatMap((element) => {
    const isList = element.name === 'bundle-names' || element.attributes.get('name') === 'bundleNames';
    const texts = isList ? [element, ...element.children].map(({ text }) => text) : [];
    return [...texts, element.attributes.get('bundle-names') ?? '']
      .flatMap((text) => text.split(/[,\s]+/))
      .filter(Boolean);
  });
  const pageBundles = elements.flatMap(({ name, attributes }) =>
    name === 'page' ? (attributes.get('bundle') ?? []) : [],
  );
  const bundle = [...new Set([...(loaderBundles.length > 0 ? loaderBundles : ['messages']), ...pageBundles])].join(
    BASE_NAME_SEPARATOR,
  );
  return { name: 'messages', kind: 'bundle', getType: getUnknownType, bundle, origin: 'the messages of Seam' };
}

export function findSeamNames(project: BeanSearchContext): NameSearchResult[] {
  const files = project.descriptors.getByKind('seam');
  const roots = getRootElements(files);
  const annotatedClasses = project.isUsed
    ? project.classes.findAnnotatedClasses(['Name', 'Role', 'Roles', ...OUTJECTION_ANNOTATIONS], project.archives)
    : [];
  const results = [
    ...annotatedClasses.flatMap((owner) => collectAnnotatedNames(owner, project)),
    ...roots.flatMap((root) => collectDescriptorNames(root, project)),
  ];
  return [
    ...results,
    ...createUnqualifiedAliases(results, roots),
    ...(project.isUsed ? [createMessagesDeclaration(roots)] : []),
    ...collectMalformedSources(files),
  ];
}
