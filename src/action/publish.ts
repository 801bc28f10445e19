import { appendFileSync } from 'node:fs';
import { posix } from 'node:path';
import { setOutput } from '@actions/core';
import type { Breakage } from '../changes/comparison.js';
import { getCheckoutRoots } from '../config/repository.js';
import type { CheckRun } from '../pipeline/run.js';
import type { Report } from '../report/report.js';
import { buildSarif } from '../report/sarif.js';
import { TOOL } from '../report/tool.js';
import { countBySeverity, formatNumber, formatCount } from '../report/wording.js';
import type { Finding } from '../rules/result.js';
import { resolveLinks } from '../source/resolve-links.js';
import { writeFileAtomically } from '../source/atomic-write.js';
import type { ActionInputs } from './inputs.js';
import { getActionSource } from './local-command.js';
import type { ActionLog } from './log.js';

/** GitHub accepts more results, but silently drops them. */
const MAX_ALERTS = 5000;

/** A pull request shows alerts only on changed lines, so a breakage needs its own alert. */
function toBreakageAlerts({ findings, isDeleted, ...breakage }: Breakage): Finding[] {
  const [first] = findings;
  if (!first || isDeleted) return [];
  const related = findings.map(({ file, line, column, endLine, endColumn, expression, message }) => ({
    ...{ file, line, column, endLine, endColumn },
    kind: 'caller' as const,
    message: expression || message,
  }));
  return [{ ...breakage, rule: first.rule, mistake: first.mistake, expression: '', related }];
}

/** Writes a SARIF file with all findings of the checkout, not only the new ones, and returns its text. */
export async function writeSarif(
  { report, allFindings, readBytes, fixableFindings }: CheckRun,
  { sarifFile, category }: ActionInputs,
  { directory, prefix, isPullRequest }: { directory: string; prefix: string; isPullRequest: boolean },
  log: ActionLog,
): Promise<string> {
  const breakageAlerts = isPullRequest ? (report.changes?.breakages.flatMap(toBreakageAlerts) ?? []) : [];
  // New findings come first, so that they survive truncation at GitHub's limits.
  const newFindings = new Set(report.changes?.new);
  const findings = [
    ...breakageAlerts,
    ...allFindings.toSorted((a, b) => Number(newFindings.has(b)) - Number(newFindings.has(a))),
  ];
  const options = {
    pathPrefix: prefix,
    category: category ?? posix.join(TOOL.name, prefix),
    readBytes,
    fixableFindings,
    toolSource: getActionSource(),
  };
  const { text, omitted } = buildSarif({ findings, internalErrors: report.internalErrors }, options);
  await writeFileAtomically(sarifFile, text, getCheckoutRoots(directory), `the SARIF file ${sarifFile}`);
  if (omitted > 0) {
    log.writeAnnotation(
      'note',
      `To stay within GitHub's limits, the SARIF file omits the ${formatCount(omitted, 'least severe finding')}.`,
    );
  }
  if (findings.length > MAX_ALERTS) {
    log.writeAnnotation(
      'note',
      `Code scanning keeps the ${formatNumber(MAX_ALERTS)} most severe of the ${formatCount(findings.length - omitted, 'result')}.`,
    );
  }
  setOutput('sarif-file', sarifFile);
  return text;
}

export function writeOutputs({ findings, summary }: Report): void {
  setOutput('errors', countBySeverity(findings, 'error'));
  setOutput('warnings', countBySeverity(findings, 'warning'));
  setOutput('expressions', summary.expressions);
  setOutput('verified', summary.verified);
}

/** A failure to write the summary is logged, and does not fail the check. */
export function writeSummary(markdown: string, log: ActionLog): void {
  const path = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (path) appendFileSync(resolveLinks(path, getCheckoutRoots('.')), log.maskToken(markdown));
  } catch (error) {
    log.writeLine(
      `The job summary could not be written: ${(error as NodeJS.ErrnoException).code ?? (error as Error).message}.`,
    );
  }
}

/** Returns the URL prefix under which GitHub shows the files of a commit. */
export function getBrowseUrl(): string | undefined {
  const { GITHUB_SERVER_URL, GITHUB_REPOSITORY } = process.env;
  return GITHUB_SERVER_URL && GITHUB_REPOSITORY ? `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/blob` : undefined;
}
