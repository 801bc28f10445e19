// Resolves a navigation outcome to a navigation case, a flow, or the view of that name (Faces specification, 7.4.2).
import { posix } from 'node:path';
import { hasDirectory } from '../../build/paths.js';
import { getRootElements } from '../../frameworks/project.js';
import { isSuppliedFile } from '../../frameworks/supplied.js';
import type { Location } from '../../source/source-file.js';
import { getChildren, getChildText, walkElements, selectElements, type XmlElement } from '../../source/xml.js';
import { memoize, once } from '../../support/memoize.js';
import { findNearestName } from '../../support/nearest-name.js';
import { findHandlers } from '../dependencies/handlers.js';
import { getUsedFrameworks } from '../dependencies/known-libraries.js';
import { assessSuppliers, type Supplier } from '../dependencies/suppliers.js';
import { findImplicitOutcomes } from './implicit-outcomes.js';
import {
  FOUND,
  type FoundResolution,
  isTypoOf,
  type MissingResolution,
  type Reference,
  type ReferenceResolution,
} from './reference.js';
import type { ResolutionContext } from './resolution-context.js';
import { EXTENSION, getPathPart, removeExtension } from './view-ids.js';

type NavigationReference = Extract<Reference, { kind: 'outcome' | 'view' }>;

const VIEW_EXTENSION = /\.(?:xhtml|jsp[xf]?|jsff?|html?|view\.xml|xml|faces)$/i;

function isRuleForView(rule: XmlElement, view: string): boolean {
  const pattern = getChildText(rule, 'from-view-id') ?? '*';
  return pattern.endsWith('*')
    ? view.startsWith(pattern.slice(0, -1))
    : removeExtension(pattern) === removeExtension(view);
}

/**
 * Returns the outcomes that the descriptors declare. Those of other views are included, because Java code may forward
 * to those views.
 */
function collectDeclaredOutcomes(roots: readonly XmlElement[]): Map<string, Location> {
  const elements = roots.flatMap((root) => [...walkElements(root)]);
  const flowNodes = selectElements(roots, 'flow-definition').flatMap((flow) => [flow, ...flow.children]);
  return new Map([
    ...elements
      .filter(({ name }) => name === 'from-outcome' || name === 'from-action')
      .map((element) => [element.text, element.textLocation] as const),
    ...flowNodes.map((node) => [node.attributes.get('id') ?? '', node.location] as const),
  ]);
}

/** Returns the frameworks, the code and the descriptors that may handle outcomes. */
export function findNavigationHandlers(context: ResolutionContext): Supplier[] {
  const { project, descriptors, classes, getContextParameter } = context;
  const names = [
    ...getUsedFrameworks(project).map(
      ({ name, references }) => references?.findOutcomes?.(project, getContextParameter) && name,
    ),
    descriptors.getByKind('faces-config').find(({ isMalformed }) => isMalformed)?.file.path,
    classes.code.findCalls(/NavigationCase/).length > 0 && 'a navigation case that Java creates',
  ];
  const computedOutcome = findImplicitOutcomes(context).find(({ text }) => text === undefined);
  return [
    ...findHandlers('navigation-handler', /^(?:handleNavigation|getNavigationCase)$/, project),
    ...findHandlers('view-handler', /^(?:derive(?:Logical)?ViewId|createView)$/, project),
    ...names.flatMap((name): Supplier | [] => (name ? { kind: 'handler', name, hasMappingsInCheckout: true } : [])),
    ...(computedOutcome ? [{ kind: 'handler', name: computedOutcome.location.file.path } as const] : []),
  ];
}

/** Returns a function that tests whether Java, or XML that the checker has not interpreted, names a view or an outcome. */
function createTextualReferenceTest({
  project,
  layout,
  descriptors,
  classes,
}: ResolutionContext): (stem: string) => boolean {
  const getXmlFiles = once(() => {
    const facesConfigs = descriptors.getByKind('faces-config').filter(({ isMalformed }) => !isMalformed);
    return layout.paths
      .filter((path) => path.endsWith('.xml') && !facesConfigs.some(({ file }) => file.path === path))
      .flatMap((path) => project.readFile(path) ?? []);
  });
  return memoize((stem: string) => {
    const pattern = new RegExp(`["'>/]${RegExp.escape(stem)}["'<.?]`);
    return [undefined, getXmlFiles()].some((files) => classes.code.findFilesMatching(pattern, files).length > 0);
  });
}

