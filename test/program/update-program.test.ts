import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openWorkspace } from '../../src/pipeline/workspace.js';
import { createProgram } from '../../src/program/create-program.js';
import { updateProgram } from '../../src/program/update-program.js';
import { describeProgram } from '../../scripts/benchmark/describe-program.js';
import { createFacelet, createProject, writeFiles } from '../support/project.js';
import { createChooser, createRandomChanges, FILE_GENERATORS } from './edits.js';

const SEED_COUNT = Number(process.env.UPDATE_SEED_COUNT ?? 6);
const STEP_COUNT = 25;

async function loadProgram(directory) {
  const { tree, config } = await openWorkspace({ directory });
  return createProgram(tree, config);
}

function listFindings({ result }) {
  return result.findings.map(({ file, rule }) => `${file} ${rule}`);
}

test.each(Array.from({ length: SEED_COUNT }, (_, index) => index + 1))(
  'an updated program equals a new one after each random change, and earlier programs stay valid (seed %i)',
  async (seed) => {
    const choose = createChooser(seed * 7919);
    const files = new Map(Object.entries(FILE_GENERATORS).map(([path, generate]) => [path, generate(choose)]));
    const initialFiles = Object.fromEntries(files);
    const directory = createProject(initialFiles);
    // The changes are never written to this program's directory, like unsaved buffers.
    let program = await loadProgram(createProject(initialFiles));
    const history = [];
    for (let step = 0; step < STEP_COUNT; step++) {
      const changes = createRandomChanges(files, choose);
      for (const [path, text] of changes) {
        if (text === undefined) {
          files.delete(path);
          rmSync(join(directory, path));
        } else {
          files.set(path, text);
          writeFiles(directory, { [path]: text });
        }
      }
      program = await updateProgram(program, changes);
      const expected = describeProgram(await loadProgram(directory));
      const label = `step ${step}: ${[...changes.keys()].join(', ')}`;
      expect(program.result.internalErrors, label).toEqual([]);
      // Every other program computes its lazy parts only after all updates.
      if (step % 2 === 0) expect(describeProgram(program), label).toEqual(expected);
      history.push({ program, expected, label });
    }
    for (const entry of history) expect(describeProgram(entry.program), entry.label).toEqual(entry.expected);
    expect(new Set(history.map(({ expected }) => JSON.stringify(expected))).size).toBeGreaterThan(STEP_COUNT / 3);
  },
  60_000,
);

test('an edit of a file applies to the paths that reach it through a symbolic link', async () => {
  const directory = createProject({
    'web/WEB-INF/web.xml': '<web-app/>',
    'web/index.xhtml': createFacelet('<h:body><ui:include src="/linked/part.xhtml"/></h:body>'),
    'shared/other.txt': '',
  });
  symlinkSync('../shared', join(directory, 'web/linked'));
  const program = await loadProgram(directory);
  expect(listFindings(program)).toEqual(['web/index.xhtml missing-include']);
  const updated = await updateProgram(program, new Map([['shared/part.xhtml', createFacelet('#{1 +}')]]));
  expect(listFindings(updated)).toEqual(['shared/part.xhtml syntax-error']);
});

test.each([
  ['index.xhtml', ['index.xhtml', 'resources/my/price.xhtml']],
  ['row.xhtml', ['orders.xhtml', 'row.xhtml']],
  ['resources/my/price.xhtml', ['index.xhtml', 'resources/my/price.xhtml']],
])('an edit of %s checks again only %j', async (editedPath, expectedPaths) => {
  const createClient = (content) =>
    createFacelet(
      `<ui:composition template="/layout.xhtml"><ui:define name="body">${content}</ui:define></ui:composition>`,
    );
  const files = {
    'WEB-INF/web.xml': '<web-app/>',
    'layout.xhtml': createFacelet('<h:body><ui:insert name="body"/></h:body>'),
    'about.xhtml': createClient('#{1}'),
    'index.xhtml': createClient('<my:price/>'),
    'orders.xhtml': createClient('<ui:include src="/row.xhtml"/>'),
    'row.xhtml': createFacelet('<ui:composition>#{2}</ui:composition>'),
    'resources/my/price.xhtml': createFacelet('<cc:interface/><cc:implementation>#{3}</cc:implementation>'),
  };
  const program = await loadProgram(createProject(files));
  const updated = await updateProgram(program, new Map([[editedPath, `${files[editedPath]}\n`]]));
  const newPaths = updated.views.instantiations
    .filter((instantiation) => instantiation.template && !program.views.instantiations.includes(instantiation))
    .map(({ file }) => file.path);
  expect(updated.applications).toBe(program.applications);
  expect(newPaths.sort()).toEqual(expectedPaths);
});
