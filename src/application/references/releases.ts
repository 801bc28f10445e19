// The catalogued releases of Faces and the common component libraries, and the releases that an application may run on.
// A set of releases is a bit mask over a catalogue's `versions`, the oldest in bit 0. `~0` means any release.
import { readFileSync } from 'node:fs';
import { parseJarCoordinates } from '../../build/class-path/libraries.js';
import { compareVersions, isRange } from '../../build/class-path/versions.js';
import { FRAMEWORKS } from '../../frameworks/all.js';
import { getDataFileUrl } from '../../frameworks/data-file.js';
import type { Project } from '../../frameworks/project.js';
import { detectPlatformPackage } from '../../frameworks/detection.js';
import type { LibraryProduct } from '../../frameworks/references.js';
import { splitOnWhitespace } from '../../support/collections.js';
import { memoizeWeak } from '../../support/memoize.js';
import type { IdKind } from './declared-ids.js';

/** A set of releases: one bit for each entry of `ReleaseCatalogue.versions`. */
export type ReleaseMask = number;

/** Space-separated names, keyed by the set of releases that have them. */
type NamesByReleaseMask = Readonly<Record<ReleaseMask, string>>;

export interface ReleaseCatalogue {
  /** The oldest first. */
  readonly versions: readonly string[];
  /** Keyed by the namespace exactly as a release declares it. */
  readonly namespaces: Readonly<Record<string, ReleaseMask>>;
  readonly ids: Readonly<Record<IdKind, NamesByReleaseMask>>;
  /** By canonical namespace and tag. */
  readonly libraries: Readonly<
    Record<string, Readonly<Record<string, readonly [ReleaseMask, attributes: NamesByReleaseMask]>>>
  >;
}

export const PRODUCTS = FRAMEWORKS.flatMap(({ references }) => references?.products ?? []);

export function getReleaseFileUrl({ name }: Pick<LibraryProduct, 'name'>): URL {
  return getDataFileUrl(`releases-${name}.json`);
}

export const loadReleaseCatalogue = memoizeWeak(
  (product: LibraryProduct) => JSON.parse(readFileSync(getReleaseFileUrl(product), 'utf8')) as ReleaseCatalogue,
);

export function indexReleasesByName(names: NamesByReleaseMask): Map<string, ReleaseMask> {
  return new Map(
    Object.entries(names).flatMap(([releaseMask, nameList]) =>
      splitOnWhitespace(nameList).map((name) => [name, Number(releaseMask)]),
    ),
  );
}

/** The application's version of a product. */
export interface ProductVersion {
  /** Such as "PrimeFaces 14.0.6". */
  readonly title: string;
  /**
   * The releases that the version may correspond to: the newest for a version that is newer than the catalogue, and all
   * if it is unknown or older.
   */
  readonly releases: ReleaseMask;
  /** `older` means older than every catalogued release. */
  readonly status: 'configured' | 'declared' | 'unknown' | 'older';
  /** The major version, if the version is newer than every catalogued release. It may then have more features. */
  readonly newerMajorVersion?: number | undefined;
  /** For a configured version, the releases that the application may be upgrading from. */
  readonly previousReleases: ReleaseMask;
}

function selectReleases(versions: readonly string[], isSelected: (version: string) => boolean): ReleaseMask {
  return versions.reduce(
    (releaseMask, version, index) => (isSelected(version) ? releaseMask | (1 << index) : releaseMask),
    0,
  );
}

/**
 * Returns the releases in the line of `targetVersion`, otherwise the two that it lies between. Returns the newest
 * release if it is newer than all, and 0 if it is older.
 */
function findClosestReleases(versions: readonly string[], targetVersion: string): ReleaseMask {
  const matchingReleases = selectReleases(
    versions,
    (version) => version.startsWith(`${targetVersion}.`) || compareVersions(version, targetVersion) === 0,
  );
  const nextIndex = versions.findIndex((version) => compareVersions(version, targetVersion) > 0);
  if (nextIndex < 0) return matchingReleases || 1 << (versions.length - 1);
  return matchingReleases || (nextIndex > 0 ? 0b11 << (nextIndex - 1) : 0);
}

/** Returns the lowest major version among the `targetVersions` that are newer than all `versions`. */
function findNewerMajorVersion(versions: readonly string[], targetVersions: readonly string[]): number | undefined {
  const newestVersion = versions.at(-1) ?? '';
  const newerVersion = targetVersions
    .toSorted(compareVersions)
    .find((version) => compareVersions(version, newestVersion) > 0 && !newestVersion.startsWith(`${version}.`));
  return newerVersion === undefined ? undefined : parseInt(newerVersion, 10);
}

