// Finds the commands, metadata and definitions that the runtime never acts on.
import { isAjaxTag } from '../../frameworks/requests.js';
import { hasOtherContent } from '../../pages/content.js';
import { findAttribute, getLiteralValue, type Page } from '../../pages/page.js';
import { memoizeWeak } from '../../support/memoize.js';
import { findPathAttribute } from '../includes/paths.js';
import type { NodeContext } from '../instantiation/context.js';
import {
  collectCalledTemplates,
  getAncestors,
  getChildTags,
  getDescendantTags,
  getQualifiedName,
  hasRole,
} from '../template/ir.js';
import type { TagNode, Template } from '../template/ir.js';
import { reportLifecycleError } from './report.js';

/** Any other file may also be requested as a view of its own. */
const NON_VIEW_PATH = /WEB-INF\/|(?:templates?|layouts?)(?:\/|\.\w+$)/i;

export function checkCommand(context: NodeContext, node: TagNode): void {
  const { element, tag } = node;
  const type = getLiteralValue(element, 'type');
  if (type === undefined || !tag.component.inactiveWhen?.['type']?.test(type)) return;
  const method = findAttribute(element, 'action') ?? findAttribute(element, 'actionListener');
  // A behavior, or a parameter, gives the button a script that sends the request.
  const canSendRequest =
    getChildTags(node).some((child) => child.element.name !== 'setPropertyActionListener') ||
    getAncestors(node).some((ancestor) => isAjaxTag(ancestor.element)) ||
    context.state.instantiation.role === 'composite' ||
    /submit|request|\bab\(/i.test(findAttribute(element, 'onclick')?.value ?? '');
  if (!method?.isSoleExpression || canSendRequest) return;
  reportLifecycleError(context, method, {
    kind: 'inactive-command',
    name: method.name,
    tag: getQualifiedName(element),
    type,
  });
}

export function checkMetadataFile(context: NodeContext, node: TagNode): void {
  const { instantiation, page, checker } = context.state;
  const path = checker.typeContext.application.layout.getContextPath(page.file) ?? '';
  if (instantiation.role !== 'fragment' || !NON_VIEW_PATH.test(path)) return;
  if (!getChildTags(node).some(({ element }) => element.name === 'viewAction' || element.name === 'viewParam')) return;
  const { element } = node;
  reportLifecycleError(context, element.nameSpan, { kind: 'ignored-metadata', name: getQualifiedName(element) });
}

/** Returns the names of the `ui:insert` tags in one file. Undefined if a name or an included path is not a literal. */
const findSlotNames = memoizeWeak((template: Template): string[] | undefined => {
  const nodes = getDescendantTags(template);
  const names = nodes.flatMap((node) => (hasRole(node, 'insert') && findAttribute(node.element, 'name')) || []);
  const isComputed = [...names, ...nodes.flatMap((node) => findPathAttribute(node) ?? [])].some(
    ({ expressions }) => expressions.length > 0,
  );
  const isComplete = !isComputed && template.summary.missingPaths.length + template.page.problems.length === 0;
  return isComplete ? names.map(({ value }) => value) : undefined;
});

/** `node` is a `ui:define` for which `templatePage` has no slot. Any file that the client uses may still insert it. */
export function checkUnfilledDefinition(context: NodeContext, node: TagNode, templatePage: Page): void {
  const { checker, page } = context.state;
  const { element } = node;
  const [span, name] = [findAttribute(element, 'name'), getLiteralValue(element, 'name')];
  if (!span || name === undefined || !hasOtherContent(page, element, [])) return;
  // Faces builds `f:metadata` wherever it is in the view's own file.
  if (getDescendantTags(node).some((child) => hasRole(child, 'metadata'))) return;
  const slotNames = new Set<string>();
  for (const calledTemplate of collectCalledTemplates(checker.templates, page)) {
    const names = findSlotNames(calledTemplate);
    if (!names || names.includes(name)) return;
    for (const slotName of names) slotNames.add(slotName);
  }
  const template = templatePage.file.path;
  reportLifecycleError(context, span, { kind: 'unused-definition', name, slotNames: [...slotNames], template });
}
