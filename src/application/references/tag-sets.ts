// The tags of each namespace in this application, with their attributes.
import { posix } from 'node:path';
import { TAG_DIRECTORY_PREFIX } from '../../frameworks/conventions.js';
import { getCanonicalNamespace, findTagTable } from '../../frameworks/namespaces.js';
import type { Descriptor, Project } from '../../frameworks/project.js';
import type { LibraryProduct } from '../../frameworks/references.js';
import { splitOnWhitespace } from '../../support/collections.js';
import { memoize, once } from '../../support/memoize.js';
import type { TagLibrary } from '../application.js';
import { findReplacement } from '../contracts/replacements.js';
import { isKnownLibraryClass } from '../dependencies/known-libraries.js';
import { findFileSuppliers } from '../dependencies/suppliers.js';
import { getComponentTags } from '../tag-libraries/components.js';
import { describeLibrary, type LibraryDescription } from '../tag-libraries/descriptions.js';
import type { TagSet, TagSetFinder } from './references.js';
import {
  loadReleaseCatalogue,
  getAvailability,
  PRODUCTS,
  indexReleasesByName,
  resolveProductVersion,
} from './releases.js';
import type { ResolutionContext } from './resolution-context.js';

const APPLICATION_TAG_SET_DEFAULTS = {
  isBuiltIn: false,
  getTagAvailability: () => undefined,
  findAttributeRemoval: () => undefined,
};

/** Returns the name of a supplier that may add tags to the application's own tag libraries. */
function findApplicationPart(project: Project): string | undefined {
  return findFileSuppliers(project).find(({ kind }) => kind !== 'unrelated')?.name;
}

function createProductTagSet(
  context: ResolutionContext,
  product: LibraryProduct,
  canonical: string,
  isAddedByApplication: (tag: string) => boolean,
): TagSet {
  const catalogue = loadReleaseCatalogue(product);
  const tags = new Map(Object.entries(catalogue.libraries[canonical] ?? {}));
  const version = resolveProductVersion(context.project, product);
  const { title, status, previousReleases, newerMajorVersion } = version;
  const isNewerVersion = newerMajorVersion !== undefined;
  const removingVersions = new Map(
    Object.entries(product.announcedRemovals ?? {})
      .filter(([major]) => Number(major) <= (newerMajorVersion ?? 0))
      .flatMap(([major, tagNames]) => splitOnWhitespace(tagNames).map((tag) => [tag, Number(major)] as const)),
  );
  // A later major version than any that is known may restore a removed tag, as PrimeFaces 14 did with `p:chart`.
  const isMajorVersionKnown =
    !isNewerVersion ||
    newerMajorVersion === parseInt(catalogue.versions.at(-1) ?? '', 10) ||
    Object.hasOwn(product.announcedRemovals ?? {}, newerMajorVersion);
  // Before Faces 2, Facelets was a separate library.
  const releases = [...tags.values()].some(([releaseMask]) => releaseMask & version.releases) ? version.releases : ~0;
  const getAttributeReleases = memoize((tag: string) => indexReleasesByName(tags.get(tag)?.[1] ?? {}));
  const getAllAttributes = once(
    () => new Set([...tags.keys()].flatMap((tag) => [...getAttributeReleases(tag).keys()])),
  );
  const isListed = (tag: string): boolean => ((tags.get(tag)?.[0] ?? 0) & releases) !== 0 && !removingVersions.has(tag);
  const isVersioned = product.isFaces !== true && product.isJspOnly !== true;
  return {
    title,
    isBuiltIn: true,
    uncertainty:
      status === 'older' || isNewerVersion
        ? { supplier: `the application's version of ${product.title}`, isNewerVersion }
        : status === 'unknown' && isVersioned
          ? 'unknown-version'
          : undefined,
    getTagNames: () => [...tags.keys()].filter(isListed),
    hasTag: (tag) => isListed(tag) || isAddedByApplication(tag),
    getAttributes: memoize((tag: string) => {
      const attributeNames = [...getAttributeReleases(tag)]
        .filter(([, releaseMask]) => releaseMask & releases)
        .map(([name]) => name);
      return attributeNames.length > 0 && !isAddedByApplication(tag) ? new Set(attributeNames) : undefined;
    }),
    isAttributeOfAnyTag: (name) => getAllAttributes().has(name),
    getTagAvailability(tag) {
      const removingVersion = removingVersions.get(tag);
      const availability =
        removingVersion === undefined
          ? getAvailability(catalogue, tags.get(tag)?.[0] ?? 0, version)
          : { version: `version ${removingVersion - 1}`, isLater: false };
      return (
        availability && {
          ...availability,
          isCertain: isMajorVersionKnown && (!product.isFaces || !availability.isLater || status === 'configured'),
        }
      );
    },
    findAttributeRemoval(tag, attribute) {
      const releaseMask = getAttributeReleases(tag).get(attribute) ?? 0;
      const availability = releaseMask & releases ? undefined : getAvailability(catalogue, releaseMask, version);
      if (!availability || availability.isLater || !isVersioned) return undefined;
      const isLostByUpgrade = (releaseMask & previousReleases) !== 0;
      const replacement = findReplacement(canonical, tag, attribute);
      // The descriptor of a pre-release omits attributes that still work.
      const isOmittedByPreRelease =
        catalogue.versions[catalogue.versions.indexOf(availability.version) + 1]?.includes('-');
      if (isOmittedByPreRelease && !isLostByUpgrade && !replacement) return undefined;
      return { lastVersion: availability.version, isLostByUpgrade, replacement };
    },
  };
}

