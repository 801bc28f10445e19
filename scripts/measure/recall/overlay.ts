import { SourceFile, type Span } from '../../../src/source/source-file.js';
import type { Tree } from '../../../src/source/tree.js';
import { sumBy } from '../tables.js';
import type { MutationEdit } from './mutations.js';

export interface EditedTree {
  readonly tree: Tree;
  /** Where a span of an original file is after the edits. */
  mapSpan(file: SourceFile, span: Span): Span;
}

/** A tree with edits made in memory. The edits must not overlap. */
export function createOverlay(base: Tree, edits: readonly MutationEdit[]): EditedTree {
  const getFileEdits = (file: SourceFile): MutationEdit[] => edits.filter((edit) => edit.file === file);
  const edited = new Map<string, SourceFile>();
  for (const file of new Set(edits.map((edit) => edit.file))) {
    const text = getFileEdits(file)
      .sort((a, b) => b.start - a.start)
      .reduce((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), file.text);
    edited.set(file.path, new SourceFile(file.path, text, file.encoding));
  }
  const mapOffset = (file: SourceFile, offset: number): number =>
    offset + sumBy(getFileEdits(file), ({ start, end, text }) => (end <= offset ? text.length - (end - start) : 0));
  return {
    tree: {
      ...base,
      getFile: (path) => edited.get(path) ?? base.getFile(path),
      readBytes(path) {
        const file = edited.get(path);
        return file ? Buffer.from(file.text) : base.readBytes(path);
      },
    },
    mapSpan: (file, { start, end }) => ({ start: mapOffset(file, start), end: mapOffset(file, end) }),
  };
}
