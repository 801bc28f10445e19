// The Spring beans of classes that have no Spring stereotype annotation.
import { toLocation } from '../../../java/code/code.js';
import type { Annotation, JavaClass } from '../../../java/model.js';
import { toCanonicalName, createClassType } from '../../../java/types.js';
import { toLowerFirst } from '../../../support/letter-case.js';
import { once } from '../../../support/memoize.js';
import {
  createNameDeclarations,
  getExplicitNames,
  isAnnotationFromPackage,
  type JavaMember,
} from '../../annotations.js';
import {
  type LazyNameDeclaration,
  type BeanDefect,
  type Deployment,
  type NameSearchResult,
  getUnknownType,
} from '../../name-declarations.js';
import { getDefaultBeanNames } from '../../default-names.js';
import type { BeanSearchContext } from '../../framework.js';
import { findNamespaceMismatch } from '../../namespace-mismatch.js';
import { getExposedType } from './bean-types.js';
import { getSpringContext } from './context.js';
import { findSpringDefect } from './defects.js';
import { findMissingResolverDefect } from './faces-resolver.js';
import { COMPONENT_FILTER, isInScannedPackages, isFilterMatch } from './scan-filters.js';

const STANDARD_ANNOTATION = /^(?:javax|jakarta)\.(?:inject\.Named|annotation\.ManagedBean)$/;
const STARTUP_CODE_PATTERN = /ApplicationContext|SpringApplication|WebApplicationInitializer|ServletInitializer/;
const NOT_STARTED_DEFECT: BeanDefect = {
  cause: 'Spring is never started',
  suggestedFix: 'Start Spring with a component scan.',
  isLowPriority: true,
};

/** The default name of a nested class may include its outer class. */
export function getSpringDefaultNames(target: JavaClass | JavaMember): string[] {
  if ('owner' in target) return [target.name];
  const nestedName = toCanonicalName(target.name.slice(target.name.lastIndexOf('.') + 1));
  return [
    ...getDefaultBeanNames(target.simpleName),
    ...(nestedName === target.simpleName ? [] : [toLowerFirst(nestedName)]),
  ];
}

function getStandardAnnotations(bean: JavaClass, { classes }: BeanSearchContext): Annotation[] {
  return bean.annotations.filter(
    (annotation) =>
      ['Named', 'ManagedBean'].includes(annotation.simpleName) &&
      isAnnotationFromPackage(annotation, STANDARD_ANNOTATION, bean, classes),
  );
}

function declareClassBeans(
  bean: JavaClass,
  search: BeanSearchContext,
  overrides: Pick<LazyNameDeclaration, 'origin'> & Partial<LazyNameDeclaration>,
): NameSearchResult[] {
  const explicitNames = getStandardAnnotations(bean, search).flatMap((annotation) =>
    getExplicitNames(annotation, ['value']),
  );
  const getType = (): ReturnType<LazyNameDeclaration['getType']> =>
    getExposedType(createClassType(bean.name), search.classes);
  return createNameDeclarations(explicitNames, getSpringDefaultNames(bean), bean, {
    kind: 'bean',
    getType,
    location: bean.declaration,
    ...overrides,
  });
}

/** A scan's default filters include `@Named`, and the `@ManagedBean` of Common Annotations. */
function findStandardAnnotatedBeans(search: BeanSearchContext): NameSearchResult[] {
  const { classes, archives } = search;
  const hasStartupCode = once(() => classes.code.findFilesMatching(STARTUP_CODE_PATTERN).length > 0);
  const canSpringStart = ({ hasUnavailableParts }: Deployment): boolean =>
    hasUnavailableParts || getSpringContext(search).isStartupDetected || hasStartupCode();
  // Spring reads `jakarta` annotations from version 6.
  const versions = search.layout.dependencies.flatMap(({ group, version = '' }) =>
    group === 'org.springframework' ? parseFloat(version) : [],
  );
  const namespace = versions.length > 0 && versions.every((version) => version < 6) ? 'javax' : undefined;
  return classes.findAnnotatedClasses(['Named', 'ManagedBean'], archives).flatMap((bean) => {
    const beanAnnotations = getStandardAnnotations(bean, search);
    if (beanAnnotations.length === 0 || bean.isAbstract) return [];
    return declareClassBeans(bean, search, {
      origin: `the @${beanAnnotations[0]?.simpleName} bean`,
      findDefect: (deployment) =>
        canSpringStart(deployment)
          ? (findNamespaceMismatch(beanAnnotations, namespace, classes) ??
            findSpringDefect(bean, beanAnnotations, deployment))
          : NOT_STARTED_DEFECT,
    });
  });
}

function findFilterIncludedBeans(search: BeanSearchContext): NameSearchResult[] {
  const { classes } = search;
  const scans = getSpringContext(search).scans.filter(({ includes }) => includes.length > 0);
  return scans.flatMap((scan) =>
    classes
      .listClassNames()
      .filter((name) => isInScannedPackages(scan, name) !== false && !/\$\d/.test(name))
      .flatMap((name) => classes.find(name) ?? [])
      .filter((bean) => !bean.isAbstract && !isFilterMatch(COMPONENT_FILTER, bean, classes))
      .flatMap((bean) => {
        const filterResults = scan.includes.map((filter) => isFilterMatch(filter, bean, classes));
        if (filterResults.every((result) => result === false)) return [];
        if (scan.excludes.some((filter) => isFilterMatch(filter, bean, classes))) return [];
        return filterResults.includes(true)
          ? declareClassBeans(bean, search, {
              origin: "the bean of a component scan's filter",
              findDefect: findMissingResolverDefect,
            })
          : declareClassBeans(bean, search, {
              origin: "a class that a component scan's filter may match",
              kind: 'library',
              getType: getUnknownType,
            });
      }),
  );
}

/** `register(Cart.class)`, `registerBean("cart", Cart.class)` and `registerAlias("cart", "basket")`. */
function findRegisteredBeans(search: BeanSearchContext): NameSearchResult[] {
  const { code } = search.classes;
  const files = code.findFilesMatching(
    /org\.springframework\.(?:beans\.factory\.(?:support|config)|(?:web\.)?context\.(?:support|annotation\.AnnotationConfig))/,
  );
  const origin = 'a bean that Java registers';
  return code.findCalls(/register(?:Bean|Alias)?/, files).flatMap(({ name: method, operands }): NameSearchResult[] => {
    const classLiteralTypes = operands.flatMap((operand) =>
      operand.kind === 'class' ? (code.resolveNamedType(operand) ?? []) : [],
    );
    const nameArgument = operands[method === 'registerAlias' ? 1 : 0];
    if (method === 'register' || !nameArgument || nameArgument.kind === 'class') {
      const beanClasses = classLiteralTypes.flatMap((type) =>
        type.kind === 'class' ? (search.classes.find(type.name) ?? []) : [],
      );
      return beanClasses.flatMap((bean) => declareClassBeans(bean, search, { origin }));
    }
    const name = code.evaluateString(nameArgument);
    if (name === undefined) return [{ kind: 'computed-name', subject: nameArgument.file.path }];
    return [
      {
        name,
        kind: 'bean',
        getType: () => getExposedType(classLiteralTypes[0], search.classes),
        origin,
        location: toLocation(nameArgument),
      },
    ];
  });
}

export function findNonStereotypeBeans(search: BeanSearchContext): NameSearchResult[] {
  return search.isUsed
    ? [...findStandardAnnotatedBeans(search), ...findFilterIncludedBeans(search), ...findRegisteredBeans(search)]
    : [];
}
