// Finds why Faces cannot instantiate a managed bean that an annotation or faces-config declares.
import { posix } from 'node:path';
import type { Annotation, JavaClass } from '../../java/model.js';
import { getSuperclassChain } from '../../java/supertypes.js';
import { createClassType, getPackageName } from '../../java/types.js';
import { toUpperFirst } from '../../support/letter-case.js';
import { isAnnotationFromPackage, getCandidateAnnotationNames, getStringElement } from '../annotations.js';
import type { BeanDefect, Deployment } from '../name-declarations.js';
import type { BeanContainer } from '../framework.js';
import { findNamespaceMismatch } from '../namespace-mismatch.js';
import { type Project, isDeploymentKnown } from '../project.js';
import { detectCdiContainer } from './cdi/container.js';

const FACES_BEAN_PACKAGE = /^(?:javax|jakarta)\.faces\.bean\./;
const MIGRATE_TO_CDI_FIX = 'Make it a CDI bean, with @Named and a scope.';

function findUnsupportedVersionDefect(project: Project): BeanDefect | undefined {
  const { runtime, runtimeProvenance, dependencies } = project.layout;
  if ((runtime.faces ?? 0) < 4) return undefined;
  // A `javax` build may include a newer API by accident, and JoinFaces 5 also runs on Faces 3.
  const isVersionUncertain =
    (detectCdiContainer(project)?.version ?? 3) < 3 || dependencies.some(({ group }) => group === 'org.joinfaces');
  if (isVersionUncertain && !runtimeProvenance.faces?.isExact) return undefined;
  return {
    cause: `managed beans were removed in Faces 4 (${runtimeProvenance.faces?.description})`,
    suggestedFix: MIGRATE_TO_CDI_FIX,
    isApplicationWide: true,
  };
}

/** MyFaces 2.3-next delegates managed beans to CDI. */
function hasNativeManagedBeans({ layout }: Project): boolean {
  return isDeploymentKnown(layout) && !layout.dependencies.some(({ version }) => version?.startsWith('2.3-next'));
}

function findInstantiationDefect(
  bean: JavaClass,
  properties: readonly string[],
  { classes }: Project,
): BeanDefect | undefined {
  const { simpleName, constructors } = bean;
  if (bean.origin !== 'source' || bean.unresolvedDependencies.length > 0) return undefined;
  if (bean.isAbstract) return { cause: `${simpleName} is abstract`, suggestedFix: 'Declare a concrete class.' };
  // Some servers create managed beans with their own injection.
  if (constructors?.every(({ hasParameters, annotations }) => hasParameters && !annotations.includes('Inject'))) {
    return {
      cause: `${simpleName} has no constructor that Faces can call`,
      suggestedFix: 'Add a constructor without parameters.',
    };
  }
  if (properties.length === 0) return undefined;
  const type = createClassType(bean.name);
  const { methods, unresolvedDependencies } = classes.getMembers(type);
  if (unresolvedDependencies.length > 0 || classes.asSupertype(type, 'java.util.Map')) return undefined;
  const isPublic = (name: string): boolean => methods.get(name)?.some(({ method }) => method.isPublic) ?? false;
  const hasSetter = (name: string): boolean =>
    isPublic(`set${toUpperFirst(name)}`) ||
    [...methods.keys()].some(
      (methodName) => methodName.toLowerCase() === `set${name.toLowerCase()}` && isPublic(methodName),
    );
  const property = properties.find((name) => !hasSetter(name));
  if (property === undefined) return undefined;
  return {
    cause: `Faces cannot instantiate ${simpleName}, whose managed property '${property}' has no public setter`,
    suggestedFix: `Add set${toUpperFirst(property)}(…).`,
  };
}

/**
 * Whether the unresolved `className` belongs to the application's packages, and no unavailable input could contain it.
 */
function isMissingApplicationClass(
  className: string,
  { project, unresolvedSources, hasUnavailableParts }: Deployment,
): boolean {
  const { classes, layout } = project;
  const outerName = className.replace(/\$.*/, '');
  if (hasUnavailableParts || classes.imports.has(outerName) || !/^[\w.$]+$/.test(className)) return false;
  const simpleName = outerName.slice(outerName.lastIndexOf('.') + 1);
  if (layout.paths.some((path) => posix.parse(path).name === simpleName && !/\.(?:x?html|jsp\w?)$/.test(path))) {
    return false;
  }
  const packageName = getPackageName(className);
  if (classes.packages.has(packageName)) return true;
  // If the build declares every jar, the whole package may have been removed.
  const isComplete = unresolvedSources.length === 0 && layout.modules.every(({ build }) => build.tool !== 'other');
  const parentPackage = getPackageName(packageName);
  return (
    isComplete &&
    parentPackage.includes('.') &&
    [...classes.packages].some((sourcePackage) => `${sourcePackage}.`.startsWith(`${parentPackage}.`))
  );
}

/** `properties` are the managed properties that Faces sets. */
export function findConfiguredBeanDefect(
  className: string,
  properties: readonly string[],
  deployment: Deployment,
): BeanDefect | undefined {
  const { project } = deployment;
  if (findUnsupportedVersionDefect(project) || !hasNativeManagedBeans(project))
    return findUnsupportedVersionDefect(project);
  const bean = project.classes.find(className);
  if (bean) return findInstantiationDefect(bean, properties, project);
  if (!isMissingApplicationClass(className, deployment)) return undefined;
  return {
    cause: `its class ${className} does not exist`,
    suggestedFix: 'Correct <managed-bean-class>, or remove the bean.',
  };
}

function findDefect(
  bean: JavaClass,
  beanAnnotations: readonly Annotation[],
  { project }: Deployment,
): BeanDefect | undefined {
  const { classes, layout } = project;
  const names = beanAnnotations.flatMap((annotation) => getCandidateAnnotationNames(annotation, classes));
  if (isDeploymentKnown(layout) && names.every((name) => /^(?:javax|jakarta)\.annotation\./.test(name))) {
    const suggestedFix =
      (layout.runtime.faces ?? 0) < 4
        ? 'Import the annotation from faces.bean, or use @Named and a scope.'
        : MIGRATE_TO_CDI_FIX;
    return { cause: `@${names[0]} is not the Faces annotation, and does not define an EL name`, suggestedFix };
  }
  if (findUnsupportedVersionDefect(project) || !hasNativeManagedBeans(project))
    return findUnsupportedVersionDefect(project);
  const container = detectCdiContainer(project);
  const isJakartaBuild = !container && project.config.runtime.faces === undefined && (layout.runtime.faces ?? 0) >= 3;
  const namespaceDefect = findNamespaceMismatch(
    beanAnnotations,
    isJakartaBuild ? 'jakarta' : container?.namespace,
    classes,
  );
  if (namespaceDefect) return namespaceDefect;
  const properties = getSuperclassChain(bean, classes).chain.flatMap((owner) =>
    owner.fields.flatMap(({ name, annotations }) =>
      annotations
        .filter(
          (annotation) =>
            annotation.simpleName === 'ManagedProperty' &&
            isAnnotationFromPackage(annotation, FACES_BEAN_PACKAGE, owner, classes),
        )
        .map((annotation) => getStringElement(annotation, 'name') ?? name),
    ),
  );
  return findInstantiationDefect(bean, properties, project);
}

export const FACES_CONTAINER: BeanContainer = { findDefect };
