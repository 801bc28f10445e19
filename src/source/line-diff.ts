import { diffArrays } from 'diff';
import type { SourceFile } from './source-file.js';

/** A run of lines that were replaced. Each range is half-open, and one of the two may be empty. */
interface Hunk {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly start: number;
  readonly end: number;
}

/** The diff is quadratic in the number of edits. Above this count, the entire file is one hunk. */
const MAX_EDITS = 2000;

function getTrimmedLines(file: SourceFile): string[] {
  return file.text.split(/\r\n?|\n/).map((line) => line.trim());
}

function computeHunks(before: SourceFile, after: SourceFile): Hunk[] {
  const changes = diffArrays(getTrimmedLines(before), getTrimmedLines(after), { maxEditLength: MAX_EDITS });
  if (!changes) return [{ oldStart: 1, oldEnd: before.lineCount + 1, start: 1, end: after.lineCount + 1 }];
  const hunks: Hunk[] = [];
  let [oldLine, line] = [1, 1];
  for (const { added, removed, count } of changes) {
    const previous = hunks.at(-1)?.oldEnd === oldLine ? hunks.at(-1) : undefined;
    const { oldStart, start } = previous ?? { oldStart: oldLine, start: line };
    if (!added) oldLine += count;
    if (!removed) line += count;
    if (!added && !removed) continue;
    if (previous) hunks.pop();
    hunks.push({ oldStart, oldEnd: oldLine, start, end: line });
  }
  return hunks;
}

/** A line diff of two versions of a file, ignoring indentation and line endings. */
export class LineDiff {
  private readonly hunks: readonly Hunk[];

  constructor(
    readonly before: SourceFile,
    readonly after: SourceFile,
  ) {
    this.hunks = before === after ? [] : computeHunks(before, after);
  }

  /** Returns the new line number of `oldLine`, or undefined if it was edited or deleted. */
  toNewLine(oldLine: number): number | undefined {
    const hunk = this.findHunkAtOrBefore(oldLine);
    if (!hunk) return oldLine;
    return oldLine < hunk.oldEnd ? undefined : oldLine - hunk.oldEnd + hunk.end;
  }

  /** Whether `line` and `oldLine` are the two sides of the same hunk. */
  isReplacementOf(line: number, oldLine: number): boolean {
    const hunk = this.findHunkAtOrBefore(oldLine);
    return hunk !== undefined && oldLine < hunk.oldEnd && hunk.start <= line && line < hunk.end;
  }

  /** Returns the changed line nearest to `line`. Undefined if `line` itself changed, or if nothing did. */
  findNearestChangedLine(line: number): number | undefined {
    const getDistance = ({ start, end }: Hunk): number => Math.max(start - line, line - end + 1, 0);
    const nearest = this.hunks.toSorted((a, b) => getDistance(a) - getDistance(b))[0];
    return nearest && getDistance(nearest) > 0 ? this.clampToHunk(nearest, line) : undefined;
  }

  /**
   * Returns the changed line that replaced `oldLine`, or else the nearest changed line. For a deletion it is the
   * following line.
   */
  findReplacementLine(oldLine: number): number {
    const hunk = this.findHunkAtOrBefore(oldLine);
    if (hunk && oldLine < hunk.oldEnd) return this.clampToHunk(hunk, hunk.start + oldLine - hunk.oldStart);
    const line = this.toNewLine(oldLine) ?? 1;
    return this.findNearestChangedLine(line) ?? line;
  }

  /** The numbers of the old lines that were edited or deleted. */
  *getChangedOldLines(): Generator<number> {
    for (const { oldStart, oldEnd } of this.hunks) for (let line = oldStart; line < oldEnd; line++) yield line;
  }

  private findHunkAtOrBefore(oldLine: number): Hunk | undefined {
    return this.hunks.findLast(({ oldStart }) => oldStart <= oldLine);
  }

  private clampToHunk({ start, end }: Hunk, preferredLine: number): number {
    const lastLine = this.after.lineCount - (/[\r\n]$/.test(this.after.text) ? 1 : 0);
    return Math.min(lastLine, Math.max(start, Math.min(preferredLine, end - 1)));
  }
}

export function isEqualIgnoringLineEndings(a: SourceFile, b: SourceFile): boolean {
  return a.text.replaceAll('\r\n', '\n') === b.text.replaceAll('\r\n', '\n');
}
