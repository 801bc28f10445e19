// Parses the attributes that list component ids.
import { ALWAYS_RESOLVED_KEYWORDS } from '../../frameworks/conventions.js';
import { findAttribute, type Attribute, type Element, type NamedSpan, type Page } from '../../pages/page.js';
import { EMPTY, type ComponentTraits, type IdReference } from './tree.js';

/** Splits `text` at each match of `separator` that is outside parentheses and braces. */
export function splitTopLevel(text: string, separator: RegExp): NamedSpan[] {
  const items: NamedSpan[] = [];
  let [start, depth] = [0, 0];
  for (let end = 0; end <= text.length; end++) {
    const character = text.charAt(end);
    if (character === '(' || character === '{') depth++;
    else if (character === ')' || character === '}') depth--;
    else if (character === '' || (depth <= 0 && separator.test(character))) {
      if (end > start) items.push({ name: text.slice(start, end), start, end });
      start = end + 1;
    }
  }
  return items;
}

/** Whether two ids are equal but for a leading separator, which a search from the view root ignores. */
export function isSameClientId(first: string, second: string): boolean {
  return first.replace(/^\W/, '') === second.replace(/^\W/, '');
}

/** Whether the tag's attributes, other than `ignoredName`, stop it from sending a request. Undefined if that is computed. */
export function isInactive(
  element: Element,
  { inactiveWhen: patterns }: ComponentTraits,
  ignoredName?: string,
): boolean | undefined {
  if (!patterns) return false;
  let result: false | undefined = false;
  for (const { name, value, expressions, hasScriptlet } of element.attributes) {
    const pattern = name !== ignoredName && Object.hasOwn(patterns, name) ? patterns[name] : undefined;
    if (pattern?.test(value)) return true;
    if (pattern && (expressions.length > 0 || hasScriptlet)) result = undefined;
  }
  return result;
}

/** Returns the tag's Ajax callbacks if it sends no Ajax request, so that their scripts never run. */
export function findUnusedCallbacks(element: Element, traits: ComponentTraits): readonly Attribute[] {
  const { callbacks } = traits;
  // That attribute disables only the search for ids.
  if (!callbacks || !isInactive(element, traits, 'ignoreComponentNotFound')) return EMPTY;
  const isEnabled = callbacks.enablingAttributes?.some(
    (name) => (findAttribute(element, name)?.value ?? 'false') !== 'false',
  );
  return isEnabled ? EMPTY : element.attributes.filter(({ name }) => callbacks.attributes.test(name));
}

/** Returns the spans of `items` in the file. Line ends and entities make a value shorter than its source text. */
function locateItems(page: Page, attribute: Attribute, items: readonly NamedSpan[]): NamedSpan[] {
  const isVerbatim = attribute.end - attribute.start === attribute.value.length;
  const sourceText = isVerbatim ? attribute.value : page.file.slice(attribute);
  let searchOffset = 0;
  return items.map(({ name }) => {
    const offset = sourceText.indexOf(name, searchOffset);
    if (offset < 0) return { name, start: attribute.start, end: attribute.end };
    searchOffset = offset + name.length;
    return { name, start: attribute.start + offset, end: attribute.start + searchOffset };
  });
}

export function parseIdReferences(page: Page, element: Element, traits: ComponentTraits): readonly IdReference[] {
  const { references: searches, getRuntime } = traits;
  if (!searches || !getRuntime || !element.attributes.some(({ name }) => Object.hasOwn(searches, name))) return EMPTY;
  const isTagInactive = isInactive(element, traits);
  if (isTagInactive) return EMPTY;
  return Object.entries(searches).flatMap(([attributeName, getSearch]) => {
    const attribute = findAttribute(element, attributeName);
    if (!attribute || attribute.hasScriptlet || attribute.isSoleExpression) return [];
    const search = getSearch(getRuntime());
    const items = locateItems(page, attribute, splitTopLevel(attribute.value, search.isCommaLiteral ? /\s/ : /[\s,]/));
    const [itemCount, canBeInactive] = [items.length, isTagInactive === undefined];
    return items
      .filter(({ name }) => !/[#$]\{/.test(name) && !ALWAYS_RESOLVED_KEYWORDS.has(name))
      .map(({ name, start, end }) => ({
        name,
        start,
        end,
        page,
        element,
        attribute,
        search,
        itemCount,
        canBeInactive,
      }));
  });
}

/** Returns the widgets that `references` name with a keyword, as in `@widgetVar(cart)`. */
export function findWidgetKeywords(
  references: readonly IdReference[],
  { table }: ComponentTraits,
): readonly NamedSpan[] {
  if (references.length === 0 || !table?.widgets) return EMPTY;
  const prefixes = table.widgets.attributes.map((attribute) => `@${attribute}(`);
  return references.flatMap((reference) => {
    const prefix = prefixes.find((candidate) => reference.name.startsWith(candidate));
    if (prefix === undefined) return [];
    const name = /^[\w$]+(?=\))/.exec(reference.name.slice(prefix.length))?.[0];
    const start = reference.start + prefix.length;
    return name ? { name, start, end: start + name.length } : [];
  });
}
