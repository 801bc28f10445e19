import { spawn } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { getBundleDirectory, runCommand } from '../support/bundle.js';
import { createFacelet, createProject, writeFiles } from '../support/project.js';

const PAGE = 'src/main/webapp/index.xhtml';
const BEAN = 'src/main/java/shop/Cart.java';
const CONFIG = '.github/jsf-el-check.yml';

const createBean = (getter) =>
  `package shop; @jakarta.inject.Named @jakarta.enterprise.context.RequestScoped public class Cart { public int ${getter}() { return 0; } }`;

/** Starts `--watch` in `cwd`. Returns a function that resolves with the standard error of the next run. */
function startWatch(cwd, args) {
  const child = spawn(process.execPath, [join(getBundleDirectory(), 'cli.js'), '--watch', ...args], { cwd });
  onTestFinished(() => void child.kill());
  const lines = createInterface(child.stderr)[Symbol.asyncIterator]();
  return async () => {
    let errorText = '';
    for (let line; !(line = await lines.next()).done; errorText += line.value)
      if (line.value.startsWith('Watching for changes')) return errorText;
    throw new Error(`The process has exited: ${errorText}`);
  };
}

test('--watch reports after each edit, addition and deletion, and survives an invalid config', async () => {
  const cwd = createProject({
    [PAGE]: createFacelet('#{cart.total}'),
    [BEAN]: createBean('getTotal'),
    [CONFIG]: 'rules: {}',
  });
  const waitForRun = startWatch(cwd, ['--format', 'json', '--output', 'report.xml']);
  const waitForFindings = async () => {
    expect(await waitForRun()).toBe('');
    return JSON.parse(readFileSync(join(cwd, 'report.xml'), 'utf8')).findings.map(({ expression }) => expression);
  };
  expect(await waitForFindings()).toEqual([]);
  writeFiles(cwd, { [PAGE]: createFacelet('#{cart.sum}') });
  expect(await waitForFindings()).toEqual(['#{cart.sum}']);
  writeFiles(cwd, { [BEAN]: createBean('getSum') });
  expect(await waitForFindings()).toEqual([]);
  writeFiles(cwd, { 'src/main/webapp/new/page.xhtml': createFacelet('#{cart.total}') });
  expect(await waitForFindings()).toEqual(['#{cart.total}']);
  writeFiles(cwd, { [CONFIG]: 'rulez: {}' });
  expect(await waitForRun()).toContain('rulez');
  writeFiles(cwd, { [CONFIG]: 'rules: {}' });
  expect(await waitForFindings()).toEqual(['#{cart.total}']);
  rmSync(join(cwd, 'src/main/webapp/new'), { recursive: true });
  expect(await waitForFindings()).toEqual([]);
});

test.each(['--fix', '--write-baseline', '--prune-baseline'])('--watch is rejected with %s', (flag) => {
  const { status, stderr } = runCommand(['--watch', flag], { cwd: createProject() });
  expect(status).toBe(2);
  expect(stderr).toContain(`--watch cannot be used with ${flag}.`);
});
