// Instantiates a file: checks it in the environment of one caller, as a C++ compiler instantiates a template.
//
// The analysis is context-sensitive and memoized. A fragment is instantiated again only for a caller that differs in
// something that the fragment reads (see scopes/expansion-cache.ts). Each instantiation owns its results. The caller
// receives only an `InstantiationInterface`, and checks its own content in the slots listed there (see scopes/slots.ts).
//
// Parameters can multiply the environments exponentially, so the depth and the number of instantiations are limited.
import type { Page } from '../../pages/page.js';
import { LIMITS } from '../../source/limits.js';
import type { Binding } from '../../types/binding.js';
import { createUntypedNameReason } from '../../types/unknown-reason.js';
import { resolveTypeName } from '../../types/declared-types.js';
import type { Scope } from '../../types/scope.js';
import { TypeProvenance } from '../../types/provenance.js';
import { getUnknownType } from '../../types/el-type.js';
import { getImplicitIncludes } from '../includes/paths.js';
import { isAtRecursionLimit } from '../includes/resolve-include.js';
import { createInstantiation, type Instantiation } from '../results.js';
import { detachBindings, TrackingScope } from '../scopes/expansion-cache.js';
import { FileScope, joinBindings } from '../scopes/scopes.js';
import { FileSlots } from '../scopes/slots.js';
import { getChildTags, toLocation, type TagNode } from '../template/ir.js';
import { bindMetadataVariables } from './assignments.js';
import {
  checkNodes,
  reportLimit,
  type ApplicationChecker,
  type InstantiationInterface,
  type InstantiationState,
  type NodeContext,
} from './context.js';
import { bindDeclaredAttributes } from './jsp-directives.js';
import { addEffect, getMaxInstantiationCount, passToComputedIncludes } from './root-trace.js';
import { inheritSkipping } from './skipped-content.js';

/** The result of a call that a limit prevents. */
const EMPTY_INTERFACE = { slots: new FileSlots(), exports: new Map<string, Binding>() };

const FILE_START = { start: 0, end: 0 };

function bindTypeHints({ typeContext }: ApplicationChecker, page: Page): Map<string, Binding> {
  const origin = 'an @elvariable comment';
  return new Map(
    page.facts.hints.map((hint) => {
      const type =
        resolveTypeName(typeContext, hint.type) ??
        getUnknownType(createUntypedNameReason(hint.name, `which ${origin} declares`));
      return [hint.name, { type, provenance: TypeProvenance.Hint, origin, location: toLocation(page, hint) }];
    }),
  );
}

function isElIgnored({ typeContext, stack }: ApplicationChecker, page: Page): boolean {
  if (page.technology !== 'jsp' || /\.tag[fx]?$/i.test(page.file.path)) return false;
  const { layout, settings } = typeContext.application;
  const path = layout.getContextPath(page.file);
  return path !== undefined && settings.getJspSettings(path).isElIgnored && !stack.some(({ facts }) => facts.enablesEl);
}

function bindViewVariables({ checker, page, scope, typeHints }: InstantiationState): void {
  const { bindings, defaults } = checker.getViewVariables(page);
  for (const [name, binding] of bindings) {
    const outer = scope.read(name);
    scope.bind(name, outer ? joinBindings(binding, outer) : binding);
  }
  for (const [name, binding] of [...typeHints, ...defaults]) scope.bindDefault(name, binding);
}

/** Only the root page of a view has metadata. Fragments often keep an `f:view` for the sake of an editor. */
function checkMetadata(context: NodeContext): void {
  const { page, template, instantiation } = context.state;
  const isView =
    instantiation.role === 'entry' || (instantiation.role === 'orphan' && !page.file.path.includes('-INF/'));
  if (!isView) return;
  bindMetadataVariables(context);
  const nodes = getChildTags({ children: template.metadata });
  const firstMetadata = nodes.find(({ element }) => element.name === 'metadata');
  for (const node of nodes) {
    // Mojarra reads only the first `f:metadata`, and no runtime renders its text.
    const isUnbuilt = node !== firstMetadata && node.element.name !== 'view';
    checkNodes({ ...context, isUnbuilt }, [{ ...node, children: getChildTags(node) }]);
  }
}

