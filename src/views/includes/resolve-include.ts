// Resolves an include in a scope. Type inference and the component tree both expand views through this module.
import type { Attribute, Page } from '../../pages/page.js';
import { foldAttributeValue } from '../../types/constants.js';
import type { ExpressionContext } from '../../types/expression-inference.js';
import { ROOT_PAGE_KEY, UNKNOWN_CALLERS_KEY } from '../../types/scope-keys.js';
import type { TagNode, TemplateSet } from '../template/ir.js';
import { loadIncludedPage, resolvePath, resolvePathFrom, UNRESOLVABLE, type ResolvedPath } from './paths.js';

/** A recursive fragment is expanded twice, so that it is also checked with the arguments that it passes to itself. */
const MAX_RECURSION_DEPTH = 2;

/** The target of a `jsp:include` with any other extension may be a servlet or a Faces view. */
const JSP_FILE = /\.jsp[fx]?$/i;

export interface IncludeTarget extends ResolvedPath {
  /** The value of the path attribute. */
  readonly path: string;
  readonly page: Page | undefined;
}

export interface ResolvedInclude {
  /** One for each value of the path that is not blank. */
  readonly targets: readonly IncludeTarget[];
  /** The path has several possible values, so each target is included only sometimes. */
  readonly isChoice: boolean;
}

/** The position of an include within a view. */
export interface IncludeSite {
  readonly templates: TemplateSet;
  readonly page: Page;
  readonly node: TagNode;
  /** The files that are being expanded, outermost first. */
  readonly stack: readonly Page[];
  readonly expressionContext: ExpressionContext;
}

/** `jsp:include` is relative to the requested page, and containers differ on the base of a nested static include. */
function resolveInJsp({ page, node, stack, expressionContext }: IncludeSite, path: string): ResolvedPath {
  const { context, scope } = expressionContext;
  const { application } = context;
  const direct = resolvePath(application, page.file, path);
  if (direct.file) return direct;
  // A dispatched request goes through the servlet mappings. The prefix of the Faces servlet is not part of the view id.
  const { contextPath = '' } = direct;
  const mapping = application.settings.prefixMappings.find(({ prefix }) => contextPath.startsWith(prefix));
  if (mapping && node.tag.role === 'request-include') {
    const view = resolvePath(application, page.file, contextPath.slice(mapping.prefix.length - 1));
    if (!mapping.isFaces) return UNRESOLVABLE;
    if (view.file) return view;
  }
  const isRelative = !path.startsWith('/');
  // The result now depends on the requested page. This read makes that a part of the expansion's cache key.
  if (isRelative) scope.read(ROOT_PAGE_KEY, 'constants');
  const indirect = stack
    .flatMap(({ file }) => application.layout.getContextPath(file) ?? [])
    .map((basePath) => resolvePathFrom(application, page.file, path, basePath))
    .find(({ file }) => file);
  const isUndecidable =
    node.tag.role === 'request-include' &&
    (!JSP_FILE.test(contextPath) || (isRelative && scope.read(UNKNOWN_CALLERS_KEY)));
  return indirect ?? (isUndecidable ? UNRESOLVABLE : direct);
}

/** Returns undefined if the values of `pathAttribute` are not known until run time. */
export function resolveInclude(site: IncludeSite, pathAttribute: Attribute): ResolvedInclude | undefined {
  const { templates, page, node, expressionContext } = site;
  const { application } = expressionContext.context;
  const values = foldAttributeValue(expressionContext, pathAttribute);
  if (!values) return undefined;
  const paths = values.filter((value): value is string => typeof value === 'string' && value.trim() !== '');
  const targets = paths.map((path) => {
    const { file, contextPath } =
      page.technology === 'jsp' ? resolveInJsp(site, path) : resolvePath(application, page.file, path);
    return {
      path,
      file: file && templates.getCurrentFile(file),
      contextPath,
      page: file && loadIncludedPage(templates, node, file),
    };
  });
  return { targets, isChoice: values.length !== 1 };
}

export function isAtRecursionLimit(stack: readonly Page[], page: Page): boolean {
  return stack.filter((ancestor) => ancestor === page).length >= MAX_RECURSION_DEPTH;
}