function createDescriptorTagSet(
  descriptions: readonly (Descriptor & LibraryDescription)[],
  library: TagLibrary,
  supplier: string | undefined,
): TagSet {
  const tags = descriptions.flatMap((description) => description.tags);
  return {
    ...APPLICATION_TAG_SET_DEFAULTS,
    title: posix.basename(descriptions[0]?.file.path ?? ''),
    uncertainty: supplier === undefined ? undefined : { supplier },
    getTagNames: () => tags.map(({ name }) => name),
    hasTag: (tag) => library.findTag(tag) !== undefined,
    getAttributes: memoize((tag: string) => {
      const matchingTags = tags.filter(({ name }) => name === tag);
      const attributeNames = matchingTags.flatMap(({ attributes }) => [...attributes.keys()]);
      const isTagFile =
        library.findTag(tag)?.file !== undefined || matchingTags.some(({ source, resourceId }) => source ?? resourceId);
      return isTagFile || attributeNames.length === 0 ? undefined : new Set(attributeNames);
    }),
    isAttributeOfAnyTag: memoize((name: string) =>
      tags.some((tag) => tag.canHaveAttribute?.(name) !== false && tag.attributes.has(name)),
    ),
  };
}

function createDirectoryTagSet({ layout, project }: ResolutionContext, directory: string, library: TagLibrary): TagSet {
  const supplier = findApplicationPart(project);
  const listTagFiles = (): string[] =>
    layout.web.paths.filter((path) => posix.dirname(path) === posix.resolve('/', directory));
  return {
    ...APPLICATION_TAG_SET_DEFAULTS,
    title: directory,
    uncertainty: supplier === undefined ? undefined : { supplier },
    getTagNames: () => listTagFiles().map((path) => posix.parse(path).name),
    hasTag: (tag) => library.findTag(tag) !== undefined,
    getAttributes: () => undefined,
    isAttributeOfAnyTag: () => false,
  };
}

