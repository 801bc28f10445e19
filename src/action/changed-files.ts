import { describeFailure, type GitHubApi } from './api.js';
import { getJsonField, type WorkflowEvent } from './event.js';

/** Relative to the repository, with the old names of renamed files. */
export type ChangedFilesResult = { readonly paths: readonly string[] } | { readonly reason: string };

// GitHub silently truncates its lists at these lengths.
const MAX_PULL_REQUEST_FILES = 3000;
const MAX_COMPARED_FILES = 300;
const PAGE_SIZE = 100;

const INVALID_RESPONSE = { reason: 'the response is not a list of files' };

function toChangedFiles(files: readonly unknown[], limit: number): ChangedFilesResult {
  if (files.length >= limit) return { reason: `it is truncated at ${limit} files` };
  const names = files.flatMap((file) => [getJsonField(file, 'filename'), getJsonField(file, 'previous_filename')]);
  return { paths: names.filter((name) => typeof name === 'string') };
}

async function listPullRequestFiles(api: GitHubApi, pullNumber: number): Promise<ChangedFilesResult> {
  const files: unknown[] = [];
  for (let page = 1; files.length < MAX_PULL_REQUEST_FILES; page++) {
    const response = await api.call('GET', 'pulls/{pull_number}/files', {
      pull_number: pullNumber,
      per_page: PAGE_SIZE,
      page,
    });
    if (response.failure) return { reason: describeFailure(response.failure) };
    if (!Array.isArray(response.data)) return INVALID_RESPONSE;
    files.push(...(response.data as unknown[]));
    if (response.data.length < PAGE_SIZE) break;
  }
  return toChangedFiles(files, MAX_PULL_REQUEST_FILES);
}

export async function listChangedFiles(
  api: GitHubApi,
  { pullRequest, before, sha }: WorkflowEvent,
): Promise<ChangedFilesResult> {
  if (pullRequest) return listPullRequestFiles(api, pullRequest.number);
  const response = await api.call('GET', 'compare/{basehead}', { basehead: `${before}...${sha}` });
  if (response.failure) return { reason: describeFailure(response.failure) };
  const files = getJsonField(response.data, 'files');
  return Array.isArray(files) ? toChangedFiles(files, MAX_COMPARED_FILES) : INVALID_RESPONSE;
}
