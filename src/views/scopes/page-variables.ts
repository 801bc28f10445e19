// Implements the rules' queries on where else in the application a variable is declared or read.
import type { ApplicationLayout } from '../../build/layout.js';
import { isSatisfiedBy, isTestDependency } from '../../build/module-graph.js';
import type { Application } from '../../application/application.js';
import { isBeanlessLibraryClass } from '../../application/dependencies/known-libraries.js';
import type { Expression } from '../../el/expression.js';
import { getChildNodes, type ElNode } from '../../el/ast.js';
import { collectRootNames, getAccessPath, getLiteralNames } from '../../el/path.js';
import { NON_VARIABLE_ATTRIBUTE } from '../../frameworks/conventions.js';
import type { UnresolvedNameSource } from '../../frameworks/name-declarations.js';
import { findScriptDeclarations } from '../../pages/markup.js';
import { forEachExpression, type Page } from '../../pages/page.js';
import type { SourceFile } from '../../source/source-file.js';
import { appendToGroup, computeClosure } from '../../support/collections.js';
import { memoize, memoizeWeak, once } from '../../support/memoize.js';
import { lookUpInUnion } from '../../types/lookup.js';
import { resolveMethodExpression } from '../../types/methods.js';
import { resolveProperty } from '../../types/properties.js';
import { isKnownType, type NonUnionElType } from '../../types/el-type.js';
import { resolveApplicationName } from '../../types/variables.js';
import type { IncludeGraph } from '../includes/include-graph.js';
import type { Instantiation, PageVariables, VariableRead } from '../results.js';
import { getQualifiedName, type TemplateSet, type VariableDeclaration } from '../template/ir.js';
import { isTemplateClient } from '../template/page-kinds.js';

/** Whether `layout` depends on an artifact of `other` with a custom classifier, which may contain any of its files. */
function usesAttachedArtifact(layout: ApplicationLayout, { modules: [usedModule] }: ApplicationLayout): boolean {
  return (layout.modules[0]?.build.declaredDependencies ?? []).some(
    (dependency) =>
      usedModule &&
      (dependency.classifier ?? 'classes') !== 'classes' &&
      !isTestDependency(dependency) &&
      isSatisfiedBy(dependency, usedModule),
  );
}

/**
 * Returns the possible variable names in the unknown tags of `page`: literal attributes, and what a script in the body
 * declares. In a JSP, `id` often is one.
 */
function findPossibleDeclarations(
  templates: TemplateSet,
  page: Page,
): { name: string; tagName: string; file: SourceFile }[] {
  return templates.getTemplate(page).summary.unknownTags.flatMap(({ element }) =>
    element.attributes
      .filter(({ name, expressions }) => expressions.length === 0 && !NON_VARIABLE_ATTRIBUTE.test(name))
      .filter(({ name }) => name !== 'id' || page.technology === 'jsp')
      .map(({ value }) => value)
      .concat(findScriptDeclarations(page, element))
      .map((name) => ({ name, tagName: getQualifiedName(element), file: page.file })),
  );
}

/** Returns `org.acme.tags` for `http://www.acme.org/tags`. */
function toPackageName(namespace: string): string {
  const [host = '', ...path] = namespace.replace(/^\w+:\/\/(?:www\.)?/, '').split('/');
  return [...host.split('.').reverse(), ...path].join('.');
}

function findUnavailableLibrary(templates: TemplateSet): UnresolvedNameSource | undefined {
  const { application } = templates.typeContext;
  const namespaces = templates.pages
    .flatMap((page) => templates.getTemplate(page).summary.unknownTags)
    .flatMap(({ element, tag }) => (tag.compositeDirectory === undefined ? (element.namespace ?? []) : []));
  const subject = [...new Set(namespaces)].find(
    (namespace) => !isBeanlessLibraryClass(toPackageName(namespace)) && !application.findTagLibrary(namespace),
  );
  return subject === undefined ? undefined : { kind: 'unavailable-jar', subject };
}

const getRootNames = memoizeWeak(collectRootNames);

