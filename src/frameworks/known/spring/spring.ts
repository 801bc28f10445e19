import type { JavaClass } from '../../../java/model.js';
import { getSimpleName } from '../../../java/types.js';
import { splitOnWhitespace } from '../../../support/collections.js';
import { getStringElement } from '../../annotations.js';
import type { BeanAnnotations, BeanContainer, Framework } from '../../framework.js';
import { getExposedType } from './bean-types.js';
import { findSpringDefect } from './defects.js';
import { findNonStereotypeBeans, getSpringDefaultNames } from './non-stereotype-beans.js';
import { findSpringDataRepositories } from './repositories.js';
import { getElementStrings } from './scans.js';
import { SPRING_MARKERS } from './markers.js';
import { SPRING_TAGS } from './tags.js';
import { findSpringXmlBeans } from './xml-beans.js';

const STEREOTYPES = 'Component Service Repository Controller RestController Configuration';
const BEAN_ANNOTATION_NAMES = splitOnWhitespace(`${STEREOTYPES} Bean`);

/** `@AliasFor` lets an element of any name alias one that names the bean. */
function getNameElements({ methods }: JavaClass, inherited: readonly string[]): string[] {
  const aliases = methods.filter(({ name, annotations }) =>
    annotations.some((annotation) => {
      const [target = 'Component'] = getElementStrings(annotation, 'annotation');
      const member = getStringElement(annotation, 'attribute') ?? getStringElement(annotation, 'value') ?? name;
      const isUnrelatedTarget =
        target.startsWith('org.springframework.') && !BEAN_ANNOTATION_NAMES.includes(getSimpleName(target));
      return annotation.simpleName === 'AliasFor' && inherited.includes(member) && !isUnrelatedTarget;
    }),
  );
  return [...new Set([...inherited, ...aliases.map(({ name }) => name)])];
}

export const SPRING_CONTAINER: BeanContainer = {
  getDefaultNames: getSpringDefaultNames,
  getExposedType,
  getNameElements,
  findDefect: findSpringDefect,
};

function createBeanAnnotations(simpleNames: string, ...nameElements: string[]): BeanAnnotations {
  return { simpleNames, packages: /^org\.springframework\./, nameElements, container: SPRING_CONTAINER };
}

export const SPRING: Framework = {
  ...SPRING_MARKERS,
  java: {
    weavers: [
      {
        name: 'Spring Roo',
        isWoven: ({ origin, annotations }) =>
          origin === 'source' &&
          annotations.some(
            ({ simpleName, names }) =>
              simpleName.startsWith('Roo') && names.some((name) => name.startsWith('org.springframework.roo.')),
          ),
      },
    ],
  },
  implicitNames: `environment systemProperties=java.util.Properties systemEnvironment=java.util.Map<String,String> messageSource
    servletContext=ee.servlet.ServletContext contextParameters=java.util.Map<String,String>
    contextAttributes=java.util.Map<String,Object> webApplicationContext springMacroRequestContext`,
  beanAnnotations: [
    createBeanAnnotations(STEREOTYPES, 'value'),
    createBeanAnnotations('ControllerAdvice RestControllerAdvice', 'name'),
    createBeanAnnotations('SpringBootApplication SpringBootConfiguration AutoConfiguration'),
    createBeanAnnotations('Bean', 'name', 'value'),
  ],
  descriptors: [
    {
      kind: 'spring',
      rootElements: 'beans',
      contentPattern: /springframework\.org/,
      childElements: 'bean import alias',
      getConfiguredPaths: ({ spring }) => spring,
    },
  ],
  tags: SPRING_TAGS,
  findBeans(search) {
    const classBeans = [...findSpringDataRepositories(search), ...findNonStereotypeBeans(search)];
    return [...classBeans, ...findSpringXmlBeans(search, [...search.annotatedBeans, ...classBeans])];
  },
};
