import { expect, test } from 'vitest';
import { createFacelet, createProject } from '../support/project.js';
import { APPLICATION, WEB } from '../support/staff.js';
import { startMockGitHub, createErrorResponse, TOKEN } from './github.js';
import { checkOut, createPullRequest, runAction } from './runner.js';

const CLEAN = { ...APPLICATION, [`${WEB}/old.xhtml`]: createFacelet('') };
const FORBIDDEN = createErrorResponse(403, 'Resource not accessible by integration');
const PENDING = { body: { processing_status: 'pending' } };

async function runUpload(script, inputs = {}, env = {}) {
  return runAction({ workspace: createProject(CLEAN), api: await startMockGitHub(script), inputs, env });
}

test('a clean result is uploaded too, and polled until it is processed', async () => {
  const run = await runUpload({ status: [createErrorResponse(404, 'Not Found'), PENDING, {}] });
  expect(run.api.requests.map(({ name }) => name)).toEqual(['upload', 'status', 'status', 'status']);
  expect(run.api.uploads[0].log.runs[0]).toMatchObject({ results: [], automationDetails: { id: 'jsf-el-check/' } });
  expect([run.status, run.generalAnnotations, run.waits]).toEqual([0, [], [1, 2, 4]]);
});

test('an Enterprise server is called under its base path, with the configured category', async () => {
  const api = await startMockGitHub({}, '/api/v3');
  await runAction({ workspace: createProject(CLEAN), api, inputs: { category: 'pages' } });
  expect(api.uploads[0].log.runs[0].automationDetails.id).toBe('pages/');
});

test.each([
  [FORBIDDEN, 'security-events: write'],
  [
    createErrorResponse(403, 'Advanced Security must be enabled for this repository to use code scanning.'),
    'Enable code scanning',
  ],
  [createErrorResponse(403, 'Code scanning is not enabled for this repository.'), 'Enable code scanning'],
  [createErrorResponse(403, 'Repository was archived so is read-only.'), 'is archived'],
  [createErrorResponse(404, 'Not Found'), 'security-events: write'],
  [createErrorResponse(401, `Bad credentials: ${TOKEN}`), "Check the input 'token'"],
])('a rejected upload produces one notice with the remedy, and is not retried: %j', async (response, remedy) => {
  const run = await runUpload({ upload: [response] });
  expect(run.generalAnnotations).toEqual([expect.stringMatching(`^notice: .*${remedy}`)]);
  expect([run.status, run.api.requests.length, run.sarif.results]).toEqual([0, 1, []]);
  expect(run.summary).toContain(remedy);
});

test('a pull request from a fork still produces annotations, the summary and the SARIF file', async () => {
  const page = { [`${WEB}/new.xhtml`]: createFacelet('#{staff.nmae}') };
  const { origin, merge, event } = createPullRequest(CLEAN, page, { from: 'other/shop' });
  const api = await startMockGitHub({ upload: [FORBIDDEN] });
  const run = await runAction({ workspace: checkOut(origin, merge).directory, event, api });
  expect(run.generalAnnotations).toEqual([expect.stringMatching(/^notice: .*fork.*upload-sarif/)]);
  expect([run.status, run.fileAnnotations, run.sarif.results.length]).toEqual([1, [`error ${WEB}/new.xhtml:2`], 1]);
  expect(run.summary).toContain('nmae');
});

test.each([
  ['a server error', [createErrorResponse(503, 'Unavailable'), createErrorResponse(502, 'Bad gateway')], [1, 3]],
  ['a dropped connection', ['drop'], [1]],
  ['a rate limit', [createErrorResponse(429, 'Too many requests', { 'retry-after': '7' })], [7]],
  ['a secondary rate limit', [createErrorResponse(403, 'Slow down', { 'retry-after': '30' })], [30]],
  [
    'a rate limit that has been reset',
    [createErrorResponse(403, 'API rate limit exceeded', { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' })],
    [1],
  ],
])('%s is retried', async (_, responses, waits) => {
  const run = await runUpload({ upload: [...responses, {}] });
  expect([run.generalAnnotations, run.api.uploads.length, run.waits]).toEqual([
    [],
    responses.length + 1,
    [...waits, 1],
  ]);
});

const FAILED = { body: { processing_status: 'failed', errors: ['locationFromSarifResult: bad URI'] } };

test.each([
  ['persistent server errors', { upload: [createErrorResponse(500, 'Oops')] }, 4, 'HTTP 500: Oops'],
  ['a long rate limit', { upload: [createErrorResponse(429, 'Later', { 'retry-after': '3600' })] }, 1, 'HTTP 429'],
  ['a file that is too large', { upload: [createErrorResponse(413, 'Too large')] }, 1, 'HTTP 413'],
  ['an invalid file', { upload: [createErrorResponse(400, 'Invalid sarif')] }, 1, 'Invalid sarif'],
  ['an error in processing', { status: [PENDING, FAILED] }, 1, 'bad URI'],
])("%s: a warning with 'auto', a failure with 'true'", async (_, script, attempts, expectedText) => {
  const [auto, required] = await Promise.all([runUpload(script), runUpload(script, { upload: 'true' })]);
  expect([auto.status, auto.api.uploads.length, auto.generalAnnotations]).toEqual([
    0,
    attempts,
    [expect.stringMatching(`^warning: .*${expectedText}`)],
  ]);
  expect([required.status, required.generalAnnotations]).toEqual([
    1,
    [expect.stringMatching(`^error: .*${expectedText}`)],
  ]);
});

test("a rejected upload fails the step with 'upload: true'", async () => {
  const run = await runUpload({ upload: [FORBIDDEN] }, { upload: 'true' });
  expect([run.status, run.generalAnnotations]).toEqual([1, [expect.stringMatching(/^error: .*security-events/)]]);
});

test.each([
  [PENDING, 'still being processed'],
  [FORBIDDEN, 'status could not be read'],
])('an upload that is not confirmed only warns: %j', async (response, expectedText) => {
  const run = await runUpload({ status: [response] }, { upload: 'true' });
  expect([run.status, run.generalAnnotations]).toEqual([0, [expect.stringMatching(`^warning: .*${expectedText}`)]]);
});

test.each([
  [{ upload: 'false' }, {}, []],
  [{ token: '' }, {}, [expect.stringContaining("'token' is empty")]],
  [{}, { GITHUB_REPOSITORY: '' }, [expect.stringContaining('GITHUB_REPOSITORY is not set')]],
  [{}, { GITHUB_REF: '' }, [expect.stringContaining('GITHUB_REF or GITHUB_SHA is not set')]],
])('nothing is sent with %j %j', async (inputs, env, expectedMessages) => {
  const run = await runUpload({}, inputs, env);
  expect([run.status, run.api.requests, run.generalAnnotations]).toEqual([0, [], expectedMessages]);
});
