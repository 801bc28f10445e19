// The XML files and component scans that an application configures Spring to load.
import type { ClassIndex } from '../../../java/class-index.js';
import type { JavaClass } from '../../../java/model.js';
import { collectTextualReferences } from '../../../source/xml-prefilter.js';
import type { XmlElement } from '../../../source/xml.js';
import { getOrInsert } from '../../../support/collections.js';
import type { UnresolvedNameSource } from '../../name-declarations.js';
import type { BeanSearchProject } from '../../project.js';
import { findAnnotationScans, type ComponentScan, findXmlScans } from './scans.js';
import { LIST_SEPARATOR, findSpringFiles, getTopLevelElements } from './xml-files.js';

export interface SpringContext {
  /** The top-level elements of its XML. */
  readonly elements: readonly XmlElement[];
  readonly scans: readonly ComponentScan[];
  readonly unresolvedSources: readonly UnresolvedNameSource[];
  /** The checkout shows that Spring is started, and with which configuration. */
  readonly isStartupDetected: boolean;
  /** Spring also loads configuration that cannot be analyzed, which may scan any package. */
  readonly hasDynamicConfiguration: boolean;
}

/** Matches code that scans packages or selects imports programmatically. */
const DYNAMIC_LOADING_PATTERN =
  /\b(?:ClassPathBeanDefinitionScanner|ClassPathScanningCandidateComponentProvider|\w*ImportSelector|ImportBeanDefinitionRegistrar|BeanDefinitionRegistryPostProcessor|AnnotationConfig\w*Context\s*\(\s*[^)\s]|setConfigLocations?)\b|\.scan\s*\(/;

export const QUALIFIED_NAME_GENERATOR = 'FullyQualifiedAnnotationBeanNameGenerator';

/** An AnnotationConfigWebApplicationContext scans each location that is not a class. */
function findContextParameterScans({ getContextParameter, classes }: BeanSearchProject): ComponentScan[] {
  const packages = (getContextParameter('contextConfigLocation')?.split(LIST_SEPARATOR) ?? []).filter(
    (location) => /^[\w.]+$/.test(location) && !location.endsWith('.xml') && !classes.find(location),
  );
  const defaultScan = { usesDefaultFilters: true, includes: [], excludes: [], nameGenerator: undefined };
  return packages.length > 0 ? [{ ...defaultScan, packages }] : [];
}

/** An unresolved annotation such as `@EnableShop` may import any configuration. */
function hasUnresolvedAnnotation(
  { annotations }: JavaClass,
  { classes, isKnownLibraryClass }: BeanSearchProject,
): boolean {
  const isKnown = (name: string): boolean => name.startsWith('lombok.') || isKnownLibraryClass(name);
  return annotations.some(({ names }) => !names.some((name) => classes.find(name) ?? isKnown(name)));
}

function readSpringContext(project: BeanSearchProject): SpringContext {
  const { classes, descriptors, archives } = project;
  const { files, unresolvedSources, hasComputedLocation } = findSpringFiles(project);
  const elements = files.flatMap(getTopLevelElements);
  const scans = [...findXmlScans(elements), ...findAnnotationScans(project), ...findContextParameterScans(project)];
  const springSources = classes.code.findFilesMatching(/org\.springframework\.(?:beans|context|web\.context)/);
  const nameGenerators = [
    ...scans
      .flatMap(({ nameGenerator }) => nameGenerator ?? [])
      .filter((name) => !name.startsWith('org.springframework.')),
    ...classes.code.findCalls(/setBeanNameGenerator|beanNameGenerator/, springSources).map(({ file }) => file.path),
  ];
  const configurations = classes.findAnnotatedClasses(['Configuration', 'SpringBootApplication'], archives);
  const isStarted = descriptors
    .getByKind('web-app')
    .some(({ file }) =>
      collectTextualReferences(file).some((name) => name.endsWith('.AnnotationConfigWebApplicationContext')),
    );
  return {
    elements,
    scans,
    unresolvedSources: [
      ...unresolvedSources,
      ...nameGenerators.map((subject): UnresolvedNameSource => ({ kind: 'computed-name', subject })),
    ],
    isStartupDetected: files.length > 0 || scans.length > 0 || isStarted,
    hasDynamicConfiguration:
      hasComputedLocation ||
      project.layout.paths.some((path) => /\.(?:scala|xtend)$/.test(path)) ||
      classes.code.findFilesMatching(DYNAMIC_LOADING_PATTERN, springSources).length > 0 ||
      configurations.some((configuration) => hasUnresolvedAnnotation(configuration, project)),
  };
}

const contextCache = new WeakMap<ClassIndex, SpringContext>();

export function getSpringContext(project: BeanSearchProject): SpringContext {
  return getOrInsert(contextCache, project.classes, () => readSpringContext(project));
}
