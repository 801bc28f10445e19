// Runs a built command and reads its documented JSON report, so that any release can be measured.
import { spawnSync } from 'node:child_process';
import type { Finding } from '../../src/index.js';
import { ISOLATED_ENVIRONMENT } from './scratch-repository.js';

interface JsonReport {
  readonly changes?: { readonly base?: string; readonly new: Finding[]; readonly existing: Finding[] };
  readonly internalErrors?: readonly { readonly file: string; readonly message: string }[];
}

export interface ChangeReport {
  /** The new errors and warnings. The check fails if one of them is an error. */
  readonly newFindings: readonly Finding[];
  readonly existingFindings: readonly Finding[];
}

const TIMEOUT_MILLISECONDS = 15 * 60 * 1000;

export const isError = ({ severity }: Finding): boolean => severity === 'error';

/** Runs `cliPath` on `directory` with `args`. Throws unless it exits with status 0 or 1 and prints a report. */
export function runCheck(cliPath: string, directory: string, ...args: string[]): { status: number; stdout: string } {
  const { status, stdout, stderr, error } = spawnSync(
    process.execPath,
    [cliPath, directory, ...args, '--format', 'json'],
    { env: ISOLATED_ENVIRONMENT, encoding: 'utf8', maxBuffer: Infinity, timeout: TIMEOUT_MILLISECONDS },
  );
  if ((status !== 0 && status !== 1) || stdout === '') {
    throw new Error(`${cliPath} exited with status ${status}: ${error?.message ?? stderr.trim()}`);
  }
  return { status, stdout };
}

/** Runs `cliPath --since baseCommit` in `directory`. Throws unless the report is a complete comparison. */
export function checkSince(cliPath: string, directory: string, baseCommit: string): ChangeReport {
  const { status, stdout } = runCheck(cliPath, directory, '--since', baseCommit);
  const { changes, internalErrors: [internalError] = [] } = JSON.parse(stdout) as JsonReport;
  if (internalError) throw new Error(`Internal error in ${internalError.file}: ${internalError.message}`);
  if (changes?.base !== baseCommit) throw new Error(`The report has no comparison with ${baseCommit}.`);
  if (changes.new.some(isError) !== (status === 1)) {
    throw new Error(`Exit status ${status} contradicts the report's ${changes.new.filter(isError).length} new errors.`);
  }
  return {
    newFindings: changes.new.filter(({ severity }) => severity !== 'note'),
    existingFindings: changes.existing,
  };
}
