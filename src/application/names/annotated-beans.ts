// Finds the beans that annotations declare. A marker is an annotation that makes a class or a producer member a bean. A
// stereotype is an annotation that has a marker and so is one itself; stereotypes are discovered by fixed-point
// iteration.
import { FRAMEWORKS } from '../../frameworks/all.js';
import {
  hasAnnotation,
  createNameDeclarations,
  getExplicitNames,
  isAnnotationFromPackage,
  type JavaMember,
  getMemberType,
} from '../../frameworks/annotations.js';
import type { NameSearchResult } from '../../frameworks/name-declarations.js';
import { getDefaultMemberNames, getDefaultBeanNames } from '../../frameworks/default-names.js';
import type { BeanAnnotations, BeanContainer } from '../../frameworks/framework.js';
import type { Project } from '../../frameworks/project.js';
import type { Annotation, JavaClass, JavaMethod } from '../../java/model.js';
import { createClassType, getSimpleName } from '../../java/types.js';
import { splitOnWhitespace } from '../../support/collections.js';
import { findLoadedBaseNames } from '../bundles/bundle-classes.js';
import { getArchivesToScan } from '../dependencies/known-libraries.js';

type BeanMarker = Omit<BeanAnnotations, 'simpleNames'> & { readonly simpleName: string };

const BEAN_MARKERS: readonly BeanMarker[] = FRAMEWORKS.flatMap(({ beanAnnotations = [] }) =>
  beanAnnotations.flatMap((group) =>
    splitOnWhitespace(group.simpleNames).map((simpleName) => ({ ...group, simpleName })),
  ),
);
const CONFIGURED_CONTAINER: BeanContainer = {};

export const BEAN_ANNOTATIONS = [
  ...BEAN_MARKERS.map(({ simpleName }) => simpleName),
  ...FRAMEWORKS.flatMap(({ beanMarkerAnnotations }) => splitOnWhitespace(beanMarkerAnnotations)),
];

function createClassNamePattern(className: string): RegExp {
  return new RegExp(`^${className.replace(/[^\p{L}\p{N}_]/gu, '[.$]')}$`, 'u');
}

