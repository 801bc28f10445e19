import { selectElements, type XmlElement } from '../source/xml.js';

export function selectElementsAt(
  parent: XmlElement | undefined,
  ...elementPath: readonly string[]
): readonly XmlElement[] {
  return selectElements(parent ? [parent] : [], ...elementPath);
}

export function selectTexts(parent: XmlElement | undefined, ...elementPath: readonly string[]): string[] {
  return selectElementsAt(parent, ...elementPath).flatMap(({ text }) => (text === '' ? [] : [text]));
}

export function selectText(parent: XmlElement | undefined, ...elementPath: readonly string[]): string | undefined {
  return selectElementsAt(parent, ...elementPath).find(({ text }) => text !== '')?.text;
}

export function getDescendants(element: XmlElement | undefined): XmlElement[] {
  return element?.children.flatMap((child) => [child, ...getDescendants(child)]) ?? [];
}
