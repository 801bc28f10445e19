import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { NO_BASE_NOTICE, type ComparisonTarget } from '../changes/base.js';
import type { ApiConnection } from './api.js';
import { fetchSubmodules, findBaseCommit } from './base-commit.js';
import { listChangedFiles } from './changed-files.js';
import { getPullRequestSide, type Checkout } from './checkout.js';
import type { WorkflowEvent } from './event.js';
import type { ActionInputs } from './inputs.js';

export interface ReportScope {
  /** Undefined if every finding is reported. */
  readonly since?: ComparisonTarget;
  /** Explains why more findings are reported than requested. */
  readonly notice?: string;
}

/** Returns why the event has no change to compare, or undefined if it has one. */
function findNoBaseReason(checkout: Checkout, event: WorkflowEvent): string | undefined {
  if (event.pullRequest) {
    if (getPullRequestSide(checkout, event) !== 'neither') return undefined;
    return "The checkout is the target branch, not the pull request's code (the pull_request event checks that out)";
  }
  if (event.name !== 'push' && event.name !== 'merge_group') return `The event '${event.name}' has no base commit`;
  if (event.before === undefined) return 'The first push of a branch or tag has no base commit';
  return event.isForced ? 'A force-push has no base commit' : undefined;
}

/** Compares with the base commit if it is available, else with the list of changed files, else reports all findings. */
export async function resolveReportScope(
  requestedScope: ActionInputs['scope'],
  checkout: Checkout,
  event: WorkflowEvent,
  connection: ApiConnection,
): Promise<ReportScope> {
  const isProposedChange = event.pullRequest !== undefined || event.name === 'merge_group';
  if (requestedScope === 'all' || (requestedScope === 'auto' && !isProposedChange)) return {};
  const noBaseReason = findNoBaseReason(checkout, event);
  if (noBaseReason !== undefined) return { notice: `${noBaseReason}, so all findings are reported.` };

  const base = findBaseCommit(checkout, event);
  const root = join(checkout.directory, posix.relative(`/${checkout.prefix}`, '/'));
  if ('commit' in base) {
    fetchSubmodules(root, base.commit);
    return { since: base.commit };
  }
  const problem = `The base commit is not available: ${base.reason}.`;
  const advice = "To report only new findings, set 'fetch-depth: 0' on actions/checkout.";
  const fileList =
    'missingSetting' in connection ? { reason: connection.missingSetting } : await listChangedFiles(connection, event);
  if ('reason' in fileList) {
    return {
      notice: `${problem} The list of changed files is not available either (${fileList.reason}), so all findings are reported. ${advice}`,
    };
  }
  if (!fileList.paths.some((path) => existsSync(join(root, path)))) {
    return {
      notice: `${problem} None of the changed files that GitHub lists is in the checkout, so all findings are reported. ${advice}`,
    };
  }
  return {
    since: { changedFiles: fileList.paths.map((path) => posix.relative(`/${checkout.prefix}`, `/${path}`)) },
    notice: `${problem} ${NO_BASE_NOTICE} ${advice}`,
  };
}
