// Naming conventions that hold across tag libraries. They apply where no library's table says otherwise.
import { findAttribute, getLiteralValue, type Attribute, type Element, type PageNode } from '../pages/page.js';
import { splitOnWhitespace } from '../support/collections.js';
import { getCanonicalNamespace } from './namespaces.js';
import type { TagRole } from './tag.js';

export const MARKUP_NAMESPACE = /^$|^https?:\/\/www\.w3\.org\//;

/** A namespace that starts with this prefix names a directory of composites. */
export const COMPOSITE_NAMESPACE_PREFIX = 'jakarta.faces.composite/';

/** A namespace that starts with this prefix names a JSP `tagdir`. */
export const TAG_DIRECTORY_PREFIX = 'urn:jsptagdir:';

/** The prefixes that pages give the standard libraries and PrimeFaces. */
export const CONVENTIONAL_PREFIXES = ['h', 'f', 'ui', 'cc', 'composite', 'c', 'p'];

/** Attributes that hold a variable's name. `widgetVar` names a JavaScript variable. */
export const VARIABLE_ATTRIBUTE = /^(?:var(?:[A-Z]\w*)?|(?!widgetVar)\w+Var)$/;

/** Attributes that never hold a variable's name, even on an unknown tag. */
export const NON_VARIABLE_ATTRIBUTE =
  /^(?:for|widgetVar|\w*[cC]lass|style|label|title|type|update|render|reRender|event|icon)$/;

/** The attributes whose elements an unknown iterating tag may bind to its variable. */
export const ITERATED_ATTRIBUTES = ['value', 'items', 'list', 'collection', 'model'];

/** Attributes that are evaluated while the view is built, whether or not their tag is rendered. */
export const BUILD_TIME_ATTRIBUTE = /^(?:id|binding|test|items|src|template)$/;

/** Attributes that are never typos: every component accepts them, or pages pass them through to HTML on purpose. */
export const GENERIC_ATTRIBUTES = new Set(
  splitOnWhitespace(`id binding rendered class for name type role title style styleClass label value values width height size
  align valign alt src href rel target action form lang dir min max step list rows cols span color hidden ref key tag`),
);

/** Tags that create no component. Their `binding` supplies the attached object, and is written only if it is null. */
export const ATTACHED_OBJECT_TAG = /[lL]istener$|[cC]onverter$|[vV]alidator$|^(?:convert|validate)[A-Z]/;

/** Tags that configure their parent and add no child component to it. */
export const CONFIGURATION_TAG = /^(?:facet|attribute|converter|convert[A-Z]\w*)$/;

/** The facets of a table that are rendered outside its rows, where the row variable is not set. */
export const FACET_OUTSIDE_ROWS = /^(?:header|footer|caption|filter)$/;

export const SELECT_ITEM_CLASS = /\.SelectItem(?:Group)?$/;

/** Search keywords that every view resolves. */
export const ALWAYS_RESOLVED_KEYWORDS = new Set(['@this', '@form', '@all', '@none']);

/** The ids that Faces generates for components without an `id`. */
export const GENERATED_ID = /^_?j_id|^_id/;

/** The name that PrimeFaces derives from the client id of a component without a `widgetVar`. It is `pf_…` from 17. */
export const GENERATED_WIDGET_NAME = /^(?:widget|pf)_/;

/**
 * Literals that are not navigation outcomes: a URL or a framework's own `scheme:`, the conventional spellings of "stay
 * on this page", and build placeholders.
 */
export const NON_OUTCOME =
  /^\s*(?:$|[?#]|[\w-]+:|\/\/|@?(?:null|none|void|nothing|stay|same|self|this|(?:return )?(?:true|false);?)\s*$)|[{}]|@\w.*@/i;

/** Whether `namespace` is that of `jsf:` attributes, which turn an HTML element into a component. */
export function isFacesAttribute(namespace: string | undefined): boolean {
  return namespace !== undefined && getCanonicalNamespace(namespace) === 'jakarta.faces';
}

/** Returns the standard tag that an HTML element with a `jsf:` attribute behaves as (Faces, 10.1.4.1). */
export function getPassThroughTagName(element: Element): string {
  if (element.name === 'form') return 'form';
  const isInput =
    element.name === 'input'
      ? !/^(?:submit|button|reset|image)$/.test(getLiteralValue(element, 'type') ?? '')
      : /^(?:select|textarea)$/.test(element.name);
  return isInput ? 'inputText' : 'commandButton';
}

/** Returns the role of a tag of an unknown library. A library that replaces a standard tag keeps its name. */
export function guessRole(tagName: string): TagRole | undefined {
  if (tagName === 'loadBundle') return 'bundle';
  return /^form$|Form$/.test(tagName) ? 'form' : undefined;
}

/** Whether a tag whose attributes are not listed is likely to accept an outcome, a converter or a validator. */
export function isLikelyToAccept(tagName: string, attributeName: string): boolean {
  if (attributeName === 'outcome' || attributeName === 'action') {
    return /command|button|link|menuitem|action/i.test(tagName);
  }
  return /converter|validator|input|output|select|viewParam/i.test(tagName);
}

/** Whether `attribute` is the `itemLabel` or `itemValue` of an `f:selectItems` without `var`, which uses each item itself. */
export function isImplicitItemAttribute(element: Element, { name }: Attribute): boolean {
  return element.name === 'selectItems' && /^item(?:Label|Value)$/.test(name) && !findAttribute(element, 'var');
}

/** Whether `attribute` describes one item of an `f:selectItems`. Faces ignores it for an item that is a SelectItem. */
export function isItemAttribute(element: Element, { name }: Attribute): boolean {
  return element.name === 'selectItems' && /^item[A-Z]/.test(name);
}

/** Whether a `ui:repeat` has neither a value nor bounds, so that it never renders its body. */
export function isEmptyRepeat({ attributes, children }: Element): boolean {
  const isSetByChild = children.some((child) => child.kind === 'element' && child.name === 'attribute');
  return !isSetByChild && attributes.every(({ name }) => ['id', 'var', 'varStatus', 'rendered'].includes(name));
}

export function hasConverter(element: Element): boolean {
  const isConverter = (child: PageNode): boolean => child.kind === 'element' && /convert/i.test(child.name);
  return findAttribute(element, 'converter') !== undefined || element.children.some(isConverter);
}

/** Whether the client id omits the enclosing naming containers, as with Tomahawk's `forceId`. */
export function hasForcedId(element: Element): boolean {
  return findAttribute(element, 'forceId') !== undefined;
}