function checkFile(state: InstantiationState): void {
  const { checker, page, template, instantiation, scope } = state;
  const context: NodeContext = {
    state,
    scope,
    guard: undefined,
    isConditional: false,
    isInComment: false,
    isUnbuilt: false,
    isIgnored: false,
    parameter: undefined,
    shadowedVariables: undefined,
  };
  const { preludes, codas } = getImplicitIncludes(checker.templates, page);
  const includeAll = (pages: readonly Page[]): void => {
    if (instantiation.role === 'tag-file') return;
    for (const included of pages)
      if (!checker.stack.includes(included)) includeStatically(context, undefined, included);
  };
  bindViewVariables(state);
  if (page.technology === 'jsp') bindDeclaredAttributes(state);
  includeAll(preludes);
  checkMetadata(context);
  checkNodes(context, template.children);
  includeAll(codas);
}

export function instantiateFile(
  checker: ApplicationChecker,
  page: Page,
  role: Instantiation['role'],
  callerScope: TrackingScope,
): InstantiationInterface {
  const template = checker.templates.getTemplate(page);
  const instantiation = createInstantiation(checker.typeContext.application, page, role, template);
  addEffect(checker, { kind: 'start', page });
  checker.stack.push(page);
  const state: InstantiationState = {
    checker,
    page,
    template,
    instantiation,
    scope: new FileScope(callerScope),
    typeHints: bindTypeHints(checker, page),
    isElIgnored: isElIgnored(checker, page),
    slots: new FileSlots(),
    computedIncludes: new Map(),
    slotContentCounts: new Map(),
  };
  try {
    checkFile(state);
  } finally {
    // If the stack overflows, the results so far are kept.
    addEffect(checker, { kind: 'finish', instantiation });
    checker.stack.pop();
  }
  const exports = page.technology === 'jsp' ? detachBindings(state.scope.bindings) : EMPTY_INTERFACE.exports;
  return { instantiation, slots: state.slots, computedIncludes: state.computedIncludes, exports };
}

/** Returns false, and reports the limit, if another instantiation of `page` would exceed one. */
function isWithinLimits(context: NodeContext, node: TagNode | undefined, page: Page): boolean {
  const { checker } = context.state;
  const { stack, instantiationCounts } = checker;
  if (checker.isViewAborted || isAtRecursionLimit(stack, page)) return false;
  const maxCount = getMaxInstantiationCount(checker, stack.length);
  let reason = `Includes are nested more than ${LIMITS.includeNesting} deep`;
  if (stack.length <= LIMITS.includeNesting) {
    if ((instantiationCounts.get(page) ?? 0) < maxCount) return true;
    reason = `The included file is used with more than ${maxCount} different sets of types`;
    // Every file on the paths that lead here would otherwise reach the limit in turn.
    checker.isViewAborted = true;
  }
  reportLimit(
    context,
    node?.element.nameSpan ?? FILE_START,
    `${reason}, so ${page.file.path} is not checked from here.`,
  );
  return false;
}

/** Returns the instantiation of `page` for the arguments in `scope`. `node` is the calling tag, if there is one. */
export function callFile(
  context: NodeContext,
  node: TagNode | undefined,
  page: Page,
  role: Instantiation['role'],
  argumentScope: Scope,
): Pick<InstantiationInterface, 'slots' | 'exports'> {
  const scope = inheritSkipping(context, argumentScope);
  const { checker, instantiation: caller, page: callerPage } = context.state;
  addEffect(checker, { kind: 'edge', includer: callerPage, page });
  let callee = checker.cache.find(page, scope);
  if (!callee) {
    if (!isWithinLimits(context, node, page)) return EMPTY_INTERFACE;
    const trackingScope = new TrackingScope(scope);
    callee = instantiateFile(checker, page, role, trackingScope);
    if (!checker.isViewAborted)
      checker.trace.effects.push({ kind: 'store', entry: checker.cache.store(page, trackingScope, callee) });
  }
  passToComputedIncludes(context, scope, callee.computedIncludes);
  const { instantiation } = callee;
  caller.callees.push(instantiation);
  const location = toLocation(callerPage, node?.element.nameSpan ?? FILE_START);
  const site = { location, caller, isGuarded: context.guard !== undefined };
  addEffect(checker, { kind: 'call', callee: instantiation, site });
  return callee;
}

/** A static include becomes part of its includer, so the variables that it declares remain in scope. */
export function includeStatically(context: NodeContext, node: TagNode | undefined, page: Page): void {
  const { exports } = callFile(context, node, page, 'fragment', context.scope);
  for (const [key, binding] of exports) context.scope.assign(key, binding);
}
