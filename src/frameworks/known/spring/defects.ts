// Finds why a page cannot access a Spring bean: Spring does not load it, or Faces has no resolver for Spring.
import type { Annotation, JavaClass } from '../../../java/model.js';
import { createWordMatcher } from '../../../source/words.js';
import { memoizeWeak } from '../../../support/memoize.js';
import { findClassAnnotations, getExplicitNames, type JavaMember } from '../../annotations.js';
import type { BeanDefect, Deployment } from '../../name-declarations.js';
import { type BeanSearchProject, isDeploymentKnown } from '../../project.js';
import { QUALIFIED_NAME_GENERATOR, getSpringContext } from './context.js';
import { findMissingResolverDefect } from './faces-resolver.js';
import { isInScannedPackages, isFilterMatch } from './scan-filters.js';
import { type ComponentScan, getElementStrings } from './scans.js';

function canScanInclude(scan: ComponentScan, target: JavaClass, { classes }: BeanSearchProject): boolean {
  if (isInScannedPackages(scan, target.name) === false) return false;
  if (scan.excludes.some((filter) => isFilterMatch(filter, target, classes))) return false;
  return scan.usesDefaultFilters || scan.includes.some((filter) => isFilterMatch(filter, target, classes) !== false);
}

const findImportAnnotations = memoizeWeak(({ classes, archives }: BeanSearchProject) =>
  findClassAnnotations(classes, ['Import'], archives),
);

/** The files that can name a class for Spring to load: Boot's lists and properties, and web.xml. */
const findRegistrationFiles = memoizeWeak(({ layout: { resources }, descriptors }: BeanSearchProject) => [
  ...resources.paths
    .filter((path) => /^META-INF\/spring[./]|(?:^|\/)application[^/]*\.(?:properties|ya?ml)$/.test(path))
    .flatMap((path) => resources.getFiles(path)),
  ...['web-app', 'web-fragment'].flatMap((kind) => descriptors.getByKind(kind).map(({ file }) => file)),
]);

/**
 * Whether code or a registration file may register the class with Spring. A logger argument, `getBean` and `@Import` do
 * not count.
 */
function canBeRegistered({ name, simpleName }: JavaClass, project: BeanSearchProject): boolean {
  const { code } = project.classes;
  const escapedName = simpleName.replaceAll('$', '\\$');
  const classLiteralPattern = new RegExp(
    String.raw`\b${escapedName}(?:\s*(?:\.|::)\s*class\b|"|>\s*\()(?<!(?:Log(?:ger)?|getBean)\s*\([^()]*|@Import\s*\([^()]*)`,
  );
  return (
    findRegistrationFiles(project).some((file) => createWordMatcher([name])(file)) ||
    code.findFilesMatching(classLiteralPattern).length > 0
  );
}

function isImported({ name }: JavaClass, project: BeanSearchProject): boolean {
  return findImportAnnotations(project).some((annotation) => getElementStrings(annotation, 'value').includes(name));
}

/** Spring reads the `@Bean` methods of a class that it loads in any way, and those of its supertypes and nested classes. */
function canLoadBeanMethods(owner: JavaClass, project: BeanSearchProject): boolean {
  const { classes } = project;
  const { scans, elements } = getSpringContext(project);
  const outer = classes.find(owner.name.replace(/\$.*/, '')) ?? owner;
  const isLoaded = (javaClass: JavaClass): boolean =>
    scans.some((scan) => canScanInclude(scan, javaClass, project)) ||
    elements.some(({ attributes }) => attributes.get('class') === javaClass.name) ||
    javaClass.annotations.some(({ simpleName }) =>
      /^(?:SpringBoot\w+|(?:Enable)?AutoConfiguration)$/.test(simpleName),
    ) ||
    isImported(javaClass, project) ||
    canBeRegistered(javaClass, project);
  return isLoaded(owner) || isLoaded(outer) || classes.findSubtypes(owner.name).some(isLoaded);
}

function findLoadingDefect(
  bean: JavaClass,
  hasExplicitName: boolean,
  project: BeanSearchProject,
  member?: JavaMember,
): BeanDefect | undefined {
  const { simpleName } = bean;
  const { scans } = getSpringContext(project);
  const includingScans = scans.filter((scan) => canScanInclude(scan, bean, project));
  const qualifiedNameDefect = {
    cause: `Spring gives ${simpleName} its qualified name, which is not a valid EL identifier`,
    suggestedFix: 'Specify the bean name in its annotation.',
  };
  if (member) {
    if (canLoadBeanMethods(bean, project)) return undefined;
  } else {
    if (
      includingScans.some(({ nameGenerator }) => hasExplicitName || !nameGenerator?.endsWith(QUALIFIED_NAME_GENERATOR))
    )
      return undefined;
    if (bean.isAbstract || canBeRegistered(bean, project)) return undefined;
    if (includingScans.length > 0 || isImported(bean, project))
      return hasExplicitName ? undefined : qualifiedNameDefect;
    // A class within a loaded configuration is loaded with it.
    if (bean.name.includes('$') && canLoadBeanMethods(bean, project)) return undefined;
  }
  return scans.some((scan) => isInScannedPackages(scan, bean.name))
    ? { cause: `the filters of Spring's component scan exclude ${simpleName}`, suggestedFix: 'Correct the filters.' }
    : {
        cause: `no component scan of Spring covers ${bean.name}`,
        suggestedFix: 'Add its package to a scan, or move the class.',
      };
}

export function findSpringDefect(
  bean: JavaClass,
  beanAnnotations: readonly Annotation[],
  deployment: Deployment,
  member?: JavaMember,
): BeanDefect | undefined {
  const { searchContext, hasUnavailableParts } = deployment;
  const { isStartupDetected, hasDynamicConfiguration } = getSpringContext(searchContext);
  const isConfigurationKnown =
    isStartupDetected &&
    !hasDynamicConfiguration &&
    !hasUnavailableParts &&
    isDeploymentKnown(searchContext.layout) &&
    bean.origin === 'source';
  const hasExplicitName = beanAnnotations.some(
    (annotation) => getExplicitNames(annotation, [...annotation.values.keys()]).length > 0,
  );
  return (
    (isConfigurationKnown ? findLoadingDefect(bean, hasExplicitName, searchContext, member) : undefined) ??
    findMissingResolverDefect(deployment)
  );
}
