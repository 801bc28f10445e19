// Collects from git what is needed to label a finding: the relevant hunks of its change, and the later history.
import type { Finding } from '../../../src/index.js';
import { listCommits, runGit } from './history.js';

interface Hunk {
  readonly path: string;
  /** The range of lines after the change. */
  readonly startLine: number;
  readonly lineCount: number;
  readonly lines: readonly string[];
}

export interface ChangeHistory {
  readonly gitDirectory: string;
  readonly commit: string;
  /** The last commit of the later history. */
  readonly tipCommit: string;
}

const MAX_HUNKS = 4;
const MAX_HUNK_LINES = 24;
const MAX_LINE_LENGTH = 220;

const isChangedLine = (line: string): boolean => /^[+-]/.test(line);

function readHunks(gitDirectory: string, commit: string, ...paths: string[]): Hunk[] {
  const options = ['--no-ext-diff', '--no-color', '--no-prefix', '--find-renames', '--diff-filter=AMRD'];
  const pathspecs =
    paths.length > 0 ? paths : ['*.java', '*.properties', '*.xml', '*.tld', '*html', '*.jsp*', '*.tag*', '*.js'];
  const diff = runGit(gitDirectory, 'diff', ...options, `${commit}^`, commit, '--', ...pathspecs);
  return diff.split(/^diff --git /m).flatMap((fileDiff) => {
    const [header = '', ...hunks] = fileDiff.split(/^(?=@@ )/m);
    const path = header.match(/(?<=^(?:---|\+\+\+) )(?!\/dev\/null)[^\t\n]+/gm)?.at(-1) ?? '';
    return hunks.map((hunk) => {
      const [, startLine, lineCount = 1] = / \+(\d+)(?:,(\d+))?/.exec(hunk) ?? [];
      return { path, startLine: Number(startLine), lineCount: Number(lineCount), lines: hunk.trimEnd().split(/\r?\n/) };
    });
  });
}

/** Formats `hunk`; of a long one, only the lines around the first that satisfies `isRelevant`. */
function formatHunk({ path, lines: [header, ...lines] }: Hunk, isRelevant: (line: string) => boolean): string[] {
  const start = lines.length > MAX_HUNK_LINES ? Math.max(0, lines.findIndex(isRelevant) - MAX_HUNK_LINES / 2) : 0;
  const excerpt = lines.slice(start, start + MAX_HUNK_LINES).map((line) => line.slice(0, MAX_LINE_LENGTH));
  return [`${path} ${header}`, ...excerpt].map((line) => `    ${line}`);
}

export function describeCommit(gitDirectory: string, commit: string): string {
  return runGit(gitDirectory, 'log', '-1', '--format=%h %cs %s', commit).trim();
}

/** Describes the first later commit that changed or deleted the line of `finding`. */
function describeLaterEdit({ gitDirectory, commit, tipCommit }: ChangeHistory, { file, line }: Finding): string[] {
  const laterCommits = listCommits(gitDirectory, '--reverse', `${commit}..${tipCommit}`);
  const unchanged = [`  Line: unchanged in the ${laterCommits.length} later commits`];
  if (laterCommits.length === 0) return unchanged;
  const options = ['--porcelain', '--first-parent', '-w', `-L${line},${line}`];
  const blame = runGit(gitDirectory, 'blame', ...options, '--reverse', `${commit}..${tipCommit}`, '--', file);
  // A reverse blame names the last commit that has the line.
  const editCommit = laterCommits[laterCommits.indexOf(blame.slice(0, blame.indexOf(' '))) + 1];
  if (editCommit === undefined) return unchanged;
  const [, path = file] = /^filename (.+)/m.exec(blame) ?? [];
  const [, lineText = ''] = /^\t([^\r\n]*)/m.exec(blame) ?? [];
  const isRemovedLine = (diffLine: string): boolean => diffLine.trimEnd() === `-${lineText}`.trimEnd();
  const hunk = readHunks(gitDirectory, editCommit, path).find(({ lines }) => lines.some(isRemovedLine));
  return [
    `  Line: ${hunk?.lineCount === 0 ? 'deleted' : 'changed'} by ${describeCommit(gitDirectory, editCommit)}`,
    ...(hunk && hunk.lineCount > 0 ? formatHunk(hunk, isRemovedLine) : []),
  ];
}