/** Returns the Facelet classes that `@View` declares, by view id without its extension. */
function findProgrammaticViews({ classes }: ResolutionContext): Map<string, Location | undefined> {
  return new Map(
    classes
      .findAnnotatedClasses(['View'], [])
      .flatMap(({ annotations }) => annotations)
      .filter(({ names }) => names.includes('jakarta.faces.annotation.View'))
      .flatMap(({ values, declaration }) => {
        const viewId = values.get('value');
        return typeof viewId === 'string' ? [[removeExtension(viewId), declaration] as const] : [];
      }),
  );
}

/**
 * Returns the literal `to-view-id` values in the application's own files. A value with no extension is skipped: it may
 * be a flow node or a servlet.
 */
export function collectNavigationTargets({
  descriptors,
}: ResolutionContext): { location: Location; reference: Reference }[] {
  const roots = getRootElements(descriptors.getByKind('faces-config').filter(({ file }) => file.inTree));
  return selectElements(roots, 'navigation-rule', 'navigation-case', 'to-view-id')
    .filter(({ text }) => /^\/[^{}@*:]*$/.test(text) && VIEW_EXTENSION.test(text.replace(/\?.*/s, '')))
    .map(({ text, textLocation }) => ({ location: textLocation, reference: { kind: 'view', name: text } }));
}

