// Finds why CDI creates no bean for a named class. Any input that cannot be analyzed is assumed to make the class a
// bean.
import { isInKnownGroup } from '../../../build/known-groups.js';
import type { ClassIndex } from '../../../java/class-index.js';
import type { Annotation, JavaClass } from '../../../java/model.js';
import { getEeNamespace } from '../../../java/namespaces.js';
import { getSuperclassChain } from '../../../java/supertypes.js';
import { getPackageName } from '../../../java/types.js';
import { memoizeWeak } from '../../../support/memoize.js';
import { hasAnnotation, getCandidateAnnotationNames } from '../../annotations.js';
import type { BeanDefect, Deployment } from '../../name-declarations.js';
import { findNamespaceMismatch, isFromOtherNamespace } from '../../namespace-mismatch.js';
import { isNamedInOtherDescriptor } from '../../other-descriptors.js';
import { type Project, isDeploymentKnown } from '../../project.js';
import { isFrameworkUsed } from '../../detection.js';
import { DELTASPIKE } from '../deltaspike.js';
import { QUARKUS } from '../quarkus.js';
import { SPRING_BOOT } from '../spring-boot.js';
import { SPRING_MARKERS } from '../spring/markers.js';
import { findAllBeansXml, resolveDiscoveryMode, canBeSelectedAlternative } from './bean-archives.js';
import { type CdiContainer, detectCdiContainer } from './container.js';

/** The annotations that are certainly not bean-defining. */
const NON_DEFINING_ANNOTATION = new RegExp(
  String.raw`^(?:java|lombok|org\.springframework|com\.fasterxml|edu\.umd|(?:com|org)\.ocpsoft)\.|^(?:javax|jakarta)\.(?:` +
    String.raw`inject\.Named$|faces\.bean\.|annotation\.(?:security\.|Priority$|Generated$)|(?:xml|validation|transaction)\.|` +
    String.raw`interceptor\.Interceptors$|enterprise\.inject\.(?:Alternative|Any|Default|Specializes|Typed)$)`,
);
const SINGLETON = /^(?:javax|jakarta)\.inject\.Singleton$/;
const BEAN_DEFINING_META_ANNOTATIONS = ['NormalScope', 'Scope', 'Stereotype'];

/** The container assumed for an application whose build declares no CDI. */
const UNKNOWN_CONTAINER: CdiContainer = { version: 1, namespace: undefined };

/** A CDI extension in the application may add classes, or change their annotations. */
const hasExtension = memoizeWeak(({ classes: { code } }: Project): boolean => {
  const observerFiles = code.findFilesMatching(
    /(?:BeanDiscovery|TypeDiscovery|Process\w*AnnotatedType|BuildCompatibleExtension)\b/,
  );
  return (
    code.findFilesMatching(
      /(?:add|set|configure)AnnotatedType|\badd(?:Bean|Scope|Stereotype)\b|@Discovery|@Enhancement/,
      observerFiles,
    ).length > 0
  );
});

const getRelatedFrameworks = memoizeWeak(
  (project: Project) =>
    new Set(
      [SPRING_MARKERS, SPRING_BOOT, QUARKUS, DELTASPIKE].filter((framework) => isFrameworkUsed(project, framework)),
    ),
);

function canBeBeanDefining(
  annotation: Annotation,
  container: CdiContainer,
  isAnyScopeDefining: boolean,
  classes: ClassIndex,
): boolean {
  return getCandidateAnnotationNames(annotation, classes).some((name) => {
    if (NON_DEFINING_ANNOTATION.test(name) || isFromOtherNamespace(name, container.namespace)) return false;
    // Up to CDI 1.1, a pseudo-scope defined a bean too.
    if (SINGLETON.test(name)) return isAnyScopeDefining || container.version < 1.2;
    const annotationClass = classes.find(name);
    return (
      annotationClass?.origin !== 'source' ||
      BEAN_DEFINING_META_ANNOTATIONS.some((meta) => hasAnnotation(annotationClass, meta))
    );
  });
}

