import type { Annotation, JavaClass } from '../../../java/model.js';
import { hasAnnotation, type JavaMember } from '../../annotations.js';
import type { BeanContainer, Framework } from '../../framework.js';
import type { Project } from '../../project.js';
import { isFrameworkUsed } from '../../detection.js';
import { QUARKUS } from '../quarkus.js';
import { findCdiDefect } from './discovery.js';

/**
 * The annotations that cannot make an abstract class a bean. With any other, an extension may implement the class, as
 * DeltaSpike does.
 */
const PLATFORM_ANNOTATION = /^(?:java|javax|jakarta|lombok)\.|\.\w*Scoped$/;

function isBean(target: JavaClass | JavaMember, beanAnnotations: readonly Annotation[], project: Project): boolean {
  if (!('owner' in target)) {
    const otherAnnotations = target.annotations.filter((annotation) => !beanAnnotations.includes(annotation));
    return (
      !target.isAbstract || otherAnnotations.some(({ names }) => !names.some((name) => PLATFORM_ANNOTATION.test(name)))
    );
  }
  // On a member that is not a producer, `@Named` qualifies an injection point.
  if (hasAnnotation(target, 'Produces')) return true;
  return 'returnType' in target && !hasAnnotation(target, 'Inject') && isFrameworkUsed(project, QUARKUS);
}

export const CDI_CONTAINER: BeanContainer = { isBean, findDefect: findCdiDefect, getNameElements: () => [] };

export const CDI: Framework = {
  name: 'CDI',
  packages: `javax.enterprise jakarta.enterprise javax.inject jakarta.inject jakarta.platform org.jboss.weld
    org.apache.openwebbeans org.apache.webbeans ${QUARKUS.packages}`,
  artifacts: 'javaee jakartaee jakarta.jakartaee jboss-javaee jboss-jakartaee cdi-api javax.inject weld openwebbeans',
  uris: 'java.sun.com/xml/ns/javaee xmlns.jcp.org/xml/ns/javaee jakarta.ee/xml/ns/jakartaee',
  implicitNames: `conversation=ee.enterprise.context.Conversation
    ee.enterprise.context.conversation=ee.enterprise.context.Conversation`,
  beanAnnotations: [
    {
      simpleNames: 'Named',
      packages: /^(?:javax|jakarta)\.inject\./,
      nameElements: ['value'],
      container: CDI_CONTAINER,
    },
    {
      simpleNames: 'Model',
      packages: /^(?:javax|jakarta)\.enterprise\.inject\./,
      nameElements: [],
      container: CDI_CONTAINER,
    },
  ],
};
