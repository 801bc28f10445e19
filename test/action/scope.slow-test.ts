import { rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createFacelet } from '../support/project.js';
import { createRepository } from '../support/repository.js';
import { APPLICATION, GETTER_RENAMED, STAFF, WEB } from '../support/staff.js';
import { startMockGitHub, createErrorResponse } from './github.js';
import { checkOut, createPullRequest, getResultLocations, runAction } from './runner.js';

const USES = [`${WEB}/day.xhtml:2`, `${WEB}/day.xhtml:3`, `${WEB}/week.xhtml:2`];
const BROKEN = [`${STAFF}:5`, ...USES].map((location) => `error ${location}`);
const OLD = `${WEB}/old.xhtml:2`;
const NEW_PAGE = { [`${WEB}/new.xhtml`]: createFacelet('#{staff.nmae}') };

describe('a pull request', () => {
  test('that renames a getter fails with the cause and its uses, in the default shallow checkout', async () => {
    const { origin, base, merge, event } = createPullRequest(APPLICATION, GETTER_RENAMED);
    const run = await runAction({ workspace: checkOut(origin, merge).directory, event });

    expect(run.status).toBe(1);
    expect(run.fileAnnotations).toEqual(BROKEN);
    expect(run.annotations[0].message).toContain(
      "getShift() became getRota(); 3 expressions in 2 pages still use 'shift'",
    );
    expect(run.annotations[1].message).toContain("Did you mean 'rota'?");
    expect(run.outputs).toEqual({
      errors: '3',
      warnings: '0',
      expressions: '5',
      verified: '1',
      'sarif-file': 'jsf-el-check.sarif',
    });
    expect(run.log).toContain(`The base commit is ${base}.`);
    expect(run.summary).toContain('Failed: 3 new errors');
    expect(run.summary).toContain(`https://github.example/acme/shop/blob/${merge}/${STAFF}#L5`);
    expect(run.summary).not.toContain('salary');

    const [{ body, log }] = run.api.uploads;
    expect(body).toMatchObject({ ref: 'refs/pull/7/merge', commit_sha: merge });
    expect(log.runs[0]).toEqual(run.sarif);
    expect(getResultLocations(run.sarif)).toEqual([`${STAFF}:5`, ...USES, OLD].sort());
  });

  test('that renames and edits a page with a pre-existing error passes, and lists existing and fixed findings', async () => {
    const files = { ...APPLICATION, [`${WEB}/old.xhtml`]: createFacelet('#{staff.salary}\n#{staff.wage}') };
    const moved = { [`${WEB}/old.xhtml`]: null, [`${WEB}/pay/index.xhtml`]: createFacelet('<p/>\n#{ staff.salary }') };
    const { origin, base, merge, event } = createPullRequest(files, moved);
    const run = await runAction({ workspace: checkOut(origin, merge).directory, event });

    expect([run.status, run.annotations]).toEqual([0, []]);
    expect(run.summary).toMatch(
      /Passed: no new errors[^]*1 existing finding on the changed pages[^]*salary[^]*1 finding fixed[^]*wage/,
    );
    expect(run.summary).toContain(`/blob/${base}/${WEB}/old.xhtml#L3`);
    expect(getResultLocations(run.sarif)).toEqual([`${WEB}/pay/index.xhtml:3`]);
  });

  test("does not report findings added to the target branch after the event's base commit", async () => {
    const { origin, merge, event } = createPullRequest(APPLICATION, { 'notes.md': 'x' }, { later: NEW_PAGE });
    event.payload.pull_request.base.sha = origin.first;
    expect((await runAction({ workspace: checkOut(origin, merge).directory, event })).status).toBe(0);
  });

  test('with its head checked out is compared with the merge base', async () => {
    const later = { [`${WEB}/old.xhtml`]: createFacelet('fixed') };
    const { origin, head, event } = createPullRequest(APPLICATION, GETTER_RENAMED, { later });
    const run = await runAction({ workspace: checkOut(origin, head).directory, event });
    expect(run.fileAnnotations).toEqual(BROKEN);
    expect(run.api.uploads[0].body).toMatchObject({ ref: 'refs/pull/7/head', commit_sha: head });
  });

  test('keeps a full clone non-shallow, even if the base must be fetched', async () => {
    const { origin, head, event } = createPullRequest(APPLICATION, GETTER_RENAMED);
    const clone = checkOut(origin, head, { full: true });
    expect((await runAction({ workspace: clone.directory, event })).fileAnnotations).toEqual(BROKEN);
    expect(clone.git('rev-parse', '--is-shallow-repository')).toBe('false');
    expect(clone.git('status', '--porcelain')).toBe('?? jsf-el-check.sarif');
  });

  test('with `path` set to a subdirectory reports repository-relative paths in a separate category', async () => {
    const prefixPaths = (files) =>
      Object.fromEntries(Object.entries(files).map(([path, text]) => [`apps/hr/${path}`, text]));
    const { origin, merge, event } = createPullRequest(prefixPaths(APPLICATION), {
      ...prefixPaths(GETTER_RENAMED),
      ...NEW_PAGE,
    });
    const run = await runAction({
      workspace: checkOut(origin, merge).directory,
      event,
      inputs: { path: './apps/hr/' },
    });
    expect(run.fileAnnotations).toEqual(BROKEN.map((line) => line.replace(' ', ' apps/hr/')));
    expect(getResultLocations(run.sarif)).toContain(`apps/hr/${OLD}`);
    expect(run.sarif.automationDetails.id).toBe('jsf-el-check/apps/hr/');
  });

  test('checked out in a workspace subdirectory reports repository-relative paths', async () => {
    const { origin, merge, event } = createPullRequest(APPLICATION, GETTER_RENAMED);
    const { directory } = checkOut(origin, merge);
    const inputs = { path: directory, 'sarif-file': join(directory, 'out.sarif') };
    const run = await runAction({ workspace: dirname(directory), event, inputs });
    expect(run.fileAnnotations).toEqual(BROKEN);
  });

  test("with 'scope: all' reports old findings too", async () => {
    const { origin, merge, event } = createPullRequest(APPLICATION, { 'notes.md': 'x' });
    const run = await runAction({ workspace: checkOut(origin, merge).directory, event, inputs: { scope: 'all' } });
    expect(run.fileAnnotations).toEqual([`error ${OLD}`]);
  });

  test('that was merged is uploaded for its target, with no alert on the Java line', async () => {
    const { origin, merge, event } = createPullRequest(APPLICATION, GETTER_RENAMED);
    const run = await runAction({
      workspace: checkOut(origin, merge).directory,
      event: { ...event, ref: 'refs/heads/main' },
    });
    expect(run.api.uploads[0].body).toMatchObject({ ref: 'refs/heads/main', commit_sha: merge });
    expect(getResultLocations(run.sarif)).toEqual([...USES, OLD].sort());
  });
});

