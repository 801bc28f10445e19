import { gzipSync } from 'node:zlib';
import { TOOL } from '../report/tool.js';
import { describeFailure, sleepSeconds, type GitHubApi, type ApiFailure, type ApiConnection } from './api.js';
import { getPullRequestSide, type Checkout } from './checkout.js';
import { getJsonField, type WorkflowEvent } from './event.js';
import type { UploadDestination } from './inputs.js';

/**
 * `done` and `skipped` are normal outcomes. `refused` means that a permission or a feature is missing; `failed` is any
 * other failure. `unconfirmed` means that GitHub accepted the upload, but its processing was not confirmed.
 */
export interface UploadOutcome {
  readonly kind: 'done' | 'skipped' | 'refused' | 'failed' | 'unconfirmed';
  readonly message: string;
}

/** The delay before each poll of the processing status. */
const POLL_DELAYS_SECONDS = [1, 2, 4, 8, 15, 30, 60];

const REF_NOT_FOUND_PATTERN = /\bref\b.* not found|commit not found/i;
const FEATURE_DISABLED_PATTERN =
  /advanced security must be enabled|code security must be enabled|code scanning is not enabled/i;

const NOT_UPLOADED = 'The results are not uploaded to code scanning';

/** Returns the ref and commit that the checkout corresponds to, or the reason why no such ref can show alerts. */
export function resolveUploadDestination(checkout: Checkout, event: WorkflowEvent): UploadDestination | UploadOutcome {
  const { name, ref, sha, pullRequest, isMergeQueue } = event;
  const { commit } = checkout;
  const createNotUploadedOutcome = (kind: 'skipped' | 'refused', reason: string): UploadOutcome => ({
    kind,
    message: `${NOT_UPLOADED}: ${reason}.`,
  });
  if (isMergeQueue) return createNotUploadedOutcome('skipped', 'it shows no alerts for a merge queue');
  if (ref === undefined || sha === undefined || commit === undefined)
    return createNotUploadedOutcome('refused', 'GITHUB_REF or GITHUB_SHA is not set');
  // Once a pull request is merged, its events run on the target branch.
  const isMerged = name !== 'pull_request_target' && !ref.startsWith('refs/pull/');
  if (commit === sha && (!pullRequest || isMerged))
    return { ref: ref.startsWith('refs/') ? ref : `refs/heads/${ref}`, sha };
  const side = getPullRequestSide(checkout, event);
  if (pullRequest && side === 'neither')
    return createNotUploadedOutcome('skipped', "the checkout is not the pull request's code");
  if (pullRequest && (side === 'merge' || commit === pullRequest.headSha)) {
    return { ref: `refs/pull/${pullRequest.number}/${side}`, sha: commit };
  }
  return createNotUploadedOutcome(
    'refused',
    `the checkout is ${commit}, which is not the commit of ${ref}. Set the inputs 'ref' and 'sha' to identify it`,
  );
}

function getUploadAdvice(
  { status, message }: ApiFailure,
  { name, pullRequest, isByDependabot }: WorkflowEvent,
): string {
  if (FEATURE_DISABLED_PATTERN.test(message))
    return "Enable code scanning in the repository's settings, or set 'upload: false'.";
  if (/archived/i.test(message)) return "The repository is archived: set 'upload: false'.";
  if (status === 401) return "Check the input 'token'.";
  if (pullRequest?.isFork && name !== 'pull_request_target') {
    return "A pull request from a fork has a read-only token. For alerts there, set 'upload: false' and pass the SARIF file to github/codeql-action/upload-sarif.";
  }
  const permissionAdvice = "Grant the job the permission 'security-events: write', or set 'upload: false'.";
  return isByDependabot ? `Dependabot's token is read-only by default. ${permissionAdvice}` : permissionAdvice;
}

async function awaitProcessing(api: GitHubApi, id: string, ref: string): Promise<UploadOutcome> {
  const createUnconfirmedOutcome = (reason: string): UploadOutcome => ({
    kind: 'unconfirmed',
    message: `The results were uploaded to code scanning, but ${reason}.`,
  });
  for (const seconds of POLL_DELAYS_SECONDS) {
    await sleepSeconds(seconds);
    const response = await api.call('GET', 'code-scanning/sarifs/{sarif_id}', { sarif_id: id });
    // The status of a new upload may return 404 at first.
    if (response.failure?.status === 404 && seconds < 4) continue;
    if (response.failure)
      return createUnconfirmedOutcome(`their status could not be read (${describeFailure(response.failure)})`);
    const status = getJsonField(response.data, 'processing_status');
    if (status === 'complete') return { kind: 'done', message: `Uploaded to code scanning for ${ref}.` };
    if (status === 'failed') {
      const errors = [getJsonField(response.data, 'errors')].flat().filter((error) => typeof error === 'string');
      const reasons = errors.join('; ') || 'no reason was returned';
      return { kind: 'failed', message: `Code scanning could not process the results: ${reasons}` };
    }
  }
  return createUnconfirmedOutcome('were still being processed after two minutes');
}

export async function uploadSarif(
  sarif: string,
  connection: ApiConnection,
  { ref, sha }: UploadDestination,
  event: WorkflowEvent,
): Promise<UploadOutcome> {
  if ('missingSetting' in connection)
    return { kind: 'refused', message: `${NOT_UPLOADED}: ${connection.missingSetting}.` };
  const response = await connection.call('POST', 'code-scanning/sarifs', {
    commit_sha: sha,
    ref,
    sarif: gzipSync(sarif).toString('base64'),
    started_at: new Date(performance.timeOrigin).toISOString(),
    tool_name: TOOL.name,
  });
  if (response.failure) {
    const { failure } = response;
    const message = `${NOT_UPLOADED} (${describeFailure(failure)}).`;
    if (REF_NOT_FOUND_PATTERN.test(failure.message)) {
      const cause = `GitHub does not have ${ref} with the commit ${sha}: it was deleted or replaced during the run, or never pushed.`;
      return { kind: 'failed', message: `${message} ${cause}` };
    }
    const isRefusal = !failure.isTransient && [401, 403, 404].includes(failure.status ?? 0);
    return isRefusal
      ? { kind: 'refused', message: `${message} ${getUploadAdvice(failure, event)}` }
      : { kind: 'failed', message };
  }
  const id = getJsonField(response.data, 'id');
  if (typeof id === 'string') return awaitProcessing(connection, id, ref);
  return {
    kind: 'unconfirmed',
    message: 'The results were uploaded to code scanning, but the response has no upload id.',
  };
}
