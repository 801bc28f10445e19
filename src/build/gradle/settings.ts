import type { Tree } from '../../source/tree.js';
import { joinPath, isInDirectory, getBaseName, stripDirectory, getSelfAndAncestors } from '../paths.js';
import { resolveScriptPath } from './accessors.js';
import { readCatalog, type VersionCatalog } from './catalog.js';
import { flattenStatements, readScript, extractStrings, type GradleLine } from './script.js';

/** One multi-project build. */
export interface GradleSettings {
  readonly directory: string;
  readonly rootName: string;
  /** The directory of each project, keyed by its Gradle path without the leading colon. The root's path is empty. */
  readonly projects: ReadonlyMap<string, string>;
  /** The value of `buildFileName`, by project. The key `*` holds a value that is assigned in a loop. */
  readonly scriptNames: ReadonlyMap<string, string>;
  readonly catalog: VersionCatalog;
}

export function normalizeProjectPath(pathText: string): string {
  return pathText.replace(/^:/, '').replaceAll('/', ':');
}

export function findScriptFile(tree: Tree, stem: string): string | undefined {
  return [`${stem}.gradle`, `${stem}.gradle.kts`].find((path) => tree.has(path));
}

function loadVersionCatalogs(tree: Tree, directory: string, lines: readonly GradleLine[]): VersionCatalog {
  const declaredCatalogs = lines.flatMap(({ text, blockHeaders }) => {
    const header = blockHeaders.at(-1) ?? '';
    const isCatalog = blockHeaders.at(-2) === 'versionCatalogs' && text.startsWith('from');
    return isCatalog ? [[extractStrings(header)[0] ?? header, extractStrings(text)[0] ?? ''] as const] : [];
  });
  return new Map(
    [['libs', 'gradle/libs.versions.toml'] as const, ...declaredCatalogs].flatMap(([name, pathText]) => {
      const file = tree.getFile(resolveScriptPath(pathText, directory, directory) ?? '');
      return file ? [...readCatalog(name, file)] : [];
    }),
  );
}

/**
 * `scriptDirectories` are the directories with a build script. They count as projects too, because the settings may
 * include them in a loop, which cannot be analysed.
 */
export function readSettings(tree: Tree, directory: string, scriptDirectories: readonly string[]): GradleSettings {
  const lines = flattenStatements(
    readScript(tree.getFile(findScriptFile(tree, joinPath(directory, 'settings')) ?? '')),
  );
  const projects = new Map([['', directory]]);
  const scriptNames = new Map<string, string>();
  let rootName = getBaseName(directory);
  const registerProject = (path: string, pathText: string): void => {
    const resolved = resolveScriptPath(pathText, directory, directory);
    if (resolved !== undefined) projects.set(normalizeProjectPath(path), resolved);
  };
  for (const { text } of lines) {
    const strings = extractStrings(text);
    if (/^rootProject\.name\b/.test(text)) rootName = strings[0] ?? rootName;
    else if (/buildFileName\b/i.test(text)) {
      const projectName = /^(?:findP|p)roject ?\( ?["']([^"'$]*)["']/.exec(text)?.[1];
      const project = /^rootProject\.(?:set)?build/i.test(text)
        ? ''
        : projectName === undefined
          ? '*'
          : normalizeProjectPath(projectName);
      scriptNames.set(project, extractStrings(text.replace(/^.*?buildFileName/i, '')).join(''));
    } else if (/^project\b.*\.projectDir\b/.test(text)) registerProject(strings[0] ?? '', strings.slice(1).join('/'));
    else if (/^include\b/.test(text)) {
      for (const path of strings.flatMap((pathText) =>
        getSelfAndAncestors(normalizeProjectPath(pathText).replaceAll(':', '/')),
      )) {
        if (!projects.has(normalizeProjectPath(path))) registerProject(path, path);
      }
    }
  }
  const registeredDirectories = new Set(projects.values());
  for (const scriptDirectory of scriptDirectories.filter(
    (candidate) => isInDirectory(candidate, directory) && !registeredDirectories.has(candidate),
  )) {
    registerProject(stripDirectory(scriptDirectory, directory), stripDirectory(scriptDirectory, directory));
  }
  return { directory, rootName, projects, scriptNames, catalog: loadVersionCatalogs(tree, directory, lines) };
}
