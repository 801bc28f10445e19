import type { Project } from '../../frameworks/project.js';
import { BEAN_ANNOTATIONS } from './annotated-beans.js';
import { getUnknownType, type LazyNameDeclaration } from '../../frameworks/name-declarations.js';
import { getDefaultBeanNames } from '../../frameworks/default-names.js';

const UNPARSED_EXTENSION = /\.(?:scala|xtend|aj)$/;

/** Returns the names of beans in Scala, Xtend and AspectJ sources. Their members are not parsed. */
export function findBeansInOtherLanguages({ classes, layout, readFile }: Project): LazyNameDeclaration[] {
  const files = layout.paths.filter((path) => UNPARSED_EXTENSION.test(path)).flatMap((path) => readFile(path) ?? []);
  return files
    .flatMap((file) => classes.getDeclaredClasses(file))
    .flatMap(({ simpleName, annotations, declaration: location }) => {
      const beanAnnotations = annotations.filter((annotation) => BEAN_ANNOTATIONS.includes(annotation.simpleName));
      const explicitNames = beanAnnotations.flatMap(({ values }) =>
        [...values.values()].filter((value) => typeof value === 'string').slice(0, 1),
      );
      const origin = 'a bean that is not written in Java';
      // The kind is `library` so that the same bean from a compiled class takes precedence.
      return (
        explicitNames.length > 0 || beanAnnotations.length === 0 ? explicitNames : getDefaultBeanNames(simpleName)
      ).map((name): LazyNameDeclaration => ({
        name,
        kind: 'library',
        getType: getUnknownType,
        origin,
        location,
      }));
    });
}
