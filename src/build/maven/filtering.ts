// Finds the files that maven-resources-plugin and maven-war-plugin filter.
import type { Tree } from '../../source/tree.js';
import type { XmlElement } from '../../source/xml.js';
import { compileAntPatterns } from '../ant-patterns.js';
import type { ModuleBuild, ResourceFiltering } from '../build.js';
import { selectElementsAt, selectTexts } from '../elements.js';
import { AT_SIGN_DELIMITERS, DOLLAR_BRACE_DELIMITERS } from '../filtering.js';
import { joinPath, isInDirectory, stripDirectory } from '../paths.js';
import { isExpanded, readPropertyMap } from '../variables.js';
import type { EffectivePom } from './effective-pom.js';
import { getPluginConfigurations } from './plugins.js';
import { readSourceElements } from './sources.js';

interface MavenFilteringContext {
  readonly effectivePom: EffectivePom;
  readonly buildElements: readonly XmlElement[];
  readonly warSourceDirectory: string;
  readonly resolvePaths: (pathTexts: readonly string[]) => string[];
}

/**
 * Properties that exist without a declaration: POM elements, environment variables, JVM properties, and those that
 * common build number plugins set.
 */
const IMPLICIT_PROPERTY = new RegExp(
  String.raw`^(?:(?:project|pom)\.(?:groupId|artifactId|version|name|description|url|packaging|inceptionYear|basedir|` +
    String.raw`(?:parent|build|organization|scm)\..+)|env\.[A-Z\d_]+|(?:maven|settings|java|os|git|parsedVersion)\..+|` +
    String.raw`user\.(?:name|home|dir)|groupId|artifactId|version|basedir|buildNumber|scmBranch)$`,
);

export function readMavenFiltering(
  tree: Tree,
  project: MavenFilteringContext,
): Pick<ModuleBuild, 'filterings' | 'properties'> {
  const { effectivePom, buildElements, warSourceDirectory, resolvePaths } = project;
  const warConfigurations = getPluginConfigurations(buildElements, 'maven-war-plugin');
  const resourcesConfigurations = getPluginConfigurations(buildElements, 'maven-resources-plugin');
  const getExpandedTexts = (parents: readonly XmlElement[], ...names: string[]): string[] =>
    parents.flatMap((parent) => selectTexts(parent, ...names)).map((text) => effectivePom.expandText(text));
  const getListItems = (parents: readonly XmlElement[], listName: string): XmlElement[] =>
    parents.flatMap((parent) => selectElementsAt(parent, listName).flatMap(({ children }) => children));
  const getListValues = (parents: readonly XmlElement[], listName: string): string[] =>
    getExpandedTexts(getListItems(parents, listName));

  const properties = new Map<string, string | undefined>();
  const declareProperty = (name: string, rawValue: string): void => {
    const value = effectivePom.expandText(rawValue);
    const isCertain = isExpanded(value) && (!properties.has(name) || properties.get(name) === value);
    properties.set(name, isCertain ? value : undefined);
  };
  const sections = effectivePom.sections.map(({ element }) => element);
  for (const { name, text } of getListItems(sections, 'properties')) declareProperty(name, text);
  for (const [name, value] of effectivePom.userProperties) declareProperty(name, value);
  for (const path of resolvePaths(
    getListValues([...buildElements, ...warConfigurations, ...resourcesConfigurations], 'filters'),
  )) {
    for (const [name, value] of readPropertyMap(tree.getFile(path))) declareProperty(name, value);
  }

  const createFiltering = (
    configurations: readonly XmlElement[],
    isFilteredPath: ResourceFiltering['isFilteredPath'],
  ): ResourceFiltering => {
    const customDelimiters = getListValues(configurations, 'delimiters').map((delimiterText) => {
      const [open = '', close = open] = delimiterText.split('*');
      return [open, close] as const;
    });
    const isCustomOnly =
      customDelimiters.length > 0 && getExpandedTexts(configurations, 'useDefaultDelimiters').includes('false');
    const unfilteredExtensions = getListValues(configurations, 'nonFilteredFileExtensions');
    return {
      isFilteredPath: (path) =>
        isFilteredPath(path) && !unfilteredExtensions.some((extension) => path.endsWith(`.${extension}`)),
      delimiters: isCustomOnly ? customDelimiters : [DOLLAR_BRACE_DELIMITERS, AT_SIGN_DELIMITERS, ...customDelimiters],
      isReplacedName: (name) => properties.has(name) || IMPLICIT_PROPERTY.test(name),
    };
  };
  const createDirectoryFilterings = (
    configurations: readonly XmlElement[],
    resource: XmlElement,
    directoryTexts: readonly string[],
  ): ResourceFiltering[] => {
    const [includes, excludes] = ['includes', 'excludes'].map((listName) =>
      compileAntPatterns(getListValues([resource], listName)),
    );
    const isIncluded = (path: string): boolean => (includes?.(path) ?? true) && !excludes?.(path);
    return resolvePaths(directoryTexts).map((directory) =>
      createFiltering(
        configurations,
        (path) => isInDirectory(path, directory) && isIncluded(stripDirectory(path, directory)),
      ),
    );
  };
  const createResourceFilterings = (
    configurations: readonly XmlElement[],
    resourceElements: readonly XmlElement[],
  ): ResourceFiltering[] =>
    resourceElements
      .filter((resource) => getExpandedTexts([resource], 'filtering').includes('true'))
      .flatMap((resource) => createDirectoryFilterings(configurations, resource, selectTexts(resource, 'directory')));
  const webXmlPaths = [
    ...resolvePaths(getExpandedTexts(warConfigurations, 'webXml')),
    joinPath(warSourceDirectory, 'WEB-INF/web.xml'),
  ];
  const isWebXmlFiltered = getExpandedTexts(warConfigurations, 'filteringDeploymentDescriptors').includes('true');
  return {
    properties,
    filterings: [
      ...createResourceFilterings(warConfigurations, getListItems(warConfigurations, 'webResources')),
      ...createResourceFilterings(
        resourcesConfigurations,
        getListItems([...buildElements, ...resourcesConfigurations], 'resources'),
      ),
      ...readSourceElements(buildElements, effectivePom)
        .filter(({ element }) => getExpandedTexts([element], 'stringFiltering').includes('true'))
        .flatMap(({ element, directory }) => createDirectoryFilterings(resourcesConfigurations, element, [directory])),
      ...(isWebXmlFiltered ? [createFiltering(warConfigurations, (path) => webXmlPaths.includes(path))] : []),
    ],
  };
}
