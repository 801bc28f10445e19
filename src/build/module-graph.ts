// Groups modules into web applications. An application is the transitive closure of a main module over the dependency
// graph of the tree's modules. An edge also records whether it contributes web roots, as an overlay does, or only
// classes. Where build files do not declare dependencies the graph is over-approximated, because a missing class causes
// false positives.
import type { Tree } from '../source/tree.js';
import { computeClosure } from '../support/collections.js';
import { memoize, once } from '../support/memoize.js';
import type { Mount, DeclaredDependency } from './build.js';
import type { ProjectModule } from './modules.js';
import { joinPath, hasDirectory, isInDirectory, getBaseName, getPathsWithin } from './paths.js';
import { mapMountedFiles } from './resources.js';
import { isExpanded } from './variables.js';
import { hasPageExtension, isPage, isWebRootName } from './web-roots.js';

/** A module in the context of one application. */
export interface AssemblyModule {
  readonly module: ProjectModule;
  /** False for another web application, of which only the classes and classpath resources are visible. */
  readonly hasVisibleWebRoots: boolean;
}

/** The modules that make up one web application. */
export interface ApplicationAssembly {
  readonly mainModule: ProjectModule;
  /** The main module, then the others, nearest first. */
  readonly parts: readonly AssemblyModule[];
  /** The EARs that contain the application. */
  readonly enclosingEars: readonly ProjectModule[];
}

/**
 * Returns the parts that only another part's `provided` or optional dependencies lead to. Such a dependency is not
 * transitive, so the application does not depend on them.
 */
export function findCompileOnlyModules({ mainModule, parts, enclosingEars }: ApplicationAssembly): Set<ProjectModule> {
  const modules = parts.map(({ module }) => module);
  const findDependencies = (
    module: ProjectModule,
    isSelected: (dependency: DeclaredDependency) => boolean,
  ): ProjectModule[] =>
    module.build.declaredDependencies
      .filter(isSelected)
      .flatMap((dependency) => modules.filter((other) => isSatisfiedBy(dependency, other)));
  const candidates = computeClosure(
    modules.flatMap((module) =>
      module === mainModule ? [] : findDependencies(module, (dependency) => !isTransitive(dependency)),
    ),
    (module) => findDependencies(module, isTransitive),
  );
  const usedModules = computeClosure(
    [mainModule, ...enclosingEars, ...modules.filter((module) => !candidates.has(module))],
    (module) => findDependencies(module, (dependency) => module === mainModule || isTransitive(dependency)),
  );
  return candidates.difference(usedModules);
}

export function isTestDependency({ scope, type, classifier }: DeclaredDependency): boolean {
  return scope === 'test' || type === 'test-jar' || classifier === 'tests';
}

export function isTransitive(dependency: DeclaredDependency): boolean {
  const { scope = 'compile', isOptional } = dependency;
  return (scope === 'compile' || scope === 'runtime') && !isOptional && !isTestDependency(dependency);
}

/** Whether the dependency certainly refers to the module, and not to a library with the same artifact name. */
export function isSatisfiedBy(
  { group, artifact }: DeclaredDependency,
  { build: { coordinates } }: Pick<ProjectModule, 'build'>,
): boolean {
  return coordinates?.artifact === artifact && (coordinates.group === group || !isExpanded(group + coordinates.group));
}

function isWebApplication({ build, webRoots }: ProjectModule): boolean {
  return webRoots.length > 0 && (build.packaging === 'war' || build.tool === 'other');
}

/**
 * Whether other modules may use this module's classes. A stray page, or a WEB-INF with only descriptors, does not rule
 * that out.
 */
function canBeLibrary({ build, paths, webRoots }: ProjectModule): boolean {
  const isEvidentWebRoot = (root: Mount): boolean =>
    build.webRoots.includes(root) ||
    isWebRootName(getBaseName(root.directory)) ||
    hasDirectory(paths, joinPath(root.directory, 'WEB-INF'));
  const hasServedPages = webRoots.some(
    (root) => isEvidentWebRoot(root) && getPathsWithin(paths, root.directory).some(hasPageExtension),
  );
  return !hasServedPages && build.packaging !== 'executable';
}

/** Whether the module's build files do not fully declare which modules it uses. */
function hasUndeclaredDependencies({ build, webRoots }: ProjectModule): boolean {
  switch (build.tool) {
    case 'maven':
      return build.packaging === 'pom' && webRoots.length > 0;
    case 'gradle':
      return !build.isComplete;
    case 'other':
      return build.referencedModules.length === 0 && webRoots.length > 0;
  }
}

