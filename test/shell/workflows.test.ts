import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createLinter } from 'actionlint';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { ROOT } from '../support/bundle.js';
import { createProject, writeFiles } from '../support/project.js';

const WORKFLOW_DIRECTORY = join(ROOT, '.github/workflows');
const readWorkflow = (name) => readFileSync(join(WORKFLOW_DIRECTORY, name), 'utf8');
const lintWorkflow = async (text) => (await createLinter())(text, 'workflow.yml').map(({ message }) => message);

test.each(readdirSync(WORKFLOW_DIRECTORY))('%s passes actionlint', async (name) => {
  expect(await lintWorkflow(readWorkflow(name))).toEqual([]);
});

test('actionlint rejects an invalid workflow', async () => {
  expect(await lintWorkflow(readWorkflow('ci.yml').replace('runner.temp', 'runner.tmp'))).toHaveLength(1);
});

test('the CI workflow passes only declared inputs to the Action', () => {
  const { inputs } = parse(readFileSync(join(ROOT, 'action.yml'), 'utf8'));
  const step = parse(readWorkflow('ci.yml')).jobs.example.steps.find(({ uses }) => uses === './');
  expect(Object.keys(inputs)).toEqual(expect.arrayContaining(Object.keys(step.with)));
});

test('a release tags its version once, and moves the major tag unless it is a pre-release', () => {
  const { run } = parse(readWorkflow('release.yml')).jobs.release.steps.find(({ id }) => id === 'tag');
  const [cwd, origin] = [createProject(), createProject()];
  const runGit = (...args) =>
    execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@t', ...args], { cwd, encoding: 'utf8' }).trim();
  runGit('init', '-q', '--bare', origin);
  runGit('init', '-q');
  runGit('remote', 'add', 'origin', origin);
  function runRelease(version) {
    writeFiles(cwd, { 'package.json': JSON.stringify({ version }) });
    runGit('add', '.');
    runGit('commit', '--allow-empty', '-qm', version);
    const env = { ...process.env, GITHUB_OUTPUT: join(createProject(), 'output') };
    return spawnSync('bash', ['-e', '-c', run], { cwd, env }).status;
  }
  expect(['1.0.0', '1.1.0', '1.2.0-beta.1', '1.0.0'].map(runRelease)).toEqual([0, 0, 0, 1]);
  expect(runGit('-C', origin, 'tag', '--format=%(refname:short) %(subject)').split('\n')).toEqual([
    'v1 1.1.0',
    'v1.0.0 1.0.0',
    'v1.1.0 1.1.0',
    'v1.2.0-beta.1 1.2.0-beta.1',
  ]);
});