export function createTagSetFinder(
  context: ResolutionContext,
  findLibrary: (namespace: string) => TagLibrary | undefined,
): TagSetFinder {
  const { project, layout, descriptors } = context;

  function findTagSet(namespace: string, isJsp: boolean): TagSet | undefined {
    const canonical = getCanonicalNamespace(namespace);
    const candidates = isJsp ? descriptors.findTlds(namespace) : descriptors.getByKind('facelet-taglib');
    const descriptions = candidates
      .flatMap((descriptor) => (descriptor.root ? { ...descriptor, ...describeLibrary(descriptor.root) } : []))
      .filter(
        (description) =>
          getCanonicalNamespace(description.namespace ?? '') === canonical ||
          (isJsp && layout.getContextPath(description.file) === namespace),
      );
    if (descriptions.some(({ isMalformed }) => isMalformed)) return undefined;
    const product = PRODUCTS.toSorted((a, b) => Number(b.isJspOnly ?? 0) - Number(a.isJspOnly ?? 0)).find(
      (candidate) =>
        (isJsp || !candidate.isJspOnly) && Object.hasOwn(loadReleaseCatalogue(candidate).libraries, canonical),
    );
    const hasJar = descriptions.some(({ file }) => !file.inTree);
    if (product && (product.isFaces || !hasJar || resolveProductVersion(project, product).status === 'configured')) {
      const localDescriptions = descriptions.filter(({ file }) => file.inTree);
      const addedTagNames = new Set([
        ...localDescriptions.flatMap(({ tags }) => tags.map(({ name }) => name)),
        ...getComponentTags(project).flatMap((componentTag) =>
          getCanonicalNamespace(componentTag.namespace) === canonical ? componentTag.tag.name : [],
        ),
      ]);
      const hasCompositeDirectory = localDescriptions.some(({ compositeLibrary }) => compositeLibrary !== undefined);
      return createProductTagSet(
        context,
        product,
        canonical,
        (tag) =>
          addedTagNames.has(tag) || (hasCompositeDirectory && findLibrary(namespace)?.findTag(tag)?.file !== undefined),
      );
    }
    const library =
      (isJsp && namespace.startsWith(TAG_DIRECTORY_PREFIX)) || descriptions.length > 0
        ? findLibrary(namespace)
        : undefined;
    if (!library) return undefined;
    if (descriptions.length === 0)
      return createDirectoryTagSet(context, namespace.slice(TAG_DIRECTORY_PREFIX.length), library);
    // Several files may share a namespace, and a build may generate the deployed descriptor from the one in the
    // checkout.
    const isDeployed = descriptions.some(({ file }) => !file.inTree || /(?:WEB|META)-INF\//.test(file.path));
    const isPartial = !hasJar && findTagTable(library.declaredNamespace ?? namespace) !== undefined;
    const supplier = isPartial
      ? "the library's own jar"
      : isDeployed
        ? hasJar
          ? undefined
          : findApplicationPart(project)
        : 'the descriptor that the build generates';
    const tagSet = createDescriptorTagSet(descriptions, library, supplier);
    // A jar lists what its version has, and only the catalogue what earlier versions had.
    const catalogueTagSet = product && createProductTagSet(context, product, canonical, () => false);
    return catalogueTagSet
      ? { ...tagSet, findAttributeRemoval: (tag, name) => catalogueTagSet.findAttributeRemoval(tag, name) }
      : tagSet;
  }

  // A tag decorator processes each Facelets tag before its library does, and may replace it.
  const customDecorator = context
    .getContextParameter('FACELETS_DECORATORS')
    ?.split(/[;,\s]+/)
    .find((name) => name !== '' && !isKnownLibraryClass(name));
  const findJspTagSet = memoize((namespace: string) => findTagSet(namespace, true));
  const findFaceletsTagSet = memoize((namespace: string) => {
    const tagSet = findTagSet(namespace, false);
    return tagSet && customDecorator !== undefined ? { ...tagSet, uncertainty: { supplier: customDecorator } } : tagSet;
  });
  return (namespace, isJsp) => (isJsp ? findJspTagSet : findFaceletsTagSet)(namespace);
}

const getBuiltInAttributes = once(() => {
  const tags = PRODUCTS.flatMap((product) =>
    Object.values(loadReleaseCatalogue(product).libraries).flatMap((library) => Object.values(library)),
  );
  return new Set(
    tags.flatMap(([, attributes]) => Object.values(attributes).flatMap((names) => splitOnWhitespace(names))),
  );
});
const ALWAYS_KNOWN_ATTRIBUTES = new Set(splitOnWhitespace('id binding rendered value class data'));

export function isKnownAttribute(tagSet: TagSet | undefined, tag: string, attribute: string): boolean {
  const declaredAttributes = tagSet?.getAttributes(tag);
  if (declaredAttributes?.has(attribute) || ALWAYS_KNOWN_ATTRIBUTES.has(attribute)) return true;
  // An application's own descriptor often lists only some of a tag's attributes.
  return !(declaredAttributes && tagSet?.isBuiltIn) && getBuiltInAttributes().has(attribute);
}
