// Formats the result of `rename`: a summary for a terminal, or a unified diff.
import { posix } from 'node:path';
import { structuredPatch } from 'diff';
import type { TextEdit } from '../refactoring/rename/edit-set.js';
import type { FileMove, RenamePlan } from '../refactoring/rename/rename-plan.js';
import { withReplacements } from '../source/decode.js';
import type { SourceFile } from '../source/source-file.js';
import { joinParagraphs, TextFormatter, type TextOptions } from './text.js';
import { formatCount, toSingleLine } from './wording.js';

const CONTEXT_LINE_COUNT = 3;

export function renderRename(plan: RenamePlan, isDryRun: boolean, options: TextOptions): string {
  const { subjects, edits, moves, unverified } = plan;
  const formatter = new TextFormatter(options);
  const { bold, dim } = formatter.colours;
  const formatReason = (reason?: string): string => (reason ? `  ${dim(toSingleLine(`because of ${reason}`))}` : '');
  const formatEdit = (edit: RenamePlan['edits'][number]): string =>
    `  ${formatter.formatLocation(edit)}: ${toSingleLine(`${edit.from} → ${edit.to}`)}${formatReason(edit.reason)}`;
  const formatMove = ({ from, to }: FileMove): string =>
    `  ${toSingleLine([from, to].map((path) => posix.join(options.pathPrefix ?? '', path)).join(' → '))}`;
  const counts = [
    `${formatCount(edits.length, 'edit')} in ${formatCount(new Set(edits.map(({ file }) => file)).size, 'file')}`,
    ...(moves.length > 0 ? [`${formatCount(moves.length, 'file')} moved`] : []),
    ...(unverified.length > 0 ? [`${formatCount(unverified.length, 'possible use')} not edited`] : []),
  ];
  const subjectText = toSingleLine(subjects.join(', ')).replace(/^the /, 'The ');
  return joinParagraphs([
    formatter.formatSection('Moved', isDryRun ? [] : moves.map(formatMove)),
    formatter.formatSection('Edited', isDryRun ? [] : edits.filter(({ reason }) => !reason).map(formatEdit)),
    formatter.formatSection(
      'Edited, but unverified for some callers',
      edits.filter(({ reason }) => reason).map(formatEdit),
    ),
    formatter.formatSection(
      'Possible uses, not edited',
      unverified.map(
        (usage) =>
          `  ${formatter.formatLocation(usage)}: ${toSingleLine(usage.expression)}${formatReason(usage.reason)}`,
      ),
    ),
    [bold(`${subjectText}: ${counts.join(', ')}.${isDryRun ? ' No file was changed.' : ''}`)],
  ]);
}

function renderHunks(file: SourceFile, edits: readonly TextEdit[]): string[] {
  const [before = '', after = ''] = [file, withReplacements(file, edits)].map((version) =>
    version.slice({ start: 0, end: version.length }),
  );
  return structuredPatch('', '', before, after, '', '', { context: CONTEXT_LINE_COUNT }).hunks.flatMap(
    ({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...lines,
    ],
  );
}

/** Returns a diff in git's format, in which a move is a rename. `pathPrefix` precedes each path. */
export function renderRenameDiff(edits: readonly TextEdit[], moves: readonly FileMove[], pathPrefix: string): string {
  const editsByPath = Map.groupBy(edits, ({ file }) => file.path);
  const paths = [...new Set([...editsByPath.keys(), ...moves.map(({ from }) => from)])].sort();
  const lines = paths.flatMap((path) => {
    const move = moves.find(({ from }) => from === path);
    const [oldPath, newPath] = [posix.join(pathPrefix, path), posix.join(pathPrefix, move?.to ?? path)];
    const fileEdits = editsByPath.get(path) ?? [];
    const file = fileEdits[0]?.file;
    return [
      `diff --git a/${oldPath} b/${newPath}`,
      ...(move ? [`rename from ${oldPath}`, `rename to ${newPath}`] : []),
      ...(file ? [`--- a/${oldPath}`, `+++ b/${newPath}`, ...renderHunks(file, fileEdits)] : []),
    ];
  });
  return lines.map((line) => `${line}\n`).join('');
}
