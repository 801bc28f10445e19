import type { Tree } from '../source/tree.js';
import { readXml, type XmlElement } from '../source/xml.js';
import { createEmptyBuild, createRootMount, createDeclaredDependency, type ModuleBuild } from './build.js';
import { getDescendants, selectElementsAt, selectText } from './elements.js';
import { AT_SIGN_DELIMITERS } from './filtering.js';
import { joinPath, hasDirectory, isInDirectory, resolvePath } from './paths.js';
import { expandVariables, isExpanded, readPropertyMap } from './variables.js';

/** The files that mark a directory as an Eclipse, NetBeans or Ant project. */
export const IDE_FILES = ['.classpath', 'nbproject/project.properties', 'build.xml'];

type ProjectRoots = Pick<
  ModuleBuild,
  'sourceRoots' | 'webRoots' | 'testRoots' | 'outputRoots' | 'libraryPaths' | 'referencedModules' | 'isComplete'
>;

function readRootElement(tree: Tree, directory: string, name: string): XmlElement | undefined {
  const file = tree.getFile(joinPath(directory, name));
  return file && readXml(file).root;
}

function getAttributeValues(elements: readonly XmlElement[], name: string): string[] {
  return elements.flatMap(({ attributes }) => attributes.get(name) ?? []);
}

function isTestPath(path: string): boolean {
  return /(^|[/_.-])tests?($|[/_.-])/i.test(path);
}

export function readEclipseProjectName(tree: Tree, directory: string): string | undefined {
  return selectText(readRootElement(tree, directory, '.project'), 'name');
}

/**
 * `projects` maps each Eclipse project name to its directory. A path that starts with `/` begins with a project name.
 */
