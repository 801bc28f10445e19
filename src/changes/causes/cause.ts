import { toRegion } from '../../rules/findings/candidate.js';
import type { Region } from '../../rules/result.js';
import type { Location } from '../../source/source-file.js';
import { createWordMatcher } from '../../source/words.js';
import type { ResolvedSymbol } from '../../types/resolved-reference.js';
import type { TreeDiff } from '../tree-diff.js';
import { getLineRegion } from '../region.js';

/** A declaration of the base that the change certainly renamed. The names are as one of its uses writes them. */
export interface DetectedRename {
  readonly symbol: ResolvedSymbol;
  readonly oldName: string;
  readonly newName: string;
}

export interface ChangeLocation {
  readonly region: Region;
  readonly isDeleted: boolean;
}

/** The edit that caused a new finding. */
export interface ChangeCause extends ChangeLocation {
  /** A clause with no full stop: "getShift() became getRota()". */
  readonly change: string;
  /** The name that the page should use instead of the old one. */
  readonly newName?: string | undefined;
  /** Keep the rule's message: it states the actual reason, not a guess. */
  readonly keepsMessage?: boolean;
  /** The edit is certainly a rename, not an unrelated removal and addition. */
  readonly isCertain?: boolean;
  /** Set for an id or a widget, since `newName` is then the entire search expression. */
  readonly rename?: DetectedRename;
}

export function getLineNumber({ file, start }: Location): number {
  return file.getPosition(start).line;
}

/** Maps `line` of the base to the corresponding changed line of the head. Undefined if the file did not change. */
export function locateBaseLine(path: string, line: number, edits: TreeDiff): ChangeLocation | undefined {
  if (!edits.changed.has(path)) return undefined;
  const diff = edits.getLineDiff(path);
  if (diff) return { region: getLineRegion(diff.after, diff.findReplacementLine(line)), isDeleted: false };
  return { region: { file: path, line: 1, column: 1, endLine: 1, endColumn: 1 }, isDeleted: true };
}

/**
 * Returns the region of a declaration in the head, or of the nearest changed line. `oldPath` is its file's path in the
 * base.
 */
export function locateHeadDeclaration(location: Location, oldPath: string, edits: TreeDiff): ChangeLocation {
  const diff = edits.getLineDiff(oldPath);
  const region = toRegion(location);
  const nearestChangedLine = diff?.after === location.file ? diff.findNearestChangedLine(region.line) : undefined;
  const isExact = nearestChangedLine === undefined && region.line === region.endLine;
  return {
    region: isExact ? region : getLineRegion(location.file, nearestChangedLine ?? region.line),
    isDeleted: false,
  };
}

/** Locates the first edited or deleted line in `paths` that contained `text`. */
export function locateRemovedText(text: string, paths: Iterable<string>, edits: TreeDiff): ChangeLocation | undefined {
  const containsText = createWordMatcher([text]);
  for (const path of paths) {
    if (!edits.changed.has(path) || !containsText(edits.before.getFile(path))) continue;
    const diff = edits.getLineDiff(path);
    const line = diff ? [...diff.getChangedOldLines()].find((baseLine) => containsText(diff.before, baseLine)) : 1;
    if (line !== undefined) return locateBaseLine(path, line, edits);
  }
  return undefined;
}
