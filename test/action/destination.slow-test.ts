import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createLinter } from 'actionlint';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { ROOT } from '../support/bundle.js';
import { createFacelet, createProject } from '../support/project.js';
import { APPLICATION, GETTER_RENAMED, WEB } from '../support/staff.js';
import { startMockGitHub, createErrorResponse } from './github.js';
import { checkOut, createPullRequest, runAction } from './runner.js';

async function runWithHeadCheckedOut(name, createInputs = () => ({})) {
  const { origin, base, head } = createPullRequest(APPLICATION, GETTER_RENAMED);
  const workspace = checkOut(origin, head).directory;
  return { head, ...(await runAction({ workspace, event: { name, sha: base }, inputs: createInputs(head) })) };
}

test.each(['workflow_run', 'issue_comment', 'workflow_dispatch'])(
  "%s does not upload another commit's results to main",
  async (name) => {
    const run = await runWithHeadCheckedOut(name);
    expect([run.status, run.api.requests]).toEqual([1, []]);
    expect(run.generalAnnotations).toEqual([
      expect.stringMatching(/^notice: .*not the commit of refs\/heads\/main.*'ref' and 'sha'/),
    ]);
  },
);

test('the inputs `ref` and `sha` set the upload destination', async () => {
  const run = await runWithHeadCheckedOut('workflow_run', (sha) => ({ ref: 'refs/pull/7/head', sha }));
  expect(run.api.uploads.map(({ body }) => [body.ref, body.commit_sha])).toEqual([['refs/pull/7/head', run.head]]);
});

test.each([
  ['base', "not the pull request's code"],
  ['first', 'already in the target branch'],
])(
  "a pull request with the target's %s commit checked out is neither passed nor uploaded",
  async (commitName, expectedText) => {
    const { origin, base, event } = createPullRequest(APPLICATION, GETTER_RENAMED);
    const run = await runAction({
      workspace: checkOut(origin, { base, first: origin.first }[commitName]).directory,
      event,
    });
    expect([run.status, run.api.uploads, run.generalAnnotations[0]]).toEqual([
      1,
      [],
      expect.stringContaining(expectedText),
    ]);
  },
);

test.each([
  [{ ref: 'refs/heads/main' }, 'must be set together'],
  [{ ref: 'main', sha: 'a'.repeat(40) }, 'a fully qualified ref'],
  [{ ref: 'refs/heads/main', sha: 'abc123' }, 'a full commit SHA'],
])('the inputs %j are rejected', async (inputs, expectedText) => {
  const run = await runAction({ workspace: createProject(APPLICATION), inputs });
  expect([run.status, run.api.requests, run.generalAnnotations]).toEqual([
    1,
    [],
    [expect.stringContaining(expectedText)],
  ]);
});

test.each(["ref 'refs/heads/main' not found in this repository", 'commit not found'])(
  '"%s" is not reported as a permission error',
  async (message) => {
    const run = await runAction({
      workspace: createProject(APPLICATION),
      api: await startMockGitHub({ upload: [createErrorResponse(404, message)] }),
    });
    expect(run.generalAnnotations).toEqual([
      expect.stringMatching(/^warning: .*deleted or replaced during the run, or never pushed\.$/),
    ]);
  },
);

test.each([403, 429])('a rate limit (%i) without a retry time is retried after 60 s, then 120 s', async (status) => {
  const api = await startMockGitHub({
    upload: [createErrorResponse(status, 'You have exceeded a secondary rate limit')],
  });
  const run = await runAction({ workspace: createProject(APPLICATION), api });
  expect([run.waits, api.uploads.length]).toEqual([[60, 120], 3]);
});

test("more than 5,000 results produce a notice about GitHub's limit", async () => {
  const files = { ...APPLICATION, [`${WEB}/many.xhtml`]: createFacelet('#{staff.wage}\n'.repeat(5000)) };
  const run = await runAction({ workspace: createProject(files), inputs: { upload: 'false' } });
  expect(run.generalAnnotations).toContain('notice: Code scanning keeps the 5,000 most severe of the 5,001 results.');
});

test('the documented workflows pass actionlint, and the fork workflow skips the upload in a merge queue', async () => {
  const workflows = readFileSync(join(ROOT, 'docs/action.md'), 'utf8').match(/(?<=```yaml\n)on:[^`]*/g);
  for (const text of workflows) expect((await createLinter())(text, 'workflow.yml')).toEqual([]);
  const { permissions, jobs } = parse(workflows[1]);
  expect(permissions.actions).toBe('read');
  expect(jobs.el.steps.at(-1).if).toContain("!startsWith(github.ref, 'refs/heads/gh-readonly-queue/')");
});
