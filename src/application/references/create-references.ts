import { posix } from 'node:path';
import { getRootElements, type Project } from '../../frameworks/project.js';
import { selectElements } from '../../source/xml.js';
import { memoize, once } from '../../support/memoize.js';
import type { Application } from '../application.js';
import { findHandlers, findViewResolvers } from '../dependencies/handlers.js';
import { findFileSuppliers, findUnavailableLibraries, type Supplier } from '../dependencies/suppliers.js';
import { createMetadataFinder, findSystemEvents } from '../contracts/find-metadata.js';
import type { ContextParameterLookup } from '../settings/context-parameters.js';
import { createClassConverterLookup } from './class-converters.js';
import { collectDeclaredIds, createIdResolver } from './converters.js';
import { ID_KINDS, type IdKind } from './declared-ids.js';
import { checkJspNamespace, createNamespaceChecker } from './namespaces.js';
import { collectNavigationTargets, createOutcomeResolver, findNavigationHandlers } from './outcomes.js';
import type { ReferenceResolver, SuppliedKind } from './references.js';
import { createImageResolver, createResourceResolver } from './resources.js';
import type { ResolutionContext } from './resolution-context.js';
import { isKnownAttribute, createTagSetFinder } from './tag-sets.js';

export function createReferences(
  project: Project,
  application: Application,
  getContextParameter: ContextParameterLookup,
  treePaths: readonly string[],
): ReferenceResolver {
  const { layout, classes, descriptors } = project;
  const { settings } = application;
  const handlerFinders: Record<SuppliedKind, () => Supplier[]> = {
    page: () => findViewResolvers(project, getContextParameter),
    outcome: () => [...findNavigationHandlers(context), ...findViewResolvers(project, getContextParameter)],
    resource: () => findHandlers('resource-handler', /^createResource$/, project),
    converter: () => [],
  };
  const getSuppliers = memoize((kind: SuppliedKind) => [
    ...handlerFinders[kind](),
    // An include is looked up in the host applications of the checkout, so no unknown host is assumed for it.
    ...(kind === 'page' ? findUnavailableLibraries(project) : findFileSuppliers(project)),
  ]);
  const getForeignPathsByName = once(() => {
    const applicationPaths = new Set(layout.paths);
    return Map.groupBy(
      treePaths.filter((path) => !applicationPaths.has(path)),
      (path) => posix.basename(path),
    );
  });
  const context: ResolutionContext = {
    project,
    layout,
    classes,
    descriptors,
    settings,
    getContextParameter,
    get names() {
      return application.names;
    },
    getSuppliers,
    isInOtherModule: (suffix) =>
      getForeignPathsByName()
        .get(posix.basename(suffix))
        ?.some((path) => path.endsWith(suffix)) === true,
    getBundle: (baseName) => application.getBundle(baseName),
  };
  const getOutcomeResolver = once(() => createOutcomeResolver(context));
  const getResourceResolver = once(() => createResourceResolver(context));
  const getImageResolver = once(() => createImageResolver(context));
  const getIdResolver = memoize((kind: IdKind) => memoize(createIdResolver(context, kind)));
  const getClassConverterLookup = once(() => createClassConverterLookup(context));
  const findTagSet = createTagSetFinder(context, (namespace) => application.findTagLibrary(namespace));
  return {
    resolveReference(reference) {
      switch (reference.kind) {
        case 'outcome':
        case 'view':
          return getOutcomeResolver()(reference);
        case 'resource':
          return getResourceResolver()(reference);
        case 'image':
          return getImageResolver()(reference);
        case 'converter':
        case 'validator':
          return getIdResolver(reference.kind)(reference.name);
      }
    },
    getSuppliers,
    getNavigationTargets: () => collectNavigationTargets(context),
    getDeclaredIds: () => ID_KINDS.flatMap((kind) => collectDeclaredIds(context, kind).flatMap(({ id }) => id ?? [])),
    canConvertClass: (classNames) => getClassConverterLookup()(classNames),
    findTagSet,
    findTagMetadata: createMetadataFinder(project),
    hasCustomRenderKit: once(() => {
      const roots = getRootElements(descriptors.getByKind('faces-config'));
      const factories = selectElements(roots, 'factory', 'render-kit-factory');
      return factories.length + selectElements(roots, 'application', 'default-render-kit-id').length > 0;
    }),
    getSystemEvents: once(() => findSystemEvents(project)),
    isKnownAttribute: (namespace, tag, attribute) => isKnownAttribute(findTagSet(namespace, false), tag, attribute),
    checkJspNamespace: (namespace) => checkJspNamespace(project, namespace),
    checkNamespace: memoize(createNamespaceChecker(context, (namespace) => application.findTagLibrary(namespace))),
  };
}
