// Classifies unavailable jars, builds and handlers by what they can supply. Every lookup that fails takes its supplier
// from here.
import { getArtifactKey } from '../../build/build.js';
import type { Dependency } from '../../build/layout.js';
import { createPrefixMatcher } from '../../frameworks/detection.js';
import type { Project } from '../../frameworks/project.js';
import { getPackageName } from '../../java/types.js';
import { memoizeWeak } from '../../support/memoize.js';
import { PRODUCTS } from '../references/releases.js';
import {
  canDefineNames,
  getArchivesToScan,
  getUsedFrameworks,
  hasFacesMarker,
  isApplicationVendor,
  isBeanlessLibraryClass,
  isKnownLibraryClass,
} from './known-libraries.js';

/** From the most to the least likely to supply a declaration. */
const SUPPLIER_KINDS = [
  /** A war that is merged with the application, or the application that hosts it. They share the web root. */
  'overlay',
  /** Code that can resolve any name: a resource, view or navigation handler that does more than delegate. */
  'handler',
  /** A jar of the application's own vendor, or a dependency that cannot be identified. */
  'own-group',
  /** A third-party Faces library. Its files and ids are under its own name. */
  'faces-library',
  /** A third-party jar with no marker of Faces, or a handler that only delegates. Messages never name it. */
  'unrelated',
] as const;

export type SupplierKind = (typeof SUPPLIER_KINDS)[number];

/** Something that the checker cannot read, and that may supply a declaration that the checkout lacks. */
export interface Supplier {
  readonly kind: SupplierKind;
  /** A noun phrase, such as an artifact or a class name. */
  readonly name: string;
  /** For a handler: the names that it handles are spelled in the checkout's Java or XML. */
  readonly hasMappingsInCheckout?: boolean;
}

export interface UnavailableLibrary extends Supplier {
  /** It is a build file or a POM whose dependencies are not all known. */
  readonly isBuild?: boolean;
}

/** What the suppliers mean for one failed lookup. With neither field set, the declaration certainly does not exist. */
export interface SupplierAssessment {
  /** The name of a supplier that may well have the declaration, so that the reference is unverified. */
  readonly supplier: string | undefined;
  /** A supplier that is assumed not to have the declaration, so that the finding is at most a warning. */
  readonly excludedSupplier?: Supplier | undefined;
}

function sortByLikelihood<Entry extends Supplier>(suppliers: readonly Entry[]): Entry[] {
  return suppliers.toSorted((a, b) => SUPPLIER_KINDS.indexOf(a.kind) - SUPPLIER_KINDS.indexOf(b.kind));
}

/**
 * `isApplicationOwner` returns whether the application's own directory or class is the evident owner of the missing
 * declaration, rather than the given supplier.
 */
export function assessSuppliers(
  suppliers: readonly (Supplier | undefined)[],
  isApplicationOwner: (supplier: Supplier) => boolean,
): SupplierAssessment {
  const candidates = sortByLikelihood(suppliers.filter((supplier) => supplier !== undefined));
  const likely = candidates.find((supplier) => supplier.kind !== 'unrelated' && !isApplicationOwner(supplier));
  return likely ? { supplier: likely.name } : { supplier: undefined, excludedSupplier: candidates[0] };
}

function classifyDependency(dependency: Dependency, project: Project): UnavailableLibrary {
  const name = getArtifactKey(dependency);
  if (dependency.packaging === 'war') return { kind: 'overlay', name };
  if (isApplicationVendor(dependency.group, project)) return { kind: 'own-group', name };
  return { kind: hasFacesMarker(dependency) ? 'faces-library' : 'unrelated', name };
}

/**
 * Whether `importName` refers to an unknown class that is not on the classpath. A package may also start with a
 * capital, so every capitalized segment is tried as the class name.
 */
function isUnresolvedImport(importName: string, { classes }: Project): boolean {
  const parts = importName.split('.');
  const candidateClassNames = parts.flatMap((part, index) =>
    index > 0 && /^[A-Z]/.test(part) ? parts.slice(0, index + 1).join('.') : [],
  );
  const [className] = candidateClassNames;
  return (
    className !== undefined &&
    !isKnownLibraryClass(className) &&
    !isBeanlessLibraryClass(className) &&
    !candidateClassNames.some((name) => classes.find(name))
  );
}