describe('pull_request_target', () => {
  async function runScenario(side) {
    const request = createPullRequest(APPLICATION, GETTER_RENAMED);
    const event = { ...request.event, name: 'pull_request_target', ref: 'refs/heads/main', sha: request.base };
    return {
      commit: request[side],
      ...(await runAction({ workspace: checkOut(request.origin, request[side]).directory, event })),
    };
  }

  test.each(['head', 'merge'])("uploads the results of the %s commit to the pull request's ref", async (side) => {
    const run = await runScenario(side);
    expect(run.fileAnnotations).toEqual(BROKEN);
    expect(run.api.uploads[0].body).toMatchObject({ ref: `refs/pull/7/${side}`, commit_sha: run.commit });
  });

  test("with the default checkout reports that the code is not the pull request's, and uploads nothing", async () => {
    const run = await runScenario('base');
    expect(run.generalAnnotations).toEqual([expect.stringContaining("not the pull request's code")]);
    expect(run.api.requests).toEqual([]);
  });
});

describe('other events', () => {
  function runScenario(createEvent, inputs = { scope: 'changed' }) {
    const origin = createRepository(APPLICATION);
    origin.commit(NEW_PAGE);
    const sha = origin.commit();
    return runAction({
      workspace: checkOut(origin, sha).directory,
      inputs,
      event: { sha, ...createEvent(origin.first) },
    });
  }

  test('a push reports everything by default', async () => {
    const run = await runScenario((before) => ({ payload: { before } }), {});
    expect([run.outputs.errors, run.generalAnnotations]).toEqual(['2', []]);
  });

  test("a push with 'scope: changed' reports what its commits broke, and uploads everything", async () => {
    const run = await runScenario((before) => ({ payload: { before } }));
    expect(run.fileAnnotations).toEqual([`error ${WEB}/new.xhtml:2`]);
    expect(run.api.uploads[0].body.ref).toBe('refs/heads/main');
    expect(getResultLocations(run.api.uploads[0].log.runs[0])).toEqual([`${WEB}/new.xhtml:2`, OLD]);
  });

  test.each([
    ['The first push', () => ({ payload: { before: '0'.repeat(40), created: true } })],
    ['The first push', () => ({ payload: { before: '--upload-pack=false' } })],
    ['A force-push', (before) => ({ payload: { before, forced: true } })],
    ["The event 'schedule'", () => ({ name: 'schedule' })],
  ])('%s has no base commit and produces a notice', async (expectedText, createEvent) => {
    const run = await runScenario(createEvent);
    expect(run.generalAnnotations).toEqual([expect.stringMatching(`^notice: ${expectedText}.* no base commit`)]);
    expect(run.outputs.errors).toBe('2');
  });

  test('a merge group reports what is new, and uploads nothing', async () => {
    const ref = 'refs/heads/gh-readonly-queue/main/pr-7';
    const run = await runScenario(
      (sha) => ({ name: 'merge_group', ref, payload: { merge_group: { base_sha: sha } } }),
      {
        upload: 'true',
      },
    );
    expect([run.fileAnnotations, run.generalAnnotations, run.api.requests]).toEqual([
      [`error ${WEB}/new.xhtml:2`],
      [],
      [],
    ]);
  });
});

