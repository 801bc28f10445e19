import { join } from 'node:path';
import type { Finding, Result } from '../../src/rules/result.js';
import { createDiskTree } from '../../src/source/disk-tree.js';
import { getErrorsAndWarnings, checkTree } from './findings.js';
import { CommitExport } from './checkouts.js';
import { renderMarkdownTable, collapseWhitespace, readTsv } from './tables.js';

const COLUMNS = ['application', 'broken', 'fixed', 'file', 'line', 'name', 'kind', 'hard'] as const;

export type KnownBug = Record<(typeof COLUMNS)[number], string>;

export interface KnownBugResult {
  readonly bug: KnownBug;
  readonly outcome: 'found' | 'missed' | 'still reported after the fix' | 'no history';
  /** The finding's severity and rule, or what became of the line's expressions. */
  readonly detail: string;
}

export function readKnownBugs(dataDirectory: string): KnownBug[] {
  return readTsv(join(dataDirectory, 'known-bugs.tsv'), COLUMNS);
}

function isFindingForBug(bug: KnownBug, finding: Finding): boolean {
  if (finding.file !== bug.file) return false;
  return bug.kind === 'syntax-error' ? finding.rule === 'syntax-error' : finding.name === bug.name;
}

const isOnLine = (bug: KnownBug, { line, endLine }: { line: number; endLine: number }): boolean =>
  line <= Number(bug.line) && Number(bug.line) <= endLine;

function explainMiss(bug: KnownBug, result: Result): string {
  const matchingExpression = [...result.failed, ...result.unverified, ...result.verified].find(
    (candidate) => candidate.file === bug.file && isOnLine(bug, candidate) && candidate.expression.includes(bug.name),
  );
  if (!matchingExpression) return 'no expression was read there';
  return matchingExpression.reason === undefined
    ? matchingExpression.outcome
    : `unverified because of ${collapseWhitespace(matchingExpression.reason)}`;
}

async function checkKnownBug(bug: KnownBug, checkCommit: (commit: string) => Promise<Result>): Promise<KnownBugResult> {
  const broken = await checkCommit(bug.broken);
  const before = getErrorsAndWarnings(broken).filter((finding) => isFindingForBug(bug, finding));
  const hit = before.find((finding) => isOnLine(bug, finding));
  if (!hit) return { bug, outcome: 'missed', detail: explainMiss(bug, broken) };
  // A fix moves lines and may leave the same defect elsewhere in the page, so compare counts by expression text.
  const isSameFinding = (finding: Finding): boolean =>
    isFindingForBug(bug, finding) && finding.expression === hit.expression;
  const isGone =
    getErrorsAndWarnings(await checkCommit(bug.fixed)).filter(isSameFinding).length <
    before.filter(isSameFinding).length;
  return { bug, outcome: isGone ? 'found' : 'still reported after the fix', detail: `${hit.severity}, ${hit.rule}` };
}

/** The bugs of one application. */
export async function checkKnownBugs(
  bugs: readonly KnownBug[],
  gitDirectory: string | undefined,
): Promise<KnownBugResult[]> {
  if (gitDirectory === undefined)
    return bugs.map((bug) => ({ bug, outcome: 'no history', detail: 'needs a full clone' }));
  const exported = new CommitExport();
  const checkCommit = (commit: string): Promise<Result> => {
    exported.exportCommit(gitDirectory, commit);
    return checkTree(createDiskTree(exported.directory));
  };
  try {
    const trials: KnownBugResult[] = [];
    for (const bug of bugs) trials.push(await checkKnownBug(bug, checkCommit));
    return trials;
  } finally {
    exported.remove();
  }
}

export function renderKnownBugs(trials: readonly KnownBugResult[]): string[] {
  const formatScore = (hard: string): string => {
    const matchingTrials = trials.filter(({ bug }) => bug.hard === hard);
    return `${matchingTrials.filter(({ outcome }) => outcome === 'found').length} of ${matchingTrials.length}`;
  };
  return [
    `Found, and gone at the fix: ${formatScore('no')} ordinary bugs and ${formatScore('yes')} hard ones.`,
    renderMarkdownTable(
      ['Application', 'Commit', 'Name', 'Kind', 'Outcome'],
      trials.map(({ bug, outcome, detail }) => [
        bug.application,
        bug.broken.slice(0, 8),
        `\`${bug.name}\``,
        bug.hard === 'yes' ? `${bug.kind} (hard)` : bug.kind,
        `${outcome}: ${detail}`,
      ]),
    ),
  ];
}
