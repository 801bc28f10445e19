// Resolves the path of an include or a template to a file.
import { posix } from 'node:path';
import type { Application } from '../../application/application.js';
import type { TagRole } from '../../frameworks/tag.js';
import { findAttribute, type Attribute, type Page } from '../../pages/page.js';
import type { SourceFile } from '../../source/source-file.js';
import { memoizeWeak, memoize } from '../../support/memoize.js';
import { splitAttributeValue } from '../../types/constants.js';
import { loadPage, loadPageAs } from '../template/filtered-page.js';
import type { TagNode, TemplateSet } from '../template/ir.js';

const PATH_ATTRIBUTES: Partial<Record<TagRole, string>> = {
  include: 'src',
  composition: 'template',
  decorate: 'template',
  'static-include': 'file',
  'request-include': 'page',
};

const URL_SCHEME = /^[a-z][a-z+]+:/i;

export function findPathAttribute({ element, tag }: TagNode): Attribute | undefined {
  const name = tag.role && PATH_ATTRIBUTES[tag.role];
  return name === undefined ? undefined : findAttribute(element, name);
}

/** Whether `node` is a `ui:composition` or a `ui:decorate` that names a template. */
export function isTemplateCall(node: TagNode): boolean {
  return findPathAttribute(node)?.name === 'template';
}

export interface ResolvedPath {
  /** Undefined if no such file exists. */
  readonly file: SourceFile | undefined;
  /** Where the file is expected. Undefined if that cannot be determined. */
  readonly contextPath: string | undefined;
}

export const UNRESOLVABLE: ResolvedPath = { file: undefined, contextPath: undefined };

/** Returns the directories of the application's resource library contracts. */
const getContracts = memoizeWeak(({ layout, settings }: Application) => {
  const listSubdirectories = (root: string, paths: readonly string[]): string[] => [
    ...new Set(
      paths.filter((path) => path.startsWith(root)).map((path) => path.slice(0, path.indexOf('/', root.length))),
    ),
  ];
  return {
    prefixPattern: new RegExp(`^(?:/META-INF/contracts|${RegExp.escape(settings.contractsDirectory)})/[^/]+`),
    webDirectories: listSubdirectories(`${settings.contractsDirectory}/`, layout.web.paths),
    classpathDirectories: listSubdirectories('META-INF/contracts/', layout.resources.paths),
  };
});

function findInContracts(application: Application, path: string): SourceFile | undefined {
  const { web, resources } = application.layout;
  const { webDirectories, classpathDirectories } = getContracts(application);
  return [
    ...webDirectories.map((directory) => web.getFile(directory + path)),
    ...classpathDirectories.map((directory) => resources.getFile(directory + path)),
  ].find(Boolean);
}

/** Returns the path by which the class loader finds `file`, such as a tag file in a jar. */
function findClasspathPath({ layout }: Application, { path }: SourceFile): string | undefined {
  const segments = path.slice(path.indexOf('!/') + 1).split('/');
  return segments
    .map((_, index) => segments.slice(index).join('/'))
    .find((suffix) => layout.resources.getFiles(suffix).some((file) => file.path === path));
}

/** Facelets resolves a relative path against the includer's URL, so the path may lead out of META-INF/resources. */
function findRelativeOnClasspath(application: Application, includer: SourceFile, path: string): SourceFile | undefined {
  const base = findClasspathPath(application, includer);
  return base === undefined ? undefined : application.layout.resources.getFile(posix.join(posix.dirname(base), path));
}

