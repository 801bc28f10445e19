import assert from 'node:assert/strict';
import type { Report } from '../../src/index.js';
import { formatCount } from './table.js';
import type { CheckedApplication, InjectedError } from './application.js';
import type { BenchmarkContext, BenchmarkCommand } from './processes.js';

type PrintedReport = Pick<Report, 'summary' | 'findings' | 'changes'>;

export function createCheckCommand(
  name: string,
  { cli }: BenchmarkContext,
  args: readonly string[],
  confirm?: (report: PrintedReport) => void,
): BenchmarkCommand {
  return {
    name,
    command: [process.execPath, cli, ...args, '--format', 'json'],
    confirm(output) {
      const report = JSON.parse(output) as PrintedReport;
      confirm?.(report);
      const { summary, findings, changes } = report;
      const found = changes ? formatCount(changes.new.length, 'new finding') : formatCount(findings.length, 'finding');
      return `${formatCount(summary.pages, 'page')}, ${formatCount(summary.expressions, 'expression')}, ${found}`;
    },
  };
}

/** Throws unless `findings` are exactly the injected errors, and every other expression is verified. */
export function assertInjectedErrors(
  { faults, expressions }: CheckedApplication,
  { findings, summary }: PrintedReport,
): void {
  const formatErrors = (errors: readonly Partial<InjectedError>[]): string[] =>
    errors.map(({ file, line, rule, expression }) => `${file}:${line} ${rule} ${expression}`).sort();
  assert.deepEqual(formatErrors(findings), formatErrors(faults));
  assert.equal(summary.verified, expressions - faults.length);
}

export function createGeneratedCheckCommand(
  name: string,
  bench: BenchmarkContext,
  application: CheckedApplication,
): BenchmarkCommand {
  return createCheckCommand(name, bench, [application.directory], (report) =>
    assertInjectedErrors(application, report),
  );
}