/** If no build file declares dependencies, the unresolved imports show which jars are missing. */
function findImportedLibraries(project: Project): UnavailableLibrary[] {
  const imports = [...project.classes.imports].filter((name) => isUnresolvedImport(name, project));
  const libraries = imports.map((className): UnavailableLibrary => {
    const name = `the library of ${className}`;
    if (isApplicationVendor(className, project)) return { kind: 'own-group', name };
    const group = className.replace(/\.[A-Z].*/, '');
    return { kind: hasFacesMarker({ group, artifact: '' }) ? 'faces-library' : 'unrelated', name };
  });
  return sortByLikelihood(libraries).slice(0, 1);
}

function isMissing({ archive, packaging }: Dependency): boolean {
  return !archive && packaging !== 'pom';
}

/**
 * Returns the missing or corrupt jars whose contents are unknown, and the builds that may depend on more such jars, the
 * most likely supplier first.
 */
export const findUnavailableLibraries = memoizeWeak((project: Project): readonly UnavailableLibrary[] => {
  const { dependencies, archives, incompleteBuildFiles } = project.layout;
  const unknownDependencies = dependencies.filter((dependency) => canDefineNames(dependency, project));
  const scannedArchives = new Set(getArchivesToScan(project));
  const declaredArchives = new Set(dependencies.map(({ archive }) => archive));
  const corruptArchives = archives.filter(
    (archive) => archive.problems.length > 0 && (scannedArchives.has(archive) || !declaredArchives.has(archive)),
  );
  return sortByLikelihood<UnavailableLibrary>([
    ...unknownDependencies.filter(isMissing).map((dependency) => classifyDependency(dependency, project)),
    ...corruptArchives.map(({ path }) => ({ kind: 'own-group', name: path }) as const),
    ...(dependencies.length === 0 ? findImportedLibraries(project) : []),
    ...incompleteBuildFiles.map((name) => ({ kind: 'own-group', name, isBuild: true }) as const),
    ...unknownDependencies
      .filter((dependency) => !isMissing(dependency) && dependency.hasUnavailablePom)
      .map((dependency) => ({ ...classifyDependency(dependency, project), isBuild: true })),
  ]);
});

/** Whether `project` is a jar of pages that does not run on its own. */
function isPageLibrary(project: Project): boolean {
  const { paths, web } = project.layout;
  const hasWebRoot = web.paths.some((path) => path.startsWith('/WEB-INF/'));
  const pages = hasWebRoot ? [] : paths.filter((path) => /\.(?:xhtml|jspx?)$/.test(path));
  return (
    pages.length > 0 &&
    pages.every((path) => path.includes('META-INF/')) &&
    !getUsedFrameworks(project).some(({ references }) => references?.isEmbeddedServer)
  );
}

/** Returns what may supply pages, resources, tags and converters: the unavailable libraries and a host application. */
export const findFileSuppliers = memoizeWeak((project: Project): readonly Supplier[] => [
  ...(isPageLibrary(project)
    ? [{ kind: 'overlay', name: 'the application that this library is a part of' } as const]
    : []),
  ...findUnavailableLibraries(project),
]);

const isPlatformGroup = createPrefixMatcher(
  'javax jakarta com.sun.faces org.glassfish org.apache.myfaces.core org.jboss.spec',
);
const isWebjarGroup = createPrefixMatcher('org.webjars org.mvnpm');

/** Returns a missing webjar or known Faces add-on. It has no beans, but may have resources and ids under its own name. */
export const findKnownAddOn = memoizeWeak((project: Project): Supplier | undefined => {
  const addOn = project.layout.dependencies
    .filter(isMissing)
    .find(
      ({ group, artifact }) =>
        isWebjarGroup(group) ||
        (/faces|jsf|seam|ocpsoft/i.test(`${group}:${artifact}`) &&
          !isPlatformGroup(group) &&
          !PRODUCTS.some(({ name }) => name === artifact)),
    );
  return addOn && { kind: 'faces-library', name: getArtifactKey(addOn) };
});

/**
 * Whether `className` is in one of the application's own packages, and neither the checkout nor a plausible supplier
 * has it. A class that the sources import is generated by the build.
 */
export function isMissingOwnClass(className: string, project: Project): boolean {
  const { classes } = project;
  const outerName = className.replace(/\$.*/, '');
  const packageName = getPackageName(outerName);
  return (
    packageName !== '' &&
    classes.packages.has(packageName) &&
    !classes.find(className) &&
    !classes.imports.has(outerName) &&
    !findUnavailableLibraries(project).some(({ kind }) => kind === 'overlay' || kind === 'own-group')
  );
}
