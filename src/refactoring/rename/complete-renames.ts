// For `--since --fix`: plans each rename that a change began against the base, where its references still resolve, and
// maps the edits to the head. This reaches the uses that have no finding of their own, such as an indirect name.
import type { DetectedRename } from '../../changes/causes/cause.js';
import type { PlannedEdit } from '../../changes/fix/edited-tree.js';
import { toSpan } from '../../changes/region.js';
import type { Change } from '../../changes/resolutions/removed-declarations.js';
import type { Program } from '../../program/create-program.js';
import { findComponentDeclarations, type ComponentTarget } from '../../queries/page-targets.js';
import { getSymbolId } from '../../references/reference.js';
import type { Finding } from '../../rules/result.js';
import { CheckError } from '../../source/problem.js';
import { isOverlapping } from '../../source/source-file.js';
import type { TextEdit } from './edit-set.js';
import { planRenameEdits } from './plan-edits.js';
import { createSymbolRenameRequest, type RenameRequest } from './rename-request.js';

/**
 * Returns the request for the one tag that the change renamed. Other pages may have a widget of the same name. Undefined
 * if its own page has several such tags, since a reference's symbol does not distinguish them.
 */
function createComponentRequest(
  kind: ComponentTarget['kind'],
  { symbol: { owner = '', name }, newName }: DetectedRename,
  { references, applications }: Program,
): RenameRequest | undefined {
  const template = references.findTemplate(owner);
  const target = { kind, name, declarations: template ? findComponentDeclarations(kind, name, template) : [] };
  if (target.declarations.length !== 1) return undefined;
  const targets = new Map(applications.map((application) => [application, [target]]));
  return { targets, newName, isProperty: false, isDeclarationRenamed: false };
}

/** Returns no edits if `rename` would refuse. The fixes of the findings are then applied one by one. */
function planAtBase(rename: DetectedRename, { base, edits }: Change): readonly TextEdit[] {
  const { symbol, oldName, newName } = rename;
  const request =
    symbol.kind === 'id' || symbol.kind === 'widget'
      ? createComponentRequest(symbol.kind, rename, base)
      : createSymbolRenameRequest(symbol, oldName, newName, base);
  const newPath = symbol.kind === 'file' ? edits.getHeadPath(symbol.name) : undefined;
  try {
    return request ? planRenameEdits(base, { ...request, newName: newPath ?? request.newName }).edits : [];
  } catch (error) {
    if (error instanceof CheckError) return [];
    throw error;
  }
}

/** Returns undefined if the change edited the line of `edit`. */
function mapToHead(edit: TextEdit, { edits }: Change): PlannedEdit | undefined {
  const diff = edits.getLineDiff(edit.file.path);
  const { line: oldLine, column } = edit.file.getPosition(edit.start);
  const line = diff?.toNewLine(oldLine);
  if (!diff || line === undefined) return undefined;
  const indentationChange = diff.after.getLine(line).search(/\S/) - edit.file.getLine(oldLine).search(/\S/);
  const start = diff.after.getOffset({ line, column: column + indentationChange });
  const mapped = { file: diff.after, start, end: start + edit.end - edit.start, text: edit.text, isRename: true };
  // The relative paths of a descriptor that moved too may still be right, and no reference would show it.
  const isMovedDescriptor = diff.after.path !== edit.file.path && diff.after.path.endsWith('.xml');
  return diff.after.slice(mapped) === edit.file.slice(edit) && !isMovedDescriptor ? mapped : undefined;
}

/** Whether `edit` replaces neither a reference that still resolves, nor one whose finding is suppressed. */
function isNeededAtHead(edit: PlannedEdit, { head }: Change, reportedFindings: readonly Finding[]): boolean {
  const isReported = reportedFindings.some((finding) => isOverlapping(edit, toSpan(edit.file, finding)));
  return head.references
    .getReferences(edit.file.path)
    .filter(({ location }) => isOverlapping(edit, location))
    .every(({ status }) => status === 'unknown' || (status === 'missing' && isReported));
}

export function completeRenames(
  renames: readonly DetectedRename[],
  change: Change,
  findings: readonly Finding[],
): PlannedEdit[] {
  const findingsByPath = Map.groupBy(findings, ({ file }) => file);
  const distinctRenames = new Map(renames.map((rename) => [getSymbolId(rename.symbol), rename]));
  return [...distinctRenames.values()]
    .flatMap((rename) => planAtBase(rename, change))
    .flatMap((edit) => (edit.reason === undefined && mapToHead(edit, change)) || [])
    .filter((edit) => isNeededAtHead(edit, change, findingsByPath.get(edit.file.path) ?? []));
}
