// Detects namespaces that resemble a tag library's but that Facelets will not resolve.
import { FRAMEWORKS } from '../../frameworks/all.js';
import { COMPOSITE_NAMESPACE_PREFIX } from '../../frameworks/conventions.js';
import { detectPlatformPackage } from '../../frameworks/detection.js';
import { findTagTable, getCanonicalNamespace } from '../../frameworks/namespaces.js';
import type { Project } from '../../frameworks/project.js';
import type { LibraryProduct } from '../../frameworks/references.js';
import { readPageOrEmpty } from '../../pages/read-page.js';
import { memoizeWeak, once } from '../../support/memoize.js';
import { isTypo, removeDigits } from '../../support/nearest-name.js';
import type { TagLibrary } from '../application.js';
import { describeLibrary } from '../tag-libraries/descriptions.js';
import type { AbsentNamespace } from './references.js';
import { loadReleaseCatalogue, getAvailability, PRODUCTS, resolveProductVersion } from './releases.js';
import type { ResolutionContext } from './resolution-context.js';

const MIN_FACES_VERSION_BY_PREFIX = FRAMEWORKS.flatMap(({ references }) => references?.namespaceMinVersions ?? []);
const FACES_NAMESPACE_PREFIXES = ['jakarta.faces.', 'http://xmlns.jcp.org/jsf/', 'http://java.sun.com/jsf/'];
const JSTL_NAMESPACE_PREFIXES = ['jakarta.tags.', 'http://xmlns.jcp.org/jsp/jstl/', 'http://java.sun.com/jsp/jstl/'];
/** The minimum number of pages that count as evidence of a Faces version. Fewer pages could all be unused. */
const MIN_PAGE_COUNT = 5;

function getMinFacesVersion(namespace: string): number {
  return MIN_FACES_VERSION_BY_PREFIX.find(([prefix]) => namespace.startsWith(prefix))?.[1] ?? 0;
}

/** Returns the aliases of the standard Facelets namespace `canonical`, the newest first. */
function getNamespaceAliases(canonical: string): string[] {
  if (canonical === 'jakarta.faces') return FACES_NAMESPACE_PREFIXES.map((prefix) => prefix.slice(0, -1));
  const prefixes = [FACES_NAMESPACE_PREFIXES, JSTL_NAMESPACE_PREFIXES].find(([newestPrefix = '']) =>
    canonical.startsWith(newestPrefix),
  );
  return prefixes?.map((prefix) => prefix + canonical.slice(prefixes[0]?.length)) ?? [];
}

/**
 * Returns the Faces version that most pages require. A server's Faces implementation may override the application's,
 * which is evident if most pages could not work otherwise.
 */
const getMajorityFacesVersion = memoizeWeak(({ layout: { web } }: Project): number => {
  const pages = web.paths.filter((path) => path.endsWith('.xhtml')).flatMap((path) => web.getFile(path) ?? []);
  const requiredVersions = pages.map((file) =>
    Math.max(0, ...(readPageOrEmpty(file)?.facts.namespaces.map(getMinFacesVersion) ?? [])),
  );
  return requiredVersions.sort((a, b) => b - a)[Math.max(MIN_PAGE_COUNT - 1, requiredVersions.length >> 1)] ?? 0;
});

function checkFacesVersion(project: Project, namespace: string): AbsentNamespace | undefined {
  const minVersion = getMinFacesVersion(namespace);
  const { runtime, runtimeProvenance } = project.layout;
  const { faces } = runtime;
  if (faces === undefined || faces >= minVersion) return undefined;
  // No server runs Faces 4 for an application that uses the javax packages.
  if (!runtimeProvenance.faces?.isExact && !(faces < 3 && minVersion > 3)) return undefined;
  if (project.config.runtime.faces === undefined && getMajorityFacesVersion(project) >= minVersion) return undefined;
  return {
    unsupportedBy: `Faces ${faces.toFixed(1)}`,
    availability: { version: minVersion.toFixed(1), isLater: true },
    suggestion: getNamespaceAliases(getCanonicalNamespace(namespace)).find(
      (alias) => getMinFacesVersion(alias) <= faces,
    ),
  };
}

/**
 * Applies only to the preview of an upgrade. An application that is written for `jakarta` and uses such a library has a
 * fork or a transformed jar.
 */