export function createOutcomeResolver(
  context: ResolutionContext,
): (outcome: NavigationReference) => ReferenceResolution {
  const { project, layout, settings, descriptors, getContextParameter, getSuppliers } = context;
  const roots = getRootElements(descriptors.getByKind('faces-config'));
  const implicitOutcomes = findImplicitOutcomes(context);
  const declaredOutcomes = new Map([
    ...implicitOutcomes.flatMap(({ text, location }) => (text === undefined ? [] : [[text, location] as const])),
    ...collectDeclaredOutcomes(roots),
  ]);
  const routers = getUsedFrameworks(project).flatMap(({ name, references }) => {
    const outcomes = references?.findOutcomes?.(project, getContextParameter);
    return outcomes ? { name, outcomes } : [];
  });
  const routedOutcomes = new Set(routers.flatMap(({ outcomes }) => outcomes));
  const handledOutcomes = new Set([...declaredOutcomes.keys(), ...routedOutcomes]);
  const catchAllRules = selectElements(roots, 'navigation-rule').filter((rule) =>
    getChildren(rule, 'navigation-case').some(
      (navigationCase) => !getChildText(navigationCase, 'from-outcome') && !getChildText(navigationCase, 'from-action'),
    ),
  );
  const contractsPrefix = `${settings.contractsDirectory}/`;
  const viewsByStem = new Map(
    layout.web.paths
      .filter((path) => VIEW_EXTENSION.test(path))
      .map((path) => [
        removeExtension(
          path.startsWith(contractsPrefix) ? path.slice(path.indexOf('/', contractsPrefix.length)) : path,
        ),
        path,
      ]),
  );
  const getStemsByName = once(() => Map.groupBy(viewsByStem.keys(), (stem) => posix.basename(stem)));
  const getStemsByDirectory = once(() => Map.groupBy(viewsByStem.keys(), (stem) => posix.dirname(stem)));
  const mappings = settings.prefixMappings.map(({ prefix }) => prefix);
  const hasTextualReference = createTextualReferenceTest(context);
  const getProgrammaticViews = once(() => findProgrammaticViews(context));

  function findView(path: string): string | undefined {
    const unprefixedPaths = mappings
      .filter((prefix) => path.startsWith(prefix))
      .map((prefix) => path.slice(prefix.length - 1));
    return [path, ...unprefixedPaths]
      .map((candidate) => viewsByStem.get(candidate) ?? viewsByStem.get(removeExtension(candidate)))
      .find(Boolean);
  }

  /**
   * Suggests a correction for `path`, the outcome without its query string. `targets` holds `path` resolved against
   * each view.
   */
  function suggestOutcome(path: string, targets: readonly string[]): Pick<MissingResolution, 'suggestion' | 'isTypo'> {
    const name = posix.basename(removeExtension(path));
    const siblings =
      targets.length === 0
        ? [...viewsByStem.keys()]
        : targets.flatMap((target) => getStemsByDirectory().get(posix.dirname(target)) ?? []);
    const siblingOutcomes = [...handledOutcomes].filter((outcome) => posix.dirname(outcome) === posix.dirname(path));
    const closestName = findNearestName(
      name,
      [...siblingOutcomes, ...siblings].map((stem) => posix.basename(stem)),
    );
    const [sameNameStem, secondSameNameStem] = getStemsByName().get(name) ?? [];
    const extension = path.slice(removeExtension(path).length);
    const correctedPath =
      closestName === undefined ? undefined : path.slice(0, path.lastIndexOf('/') + 1) + closestName + extension;
    if (isTypoOf(name, closestName) || sameNameStem === undefined)
      return { suggestion: correctedPath, isTypo: isTypoOf(name, closestName) };
    const directory = posix.dirname(targets[0] ?? '');
    const stemInSimilarDirectory = getStemsByName()
      .get(name)
      ?.find((stem) => isTypoOf(directory, posix.dirname(stem)));
    const stem = stemInSimilarDirectory ?? (secondSameNameStem === undefined ? sameNameStem : undefined);
    return { suggestion: stem && stem + extension, isTypo: stemInSimilarDirectory !== undefined };
  }

  function resolveByNavigationRule(
    path: string,
    name: string,
    views: readonly string[] | undefined,
  ): FoundResolution | undefined {
    const location = declaredOutcomes.get(name) ?? declaredOutcomes.get(path);
    if (location) return { isFound: true, getDeclaration: () => location };
    const isFlow = viewsByStem.has(`/${path}/${path}`) || viewsByStem.has(`/${path}/${path}-flow`);
    const isHandled =
      handledOutcomes.has(path) ||
      (path.startsWith('/') && handledOutcomes.has(removeExtension(path))) ||
      catchAllRules.some((rule) => views?.some((view) => isRuleForView(rule, view)) ?? true);
    return isFlow || isHandled ? FOUND : undefined;
  }

  return (outcome) => {
    const { name } = outcome;
    const path = getPathPart(name);
    const views = outcome.kind === 'outcome' ? outcome.views : undefined;
    const ruleResolution = outcome.kind === 'outcome' ? resolveByNavigationRule(path, name, views) : undefined;
    if (ruleResolution) return ruleResolution;
    const directories = path.startsWith('/') ? ['/'] : (views ?? []).map((view) => posix.dirname(view));
    const targets = [...new Set(directories)].map((directory) => posix.join(directory, path));
    if (outcome.kind === 'outcome' && targets.some((target) => routedOutcomes.has(removeExtension(target))))
      return FOUND;
    const pathSuffix = posix.join('/', removeExtension(path));
    const suffixMatch =
      targets.length === 0
        ? getStemsByName()
            .get(posix.basename(pathSuffix))
            ?.find((stem) => stem.endsWith(pathSuffix))
        : undefined;
    const view = [...targets, ...(suffixMatch ? [suffixMatch] : [])].map(findView).find(Boolean);
    if (view !== undefined) return { isFound: true, getDeclaration: () => layout.web.getFile(view) };

    const programmaticView = targets.map(removeExtension).find((stem) => getProgrammaticViews().has(stem));
    if (programmaticView !== undefined)
      return { isFound: true, getDeclaration: () => getProgrammaticViews().get(programmaticView) };
    if (targets.some((target) => isSuppliedFile(getUsedFrameworks(project), `${removeExtension(target)}.xhtml`)))
      return FOUND;

    const { suggestion, isTypo } = suggestOutcome(path, targets);
    const [contextPath] = targets.length === 1 ? targets : [];
    // A router may serve the application's pages under other directories.
    const isOwnDirectory = (directory: string): boolean =>
      directory === '/' ||
      hasDirectory(layout.web.paths, directory) ||
      handledOutcomes.values().some((handled) => posix.dirname(handled) === directory);
    // If the views are unknown, an outcome with no directory is next to one of the application's pages.
    const isApplicationDirectory =
      targets.length === 0 ? !path.includes('/') : targets.every((target) => isOwnDirectory(posix.dirname(target)));
    const generator = targets
      .map((target) => layout.findGenerator(EXTENSION.test(target) ? target : `${target}.xhtml`))
      .find(Boolean);
    const isApplicationOwner = ({ kind, hasMappingsInCheckout = false }: Supplier): boolean => {
      if (targets.some((target) => context.isInOtherModule(EXTENSION.test(target) ? target : `${target}.xhtml`)))
        return false;
      if (kind === 'overlay')
        return isApplicationDirectory && targets.length > 0 && targets.every((target) => posix.dirname(target) !== '/');
      if (kind !== 'handler') return isApplicationDirectory;
      // A handler needs a mapping for the outcome. That of a class without source may be in its jar.
      const isPath = path.includes('/') || VIEW_EXTENSION.test(path);
      const isOwned = isPath ? isApplicationDirectory : hasMappingsInCheckout;
      return isOwned && !hasTextualReference(posix.basename(removeExtension(path)));
    };
    return {
      isFound: false,
      suggestion: suggestion && name.replace(path, () => suggestion),
      isTypo,
      contextPath,
      ...(generator === undefined
        ? assessSuppliers(getSuppliers('outcome'), isApplicationOwner)
        : { supplier: generator }),
    };
  };
}
