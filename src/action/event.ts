import { readFileSync } from 'node:fs';
import { OBJECT_ID } from '../source/git.js';

export interface PullRequest {
  readonly number: number;
  readonly baseSha: string | undefined;
  readonly headSha: string | undefined;
  readonly isFork: boolean;
}

/** The event that triggered the workflow. Commit ids are validated, so they are safe to pass to git. */
export interface WorkflowEvent {
  readonly name: string;
  readonly ref: string | undefined;
  readonly sha: string | undefined;
  readonly pullRequest: PullRequest | undefined;
  /** The commit that a push or a merge group builds on. Undefined for the first push of a branch or tag. */
  readonly before: string | undefined;
  readonly isForced: boolean;
  readonly isMergeQueue: boolean;
  readonly isByDependabot: boolean;
}

function readPayload(path: string | undefined): unknown {
  try {
    return path ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
  } catch {
    return undefined;
  }
}

/** The value at a dotted path in parsed JSON. */
export function getJsonField(json: unknown, path: string): unknown {
  return path
    .split('.')
    .reduce((value, key) => (typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined), json);
}

function parseCommitId(value: unknown): string | undefined {
  return typeof value === 'string' && OBJECT_ID.test(value) && /[^0]/.test(value) ? value : undefined;
}

function parsePullRequest(payload: unknown, ref = ''): PullRequest | undefined {
  const getField = (path: string): unknown => getJsonField(payload, `pull_request.${path}`);
  const number = Number(getField('number') ?? /^refs\/pull\/(\d+)\//.exec(ref)?.[1]);
  if (!Number.isInteger(number)) return undefined;
  return {
    number,
    baseSha: parseCommitId(getField('base.sha')),
    headSha: parseCommitId(getField('head.sha')),
    isFork:
      getField('head.repo.full_name') !==
      (getField('base.repo.full_name') ?? getJsonField(payload, 'repository.full_name')),
  };
}

export function readEvent(): WorkflowEvent {
  const { GITHUB_EVENT_NAME: name = '', GITHUB_EVENT_PATH, GITHUB_REF, GITHUB_SHA, GITHUB_ACTOR } = process.env;
  const payload = readPayload(GITHUB_EVENT_PATH);
  return {
    name,
    ref: GITHUB_REF || undefined,
    sha: parseCommitId(GITHUB_SHA),
    pullRequest: parsePullRequest(payload, GITHUB_REF),
    before: parseCommitId(getJsonField(payload, name === 'merge_group' ? 'merge_group.base_sha' : 'before')),
    isForced: getJsonField(payload, 'forced') === true,
    isMergeQueue: name === 'merge_group' || (GITHUB_REF ?? '').startsWith('refs/heads/gh-readonly-queue/'),
    isByDependabot: GITHUB_ACTOR === 'dependabot[bot]',
  };
}
