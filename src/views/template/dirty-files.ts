// Determines which templates an edit of pages invalidates, and whether the application's shared state survives it.
import type { SourceFile } from '../../source/source-file.js';
import { appendToGroup, computeClosure } from '../../support/collections.js';
import { getDescendantTags, getPossiblyCalledPages, hasRole, type Template, type TemplateSet } from './ir.js';

/** Returns `editedFiles`, and the files whose templates refer to one of them, directly or transitively. */
export function findDirtyFiles(templates: TemplateSet, editedFiles: readonly SourceFile[]): Set<SourceFile> {
  const includers = new Map<SourceFile, SourceFile[]>();
  for (const template of templates.loweredTemplates.values())
    for (const { file } of getPossiblyCalledPages(template)) appendToGroup(includers, file, template.page.file);
  return computeClosure(editedFiles, (file) => includers.get(file) ?? []);
}

function hasIncludeInInterface({ children }: Template): boolean {
  return children.some(
    (node) => hasRole(node, 'interface') && getDescendantTags(node).some(({ tag }) => tag.role === 'include'),
  );
}

/**
 * Whether one of `paths` declares a scoped variable, or a composite's interface that is spread over several files. Both
 * are cached for the whole application, with the templates of its first program.
 */
export function hasSharedStateIn(templates: TemplateSet, paths: ReadonlySet<string>): boolean {
  // A JSP that inherits a prefix resolves its tags during instantiation, so no summary lists those calls.
  if (paths.values().some((path) => /\.tag[fx]?$/i.test(path))) return true;
  return templates.loweredTemplates
    .values()
    .filter(({ page }) => paths.has(page.file.path))
    .some((template) => template.summary.scopedVariables.length > 0 || hasIncludeInInterface(template));
}
