// Finds classes that a page may refer to by their default bean name, although they are not declared as a bean of that
// name.
import { getCandidateAnnotationNames } from '../../frameworks/annotations.js';
import type { LazyNameDeclaration, BeanDefect, Deployment } from '../../frameworks/name-declarations.js';
import { isNamedInOtherDescriptor } from '../../frameworks/other-descriptors.js';
import type { Project } from '../../frameworks/project.js';
import type { JavaClass } from '../../java/model.js';
import { getSuperclassChain } from '../../java/supertypes.js';
import { createClassType, getPackageName, getTypeKey } from '../../java/types.js';
import { createWordPattern } from '../../source/words.js';
import { memoize, once } from '../../support/memoize.js';
import type { AbsentBean } from '../application.js';
import { isKnownLibraryClass } from '../dependencies/known-libraries.js';
import { canDeclareAnyBean } from './absent-beans.js';
import { BEAN_ANNOTATIONS } from './annotated-beans.js';
import { indexSourceClasses } from './textual-references.js';

const PERSISTENCE_ANNOTATIONS = ['Entity', 'Embeddable', 'MappedSuperclass', 'Document'];
const INJECTION_ANNOTATIONS = ['Inject', 'Autowired', 'ManagedProperty', 'EJB', 'Resource', 'In'];
/** Packages whose annotations are known to name beans only in ways that the checker models. */
const KNOWN_ANNOTATION_PACKAGE =
  /^(?:lombok|org\.(?:springframework|hibernate|mapstruct|omnifaces|osgi|jvnet)|com\.(?:google|fasterxml)|(?:javax|jakarta)\.(?!annotation\.[A-Z])\w+)\./;
/** The naming annotation to suggest, by the package of the scope annotation. */
const NAMING_ANNOTATION_BY_PACKAGE = [
  ['springframework.', 'Component'],
  ['faces.bean.', 'ManagedBean'],
] as const;
const BEAN_CLASS_SUFFIX = /.(?:Bean|MB|Controller|Ctrl|View|Backing|Action|Manager|Handler|Page|Form)$/;

/**
 * Returns a defect if the class's annotations show that it was intended to be a bean: a wrongly imported bean
 * annotation, or a scope without a name.
 */
function findAnnotationDefect({ simpleName, annotations }: JavaClass, { classes }: Project): BeanDefect | undefined {
  const resolvedAnnotations = annotations.map((annotation) => ({
    simpleName: annotation.simpleName,
    name: getCandidateAnnotationNames(annotation, classes)[0] ?? '',
  }));
  const wrongImport = resolvedAnnotations.find((annotation) => BEAN_ANNOTATIONS.includes(annotation.simpleName));
  if (wrongImport) {
    const suggestedFix = `Import the @${wrongImport.simpleName} of your container.`;
    return { cause: `${simpleName} has @${wrongImport.name}, which does not declare a bean`, suggestedFix };
  }
  const scopeAnnotation = resolvedAnnotations.find((annotation) =>
    /Scoped?$|^(?:Dependent|Singleton|Stateless|Stateful|ConfigurationProperties)$/.test(annotation.simpleName),
  );
  if (!scopeAnnotation) return undefined;
  const [, namingAnnotation = 'Named'] =
    NAMING_ANNOTATION_BY_PACKAGE.find(([packageFragment]) => scopeAnnotation.name.includes(packageFragment)) ?? [];
  return {
    cause: `${simpleName} has @${scopeAnnotation.simpleName}, which does not define an EL name`,
    suggestedFix: `Add @${namingAnnotation}.`,
  };
}

/**
 * Whether `candidate` is a data class, such as the type of a loop variable: it is persistent, or the sources
 * instantiate or return it.
 */