/** Returns the first expression of `page` that uses each root identifier. */
const getPageFirstUses = memoizeWeak(({ children }: Page): ReadonlyMap<string, Expression> => {
  const uses = new Map<string, Expression>();
  forEachExpression(children, (expression) => {
    const { ast } = expression.parsed;
    for (const name of ast ? getRootNames(ast) : []) if (!uses.has(name)) uses.set(name, expression);
  });
  return uses;
});

function indexFirstUses(pages: readonly Page[]): Map<string, Expression[]> {
  const uses = new Map<string, Expression[]>();
  for (const page of pages)
    for (const [name, expression] of getPageFirstUses(page)) appendToGroup(uses, name, expression);
  return uses;
}

/** Returns the literal member names that `node` accesses on the identifier `name`. */
function collectMemberNames(node: ElNode, name: string): string[] {
  const nested = getChildNodes(node).flatMap((child) => collectMemberNames(child, name));
  if (
    (node.kind !== 'property' && node.kind !== 'index') ||
    node.object.kind !== 'identifier' ||
    node.object.name !== name
  )
    return nested;
  const members = node.kind === 'property' ? [node.property] : (getLiteralNames(node.index) ?? []);
  return [...members.map((member) => member.name), ...nested];
}

/** Returns a look-up of the declarations of a variable in all pages. */
export function indexDeclarations(templates: TemplateSet): (name: string) => readonly VariableDeclaration[] {
  const declarations = templates.pages.flatMap((page) => templates.getTemplate(page).summary.declarations);
  const byName = Map.groupBy(declarations, ({ name }) => name);
  return (name) => byName.get(name) ?? [];
}

