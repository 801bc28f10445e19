import type { SourceFile } from '../source/source-file.js';
import { scanSections } from '../source/xml-text.js';
import { memoizeWeak } from '../support/memoize.js';
import type { Page } from './page.js';

const EXTENSION = /\.(xhtml|view\.xml|html?|jsp[fx]?|jsff?|tag[fx]?|css)$/i;

function createXmlnsPattern(uri: string): RegExp {
  return new RegExp(`\\sxmlns(?::[\\w.-]+)?\\s*=\\s*["'](?:${uri})`);
}

const STANDARD_URI_PREFIX = String.raw`http://(?:java\.sun\.com|xmlns\.jcp\.org)/jsf`;
const FACES_XMLNS = createXmlnsPattern(
  String.raw`${STANDARD_URI_PREFIX}|jakarta\.faces|(?:https?://(?:www\.)?)?(?:primefaces|omnifaces|richfaces|myfaces\.apache|ice(?:faces|soft))\b`,
);
const FACELETS_XMLNS = createXmlnsPattern(
  String.raw`(?:${STANDARD_URI_PREFIX}/|jakarta\.faces\.)(?:facelets|composite)`,
);
const JSP_XMLNS = createXmlnsPattern(String.raw`http://java\.sun\.com/JSP/Page`);
const THYMELEAF = /\s(?:xmlns:th|th:[\w-]+|data-th-[\w-]+)\s*=/;
const DIRECTIVE = /<%@\s*(?:page|taglib|include|tag|attribute)\s/;

export function canBePage(path: string): boolean {
  return EXTENSION.test(path);
}

function getPageExtension({ path }: SourceFile): string | undefined {
  return EXTENSION.exec(path)?.[1]?.toLowerCase();
}

/** Whether the first match of `pattern` is inside a tag, and not in text such as a code sample. */
function hasDeclaration(text: string, pattern: RegExp): boolean {
  const offset = text.search(pattern);
  return offset >= 0 && text.lastIndexOf('<', offset) > text.lastIndexOf('>', offset);
}

/**
 * Whether `text` has a `<%` outside XML comments and other sections. A converted page often keeps its old directives in
 * a comment.
 */
function hasStandardSyntax(text: string): boolean {
  let offset = text.indexOf('<%');
  if (offset < 0) return false;
  for (const { start, end } of scanSections(text)) {
    if (offset < start) break;
    if (offset < end) offset = text.indexOf('<%', end);
  }
  return offset >= 0;
}

/** Whether a JSP is in XML syntax. */
export function isJspDocument(file: SourceFile): boolean {
  return (/\.(jspx|tagx)$/i.test(file.path) || hasDeclaration(file.text, JSP_XMLNS)) && !hasStandardSyntax(file.text);
}

/** An application may map any extension to Facelets, so the content takes precedence over the extension. */
function detectTechnology(file: SourceFile): Page['technology'] | undefined {
  const { path, text } = file;
  const extension = getPageExtension(file);
  if (extension === undefined || !/\S/.test(text)) return undefined;
  if (extension === 'css') return 'stylesheet';
  const isFaces = hasDeclaration(text, FACES_XMLNS);
  switch (extension) {
    case 'html':
    case 'htm':
      return isFaces ? 'facelets' : undefined;
    case 'xhtml':
    case 'view.xml':
      if (isFaces) return 'facelets';
      if (DIRECTIVE.test(text) && hasStandardSyntax(text)) return 'jsp';
      return extension === 'view.xml' || THYMELEAF.test(text) ? undefined : 'facelets';
    case 'tag':
    case 'tagf':
    case 'tagx':
      // Other tools use `.tag` too.
      return /(?:WEB|META)-INF\//.test(path) || text.includes('<%') || hasDeclaration(text, JSP_XMLNS)
        ? 'jsp'
        : undefined;
    default:
      if (!isFaces || hasStandardSyntax(text)) return 'jsp';
      return hasDeclaration(text, FACELETS_XMLNS) || !hasDeclaration(text, JSP_XMLNS) ? 'facelets' : 'jsp';
  }
}

export const getTechnology = memoizeWeak(detectTechnology);
