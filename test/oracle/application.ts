// Converts cases to the files of a web application. The runtimes and the checker use the same files.
import { join } from 'node:path';
import { readFiles, ORACLE_DIRECTORY, WEB_ROOT } from './files.js';

const TAG_NAMESPACE = 'urn:cases';
const FIRST_LINE = 2;

function createFacelet(caseDirectory, body) {
  const namespaces = [
    'xmlns="http://www.w3.org/1999/xhtml"',
    'xmlns:h="http://xmlns.jcp.org/jsf/html"',
    'xmlns:f="http://xmlns.jcp.org/jsf/core"',
    'xmlns:ui="http://xmlns.jcp.org/jsf/facelets"',
    'xmlns:cc="http://xmlns.jcp.org/jsf/composite"',
    'xmlns:c="http://xmlns.jcp.org/jsp/jstl/core"',
    'xmlns:fn="http://xmlns.jcp.org/jsp/jstl/functions"',
    'xmlns:p="http://primefaces.org/ui"',
    `xmlns:my="http://xmlns.jcp.org/jsf/composite/${caseDirectory}"`,
    `xmlns:t="${TAG_NAMESPACE}"`,
  ];
  // One tag library holds the tag files of all cases, so each tag name is prefixed with its case's directory.
  const text = body.replace(/<(\/?)t:/g, `<$1t:${caseDirectory}-`).replaceAll('$DIR', `/${caseDirectory}`);
  return `<html ${namespaces.join(' ')}>\n${text}\n</html>\n`;
}

function resolveCasePath(caseDirectory, path) {
  if (path.startsWith('my/')) return `resources/${caseDirectory}/${path.slice('my/'.length)}`;
  if (path.startsWith('t/')) return `WEB-INF/tags/${caseDirectory}/${path.slice('t/'.length)}`;
  return `${caseDirectory}/${path}`;
}

function createTagDeclarations({ files, attributes }, caseDirectory) {
  return files
    .filter(([path]) => path.startsWith('t/'))
    .map(([path]) => {
      const name = `${caseDirectory}-${path.slice('t/'.length, -'.xhtml'.length)}`;
      const source = resolveCasePath(caseDirectory, path).slice('WEB-INF/'.length);
      return `<tag><tag-name>${name}</tag-name><source>${source}</source>${attributes}</tag>`;
    });
}

function readCommittedFiles() {
  return Object.entries(readFiles(join(ORACLE_DIRECTORY, 'src'))).map(([path, text]) => [`src/${path}`, text]);
}

function createView({ metadata, page }) {
  return `${metadata ? `<f:metadata>${metadata}</f:metadata>` : ''}<h:head/><h:body>${page}</h:body>`;
}

/** The path at which the page of the case with this index is served. */
export function getPagePath(index) {
  return `/case${index}/page.xhtml`;
}

/** The index of the case that a file of the application belongs to. */
export function getCaseIndex(path) {
  return Number(/\/case(\d+)\//.exec(path)?.[1]);
}

/** Returns the files by path: the model, its configuration, and a directory for each case. */
function createApplicationFiles(pages) {
  const facelets = pages.flatMap(({ files, ...page }, index) =>
    [['page.xhtml', createView(page)], ...files].map(([path, body]) => [
      `${WEB_ROOT}/${resolveCasePath(`case${index}`, path)}`,
      createFacelet(`case${index}`, body),
    ]),
  );
  const taglib = [
    '<facelet-taglib xmlns="https://jakarta.ee/xml/ns/jakartaee" version="3.0">',
    `<namespace>${TAG_NAMESPACE}</namespace>`,
    ...pages.flatMap((testCase, index) => createTagDeclarations(testCase, `case${index}`)),
    '</facelet-taglib>',
  ].join('\n');
  return Object.fromEntries([...readCommittedFiles(), ...facelets, [`${WEB_ROOT}/WEB-INF/cases.taglib.xml`, taglib]]);
}

/**
 * Omits the oracle's classes: the server already has them, and a copy in the application would record a separate trace.
 */
export function createServedApplication(pages) {
  const files = Object.entries(createApplicationFiles(pages));
  return Object.fromEntries(files.filter(([path]) => !path.startsWith('src/main/java/oracle/')));
}

function createOutputTag({ expression }) {
  const escaped = expression.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
  return `<h:outputText value="#{${escaped}}"/>`;
}

/**
 * Returns the files for the checker, and a function from a finding to its case index. Expression cases share a page,
 * one per line.
 */
export function createCheckedApplication(cases) {
  if (cases[0].expression === undefined)
    return { files: createApplicationFiles(cases), indexOf: ({ file }) => getCaseIndex(file) };
  const files = createApplicationFiles([{ page: cases.map(createOutputTag).join('\n'), files: [] }]);
  return { files, indexOf: ({ file, line }) => getCaseIndex(file) + line - FIRST_LINE };
}
