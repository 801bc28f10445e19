import { join } from 'node:path';
import { expect, test } from 'vitest';
import { APPLICATION, GETTER_RENAMED } from '../support/staff.js';
import { getNode24Path, validateSarif } from '../tools/tools.js';
import { startMockGitHub, createErrorResponse } from './github.js';
import { checkOut, createPullRequest, runAction } from './runner.js';

test("on Node 24, the Action checks a pull request and uploads a file that passes Microsoft's validator", async () => {
  const { origin, merge, event } = createPullRequest(APPLICATION, GETTER_RENAMED);
  const { directory } = checkOut(origin, merge);
  const api = await startMockGitHub({ upload: [createErrorResponse(503, 'Unavailable'), {}] });
  const run = await runAction({ workspace: directory, event, api, node: await getNode24Path() });
  expect([run.status, run.outputs.errors, run.fileAnnotations.length, run.generalAnnotations]).toEqual([1, '3', 4, []]);
  expect(api.requests.map(({ name }) => name)).toEqual(['upload', 'upload', 'status']);
  expect(await validateSarif(join(directory, run.outputs['sarif-file']))).toEqual([]);
});
