import type { ExpressionMarkers } from '../el/scan.js';
import type { SourceFile, Span } from '../source/source-file.js';
import { findRootName } from '../source/xml-prefilter.js';
import { type JspMarkers, readStandardSyntax, SCRIPTING_ELEMENTS } from './jsp-syntax.js';
import { type Element, JSP_NAMESPACE, getLiteralValue } from './page.js';
import type { PageParseResult } from './parse-result.js';
import { isJspDocument } from './technology.js';
import { readXmlSyntax } from './xml-syntax.js';

/** JSTL 1.0 and Struts-EL predate EL in JSP: their tags evaluate `${}` even if the container ignores it. */
export function isSelfEvaluatingLibrary(namespace: string | undefined): boolean {
  return /^http:\/\/java\.sun\.com\/jstl\/(core|fmt|sql|xml)$|\/tags-\w+-el$/.test(namespace ?? '');
}

/** `#{` is evaluated only in a tag's attribute. */
function createMarkers(isElIgnored: boolean): JspMarkers {
  const textMarkers: ExpressionMarkers = isElIgnored ? '' : '$';
  return {
    textMarkers,
    getAttributeMarkers(namespace, name) {
      if (namespace === JSP_NAMESPACE) return name.startsWith('directive.') ? '' : textMarkers;
      return isElIgnored && !isSelfEvaluatingLibrary(namespace) ? '#' : '#$';
    },
  };
}

function readJspDocument(
  file: SourceFile,
  markers: JspMarkers,
  onElement: (element: Element) => void,
): PageParseResult {
  const scriptlets: Span[] = [];
  const parseResult = readXmlSyntax(file, {
    ...markers,
    commentMarkers: '',
    hasJsfc: false,
    isScriptlet: (value) => value.startsWith('%=') && value.endsWith('%'),
    shouldKeep(element) {
      onElement(element);
      if (element.namespace !== JSP_NAMESPACE || !SCRIPTING_ELEMENTS.has(element.name)) return true;
      const source = file.text.slice(element.start, element.end);
      const start = source.indexOf('>') + 1;
      scriptlets.push({ start: element.start + start, end: element.start + Math.max(start, source.lastIndexOf('<')) });
      return false;
    },
  });
  // The container reads any other file in the standard syntax, whatever namespaces it declares.
  const xml = /\.(?:jspx|tagx)$/i.test(file.path) || findRootName(file) === 'root' ? parseResult.xml : undefined;
  return {
    ...parseResult,
    xml,
    scriptlets: [...parseResult.scriptlets, ...scriptlets].sort((a, b) => a.start - b.start),
  };
}

function isElIgnoredDirective(element: Element): boolean {
  const isDirective = element.name === 'directive.page' || element.name === 'directive.tag';
  return isDirective && /^(true|yes)$/i.test(getLiteralValue(element, 'isELIgnored') ?? '');
}

/** `isELIgnored` applies to the entire page regardless of its position, so a page that sets it is parsed twice. */
export function readJsp(file: SourceFile): PageParseResult {
  const readSyntax = isJspDocument(file) ? readJspDocument : readStandardSyntax;
  let isElIgnored = false;
  const onElement = (element: Element): void => {
    isElIgnored ||= isElIgnoredDirective(element);
  };
  const parseResult = readSyntax(file, createMarkers(false), onElement);
  return isElIgnored ? readSyntax(file, createMarkers(true), onElement) : parseResult;
}
