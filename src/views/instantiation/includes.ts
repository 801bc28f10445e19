// `ui:include`, and JSP's static and dynamic includes.
import { isSuppliedFile } from '../../frameworks/supplied.js';
import { getLiteralValue, type Page } from '../../pages/page.js';
import type { Scope } from '../../types/scope.js';
import { findPathAttribute, isTemplateCall } from '../includes/paths.js';
import { resolveInclude } from '../includes/resolve-include.js';
import { findRejectingRelease } from '../includes/suffixes.js';
import { createFileSymbol, type LiteralReference } from '../results.js';
import { CallScope, MapperScope } from '../scopes/scopes.js';
import { getAncestors, getDescendantTags, toLocation, type TagNode, type TemplateNode } from '../template/ir.js';
import { checkAttributes } from './attributes.js';
import { checkNodes, createExpressionContext, type NodeContext } from './context.js';
import { callFile, includeStatically } from './instantiate.js';
import { passToComputedIncludes } from './root-trace.js';
import { forwardSlots } from './slot-content.js';

export interface IncludedPages {
  readonly pages: readonly Page[];
  /** False if the tag may also include a file that is not in `pages`. */
  readonly isComplete: boolean;
  /** The tag names a file that neither the checkout nor a known library has. */
  readonly hasMissingFile: boolean;
}

/** Resolves the path of `node`, and reports the files that are missing. `argumentScope` is passed to the targets. */
export function checkIncludePath(context: NodeContext, node: TagNode, argumentScope: Scope): IncludedPages {
  const { checker, page, instantiation } = context.state;
  const attribute = findPathAttribute(node);
  if (!attribute) return { pages: [], isComplete: true, hasMissingFile: false };
  const expressionContext = createExpressionContext(context, node.element);
  const targets = resolveInclude(
    { templates: checker.templates, page, node, stack: checker.stack, expressionContext },
    attribute,
  )?.targets;
  const recordReference = (name: string, outcome: Pick<LiteralReference, 'status' | 'symbols' | 'reason'>): void => {
    const [location, isGuarded] = [
      toLocation(page, attribute),
      context.isConditional || !attribute.value.includes(name),
    ];
    instantiation.literalReferences.push({ kind: 'include', name, location, isGuarded, ...outcome });
  };
  if (!targets) {
    recordReference(attribute.value, { status: 'unknown', symbols: [], reason: 'a path that is computed at run time' });
    passToComputedIncludes(context, argumentScope, [[attribute, page]]);
    return { pages: [], isComplete: false, hasMissingFile: false };
  }
  const { frameworks } = checker.typeContext.application;
  const missing = targets.filter(
    ({ file, contextPath }) => !file && !(contextPath && isSuppliedFile(frameworks, contextPath)),
  );
  for (const target of targets) {
    const { path, file, contextPath } = target;
    if (file) recordReference(path, { status: 'resolved', symbols: [createFileSymbol(file)] });
    else if (contextPath !== undefined && missing.includes(target))
      recordReference(path, { status: 'missing', symbols: [] });
    else recordReference(path, { status: 'unknown', symbols: [], reason: 'a file that is not in the checkout' });
  }
  for (const { path, contextPath } of missing) {
    if (contextPath === undefined) continue;
    const role = isTemplateCall(node) ? 'template' : 'include';
    const isIndirect = !attribute.value.includes(path);
    const slot = getAncestors(node).find(({ tag }) => tag.role === 'insert');
    instantiation.tagErrors.push({
      kind: 'missing-file',
      location: toLocation(page, attribute),
      path,
      contextPath,
      role,
      isIndirect,
      slotName: slot && getLiteralValue(slot.element, 'name'),
    });
  }
  for (const { path, file } of page.technology === 'jsp' ? [] : targets) {
    const release = file && findRejectingRelease(checker.typeContext.application, file.path);
    if (release === undefined) continue;
    const [location, isIndirect] = [toLocation(page, attribute), !attribute.value.includes(path)];
    instantiation.tagErrors.push({ kind: 'rejected-suffix', location, path, release, isIndirect });
  }
  const pages = targets.flatMap((target) => target.page ?? []);
  return {
    pages,
    isComplete: pages.length > 0 && pages.length === targets.length,
    hasMissingFile: targets.length === 0 || missing.length > 0,
  };
}

function containsParameter(node: TemplateNode): boolean {
  return node.kind === 'tag' && [node, ...getDescendantTags(node)].some(({ tag }) => tag.role === 'param');
}

export function checkInclude(context: NodeContext, node: TagNode): void {
  checkAttributes(context, node);
  const scope = new MapperScope(new CallScope(context.scope, node));
  for (const child of node.children) {
    // An include applies its children only for the parameters that they set.
    const isUnbuilt = context.isUnbuilt || !containsParameter(child);
    checkNodes({ ...context, scope, isConditional: false, isUnbuilt }, [child]);
  }
  for (const page of checkIncludePath(context, node, scope).pages) {
    forwardSlots(context, scope, callFile(context, node, page, 'fragment', scope).slots);
  }
}

export function checkJspInclude(context: NodeContext, node: TagNode): void {
  checkAttributes(context, node);
  for (const page of checkIncludePath(context, node, context.scope).pages) {
    if (node.tag.role === 'static-include') includeStatically(context, node, page);
    else callFile(context, node, page, 'fragment', context.scope);
  }
}
