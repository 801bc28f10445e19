import type { JavaClass } from '../../../java/model.js';
import { createClassType } from '../../../java/types.js';
import { hasAnnotation } from '../../annotations.js';
import type { NameSearchResult } from '../../name-declarations.js';
import { getDefaultBeanNames } from '../../default-names.js';
import type { Project } from '../../project.js';
import { findMissingResolverDefect } from './faces-resolver.js';

const SPRING_DATA_PACKAGE = 'org.springframework.data.';

function isDirectRepository({ interfaces }: JavaClass): boolean {
  return interfaces.some(({ name }) => name.startsWith(SPRING_DATA_PACKAGE) && name.endsWith('Repository'));
}

/** Spring Data creates a bean for each repository interface, without any annotation. */
export function findSpringDataRepositories({ sources, classes }: Project): NameSearchResult[] {
  const directRepositories = sources
    .flatMap((file) => classes.getDeclaredClasses(file))
    .filter((javaClass) => javaClass.kind === 'interface' && isDirectRepository(javaClass));
  return [
    ...new Set(directRepositories.flatMap((repository) => [repository, ...classes.findSubtypes(repository.name)])),
  ]
    .filter(({ kind }) => kind === 'interface')
    .filter((repository) => !hasAnnotation(repository, 'NoRepositoryBean'))
    .flatMap(({ name: className, simpleName, declaration }) =>
      getDefaultBeanNames(simpleName).map((name) => ({
        name,
        kind: 'bean',
        getType: () => createClassType(className),
        origin: 'the Spring Data repository',
        location: declaration,
        findDefect: findMissingResolverDefect,
      })),
    );
}