export function getDeclaredVersions(
  { layout }: Pick<Project, 'layout'>,
  { name }: Pick<LibraryProduct, 'name'>,
): (string | undefined)[] {
  const coordinates = [
    ...layout.dependencies,
    ...layout.archives.map(parseJarCoordinates),
    ...layout.modules.flatMap(({ build }) => build.coordinates ?? []),
  ];
  return [...new Set(coordinates.filter(({ artifact }) => artifact === name).map(({ version }) => version))];
}

/**
 * The Faces version that an application compiles against is only a minimum. Its server is certain only to use the same
 * root package, javax or jakarta.
 */
function resolveFacesVersion(project: Project, { title }: LibraryProduct, versions: readonly string[]): ProductVersion {
  const { runtime, runtimeProvenance } = project.layout;
  const { faces } = runtime;
  const isExact = faces !== undefined && runtimeProvenance.faces?.isExact === true;
  const isJavax = faces === undefined ? detectPlatformPackage(project) === 'javax' : faces < 3;
  const releases = selectReleases(versions, (version) =>
    isExact ? Number(version) === faces : Number(version) >= (faces ?? 0) && (!isJavax || Number(version) < 3),
  );
  const newerMajorVersion = findNewerMajorVersion(versions, faces === undefined ? [] : [faces.toFixed(1)]);
  if (releases === 0 && newerMajorVersion === undefined)
    return { title, releases: ~0, status: 'older', previousReleases: 0 };
  return {
    title: faces === undefined ? title : `${title} ${faces.toFixed(1)}${isExact ? '' : ' or later'}`,
    releases: faces === undefined ? ~0 : releases || 1 << (versions.length - 1),
    newerMajorVersion,
    status: project.config.runtime.faces === undefined ? 'declared' : 'configured',
    previousReleases: 0,
  };
}

export function resolveProductVersion(project: Project, product: LibraryProduct): ProductVersion {
  const { versions } = loadReleaseCatalogue(product);
  const { title } = product;
  if (product.isFaces) return resolveFacesVersion(project, product, versions);
  const declared = getDeclaredVersions(project, product);
  const exactVersions = declared.filter(
    (version): version is string => /^\d/.test(version ?? '') && !isRange(version ?? ''),
  );
  const closestReleases =
    exactVersions.length === declared.length
      ? exactVersions.map((version) => findClosestReleases(versions, version))
      : [];
  const buildReleases =
    closestReleases.length > 0 && !closestReleases.includes(0) ? closestReleases.reduce((a, b) => a | b) : undefined;
  const configuredVersion = product.getConfiguredVersion?.(project.config.runtime);
  if (configuredVersion !== undefined) {
    const releases = findClosestReleases(versions, configuredVersion);
    if (releases !== 0) {
      const olderReleases = (releases & -releases) - 1;
      return {
        title: `${title} ${configuredVersion}`,
        releases,
        status: 'configured',
        newerMajorVersion: findNewerMajorVersion(versions, [configuredVersion]),
        previousReleases: (buildReleases ?? 0) & olderReleases || olderReleases,
      };
    }
  } else if (buildReleases !== undefined) {
    return {
      title: `${title} ${exactVersions.join(' or ')}`,
      releases: buildReleases,
      status: 'declared',
      newerMajorVersion: findNewerMajorVersion(versions, exactVersions),
      previousReleases: 0,
    };
  }
  const isOlder = configuredVersion !== undefined || closestReleases.includes(0);
  return { title, releases: ~0, status: isOlder ? 'older' : 'unknown', previousReleases: 0 };
}

/** A version that has a feature which the application's version lacks. */
export interface VersionAvailability {
  /** The last earlier release that has the feature, otherwise the first later one. */
  readonly version: string;
  readonly isLater: boolean;
}

export function getAvailability(
  { versions }: ReleaseCatalogue,
  supportingReleases: ReleaseMask,
  { releases }: ProductVersion,
): VersionAvailability | undefined {
  const earlierReleases = supportingReleases & ((releases & -releases) - 1);
  const version = versions[31 - Math.clz32(earlierReleases || supportingReleases & -supportingReleases)];
  return version === undefined ? undefined : { version, isLater: earlierReleases === 0 };
}
