// Builds the component tree of a view by interpreting the component parts of its templates, with constant propagation.
//
// A file's subtree is cached by the constants that it reads from its caller (see scopes/expansion-cache.ts), and views
// share it. What cannot be built, whether it is missing, computed or past a limit, becomes an `UNKNOWN` node. That may
// contain any component, so a search which reaches it is inconclusive and never an error.
import type { Page } from '../../pages/page.js';
import { LIMITS } from '../../source/limits.js';
import type { Binding } from '../../types/binding.js';
import { getTruthValue } from '../../types/constants.js';
import { createMarkerBinding, UNKNOWN_CALLERS_KEY } from '../../types/scope-keys.js';
import { Scope } from '../../types/scope.js';
import { getImplicitIncludes, isTemplateCall } from '../includes/paths.js';
import { isAtRecursionLimit } from '../includes/resolve-include.js';
import { ExpansionCache, TrackingScope } from '../scopes/expansion-cache.js';
import { createRootScope, FileScope } from '../scopes/scopes.js';
import { isDynamic, type ComponentPart, type DynamicComponent, type TemplateSet } from '../template/ir.js';
import { buildComposite, buildCompositeSlot } from './build-composites.js';
import {
  evaluateComponentName,
  evaluateConstants,
  RUNTIME_VALUE,
  type BuildContext,
  type PartBuilder,
} from './build-context.js';
import {
  applyAssignment,
  buildInclude,
  buildInsert,
  buildStrayDefinition,
  buildTagFile,
  buildTemplateClient,
} from './build-includes.js';
import {
  ANY_ID,
  BODY,
  CALL,
  COMPOSITE,
  createComponent,
  FILE,
  isBuildTimeControl,
  ROOT,
  UNKNOWN,
  type ComponentNode,
  type View,
} from './tree.js';

interface BuiltFile {
  readonly nodes: readonly ComponentNode[];
  /** The variables at the end of the file, which a static include passes to its includer. */
  readonly exports: ReadonlyMap<string, Binding>;
}

/** Returns the nodes inside the tag, or those that replace it. */
function buildBody(context: BuildContext, part: DynamicComponent): ComponentNode[] {
  const { callee, declaration, role } = part.node.tag;
  if (callee) return (declaration?.isComposite ? buildComposite : buildTagFile)(context, part, callee);
  switch (role) {
    case 'composition':
    case 'decorate':
      return buildTemplateClient(context, part);
    case 'insert':
      return buildInsert(context, part);
    case 'insert-children':
      return buildCompositeSlot(context, part);
    case 'define':
      return buildStrayDefinition(context, part);
    case 'include':
    case 'static-include':
    case 'request-include':
      return buildInclude(context, part);
    default:
      if (role === 'param' || role === 'set' || role === 'default') applyAssignment(context, part);
      return context.builder.buildParts(context, part.parts);
  }
}

/** Appends the nodes of `part` to `nodes`. A tag that affects no check is replaced by its children. */
function buildDynamicPart(
  context: BuildContext,
  part: DynamicComponent,
  isShown: boolean | undefined,
  nodes: ComponentNode[],
): void {
  const { page, element, traits, references, widgetLookups, isOpen } = part.prototype;
  const children = buildBody(
    isBuildTimeControl(traits) && !isShown ? { ...context, isConditional: true } : context,
    part,
  );
  const isInertHandler = traits.kind === 'handler' && !isOpen && references.length === 0 && !traits.isViewMarker;
  if (isInertHandler || (traits.kind === 'condition' && isShown)) {
    for (const child of children) nodes.push(child);
    return;
  }
  const id = part.id ? evaluateComponentName(context, part.id) : part.prototype.id;
  const widget = part.widget ? evaluateComponentName(context, part.widget) : part.prototype.widget;
  nodes.push(
    createComponent(page, element, traits, children, { id, widget, references, widgetLookups, isOpen, isShown }),
  );
}

export class ComponentTreeBuilder implements PartBuilder {
  stack: Page[] = [];
  private readonly cache = new ExpansionCache<BuiltFile>();
  /** The number of nodes in the current view so far. */
  private nodeCount = 0;

  constructor(readonly templates: TemplateSet) {}