function isDataClass(candidate: JavaClass, { classes }: Project): boolean {
  const { name, simpleName, annotations } = candidate;
  if (annotations.some((annotation) => PERSISTENCE_ANNOTATIONS.includes(annotation.simpleName))) return true;
  const simpleNamePattern = createWordPattern([simpleName]);
  const files = classes.code.findFilesMatching(simpleNamePattern);
  const qualifiedNamePattern = createWordPattern([name]);
  const isReturningCandidate = ({ fields, methods }: JavaClass): boolean =>
    !fields.some(
      (field) =>
        qualifiedNamePattern.test(getTypeKey(field.type)) &&
        field.annotations.some((annotation) => INJECTION_ANNOTATIONS.includes(annotation.simpleName)),
    ) && methods.some(({ returnType }) => qualifiedNamePattern.test(getTypeKey(returnType)));
  return (
    files.flatMap((file) => classes.getDeclaredClasses(file)).some(isReturningCandidate) ||
    classes.code.findCalls(simpleNamePattern, files).some(({ kind }) => kind === 'new')
  );
}

function isFullyResolved(candidate: JavaClass, { classes }: Project): boolean {
  const { chain, missingSuperclass } = getSuperclassChain(candidate, classes);
  const isKnown = (name: string): boolean => classes.find(name) !== undefined || KNOWN_ANNOTATION_PACKAGE.test(name);
  const isResolvedOrKnownClass = (name: string): boolean =>
    classes.find(name) !== undefined || isKnownLibraryClass(name);
  // Solder names all the beans of a package that has `@Named`.
  return (
    !classes.getPackageAnnotations(getPackageName(candidate.name)).has('Named') &&
    [missingSuperclass ?? [], candidate.interfaces.map(({ name }) => name)].flat().every(isResolvedOrKnownClass) &&
    chain.every(({ annotations }) => annotations.every(({ names }) => names.some(isKnown)))
  );
}

export function createUndeclaredBeanFinder(
  beans: readonly LazyNameDeclaration[],
  deployment: Deployment,
): (name: string) => AbsentBean | undefined {
  const { project, hasUnavailableParts } = deployment;
  const { classes } = project;
  const getBeansByClass = once(() =>
    Map.groupBy(
      beans.filter(({ kind }) => kind === 'bean'),
      ({ getType }) => {
        const beanType = getType();
        return beanType ? getTypeKey(beanType) : '';
      },
    ),
  );

  function explainAbsence(candidate: JavaClass): AbsentBean | undefined {
    const { name, simpleName, declaration: location } = candidate;
    if (
      candidate.kind !== 'class' ||
      !isFullyResolved(candidate, project) ||
      isNamedInOtherDescriptor(candidate, project)
    )
      return undefined;
    const commonFields = { location, type: createClassType(name), isCertain: !hasUnavailableParts };
    const [existingBean] = getBeansByClass().get(name) ?? [];
    const annotationDefect = existingBean ? undefined : findAnnotationDefect(candidate, project);
    if (candidate.isAbstract)
      return (
        annotationDefect && {
          ...commonFields,
          cause: `${simpleName} is abstract`,
          suggestedFix: 'Use a bean that extends it.',
        }
      );
    if (annotationDefect) return { ...commonFields, ...annotationDefect };
    if (isDataClass(candidate, project)) return undefined;
    if (existingBean)
      return {
        ...commonFields,
        cause: `${simpleName} is the bean '${existingBean.name}'`,
        suggestedFix: 'Use that name.',
      };
    const isInBeanPackage = [...getBeansByClass().keys()].some(
      (beanClassName) => getPackageName(beanClassName) === getPackageName(name),
    );
    return {
      ...commonFields,
      cause: `the class ${simpleName} is not declared as a bean`,
      suggestedFix: 'Annotate or declare it as a bean.',
      isCertain: commonFields.isCertain && (isInBeanPackage || BEAN_CLASS_SUFFIX.test(simpleName)),
    };
  }

  return memoize((name: string) => {
    const candidates = canDeclareAnyBean(deployment) ? [] : (indexSourceClasses(project).get(name) ?? []);
    return candidates
      .flatMap((className) => classes.find(className) ?? [])
      .flatMap((javaClass) => explainAbsence(javaClass) ?? [])[0];
  });
}
