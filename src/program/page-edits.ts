// Recognizes the changes that leave the layouts and the applications valid.
import { collectAbsolutePaths } from '../build/web-roots.js';
import { canBePage, readPageOrEmpty } from '../pages/read-page.js';
import type { SourceFile } from '../source/source-file.js';
import type { Tree } from '../source/tree.js';

/**
 * Returns all that build/, frameworks/ and application/ read from a page, and the prefixes that other JSPs inherit.
 * Undefined if `file` is not a page.
 */
function getPageSignature(file: SourceFile | undefined): string | undefined {
  const page = file && readPageOrEmpty(file);
  if (!page) return undefined;
  const { technology, facts, children } = page;
  const prefixes = technology === 'jsp' ? [...(children[0]?.namespaces ?? [])] : [];
  return JSON.stringify([technology, facts.namespaces, prefixes, collectAbsolutePaths(file)]);
}

/** Whether `path` is a page in both trees, and nothing else. A `.view.xml` page is also read as a possible descriptor. */
export function isEditedPage(previous: Tree, tree: Tree, path: string): boolean {
  return canBePage(path) && !/\.xml$/i.test(path) && previous.has(path) && tree.has(path);
}

/** Returns the previous versions of the changed files, if all are pages that keep their signatures. */
export function findEditedPages(previous: Tree, tree: Tree, changedPaths: Iterable<string>): SourceFile[] | undefined {
  const editedFiles: SourceFile[] = [];
  for (const path of changedPaths) {
    const file = isEditedPage(previous, tree, path) ? previous.getFile(path) : undefined;
    const signature = getPageSignature(file);
    if (!file || signature === undefined || signature !== getPageSignature(tree.getFile(path))) return undefined;
    editedFiles.push(file);
  }
  return editedFiles;
}