/** Returns the beans declared by the frameworks' annotations and by the config's `beans.annotations`. */
export function findAnnotatedBeans(project: Project): NameSearchResult[] {
  const { classes, config } = project;
  const archives = getArchivesToScan(project);
  const knownMarkers = [...BEAN_MARKERS];
  for (const [name, member] of config.annotations) {
    knownMarkers.push({
      simpleName: getSimpleName(name),
      packages: createClassNamePattern(name),
      nameElements: [member],
      container: CONFIGURED_CONTAINER,
    });
  }

  function findMarkers(
    target: JavaClass | JavaMember,
    owner: JavaClass,
  ): { annotation: Annotation; marker: BeanMarker }[] {
    return target.annotations.flatMap((annotation) => {
      const marker = knownMarkers.find(
        ({ simpleName, packages }) =>
          simpleName === annotation.simpleName && isAnnotationFromPackage(annotation, packages, owner, classes),
      );
      return marker ? { annotation, marker } : [];
    });
  }

  /**
   * Returns the classes that have a marker. A stereotype is itself a marker, so the search repeats until it finds no
   * new stereotype.
   */
  function findAnnotatedClasses(): Set<JavaClass> {
    const annotatedClasses = new Set<JavaClass>();
    const stereotypes = new Set<JavaClass>();
    for (let searchedCount = 0; searchedCount < knownMarkers.length;) {
      const simpleNames = knownMarkers.slice(searchedCount).map(({ simpleName }) => simpleName);
      searchedCount = knownMarkers.length;
      for (const annotatedClass of classes.findAnnotatedClasses(simpleNames, archives)) {
        annotatedClasses.add(annotatedClass);
        const [match] =
          annotatedClass.kind === 'annotation' && !stereotypes.has(annotatedClass)
            ? findMarkers(annotatedClass, annotatedClass)
            : [];
        if (!match) continue;
        stereotypes.add(annotatedClass);
        const { container } = match.marker;
        const members =
          container.getNameElements?.(annotatedClass, match.marker.nameElements) ?? match.marker.nameElements;
        knownMarkers.push({
          simpleName: annotatedClass.simpleName,
          packages: createClassNamePattern(annotatedClass.name),
          nameElements: members,
          container,
        });
        if (hasAnnotation(annotatedClass, 'Inherited')) inheritedStereotypes.add(annotatedClass.simpleName);
      }
    }
    return annotatedClasses;
  }

  function declareBeans(target: JavaClass | JavaMember, owner: JavaClass, bean: JavaClass = owner): NameSearchResult[] {
    const member = 'owner' in target ? target : undefined;
    return [...Map.groupBy(findMarkers(target, owner), ({ marker }) => marker.container)].flatMap(
      ([container, matches]) => {
        const beanAnnotations = findMarkers(member ?? bean, bean).map(({ annotation }) => annotation);
        if (container.isBean?.(member ?? bean, beanAnnotations, project) === false) return [];
        const explicitNames = matches.flatMap(({ annotation, marker }) =>
          getExplicitNames(annotation, marker.nameElements),
        );
        const fallbackNames = member ? getDefaultMemberNames(member) : getDefaultBeanNames(bean.simpleName);
        const declaredType = member ? getMemberType(member, owner) : createClassType(bean.name);
        return createNameDeclarations(
          explicitNames,
          container.getDefaultNames?.(member ?? bean) ?? fallbackNames,
          owner,
          {
            kind: 'bean',
            isExactClass: !member && bean.kind === 'class' && !bean.isAbstract,
            getType: () => (container.getExposedType ? container.getExposedType(declaredType, classes) : declaredType),
            getBaseName: () => (member && 'returnType' in member ? findLoadedBaseName(member) : undefined),
            origin: `the @${matches[0]?.annotation.simpleName} ${member ? 'producer' : 'bean'}`,
            location: (member ?? bean).declaration,
            findDefect: (deployment) =>
              container.findDefect?.(
                bean,
                matches.map(({ annotation }) => annotation),
                deployment,
                member,
              ),
          },
        );
      },
    );
  }

  function findLoadedBaseName({ body }: JavaMethod): string | undefined {
    const [baseName, ...otherBaseNames] = body ? new Set(findLoadedBaseNames(body.file, classes.code, body)) : [];
    return otherBaseNames.length === 0 ? baseName : undefined;
  }

  /** A subclass is a bean under its own default name if it inherits a stereotype (CDI, 4.1). */
  function declareSubclassBeans(annotatedClass: JavaClass): NameSearchResult[] {
    if (!annotatedClass.annotations.some(({ simpleName }) => inheritedStereotypes.has(simpleName))) return [];
    return classes
      .findSubtypes(annotatedClass.name)
      .flatMap((subclass) => declareBeans(annotatedClass, annotatedClass, subclass));
  }

  /** A specializing bean takes the name of the bean that it replaces (CDI, 4.3.1). */
  function declareSpecializingBeans(bean: JavaClass): NameSearchResult[] {
    const visited = new Set<JavaClass>();
    let replacedBean: JavaClass | undefined = bean;
    while (replacedBean && hasAnnotation(replacedBean, 'Specializes') && !visited.has(replacedBean)) {
      visited.add(replacedBean);
      replacedBean = replacedBean.superclass && classes.find(replacedBean.superclass.name);
    }
    if (!replacedBean || replacedBean === bean) return [];
    const overrides = {
      getType: () => createClassType(bean.name),
      origin: 'the @Specializes bean',
      location: bean.declaration,
      findDefect: undefined,
    };
    return declareBeans(replacedBean, replacedBean).map((declaration) =>
      'name' in declaration ? { ...declaration, ...overrides } : declaration,
    );
  }

  const inheritedStereotypes = new Set<string>();
  const annotatedClasses = [...findAnnotatedClasses()].filter(({ kind }) => kind !== 'annotation');
  return [
    ...annotatedClasses.flatMap((annotatedClass) => [
      ...[annotatedClass, ...annotatedClass.methods, ...annotatedClass.fields]
        .filter(({ annotations }) => annotations.length > 0)
        .flatMap((target) => declareBeans(target, annotatedClass)),
      ...declareSubclassBeans(annotatedClass),
    ]),
    ...classes.findAnnotatedClasses(['Specializes'], archives).flatMap(declareSpecializingBeans),
  ];
}
