import { posix } from 'node:path';
import picomatch from 'picomatch';
import type { SourceFile } from '../../../source/source-file.js';
import { getChildText, selectElements, type XmlElement } from '../../../source/xml.js';
import { findClassAnnotations, getExplicitNames } from '../../annotations.js';
import { collectMalformedSources, type UnresolvedNameSource } from '../../name-declarations.js';
import { type Descriptor, type Project, getRootElements, type BeanSearchProject } from '../../project.js';
import { resolveDescriptorPath } from '../../resource-paths.js';

export const LIST_SEPARATOR = /[,;\s]+/;

const CONTEXT_LOADER_LISTENER = 'org.springframework.web.context.ContextLoaderListener';
const CLASSPATH_PREFIX = /^classpath\*?:\/?/;

/** Library configuration files that applications import, whose beans no page references. */
const LIBRARY_CONFIG_PATH = /^(?:META-INF\/(?:cxf|dwr|camel|spring\/camel)|net\/bull\/javamelody)\b/;

/** The children of `beans`, and of the `beans` nested in it for profiles. */
export function getTopLevelElements({ root }: Descriptor): XmlElement[] {
  const groups = root ? [root] : [];
  for (const { children } of groups) groups.push(...children.filter(({ name }) => name === 'beans'));
  return groups.flatMap(({ children }) => children);
}

function resolveLocation(location: string, referrer: SourceFile | undefined, project: Project): readonly SourceFile[] {
  const { resources } = project.layout;
  const path = location.replace(CLASSPATH_PREFIX, '');
  if (path === location) return [resolveDescriptorPath(path, referrer, project) ?? []].flat();
  if (!path.includes('*')) return resources.getFiles(path);
  const isMatch = picomatch(path, { noext: true, nobrace: true });
  return resources.paths
    .filter((resourcePath) => isMatch(resourcePath))
    .flatMap((resourcePath) => resources.getFiles(resourcePath));
}

/**
 * Whether Spring requires a file at `location`, and the checkout has none that a build could copy there. A pattern may
 * match nothing, and a URL or a placeholder refers to server configuration.
 */
function isMissingConfig(
  location: string,
  knownFiles: Iterable<Descriptor>,
  { isKnownLibraryClass }: BeanSearchProject,
): boolean {
  const path = location.replace(CLASSPATH_PREFIX, '');
  if (location.includes('*') || /[:$]/.test(path)) return false;
  if (LIBRARY_CONFIG_PATH.test(path) || isKnownLibraryClass(path.replaceAll('/', '.'))) return false;
  return ![...knownFiles].some(({ file }) => posix.basename(file.path) === posix.basename(path));
}

/**
 * Returns the config locations that web.xml sets for the root context and each servlet, and those of `@ImportResource`.
 */
function collectConfigLocations({
  getContextParameter,
  descriptors,
  classes,
  archives,
}: BeanSearchProject): (string | null)[] {
  const roots = getRootElements(descriptors.getByKind('web-app'));
  const hasListener = selectElements(roots, 'listener', 'listener-class').some(
    ({ text }) => text === CONTEXT_LOADER_LISTENER,
  );
  const defaultLocation =
    hasListener && getContextParameter('contextClass') === undefined ? '/WEB-INF/applicationContext.xml' : '';
  const servletLocations = selectElements(roots, 'servlet', 'init-param')
    .filter((parameter) => getChildText(parameter, 'param-name') === 'contextConfigLocation')
    .map((parameter) => getChildText(parameter, 'param-value') ?? '');
  const importedLocations = findClassAnnotations(classes, ['ImportResource'], archives).flatMap((annotation) =>
    getExplicitNames(annotation, ['value', 'locations']),
  );
  return [
    ...[getContextParameter('contextConfigLocation') ?? defaultLocation, ...servletLocations].flatMap((list) =>
      list.split(LIST_SEPARATOR),
    ),
    ...importedLocations,
  ];
}

interface SpringFiles {
  readonly files: Descriptor[];
  readonly unresolvedSources: UnresolvedNameSource[];
  /** A location is a placeholder, a URL or a Groovy script. */
  readonly hasComputedLocation: boolean;
}

/**
 * Returns the discovered or configured files, and those that web.xml and imports add from jars or from elsewhere in the
 * tree.
 */
export function findSpringFiles(project: BeanSearchProject): SpringFiles {
  const { descriptors, config } = project;
  let hasComputedLocation = false;
  const files = new Set(descriptors.getByKind('spring'));
  const missingLocations: string[] = [];
  const searchedLocations = new Set<string>();
  const addLocation = (location: string, referrer?: SourceFile): void => {
    hasComputedLocation ||= /[:$]|\.groovy$/.test(location.replace(CLASSPATH_PREFIX, ''));
    if (!location.endsWith('.xml') || searchedLocations.has(location)) return;
    if (CLASSPATH_PREFIX.test(location)) searchedLocations.add(location);
    const resolvedFiles = resolveLocation(location, referrer, project);
    for (const file of resolvedFiles) files.add(descriptors.readDescriptor(file));
    if (resolvedFiles.length === 0 && isMissingConfig(location, files, project)) missingLocations.push(location);
  };
  for (const location of config.spring ? [] : collectConfigLocations(project)) addLocation(location ?? '${}');
  for (const descriptor of files) {
    for (const { name, attributes } of getTopLevelElements(descriptor)) {
      if (name === 'import') addLocation(attributes.get('resource') ?? '', descriptor.file);
    }
  }
  return {
    files: [...files],
    hasComputedLocation,
    unresolvedSources: [
      ...missingLocations.map((subject): UnresolvedNameSource => ({ kind: 'absent-config', subject })),
      ...collectMalformedSources([...files]),
    ],
  };
}
