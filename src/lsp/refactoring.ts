// References and rename, from the same targets as the commands `usages` and `rename`.
import { posix } from 'node:path';
import {
  LSPErrorCodes,
  RenameFile,
  ResponseError,
  type ClientCapabilities,
  type Range,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { toCanonicalName } from '../java/types.js';
import type { Program } from '../program/create-program.js';
import type { CursorTarget } from '../queries/cursor-symbols.js';
import { findUsageMatches } from '../queries/usage-matches.js';
import { findUsages, toUsages, type Usage } from '../queries/usages.js';
import { formatLocation } from '../refactoring/rename/edit-set.js';
import { planRenameEdits, type RenameEdits } from '../refactoring/rename/plan-edits.js';
import { createSymbolRenameRequest, type RenameRequest } from '../refactoring/rename/rename-request.js';
import { getSymbolId } from '../references/reference.js';
import { toRegion } from '../rules/findings/candidate.js';
import type { Region } from '../rules/result.js';
import { CheckError } from '../source/problem.js';
import type { ResolvedSymbol } from '../types/resolved-reference.js';
import { toRange, toUri } from './positions.js';

const MAX_LISTED_USAGES = 5;

export interface RenameHost {
  readonly directory: string;
  readonly client: ClientCapabilities;
  showWarning(message: string): void;
}

function findSymbolUsages(symbol: ResolvedSymbol, writtenName: string, program: Program): readonly Region[] {
  if (symbol.kind === 'class') return findUsages(toCanonicalName(symbol.name), program).usages;
  const targets = createSymbolRenameRequest(symbol, writtenName, writtenName, program)?.targets;
  if (targets) return toUsages(findUsageMatches(targets, program)).filter(({ reason }) => reason === undefined);
  // Two variables of one page may have the same name, and so the same id.
  const isSameDeclaration = ({ location }: ResolvedSymbol): boolean => location?.start === symbol.location?.start;
  return program.references
    .findReferences(getSymbolId(symbol))
    .filter(({ symbols }) => symbols.some(isSameDeclaration))
    .map(({ location }) => toRegion(location));
}

/** Returns the certain uses of the symbols of `target`. */
export function findUsageRegions({ symbols, location }: CursorTarget, program: Program): Region[] {
  const distinctSymbols = new Map(symbols.map((symbol) => [getSymbolId(symbol), symbol])).values();
  return [...distinctSymbols].flatMap((symbol) => findSymbolUsages(symbol, location.file.slice(location), program));
}

/** A Java declaration is left to the Java language server, because an editor uses the first server that accepts a rename. */
function findRenameRequest(target: CursorTarget, newName: string, program: Program): RenameRequest | undefined {
  const { symbols, location, references } = target;
  if (references.length === 0 && location.file.path.endsWith('.java')) return undefined;
  return symbols
    .values()
    .map((symbol) => createSymbolRenameRequest(symbol, location.file.slice(location), newName, program))
    .find((request) => request !== undefined);
}

/** Returns null if `target` cannot be renamed. The placeholder for a page is its file name, however it is written. */
export function getRenameRange(target: CursorTarget, program: Program): { range: Range; placeholder: string } | null {
  const { location } = target;
  const request = findRenameRequest(target, '', program);
  if (!request) return null;
  const [renamed] = [...request.targets.values()].flat();
  const placeholder = renamed?.kind === 'file' ? posix.basename(renamed.file.path) : location.file.slice(location);
  return { range: toRange(toRegion(location)), placeholder };
}

function describeUneditedUsages(usages: readonly Usage[]): string {
  const locations = usages.slice(0, MAX_LISTED_USAGES).map(({ file, line, column }) => `${file}:${line}:${column}`);
  const remainder = usages.length > locations.length ? `, and ${usages.length - locations.length} more` : '';
  return `These possible uses are not renamed: ${locations.join(', ')}${remainder}.`;
}

/** The planner leaves Java declarations to the IDE, and the renamed pages fail until those are renamed too. */
function describeJavaDeclarations({ symbols }: CursorTarget): string | undefined {
  const locations = symbols.flatMap(({ kind, location }) =>
    (kind === 'member' || kind === 'name') && location?.file.path.endsWith('.java') ? formatLocation(location) : [],
  );
  if (locations.length === 0) return undefined;
  return `The Java declaration is not renamed. Rename it too: ${[...new Set(locations)].join(', ')}.`;
}

function toWorkspaceEdit({ edits, moves }: RenameEdits, { directory, client }: RenameHost): WorkspaceEdit {
  const editsByUri = [...Map.groupBy(edits, ({ file }) => toUri(directory, file.path))].map(
    ([uri, fileEdits]) =>
      [uri, fileEdits.map((edit) => ({ range: toRange(toRegion(edit)), newText: edit.text }))] as const,
  );
  if (moves.length === 0) return { changes: Object.fromEntries(editsByUri) };
  if (!client.workspace?.workspaceEdit?.resourceOperations?.includes('rename'))
    throw new CheckError('This editor cannot rename files. Use the command jsf-el-check rename.');
  return {
    documentChanges: [
      ...editsByUri.map(([uri, fileEdits]) => ({ textDocument: { uri, version: null }, edits: fileEdits })),
      ...moves.map(({ from, to }) => RenameFile.create(toUri(directory, from), toUri(directory, to))),
    ],
  };
}

/** Throws a ResponseError with the planner's reason if `newName` is invalid or collides. */
export function getRenameEdit(
  target: CursorTarget,
  newName: string,
  program: Program,
  host: RenameHost,
): WorkspaceEdit | null {
  try {
    const request = findRenameRequest(target, newName, program);
    if (!request) return null;
    const plan = planRenameEdits(program, request);
    const workspaceEdit = toWorkspaceEdit(plan, host);
    const javaWarning = describeJavaDeclarations(target);
    if (javaWarning !== undefined) host.showWarning(javaWarning);
    if (plan.unverified.length > 0) host.showWarning(describeUneditedUsages(plan.unverified));
    return workspaceEdit;
  } catch (error) {
    throw error instanceof CheckError ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error;
  }
}
