// The tags and attributes with which component libraries send a request, and those that prevent one.
import {
  findAttribute,
  getLiteralValue,
  type Attribute,
  type Element,
  type Page,
  type PageNode,
} from '../pages/page.js';
import { hasEnabledAttribute, findTableDescendants } from './tag-context.js';

/** An input with one of these set to true is not submitted. */
export const DISABLING_ATTRIBUTES = new Set(['readonly', 'disabled', 'displayValueOnly']);

/** Search keywords that may select an input without naming its id. */
export const BROAD_KEYWORD = /@(?:all|form|parent|namingcontainer|composite|widgetVar|ref|id|root|\()/;

const AJAX_ATTRIBUTE = /^(?:action|actionListener|listener|event|process|execute|update|render|reRender)$/;

const INTERACTIVE_TAG =
  /ajax|command|input|select|menu|poll|upload|editor|calendar|picker|complete|include|insert|decorate/i;

export function isAjaxTag(node: PageNode): boolean {
  return node.kind === 'element' && node.name === 'ajax';
}

export function hasAjaxAttribute({ attributes }: Element): boolean {
  return attributes.some(({ name }) => AJAX_ATTRIBUTE.test(name));
}

/** Returns the attribute that lists the components which an Ajax request executes. */
export function findExecuteAttribute(command: Element): Attribute | undefined {
  return findAttribute(command, 'process') ?? findAttribute(command, 'execute');
}

/** Whether the tag may send a request by itself, or may include content that does. */
export function isInteractive(element: Element): boolean {
  return (
    INTERACTIVE_TAG.test(element.name) ||
    hasEnabledAttribute(element, 'paginator sortBy filterBy field liveScroll editable onclick')
  );
}

/** Whether the tag's `onclick` unconditionally ends with `return false`, so that it sends no request. */
export function isCancelled(element: Element): boolean {
  const script = findAttribute(element, 'onclick')?.value ?? '';
  return /(?:^|;)\s*return\s+false\s*;?\s*$/.test(script) && script.match(/\breturn\b/g)?.length === 1;
}

/** Whether each Ajax request of PrimeFaces updates the component: it has a `p:autoUpdate` with no condition. */
export function isAutoUpdated({ children }: Element): boolean {
  return children.some((node) => node.kind === 'element' && node.name === 'autoUpdate' && node.attributes.length === 0);
}

export function isHiddenInput(element: Element): boolean {
  return element.name === 'inputHidden' || getLiteralValue(element, 'type') === 'hidden';
}

/** Why a user cannot invoke a tag's method: not before some event, or not at all. */
export type InvocationBarrier = { readonly until: string } | 'permanent';

function isHiddenCommand(element: Element): boolean {
  return (
    /^command(?:Button|Link)$/.test(element.name) &&
    (getLiteralValue(element, 'visible') === 'false' ||
      /\bdisplay\s*:\s*none/.test(getLiteralValue(element, 'style') ?? ''))
  );
}

function isPushButton(element: Element): boolean {
  return (
    element.name === 'commandButton' &&
    /^(?:button|reset)$/.test(getLiteralValue(element, 'type') ?? '') &&
    !element.children.some(isAjaxTag)
  );
}

/** Includes and slots count, since another file may supply the editor. */
function canHaveRowEditor({ children }: Page): boolean {
  const tagNames = 'rowEditor include insert insertChildren decorate';
  return children.some((node) => node.kind === 'element' && findTableDescendants(node, tagNames).length > 0);
}

export function findInvocationBarrier(element: Element, page: Page): InvocationBarrier | undefined {
  if (getLiteralValue(element, 'disabled') === 'true') return { until: 'the component is enabled' };
  if (isAjaxTag(element)) {
    const needsEditor = getLiteralValue(element, 'event')?.startsWith('rowEdit') === true && !canHaveRowEditor(page);
    return needsEditor ? { until: 'a row is edited' } : undefined;
  }
  if (isPushButton(element)) return { until: 'the button sends a request, although its type does not submit' };
  if (!isHiddenCommand(element)) return undefined;
  const isAddressable = ['id', 'widgetVar', 'ref', 'styleClass', 'class', 'binding'].some((name) =>
    findAttribute(element, name),
  );
  return isAddressable ? { until: 'a script clicks the hidden command' } : 'permanent';
}
