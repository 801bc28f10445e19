import { resolve } from 'node:path';
import { isBaselinable, renderBaseline } from '../changes/baseline.js';
import { getCheckoutRoots, getRelativePath, findRepositoryRoot } from '../config/repository.js';
import { runCheck, type CheckRun, type RunOptions } from '../pipeline/run.js';
import { renderApplications } from '../report/applications.js';
import { renderJson } from '../report/json.js';
import { formatCheckArguments, getNextSteps } from '../report/next-steps.js';
import { renderText } from '../report/text.js';
import { TOOL } from '../report/tool.js';
import {
  describeInternalErrors,
  FAIL_LEVELS,
  isFailing,
  formatCount,
  sanitizeText,
  type FailLevel,
} from '../report/wording.js';
import type { Outcome } from '../rules/result.js';
import { assertWritable } from '../source/atomic-write.js';
import { CheckError } from '../source/problem.js';
import { splitClasspath, COMMON_FLAGS, parseChoice, readArguments, createUsageError } from './arguments.js';
import { EXIT_CODES, type ExitCode } from './exit-code.js';
import { printHelp } from './help.js';
import { createTextOptions, writeOutput, clearTerminal, printError, runWithProgress } from './terminal.js';

const FORMATS = ['text', 'json', 'sarif', 'gitlab', 'junit'] as const;
const OUTCOMES = ['verified', 'failed', 'unverified', 'excluded'] as const;

const WRITING_FLAGS = ['fix', 'write-baseline', 'prune-baseline'] as const;

const FLAGS = {
  ...COMMON_FLAGS,
  since: { type: 'string' },
  baseline: { type: 'string' },
  'write-baseline': { type: 'boolean' },
  'prune-baseline': { type: 'boolean' },
  fix: { type: 'boolean' },
  show: { type: 'string', multiple: true },
  'all-places': { type: 'boolean' },
  'fail-on': { type: 'string' },
  watch: { type: 'boolean' },
  verbose: { type: 'boolean' },
  quiet: { type: 'boolean', short: 'q' },
  version: { type: 'boolean', short: 'v' },
} as const;

interface OutputOptions {
  readonly directory: string;
  readonly format: (typeof FORMATS)[number];
  readonly output: string | undefined;
  readonly show: readonly Outcome[];
  readonly showsAllLocations: boolean;
  readonly quiet: boolean;
  readonly failOn: FailLevel;
  /** The program and the arguments that repeat this check. */
  readonly commandLine: readonly string[];
}

async function renderReport(checkRun: CheckRun, outputOptions: OutputOptions): Promise<string> {
  const { report, allFindings, edits, readFile, readBytes, pages, fixableFindings } = checkRun;
  const { directory, format, output, show, showsAllLocations } = outputOptions;
  const pathPrefix = getRelativePath(findRepositoryRoot(resolve(directory)) ?? directory, directory);
  switch (format) {
    case 'text': {
      const nextSteps = getNextSteps(checkRun, outputOptions.commandLine, outputOptions.failOn);
      return renderText(report, {
        ...createTextOptions(readFile, directory, output),
        show,
        showsAllLocations,
        edits,
        nextSteps,
      });
    }
    case 'json':
      return renderJson(report, show, edits);
    case 'sarif': {
      const { renderSarif } = await import('../report/sarif.js');
      return renderSarif(
        { findings: allFindings, internalErrors: report.internalErrors },
        { readBytes, pathPrefix, fixableFindings },
      );
    }
    case 'gitlab':
      return (await import('../report/gitlab.js')).renderGitLab(allFindings, pathPrefix);
    case 'junit':
      return (await import('../report/junit.js')).renderJUnit(report, {
        pages,
        pathPrefix,
        failOn: outputOptions.failOn,
      });
  }
}

async function writeReport(checkRun: CheckRun, outputOptions: OutputOptions): Promise<void> {
  const { output, directory } = outputOptions;
  if (output !== undefined || !outputOptions.quiet)
    await writeOutput(output, await renderReport(checkRun, outputOptions), directory);
}

/** Standard output is reserved for the report if that is machine-readable. */
function printStatus(message: string, { quiet, format }: OutputOptions): void {
  if (!quiet) (format === 'text' ? process.stdout : process.stderr).write(`${sanitizeText(message)}\n`);
}

async function writeBaseline({ allFindings, baselinePath }: CheckRun, outputOptions: OutputOptions): Promise<void> {
  await writeOutput(baselinePath, renderBaseline(allFindings), outputOptions.directory);
  const countText = formatCount(allFindings.filter((finding) => isBaselinable(finding)).length, 'finding');
  printStatus(`Wrote ${countText} to ${baselinePath}.`, outputOptions);
}

