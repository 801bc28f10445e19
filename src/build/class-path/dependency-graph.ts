// Resolves transitive dependencies offline, from the POMs in the local caches. The traversal is breadth-first, which
// gives Maven's nearest-wins mediation. For Gradle, where the highest version wins, it repeats until the versions are
// stable or `MAX_PASSES` is reached.
import { getArtifactKey, getManagementKey, type ModuleBuild, type DeclaredDependency } from '../build.js';
import { selectElementsAt } from '../elements.js';
import type { EffectivePom, EffectivePomResolver } from '../maven/effective-pom.js';
import { readCoordinates } from '../maven/pom.js';
import { isTestDependency, isTransitive } from '../module-graph.js';
import { isExpanded } from '../variables.js';
import type { LocalCaches } from './local-caches.js';
import { compareVersions } from './versions.js';

/** A declared dependency at the version that the build would select. */
export interface ResolvedDependency extends DeclaredDependency {
  /** The build file that declares this dependency, or the direct dependency that requires it. */
  readonly declaringFile: string;
  readonly isDirect: boolean;
  /** False if its POM or a parent POM is unavailable, so it may have unknown transitive dependencies. */
  readonly hasCompletePom: boolean;
}

export interface LocalRepository {
  readonly caches: LocalCaches;
  readonly poms: EffectivePomResolver;
}

type DependencyRequest = Omit<ResolvedDependency, 'hasCompletePom'>;

/** Gradle's version selection usually converges after one or two passes. */
const MAX_PASSES = 5;

function isExcluded({ group, artifact }: DeclaredDependency, exclusions: readonly string[]): boolean {
  return [`${group}:${artifact}`, `${group}:*`, `*:${artifact}`, '*:*'].some((pattern) => exclusions.includes(pattern));
}

/** Gradle's constraints apply to a module regardless of the classifier. */
function findManagementRule(
  dependency: DeclaredDependency,
  { tool, managedDependencies }: ModuleBuild,
): DeclaredDependency | undefined {
  return (
    managedDependencies.get(getManagementKey(dependency)) ??
    (tool === 'gradle' ? managedDependencies.get(getArtifactKey(dependency)) : undefined)
  );
}

function getManagedVersion(
  { version, isDirect }: Pick<DependencyRequest, 'version' | 'isDirect'>,
  rule: DeclaredDependency | undefined,
): string | undefined {
  if (rule?.version === undefined || (isDirect && rule.constraintStrength === undefined)) return version;
  if (!isExpanded(rule.version)) return undefined;
  const isHigher = version !== undefined && compareVersions(version, rule.version) > 0;
  return rule.constraintStrength === 'floor' && isHigher ? version : rule.version;
}

/** Returns `request` with the coordinates that `pom` relocates it to, or undefined if it is not relocated. */
function applyRelocation(request: DependencyRequest, pom: EffectivePom): DependencyRequest | undefined {
  const [relocation] = selectElementsAt(pom.sections[0]?.element, 'distributionManagement', 'relocation');
  if (!relocation) return undefined;
  const { group, artifact, version } = readCoordinates(relocation);
  const relocatedRequest = {
    ...request,
    group: pom.expandText(group) || request.group,
    artifact: pom.expandText(artifact) || request.artifact,
    version: version === undefined ? request.version : pom.expandText(version),
  };
  return getArtifactKey(relocatedRequest) === getArtifactKey(request) ? undefined : relocatedRequest;
}

/**
 * Traverses breadth-first, so the nearest declaration wins. For Gradle, `highestVersions` holds the selected versions
 * and is updated whenever a higher one is found.
 */
function traverseDependencies(
  directRequests: readonly DependencyRequest[],
  mainBuild: ModuleBuild,
  { caches, poms }: LocalRepository,
  highestVersions?: Map<string, string>,
): ResolvedDependency[] {
  const resolved: ResolvedDependency[] = [];
  const visited = new Set<string>();
  const queue = [...directRequests];
  for (const declaredRequest of queue) {
    const key = getArtifactKey(declaredRequest);
    const rule = findManagementRule(declaredRequest, mainBuild);
    let version = caches.resolveVersion({ ...declaredRequest, version: getManagedVersion(declaredRequest, rule) });
    if (highestVersions && rule?.constraintStrength !== 'forced') {
      version = [version, highestVersions.get(key)]
        .flatMap((candidate) => candidate ?? [])
        .sort(compareVersions)
        .at(-1);
      if (version !== undefined) highestVersions.set(key, version);
    }
    const identity = `${key}:${declaredRequest.classifier ?? ''}:${declaredRequest.type === 'war'}`;
    if (visited.has(identity) || (!declaredRequest.isDirect && rule?.scope === 'test')) continue;
    visited.add(identity);

    const request = { ...declaredRequest, version };
    const pom = caches.findPom(request);
    const effectivePom = pom && poms.getEffectivePom(pom);
    const relocatedRequest = effectivePom && applyRelocation(request, effectivePom);
    if (relocatedRequest) queue.push(relocatedRequest);
    else resolved.push({ ...request, hasCompletePom: effectivePom?.isComplete ?? false });

    const exclusions = [...request.exclusions, ...(request.isDirect ? [] : (rule?.exclusions ?? []))];
    for (const transitiveDependency of effectivePom?.declaredDependencies ?? []) {
      // A dependency of an environment-activated profile is in the local cache if that profile is active on this
      // machine.
      const isActive =
        !transitiveDependency.isConditional ||
        (transitiveDependency.isEnvironmentDependent && caches.findPom(transitiveDependency));
      if (!isActive || !isTransitive(transitiveDependency) || isExcluded(transitiveDependency, exclusions)) continue;
      const { scope, isConditional, declaringFile } = request;
      queue.push({
        ...transitiveDependency,
        scope,
        isConditional,
        declaringFile,
        isDirect: false,
        exclusions: [...new Set([...exclusions, ...transitiveDependency.exclusions])],
      });
    }
  }
  return resolved;
}

/**
 * Returns the libraries that `builds` require. `mainBuild` is the application's own. `isLocalModule` distinguishes
 * the tree's modules from libraries.
 */
export function resolveDependencies(
  mainBuild: ModuleBuild,
  builds: readonly ModuleBuild[],
  isLocalModule: (dependency: DeclaredDependency) => boolean,
  repository: LocalRepository,
): ResolvedDependency[] {
  const directRequests = builds.flatMap((build) =>
    build.declaredDependencies
      .filter((dependency) => !isTestDependency(dependency) && !isLocalModule(dependency))
      .map((dependency) => ({
        ...dependency,
        version: getManagedVersion(
          { ...dependency, isDirect: build === mainBuild },
          findManagementRule(dependency, mainBuild),
        ),
        declaringFile: build.file ?? '',
        isDirect: true,
      })),
  );
  const highestVersions = mainBuild.tool === 'gradle' ? new Map<string, string>() : undefined;
  let resolved = traverseDependencies(directRequests, mainBuild, repository, highestVersions);
  const hasConverged = (): boolean =>
    !highestVersions ||
    resolved.every((library) => library.version === (highestVersions.get(getArtifactKey(library)) ?? library.version));
  for (let pass = 1; pass < MAX_PASSES && !hasConverged(); pass++)
    resolved = traverseDependencies(directRequests, mainBuild, repository, highestVersions);
  return resolved.filter((library) => !isLocalModule(library));
}
