// Collects the edits of one rename, with the uses that it leaves and the conflicts that forbid it.
import type { UsageMatch } from '../../queries/usage-matches.js';
import { CheckError } from '../../source/problem.js';
import { containsSpan, isOverlapping, type Location } from '../../source/source-file.js';
import { getOrInsert } from '../../support/collections.js';
import type { FileMove } from './rename-plan.js';

/** Its span refers to the file before any edit or move. */
export interface TextEdit extends Location {
  readonly text: string;
  /** Set if another caller of the fragment may need the old text: why its reference is unverified. */
  readonly reason?: string | undefined;
}

const MAX_LISTED_CONFLICTS = 10;

export function formatLocation({ file, start }: Location): string {
  const { line, column } = file.getPosition(start);
  return `${file.path}:${line}:${column}`;
}

export function isContaining(outer: Location, inner: Location): boolean {
  return outer.file.path === inner.file.path && containsSpan(outer, inner);
}

/** Returns the `length` characters that start at `index` in `location`. */
export function sliceLocation({ file, start }: Location, index: number, length: number): Location {
  return { file, start: start + index, end: start + index + length };
}

export class EditSet {
  readonly moves: FileMove[] = [];
  private readonly editsByPath = new Map<string, TextEdit[]>();
  private readonly possibleUsages: UsageMatch[] = [];
  private readonly conflicts = new Set<string>();

  get edits(): TextEdit[] {
    return [...this.editsByPath.values()].flatMap((edits) => edits.toSorted((a, b) => a.start - b.start));
  }

  addEdit({ file, start, end }: Location, text: string, reason?: string): void {
    const edit = { file, start, end, text, reason };
    if (file.slice(edit) === text) return;
    if (!file.inTree) return this.addConflict(edit, 'this file is not in the checkout');
    const edits = getOrInsert(this.editsByPath, file.path, () => []);
    const other = edits.find((candidate) => isOverlapping(candidate, edit));
    if (!other) edits.push(edit);
    else if (other.start !== start || other.end !== end || other.text !== text)
      this.addConflict(edit, `one view needs '${other.text}' here, and another '${text}'`);
  }

  addPossibleUsage(match: UsageMatch): void {
    this.possibleUsages.push(match);
  }

  addConflict(location: Location, message: string): void {
    this.conflicts.add(`${formatLocation(location)}: ${message}.`);
  }

  /** Returns the possible uses that no edit overlaps. */
  getUneditedUsages(): UsageMatch[] {
    return this.possibleUsages.filter(
      ({ location }) => !this.editsByPath.get(location.file.path)?.some((edit) => isOverlapping(edit, location)),
    );
  }

  assertNoConflicts(): void {
    if (this.conflicts.size === 0) return;
    const lines = [...this.conflicts].slice(0, MAX_LISTED_CONFLICTS);
    if (this.conflicts.size > lines.length) lines.push(`And ${this.conflicts.size - lines.length} more.`);
    throw new CheckError(['Cannot rename:', ...lines].join('\n  '));
  }
}

export function createInvalidNameError(newName: string, requirement: string): CheckError {
  return new CheckError(`Cannot rename to '${newName}': ${requirement}.`);
}