describe('when the base cannot be fetched', () => {
  const createChangedFile = (filename) => ({ filename, status: 'modified' });
  const padding = Array.from({ length: 100 }, (_, index) => createChangedFile(`docs/${index}.md`));

  async function runScenario(
    script,
    { event: eventOverrides, cut: makeBaseUnavailable = (clone) => clone.git('remote', 'remove', 'origin') } = {},
  ) {
    const { origin, merge, event } = createPullRequest(APPLICATION, NEW_PAGE);
    const clone = checkOut(origin, merge);
    makeBaseUnavailable(clone);
    const inputs = { scope: 'changed' };
    return runAction({
      workspace: clone.directory,
      inputs,
      event: { ...event, ...eventOverrides },
      api: await startMockGitHub(script),
    });
  }

  test("the API's list of changed files is read to its last page", async () => {
    const run = await runScenario({ files: [{ body: padding }, { body: [createChangedFile(`${WEB}/new.xhtml`)] }] });
    expect(run.fileAnnotations).toEqual([`error ${WEB}/new.xhtml:2`]);
    expect(run.generalAnnotations).toEqual([expect.stringMatching(/base commit is not available.*fetch-depth: 0/)]);
    expect(run.api.requests.slice(0, 2).map(({ query }) => query.page)).toEqual(['1', '2']);
    expect(getResultLocations(run.sarif)).toContain(OLD);
  });

  test("the API's list of changed files is also used without a git repository", async () => {
    const makeBaseUnavailable = ({ directory }) => rmSync(join(directory, '.git'), { recursive: true });
    const run = await runScenario(
      { files: [{ body: [createChangedFile(`${WEB}/new.xhtml`)] }] },
      { cut: makeBaseUnavailable },
    );
    expect(run.fileAnnotations).toEqual([`error ${WEB}/new.xhtml:2`]);
    expect(run.api.uploads[0].body.ref).toBe('refs/pull/7/merge');
  });

  test.each([
    ['Java changed', { body: [createChangedFile(STAFF)] }, 'all pages if Java'],
    ['the file list request is denied', createErrorResponse(403, 'Resource not accessible by integration'), 'HTTP 403'],
    ['the file list is truncated', { body: padding }, 'is truncated at 3000 files'],
  ])('everything is reported if %s', async (_, response, expectedText) => {
    const run = await runScenario({ files: [response] });
    expect(run.outputs.errors).toBe('2');
    expect(run.generalAnnotations).toEqual([expect.stringContaining(expectedText)]);
  });

  test('a push requests the comparison of its two commits', async () => {
    const event = { name: 'push', ref: 'refs/heads/main', payload: { before: 'b'.repeat(40) } };
    const run = await runScenario(
      { compare: [{ body: { files: [createChangedFile(`${WEB}/new.xhtml`)] } }] },
      { event },
    );
    expect(run.api.requests[0].path.basehead).toMatch(/^b{40}\.\.\.[\da-f]{40}$/);
    expect(run.outputs.errors).toBe('1');
  });
});