function findDiscoveryDefect(bean: JavaClass, container: CdiContainer, project: Project): BeanDefect | undefined {
  const { classes, layout } = project;
  const { simpleName } = bean;
  // An unavailable war overlay may contain a beans.xml.
  const hasOverlay = layout.dependencies.some(({ packaging, archive }) => packaging === 'war' && !archive);
  if (hasOverlay && findAllBeansXml(project).length === 0) return undefined;
  const mode = resolveDiscoveryMode(bean, container.version, project);
  if (mode === 'all') return undefined;
  if (mode === 'none') {
    return {
      cause: `beans.xml prevents CDI from scanning ${simpleName}`,
      suggestedFix: 'Correct the discovery mode or the filters in beans.xml.',
    };
  }

  const { chain, missingSuperclass } = getSuperclassChain(bean, classes);
  const annotations = chain.flatMap((javaClass) => javaClass.annotations);
  if (missingSuperclass !== undefined && !isInKnownGroup(missingSuperclass)) return undefined;
  if (annotations.some((annotation) => canBeBeanDefining(annotation, container, mode === 'trimmed', classes)))
    return undefined;
  const scope = bean.annotations.find((annotation) =>
    /Scoped?$|^(?:Singleton|Dependent|Stateless)$/.test(annotation.simpleName),
  );
  const [scopeName] = scope ? getCandidateAnnotationNames(scope, classes) : [];
  const reason = scopeName === undefined ? 'it has no scope' : `@${scopeName} does not define a bean`;
  const scopePackage = `${container.namespace ?? getEeNamespace(scopeName ?? '') ?? 'jakarta'}.enterprise.context`;
  return {
    cause: `CDI does not discover ${simpleName}, since ${reason}`,
    suggestedFix: `Add a scope of ${scopeName === undefined ? 'CDI' : scopePackage}, such as @RequestScoped.`,
  };
}

function findEnablementDefect(bean: JavaClass, project: Project): BeanDefect | undefined {
  const { classes } = project;
  const { simpleName, constructors, annotations } = bean;
  if (hasAnnotation(bean, 'Vetoed'))
    return { cause: `${simpleName} is @Vetoed`, suggestedFix: 'Remove that annotation.' };
  if (classes.getPackageAnnotations(getPackageName(bean.name)).has('Vetoed')) {
    return { cause: `the package of ${simpleName} is @Vetoed`, suggestedFix: 'Move the class to another package.' };
  }
  if (bean.kind !== 'class' || bean.isAbstract) return undefined;
  if (bean.name.includes('$') && !bean.isStatic) {
    return { cause: `CDI cannot instantiate the inner class ${simpleName}`, suggestedFix: 'Make it static.' };
  }
  if (constructors?.every((candidate) => candidate.hasParameters && !candidate.annotations.includes('Inject'))) {
    const suggestedFix = 'Add a constructor without parameters, or annotate a constructor with @Inject.';
    return { cause: `${simpleName} has no constructor that CDI can call`, suggestedFix };
  }
  // A stereotype may select it or give it a priority, and so may DeltaSpike's settings.
  const hasOnlyKnownAnnotations = annotations.every((annotation) =>
    getCandidateAnnotationNames(annotation, classes).every(
      (name) => isInKnownGroup(name) && classes.find(name)?.origin !== 'source',
    ),
  );
  if (!hasAnnotation(bean, 'Alternative') || hasAnnotation(bean, 'Priority') || !hasOnlyKnownAnnotations)
    return undefined;
  if (canBeSelectedAlternative(bean, project) || getRelatedFrameworks(project).has(DELTASPIKE)) return undefined;
  const suggestedFix = 'Add @Priority, or list it under <alternatives> in beans.xml.';
  return { cause: `${simpleName} is an @Alternative that is not enabled`, suggestedFix };
}

/** `bean` is the class that has `beanAnnotations`, or that declares the producer which has them. */
export function findCdiDefect(
  bean: JavaClass,
  beanAnnotations: readonly Annotation[],
  { project }: Deployment,
): BeanDefect | undefined {
  const detectedContainer = detectCdiContainer(project);
  // Spring also reads `@Named`. If Spring does not find the class, only the server's CDI can.
  const container =
    detectedContainer ??
    (isDeploymentKnown(project.layout) && getRelatedFrameworks(project).has(SPRING_MARKERS)
      ? UNKNOWN_CONTAINER
      : undefined);
  if (!container || bean.origin !== 'source' || bean.unresolvedDependencies.length > 0) return undefined;
  const defect =
    findNamespaceMismatch(beanAnnotations, container.namespace, project.classes) ??
    findEnablementDefect(bean, project) ??
    findDiscoveryDefect(bean, container, project);
  if (
    !defect ||
    getRelatedFrameworks(project).has(QUARKUS) ||
    hasExtension(project) ||
    isNamedInOtherDescriptor(bean, project)
  )
    return undefined;
  return { ...defect, isLowPriority: !detectedContainer || getRelatedFrameworks(project).has(SPRING_BOOT) };
}
