// Converts a deployment to project files for one server. The server and the checker use the same files.
import { posix } from 'node:path';
import { substituteVariables } from './cases.js';
import { FACES_SERVLET, getSchemaAttributes } from './descriptors.js';
import { WEB_ROOT } from './files.js';

const NAME = 'public String getName() { return "pear"; }';
const PLATFORM_PACKAGE = /\b(jakarta|javax)(?=\.(?:annotation|el|enterprise|faces|inject|servlet)\b)/g;

/** The oldest namespace URIs, which every version still accepts. */
const LIBRARIES = {
  h: 'http://java.sun.com/jsf/html',
  f: 'http://java.sun.com/jsf/core',
  c: 'http://java.sun.com/jsp/jstl/core',
  ui: 'http://java.sun.com/jsf/facelets',
  cc: 'http://java.sun.com/jsf/composite',
  p: 'http://primefaces.org/ui',
};

function getNamespaceDeclarations(caseDirectory) {
  const libraries = Object.entries({ ...LIBRARIES, my: `${LIBRARIES.cc}/${caseDirectory}` });
  return ['xmlns="http://www.w3.org/1999/xhtml"', ...libraries.map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`)];
}

function formatTaglibDirectives(...prefixes) {
  return prefixes.map((prefix) => `<%@ taglib prefix="${prefix}" uri="${LIBRARIES[prefix]}" %>`).join('');
}

/** Returns a case's page as its file name, its text and its request path. */
function createCasePage({ page, document, jsp, view }) {
  if (jsp !== undefined) return ['page.jsp', `${formatTaglibDirectives('c')}\n${jsp}`, 'page.jsp'];
  if (view !== undefined)
    return ['page.jsp', `${formatTaglibDirectives('c', 'f', 'h')}\n<f:view>${view}</f:view>`, 'page.faces'];
  return ['page.xhtml', document ?? `<html $NAMESPACES>\n${page}\n</html>`, 'page.xhtml'];
}

function createCaseFiles(testCase, index) {
  const caseDirectory = `case${index}`;
  const namespaces = [{ name: 'NAMESPACES', value: getNamespaceDeclarations(caseDirectory).join(' ') }];
  return [createCasePage(testCase), ...Object.entries(testCase.files)].map(([path, text]) => [
    path.startsWith('my/') ? `resources/${caseDirectory}/${path.slice('my/'.length)}` : `${caseDirectory}/${path}`,
    substituteVariables(text, namespaces),
  ]);
}

function toProjectFile(path, text, imports) {
  if (!path.endsWith('.java')) return [`${WEB_ROOT}/${path}`, text];
  const declaration = `package ${posix.dirname(path).replaceAll('/', '.')};`;
  const lines = path.endsWith('/package-info.java')
    ? [text, declaration]
    : [declaration, ...imports.map((name) => `import ${name};`), text];
  return [`src/main/java/${path}`, `${lines.join('\n')}\n`];
}

/**
 * Cases are written for `jakarta`. On a `javax` server the two prefixes are swapped, so `javax` in a case always means
 * the other platform.
 */
function convertToPlatform(text, platform) {
  if (platform === 'jakarta') return text;
  return text.replace(PLATFORM_PACKAGE, (packagePrefix) => (packagePrefix === 'jakarta' ? 'javax' : 'jakarta'));
}

/** An application for `serve`, with a request for each case. */
export function createServerApplication({ files, imports, libraries, cases }, server) {
  const values = Object.entries({ NAME, FACES_SERVLET, ...getSchemaAttributes(server) }).map(([name, value]) => ({
    name,
    value,
  }));
  const defaults = server.settings.faces && { 'WEB-INF/web.xml': '<web-app $WEB_SCHEMA>$FACES_SERVLET</web-app>' };
  const entries = [...Object.entries({ ...defaults, ...files }), ...cases.flatMap(createCaseFiles)]
    .map(([path, text]) => toProjectFile(path, substituteVariables(text, values), imports))
    .map(([path, text]) => [path, convertToPlatform(text, server.platform)]);
  const requests = cases.map((testCase, index) => ({ path: `/case${index}/${createCasePage(testCase)[2]}` }));
  return { files: Object.fromEntries(entries), libraries, requests };
}