/**
 * Whether `nameTemplate`, which contains an unresolved property, can expand to `name`. Only its literal prefix and
 * suffix are compared.
 */
function canExpandTo(nameTemplate: string, name: string): boolean {
  return (
    name.startsWith(nameTemplate.slice(0, nameTemplate.indexOf('${'))) &&
    name.endsWith(nameTemplate.slice(nameTemplate.lastIndexOf('}') + 1))
  );
}

class ModuleGraph {
  private readonly modulesByArtifact: Map<string, ProjectModule[]>;
  private readonly modulesByDirectory: ReadonlyMap<string, ProjectModule>;

  private readonly getLibraryModules = once(() => this.modules.filter(canBeLibrary));

  readonly getDirectDependencies = memoize((module: ProjectModule): AssemblyModule[] => {
    const { build } = module;
    const declaredParts = build.declaredDependencies
      .filter((dependency) => !isTestDependency(dependency))
      .flatMap((dependency) => {
        const isOverlay = build.packaging === 'war' && dependency.type === 'war';
        return this.findMatchingModules(dependency).map((usedModule) => ({
          module: usedModule,
          hasVisibleWebRoots: isOverlay || !isWebApplication(usedModule),
        }));
      });
    const otherModules = [
      ...build.referencedModules.flatMap((directory) => this.modulesByDirectory.get(directory) ?? []),
      ...this.getAssumedDependencies(module),
    ];
    return [
      ...declaredParts,
      ...otherModules.map((usedModule) => ({ module: usedModule, hasVisibleWebRoots: !isWebApplication(usedModule) })),
    ];
  });

  constructor(private readonly modules: readonly ProjectModule[]) {
    this.modulesByDirectory = new Map(modules.map((module) => [module.build.directory, module]));
    this.modulesByArtifact = Map.groupBy(modules, ({ build }) => build.coordinates?.artifact ?? '');
    this.modulesByArtifact.delete('');
  }

  assembleApplication(mainModule: ProjectModule): ApplicationAssembly {
    const enclosingEars = this.modules.filter(
      (ear) =>
        ear.build.packaging === 'ear' && this.getDirectDependencies(ear).some(({ module }) => module === mainModule),
    );
    // The wars of one EAR can access its libraries and EJB modules, but not each other.
    const earLibraries = enclosingEars
      .flatMap((ear) => this.getDirectDependencies(ear))
      .filter(({ module }) => module.build.packaging !== 'war');
    const parts = new Map<ProjectModule, boolean>();
    const queue: AssemblyModule[] = [{ module: mainModule, hasVisibleWebRoots: true }];
    for (const { module, hasVisibleWebRoots } of queue) {
      if (parts.get(module) === true || parts.get(module) === hasVisibleWebRoots) continue;
      parts.set(module, hasVisibleWebRoots);
      for (const usedPart of [...this.getDirectDependencies(module), ...(module === mainModule ? earLibraries : [])]) {
        queue.push({
          module: usedPart.module,
          hasVisibleWebRoots: usedPart.hasVisibleWebRoots && (hasVisibleWebRoots || !isWebApplication(usedPart.module)),
        });
      }
    }
    return {
      mainModule,
      enclosingEars,
      parts: [...parts].map(([module, hasVisibleWebRoots]) => ({ module, hasVisibleWebRoots })),
    };
  }

  /**
   * Returns the modules that satisfy `dependency`. The version is ignored, and the group only selects among modules
   * with the same artifact name.
   */
  private findMatchingModules(dependency: DeclaredDependency): readonly ProjectModule[] {
    const { artifact } = dependency;
    if (!isExpanded(artifact)) {
      return [...this.modulesByArtifact].flatMap(([name, modules]) => (canExpandTo(artifact, name) ? modules : []));
    }
    const sameNameModules = this.modulesByArtifact.get(artifact) ?? [];
    const exactMatches = sameNameModules.filter((module) => isSatisfiedBy(dependency, module));
    return exactMatches.length > 0
      ? exactMatches
      : sameNameModules.filter((module) => dependency.type === 'war' || !isWebApplication(module));
  }

  /**
   * Returns the modules that `dependent` is assumed to use. Without declared dependencies it may use any library in the
   * tree, because a missing class causes false positives.
   */
  private getAssumedDependencies(dependent: ProjectModule): ProjectModule[] {
    const { tool, directory } = dependent.build;
    const ancestorModules = this.modules.filter(
      ({ build }) => tool === 'other' && build.tool === 'other' && isInDirectory(directory, build.directory),
    );
    return hasUndeclaredDependencies(dependent) ? [...ancestorModules, ...this.getLibraryModules()] : ancestorModules;
  }
}

