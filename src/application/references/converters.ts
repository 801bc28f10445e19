// Resolves converter and validator ids.
import { parseJarCoordinates } from '../../build/class-path/libraries.js';
import { isInKnownGroup } from '../../build/known-groups.js';
import { getRootElements } from '../../frameworks/project.js';
import { getPackageName, getSimpleName } from '../../java/types.js';
import { selectElements } from '../../source/xml.js';
import { toLowerFirst } from '../../support/letter-case.js';
import { once } from '../../support/memoize.js';
import { findNearestName } from '../../support/nearest-name.js';
import { getArchivesToScan, getUsedFrameworks, isKnownLibraryClass } from '../dependencies/known-libraries.js';
import { assessSuppliers, findKnownAddOn, type SupplierAssessment } from '../dependencies/suppliers.js';
import { findAnnotatedIds, findConfiguredIds, type DeclaredId, type IdKind } from './declared-ids.js';
import { FOUND, isTypoOf, type MissingResolution, type ReferenceResolution } from './reference.js';
import { loadReleaseCatalogue, PRODUCTS, indexReleasesByName, resolveProductVersion } from './releases.js';
import type { ResolutionContext } from './resolution-context.js';

const STANDARD_ID_PREFIX = /^(?:javax|jakarta)\.faces\./;

function findProgrammaticIds({ classes: { code } }: ResolutionContext, kind: IdKind): DeclaredId[] {
  return code
    .findCalls(kind === 'converter' ? /addConverter/ : /addValidator/)
    .filter(({ operands }) => operands.length === 2 && operands[0]?.kind !== 'class')
    .map(({ operands: [id], file, start, end }) => ({
      id: code.evaluateString(id) ?? null,
      className: file.path,
      location: { file, start, end },
    }));
}

export function collectDeclaredIds(search: ResolutionContext, kind: IdKind): DeclaredId[] {
  const { project, classes, descriptors } = search;
  return [
    ...findConfiguredIds(getRootElements(descriptors.getByKind('faces-config')), kind),
    ...findAnnotatedIds(classes, getArchivesToScan(project), kind),
    ...findProgrammaticIds(search, kind),
  ];
}

/**
 * Returns the built-in ids of every release. Standard Faces ids are limited to the application's releases, because
 * their package changed from javax to jakarta.
 */
function getCatalogueIds({ project }: ResolutionContext, kind: IdKind): string[] {
  return PRODUCTS.flatMap((product) => {
    const releases = product.isFaces ? resolveProductVersion(project, product).releases : ~0;
    return [...indexReleasesByName(loadReleaseCatalogue(product).ids[kind])].flatMap(([id, releaseMask]) =>
      releaseMask & releases ? id : [],
    );
  });
}

/** Returns the library whose ids start like `id`, if its version is newer than the catalogue and its jar is unavailable. */
function findNewerLibrary({ project }: ResolutionContext, id: string): string | undefined {
  const { title } =
    PRODUCTS.filter(({ name }) => id.toLowerCase().startsWith(`${name.replace('-', '.')}.`))
      .filter(({ name }) => !project.layout.archives.some((jar) => parseJarCoordinates(jar).artifact === name))
      .map((product) => resolveProductVersion(project, product))
      .find(({ newerMajorVersion }) => newerMajorVersion !== undefined) ?? {};
  return title;
}

