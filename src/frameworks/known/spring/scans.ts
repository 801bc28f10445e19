// The component scans that an application's XML and annotations declare.
import { getNestedAnnotations, toAnnotationElements } from '../../../java/annotation-values.js';
import type { ClassIndex } from '../../../java/class-index.js';
import type { Annotation, JavaClass } from '../../../java/model.js';
import { createClassType, getPackageName } from '../../../java/types.js';
import { getChildren, type XmlElement } from '../../../source/xml.js';
import type { BeanSearchProject } from '../../project.js';
import { LIST_SEPARATOR } from './xml-files.js';

export interface ScanFilter {
  /** `annotation`, `assignable`, `regex`, `aspectj` or `custom`. */
  readonly type: string;
  /** A class or a pattern. Undefined if it is computed. */
  readonly expression: string | undefined;
}

export interface ComponentScan {
  /** May contain wildcards. An undefined entry is a computed package. */
  readonly packages: readonly (string | undefined)[];
  readonly usesDefaultFilters: boolean;
  readonly includes: readonly ScanFilter[];
  readonly excludes: readonly ScanFilter[];
  /** The class of a custom `BeanNameGenerator`. */
  readonly nameGenerator: string | undefined;
}

const SCAN_ANNOTATIONS = ['ComponentScan', 'ComponentScans', 'SpringBootApplication', 'SpringCloudApplication'];

function excludePlaceholder(text: string | undefined): string | undefined {
  return text === undefined || /[$#]\{|@/.test(text) ? undefined : text;
}

function parsePackageList(text: string | undefined): (string | undefined)[] {
  return excludePlaceholder(text)?.split(LIST_SEPARATOR).filter(Boolean) ?? [undefined];
}

/** Includes elements of other namespaces, such as Spring Data's, because they also create beans from a base package. */
export function findXmlScans(elements: readonly XmlElement[]): ComponentScan[] {
  const readFilters = (scan: XmlElement, name: string): ScanFilter[] =>
    getChildren(scan.name === 'component-scan' ? scan : undefined, name).map(({ attributes }) => ({
      type: attributes.get('type') ?? '',
      expression: excludePlaceholder(attributes.get('expression')),
    }));
  return elements
    .filter(({ attributes }) => attributes.has('base-package'))
    .map((scan) => ({
      packages: parsePackageList(scan.attributes.get('base-package')),
      usesDefaultFilters: scan.attributes.get('use-default-filters') !== 'false',
      includes: readFilters(scan, 'include-filter'),
      excludes: readFilters(scan, 'exclude-filter'),
      nameGenerator: scan.attributes.get('name-generator'),
    }));
}

/** Returns each value as a string or a class literal's name, and undefined for any other value. */
export function getElementStrings({ values }: Annotation, ...members: string[]): (string | undefined)[] {
  return members
    .flatMap((member) => toAnnotationElements(values.get(member)))
    .map((value) => {
      if (typeof value === 'string') return value;
      return typeof value === 'object' && value && 'kind' in value && value.kind === 'class' ? value.name : undefined;
    });
}

/** Spring's FilterType enum is rarely on the classpath, so the constant is inferred from `expression`. */
function inferFilterType(expression: string, isPattern: boolean, classes: ClassIndex): string {
  if (isPattern) return /^[\w.*+]*\.\.[\w.*+]*$|^\*|\|\||&&/.test(expression) ? 'aspectj' : 'regex';
  const filterClass = classes.find(expression);
  if (filterClass?.kind === 'annotation' || (!filterClass && /\.(?:stereotype|annotation|bean)\./.test(expression)))
    return 'annotation';
  return !filterClass || classes.getMembers(createClassType(filterClass.name)).methods.has('match')
    ? 'custom'
    : 'assignable';
}

function readAnnotationFilters(scan: Annotation, member: string, classes: ClassIndex): ScanFilter[] {
  return getNestedAnnotations(scan, member).flatMap((filter) => {
    const [declaredType] = filter.values.has('type') ? getElementStrings(filter, 'type') : ['annotation'];
    const type = declaredType?.toLowerCase().replace('_type', '');
    return getElementStrings(filter, 'value', 'classes', 'pattern').map((expression) => ({
      type: type ?? inferFilterType(expression ?? '', filter.values.has('pattern'), classes),
      expression,
    }));
  });
}

function toComponentScan(annotation: Annotation, owner: JavaClass, classes: ClassIndex): ComponentScan {
  const packages = [
    ...getElementStrings(annotation, 'value', 'basePackages', 'scanBasePackages').flatMap(parsePackageList),
    ...getElementStrings(annotation, 'basePackageClasses', 'scanBasePackageClasses').map(
      (name) => name && getPackageName(name),
    ),
  ];
  return {
    // On a composed annotation, the packages depend on the class that uses it.
    packages: owner.kind === 'annotation' ? [undefined] : packages.length > 0 ? packages : [getPackageName(owner.name)],
    usesDefaultFilters: annotation.values.get('useDefaultFilters') !== false,
    includes: readAnnotationFilters(annotation, 'includeFilters', classes),
    excludes: readAnnotationFilters(annotation, 'excludeFilters', classes),
    nameGenerator: getElementStrings(annotation, 'nameGenerator')[0],
  };
}

export function findAnnotationScans({ classes, archives }: BeanSearchProject): ComponentScan[] {
  return classes.findAnnotatedClasses(SCAN_ANNOTATIONS, archives).flatMap((owner) =>
    owner.annotations
      .filter(({ simpleName }) => SCAN_ANNOTATIONS.includes(simpleName))
      .flatMap((annotation) =>
        annotation.simpleName === 'ComponentScans' ? getNestedAnnotations(annotation, 'value') : annotation,
      )
      .map((annotation) => toComponentScan(annotation, owner, classes)),
  );
}
