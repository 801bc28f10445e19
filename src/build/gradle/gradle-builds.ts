import type { Tree } from '../../source/tree.js';
import {
  createEmptyBuild,
  createRootMount,
  createDeclaredDependency,
  type ModuleBuild,
  type DeclaredDependency,
} from '../build.js';
import { applyManagement, type EffectivePomResolver } from '../maven/effective-pom.js';
import { joinPath, getParentDirectory, getBaseName, getSelfAndAncestors } from '../paths.js';
import { expandVariables, readPropertyMap } from '../variables.js';
import { resolveScriptPath } from './accessors.js';
import { readCopyTasks, WAR_TASK } from './copy-tasks.js';
import { readDependencies, type ScriptValues } from './dependencies.js';
import { isPluginLine, collectProjectLines, type ProjectLines } from './project-lines.js';
import { extractStrings, type GradleLine } from './script.js';
import { normalizeProjectPath, readSettings, type GradleSettings } from './settings.js';

const BOM_BY_PLUGIN_ID = new Map([
  ['org.springframework.boot', 'spring-boot-dependencies'],
  ['org.joinfaces', 'joinfaces-dependencies'],
]);

const ASSIGNMENT =
  /([\w.]+) ?(?:: ?String ?)?(?:[=:]|by extra ?\() ?("[^"]*"|'[^']*')|(?:extra ?\[|set ?\()["']([\w.]+)["']\]? ?[=,] ?("[^"]*"|'[^']*')/g;

/**
 * Returns the last identifier in `reference`. In `ext.versions.faces` and similar forms, that is the assigned name.
 */
function getLastIdentifier(reference: string): string {
  return /(\w+)\W*$/.exec(reference.slice(-200))?.[1] ?? '';
}

function collectScriptValues(
  tree: Tree,
  settings: GradleSettings,
  directory: string,
  project: ProjectLines,
): ScriptValues {
  const variables = new Map(
    [settings.directory, directory].flatMap((propertiesDirectory) => [
      ...readPropertyMap(tree.getFile(joinPath(propertiesDirectory, 'gradle.properties'))),
    ]),
  );
  const lookupVariable = (name: string): string | undefined => {
    // A quoted key, as in `versions['faces']`, is exact. A default value may follow it.
    const [key, defaultValue] = extractStrings(name);
    if (key !== undefined) return variables.get(key) ?? defaultValue;
    if (name.endsWith('Dir')) return variables.get(name);
    return (
      settings.catalog.get(name.replace(/\.get\(\)$/, ''))?.[0] ??
      variables.get(name) ??
      variables.get(getLastIdentifier(name))
    );
  };
  for (const { text, blockHeaders } of [...project.inheritedLines, ...project.lines]) {
    if (blockHeaders.includes('dependencies') && !/^(def|val|var) /.test(text)) continue;
    for (const [, name, literal, key = '', keyLiteral = ''] of text.matchAll(ASSIGNMENT)) {
      // Expanded at once, because a variable often has the name of the property that it reads.
      const value = expandVariables(extractStrings(literal ?? keyLiteral)[0] ?? '', lookupVariable);
      variables.set(name === undefined ? key : getLastIdentifier(name), value);
    }
  }
  return {
    catalog: settings.catalog,
    variables,
    getVariable: (name) =>
      lookupVariable(name) === undefined ? undefined : expandVariables(`\${${name}}`, lookupVariable),
    expandText: (text) => expandVariables(text, lookupVariable),
  };
}

