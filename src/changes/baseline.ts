import { existsSync, readFileSync } from 'node:fs';
import { getRelativePath } from '../config/repository.js';
import type { Finding, Region, Result } from '../rules/result.js';
import { decodeFile } from '../source/decode.js';
import type { FileChange } from '../source/file-transaction.js';
import { CheckError } from '../source/problem.js';
import type { SourceFile } from '../source/source-file.js';
import type { Tree } from '../source/tree.js';
import { isStream } from '../source/atomic-write.js';
import { getIdentityKey, type FindingIdentity } from './identity.js';
import { getLineRegion } from './region.js';

export const DEFAULT_BASELINE = 'jsf-el-check-baseline.jsonl';

const VERSION = 1;
const VERSION_KEY = 'jsf-el-check-baseline';
const REWRITE_ADVICE = 'Fix the line, or regenerate the file with --write-baseline.';

/** One line of the baseline file. It suppresses one finding. */
export interface BaselineEntry {
  readonly identity: FindingIdentity;
  readonly region: Region;
}

export type Baseline = readonly BaselineEntry[];

export interface BaselineFile {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly source: SourceFile;
  readonly entries: Baseline;
}

/** A pending rewrite of a baseline file. */
export interface BaselineUpdate {
  readonly fileChange: FileChange;
  readonly updatedCount: number;
  readonly removedCount: number;
}

/** A note never fails a check, and `unused-ignore` would be about the baseline itself. */
export function isBaselinable({ severity, rule }: Finding): boolean {
  return severity !== 'note' && rule !== 'unused-ignore';
}

/** JSON Lines: no line depends on its neighbours, so any merge of two versions that keeps whole lines is valid. */
export function renderBaseline(findings: readonly Finding[]): string {
  const entries = findings.filter(isBaselinable).map(getIdentityKey).sort();
  return [JSON.stringify({ [VERSION_KEY]: VERSION }), ...entries, ''].join('\n');
}

function parseJsonFields(line: string): ReadonlyMap<string, unknown> {
  try {
    return new Map(Object.entries(JSON.parse(line) as object));
  } catch {
    return new Map();
  }
}

function isOptionalString(value: unknown): value is string | undefined {
  return value === undefined || typeof value === 'string';
}

function parseEntry(source: SourceFile, line: number): BaselineEntry {
  const fields = parseJsonFields(source.getLine(line));
  const [file, rule, name, expression] = ['file', 'rule', 'name', 'expression'].map((key) => fields.get(key));
  if (typeof file === 'string' && typeof rule === 'string' && isOptionalString(name) && isOptionalString(expression)) {
    return { identity: { file, rule, name, expression }, region: getLineRegion(source, line) };
  }
  throw new CheckError(
    `${source.path}:${line}: A baseline entry must be a JSON object with 'file' and 'rule'. ${REWRITE_ADVICE}`,
  );
}

function parseBaseline(source: SourceFile): Baseline {
  const lineNumbers = Array.from({ length: source.lineCount }, (_, index) => index + 1);
  const conflictLine = lineNumbers.find((line) => source.getLine(line).startsWith('<<<<<<<'));
  if (conflictLine !== undefined) {
    const advice = 'Keep the lines of both sides, and delete the markers.';
    throw new CheckError(`${source.path}:${conflictLine}: The baseline has a merge conflict. ${advice}`);
  }
  const [headerLine = 1, ...entryLines] = lineNumbers.filter((line) => source.getLine(line).trim() !== '');
  const version = parseJsonFields(source.getLine(headerLine)).get(VERSION_KEY);
  if (version === VERSION) return entryLines.map((line) => parseEntry(source, line));
  const message =
    typeof version === 'number' && version > VERSION
      ? `The baseline has version ${version}, and this release reads version ${VERSION}. Upgrade jsf-el-check.`
      : `This is not a baseline: its first line must be {"${VERSION_KEY}":${VERSION}}.`;
  throw new CheckError(`${source.path}:${headerLine}: ${message}`);
}

/** Throws a CheckError if `path` has content that is not a baseline. A damaged baseline may be overwritten. */
export function assertReplaceableBaseline(path: string): void {
  if (!existsSync(path) || isStream(path)) return;
  const source = decodeFile(path, readBaselineBytes(path));
  const firstLine = Array.from({ length: source.lineCount }, (_, index) => source.getLine(index + 1)).find(
    (line) => !/^\s*$|^(?:<{7}|={7}|>{7})/.test(line),
  );
  if (firstLine === undefined) return;
  const fields = parseJsonFields(firstLine);
  if (fields.has(VERSION_KEY) || (fields.has('file') && fields.has('rule'))) return;
  throw new CheckError(
    `${path} is not a baseline, so it is not overwritten. Specify another file, or delete this one.`,
  );
}

