import { FRAMEWORK_WORDS, isInKnownGroup } from '../../build/known-groups.js';
import type { Dependency } from '../../build/layout.js';
import { FRAMEWORKS } from '../../frameworks/all.js';
import type { Project } from '../../frameworks/project.js';
import { createPrefixMatcher, isFrameworkUsed } from '../../frameworks/detection.js';
import { getArchiveClasses } from '../../java/class-file/archive-classes.js';
import type { Archive } from '../../java/class-index.js';
import { splitOnWhitespace } from '../../support/collections.js';
import { memoizeWeak } from '../../support/memoize.js';

/** Returns the known frameworks that `project` uses. */
export const getUsedFrameworks = memoizeWeak((project: Project) =>
  FRAMEWORKS.filter((framework) => isFrameworkUsed(project, framework)),
);

const hasBeans = createPrefixMatcher(
  FRAMEWORKS.flatMap(({ groupsWithBeans }) => splitOnWhitespace(groupsWithBeans)).join(' '),
);

/** Domains that many unrelated vendors share. A vendor prefix under one of them has three segments. */
const SHARED_DOMAIN_PREFIX =
  /^(?:(?:com|io|org)\.(?:github|gitlab|bitbucket)|(?:co|ac|gov|com|org|edu)\.[a-z]{2}|[a-z]{2}\.(?:co|ac|gov|gob|com|org|edu))\./;

/** Known groups that contain many projects, which may include the application and its add-ons. */
const MULTI_PROJECT_GROUP =
  /^(?:org\.(?:apache|eclipse|jboss|codehaus)|com\.(?:ibm|oracle|google|microsoft|googlecode)|net\.(?:sf|sourceforge))\./;
const PROJECT_HOSTING_GROUP = /^(?:com\.googlecode|net\.(?:sf|sourceforge))\./;

/** Whether `className` belongs to a library whose EL names, if it has any, are all known to the checker. */
export function isKnownLibraryClass(className: string): boolean {
  return isInKnownGroup(className) && !hasBeans(className);
}

/**
 * Whether `className`, which is not on the classpath, belongs to a library that is known to have no bean naming
 * mechanism.
 */
export function isBeanlessLibraryClass(className: string): boolean {
  return className.startsWith('lombok.') || (isKnownLibraryClass(className) && !MULTI_PROJECT_GROUP.test(className));
}

export function getVendorPrefix(name: string): string {
  return name
    .split('.')
    .slice(0, SHARED_DOMAIN_PREFIX.test(name) || MULTI_PROJECT_GROUP.test(name) ? 3 : 2)
    .join('.');
}

/**
 * A vendor with a smaller share of the application's packages is a third party whose classes were copied or patched.
 */
const MIN_VENDOR_SHARE = 0.05;

const getApplicationVendors = memoizeWeak(({ classes }: Project): ReadonlySet<string> => {
  const packages = [...classes.packages].filter((name) => name !== '');
  const packagesByVendor = [...Map.groupBy(packages, getVendorPrefix)];
  return new Set(
    packagesByVendor.flatMap(([vendor, vendorPackages]) =>
      vendorPackages.length < MIN_VENDOR_SHARE * packages.length ? [] : vendor,
    ),
  );
});

/**
 * Whether the dependency predates Maven 2. Such libraries have a group with no domain, such as commons-io, log4j and
 * mysql.
 */
function isLegacyLibrary({ group, artifact, version = '' }: Dependency): boolean {
  const hasLegacyGroup = /^[^.]{3,}$/.test(group) && (artifact.startsWith(group) || group.startsWith('commons-'));
  return hasLegacyGroup && !version.endsWith('-SNAPSHOT');
}

/**
 * Matches the names of Faces libraries, such as `butterfaces` and `jsftemplating`, but not ordinary words such as
 * `interfaces`.
 */
const FACES_LIBRARY_WORD = /^jsf|jsf$|(?<!inter|sur|type|pre)faces$/;

/** Words in an artifact name that mark a library of pages or tags, or a platform that applications are built on. */
const VIEW_LIBRARY_WORD =
  /^(?:facelets|seam|tags|taglibs?|themes?|layout|components|widgets|portal|platform|framework)$/;