/** Returns the top-level classpath directories that contain pages and that no specification serves. */
function getClassPathPageDirectories({ paths, classPath }: ProjectModule): string[] {
  const pages = classPath
    .flatMap((mount) => mapMountedFiles(mount, paths))
    .filter(({ runtimePath }) => hasPageExtension(runtimePath));
  return [...new Set(pages.flatMap(({ runtimePath }) => /^(?!META-INF|src)[^/]+(?=\/)/.exec(runtimePath)?.[0] ?? []))];
}

/**
 * Merges the `libraries` that share a module with pages or a page directory. No war in the tree contains them, so they
 * are assumed to be parts of one application that is assembled elsewhere, and each can access the others' files.
 */
function mergeLibraryAssemblies(
  libraries: readonly ApplicationAssembly[],
  hasPages: (module: ProjectModule) => boolean,
): ApplicationAssembly[] {
  const isMergeable = ({ mainModule }: ApplicationAssembly): boolean => mainModule.webRoots.length === 0;
  const getPageDirectories = memoize(getClassPathPageDirectories);
  const hasSharedPages = (a: ProjectModule, b: ProjectModule): boolean =>
    (a === b && hasPages(a)) || getPageDirectories(a).some((directory) => getPageDirectories(b).includes(directory));
  const hasOverlap = (a: ApplicationAssembly, b: ApplicationAssembly): boolean =>
    a.parts.some((leftPart) => b.parts.some((rightPart) => hasSharedPages(leftPart.module, rightPart.module)));
  let mergedAssemblies: ApplicationAssembly[] = [];
  for (const library of libraries) {
    const overlapping = mergedAssemblies.filter(
      (merged) => isMergeable(library) && isMergeable(merged) && hasOverlap(merged, library),
    );
    const parts = Map.groupBy(
      [...overlapping, library].flatMap((assembly) => assembly.parts),
      ({ module }) => module,
    );
    mergedAssemblies = mergedAssemblies.filter((merged) => !overlapping.includes(merged));
    mergedAssemblies.push({
      ...(overlapping[0] ?? library),
      parts: [...parts].map(([module, duplicates]) => ({
        module,
        hasVisibleWebRoots: duplicates.some((part) => part.hasVisibleWebRoots),
      })),
    });
  }
  return mergedAssemblies;
}

/**
 * Returns the applications that have pages: wars that are not overlays, executable jars, and libraries that none of
 * those uses.
 */
export function assembleApplications(tree: Tree, modules: readonly ProjectModule[]): ApplicationAssembly[] {
  const graph = new ModuleGraph(modules);
  const assemblies: ApplicationAssembly[] = [];
  const coveredModules = new Set<ProjectModule>();
  const addAssembly = (assembly: ApplicationAssembly): void => {
    assemblies.push(assembly);
    for (const { module, hasVisibleWebRoots } of assembly.parts) if (hasVisibleWebRoots) coveredModules.add(module);
  };
  const hasPages = memoize(({ paths }: ProjectModule) =>
    [...paths.filter(hasPageExtension), ...paths].some((path) => isPage(tree, path)),
  );
  /** A module has more parts than any module that it uses, and so sorts before it. */
  const assembleOutermostFirst = (candidates: readonly ProjectModule[]): ApplicationAssembly[] =>
    candidates.map((module) => graph.assembleApplication(module)).sort((a, b) => b.parts.length - a.parts.length);

  const deployableModules = modules.filter(
    (module) => isWebApplication(module) || ['war', 'executable'].includes(module.build.packaging),
  );
  const usedModules = new Set(
    deployableModules.flatMap((module) =>
      graph.getDirectDependencies(module).flatMap((part) => (part.module === module ? [] : [part.module])),
    ),
  );
  for (const assembly of assembleOutermostFirst(deployableModules)) {
    const { mainModule } = assembly;
    if (!coveredModules.has(mainModule) && (mainModule.webRoots.length > 0 || !usedModules.has(mainModule)))
      addAssembly(assembly);
  }
  const libraries = modules.filter((module) => !coveredModules.has(module) && hasPages(module));
  const firstLibraryIndex = assemblies.length;
  for (const assembly of assembleOutermostFirst(libraries))
    if (!coveredModules.has(assembly.mainModule)) addAssembly(assembly);
  assemblies.push(...mergeLibraryAssemblies(assemblies.splice(firstLibraryIndex), hasPages));
  return assemblies
    .filter(({ parts }) => parts.some(({ module }) => hasPages(module)))
    .sort((a, b) => (a.mainModule.build.directory < b.mainModule.build.directory ? -1 : 1));
}
