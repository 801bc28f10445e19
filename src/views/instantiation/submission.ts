// Decides whether a request can submit an input. Only `canHaveCommand` looks beyond the input's file.
import { isDefinitelyEnabled } from '../../frameworks/tag-context.js';
import {
  BROAD_KEYWORD,
  findExecuteAttribute,
  hasAjaxAttribute,
  isAjaxTag,
  isCancelled,
  isInteractive,
} from '../../frameworks/requests.js';
import { canSubmitByMarkup, hasCommandInMarkup } from '../../pages/markup.js';
import { getLiteralValue, type Attribute, type Page } from '../../pages/page.js';
import { GROUP } from '../components/tree.js';
import { findPathAttribute, loadIncludedPage, resolvePath } from '../includes/paths.js';
import { getAncestors, getDescendantTags, type TagNode, type Template, type TemplateSet } from '../template/ir.js';

function isForm({ tag }: TagNode): boolean {
  return tag.component.kind === 'form';
}

function isMarkup({ element, tag }: TagNode): boolean {
  return tag.component === GROUP && element.prefix === '';
}

function getLiteralIds(nodes: readonly TagNode[]): string[] {
  return nodes.flatMap(({ element }) => getLiteralValue(element, 'id') ?? []);
}

/** A library may give the Ajax attributes to all its tags, including those that only display something. */
export function canSendRequest({ element, tag }: TagNode): boolean {
  return tag.component.getBehaviorWithoutForm !== undefined || isAjaxTag(element) || hasAjaxAttribute(element);
}

/**
 * Whether the form of `input` has only hidden inputs, text areas and outputs; the Enter key submits from other fields.
 * A command outside any form may submit this one, and a command in another form may execute it by id.
 */
export function isNeverSubmitted(template: Template, input: TagNode): boolean {
  if (!input.tag.component.isNonSubmitting) return false;
  const [form, outerForm] = getAncestors(input).filter(isForm);
  if (!form || outerForm || canSubmitByMarkup(template.page, form.element)) return false;
  const ids = getLiteralIds([form, input]);
  const canSelectInput = ({ name, value, expressions }: Attribute): boolean =>
    (name === 'process' || name === 'execute') &&
    (expressions.length > 0 || /@all|@\(/.test(value) || ids.some((id) => value.includes(id)));
  return getDescendantTags(template).every((node) => {
    const { isNonSubmitting, references } = node.tag.component;
    const ancestors = getAncestors(node);
    if (ancestors.includes(form)) return isNonSubmitting === true || isMarkup(node);
    if (isNonSubmitting || !(references?.['process'] ?? references?.['execute'])) return true;
    return !node.element.attributes.some(canSelectInput) && (!canSendRequest(node) || ancestors.some(isForm));
  });
}

function canBeCommand(node: TagNode): boolean {
  const { isUnknown, component } = node.tag;
  const canExecute = !component.isNonSubmitting && component.references?.['process'] !== undefined;
  return canSendRequest(node) || canExecute || /command/i.test(node.element.name) || (isUnknown && !isMarkup(node));
}

/** Whether a command may submit `form`: one in `page`, in a file that it calls, or in content that a caller inserts. */
export function canHaveCommand(templates: TemplateSet, page: Page, form: TagNode): boolean {
  const visitedPages = new Set([page]);
  const hasCommandInPage = (callee: Page): boolean => {
    if (visitedPages.has(callee)) return false;
    visitedPages.add(callee);
    return hasCommandInMarkup(callee) || hasCommandIn(callee, templates.getTemplate(callee));
  };
  const hasCommandIn = (owner: Page, parent: Template | TagNode): boolean =>
    getDescendantTags(parent).some((node) => {
      const { role, callee } = node.tag;
      if (role === 'insert' || role === 'insert-children') return owner === page;
      const path = findPathAttribute(node);
      if (!path) return canBeCommand(node) || (callee !== undefined && hasCommandInPage(callee));
      const { application } = templates.typeContext;
      const { file } = resolvePath(application, owner.file, path.value);
      const included = file && loadIncludedPage(templates, node, file);
      return !included || hasCommandInPage(included);
    });
  const ids = getLiteralIds([form]);
  const executesForm = ({ element }: TagNode): boolean =>
    ids.some((id) =>
      findExecuteAttribute(element)
        ?.value.split(/[\s,:]+/)
        .includes(id),
    );
  return (
    hasCommandInMarkup(page, form.element) ||
    hasCommandIn(page, form) ||
    getDescendantTags(templates.getTemplate(page)).some(executesForm)
  );
}

function submitsWholeForm({ element, tag }: TagNode): boolean {
  const { getBehaviorWithoutForm, references } = tag.component;
  // A menu item with no action is a link or a label.
  const isCommand =
    getBehaviorWithoutForm !== undefined ||
    (references?.['process'] !== undefined && (element.name !== 'menuitem' || hasAjaxAttribute(element)));
  if (!isCommand || isAjaxTag(element) || element.children.some(isAjaxTag) || isCancelled(element)) return false;
  if (
    getLiteralValue(element, 'immediate') === 'true' ||
    /^(?:button|reset)$/.test(getLiteralValue(element, 'type') ?? '')
  )
    return false;
  return !findExecuteAttribute(element) || !isDefinitelyEnabled(element, 'ajax');
}

/**
 * Whether a request executes `input`. `never`: every command in its form is cancelled or lists what it executes, and
 * no list selects `input`. `always`: a command executes it, or nothing restricts what its form submits.
 */
export function getExecution(template: Template, input: TagNode): 'never' | 'maybe' | 'always' {
  const path = [input, ...getAncestors(input)];
  const form = path.findLast(isForm);
  if (!form) return 'maybe';
  const ids = getLiteralIds(path);
  const getExecuted = ({ element }: TagNode): string => findExecuteAttribute(element)?.value ?? '';
  const listsInput = (node: TagNode): boolean =>
    getExecuted(node)
      .split(/[\s,:]+/)
      .some((id) => ids.includes(id));
  const maySelectInput = (node: TagNode): boolean =>
    /[#$]\{/.test(getExecuted(node)) || BROAD_KEYWORD.test(getExecuted(node));
  const [formTags, allTags] = [getDescendantTags(form), getDescendantTags(template)];
  const submitters = formTags.filter(submitsWholeForm);
  const isExecuted =
    !formTags.some(({ element }) => findExecuteAttribute(element) ?? isCancelled(element)) ||
    submitters.some(({ tag }) => tag.component.getBehaviorWithoutForm) ||
    formTags.some(maySelectInput) ||
    allTags.some(listsInput);
  if (isExecuted) return 'always';
  const mayBeExecuted =
    submitters.length > 0 ||
    path.some(({ element }) => element.children.some(isAjaxTag)) ||
    allTags.some(maySelectInput);
  return mayBeExecuted ? 'maybe' : 'never';
}

/** Whether the form of `node` has only markup, and tags of known libraries that send no request. */
export function isInDisplayOnlyForm({ page }: Template, node: TagNode): boolean {
  const form = getAncestors(node).findLast(isForm);
  if (!form || canSubmitByMarkup(page, form.element)) return false;
  return getDescendantTags(form).every((descendant) => {
    const { table, references } = descendant.tag.component;
    return (
      isMarkup(descendant) || (table !== undefined && !references?.['process'] && !isInteractive(descendant.element))
    );
  });
}