function checkJakartaSupport(project: Project, namespace: string): AbsentNamespace | undefined {
  const { faces = 0 } = project.config.runtime;
  if (faces < 3 || detectPlatformPackage(project) === 'jakarta') return undefined;
  const framework = FRAMEWORKS.find(
    ({ isJavaxOnly, tags }) => isJavaxOnly && tags?.some((table) => table === findTagTable(namespace)),
  );
  return (
    framework && { unsupportedBy: `Faces ${faces.toFixed(1)}`, javaxOnlyLibrary: framework.name, suggestion: undefined }
  );
}

/** Applies only to the preview of an upgrade: a Faces 4 application may keep JSPs that nothing requests. */
export function checkJspNamespace(project: Project, namespace: string): AbsentNamespace | undefined {
  const { faces = 0 } = project.config.runtime;
  return faces >= 4 && getCanonicalNamespace(namespace).startsWith('jakarta.faces.')
    ? { unsupportedBy: `Faces ${faces.toFixed(1)}`, isJspUnsupported: true, suggestion: undefined }
    : checkJakartaSupport(project, namespace);
}

function checkProductRelease(project: Project, namespace: string): AbsentNamespace | undefined {
  const hasNamespace = (product: LibraryProduct): boolean =>
    Object.keys(loadReleaseCatalogue(product).namespaces).some(
      (listedNamespace) =>
        listedNamespace === namespace ||
        (!product.isFaces && getCanonicalNamespace(listedNamespace) === getCanonicalNamespace(namespace)),
    );
  const product = PRODUCTS.find((candidate) => !candidate.isJspOnly && hasNamespace(candidate));
  if (!product) return undefined;
  const catalogue = loadReleaseCatalogue(product);
  const version = resolveProductVersion(project, product);
  const releases = catalogue.namespaces[namespace] ?? 0;
  // A namespace older than every catalogued release is known to be removed only if the application uses a catalogued
  // release.
  const isUndecided =
    releases === 0 &&
    (version.status === 'older' || version.status === 'unknown' || version.newerMajorVersion !== undefined);
  if (isUndecided || releases & version.releases) return undefined;
  const [suggestion] =
    Object.entries(catalogue.namespaces).find(
      ([otherNamespace, releaseMask]) =>
        releaseMask & version.releases && getCanonicalNamespace(otherNamespace) === getCanonicalNamespace(namespace),
    ) ?? [];
  return { unsupportedBy: version.title, availability: getAvailability(catalogue, releases, version), suggestion };
}

export function createNamespaceChecker(
  { project, descriptors }: ResolutionContext,
  findLibrary: (namespace: string) => TagLibrary | undefined,
): (namespace: string) => AbsentNamespace | undefined {
  const getDeclaredNamespaces = once(() =>
    descriptors.getByKind('facelet-taglib').flatMap(({ root }) => (root && describeLibrary(root).namespace) ?? []),
  );
  const getKnownNamespaces = once(() => [
    ...getDeclaredNamespaces(),
    ...PRODUCTS.filter(({ isJspOnly }) => !isJspOnly).flatMap((product) => {
      const { namespaces, libraries } = loadReleaseCatalogue(product);
      return product.isFaces ? Object.keys(libraries).flatMap(getNamespaceAliases) : Object.keys(namespaces);
    }),
  ]);
  const normalizeNamespace = (namespace: string): string =>
    namespace.replace(/^https?:\/\/(?:www\.)?|\/$/g, '').toLowerCase();
  return (namespace) => {
    const lostLibrary = checkJakartaSupport(project, namespace);
    if (lostLibrary || getDeclaredNamespaces().includes(namespace)) return lostLibrary;
    const absentNamespace = checkFacesVersion(project, namespace) ?? checkProductRelease(project, namespace);
    if (absentNamespace || getKnownNamespaces().includes(namespace) || findLibrary(namespace)) return absentNamespace;
    // Another rule reports a missing directory of composite components.
    if (getCanonicalNamespace(namespace).startsWith(COMPOSITE_NAMESPACE_PREFIX)) return undefined;
    const suggestion = getKnownNamespaces().find(
      (candidate) =>
        isTypo(normalizeNamespace(namespace), normalizeNamespace(candidate), { maxEdits: 1, toStem: false }) &&
        removeDigits(candidate) !== removeDigits(namespace),
    );
    return suggestion === undefined ? undefined : { suggestion };
  };
}