/** Describes the first later commit that changes the number of occurrences of `name` in `paths`, or adds that file. */
function describeLaterDeclaration(history: ChangeHistory, name: string, paths: readonly string[]): string[] {
  const { gitDirectory, commit, tipCommit } = history;
  const range = ['--reverse', '--no-renames', `${commit}..${tipCommit}`];
  const [fileCommit] = listCommits(
    gitDirectory,
    ...range,
    '--diff-filter=A',
    '--',
    `:(icase)*/${name}`,
    `:(icase)*/${name}.*`,
  );
  const fileEvidence = fileCommit ? [`  File: '${name}' added by ${describeCommit(gitDirectory, fileCommit)}`] : [];
  if (paths.length === 0) return fileEvidence;
  const [textCommit] = listCommits(gitDirectory, ...range, '-i', `-S${name}`, '--', ...paths);
  if (textCommit === undefined) {
    return [...fileEvidence, `  Declaration: no later commit adds or removes '${name}' in ${paths.join(' ')}`];
  }
  const hasName = createNameMatcher(name);
  const hunk = readHunks(gitDirectory, textCommit, ...paths).find(({ lines }) => lines.some(hasName));
  return [
    ...fileEvidence,
    `  Declaration: '${name}' next added or removed by ${describeCommit(gitDirectory, textCommit)}`,
    ...(hunk ? formatHunk(hunk, hasName) : []),
  ];
}

/** Returns a predicate for the changed diff lines that contain `name`, ignoring case so that it matches getters. */
function createNameMatcher(name: string): (line: string) => boolean {
  return (line) => name !== '' && isChangedLine(line) && line.toLowerCase().includes(name.toLowerCase());
}

/** Returns a function that formats the evidence for one finding of `history.commit`. */
export function createEvidenceFormatter(history: ChangeHistory): (finding: Finding) => string[] {
  const { gitDirectory, commit } = history;
  const hunks = readHunks(gitDirectory, commit);
  const fileStatuses = runGit(gitDirectory, 'diff', '--name-status', '--find-renames', `${commit}^`, commit).split(
    '\n',
  );
  return (finding) => {
    // The last segment of a path or of a client id.
    const name = finding.name?.split(/[/:]/).at(-1)?.replace(/\?.*/, '') ?? '';
    const hasName = createNameMatcher(name);
    const locations = [finding, ...finding.related];
    const containsFinding = ({ path, startLine, lineCount }: Hunk): boolean =>
      path === finding.file && startLine <= finding.line && finding.line < startLine + lineCount;
    const removesName = ({ lines }: Hunk): boolean => lines.some((line) => line.startsWith('-') && hasName(line));
    const relevantHunks = [
      ...new Set([
        ...hunks.filter(containsFinding),
        ...hunks.filter(removesName),
        ...hunks.filter(({ lines }) => lines.some(hasName)),
      ]),
    ];
    const declarationPaths = new Set([
      ...hunks.filter(removesName).map(({ path }) => path),
      ...finding.related.filter(({ kind, file }) => kind !== 'caller' && !file.includes('!/')).map(({ file }) => file),
      ...(finding.rule === 'unknown-message-key' ? ['*.properties'] : []),
      ...(/^unknown-(?:component|widget)$/.test(finding.rule) ? [finding.file] : []),
    ]);
    const isRelevantStatus = (status: string): boolean =>
      locations.some(({ file }) => status.endsWith(`\t${file}`)) || (name !== '' && status.includes(`/${name}`));
    return [
      `  Diff: ${relevantHunks.length} of ${hunks.length} hunks contain the line or '${name}'`,
      ...fileStatuses
        .filter(isRelevantStatus)
        .slice(0, MAX_HUNK_LINES)
        .map((status) => `    ${status}`),
      ...relevantHunks.slice(0, MAX_HUNKS).flatMap((hunk) => formatHunk(hunk, hasName)),
      ...describeLaterEdit(history, finding),
      ...(name === '' ? [] : describeLaterDeclaration(history, name, [...declarationPaths])),
    ];
  };
}
