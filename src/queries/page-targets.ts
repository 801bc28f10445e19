// Resolves a name from the command line to a page, a composite, a component id or a widget.
import type { Application } from '../application/application.js';
import { getLiteralValue } from '../pages/page.js';
import { canBePage } from '../pages/read-page.js';
import type { Program } from '../program/create-program.js';
import { CheckError } from '../source/problem.js';
import type { Location, SourceFile } from '../source/source-file.js';
import { memoizeWeak } from '../support/memoize.js';
import { WIDGET_ATTRIBUTES } from '../views/template/component-traits.js';
import { getDescendantTags, getQualifiedName, type TagNode, type Template } from '../views/template/ir.js';

export interface ComponentTarget {
  readonly kind: 'id' | 'widget';
  readonly name: string;
  /** The values of the attributes that declare `name`. */
  readonly declarations: readonly Location[];
}

export type PageTarget = { readonly kind: 'file'; readonly file: SourceFile } | ComponentTarget;

const MAX_CANDIDATES = 5;

export const getTemplateTags = memoizeWeak((template: Template): readonly TagNode[] =>
  getDescendantTags({ children: [...template.metadata, ...template.children] }),
);

/** Returns the template of each page of `application` that is in the tree. */
export function getTemplates(application: Application, { views }: Program): Template[] {
  const templates = views.instantiations.flatMap(({ application: owner, file, template }) =>
    owner === application && file.inTree && template ? [template] : [],
  );
  return [...new Set(templates)];
}

export function findComponentDeclarations(kind: ComponentTarget['kind'], name: string, template: Template): Location[] {
  const { file } = template.page;
  return getTemplateTags(template).flatMap(({ element, tag }) =>
    element.attributes
      .filter((attribute) => (kind === 'id' ? attribute.name === 'id' : WIDGET_ATTRIBUTES.has(attribute.name)))
      .filter(({ value, name: attributeName, namespace }) =>
        tag.namespace === undefined ? namespace && value === name : getLiteralValue(element, attributeName) === name,
      )
      .map(({ start, end }) => ({ file, start, end })),
  );
}

function selectOnlyFile(name: string, paths: readonly string[], { tree }: Program): SourceFile | undefined {
  const [path, ...otherPaths] = new Set(paths);
  if (otherPaths.length === 0) return path === undefined ? undefined : tree.getFile(path);
  const candidateList = [path, ...otherPaths].slice(0, MAX_CANDIDATES).join(', ');
  throw new CheckError(`${otherPaths.length + 1} files match ${name}. Specify a longer path: ${candidateList}.`);
}

/** `name` is a path in the tree, a context path, a path suffix, or a tag such as `ui:field`. */
function findPageFile(name: string, program: Program): SourceFile | undefined {
  const { tree, applications, references } = program;
  if (/^[\w.-]+:[\w.-]+$/.test(name)) {
    const tags = applications.flatMap((application) => getTemplates(application, program)).flatMap(getTemplateTags);
    const callees = tags.flatMap(({ element, tag }) => (getQualifiedName(element) === name && tag.callee) || []);
    const paths = callees.map(({ file }) => file.path);
    return selectOnlyFile(name, paths, program);
  }
  if (tree.has(name)) return canBePage(name) || references.findTemplate(name) ? tree.getFile(name) : undefined;
  const suffix = name.replace(/^\/?/, '/');
  const files = applications.flatMap(({ layout }) => (name === suffix && layout.web.getFile(name)) || []);
  const paths = files.length > 0 ? files.map(({ path }) => path) : tree.paths.filter((path) => path.endsWith(suffix));
  const pagePaths = paths.filter((path) => references.findTemplate(path));
  return selectOnlyFile(name, pagePaths, program);
}

/** Resolves `PAGE`, `prefix:tag` and `PAGE#name`. In the last, `name` is an id or else a widget. */
export function findPageTargets(nameArgument: string, program: Program): PageTarget[] {
  const [, pageName = nameArgument, name] = /^(.+)#([^#]+)$/.exec(nameArgument) ?? [];
  const file = findPageFile(pageName, program);
  if (!file) return [];
  if (name === undefined) return [{ kind: 'file', file }];
  const template = program.references.findTemplate(file.path);
  for (const kind of ['id', 'widget'] as const) {
    const declarations = template ? findComponentDeclarations(kind, name, template) : [];
    if (declarations.length > 0) return [{ kind, name, declarations }];
  }
  throw new CheckError(`${file.path} declares no id or widget '${name}'.`);
}

/** Returns the name in `PF('name')`, or else `nameArgument`. */
export function toWidgetName(nameArgument: string): string {
  return /^PF\(['"]?(.+?)['"]?\)$/.exec(nameArgument)?.[1] ?? nameArgument;
}

/** Resolves `name` or `PF('name')` to the widgets of that name in all pages. */
export function findWidgetTargets(nameArgument: string, application: Application, program: Program): PageTarget[] {
  const name = toWidgetName(nameArgument);
  const declarations = getTemplates(application, program).flatMap((template) =>
    findComponentDeclarations('widget', name, template),
  );
  return declarations.length > 0 ? [{ kind: 'widget', name, declarations }] : [];
}