  /** If `hasUnknownCallers`, the page is built inside an unknown node. */
  buildView(page: Page, hasUnknownCallers: boolean): View {
    [this.stack, this.nodeCount] = [[], 0];
    let { nodes } = this.expandFile(
      page,
      createRootScope(page, hasUnknownCallers ? [[UNKNOWN_CALLERS_KEY, createMarkerBinding()]] : []),
    );
    if (this.templates.getCompositeInterface(page).element) {
      nodes = [createComponent(page, undefined, COMPOSITE, nodes, { id: ANY_ID })];
    }
    if (hasUnknownCallers) nodes = [createComponent(page, undefined, UNKNOWN, nodes)];
    return { page, root: createComponent(page, undefined, ROOT, nodes) };
  }

  buildFile({ page: caller, scope }: BuildContext, call: DynamicComponent | undefined, page: Page): ComponentNode {
    // A template contains its client's content, so no other client can share its subtree.
    const isShareable = !call || !isTemplateCall(call.node);
    const file = isShareable ? this.findOrExpandFile(page, scope) : this.canEnter(page) && this.expandFile(page, scope);
    if (!file || this.nodeCount > LIMITS.viewComponents)
      return createComponent(caller, call?.node.element, UNKNOWN, []);
    if (!call || call.node.tag.role === 'static-include')
      file.exports.forEach((binding, key) => scope.assign(key, binding));
    return createComponent(caller, call?.node.element, CALL, file.nodes);
  }

  buildParts(context: BuildContext, parts: readonly ComponentPart[]): ComponentNode[] {
    if (this.nodeCount > LIMITS.viewComponents) return [createComponent(context.page, undefined, UNKNOWN, [])];
    const nodes: ComponentNode[] = [];
    /** Whether an earlier `c:when` among `parts` is taken. Undefined if that is decided at run time. */
    let isBranchTaken: boolean | undefined = false;
    for (const part of parts) {
      this.nodeCount += isDynamic(part) ? 1 : part.size;
      if (!isDynamic(part)) {
        nodes.push(part);
        continue;
      }
      const { element, tag } = part.node;
      let isShown = part.condition ? getTruthValue(evaluateConstants(context, part.condition)) : part.prototype.isShown;
      if (tag.role === 'branch' && element.name !== 'if') {
        const test = element.name === 'otherwise' || isShown;
        isShown = isBranchTaken === false ? test : isBranchTaken || test === false ? false : undefined;
        isBranchTaken = isBranchTaken || test || (isBranchTaken === false && test === false ? false : undefined);
      }
      if (tag.role !== 'branch' || isShown !== false) buildDynamicPart(context, part, isShown, nodes);
    }
    return nodes;
  }

  private canEnter(page: Page): boolean {
    const { stack, nodeCount } = this;
    return (
      stack.length <= LIMITS.includeNesting && nodeCount <= LIMITS.viewComponents && !isAtRecursionLimit(stack, page)
    );
  }

  private findOrExpandFile(page: Page, caller: Scope): BuiltFile | undefined {
    const cachedFile = this.cache.find(page, caller);
    this.nodeCount += cachedFile?.nodes[0]?.size ?? 0;
    if (cachedFile || !this.canEnter(page)) return cachedFile;
    const trackingScope = new TrackingScope(caller);
    const { nodes, exports } = this.expandFile(page, trackingScope, true);
    const file = { nodes: [createComponent(page, undefined, FILE, nodes)], exports };
    this.cache.store(page, trackingScope, file);
    return file;
  }

  private expandFile(page: Page, caller: Scope, isShared = false): BuiltFile {
    const { components, metadataComponents, summary } = this.templates.getTemplate(page);
    const loopScope = new Scope(caller);
    for (const { name, isLoopVariable } of summary.declarations)
      if (isLoopVariable) loopScope.bind(name, RUNTIME_VALUE);
    const context = { builder: this, page, scope: new FileScope(loopScope), isConditional: false };
    const isRoot = this.stack.push(page) === 1;
    const implicitIncludes = isRoot ? getImplicitIncludes(this.templates, page) : undefined;
    const buildAll = (pages: readonly Page[] = []): ComponentNode[] =>
      pages.map((included) => this.buildFile(context, undefined, included));
    const nodes = [
      ...buildAll(implicitIncludes?.preludes),
      ...this.buildParts(context, isRoot ? [...metadataComponents, ...components] : components),
      ...buildAll(implicitIncludes?.codas),
      ...(page.facts.hasBody && !isShared ? [createComponent(page, undefined, BODY, [])] : []),
    ];
    this.stack.pop();
    // A page that could not be read in full may have more components.
    const isComplete = page.problems.length === 0;
    return {
      nodes: isComplete ? nodes : [createComponent(page, undefined, UNKNOWN, nodes)],
      exports: context.scope.bindings,
    };
  }
}