/** Throws a CheckError if the file is missing, malformed or of a later version. */
export function readBaseline(path: string, directory: string): BaselineFile {
  const bytes = readBaselineBytes(path);
  const source = decodeFile(getRelativePath(directory, path), bytes);
  return { path, bytes, source, entries: parseBaseline(source) };
}

function readBaselineBytes(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const reason = code === 'ENOENT' ? 'there is no such file. Create it with --write-baseline' : code;
    throw new CheckError(`Cannot read the baseline ${path}: ${reason}.`);
  }
}

/**
 * Assigns each entry to at most one finding. The entries of a deleted file apply to files that have no entries, so that
 * a page can be renamed.
 */
export class BaselineMatcher {
  private readonly listedFiles: ReadonlySet<string>;
  private readonly entriesByKey: ReadonlyMap<string, BaselineEntry[]>;

  constructor(
    baseline: Baseline,
    private readonly tree: Tree,
  ) {
    this.listedFiles = new Set(baseline.map(({ identity }) => identity.file));
    this.entriesByKey = Map.groupBy(baseline, ({ identity }) => this.getMatchKey(identity));
  }

  /** Removes and returns an entry that matches `identity`. */
  takeEntry(identity: FindingIdentity): BaselineEntry | undefined {
    return this.entriesByKey.get(this.getMatchKey(identity))?.shift();
  }

  getUnmatchedEntries(): BaselineEntry[] {
    return [...this.entriesByKey.values()].flat();
  }

  private getMatchKey(identity: FindingIdentity): string {
    const isListed = this.listedFiles.has(identity.file) && this.tree.has(identity.file);
    return getIdentityKey(isListed ? identity : { ...identity, file: '' });
  }
}

/** If an identity has more findings than entries, the first of `findings` are suppressed. */
export function applyBaseline(
  baseline: Baseline,
  findings: readonly Finding[],
  tree: Tree,
): { suppressed: ReadonlySet<Finding>; stale: readonly BaselineEntry[] } {
  if (baseline.length === 0) return { suppressed: new Set(), stale: [] };
  const matcher = new BaselineMatcher(baseline, tree);
  const suppressed = new Set(findings.filter((finding) => matcher.takeEntry(finding)));
  return { suppressed, stale: matcher.getUnmatchedEntries() };
}

/** Returns `baseline` without its stale entries. Those of a page that was not fully checked may still apply, and are kept. */
export function pruneBaseline(baseline: Baseline, result: Result, tree: Tree): Baseline {
  if (result.internalErrors.length > 0) return baseline;
  const isUnread = (file: string): boolean => result.unreadPages.some((path) => `${file}/`.startsWith(`${path}/`));
  const staleEntries = new Set(applyBaseline(baseline, result.findings, tree).stale);
  return baseline.filter((entry) => !staleEntries.has(entry) || isUnread(entry.identity.file));
}

/**
 * Returns the rewrite of `file` that leaves only `entries`, with their current expressions, or undefined if nothing
 * differs. Line order, line endings and additional fields are preserved.
 */
export function planBaselineUpdate(file: BaselineFile, entries: Baseline): BaselineUpdate | undefined {
  const { path, source } = file;
  const retainedEntries = new Set(entries);
  const changedLines = new Set(
    file.entries.filter((entry) => !retainedEntries.has(entry)).map(({ region }) => region.line),
  );
  if (changedLines.size === 0) return undefined;
  if (isStream(path)) throw new CheckError(`Cannot update the baseline ${path}: it is not a regular file.`);
  if (Buffer.compare(readBaselineBytes(path), file.bytes) !== 0) {
    throw new CheckError(`${path} changed during the check, so no file was written. Run it again.`);
  }
  const entriesByLine = new Map(entries.map((entry) => [entry.region.line, entry]));
  const renderLine = (line: number): string => {
    const text = source.slice({
      start: source.getOffset({ line, column: 1 }),
      end: source.getOffset({ line: line + 1, column: 1 }),
    });
    if (!changedLines.has(line)) return text;
    const entry = entriesByLine.get(line);
    if (!entry) return '';
    const fields = [...parseJsonFields(text), ...parseJsonFields(getIdentityKey(entry.identity))];
    return JSON.stringify(Object.fromEntries(fields)) + text.slice(source.getLine(line).length);
  };
  const content = Array.from({ length: source.lineCount }, (_, index) => renderLine(index + 1)).join('');
  const removedCount = file.entries.length - entries.length;
  return { fileChange: { path, content }, updatedCount: changedLines.size - removedCount, removedCount };
}