function printBaselineUpdate(
  { baselineUpdate, baselinePath }: CheckRun,
  isPruning: boolean,
  outputOptions: OutputOptions,
): void {
  const { updatedCount = 0, removedCount = 0 } = baselineUpdate ?? {};
  if (updatedCount > 0) printStatus(`Updated ${formatCount(updatedCount, 'line')} of ${baselinePath}.`, outputOptions);
  if (isPruning) printStatus(`Removed ${formatCount(removedCount, 'stale line')} from ${baselinePath}.`, outputOptions);
}

function printRunDetails({ program, notice }: CheckRun, isVerbose: boolean, { quiet }: OutputOptions): void {
  if (isVerbose) process.stderr.write(`${renderApplications(program.applications)}\n`);
  if (notice !== undefined && !quiet) printError(notice);
}

function finishWithExitCode({ report }: CheckRun, failOn: FailLevel): ExitCode {
  describeInternalErrors(report.internalErrors).forEach(printError);
  if (report.internalErrors.length > 0) return EXIT_CODES.couldNotCheck;
  return isFailing(report.findings, failOn) ? EXIT_CODES.failed : EXIT_CODES.passed;
}

/** Prints a report after each change, until the process is terminated. */
async function runWatch(options: RunOptions, outputOptions: OutputOptions, isVerbose: boolean): Promise<never> {
  const { watchCheck } = await import('../pipeline/watch.js');
  const { format, output } = outputOptions;
  for await (const result of watchCheck({ ...options, output })) {
    if (format === 'text' && output === undefined) clearTerminal();
    if (result instanceof CheckError) printError(result.message);
    else {
      printRunDetails(result, isVerbose, outputOptions);
      await writeReport(result, outputOptions);
      describeInternalErrors(result.report.internalErrors).forEach(printError);
    }
    printStatus('Watching for changes. Press Ctrl+C to stop.', outputOptions);
  }
  throw new CheckError('The watcher has stopped.');
}

/** `jsf-el-check [DIR] [options]` */
export async function runCheckCommand(args: string[]): Promise<ExitCode> {
  const { values, positionals } = readArguments(args, FLAGS);
  if (values.help) return printHelp();
  if (values.version) {
    process.stdout.write(`${TOOL.version}\n`);
    return EXIT_CODES.passed;
  }
  if (positionals.length > 1) {
    const query = positionals.find((positional) => ['usages', 'explain', 'rename'].includes(positional));
    if (query !== undefined) throw createUsageError(`Put '${query}' first, and the directory last.`);
    throw createUsageError(
      `Expected one directory, but found ${positionals.length}. Put quotes around a --classpath pattern.`,
    );
  }
  const { config, since, baseline, output, quiet = false, 'write-baseline': ignoreBaseline = false } = values;
  if (ignoreBaseline && since !== undefined) throw createUsageError('--write-baseline cannot be used with --since.');
  const { 'prune-baseline': pruneBaseline = false } = values;
  if (pruneBaseline && (ignoreBaseline || since !== undefined)) {
    throw createUsageError(`--prune-baseline cannot be used with ${ignoreBaseline ? '--write-baseline' : '--since'}.`);
  }
  const writingFlag = WRITING_FLAGS.find((flag) => values[flag]);
  if (values.watch && writingFlag) throw createUsageError(`--watch cannot be used with --${writingFlag}.`);
  const [directory = '.'] = positionals;
  const failOn = parseChoice('--fail-on', values['fail-on'] ?? 'error', FAIL_LEVELS);
  const format = parseChoice('--format', values.format ?? 'text', FORMATS);
  const showValues = (values.show ?? []).flatMap((list) => list.split(','));
  const show = [...new Set(showValues.map((outcome) => parseChoice('--show', outcome.trim(), OUTCOMES)))];
  const classpath = splitClasspath(values.classpath);
  const commandLine = [TOOL.name, ...formatCheckArguments({ directory, config, classpath, since, baseline })];
  const showsAllLocations = values['all-places'] ?? false;
  const outputOptions = { directory, format, output, show, showsAllLocations, quiet, failOn, commandLine };

  const options = { directory, config, classpath, since, baseline, ignoreBaseline, pruneBaseline, fix: values.fix };
  const { verbose = false } = values;
  if (values.watch) return runWatch(options, outputOptions, verbose);
  if (writingFlag && output !== undefined) await assertWritable(output, getCheckoutRoots(directory));
  const checkRun = await (quiet
    ? runCheck(options)
    : runWithProgress((onProgress) => runCheck({ ...options, onProgress })));
  printRunDetails(checkRun, verbose, outputOptions);
  const isComplete = checkRun.report.internalErrors.length === 0;
  if (ignoreBaseline && isComplete) await writeBaseline(checkRun, outputOptions);
  printBaselineUpdate(checkRun, pruneBaseline, outputOptions);
  if (!ignoreBaseline || values.fix || format !== 'text' || output !== undefined)
    await writeReport(checkRun, outputOptions);
  return finishWithExitCode(checkRun, ignoreBaseline ? 'never' : failOn);
}