export function createIdResolver(search: ResolutionContext, kind: IdKind): (name: string) => ReferenceResolution {
  const { project, classes, descriptors, names, getSuppliers } = search;
  const declarations = collectDeclaredIds(search, kind);
  const declarationsById = new Map(
    declarations.flatMap((declaration) => (typeof declaration.id === 'string' ? [[declaration.id, declaration]] : [])),
  );
  const getBuiltInIds = once(() => new Set(getCatalogueIds(search, kind)));
  const facesConfigs = descriptors.getByKind('faces-config');
  const customFactory = selectElements(getRootElements(facesConfigs), 'factory', 'application-factory').find(
    ({ text }) => !isKnownLibraryClass(text),
  );
  const areBeansConverters = getUsedFrameworks(project).some(({ references }) => references?.isBeanNameConverterId);
  const unavailableSource =
    customFactory?.text ??
    declarations.find(({ id }) => id === null)?.className ??
    facesConfigs.find(({ isMalformed }) => isMalformed)?.file.path ??
    names.unresolvedSources.find((source) => source.kind === 'malformed-config')?.subject;

  /**
   * Finds the class that a page probably means by `name`: a converter or validator class registered under another id
   * or under none, or a bean of that name.
   */
  function findSameNameClass(name: string): (MissingResolution['sameNameClass'] & { id?: string }) | undefined {
    const isSameName = (className = ''): boolean =>
      className === name || toLowerFirst(getSimpleName(className)) === toLowerFirst(name);
    const { className, location, id } =
      declarations.find((declaration) => declaration.id !== null && isSameName(declaration.className)) ?? {};
    if (className !== undefined) return { className, location, id: id ?? undefined };
    const unregisteredName = name.toLowerCase().endsWith(kind) ? classes.listClassNames().find(isSameName) : undefined;
    if (unregisteredName) return { className: unregisteredName, location: classes.find(unregisteredName)?.declaration };
    const [bean] = names.lookupName(name, false);
    return bean?.type?.kind === 'class' && classes.find(bean.type.name)
      ? { className: bean.type.name, location: bean.location }
      : undefined;
  }

  /** A third-party library qualifies its ids, so a simple id belongs to the application or to one of its parts. */
  function assessLibraries(name: string): SupplierAssessment {
    if (STANDARD_ID_PREFIX.test(name)) return { supplier: undefined };
    const qualifier = getPackageName(name);
    const suppliers = getSuppliers('converter');
    // A jar of the application's group is less likely to have a simple id than an application that declares such ids.
    const hasSimpleIds = areBeansConverters || declarationsById.keys().some((id) => !id.includes('.'));
    if (qualifier === '')
      return assessSuppliers(
        suppliers,
        ({ kind }) => kind === 'faces-library' || (kind === 'own-group' && hasSimpleIds),
      );
    const isOwnQualifier =
      classes.packages.has(qualifier) || declarationsById.keys().some((id) => getPackageName(id) === qualifier);
    if (isOwnQualifier) return assessSuppliers(suppliers, () => true);
    if (isInKnownGroup(name) && !name.includes('.faces.')) return { supplier: `the library of ${name}` };
    return assessSuppliers([...suppliers, findKnownAddOn(project)], () => false);
  }

  return (name) => {
    const registration = declarationsById.get(name);
    if (registration) return { isFound: true, getDeclaration: () => registration.location };
    if (getBuiltInIds().has(name) || (areBeansConverters && names.lookupName(name, false).length > 0)) return FOUND;
    const sameNameClass = customFactory ? undefined : findSameNameClass(name);
    const otherPlatformId = name.replace(STANDARD_ID_PREFIX, (prefix) =>
      prefix === 'javax.faces.' ? 'jakarta.faces.' : 'javax.faces.',
    );
    const closestId = getBuiltInIds().has(otherPlatformId)
      ? otherPlatformId
      : findNearestName(name, [
          ...declarationsById.keys(),
          ...getBuiltInIds(),
          ...(areBeansConverters ? names.declaredNames : []),
        ]);
    // Java code that contains the id as a literal may register it in a way that the checker does not recognize.
    const [referencingFile] = sameNameClass
      ? []
      : classes.code.findFilesMatching(new RegExp(`"${RegExp.escape(name)}"`));
    const supplier = unavailableSource ?? findNewerLibrary(search, name) ?? referencingFile?.path;
    return {
      isFound: false,
      suggestion: sameNameClass?.id ?? (sameNameClass ? undefined : closestId),
      isTypo: sameNameClass !== undefined || isTypoOf(name, closestId),
      sameNameClass,
      ...(supplier === undefined ? assessLibraries(name) : { supplier }),
    };
  };
}
