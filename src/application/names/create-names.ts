// Builds the application's table of root EL names from all sources: the config, implicit objects, faces-config,
// annotations, frameworks, resolvers and scope writes. Each source yields declarations, or records that it could not be
// analysed. Types are resolved on the first lookup and memoized by name.
import { FRAMEWORKS } from '../../frameworks/all.js';
import {
  type LazyNameDeclaration,
  type NameSearchResult,
  isUnresolvedNameSource,
  resolveBinaryNames,
} from '../../frameworks/name-declarations.js';
import type { Project } from '../../frameworks/project.js';
import type { JavaType } from '../../java/model.js';
import { OBJECT, getTypeKey } from '../../java/types.js';
import { distinctBy } from '../../support/collections.js';
import { memoize } from '../../support/memoize.js';
import type { NameDeclaration, UnresolvedNameSource, NameTable } from '../application.js';
import type { BundleLoader } from '../bundles/create-bundles.js';
import { getArchivesToScan, getUsedFrameworks, isKnownLibraryClass } from '../dependencies/known-libraries.js';
import type { ContextParameterLookup } from '../settings/context-parameters.js';
import { findDefectiveBeans, createDeployment } from './absent-beans.js';
import { findAnnotatedBeans } from './annotated-beans.js';
import { findBeanBundle } from './bundle-beans.js';
import { findFacesConfigNames } from './faces-config.js';
import { findTextualReference } from './textual-references.js';
import { declareFacesImplicitObjects, declareJspImplicitObjects, declareLibraryNames } from './implicit-objects.js';
import { findBeansInOtherLanguages } from './other-languages.js';
import { findRegisteredBeans } from './registered-beans.js';
import { analyzeCustomResolvers } from './resolvers.js';
import { findScopeKeys } from './scope-keys.js';
import { createUndeclaredBeanFinder } from './undeclared-beans.js';
import { findUnavailableNameSources, findUnparsableSources } from './unavailable-sources.js';

const SOURCE_KINDS_BY_LIKELIHOOD: readonly UnresolvedNameSource['kind'][] = [
  'absent-config',
  'malformed-config',
  'resolver',
  'computed-name',
  'unavailable-jar',
  'incomplete-build',
];

function getLikelihoodRank({ kind, isUnrelated }: UnresolvedNameSource): number {
  return isUnrelated ? SOURCE_KINDS_BY_LIKELIHOOD.length : SOURCE_KINDS_BY_LIKELIHOOD.indexOf(kind);
}

function declareConfiguredVariables({ config, classes }: Project): LazyNameDeclaration[] {
  return [...config.variables].map(([name, { type, location }]) => ({
    name,
    kind: 'config',
    getType: () => (type === 'any' ? undefined : resolveBinaryNames(type, classes)),
    origin: 'a variable declared in the config',
    location,
  }));
}

/**
 * Returns the `declarations` of one name that take precedence. A config variable overrides all others. An untyped scope
 * key or library name is dropped if a bean, bundle or implicit object has the same name. It is nearly always the same
 * object, and its unknown type would hide every error in that name's members.
 */
function applyPrecedence(declarations: readonly NameDeclaration[]): readonly NameDeclaration[] {
  const configured = declarations.filter(({ kind }) => kind === 'config');
  if (configured.length > 0) return configured;
  const isUntypedFallback = ({ kind, type }: NameDeclaration): boolean =>
    (kind === 'scope-key' || kind === 'library') && !type;
  const isDeclared = declarations.some(({ kind }) => kind === 'bean' || kind === 'bundle' || kind === 'implicit');
  return distinctBy(
    declarations.filter((declaration) => !isDeclared || !isUntypedFallback(declaration)),
    ({ kind, type, bundle }) => [kind, type && getTypeKey(type), bundle].join(),
  );
}

/**
 * Returns the types of each map key. A declaration with no type contributes `Object`, which makes the key's type
 * unknown.
 */
function groupTypesByKey(keys: readonly LazyNameDeclaration[]): Map<string, JavaType[]> {
  return new Map(
    [...Map.groupBy(keys, ({ name }) => name)].map(([name, group]) => [
      name,
      group.map(({ getType }) => getType() ?? OBJECT),
    ]),
  );
}

