import { scanXmlText } from '../el/scan.js';
import { type Descriptor, getRootElements } from '../frameworks/project.js';
import { walkElements, selectElements, type XmlElement } from '../source/xml.js';
import type { ConfigExpression } from './application.js';

const MANAGED_BEAN_VALUE_ELEMENTS = new Set(['value']);
const NAVIGATION_VALUE_ELEMENTS = new Set(['if', 'to-view-id', 'value']);

function extractExpressions(element: XmlElement, usage: ConfigExpression['usage']): ConfigExpression[] {
  return scanXmlText(element.textLocation)
    .filter(({ marker }) => marker === '#')
    .map((expression) => ({ expression, usage }));
}

function extractDescendantExpressions(
  elements: readonly XmlElement[],
  elementNames: ReadonlySet<string>,
  usage: ConfigExpression['usage'],
): ConfigExpression[] {
  return elements
    .flatMap((element) => [...walkElements(element)])
    .filter(({ name }) => elementNames.has(name))
    .flatMap((element) => extractExpressions(element, usage));
}

/**
 * Returns the expressions in the application's own faces-config files. `${…}` in those files is a build placeholder,
 * not EL.
 */
export function collectConfigExpressions(facesConfigs: readonly Descriptor[]): ConfigExpression[] {
  const roots = getRootElements(facesConfigs.filter(({ file }) => file.inTree));
  const navigationCases = selectElements(roots, 'navigation-rule', 'navigation-case');
  return [
    ...extractDescendantExpressions(selectElements(roots, 'managed-bean'), MANAGED_BEAN_VALUE_ELEMENTS, 'injection'),
    ...extractDescendantExpressions(navigationCases, NAVIGATION_VALUE_ELEMENTS, 'value'),
    ...selectElements(navigationCases, 'from-action').flatMap((element) => extractExpressions(element, 'method')),
  ];
}
