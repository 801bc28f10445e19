import type { Tree } from '../../source/tree.js';
import { joinPath, getBaseName, resolvePath, getSelfAndAncestors } from '../paths.js';
import { resolveScriptPath } from './accessors.js';
import { flattenStatements, readScript, extractStrings, type GradleLine, type GradleStatement } from './script.js';
import { normalizeProjectPath, findScriptFile, type GradleSettings } from './settings.js';

/** All script lines that configure one project, from any file. */
export interface ProjectLines {
  readonly script: string | undefined;
  readonly lines: readonly GradleLine[];
  /** The lines of its ancestors' scripts, whose variables it inherits. */
  readonly inheritedLines: readonly GradleLine[];
  /** False if its own script, or one that it applies, is not found in the tree. */
  readonly isComplete: boolean;
}

const CROSS_PROJECT_BLOCK = /^(subprojects|allprojects|configure\b.*|project ?\(.*\))$/;

export function isPluginLine({ text, blockHeaders }: GradleLine): boolean {
  return (blockHeaders.at(-1) === 'plugins' || /^apply\b.*\bplugin\b/.test(text)) && !/\bapply\W+false/.test(text);
}

function isBlockForProject(header: string, path: string, declaringPath: string): boolean {
  const listedProjects = extractStrings(header).map(normalizeProjectPath);
  if (listedProjects.length > 0 && !/^configure.*(find|filter|-\s*project)/.test(header)) {
    return listedProjects.some((name) => name === path || `${declaringPath}:${name}` === path);
  }
  return header === 'allprojects' || path !== declaringPath;
}

/** `conventionPlugins` maps a plugin id to its script in buildSrc or a similar build. */
export function collectProjectLines(
  tree: Tree,
  settings: GradleSettings,
  path: string,
  conventionPlugins: ReadonlyMap<string, string>,
): ProjectLines {
  const getScriptName = (project: string): string | undefined =>
    settings.scriptNames.get(project) ?? (project === '' ? undefined : settings.scriptNames.get('*'));
  const findProjectScript = (project: string): string | undefined => {
    const directory = settings.projects.get(project);
    if (directory === undefined) return undefined;
    const scriptName = getScriptName(project)?.replace(/\$\{[\w.]*name\}/i, getBaseName(project.replaceAll(':', '/')));
    const configuredScript = scriptName && resolvePath(directory, scriptName);
    if (configuredScript && tree.has(configuredScript)) return configuredScript;
    return (
      findScriptFile(tree, joinPath(directory, 'build')) ??
      findScriptFile(tree, joinPath(directory, getBaseName(directory)))
    );
  };
  const visitedScripts = new Set<string>();
  let isComplete = getScriptName(path) === undefined || findProjectScript(path) !== undefined;
  const inlineAppliedScripts = (statements: readonly GradleStatement[], project: string): GradleLine[] =>
    flattenStatements(statements).flatMap((line) => {
      const [name = line.text.replaceAll('`', '')] = extractStrings(line.text);
      const isApplyFrom = /^apply\b.*\bfrom\b/.test(line.text);
      const appliedPath = isApplyFrom
        ? resolveScriptPath(name, settings.projects.get(project) ?? '', settings.directory)
        : isPluginLine(line) && conventionPlugins.get(name);
      const file = appliedPath ? tree.getFile(appliedPath) : undefined;
      if (isApplyFrom && !file) isComplete = false;
      if (!file || visitedScripts.has(file.path)) return [line];
      visitedScripts.add(file.path);
      return [line, ...inlineAppliedScripts(readScript(file), project)];
    });

  const lines: GradleLine[] = [];
  const inheritedLines: GradleLine[] = [];
  for (const project of getSelfAndAncestors(path.replaceAll(':', '/')).map(normalizeProjectPath).reverse()) {
    const statements = readScript(tree.getFile(findProjectScript(project) ?? ''));
    const blocks = statements.filter(({ text }) => CROSS_PROJECT_BLOCK.test(text));
    const localStatements = statements.filter(({ text }) => !CROSS_PROJECT_BLOCK.test(text));
    for (const block of blocks.filter(({ text }) => isBlockForProject(text, path, project))) {
      for (const line of inlineAppliedScripts(block.body, project)) lines.push(line);
    }
    for (const line of inlineAppliedScripts(localStatements, project))
      (project === path ? lines : inheritedLines).push(line);
    visitedScripts.clear();
  }
  return { script: findProjectScript(path), lines, inheritedLines, isComplete };
}
