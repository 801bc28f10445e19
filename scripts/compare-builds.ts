// Compares the reports of two builds on applications, to show that a refactoring preserves behaviour.
// Message text and the values of `mistake` ids are ignored; the grouping of findings by `mistake` is not.
// Fingerprints are covered by their inputs: the baseline entry (GitLab) and the finding's line (SARIF).
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Finding } from '../src/index.js';

const USAGE = `Usage: tsx scripts/compare-builds.ts OLD_CLI NEW_CLI DIRECTORY... [options]
  --reports DIRECTORY  Store the reports of OLD_CLI there, by application directory name, and reuse them
  --limit COUNT        Print at most COUNT differences per application (default: 10)
Exit codes: 0 no difference; 1 differences; 2 a build wrote no report, or invalid arguments.`;

const IGNORED_KEYS = new Set(['message', 'reason', 'remedy', 'supplier', 'mistake', 'milliseconds']);
const MAX_LINE_LENGTH = 400;

/** The path of a JSON report and of the baseline that the same run wrote. */
interface OutputPaths {
  readonly report: string;
  readonly baseline: string;
}

function getOutputPaths(outputDirectory: string, name: string): OutputPaths {
  return { report: join(outputDirectory, `${name}.json`), baseline: join(outputDirectory, `${name}.baseline.jsonl`) };
}

function hasOutput({ report, baseline }: OutputPaths): boolean {
  return existsSync(report) && existsSync(baseline);
}

function runBuild(cliPath: string, directory: string, paths: OutputPaths): void {
  const reportOptions = ['--format', 'json', '--show', 'failed,unverified,excluded', '--output', paths.report];
  const baselineOptions = ['--write-baseline', '--baseline', paths.baseline];
  const { status, stderr } = spawnSync(process.execPath, [cliPath, directory, ...reportOptions, ...baselineOptions], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`${cliPath} exited with code ${status} on ${directory}:\n${stderr}`);
}

/** Serialises `value` without `IGNORED_KEYS`, and with sorted keys so that property order is no difference. */
function serialize(value: unknown): string {
  return JSON.stringify(value, (_key, child: unknown) => {
    if (typeof child !== 'object' || child === null || Array.isArray(child)) return child;
    const entries = Object.entries(child).filter(([key]) => !IGNORED_KEYS.has(key));
    return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

function formatLocation({ file, line, column }: Pick<Finding, 'file' | 'line' | 'column'>): string {
  return `${file}:${line}:${column}`;
}

function formatRecord(section: string, value: unknown): string {
  if (typeof value !== 'object' || value === null || !('column' in value)) return `${section} ${serialize(value)}`;
  const { file, line, column, ...fields } = value as Finding;
  return `${section} ${formatLocation({ file, line, column })} ${serialize(fields)}`;
}

/** Flattens a run's output to one line per list element, `mistake` group and baseline entry. */
function readRecords(paths: OutputPaths): string[] {
  const report = JSON.parse(readFileSync(paths.report, 'utf8')) as { findings: Finding[] };
  const sections = Object.entries(report).filter(([key]) => !IGNORED_KEYS.has(key));
  const groups = [...Map.groupBy(report.findings, ({ mistake }) => mistake).values()];
  const baselineEntries = readFileSync(paths.baseline, 'utf8').trimEnd().split('\n');
  return [
    ...sections.flatMap(([section, value]) => [value].flat().map((element) => formatRecord(section, element))),
    ...groups
      .filter((findings) => findings.length > 1)
      .map((findings) => findings.map((finding) => `${finding.rule}@${formatLocation(finding)}`).sort())
      .map((members) => `group of ${members.length}: ${members.join(' ')}`),
    ...baselineEntries.map((entry) => `baseline ${entry}`),
  ];
}

/** Returns the multiset difference `records` minus `otherRecords`. */
function subtractRecords(records: readonly string[], otherRecords: readonly string[]): string[] {
  const unmatched = Map.groupBy(otherRecords, (record) => record);
  return records.filter((record) => unmatched.get(record)?.pop() === undefined);
}

/** Prints at most `limit` differences, and returns whether there are any. */
function printDifferences(name: string, oldRecords: string[], newRecords: string[], limit: number): boolean {
  const removed = subtractRecords(oldRecords, newRecords).map((record) => `  - ${record}`);
  const added = subtractRecords(newRecords, oldRecords).map((record) => `  + ${record}`);
  if (removed.length + added.length === 0) {
    console.log(`${name}: same`);
    return false;
  }
  console.log(`${name}: ${removed.length} removed, ${added.length} added`);
  const removedCount = Math.min(removed.length, Math.max(Math.ceil(limit / 2), limit - added.length));
  for (const line of [...removed.slice(0, removedCount), ...added.slice(0, limit - removedCount)]) {
    console.log(line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line);
  }
  return true;
}

function compareBuilds(temporaryDirectory: string): number {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { reports: { type: 'string' }, limit: { type: 'string', default: '10' } },
  });
  const [oldCli, newCli, ...directories] = positionals;
  if (!oldCli || !newCli || directories.length === 0 || !/^\d+$/.test(values.limit)) throw new Error(USAGE);
  const names = directories.map((directory) => basename(resolve(directory)));
  if (new Set(names).size < names.length) throw new Error('Each DIRECTORY must have a different base name.');
  const reportDirectory = resolve(values.reports ?? join(temporaryDirectory, 'old'));
  mkdirSync(reportDirectory, { recursive: true });

  let exitCode = 0;
  for (const directory of directories) {
    const name = basename(resolve(directory));
    const oldPaths = getOutputPaths(reportDirectory, name);
    const newPaths = getOutputPaths(temporaryDirectory, name);
    if (!hasOutput(oldPaths)) runBuild(oldCli, directory, oldPaths);
    runBuild(newCli, directory, newPaths);
    if (printDifferences(name, readRecords(oldPaths), readRecords(newPaths), Number(values.limit))) exitCode = 1;
  }
  return exitCode;
}

const temporaryDirectory = mkdtempSync(join(tmpdir(), 'jsf-el-compare-'));
try {
  process.exitCode = compareBuilds(temporaryDirectory);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
} finally {
  rmSync(temporaryDirectory, { recursive: true, force: true });
}