/** Returns the id and version of the plugin that a line declares. */
function parsePlugin({ text }: GradleLine, values: ScriptValues): readonly string[] {
  const alias = /^alias ?\(([\w.]+)/.exec(text)?.[1];
  if (alias !== undefined) return values.catalog.get(alias)?.[0]?.split(':') ?? [];
  const strings = extractStrings(text).map((literal) => values.expandText(literal));
  return strings.length > 0 ? strings : [text.replaceAll('`', '')];
}

function findPluginBoms(lines: readonly GradleLine[], values: ScriptValues): DeclaredDependency[] {
  return lines.flatMap((line) => {
    const [id = '', version] = line.blockHeaders.at(-1) === 'plugins' ? parsePlugin(line, values) : [];
    const artifact = BOM_BY_PLUGIN_ID.get(id);
    return artifact && version
      ? [{ ...createDeclaredDependency({ group: id, artifact, version }), scope: 'import' }]
      : [];
  });
}

function getPackaging(plugins: readonly string[]): ModuleBuild['packaging'] {
  if (plugins.includes('ear')) return 'ear';
  if (plugins.includes('war')) return 'war';
  return plugins.some((id) => id === 'org.springframework.boot' || id === 'io.quarkus') ? 'executable' : 'jar';
}

/** Type-safe accessors are in camel case, so names are compared by their letters and digits only. */
function findProjectDirectories(projectReference: string, currentPath: string, { projects }: GradleSettings): string[] {
  const exactMatch = projects.get(
    projectReference.startsWith(':')
      ? normalizeProjectPath(projectReference)
      : normalizeProjectPath(`${currentPath}:${projectReference}`),
  );
  if (exactMatch !== undefined) return [exactMatch];
  const normalizeName = (name: string): string => name.replace(/[^a-z\d]/gi, '').toLowerCase();
  return [...projects]
    .filter(([path, directory]) =>
      [path, getBaseName(directory)].some((name) => normalizeName(name) === normalizeName(projectReference)),
    )
    .map(([, directory]) => directory);
}

function createProjectBuild(
  tree: Tree,
  settings: GradleSettings,
  path: string,
  project: ProjectLines,
  poms: EffectivePomResolver,
): ModuleBuild {
  const directory = settings.projects.get(path) ?? '';
  const values = collectScriptValues(tree, settings, directory, project);
  const resolvePaths = (pathTexts: readonly string[], baseDirectory = directory): string[] =>
    pathTexts.flatMap((text) => resolveScriptPath(values.expandText(text), baseDirectory, settings.directory) ?? []);
  /**
   * Returns the paths on the lines that match `pattern`. Each line is matched with its block headers, as in
   * `sourceSets.main.java.srcDir`.
   */
  const findPaths = (pattern: RegExp): string[] =>
    project.lines.flatMap(({ text, blockHeaders }) => {
      const qualifiedText = [...blockHeaders, text]
        .join('.')
        .replace(/(?:\.(?:named|getByName|create) ?\(|\[)["'](\w+)["'][)\]]/g, '.$1');
      const argumentsText = text.replace(/^.*?(srcDir|from|webAppDir)/i, '');
      return pattern.test(qualifiedText) ? resolvePaths(extractStrings(argumentsText)) : [];
    });
  const warContents = project.lines.flatMap(({ text, blockHeaders, body }) => {
    if (!/^from\b/.test(text) || !WAR_TASK.test(blockHeaders.join('.'))) return [];
    const [target = ''] = body.filter((line) => /^into\b/.test(line.text)).flatMap((line) => extractStrings(line.text));
    const [ownerDirectory] = /\bproject ?\(/.test(text)
      ? findProjectDirectories(extractStrings(text)[0] ?? '', path, settings)
      : [directory];
    return resolvePaths(
      extractStrings(text).filter((literal) => !literal.startsWith(':')),
      ownerDirectory,
    ).map((sourceDirectory) => ({
      directory: sourceDirectory,
      target: target.replace(/^\/|\/$/g, ''),
    }));
  });

  const dependencies = readDependencies(project.lines, values);
  const rules = [
    ...dependencies.managementRules,
    ...findPluginBoms([...project.lines, ...project.inheritedLines], values),
  ];
  const managedDependencies = poms.resolveManagement(rules);
  const references = dependencies.projects.map((projectReference) =>
    findProjectDirectories(projectReference, path, settings),
  );
  const packaging = getPackaging(
    project.lines.filter(isPluginLine).flatMap((line) => parsePlugin(line, values).slice(0, 1)),
  );
  const webAppDirectory = findPaths(/\bwebAppDir(Name|ectory)\b/).at(-1) ?? joinPath(directory, 'src/main/webapp');
  return {
    ...createEmptyBuild(directory),
    file: project.script ?? joinPath(settings.directory, 'build.gradle'),
    tool: 'gradle',
    coordinates: {
      group: values.getVariable('group') ?? '',
      artifact: path === '' ? settings.rootName : getBaseName(path.replaceAll(':', '/')),
      version: undefined,
    },
    packaging,
    submoduleDirectories: path === '' ? [...settings.projects.values()] : [],
    sourceRoots: findPaths(/\bmain\.(java|kotlin|groovy)\.(setS|s)rcDir/),
    resourceRoots: findPaths(/\bmain\.resources\.(setS|s)rcDir/).map(createRootMount),
    webRoots: packaging === 'war' ? [createRootMount(webAppDirectory), ...warContents] : [],
    testRoots: findPaths(/^sourceSets\b.*[tT]est\w*\.(java|kotlin|groovy|resources)\.(setS|s)rcDir/),
    outputRoots: findPaths(/^(project\.)?buildDir\b|^layout\.buildDirectory\b/),
    ...readCopyTasks({ directory, webAppDirectory, lines: project.lines, resolvePaths }),
    // The values are unknown, because script code computes what a task substitutes for each name.
    properties: new Map([...values.variables.keys()].map((name) => [name, undefined])),
    libraryPaths: resolvePaths(dependencies.files),
    declaredDependencies: dependencies.declaredDependencies.map((dependency) =>
      applyManagement(dependency, managedDependencies),
    ),
    managedDependencies,
    platforms: rules.filter(({ scope }) => scope === 'import'),
    referencedModules: references.flat(),
    isComplete:
      project.isComplete && dependencies.isComplete && references.every((directories) => directories.length > 0),
  };
}

/** Returns the projects of each Gradle build in `scripts`, the tree's .gradle and .gradle.kts files. */
export function readGradleBuilds(tree: Tree, scripts: readonly string[], poms: EffectivePomResolver): ModuleBuild[] {
  const getScriptStem = (script: string): string => getBaseName(script).replace(/\.gradle(\.kts)?$/, '');
  const findScriptDirectories = (stem: string): string[] =>
    scripts.filter((script) => getScriptStem(script) === stem).map(getParentDirectory);
  const conventionPlugins = new Map(
    scripts.filter((script) => script.includes('src/main/')).map((script) => [getScriptStem(script), script]),
  );
  const settingsDirectories = new Set(findScriptDirectories('settings'));
  const scriptDirectories = findScriptDirectories('build');
  const findRootDirectory = (directory: string): string =>
    getSelfAndAncestors(directory).find((ancestor) => settingsDirectories.has(ancestor)) ?? directory;
  return [...new Set([...settingsDirectories, ...scriptDirectories].map(findRootDirectory))].flatMap((root) => {
    const settings = readSettings(
      tree,
      root,
      scriptDirectories.filter((directory) => findRootDirectory(directory) === root),
    );
    return [...settings.projects.keys()].map((path) =>
      createProjectBuild(tree, settings, path, collectProjectLines(tree, settings, path, conventionPlugins), poms),
    );
  });
}
