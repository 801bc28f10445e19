import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { createProject } from '../support/project.js';
import { STAFF, WEB } from '../support/staff.js';
import { CHANGES, DEFAULT_SHAPE, runShape, getFileVersions } from './shapes.js';

const RENAMED = 'a getter is renamed';
const BROKEN = [`${STAFF}:5`, `${WEB}/day.xhtml:2`, `${WEB}/day.xhtml:3`, `${WEB}/week.xhtml:2`];

async function getErrors(files) {
  const { findings } = await check({ directory: createProject(files) });
  return findings.filter(({ severity }) => severity === 'error');
}

test.each([
  ['in a submodule', { hasSubmodule: true }],
  ['in a submodule that is moved', { hasSubmodule: true, isMoved: true }],
  ['checked out into a subdirectory', { subdirectory: 'code' }],
  ['in a partial and sparse clone', { filter: 'blob:none', isSparse: true, hasPathInput: true }],
  ['in a directory that is moved', { isMoved: true, hasPathInput: true }],
])('a getter renamed %s fails the step, and pre-existing findings are not reported', async (_, shape) => {
  const run = await runShape({ ...DEFAULT_SHAPE, ...shape }, RENAMED);
  const errors = run.fileAnnotations.filter((entry) => entry.startsWith('error'));
  expect([run.status, run.generalAnnotations]).toEqual([1, []]);
  expect(errors).toEqual(BROKEN.map((location) => `error ${run.applicationDirectory}/${location}`));
});

test.each([
  ['the submodule hr/src/main/java lacks its commit', { hasSubmodule: true, remote: 'submodule gone' }],
  [
    'this clone lacks the base version of hr/src/main/java/acme/Staff.java',
    { filter: 'blob:none', isShallow: false, remote: 'gone' },
  ],
  ['Cannot read the git history', { filter: 'tree:0', isShallow: false, remote: 'gone' }],
  ['None of the changed files', { subdirectory: 'code', hasPathInput: true, remote: 'archive' }],
])('the step reports "%s" and includes pre-existing findings', async (expectedText, shape) => {
  const run = await runShape({ ...DEFAULT_SHAPE, ...shape }, RENAMED);
  expect([run.status, run.outputs.errors, run.generalAnnotations]).toEqual([
    1,
    '4',
    [expect.stringContaining(expectedText)],
  ]);
  expect(run.summary).toContain('salary');
});

const SHAPE = fc.record({
  event: fc.constantFrom('merge', 'head', 'target', 'queue', 'push'),
  isShallow: fc.boolean(),
  filter: fc.constantFrom('', 'blob:none', 'tree:0'),
  isSparse: fc.boolean(),
  subdirectory: fc.constantFrom('', 'code', 'work/shop'),
  hasSubmodule: fc.boolean(),
  isMoved: fc.constantFrom(false, false, true),
  hasPathInput: fc.boolean(),
  remote: fc.constantFrom('reachable', 'reachable', 'gone', 'submodule gone', 'archive'),
});

test.each(Object.keys(CHANGES))(
  "for any checkout layout, the step's result matches full checks of base and head when %s",
  async (name) => {
    const getFindingKey = ({ file, rule, expression }) => `${file} ${rule} ${expression}`;
    const [before, after] = getFileVersions(name);
    const oldErrorKeys = (await getErrors(before)).map(getFindingKey);
    const newErrors = (await getErrors(after)).filter((entry) => !oldErrorKeys.includes(getFindingKey(entry)));
    expect(newErrors.length > 0).toBe(name !== 'nothing breaks');

    const assertShape = async (shape) => {
      const run = await runShape(shape, name);
      const hasFallbackNotice = run.generalAnnotations.some((entry) =>
        /^notice: .*(findings .*are reported)/.test(entry),
      );
      expect(run.generalAnnotations.filter((entry) => entry.startsWith('error'))).toEqual([]);
      for (const { file, line } of newErrors)
        expect(run.fileAnnotations.join('\n')).toMatch(
          RegExp(`^error .*${run.applicationDirectory}/${file}:${line}$`, 'm'),
        );
      if (newErrors.length > 0) expect(run.status).toBe(1);
      if (!hasFallbackNotice) expect(run.outputs.errors).toBe(String(newErrors.length));
      if (shape.remote === 'reachable') expect(hasFallbackNotice).toBe(false);
    };
    const seed = Number(process.env.SHAPES_SEED ?? 15) + Object.keys(CHANGES).indexOf(name);
    await fc.assert(fc.asyncProperty(SHAPE, assertShape), {
      seed,
      numRuns: Number(process.env.SHAPES_RUNS ?? 6),
      endOnFailure: true,
      unbiased: true,
    });
  },
);
