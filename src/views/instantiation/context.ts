// The state of type inference over the template IR, at three levels: an application, an instantiation and a node.
import type { Attribute, Page } from '../../pages/page.js';
import type { Span } from '../../source/source-file.js';
import type { Binding } from '../../types/binding.js';
import type { UnknownReason } from '../../types/unknown-reason.js';
import type { ExpressionContext } from '../../types/expression-inference.js';
import { createUnknownCallersEntry } from '../../types/scope-keys.js';
import { Scope } from '../../types/scope.js';
import type { TypeCheckContext } from '../../types/type-check-context.js';
import type { IncludeGraph } from '../includes/include-graph.js';
import type { CallSite, Instantiation, LazyParameter } from '../results.js';
import type { CacheEntry, ExpansionCache } from '../scopes/expansion-cache.js';
import type { FileScope } from '../scopes/scopes.js';
import type { FileSlots, Slots } from '../scopes/slots.js';
import type { ViewVariables } from '../scopes/view-variables.js';
import {
  toLocation,
  type Template,
  type TemplateNode,
  type TemplateSet,
  type VariableDeclaration,
} from '../template/ir.js';

export interface ApplicationChecker {
  readonly typeContext: TypeCheckContext;
  readonly templates: TemplateSet;
  readonly graph: IncludeGraph;
  readonly cache: ExpansionCache<InstantiationInterface>;
  /** Callees come before their callers. */
  readonly instantiations: Instantiation[];
  readonly instantiationCounts: Map<Page, number>;
  /** A sample of the calls of each instantiation. */
  readonly callers: Map<Instantiation, CallSite[]>;
  /** The traces of the roots that were instantiated without a failure. */
  readonly traces: Readonly<Record<'entry' | 'orphan', Map<Page, RootTrace>>>;
  /** That of the current root. */
  trace: RootTrace;
  /** The files that are being instantiated, outermost first. */
  readonly stack: Page[];
  /** A fragment of the current view has exceeded its limit of instantiations, so the rest of the view is skipped. */
  isViewAborted: boolean;
  readonly getViewVariables: (page: Page) => ViewVariables;
  /** Returns the declarations of the variable `name` in all pages. */
  readonly getDeclarations: (name: string) => readonly VariableDeclaration[];
  /** The dispatcher in check-nodes.ts. Tag handlers call it through here, which avoids an import cycle. */
  readonly checkNodes: (context: NodeContext, nodes: readonly TemplateNode[]) => void;
}

/** A change to the `ApplicationChecker`. */
export type RootEffect =
  | { readonly kind: 'start'; readonly page: Page }
  | { readonly kind: 'finish'; readonly instantiation: Instantiation }
  | { readonly kind: 'store'; readonly entry: CacheEntry<InstantiationInterface> }
  | { readonly kind: 'edge'; readonly includer: Page; readonly page: Page }
  | { readonly kind: 'call'; readonly callee: Instantiation; readonly site: CallSite }
  | {
      readonly kind: 'computed-include';
      readonly includer: Page;
      readonly attribute: Attribute;
      readonly variableNames: readonly string[];
    };

/** What instantiating one root has read from other pages, and has changed (see root-trace.ts). */
export interface RootTrace {
  /** The values from which the root's scope was created. They are compared with `===`. */
  readonly inputs: readonly unknown[];
  readonly effects: RootEffect[];
  readonly loopVariableQueries: Map<string, boolean>;
}

/** What a caller needs from an instantiation. */
export interface InstantiationInterface {
  readonly instantiation: Instantiation;
  readonly slots: Slots;
  /** The computed paths of the file and of its callees, each with its page. */
  readonly computedIncludes: ReadonlyMap<Attribute, Page>;
  /** The bindings at the end of a JSP, which a static include passes to its includer. */
  readonly exports: ReadonlyMap<string, Binding>;
}

/** An instantiation in progress. */
export interface InstantiationState {
  readonly checker: ApplicationChecker;
  readonly page: Page;
  readonly template: Template;
  readonly instantiation: Instantiation;
  readonly scope: FileScope;
  /** The types that the page's `@elvariable` comments declare. */
  readonly typeHints: ExpressionContext['hints'];
  /** The page is a JSP for which the container does not evaluate `${}`. */
  readonly isElIgnored: boolean;
  readonly slots: FileSlots;
  readonly computedIncludes: Map<Attribute, Page>;
  /** How many times each piece of slot content has been checked, by its first node. */
  readonly slotContentCounts: Map<TemplateNode, number>;
}

/** A `rendered` or a `test` that encloses a node. */
export interface Guard {
  /** Undefined for `c:otherwise`. */
  readonly condition: Attribute | undefined;
  readonly expressionContext: ExpressionContext;
  readonly outer: Guard | undefined;
  /** If the condition is false, the runtime does not evaluate the node. */
  readonly canSkip: boolean;
  /** This guard, or an outer one, is a component's `rendered="false"`. */
  readonly isAlwaysFalse: boolean;
}

/** The context of one node. `InferenceResult` describes the flags. */
export interface NodeContext {
  readonly state: InstantiationState;
  readonly scope: Scope;
  readonly guard: Guard | undefined;
  readonly isConditional: boolean;
  readonly isInComment: boolean;
  readonly isUnbuilt: boolean;
  readonly isIgnored: boolean;
  readonly parameter: LazyParameter | undefined;
  /** The outer variables that a table's variables shadow. They are visible again in its header and footer. */
  readonly shadowedVariables: ReadonlyMap<string, Binding> | undefined;
}

export function createExpressionContext(
  { state, scope }: NodeContext,
  { namespaces }: { readonly namespaces: ReadonlyMap<string, string> },
): ExpressionContext {
  const { checker, page, instantiation, typeHints } = state;
  const [inJsp, inFragment] = [page.technology === 'jsp', instantiation.role !== 'entry'];
  return { context: checker.typeContext, page, scope, namespaces, inJsp, inFragment, hints: typeHints };
}

export function withBindings(context: NodeContext, bindings: Iterable<readonly [string, Binding]>): NodeContext {
  return { ...context, scope: new Scope(context.scope, bindings) };
}

/** Returns a context in which an unresolved name is unverified for `reason`, since unknown code may bind it. */
export function withUnknownCallers(context: NodeContext, reason: UnknownReason): NodeContext {
  return withBindings(context, [createUnknownCallersEntry(reason)]);
}

export function checkNodes(context: NodeContext, nodes: readonly TemplateNode[]): void {
  context.state.checker.checkNodes(context, nodes);
}

export function reportLimit({ state }: NodeContext, span: Span | undefined, message: string): void {
  const { page, instantiation } = state;
  const location = span && toLocation(page, span);
  instantiation.problems.push({ kind: 'limit-exceeded', path: page.file.path, location, message });
}
