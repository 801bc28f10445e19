import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runScript } from '../support/bundle.js';
import { createProject } from '../support/project.js';

const createFinding = (line, fields = {}) => ({
  rule: 'unknown-property',
  severity: 'error',
  message: 'Old text.',
  file: 'a.xhtml',
  line,
  column: 1,
  mistake: 'first',
  ...fields,
});

/** Returns the path of a mock command that writes `findings` as its report and `baseline` as its baseline. */
function createMockBuild(findings, baseline = 'entry\n') {
  const source = `
    const { writeFileSync } = require('node:fs');
    const getOption = (name) => process.argv[process.argv.indexOf(name) + 1];
    writeFileSync(getOption('--output'), ${JSON.stringify(JSON.stringify({ findings }))});
    writeFileSync(getOption('--baseline'), ${JSON.stringify(baseline)});`;
  return join(createProject({ 'cli.cjs': source }), 'cli.cjs');
}

const compareBuilds = (oldCli, newCli, ...options) => runScript('compare-builds', oldCli, newCli, 'shop', ...options);

test('ignores message text and the values of mistake ids', async () => {
  const fields = { message: 'New text.', mistake: 'second' };
  const oldCli = createMockBuild([createFinding(1), createFinding(2)]);
  const newCli = createMockBuild([createFinding(1, fields), createFinding(2, fields)]);
  expect(await compareBuilds(oldCli, newCli)).toMatchObject({ status: 0, stdout: 'shop: same\n' });
});

test('reports a changed severity, mistake group and baseline entry', async () => {
  const oldCli = createMockBuild([createFinding(1), createFinding(2)]);
  const newFindings = [createFinding(1), createFinding(2, { severity: 'warning', mistake: 'second' })];
  const { status, stdout } = await compareBuilds(oldCli, createMockBuild(newFindings, 'changed\n'));
  expect(status).toBe(1);
  expect(stdout.trimEnd().split('\n')).toEqual([
    'shop: 3 removed, 2 added',
    '  - findings a.xhtml:2:1 {"rule":"unknown-property","severity":"error"}',
    '  - group of 2: unknown-property@a.xhtml:1:1 unknown-property@a.xhtml:2:1',
    '  - baseline entry',
    '  + findings a.xhtml:2:1 {"rule":"unknown-property","severity":"warning"}',
    '  + baseline changed',
  ]);
});

test('runs the old build only if --reports has no stored report', async () => {
  const [oldCli, newCli] = [createMockBuild([createFinding(1)]), createMockBuild([createFinding(1)])];
  const reportDirectory = createProject();
  await compareBuilds(oldCli, newCli, '--reports', reportDirectory);
  rmSync(oldCli);
  expect(await compareBuilds(oldCli, newCli, '--reports', reportDirectory)).toMatchObject({ status: 0 });
  expect(await compareBuilds(oldCli, newCli)).toMatchObject({ status: 2 });
});
