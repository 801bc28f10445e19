import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { getBundleDirectory, runCommand } from '../support/bundle.js';
import { createFacelet, createProject } from '../support/project.js';

const PASSED = { status: 0, stderr: '', stdout: expect.stringContaining('1 verified') };

/** Runs the command with `temporaryDirectory` as the parent of Node's default compile cache. */
function runCheck(temporaryDirectory, variables = {}) {
  const directory = createProject({ 'src/main/webapp/page.xhtml': createFacelet('#{param.id}') });
  return runCommand([directory], { env: { PATH: process.env.PATH, TMPDIR: temporaryDirectory, ...variables } });
}

function listFiles(directory) {
  return readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));
}

test.each([
  ['truncated', (bytes) => bytes.subarray(0, bytes.length >> 1)],
  ['corrupted', (bytes) => bytes.fill(0xff, bytes.length >> 1, (bytes.length >> 1) + 64)],
])('a %s compile cache entry does not affect the result', (_name, damage) => {
  const temporaryDirectory = createProject();
  expect(runCheck(temporaryDirectory)).toMatchObject(PASSED);
  const entries = listFiles(temporaryDirectory);
  expect(entries.length).toBeGreaterThan(0);
  for (const path of entries) writeFileSync(path, damage(readFileSync(path)));
  expect(runCheck(temporaryDirectory)).toMatchObject(PASSED);
});

test('NODE_DISABLE_COMPILE_CACHE disables the compile cache', () => {
  const temporaryDirectory = createProject();
  expect(runCheck(temporaryDirectory, { NODE_DISABLE_COMPILE_CACHE: '1' })).toMatchObject(PASSED);
  expect(listFiles(temporaryDirectory)).toEqual([]);
});

test('the command runs when the cache directory cannot be created', () => {
  expect(runCheck(createProject(), { NODE_COMPILE_CACHE: join(getBundleDirectory(), 'cli.js') })).toMatchObject(PASSED);
});

test('the command exits with 2 on a Node version below 24, and names the required version', () => {
  const preload = `data:text/javascript,Object.defineProperty(process.versions,'node',{value:'22.1.0'})`;
  expect(runCheck(createProject(), { NODE_OPTIONS: `--import ${preload}` })).toMatchObject({
    status: 2,
    stderr: 'jsf-el-check: Node 24 or later is required; this is Node 22.1.0.\n',
  });
});
