import { getCheckoutRoots } from '../config/repository.js';
import { runCheck, type RunPhase, type CheckRun } from '../pipeline/run.js';
import { renderFailure, renderMarkdown, formatStatusLine } from '../report/markdown.js';
import { getNextSteps } from '../report/next-steps.js';
import { renderText } from '../report/text.js';
import { describeInternalErrors, isFailing } from '../report/wording.js';
import { CheckError } from '../source/problem.js';
import { resolveLinks } from '../source/resolve-links.js';
import { emitAnnotations } from './annotations.js';
import { createApiClient } from './api.js';
import { openCheckout, type Checkout } from './checkout.js';
import { readEvent } from './event.js';
import { resolveExclusions } from './exclusions.js';
import { readInputs, readToken, type ActionInputs } from './inputs.js';
import { getLocalCommandLine } from './local-command.js';
import { ActionLog } from './log.js';
import { getBrowseUrl, writeOutputs, writeSarif, writeSummary } from './publish.js';
import { resolveReportScope, type ReportScope } from './scope.js';
import { resolveUploadDestination, uploadSarif, type UploadOutcome } from './upload.js';

const PHASE_LABELS: Readonly<Record<RunPhase, string>> = {
  indexing: 'Indexing the application',
  checking: 'Checking the pages',
  reporting: 'Collecting the findings',
  comparing: 'Comparing with the base commit',
};

/** An error in the config quotes the file, in the log and in the job summary. */
function assertConfigInCheckout(config: string, directory: string): void {
  try {
    resolveLinks(config, getCheckoutRoots(directory));
  } catch (error) {
    throw new CheckError(`Cannot read the config ${config}: ${(error as Error).message}.`);
  }
}

async function runCheckWithProgress(
  { config, classpath: patterns }: ActionInputs,
  { directory }: Checkout,
  { since }: ReportScope,
  log: ActionLog,
): Promise<CheckRun> {
  if (config !== undefined) assertConfigInCheckout(config, directory);
  if (typeof since === 'string') log.writeLine(`The base commit is ${since}.`);
  const classpath = await resolveExclusions(patterns, directory);
  let currentPhase: RunPhase | undefined;
  const onProgress = (phase: RunPhase): void => {
    if (phase !== currentPhase) log.writeLine(`${PHASE_LABELS[phase]} (${(performance.now() / 1000).toFixed(1)} s)`);
    currentPhase = phase;
  };
  return runCheck({ directory, config, classpath, since, onProgress });
}

/** Logs an upload's outcome. Returns false if it fails the step. */
function logUploadOutcome({ kind, message }: UploadOutcome, isRequired: boolean, log: ActionLog): boolean {
  const isFailure = isRequired && (kind === 'refused' || kind === 'failed');
  if (kind === 'done' || kind === 'skipped') log.writeLine(message);
  else log.writeAnnotation(isFailure ? 'error' : kind === 'refused' ? 'note' : 'warning', message);
  return !isFailure;
}

async function checkAndPublish(token: string, log: ActionLog): Promise<boolean> {
  const inputs = readInputs();
  const event = readEvent();
  const connection = createApiClient(token);
  const checkout = openCheckout(process.cwd(), inputs.path, event);
  const { prefix, commit } = checkout;
  const scope = await resolveReportScope(inputs.scope, checkout, event, connection);
  const checkRun = await runCheckWithProgress(inputs, checkout, scope, log);
  const notices = [scope.notice, checkRun.notice].filter((notice) => notice !== undefined);
  for (const notice of notices) log.writeAnnotation('note', notice);
  const { report, readFile } = checkRun;
  const { failOn } = inputs;
  const nextSteps = getNextSteps(checkRun, getLocalCommandLine(checkout, inputs.config, report.changes?.base), failOn);
  log.writeGroup(
    'Findings',
    renderText(report, { readFile, pathPrefix: prefix, showsAllLocations: true, nextSteps }).trimEnd().split('\n'),
  );
  writeOutputs(report);
  for (const message of describeInternalErrors(report.internalErrors)) log.writeAnnotation('error', message);

  // Do not upload incomplete results: code scanning would close the alerts that are missing from them.
  let isPassing = report.internalErrors.length === 0;
  if (isPassing) {
    const destination = inputs.destination ?? resolveUploadDestination(checkout, event);
    const isPullRequest = 'ref' in destination && destination.ref.startsWith('refs/pull/');
    const sarif = await writeSarif(checkRun, inputs, { directory: checkout.directory, prefix, isPullRequest }, log);
    if (inputs.upload !== 'false') {
      const outcome = 'ref' in destination ? await uploadSarif(sarif, connection, destination, event) : destination;
      isPassing = logUploadOutcome(outcome, inputs.upload === 'true', log);
      if (outcome.kind !== 'done') notices.push(outcome.message);
    }
  }
  emitAnnotations(report, prefix, log);
  writeSummary(
    renderMarkdown(report, { failOn, notices, nextSteps, pathPrefix: prefix, commit, browseUrl: getBrowseUrl() }),
    log,
  );
  log.writeLine(formatStatusLine(report, failOn));
  return isPassing && !isFailing(report.findings, failOn);
}

/** Runs the Action, and returns whether the step passes. */
export async function runAction(): Promise<boolean> {
  const token = readToken();
  const log = new ActionLog(token);
  try {
    if (process.env.GITHUB_WORKSPACE) process.chdir(process.env.GITHUB_WORKSPACE);
    return await checkAndPublish(token, log);
  } catch (error) {
    const detail = error instanceof Error ? error.stack : String(error);
    const message = error instanceof CheckError ? error.message : `The checker failed: ${detail}`;
    log.writeAnnotation('error', message);
    writeSummary(renderFailure(message), log);
    return false;
  }
}
