// Looks up a component id or a widget name in all views of an application, since Java code may run in any of them.
import { GENERATED_ID, GENERATED_WIDGET_NAME } from '../../frameworks/conventions.js';
import { hasQuotedName } from '../../pages/markup.js';
import type { Page } from '../../pages/page.js';
import { appendToGroup } from '../../support/collections.js';
import { memoize, once } from '../../support/memoize.js';
import { getDescendantIndex, parseSearchExpression, searchView } from '../components/search.js';
import { findAbsoluteIds, findIntendedName } from '../components/suggestions.js';
import { ComponentTreeBuilder } from '../components/tree-builder.js';
import type { ComponentNode } from '../components/tree.js';
import type { ApplicationChecker } from '../instantiation/context.js';
import { forEachComponent, getDescendantTags } from '../template/ir.js';

export interface ComponentLookupResult {
  readonly status: 'resolved' | 'missing' | 'unknown';
  /** The components that the name resolves to or, if it is missing, that `suggestion` names. */
  readonly nodes: readonly ComponentNode[];
  readonly suggestion?: string | undefined;
}

type NameKind = 'id' | 'widget';

const UNKNOWN_RESULT: ComponentLookupResult = { status: 'unknown', nodes: [] };
const EXPRESSION = /[#$]\{.*\}|<%.*%>/s;

export class ComponentLookup {
  private readonly builder: ComponentTreeBuilder;

  constructor(private readonly checker: ApplicationChecker) {
    this.builder = new ComponentTreeBuilder(checker.templates);
  }

  /** Indexes the tags of all pages by the source text of their id and of their widget name. */
  private readonly getDeclarations = once(() => {
    const { templates, graph } = this.checker;
    const declarations = { id: new Map<string, ComponentNode[]>(), widget: new Map<string, ComponentNode[]>() };
    const visit = (node: ComponentNode): void => {
      if (typeof node.id === 'string') appendToGroup(declarations.id, node.id, node);
      if (typeof node.widget === 'string') appendToGroup(declarations.widget, node.widget, node);
    };
    for (const page of new Set([...templates.pages, ...graph.includedPages]))
      forEachComponent(templates.getTemplate(page).components, visit);
    return declarations;
  });

  /** Returns the literal prefix and suffix of each computed name that has one. */
  private readonly getComputedNames = memoize((kind: NameKind) =>
    [...this.getDeclarations()[kind].keys()]
      .map((name) => name.split(EXPRESSION))
      .filter((parts) => parts.length > 1 && /[a-z]/i.test(parts.join(''))),
  );

  private readonly getViewRoot = memoize(
    (page: Page) => this.builder.buildView(page, this.checker.graph.getRootKind(page.file.path) === 'orphan').root,
  );

  /** Whether a name that no tag declares may be computed, assigned in Java, or passed to a fragment that declares it. */
  private canBeDeclaredIndirectly(kind: NameKind, name: string): boolean {
    const { templates, typeContext } = this.checker;
    const isPassedBy = (page: Page): boolean =>
      hasQuotedName(page, name) &&
      getDescendantTags(templates.getTemplate(page)).some(
        ({ tag, element }) =>
          (tag.callee ?? (tag.isUnknown || tag.role === 'param' || tag.role === 'set')) &&
          element.attributes.some(({ value }) => value === name),
      );
    return (
      this.getComputedNames(kind).some(
        ([prefix = '', suffix = '']) => name.startsWith(prefix) && name.endsWith(suffix),
      ) ||
      typeContext.application.components.isCreatedInJava(name) ||
      templates.pages.some(isPassedBy)
    );
  }

  private lookUpUndeclared(kind: NameKind, name: string): ComponentLookupResult {
    if (this.canBeDeclaredIndirectly(kind, name)) return UNKNOWN_RESULT;
    const declarations = this.getDeclarations()[kind];
    const suggestion = findIntendedName(name, declarations.keys());
    return { status: 'missing', nodes: declarations.get(suggestion ?? '') ?? [], suggestion };
  }

  readonly lookUpWidget = memoize((name: string): ComponentLookupResult => {
    const nodes = this.getDeclarations().widget.get(name);
    if (nodes) return { status: 'resolved', nodes };
    return GENERATED_WIDGET_NAME.test(name) ? UNKNOWN_RESULT : this.lookUpUndeclared('widget', name);
  });

  /** Resolves `text` from the view root. */
  readonly lookUpClientId = memoize((text: string) => this.lookUpId(text, false));

  /** Resolves `text` from an unknown component. */
  readonly lookUpRelativeId = memoize((text: string) => this.lookUpId(text, true));

  /**
   * Suggests the absolute id for the missing id `text`, if the views of `callerPaths`, the pages that use the Java code,
   * have its last id at exactly one path.
   */
  suggestPath(text: string, callerPaths: ReadonlySet<string>): ComponentLookupResult {
    const { graph, templates, typeContext } = this.checker;
    const { separator } = typeContext.application.components;
    const lastId = parseSearchExpression(text, separator).ids.at(-1) ?? '';
    const declaringRootPaths = graph
      .findRoots(
        this.getDeclarations()
          .id.get(lastId)
          ?.map(({ page }) => page.file.path) ?? [],
      )
      .intersection(graph.findRoots(callerPaths));
    const candidates = templates.pages
      .filter(({ file }) => declaringRootPaths.has(file.path))
      .flatMap((root) => [...findAbsoluteIds(this.getViewRoot(root), lastId, separator)]);
    const [absoluteId, ...otherIds] = new Set(candidates.map(([, id]) => id));
    if (absoluteId === undefined || otherIds.length > 0) return { status: 'missing', nodes: [] };
    const suggestion = text.startsWith(separator) ? absoluteId : absoluteId.slice(separator.length);
    return { status: 'missing', nodes: candidates.map(([node]) => node), suggestion };
  }

  private lookUpId(text: string, isRelative: boolean): ComponentLookupResult {
    const { graph, typeContext } = this.checker;
    const { separator } = typeContext.application.components;
    const expression = parseSearchExpression(text, separator);
    const { ids } = expression;
    if (ids.length === 0 || ids.some((id) => GENERATED_ID.test(id))) return UNKNOWN_RESULT;
    const declarations = this.getDeclarations().id;
    const undeclaredId = ids.find((id) => !declarations.has(id));
    if (undeclaredId !== undefined) {
      const { status, suggestion } = this.lookUpUndeclared('id', undeclaredId);
      const segments = text.split(separator).map((segment) => (segment === undeclaredId && suggestion) || segment);
      const correctedText = segments.join(separator);
      const corrected = correctedText === text ? undefined : this.lookUpId(correctedText, isRelative);
      return corrected?.status === 'resolved'
        ? { status, nodes: corrected.nodes, suggestion: correctedText }
        : { status, nodes: [] };
    }
    const scope = isRelative || expression.keyword !== undefined ? 'anywhere' : 'nearest';
    const lastId = ids.at(-1) ?? '';
    const targets: ComponentNode[] = [];
    let isUnknown = false;
    const isResolvedIn = (root: Page): boolean => {
      if (!graph.getRootKind(root.file.path)) return false;
      const rootNode = this.getViewRoot(root);
      const result = searchView(expression, { scope }, [rootNode], targets);
      isUnknown ||= result === 'unknown' || !getDescendantIndex(rootNode).nodesById.has(lastId);
      return result === 'found';
    };
    // For each file that declares the last id, its views are built until one resolves the expression.
    for (const page of new Set(declarations.get(lastId)?.map((node) => node.page)))
      graph.collectIncluders(page).some(isResolvedIn);
    if (targets.length > 0) return { status: 'resolved', nodes: [...new Set(targets)] };
    return isUnknown || this.canBeDeclaredIndirectly('id', lastId) ? UNKNOWN_RESULT : { status: 'missing', nodes: [] };
  }
}
