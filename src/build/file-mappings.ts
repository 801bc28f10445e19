import { canBePage } from '../pages/read-page.js';
import type { Tree } from '../source/tree.js';
import type { AssemblyModule } from './module-graph.js';
import type { ProjectModule } from './modules.js';
import { joinPath, getParentDirectory, isInDirectory, stripDirectory, getSelfAndAncestors } from './paths.js';
import { type FileMapping, mapMountedFiles } from './resources.js';
import { isSource } from './source-roots.js';
import { hasPageExtension, isMounted, inferRootFromReferences, SERVED_DIRECTORIES } from './web-roots.js';

const WEB_CLASSES = 'WEB-INF/classes';

function rebaseMappings(mappings: readonly FileMapping[], directory: string, target: string): FileMapping[] {
  return mappings
    .filter(({ runtimePath }) => isInDirectory(runtimePath, directory))
    .map(({ path, runtimePath }) => ({ path, runtimePath: joinPath(target, stripDirectory(runtimePath, directory)) }));
}

/** The run-time paths of the files in an application's modules. Each list is in order of precedence. */
export interface FileMappings {
  /** The paths of the tree that are part of the application. */
  readonly paths: readonly string[];
  readonly web: readonly FileMapping[];
  readonly classPath: readonly FileMapping[];
  /** The pages in `web` that are outside every web root. */
  readonly unservedPaths?: ReadonlySet<string>;
}

function mapModuleFiles({
  module,
  hasVisibleWebRoots,
}: AssemblyModule): FileMappings & { readonly served: readonly FileMapping[] } {
  const isResource = ({ path }: FileMapping): boolean => !isSource(path) && !path.endsWith('.class');
  const packagedFiles = module.classPath.flatMap((mount) => mapMountedFiles(mount, module.paths)).filter(isResource);
  const inWebRoots = module.webRoots.flatMap((mount) => mapMountedFiles(mount, module.paths));
  const inWebClasses = rebaseMappings(inWebRoots, WEB_CLASSES, '').filter(isResource);

  // An IDE compiles into WEB-INF/classes, and copies the resources there: such a copy may be stale.
  const originalRuntimePaths = new Set(
    packagedFiles.filter(({ path }) => !path.includes(WEB_CLASSES)).map(({ runtimePath }) => runtimePath),
  );
  const copyPaths = new Set(
    inWebClasses.filter(({ runtimePath }) => originalRuntimePaths.has(runtimePath)).map(({ path }) => path),
  );
  const isOriginal = ({ path }: FileMapping): boolean => !copyPaths.has(path);
  const classPath = [...packagedFiles, ...inWebClasses].filter(isOriginal);
  const visiblePaths = hasVisibleWebRoots ? module.paths : getExportedPaths(module, classPath);
  return {
    paths: visiblePaths.filter((path) => !copyPaths.has(path)),
    web: hasVisibleWebRoots ? inWebRoots.filter(isOriginal) : [],
    classPath,
    served: [...SERVED_DIRECTORIES, ...module.gwtPublicDirectories].flatMap(({ directory, target }) =>
      rebaseMappings(classPath, directory, target),
    ),
  };
}

/**
 * Returns the paths of a war that another application can access: its classes and classpath resources, but none of its
 * pages.
 */
function getExportedPaths({ paths, webRoots }: ProjectModule, classPath: readonly FileMapping[]): string[] {
  const packagedPaths = new Set(classPath.map(({ path }) => path));
  return paths.filter((path) => {
    if (isMounted(path, webRoots)) return isSource(path) || (packagedPaths.has(path) && !canBePage(path));
    return packagedPaths.has(path) || !canBePage(path);
  });
}

/**
 * A platform may unpack a classpath directory into the war. The absolute references in `pages` identify that directory.
 */
function mapUnpackedPages(tree: Tree, pages: readonly FileMapping[]): readonly FileMapping[] {
  const runtimePaths = new Set(pages.map(({ runtimePath }) => runtimePath));
  const directories = new Set(pages.flatMap(({ runtimePath }) => getSelfAndAncestors(getParentDirectory(runtimePath))));
  const root = inferRootFromReferences(
    tree,
    pages.map(({ path }) => path),
    [...new Set(['', ...directories])],
    (path) => runtimePaths.has(path),
  );
  return pages.map(({ path, runtimePath }) => ({
    path,
    runtimePath: root && isInDirectory(runtimePath, root) ? stripDirectory(runtimePath, root) : runtimePath,
  }));
}

export function mapApplicationFiles(tree: Tree, parts: readonly AssemblyModule[]): FileMappings {
  const moduleMappings = parts.map((part) => ({ directory: part.module.build.directory, ...mapModuleFiles(part) }));
  const web = [...moduleMappings.flatMap((module) => module.web), ...moduleMappings.flatMap((module) => module.served)];
  const classPath = moduleMappings.flatMap((module) => module.classPath);

  // A page that is not served, such as a tag file on the classpath, still needs a path to resolve its relative includes
  // against.
  const servedPaths = new Set(web.map(({ path }) => path));
  const moduleRelativeFiles = moduleMappings.flatMap(({ directory, paths }) =>
    paths.map((path) => ({
      path,
      runtimePath: isInDirectory(path, directory) ? stripDirectory(path, directory) : path,
    })),
  );
  const unservedPages = [...classPath, ...moduleRelativeFiles].filter(
    ({ path }) => canBePage(path) && !servedPaths.has(path) && servedPaths.add(path),
  );
  return {
    paths: [...new Set(moduleRelativeFiles.map(({ path }) => path))].sort(),
    web: [
      ...web,
      ...(web.some(({ path }) => hasPageExtension(path)) ? unservedPages : mapUnpackedPages(tree, unservedPages)),
    ],
    classPath,
    unservedPaths: new Set(unservedPages.map(({ path }) => path)),
  };
}