function splitWords(name: string): string[] {
  return name.toLowerCase().split(/[^a-z]+/);
}

/** Whether the name of a third-party dependency suggests that it contains pages, tags, or beans for pages. */
export function hasFacesMarker({ group, artifact }: Pick<Dependency, 'group' | 'artifact'>): boolean {
  return (
    hasBeans(group) ||
    splitWords(`${group} ${artifact}`).some((word) => FACES_LIBRARY_WORD.test(word)) ||
    splitWords(artifact).some((word) => VIEW_LIBRARY_WORD.test(word))
  );
}

/** Whether the dependency's name or packaging associates it with a web or injection framework. */
function isWebAddOn({ group, artifact, packaging }: Dependency): boolean {
  return (
    ['war', 'ejb'].includes(packaging) ||
    splitWords(`${group} ${artifact}`).some((word) => FACES_LIBRARY_WORD.test(word)) ||
    splitWords(artifact).some((word) => FRAMEWORK_WORDS.has(word))
  );
}

/** Whether `name`, a Maven group or a class name, has the vendor of the application's packages or of its own group. */
export function isApplicationVendor(name: string, project: Project): boolean {
  const vendor = getVendorPrefix(name);
  const applicationGroup = project.layout.modules[0]?.build.coordinates?.group ?? '';
  return getApplicationVendors(project).has(vendor) || vendor === getVendorPrefix(applicationGroup);
}

const KNOWN_FACES_LIBRARIES = [
  'myfaces',
  ...FRAMEWORKS.flatMap(({ name, artifacts }) => [name.toLowerCase(), artifacts]),
].join();

/** Whether the dependency is another Faces library that a known group publishes under a different name. */
function isUnknownFacesLibrary({ group, artifact }: Dependency): boolean {
  const name = /[a-z]+faces\b/.exec(artifact)?.[0];
  return (
    name !== undefined &&
    FACES_LIBRARY_WORD.test(name) &&
    !group.includes(name) &&
    !KNOWN_FACES_LIBRARIES.includes(name)
  );
}

/** Whether `dependency` could contain beans that pages refer to. True unless it is known not to. */
export function canDefineNames(dependency: Dependency, project: Project): boolean {
  const { group, packaging } = dependency;
  if (packaging === 'war') return true;
  const isSameVendor = (): boolean => getApplicationVendors(project).has(getVendorPrefix(group));
  if (isInKnownGroup(group)) {
    if (isUnknownFacesLibrary(dependency)) return true;
    return (
      hasBeans(group) ||
      (MULTI_PROJECT_GROUP.test(group) && isSameVendor()) ||
      (PROJECT_HOSTING_GROUP.test(group) && isWebAddOn(dependency))
    );
  }
  return !isLegacyLibrary(dependency) || isWebAddOn(dependency) || isSameVendor();
}

/**
 * Whether `dependency` may be a part of the application or of its framework, and so contain their classes and settings.
 */
export function canBeApplicationPart(dependency: Dependency, project: Project): boolean {
  return isWebAddOn(dependency) || isApplicationVendor(dependency.group, project);
}

const BEAN_ARCHIVE_MARKERS = ['META-INF/beans.xml', 'META-INF/faces-config.xml', 'seam.properties'];

/** Returns the jars and class directories to scan for annotations. */
export const getArchivesToScan = memoizeWeak((project: Project): readonly Archive[] => {
  const { archives, dependencies } = project.layout;
  const dependenciesByArchive = new Map(dependencies.map((dependency) => [dependency.archive, dependency]));
  return archives.filter((archive) => {
    const dependency = dependenciesByArchive.get(archive);
    if (!dependency) {
      return getArchiveClasses(archive)
        .getEntriesByDirectory()
        .entries()
        .some(
          ([directory, entries]) =>
            directory !== '' &&
            !isKnownLibraryClass(directory.replaceAll('/', '.')) &&
            entries.some((entry) => entry.endsWith('.class')),
        );
    }
    if (canDefineNames(dependency, project)) return true;
    return !isInKnownGroup(dependency.group) && BEAN_ARCHIVE_MARKERS.some((entry) => archive.has(entry));
  });
});
