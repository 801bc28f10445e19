import type { Tree } from '../../source/tree.js';
import type { XmlElement } from '../../source/xml.js';
import { compileAntPatterns } from '../ant-patterns.js';
import { createEmptyBuild, createRootMount, type ModuleBuild, type Mount } from '../build.js';
import { selectElementsAt, selectText, selectTexts } from '../elements.js';
import { joinPath, getParentDirectory, resolvePath } from '../paths.js';
import { isExpanded } from '../variables.js';
import type { EffectivePom } from './effective-pom.js';
import { readMavenFiltering } from './filtering.js';
import { readMavenOutputs } from './outputs.js';
import { getPluginConfigurations, getPluginIds } from './plugins.js';
import type { Pom } from './pom.js';
import { readSourceElements } from './sources.js';

const EXECUTABLE_PLUGINS = ['spring-boot-maven-plugin', 'quarkus-maven-plugin'];

function getPackaging(packaging: string, buildElements: readonly XmlElement[]): ModuleBuild['packaging'] {
  if (packaging === 'war' || packaging === 'ear' || packaging === 'pom') return packaging;
  return getPluginIds(buildElements).some((plugin) => EXECUTABLE_PLUGINS.includes(plugin)) ? 'executable' : 'jar';
}

/** Also reads Maven 1's project.xml, whose elements have the same names. */
export function readMavenBuild(tree: Tree, pom: Pom, effectivePom: EffectivePom): ModuleBuild {
  const moduleDirectory = getParentDirectory(pom.file.path);
  const resolvePaths = (pathTexts: readonly string[]): string[] =>
    pathTexts.flatMap((text) => resolvePath(moduleDirectory, effectivePom.expandText(text)) ?? []);
  const selectPaths = (parents: readonly XmlElement[], ...names: string[]): string[] =>
    resolvePaths(parents.flatMap((parent) => selectTexts(parent, ...names)));
  const createMounts = (resource: XmlElement, directories: readonly string[]): Mount[] =>
    directories.map((directory) => ({
      directory,
      target:
        resolvePath('', effectivePom.expandText(selectText(resource, 'targetPath') ?? '').replace(/^\//, '')) ?? '',
      includes: compileAntPatterns(selectTexts(resource, 'includes', 'include')),
    }));
  const selectMounts = (parents: readonly XmlElement[], listName: string): Mount[] =>
    parents
      .flatMap((parent) => selectElementsAt(parent, listName).flatMap(({ children }) => children))
      .flatMap((resource) => createMounts(resource, selectPaths([resource], 'directory')));

  const sections = effectivePom.sections.map(({ element }) => element);
  const activeSections = effectivePom.sections.filter(({ isActive }) => isActive).map(({ element }) => element);
  const buildElements = sections.flatMap((section) => selectElementsAt(section, 'build'));
  const activeBuildElements = activeSections.flatMap((section) => selectElementsAt(section, 'build'));
  const buildHelperConfigurations = getPluginConfigurations(buildElements, 'build-helper-maven-plugin');
  const warConfigurations = getPluginConfigurations(buildElements, 'maven-war-plugin');
  const packaging = getPackaging(effectivePom.expandText(pom.packaging), buildElements);
  const [warSourceDirectory = joinPath(moduleDirectory, 'src/main/webapp')] = selectPaths(
    warConfigurations,
    'warSourceDirectory',
  );
  const sources = readSourceElements(buildElements, effectivePom);
  const mainSources = sources.filter(({ isMain }) => isMain);
  const isMaven1 = !pom.file.path.endsWith('pom.xml');

  return {
    ...createEmptyBuild(moduleDirectory),
    file: pom.file.path,
    tool: isMaven1 ? 'other' : 'maven',
    coordinates: { group: effectivePom.group, artifact: effectivePom.artifact, version: effectivePom.version },
    packaging,
    submoduleDirectories: [
      ...selectPaths(pom.sections, 'modules', 'module'),
      ...selectPaths(pom.sections, 'subprojects', 'subproject'),
    ].map((submodulePath) => (submodulePath.endsWith('.xml') ? getParentDirectory(submodulePath) : submodulePath)),
    sourceRoots: [
      ...selectPaths(buildElements, 'sourceDirectory').slice(0, 1),
      ...resolvePaths(mainSources.filter(({ isResources }) => !isResources).map(({ directory }) => directory)),
      ...selectPaths(buildHelperConfigurations, 'sources', 'source'),
    ],
    resourceRoots: [
      ...selectMounts(buildElements, 'resources'),
      ...mainSources
        .filter(({ isResources }) => isResources)
        .flatMap(({ element, directory }) => createMounts(element, resolvePaths([directory]))),
      ...selectMounts(buildHelperConfigurations, 'resources'),
    ],
    // The war plugin copies the web resources first, and the first copy of a path wins.
    webRoots:
      packaging === 'war'
        ? [
            ...selectMounts(getPluginConfigurations(activeBuildElements, 'maven-war-plugin'), 'webResources'),
            createRootMount(warSourceDirectory),
            ...selectMounts(warConfigurations, 'webResources'),
          ]
        : [],
    testRoots: [
      ...selectPaths(buildElements, 'testSourceDirectory'),
      ...selectPaths(buildElements, 'unitTestSourceDirectory'),
      ...resolvePaths(sources.filter(({ isMain }) => !isMain).map(({ directory }) => directory)),
    ],
    outputRoots: [
      ...selectPaths(buildElements, 'directory'),
      ...selectPaths(buildElements, 'outputDirectory'),
      ...selectPaths(warConfigurations, 'webappDirectory'),
    ],
    ...readMavenOutputs(tree, buildElements, resolvePaths, selectMounts),
    ...readMavenFiltering(tree, { effectivePom, buildElements, warSourceDirectory, resolvePaths }),
    libraryPaths: selectPaths(sections, 'dependencies', 'dependency', 'systemPath'),
    declaredDependencies: effectivePom.declaredDependencies,
    managedDependencies: effectivePom.managedDependencies,
    platforms: effectivePom.platforms,
    isComplete:
      effectivePom.isComplete && effectivePom.declaredDependencies.every(({ artifact }) => isExpanded(artifact)),
  };
}
