// Reads the discovery mode and the alternatives from a module's beans.xml (CDI, "Bean archives").
import { posix } from 'node:path';
import type { ModuleFiles } from '../../../build/layout.js';
import type { JavaClass } from '../../../java/model.js';
import { getPackageName } from '../../../java/types.js';
import type { SourceFile } from '../../../source/source-file.js';
import { findRootName } from '../../../source/xml-prefilter.js';
import { readXml, selectElements, type XmlElement } from '../../../source/xml.js';
import { memoizeWeak, memoize } from '../../../support/memoize.js';
import type { Project } from '../../project.js';

/** `trimmed` is `all` with `<trim/>`. */
export type DiscoveryMode = 'all' | 'trimmed' | 'annotated' | 'none';

const MODES_WIDEST_FIRST: readonly DiscoveryMode[] = ['all', 'trimmed', 'annotated', 'none'];

const getModuleBeansXmlPaths = memoizeWeak(({ paths }: ModuleFiles) =>
  paths.filter((path) => posix.basename(path) === 'beans.xml'),
);

/** Only a jar that Maven or Gradle builds for a war is certain to be deployed as a separate archive. */
function isSeparateArchive({ build }: ModuleFiles, mainModule: ModuleFiles): boolean {
  return build.tool !== 'other' && build.packaging === 'jar' && mainModule.build.packaging === 'war';
}

/** Spring configuration files are often named beans.xml too. */
function isCdiBeansXml(file: SourceFile): boolean {
  const attributes = [...(readXml(file).root?.attributes.values() ?? [])];
  return /(?:WEB|META)-INF\/beans\.xml$/.test(file.path)
    ? !attributes.includes('http://www.springframework.org/schema/beans')
    : !attributes.some((value) => value.includes('springframework'));
}

export const findAllBeansXml = memoizeWeak(({ layout, readFile }: Project): SourceFile[] => {
  const treeFiles = layout.modules.flatMap(getModuleBeansXmlPaths).flatMap((path) => readFile(path) ?? []);
  return [...new Set([...treeFiles, layout.web.getFile('/WEB-INF/beans.xml') ?? []].flat())].filter(isCdiBeansXml);
});

/** Returns a function from a source path to the files that may be deployed as the beans.xml of its archive. */
const getBeansXmlFinder = memoizeWeak((project: Project) => {
  const { modules } = project.layout;
  const separateModules = modules.slice(1).filter((module) => modules[0] && isSeparateArchive(module, modules[0]));
  const moduleByPath = new Map(
    separateModules.flatMap((module) =>
      [...module.sources, ...getModuleBeansXmlPaths(module)].map((path) => [path, module] as const),
    ),
  );
  const getModuleFiles = memoize((module: ModuleFiles | undefined) =>
    findAllBeansXml(project).filter(({ path }) => moduleByPath.get(path) === module),
  );
  return (path: string) => getModuleFiles(moduleByPath.get(path));
});

function isExcludedByFilter({ attributes, children }: XmlElement, className: string): boolean {
  const name = attributes.get('name') ?? '';
  // Child elements make the filter conditional.
  if (children.length > 0) return false;
  if (name.endsWith('.**')) return className.startsWith(name.slice(0, -2));
  return name === className || name === `${getPackageName(className)}.*`;
}

function readDiscoveryMode(file: SourceFile, className: string, version: number): DiscoveryMode {
  const defaultMode = version >= 4 ? 'annotated' : 'all';
  if (findRootName(file) === undefined) return defaultMode;
  const { root, problem } = readXml(file);
  // CDI 1.0 has no discovery modes.
  if (!root || problem || version < 1.1) return 'all';
  if (selectElements([root], 'scan', 'exclude').some((filter) => isExcludedByFilter(filter, className))) return 'none';
  const mode = root.attributes.get('bean-discovery-mode') ?? defaultMode;
  if (mode === 'annotated' || mode === 'none') return mode;
  return mode === 'all' && version >= 2 && selectElements([root], 'trim').length > 0 ? 'trimmed' : 'all';
}

/** Returns the widest mode that may apply to a source class, on CDI `version` or newer. */
export function resolveDiscoveryMode(
  { name, declaration }: JavaClass,
  version: number,
  project: Project,
): DiscoveryMode {
  const files = getBeansXmlFinder(project)(declaration?.file.path ?? '');
  const modes = files.map((file) => readDiscoveryMode(file, name, version));
  return MODES_WIDEST_FIRST.find((mode) => modes.includes(mode)) ?? 'annotated';
}

/** Whether any beans.xml lists the class as an alternative, or may do so after resource filtering. */
export function canBeSelectedAlternative({ name }: JavaClass, project: Project): boolean {
  return findAllBeansXml(project).some((file) => {
    const { root, problem } = readXml(file);
    if (!root || problem) return findRootName(file) !== undefined;
    const entries = selectElements([root], 'alternatives').flatMap((list) => [list, ...list.children]);
    return [root, ...entries].some(({ text }) => text === name || /\$\{|@/.test(text));
  });
}
