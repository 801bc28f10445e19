import type { SourceFile, Span } from '../source/source-file.js';
import { EMPTY_LIST } from './nodes.js';
import type { Element } from './page.js';
import type { PageParseResult } from './parse-result.js';
import { readXmlSyntax } from './xml-syntax.js';

function getFacesNamespaces(name: string): ReadonlySet<string | undefined> {
  return new Set([`http://java.sun.com/jsf/${name}`, `http://xmlns.jcp.org/jsf/${name}`, `jakarta.faces.${name}`]);
}

const UI_NAMESPACES = getFacesNamespaces('facelets');
const CORE_NAMESPACES = getFacesNamespaces('core');
const COMPOSITE_NAMESPACES = getFacesNamespaces('composite');

function isTrimmingTag({ name, namespace }: Element): boolean {
  if (name === 'composition' || name === 'component') return UI_NAMESPACES.has(namespace);
  return name === 'implementation' && COMPOSITE_NAMESPACES.has(namespace);
}

/**
 * Parses a Facelet. The compilers of Mojarra and MyFaces discard everything before the start tag of a `ui:composition`,
 * `ui:component` or `cc:implementation`, and stop at its end tag. Of several or nested ones, the first to end is
 * therefore the entire page, even inside `ui:remove`. Only a preceding `cc:interface` is also retained.
 */
export function readFacelet(file: SourceFile): PageParseResult {
  let compositeInterface: Element | undefined;
  let retainedElements: Element[] | undefined;
  let viewElements: Element[] = [];
  const removed: Span[] = [];
  const parseResult = readXmlSyntax(file, {
    textMarkers: '#$',
    commentMarkers: '#$',
    hasJsfc: true,
    getAttributeMarkers: () => '#$',
    isScriptlet: () => false,
    shouldKeep(element) {
      if (element.name === 'interface' && COMPOSITE_NAMESPACES.has(element.namespace)) compositeInterface = element;
      if (!retainedElements && isTrimmingTag(element)) {
        retainedElements =
          compositeInterface && compositeInterface.end <= element.start ? [compositeInterface, element] : [element];
      }
      if (CORE_NAMESPACES.has(element.namespace) && element.name === 'metadata') viewElements.push(element);
      if (CORE_NAMESPACES.has(element.namespace) && element.name === 'view')
        viewElements.push({ ...element, children: EMPTY_LIST });
      if (element.name !== 'remove' || !UI_NAMESPACES.has(element.namespace)) return true;
      viewElements = viewElements.filter(({ start }) => start < element.start);
      removed.push({ start: element.start, end: element.end });
      return false;
    },
  });
  const root = retainedElements?.at(-1);
  if (!retainedElements || !root) return { ...parseResult, removed };
  const metadata = viewElements.filter(({ start }) => start < root.start || start >= root.end);
  return {
    ...parseResult,
    removed,
    children: retainedElements,
    metadata,
    live: retainedElements.length === 1 ? root : undefined,
  };
}
