// Finds a tag's metadata for one application: in its jars, or in the catalogue. Both are read on first use.
import { compareVersions } from '../../build/class-path/versions.js';
import { findClassAnnotations, getStringElement } from '../../frameworks/annotations.js';
import { CONTRACT_PRODUCTS, loadContractCatalogue } from '../../frameworks/contracts/contract-data.js';
import { getCanonicalNamespace } from '../../frameworks/namespaces.js';
import type { Project } from '../../frameworks/project.js';
import type { LibraryProduct } from '../../frameworks/references.js';
import { splitOnWhitespace } from '../../support/collections.js';
import { memoize, once } from '../../support/memoize.js';
import { getArchivesToScan } from '../dependencies/known-libraries.js';
import { findUnavailableLibraries } from '../dependencies/suppliers.js';
import { loadReleaseCatalogue, PRODUCTS, resolveProductVersion, type ReleaseMask } from '../references/releases.js';
import { getComponentClasses } from '../tag-libraries/components.js';
import { getPossibleFacts, selectMetadata } from './catalogue-metadata.js';
import type { SystemEvents, TagMetadata } from './tag-metadata.js';
import { createTaglibJsonLookup } from './taglib-json.js';

type MetadataLookup = (tagName: string) => TagMetadata | undefined;

/** The packages of the component classes that the catalogue describes. */
const CATALOGUED_CLASS = /^(?:org\.(?:primefaces\.(?:component|mobile)|omnifaces)|(?:javax|jakarta)\.faces)\./;

/** Those of Faces, then those of OmniFaces. */
const STANDARD_SYSTEM_EVENTS = splitOnWhitespace(`preRenderComponent preRenderView postRenderView postAddToView
  preValidate postValidate preInvokeAction postInvokeAction`);

/** Returns the contract catalogue's releases that correspond to `releases` of the release catalogue. */
function translateReleases(product: LibraryProduct, releases: ReleaseMask): ReleaseMask {
  const selected = loadReleaseCatalogue(product).versions.filter((_, index) => releases & (1 << index));
  const { versions } = loadContractCatalogue(product.name);
  // Before Faces 2, Facelets was a separate library with the tags of Faces 2.0.
  const toIndex = (version: string): number => versions.findIndex((other) => compareVersions(other, version) >= 0);
  return selected.reduce((mask, version) => mask | (1 << toIndex(version)), 0);
}

function createCatalogueLookup(project: Project, namespace: string): MetadataLookup | undefined {
  const product = PRODUCTS.find(
    (candidate) =>
      CONTRACT_PRODUCTS.includes(candidate.name) && Object.hasOwn(loadReleaseCatalogue(candidate).libraries, namespace),
  );
  const library = product && loadContractCatalogue(product.name).libraries[namespace];
  if (!product || !library) return undefined;
  const version = resolveProductVersion(project, product);
  if (version.status === 'older') return undefined;
  const releases = translateReleases(product, version.releases);
  const isVersionUncertain =
    version.newerMajorVersion !== undefined || (version.status === 'unknown' && !product.isFaces);
  const getLibraryFacets = once(() =>
    Object.values(library).flatMap((facts) => getPossibleFacts(facts, 'facets', releases)),
  );
  const facetReaders = new Map(
    Object.entries(library).flatMap(([tagName, facts]) =>
      getPossibleFacts(facts, 'parentFacets', releases).map((facet) => [facet, tagName] as const),
    ),
  );
  return (tagName) => {
    const facts = Object.hasOwn(library, tagName) ? library[tagName] : undefined;
    const metadata = facts && selectMetadata(facts, releases, getLibraryFacets);
    if (!metadata) return undefined;
    // An application may register a subclass under the component's type, with more events, facets and interfaces.
    const isReplaced = getPossibleFacts(facts, 'componentType', releases).some((componentType) => {
      const className = getComponentClasses(project).get(componentType);
      return className !== undefined && !CATALOGUED_CLASS.test(className);
    });
    return {
      ...metadata,
      isVersionUncertain,
      facetReaders,
      ...(isReplaced && { interfaces: undefined, events: undefined, hasExtensibleFacets: true }),
    };
  };
}

export function createMetadataFinder(
  project: Project,
): (namespace: string, tagName: string) => TagMetadata | undefined {
  const getJarLookup = once(() => createTaglibJsonLookup(project.layout.archives));
  const getCatalogueLookup = memoize((namespace: string) => createCatalogueLookup(project, namespace));
  return (namespace, tagName) => {
    const canonical = getCanonicalNamespace(namespace);
    const [declared, catalogued] = [getJarLookup()(canonical, tagName), getCatalogueLookup(canonical)?.(tagName)];
    if (!declared || !catalogued) return declared ?? catalogued;
    // The JSON does not say which parent a tag needs, nor whether another tag reads the tag's facets.
    const { parentInterface, facetReaders, facets, hasExtensibleFacets } = catalogued;
    return {
      ...declared,
      parentInterface,
      facetReaders,
      ...(facets && declared.facets && { facets: declared.facets.union(facets), hasExtensibleFacets }),
    };
  };
}

export function findSystemEvents(project: Project): SystemEvents {
  const shortNames = findClassAnnotations(project.classes, ['NamedEvent'], getArchivesToScan(project)).map(
    (annotation) => getStringElement(annotation, 'shortName'),
  );
  return {
    names: new Set([...STANDARD_SYSTEM_EVENTS, ...shortNames.filter((name) => name !== undefined)]),
    isComplete:
      findUnavailableLibraries(project).every(({ kind }) => kind === 'unrelated') && !shortNames.includes(undefined),
  };
}
