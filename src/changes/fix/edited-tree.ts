import { withReplacements, type Replacement } from '../../source/decode.js';
import type { SourceFile, Span } from '../../source/source-file.js';
import type { Tree } from '../../source/tree.js';

/** Its span refers to the original file, before any edit. */
export interface PlannedEdit extends Replacement {
  readonly file: SourceFile;
  /** The edit propagates a rename from the compared change to a page. */
  readonly isRename: boolean;
  /** The first edit of the same fix. This one is kept only if that one is. */
  readonly primaryEdit?: PlannedEdit;
}

/** A tree with in-memory edits, which must not overlap. */
export class EditedTree {
  readonly tree: Tree;
  readonly editsByPath: ReadonlyMap<string, readonly PlannedEdit[]>;

  constructor(original: Tree, edits: readonly PlannedEdit[]) {
    this.editsByPath = Map.groupBy(
      edits.toSorted((a, b) => a.start - b.start),
      ({ file }) => file.path,
    );
    const editedFiles = new Map(
      [...Map.groupBy(edits, ({ file }) => file)].map(([file, fileEdits]) => [file, withReplacements(file, fileEdits)]),
    );
    this.tree = {
      ...original,
      getFile(path) {
        const file = original.getFile(path);
        return file && (editedFiles.get(file) ?? file);
      },
    };
  }

  /** Maps `span` in an edited file back to the original. An end inside an edit expands to the entire replaced range. */
  toOriginalSpan(path: string, span: Span): Span {
    const toOriginalOffset = (offset: number, side: keyof Span): number => {
      let shift = 0;
      for (const edit of this.editsByPath.get(path) ?? []) {
        if (offset <= edit.start + shift) break;
        if (offset < edit.start + shift + edit.text.length) return edit[side];
        shift += edit.text.length - (edit.end - edit.start);
      }
      return offset - shift;
    };
    return { start: toOriginalOffset(span.start, 'start'), end: toOriginalOffset(span.end, 'end') };
  }
}