/** `basePath` is the context path against which a relative `rawPath` is resolved. */
export function resolvePathFrom(
  application: Application,
  includer: SourceFile,
  rawPath: string,
  basePath: string | undefined,
): ResolvedPath {
  const { web, resources } = application.layout;
  const path = rawPath.trim().replace(/[?;].*/s, '');
  if (path === '' || URL_SCHEME.test(path)) return UNRESOLVABLE;
  const base = path.startsWith('/') ? '/' : (basePath ?? findClasspathPath(application, includer));
  if (base === undefined) return UNRESOLVABLE;
  const contextPath = posix.join('/', posix.dirname(base), path);
  const pathInContract = contextPath.replace(getContracts(application).prefixPattern, '');
  const file =
    web.getFile(contextPath) ??
    findInContracts(application, pathInContract) ??
    web.getFile(pathInContract) ??
    resources.getFile(contextPath.slice(1)) ??
    (path.startsWith('..') ? findRelativeOnClasspath(application, includer, path) : undefined);
  return { file, contextPath: basePath === undefined ? undefined : contextPath };
}

const getPathResolver = memoizeWeak((application: Application) =>
  memoizeWeak((includer: SourceFile) =>
    memoize((rawPath: string) =>
      resolvePathFrom(application, includer, rawPath, application.layout.getContextPath(includer)),
    ),
  ),
);

/** Resolves `rawPath` relative to `includer`. */
export function resolvePath(application: Application, includer: SourceFile, rawPath: string): ResolvedPath {
  return getPathResolver(application)(includer)(rawPath);
}

/** Reads `file` as `node` does. `jsp:include` dispatches a request, so the file keeps its own technology. */
export function loadIncludedPage(templates: TemplateSet, { tag }: TagNode, resolvedFile: SourceFile): Page | undefined {
  const [{ application }, file] = [templates.typeContext, templates.getCurrentFile(resolvedFile)];
  if (tag.role === 'request-include') return loadPage(application, file);
  return loadPageAs(application, file, tag.role === 'static-include' ? 'jsp' : 'facelets');
}

/** Returns the files that web.xml includes before and after a JSP. */
export function getImplicitIncludes(templates: TemplateSet, page: Page): Record<'preludes' | 'codas', Page[]> {
  const { application } = templates.typeContext;
  const { layout, settings } = application;
  const path = page.technology === 'jsp' ? layout.getContextPath(page.file) : undefined;
  const loadAll = (side: 'preludes' | 'codas'): Page[] =>
    (path === undefined ? [] : settings.getJspSettings(path)[side])
      .flatMap((includedPath) => layout.web.getFile(includedPath) ?? [])
      .map((file) => templates.getCurrentFile(file))
      .filter((file) => file !== page.file)
      .map((file) => loadPageAs(application, file, 'jsp'));
  return { preludes: loadAll('preludes'), codas: loadAll('codas') };
}

/** Returns the pattern of the context paths that a computed path can have. Undefined if only its extension is literal. */
export function createPathPattern(attribute: Attribute): RegExp | undefined {
  const parts = attribute.hasScriptlet ? undefined : splitAttributeValue(attribute);
  const literalText = parts?.filter((part) => typeof part === 'string').join('');
  if (!parts || !/\w/.test(literalText?.replace(/\.\w+$/, '') ?? '')) return undefined;
  const source = parts
    .map((part) => (typeof part === 'string' ? RegExp.escape(part.replace(/^(?:\.\.?\/)+/, '')) : '.*'))
    .join('');
  return new RegExp(`${attribute.value.startsWith('/') ? '^' : ''}${source.replace(/(?:\.\*)+/g, '.*')}$`);
}

const getFileMatcher = memoizeWeak(({ layout: { web } }: Application) =>
  memoize((source: string) => {
    const pattern = new RegExp(source);
    return web.paths.flatMap((path) => (pattern.test(path) && web.getFile(path)) || []);
  }),
);

/** Returns the files that a path such as `/themes/#{theme}/layout.xhtml` can select; none if the file name is computed. */
export function findCandidateFiles(application: Application, attribute: Attribute): SourceFile[] {
  const pattern = /\/[\w.-]+$/.test(attribute.value) ? createPathPattern(attribute) : undefined;
  return pattern ? getFileMatcher(application)(pattern.source) : [];
}
