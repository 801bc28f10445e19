// Computes the text of a path after a page has moved.
import { posix } from 'node:path';
import { removeExtension } from '../../application/references/view-ids.js';

/** The move of one page, in context paths. */
export class PageMove {
  constructor(
    readonly oldPath: string,
    readonly newPath: string,
  ) {}

  get isChangingDirectory(): boolean {
    return posix.dirname(this.oldPath) !== posix.dirname(this.newPath);
  }

  /** Returns the context path, after the move, of the file at `contextPath`. */
  mapPath(contextPath: string): string {
    return contextPath === this.oldPath ? this.newPath : contextPath;
  }

  /**
   * Returns the replacement of `text`, which refers to the file at `target`. A relative `text` is resolved against each
   * of the pages `bases`. It stays relative if one path suits them all. A servlet prefix and a mapped or omitted
   * extension are kept.
   */
  rewritePath(text: string, target: string, bases: readonly string[]): string {
    const newTarget = this.mapPath(target);
    const [oldStem, newStem] = [removeExtension(target), removeExtension(newTarget)];
    const stem = posix.basename(text) === posix.basename(oldStem) ? text : removeExtension(text);
    const hasFileExtension = text.slice(stem.length) === target.slice(oldStem.length);
    const extension = hasFileExtension ? newTarget.slice(newStem.length) : text.slice(stem.length);
    if (!this.isChangingDirectory) return stem.replace(/[^/]*$/, () => posix.basename(newStem)) + extension;
    if (text.startsWith('/'))
      return (stem.endsWith(oldStem) ? stem.slice(0, -oldStem.length) : '') + newStem + extension;
    const [directory, otherDirectory] = new Set(bases.map((base) => posix.dirname(this.mapPath(base))));
    if (directory === undefined || otherDirectory !== undefined) return newStem + extension;
    // The leading dot keeps a `..` that leaves the web root, which joining to `/` would drop.
    const isStillValid = removeExtension(posix.join(`.${directory}`, text)) === newStem.slice(1);
    if (isStillValid && hasFileExtension && target === newTarget) return text;
    const relativeDirectory = posix.relative(directory, posix.dirname(newStem));
    return (text.startsWith('./') ? './' : '') + posix.join(relativeDirectory, posix.basename(newStem)) + extension;
  }
}
