import type { RuleId } from '../../config/rule-ids.js';
import { type Attribute, type Element, findAttribute, forEachExpression, type PageNode } from '../../pages/page.js';
import { readPage } from '../../pages/read-page.js';
import type { Finding } from '../../rules/result.js';
import type { SourceFile } from '../../source/source-file.js';
import { createWordMatcher } from '../../source/words.js';
import type { TreeDiff } from '../tree-diff.js';
import type { ApplicationVersions } from '../versions.js';
import { type ChangeCause, locateBaseLine, locateHeadDeclaration } from './cause.js';

/** For each rule, the attribute that declares the name that the rule reports as missing. */
export const DECLARING_ATTRIBUTE_BY_RULE: ReadonlyMap<RuleId, string> = new Map([
  ['unknown-component', 'id'],
  ['unknown-widget', 'widgetVar'],
]);

interface NameAttribute {
  readonly element: Element;
  readonly attribute: Attribute;
  /** The tag names and ids of the element's ancestors. */
  readonly parentPath: string;
}

function findNameAttributes(file: SourceFile | undefined, name: string): NameAttribute[] {
  const collectAttributes = (element: PageNode, parentPath: string): NameAttribute[] => {
    if (element.kind !== 'element') return [];
    const matchingAttributes = element.attributes.filter((attribute) => attribute.name === name);
    const path = `${parentPath}/${element.name}#${findAttribute(element, 'id')?.value ?? ''}`;
    return [
      ...matchingAttributes.map((attribute) => ({ element, attribute, parentPath })),
      ...element.children.flatMap((child) => collectAttributes(child, path)),
    ];
  };
  return (file && readPage(file)?.children.flatMap((child) => collectAttributes(child, ''))) ?? [];
}

/** Returns the head's declaration of `id`, if the base has one too, under other ancestors. */
function findMovedAttribute(
  id: string | undefined,
  before: readonly NameAttribute[],
  after: readonly NameAttribute[],
): NameAttribute | undefined {
  const basePaths = before.flatMap(({ attribute, parentPath }) => (attribute.value === id ? parentPath : []));
  if (basePaths.length === 0) return undefined;
  return after.find(({ attribute, parentPath }) => attribute.value === id && !basePaths.includes(parentPath));
}

/** Returns the name at the position of `removed`, if the file's names are otherwise unchanged. */
function findReplacementName(
  removed: NameAttribute,
  before: readonly NameAttribute[],
  after: readonly NameAttribute[],
): string | undefined {
  const isUnchanged = (baseAttribute: NameAttribute, index: number): boolean =>
    baseAttribute.element.name === after[index]?.element.name &&
    (baseAttribute === removed || baseAttribute.attribute.value === after[index].attribute.value);
  const replacement =
    before.length === after.length && before.every(isUnchanged) ? after[before.indexOf(removed)] : undefined;
  return replacement?.attribute.expressions.length === 0 ? replacement.attribute.value : undefined;
}

/** Returns the tags, attributes and expressions of `element`, without the naming `attribute` itself. */
function getSignature({ element, attribute }: NameAttribute): string {
  const describeNode = (node: PageNode): unknown[] => {
    if (node.kind !== 'element') return [];
    const attributes = node.attributes.filter((other) => other !== attribute).map(({ name, value }) => [name, value]);
    return [[node.name, attributes.sort(), node.children.flatMap(describeNode)]];
  };
  const expressions: string[] = [];
  forEachExpression(element.children, ({ parsed }) => expressions.push(parsed.source));
  return JSON.stringify([describeNode(element), expressions]);
}

/** The edit that removed, renamed or moved the id or the widget that a page still names. */
export function findComponentCause(
  { rule, file, name = '', related }: Finding,
  { before, after }: ApplicationVersions,
  edits: TreeDiff,
): ChangeCause | undefined {
  const attributeName = DECLARING_ATTRIBUTE_BY_RULE.get(rule) ?? '';
  const oldPath = edits.getBasePath(file) ?? file;
  if (!createWordMatcher([name])(edits.before.getFile(oldPath))) return undefined;
  const ids = name.split(after.components.separator);
  const containsAnyId = createWordMatcher(ids.filter(Boolean));
  const likelyPaths = [oldPath, ...related.map((relatedLocation) => relatedLocation.file)].filter((path) =>
    edits.changed.has(path),
  );
  for (const path of new Set([...likelyPaths, ...edits.changed])) {
    const baseFile = edits.before.getFile(path);
    if (!baseFile || !containsAnyId(baseFile) || !before.layout.paths.includes(path)) continue;
    const diff = edits.getLineDiff(path);
    const [baseAttributes, headAttributes] = [
      findNameAttributes(baseFile, attributeName),
      findNameAttributes(diff?.after, attributeName),
    ];
    const countOccurrences = (attributes: readonly NameAttribute[], id: string): number =>
      attributes.filter(({ attribute }) => attribute.value === id).length;
    const removed = baseAttributes.find(
      ({ attribute: { value } }) =>
        ids.includes(value) && countOccurrences(headAttributes, value) < countOccurrences(baseAttributes, value),
    );
    const isDeclaringFile = related.some((location) => location.kind === 'declaration' && location.file === path);
    const moved = isDeclaringFile && !removed && findMovedAttribute(ids.at(-1), baseAttributes, headAttributes);
    if (moved && diff) {
      const { start, end, value } = moved.attribute;
      const change = `The id '${value}' moved to another naming container`;
      return { ...locateHeadDeclaration({ file: diff.after, start, end }, path, edits), change, keepsMessage: true };
    }
    const changeLocation = removed && locateBaseLine(path, baseFile.getPosition(removed.attribute.start).line, edits);
    if (!changeLocation) continue;
    const { value } = removed.attribute;
    const replacement = findReplacementName(removed, baseAttributes, headAttributes);
    if (replacement === undefined) return { ...changeLocation, change: `The ${attributeName} '${value}' was removed` };
    const renamed = headAttributes[baseAttributes.indexOf(removed)];
    const isCertain = renamed !== undefined && getSignature(renamed) === getSignature(removed);
    const newName = ids.map((id) => (id === value ? replacement : id)).join(after.components.separator);
    const symbol = { kind: rule === 'unknown-widget' ? 'widget' : 'id', owner: path, name: value } as const;
    const change = `The ${attributeName} '${value}' became '${replacement}'`;
    return { ...changeLocation, change, newName, isCertain, rename: { symbol, oldName: value, newName: replacement } };
  }
  return undefined;
}