export function createNameTable(
  project: Project,
  getContextParameter: ContextParameterLookup,
  getBundle: BundleLoader,
): NameTable {
  // Computed first because it needs no pages, unlike framework detection. Worker threads can parse the pages in the
  // meantime.
  const scopeKeyDeclarations = findScopeKeys(project);
  const usedFrameworks = getUsedFrameworks(project);
  const annotated = findAnnotatedBeans(project);
  const searchContext = {
    ...project,
    getContextParameter,
    archives: getArchivesToScan(project),
    isKnownLibraryClass,
    annotatedBeans: annotated,
    getDeclaredTypes: (name: string) => (declarationsByName.get(name) ?? []).map(({ getType }) => getType()),
  };
  const beans = [
    ...annotated,
    ...FRAMEWORKS.flatMap(
      (framework) => framework.findBeans?.({ ...searchContext, isUsed: usedFrameworks.includes(framework) }) ?? [],
    ),
  ];
  const resolvers = analyzeCustomResolvers(project);
  const results: NameSearchResult[] = [
    ...declareConfiguredVariables(project),
    ...declareFacesImplicitObjects(project),
    ...findFacesConfigNames(project),
    ...beans,
    ...findRegisteredBeans(project),
    ...findBeansInOtherLanguages(project),
    ...resolvers.rootNames,
    ...declareLibraryNames(project),
    ...scopeKeyDeclarations,
    ...findUnparsableSources(project, beans),
    ...findUnavailableNameSources(project),
  ];
  const declarationsByOwnerMap = Map.groupBy(
    results.filter((result): result is LazyNameDeclaration => !isUnresolvedNameSource(result)),
    ({ scopeMapName }) => scopeMapName,
  );
  const declarations = declarationsByOwnerMap.get(undefined) ?? [];
  const declarationsByName: Map<string, readonly LazyNameDeclaration[]> = Map.groupBy(declarations, ({ name }) => name);
  const deployment = createDeployment(project, searchContext, results.filter(isUnresolvedNameSource));
  const defective = findDefectiveBeans(declarationsByName, deployment);
  const defectiveDeclarations = new Map(defective.keys().map((name) => [name, declarationsByName.get(name)]));
  for (const name of defective.keys()) declarationsByName.delete(name);
  const findUndeclaredBean = createUndeclaredBeanFinder(declarations, deployment);
  const jspObjectsByName = Map.groupBy(declareJspImplicitObjects(project), ({ name }) => name);

  function resolveDeclaration(declaration: LazyNameDeclaration): NameDeclaration {
    const { name, kind, origin, location, isExactClass } = declaration;
    const propertyTypes = declaration.propertyTypes ?? groupTypesByKey(declarationsByOwnerMap.get(name) ?? []);
    const type = declaration.getType();
    const canWrapBundle = kind === 'bean' || kind === 'config';
    const bundle =
      declaration.bundle ?? (canWrapBundle ? findBeanBundle(declaration, type, project, getBundle) : undefined);
    return { name, kind, type, isExactClass, bundle, propertyTypes, origin, location };
  }

  const lookupGlobal = memoize((name: string) =>
    applyPrecedence((declarationsByName.get(name) ?? []).map(resolveDeclaration)),
  );
  const lookupInJsp = memoize((name: string) =>
    applyPrecedence([...(jspObjectsByName.get(name) ?? []).map(resolveDeclaration), ...lookupGlobal(name)]),
  );
  return {
    lookupName: (name, isJsp) => (isJsp && jspObjectsByName.has(name) ? lookupInJsp(name) : lookupGlobal(name)),
    declaredNames: [...declarationsByName.keys()].sort(),
    findTextualReference: memoize((name: string) => findTextualReference(name, project)),
    defectiveNames: new Set(defective.keys()),
    findDefectiveBeanType(name) {
      const [declaration, ...otherDeclarations] = defectiveDeclarations.get(name) ?? [];
      return otherDeclarations.length === 0 ? declaration?.getType() : undefined;
    },
    findAbsentBean: (name) => defective.get(name) ?? findUndeclaredBean(name),
    unresolvedSources: distinctBy<UnresolvedNameSource>(
      results.filter(isUnresolvedNameSource),
      ({ kind, subject }) => `${kind} ${subject}`,
    ).sort((a, b) => getLikelihoodRank(a) - getLikelihoodRank(b)),
    memberResolvers: resolvers.memberResolvers,
  };
}
