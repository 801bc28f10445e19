import type { getOctokit } from '@actions/github';
import { getJsonField } from './event.js';

/** Why a request failed, after any retries. */
export interface ApiFailure {
  /** Undefined if no response arrived. */
  readonly status: number | undefined;
  readonly message: string;
  /** A retry may succeed: a rate limit, a server error or a network error. */
  readonly isTransient: boolean;
}

export type ApiResponse = { readonly data: unknown; readonly failure?: undefined } | { readonly failure: ApiFailure };

/** The REST API of one repository. */
export interface GitHubApi {
  /** `route` is relative to `/repos/{owner}/{repo}/`. */
  call(method: 'GET' | 'POST', route: string, parameters: Record<string, string | number>): Promise<ApiResponse>;
}

/**
 * The delay before each retry, if the response specifies none. Octokit's retry and throttling plugins are not used,
 * since they depend on a job scheduler.
 */
const BACKOFF_SECONDS = [1, 3, 9];
/** A request that would need a longer delay fails instead. */
const MAX_WAIT_SECONDS = 120;
/** GitHub's minimum delay after a rate limit that specifies none. It must increase with each repetition. */
const RATE_LIMIT_SECONDS = 60;
const TIMEOUT_SECONDS = 120;

export function sleepSeconds(seconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, seconds * 1000));
}

function toApiFailure(error: unknown): ApiFailure {
  const responseStatus = getJsonField(error, 'response.status');
  const status = typeof responseStatus === 'number' ? responseStatus : undefined;
  // A proxy may respond with an entire HTML page.
  const message = (error instanceof Error ? error.message : String(error)).slice(0, 300).replace(/\.$/, '');
  return { status, message, isTransient: status === undefined || status >= 500 || isRateLimit(error) };
}

function isRateLimit(error: unknown): boolean {
  const status = getJsonField(error, 'response.status');
  return (
    status === 429 ||
    (status === 403 && (/rate limit/i.test(String(error)) || getRetryAfterSeconds(error) !== undefined))
  );
}

function getRetryAfterSeconds(error: unknown): number | undefined {
  const getNumericHeader = (name: string): number => Number(getJsonField(error, `response.headers.${name}`));
  if (getNumericHeader('retry-after') >= 0) return getNumericHeader('retry-after');
  const secondsUntilReset = getNumericHeader('x-ratelimit-reset') - Date.now() / 1000;
  return getNumericHeader('x-ratelimit-remaining') === 0 && !Number.isNaN(secondsUntilReset)
    ? Math.max(secondsUntilReset, 1)
    : undefined;
}

export function describeFailure({ status, message }: ApiFailure): string {
  return status === undefined ? message : `HTTP ${status}: ${message}`;
}

/** Returns the client, or the missing setting. There is no default URL, so nothing is contacted outside a runner. */
export function createApiClient(token: string): GitHubApi | { readonly missingSetting: string } {
  const { GITHUB_API_URL, GITHUB_REPOSITORY = '' } = process.env;
  const [owner, repo] = GITHUB_REPOSITORY.split('/');
  if (token === '') return { missingSetting: "the input 'token' is empty" };
  if (!GITHUB_API_URL) return { missingSetting: 'GITHUB_API_URL is not set' };
  if (!owner || !repo) return { missingSetting: 'GITHUB_REPOSITORY is not set' };

  const options = { baseUrl: GITHUB_API_URL.replace(/\/+$/, ''), userAgent: 'jsf-el-check' };
  let octokit: ReturnType<typeof getOctokit> | undefined;
  return {
    async call(method, route, parameters) {
      for (let attempt = 0; ; attempt++) {
        try {
          octokit ??= (await import('@actions/github')).getOctokit(token, options);
          const request = { signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000) };
          const path = `${method} /repos/{owner}/{repo}/${route}`;
          return { data: getJsonField(await octokit.request(path, { owner, repo, request, ...parameters }), 'data') };
        } catch (error) {
          const failure = toApiFailure(error);
          const defaultDelay = isRateLimit(error) ? RATE_LIMIT_SECONDS * 2 ** attempt : (BACKOFF_SECONDS[attempt] ?? 0);
          const seconds = getRetryAfterSeconds(error) ?? defaultDelay;
          if (!failure.isTransient || attempt >= BACKOFF_SECONDS.length || seconds > MAX_WAIT_SECONDS)
            return { failure };
          await sleepSeconds(seconds);
        }
      }
    },
  };
}

export type ApiConnection = ReturnType<typeof createApiClient>;