export function createPageVariables(
  templates: TemplateSet,
  graph: IncludeGraph,
  getDeclarations: (name: string) => readonly VariableDeclaration[],
  applications: readonly Application[],
  instantiations: readonly Instantiation[],
): PageVariables {
  const { typeContext, pages } = templates;
  const { layout } = typeContext.application;
  const computedIncludes = [...graph.computedIncludes.values()];
  const getViews = memoize((path: string) => graph.findRoots([path]));
  const isInSameView = (a: SourceFile, b: SourceFile): boolean => !getViews(a.path).isDisjointFrom(getViews(b.path));
  const isPassedByComputedInclude = (file: SourceFile, name: string): boolean =>
    graph
      .findComputedIncludes(file, layout.getContextPath(file) ?? '')
      .some(({ variableNames }) => variableNames.has(name));
  const isInViewWithComputedInclude = (file: SourceFile): boolean =>
    computedIncludes.some(({ includer }) => isInSameView(includer.file, file));
  const getPossibleDeclarations = once(() =>
    Map.groupBy(
      pages.flatMap((page) => findPossibleDeclarations(templates, page)),
      ({ name }) => name,
    ),
  );
  const getFirstUseIndex = once(() => indexFirstUses(pages));
  const getFirstUses = (name: string): Expression[] => getFirstUseIndex().get(name) ?? [];
  const getUntypedReads = once(() =>
    Map.groupBy(
      instantiations.flatMap(({ file, untypedReads }) => untypedReads.map((read) => ({ ...read, file }))),
      ({ name }) => name,
    ),
  );
  const computedWriters = pages.filter(({ facts }) => facts.hasComputedScopeWrite);
  const getPagesByPath = once(() => new Map(pages.map((page) => [page.file.path, page])));
  const isAssembledByScript = layout.modules[0]?.build.tool === 'other';

  return {
    pageCount: pages.length,
    hostApplications: layout.isLibrary ? applications.filter((other) => !other.layout.isLibrary) : [],
    partApplications: applications.filter((other) =>
      isAssembledByScript ? !other.layout.web.getFile('/WEB-INF/web.xml') : usesAttachedArtifact(layout, other.layout),
    ),
    findUnavailableLibrary: once(() => findUnavailableLibrary(templates)),
    getFirstUses,
    getAccessedMembers: memoize((name: string) => {
      const accesses: { file: SourceFile; member: string }[] = [];
      for (const { file } of getFirstUses(name)) {
        forEachExpression(getPagesByPath().get(file.path)?.children ?? [], ({ parsed: { ast } }) => {
          for (const member of ast ? collectMemberNames(ast, name) : []) accesses.push({ file, member });
        });
      }
      return accesses;
    }),
    isComputedFragment: memoize(
      (file: SourceFile) =>
        getViews(file.path)
          .values()
          .every((path) => {
            const root = getPagesByPath().get(path);
            if (!root || (graph.getRootKind(path) === 'entry' && (root.facts.hasBody || isTemplateClient(root))))
              return false;
            return graph.findComputedIncludes(root.file, layout.getContextPath(root.file)).length > 0;
          }) && getViews(file.path).size > 0,
    ),
    findDeclarations: (name) => getDeclarations(name).map(({ location }) => location),
    isParameter: (name) => getDeclarations(name).some(({ isLoopVariable }) => !isLoopVariable),
    findUnknownTagWithName: ({ file }, name) =>
      getPossibleDeclarations()
        .get(name)
        ?.find((declaration) => declaration.file === file || isInSameView(declaration.file, file))?.tagName,
    countPagesMissingFilesIn: memoize((directory: string) => {
      const isInDirectory = (path: string): boolean =>
        path.startsWith(directory) && !path.includes('/', directory.length);
      return pages.filter((page) => templates.getTemplate(page).summary.missingPaths.some(isInDirectory)).length;
    }),
    canBeSupplied({ file, start }, name) {
      const escaping = getDeclarations(name).filter(({ escapesTag }) => escapesTag);
      const isSetByEarlierIteration = ({ location, enclosingLoop: loop }: VariableDeclaration): boolean =>
        location.file === file && loop !== undefined && loop.start <= start && start < loop.end;
      const otherFiles = escaping.map(({ location }) => location.file).filter((other) => other !== file);
      return (
        escaping.some(isSetByEarlierIteration) ||
        otherFiles.some((other) => isInSameView(other, file)) ||
        computedWriters.some((writer) => writer.file === file || isInSameView(writer.file, file)) ||
        isPassedByComputedInclude(file, name) ||
        // A view with a computed include may contain any file whose callers are unknown.
        (otherFiles.some(({ path }) => graph.getRootKind(path) === 'orphan') && isInViewWithComputedInclude(file))
      );
    },
    canBeRead({ expression: { file, parsed }, references }, { name, isSoleExpression }) {
      if (isInViewWithComputedInclude(file)) return true;
      const isInView = (other: SourceFile): boolean => other === file || isInSameView(other, file);
      // An error in an access chain makes the variable's type unknown, which identifies the reads of this binding.
      const isUntyped = isSoleExpression && getAccessPath(parsed.ast) && references.at(-1)?.type.kind === 'unknown';
      if (!isUntyped) return name.includes(' ') || getFirstUses(name).some((use) => isInView(use.file));
      const getReads = (key: string): VariableRead[] =>
        (getUntypedReads().get(key) ?? []).filter((read) => isInView(read.file));
      const aliasNames = computeClosure([name], (key) =>
        getReads(key).flatMap(({ parameterName }) => parameterName ?? []),
      );
      return aliasNames.values().some((key) => getReads(key).some(({ parameterName }) => parameterName === undefined));
    },
    hasMember(scope, name, member) {
      const type = (scope.read(name) ?? resolveApplicationName(typeContext, name, true))?.type;
      if (!type || !isKnownType(type)) return false;
      // Only a Map has a property whose name contains a space.
      const isMap = (option: NonUnionElType): boolean =>
        resolveProperty(typeContext, option, `${member} `, 'read').kind === 'found';
      const lookup = lookUpInUnion(type, (option) => {
        const property = resolveProperty(typeContext, option, member, 'read');
        return property.kind === 'found' && !isMap(option)
          ? property
          : resolveMethodExpression(typeContext, option, member, undefined);
      });
      return lookup.kind === 'found';
    },
  };
}