function readEclipseRoots(tree: Tree, directory: string, projects: ReadonlyMap<string, string>): ProjectRoots {
  const resolveEclipsePath = (pathText: string): string[] => {
    const [, project, projectRelativePath = ''] = /^\/([^/]*)\/?(.*)/.exec(pathText) ?? [];
    const baseDirectory = project === undefined ? directory : projects.get(project);
    const path =
      baseDirectory === undefined
        ? undefined
        : resolvePath(baseDirectory, project === undefined ? pathText : projectRelativePath);
    return path === undefined ? [] : [path];
  };
  const entries = selectElementsAt(readRootElement(tree, directory, '.classpath'), 'classpathentry');
  const getEntriesOfKind = (kind: string): XmlElement[] =>
    entries.filter(({ attributes }) => attributes.get('kind') === kind);
  const isTest = (entry: XmlElement): boolean =>
    isTestPath(entry.attributes.get('path') ?? '') ||
    getAttributeValues(selectElementsAt(entry, 'attributes', 'attribute'), 'name').includes('test');
  const sources = getAttributeValues(
    getEntriesOfKind('src').filter((entry) => !isTest(entry)),
    'path',
  );
  const componentElements = getDescendants(
    readRootElement(tree, directory, '.settings/org.eclipse.wst.common.component'),
  );
  const isWebProject = getAttributeValues(componentElements, 'name').includes('context-root');
  const rootResources = componentElements.filter(
    ({ attributes }) => isWebProject && attributes.get('deploy-path') === '/',
  );
  const bundledPaths = getAttributeValues(componentElements, 'handle').map(
    (handle) => /^module:\/resource(\/[^/]*)/.exec(handle)?.[1] ?? '',
  );
  const referencedPaths = [...sources, ...bundledPaths].filter((path) => path.startsWith('/'));
  return {
    sourceRoots: sources.filter((path) => !path.startsWith('/')).flatMap(resolveEclipsePath),
    webRoots: getAttributeValues(rootResources, 'source-path')
      .flatMap((path) => resolveEclipsePath(path.replace(/^\//, '')))
      .map(createRootMount),
    testRoots: getAttributeValues(getEntriesOfKind('src').filter(isTest), 'path').flatMap(resolveEclipsePath),
    outputRoots: getAttributeValues(getEntriesOfKind('output'), 'path').flatMap(resolveEclipsePath),
    libraryPaths: getAttributeValues(getEntriesOfKind('lib'), 'path').flatMap(resolveEclipsePath),
    referencedModules: referencedPaths.flatMap(resolveEclipsePath),
    isComplete: referencedPaths.every((path) => resolveEclipsePath(path).length > 0),
  };
}

/** Reads the Ant tasks, and the properties that NetBeans passes to its generated script. */
function readAntRoots(
  tree: Tree,
  directory: string,
): ProjectRoots & Pick<ModuleBuild, 'generatedOutputs' | 'filterings' | 'properties'> {
  const tasks = getDescendants(readRootElement(tree, directory, 'build.xml'));
  const getTasksNamed = (name: string): XmlElement[] => tasks.filter((task) => task.name === name);
  const readPropertiesFile = (name: string): Map<string, string> =>
    readPropertyMap(tree.getFile(joinPath(directory, name)));
  const netBeansProperties = readPropertiesFile('nbproject/project.properties');
  // Ant properties are immutable: the first assignment wins.
  const scriptProperties = getTasksNamed('property')
    .reverse()
    .map(
      ({ attributes }) =>
        [attributes.get('name') ?? '', attributes.get('value') ?? attributes.get('location') ?? ''] as const,
    );
  const properties = new Map([
    ...scriptProperties,
    ...readPropertiesFile('build.properties'),
    ...netBeansProperties,
    ['basedir', '.'],
  ]);
  const resolvePaths = (pathLists: readonly string[]): string[] =>
    pathLists
      .flatMap((list) => expandVariables(list, (name) => properties.get(name)).split(/[:;](?![\\/])/))
      .flatMap((path) => resolvePath(directory, path) ?? []);
  const getNetBeansPaths = (keyPattern: RegExp): string[] =>
    resolvePaths([...netBeansProperties].filter(([name]) => keyPattern.test(name)).map(([, value]) => value));
  const compiledPaths = resolvePaths([
    ...getAttributeValues(getTasksNamed('javac'), 'srcdir'),
    ...getAttributeValues(
      getTasksNamed('javac').flatMap((javac) => selectElementsAt(javac, 'src')),
      'path',
    ),
  ]);
  const isTest = (path: string): boolean => isTestPath(path.slice(directory.length));
  const isInTree = (pathText: string): boolean =>
    resolvePaths([pathText]).some((path) => hasDirectory(tree.paths, path));
  const tokens = new Set(
    [...getAttributeValues(tasks, 'token'), ...getAttributeValues(getTasksNamed('token'), 'key')].map((token) =>
      token.replaceAll('@', ''),
    ),
  );
  const writingTasks = tasks.filter(({ name }) => /^(?:copy|move|get|xslt|concat|un(?:zip|jar|war|tar))$/.test(name));
  return {
    properties: new Map([...properties.keys()].map((name) => [name, undefined])),
    filterings:
      tokens.size === 0
        ? []
        : [
            {
              isFilteredPath: (path) => isInDirectory(path, directory),
              delimiters: [AT_SIGN_DELIMITERS],
              isReplacedName: (name) => tokens.has(name),
            },
          ],
    generatedOutputs: resolvePaths(
      ['todir', 'tofile', 'dest', 'destdir', 'destfile'].flatMap((name) => getAttributeValues(writingTasks, name)),
    ).map((path) => ({ path, generator: joinPath(directory, 'build.xml') })),
    sourceRoots: [...getNetBeansPaths(/^src\.(\w+\.)?dir$/), ...compiledPaths.filter((path) => !isTest(path))],
    webRoots: getNetBeansPaths(/^web\.docbase\.dir$/).map(createRootMount),
    testRoots: [...getNetBeansPaths(/^test\.(\w+\.)?dir$/), ...compiledPaths.filter(isTest)],
    outputRoots: [
      ...getNetBeansPaths(/^(build|dist)\.dir$/),
      ...resolvePaths(getAttributeValues(getTasksNamed('javac'), 'destdir')),
    ],
    libraryPaths: getNetBeansPaths(/^file\.reference\./).filter((path) => path.endsWith('.jar')),
    referencedModules: getNetBeansPaths(/^project\./),
    isComplete: [...netBeansProperties].every(
      ([name, value]) => !name.startsWith('project.') || !value.startsWith('..') || isInTree(value),
    ),
  };
}

function readIvyDependencies(tree: Tree, directory: string): ModuleBuild['declaredDependencies'] {
  return selectElementsAt(readRootElement(tree, directory, 'ivy.xml'), 'dependencies', 'dependency').map(
    ({ attributes }) => {
      const [group = '', artifact = '', revision, configuration = ''] = ['org', 'name', 'rev', 'conf'].map((name) =>
        attributes.get(name),
      );
      const version = revision !== undefined && isExpanded(revision) ? revision : undefined;
      return {
        ...createDeclaredDependency({ group, artifact, version }),
        scope: /^(test|provided)\b/.exec(configuration)?.[1],
      };
    },
  );
}

/** Reads an Eclipse, NetBeans or Ant project. One `directory` is often several of these at once. */
export function readIdeBuild(tree: Tree, directory: string, eclipseProjects: ReadonlyMap<string, string>): ModuleBuild {
  const [eclipse, ant] = [readEclipseRoots(tree, directory, eclipseProjects), readAntRoots(tree, directory)];
  const declaredDependencies = readIvyDependencies(tree, directory);
  const files = declaredDependencies.length > 0 ? ['ivy.xml'] : IDE_FILES;
  return {
    ...createEmptyBuild(directory),
    ...ant,
    file: files.map((name) => joinPath(directory, name)).find((path) => tree.has(path)),
    sourceRoots: [...eclipse.sourceRoots, ...ant.sourceRoots],
    webRoots: [...eclipse.webRoots, ...ant.webRoots],
    testRoots: [...eclipse.testRoots, ...ant.testRoots],
    outputRoots: [...eclipse.outputRoots, ...ant.outputRoots],
    libraryPaths: [...eclipse.libraryPaths, ...ant.libraryPaths],
    referencedModules: [...eclipse.referencedModules, ...ant.referencedModules],
    declaredDependencies,
    isComplete: eclipse.isComplete && ant.isComplete,
  };
}
