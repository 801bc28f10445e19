import { chmodSync, chownSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { applyFileChanges } from '../../src/source/file-transaction.js';
import { runAction } from '../action/runner.js';
import { runCommand } from '../support/bundle.js';
import { createFacelet, createProject } from '../support/project.js';
import { createRepository } from '../support/repository.js';
import { PAGE, createShopProject, createShopFiles } from '../support/shop.js';
import { IS_ROOT, NOBODY, restrictMode, runUnprivileged } from '../support/unprivileged.js';

const BASELINE = 'jsf-el-check-baseline.jsonl';
const HEADER = '{"jsf-el-check-baseline":1}\n';

/** Returns the content of each regular file below `directory`, by relative path. */
function readFiles(directory) {
  const paths = readdirSync(directory, { recursive: true }).filter((path) => statSync(join(directory, path)).isFile());
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(directory, path), 'utf8')]));
}

describe('a symbolic link from the checkout to outside it', () => {
  test.each([
    [BASELINE, 'target', ['--write-baseline']],
    [BASELINE, 'absent', ['--write-baseline']],
    ['reports', '.', ['--write-baseline', '--baseline', 'reports/target']],
    ['report.json', 'target', ['--output', 'report.json']],
    ['reports', '.', ['--output', 'reports/new/report.json']],
    ['report.json', 'target', ['usages', 'order', '--output', 'report.json']],
  ])('%s -> %s is not followed by %j', (link, target, args) => {
    const [cwd, outside] = [createShopProject('#{order.totl}'), createProject({ target: HEADER })];
    symlinkSync(join(outside, target), join(cwd, link));
    expect(runCommand(args, { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('outside the checkout'),
    });
    expect([readdirSync(outside), readFiles(outside)]).toEqual([['target'], { target: HEADER }]);
  });

  test.each([
    ['jsf-el-check.sarif', 'target', {}],
    ['reports', '.', { 'sarif-file': 'reports/target' }],
    ['config.yml', 'target', { config: 'config.yml' }],
  ])('%s is not followed by the Action', async (link, target, inputs) => {
    const content = '{"runs":[{}]}';
    const [{ directory }, outside] = [
      createRepository(createShopFiles('#{order.total}')),
      createProject({ target: content }),
    ];
    symlinkSync(join(outside, target), join(directory, link));
    const { status, summary } = await runAction({ workspace: directory, inputs });
    expect([status, summary]).toEqual([1, expect.stringContaining('outside the checkout')]);
    expect(readFiles(outside)).toEqual({ target: content });
  });

  test('includes one into .git', () => {
    const { directory: cwd } = createRepository(createShopFiles('#{order.total}'));
    const gitConfig = readFileSync(join(cwd, '.git/config'), 'utf8');
    symlinkSync('.git/config', join(cwd, 'report.txt'));
    expect(runCommand(['--output', 'report.txt'], { cwd }).status).toBe(2);
    expect(readFileSync(join(cwd, '.git/config'), 'utf8')).toBe(gitConfig);
  });

  test('does not include a link within the checkout, or a link to the checkout', () => {
    const [directory, cwd] = [createShopProject('#{order.totl}', { 'ci/known.jsonl': HEADER }), createProject()];
    symlinkSync('ci/known.jsonl', join(directory, BASELINE));
    symlinkSync(directory, join(cwd, 'shop'));
    expect(runCommand(['shop', '--write-baseline'], { cwd }).status).toBe(0);
    expect(readFileSync(join(directory, 'ci/known.jsonl'), 'utf8')).toContain('totl');
  });
});

describe('--fix', () => {
  test.each([
    [['--output', 'pom.xml/report.txt']],
    [['--output', 'src']],
    [['--write-baseline', '--baseline', 'pom.xml/known.jsonl']],
  ])('edits nothing if it cannot write %j', (args) => {
    const cwd = createShopProject('#{order.getTotal}', { 'pom.xml': '<project/>' });
    const expectedFiles = readFiles(cwd);
    expect(runCommand(['--fix', ...args], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Cannot'),
    });
    expect(readFiles(cwd)).toEqual(expectedFiles);
  });
});

describe('--write-baseline', () => {
  test('refuses a file that is not a baseline, before --fix edits anything', () => {
    const cwd = createShopProject('#{order.getTotal}', { 'pom.xml': '<project/>' });
    const expectedFiles = readFiles(cwd);
    const result = runCommand(['--write-baseline', '--fix', '--baseline', 'pom.xml'], { cwd });
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('pom.xml is not a baseline') });
    expect(readFiles(cwd)).toEqual(expectedFiles);
  });

  test.each(['', `\uFEFF${HEADER}damaged`, `<<<<<<< HEAD\n${HEADER}=======\n`])('overwrites %j', (content) => {
    const cwd = createShopProject('#{order.totl}', { [BASELINE]: content });
    expect(runCommand(['--write-baseline'], { cwd }).status).toBe(0);
    expect(runCommand([], { cwd }).status).toBe(0);
  });
});

describe('--fix', () => {
  const SECOND_PAGE = 'src/main/webapp/sales/page.xhtml';
  const getFiles = (body) => createShopFiles(body, { [SECOND_PAGE]: createFacelet(body) });
  const [BROKEN, FIXED] = [getFiles('#{order.getTotal}'), getFiles('#{order.total}')];
  const getOwnerAndMode = (path) => ['uid', 'gid', 'mode'].map((key) => statSync(path)[key]);

  /** Runs --fix, with `statement` executed just before the command's second call of `fs[name]`. */
  function fixWithFault(cwd, name, statement) {
    const preload = createProject({
      'fault.cjs': `const fs = require('node:fs'), original = fs.${name};
        let callCount = 0;
        fs.${name} = (...args) => { if (++callCount === 2) { ${statement}; } return original(...args); };
        require('node:module').syncBuiltinESMExports();`,
    });
    return runCommand(['--fix'], { cwd, env: { ...process.env, NODE_OPTIONS: `--require ${preload}/fault.cjs` } });
  }

  test('keeps the owner and the mode', () => {
    const cwd = createProject(BROKEN);
    if (IS_ROOT) chownSync(join(cwd, PAGE), NOBODY, NOBODY);
    chmodSync(join(cwd, PAGE), 0o764);
    const expected = getOwnerAndMode(join(cwd, PAGE));
    expect(runCommand(['--fix'], { cwd }).status).toBe(0);
    expect([readFiles(cwd), getOwnerAndMode(join(cwd, PAGE))]).toEqual([FIXED, expected]);
  });

  test("keeps the owner of another user's writable file", () => {
    const cwd = createProject(BROKEN);
    chmodSync(join(cwd, PAGE), 0o666);
    const expected = getOwnerAndMode(join(cwd, PAGE));
    expect(runUnprivileged(['--fix'], cwd, [PAGE])).toMatchObject({ status: 0, stderr: '' });
    expect([readFiles(cwd), getOwnerAndMode(join(cwd, PAGE))]).toEqual([FIXED, expected]);
  });

  test.each(['src/main/webapp/sales', SECOND_PAGE])('edits nothing if %s is read-only', (path) => {
    const cwd = createProject(BROKEN);
    restrictMode(join(cwd, path), 0o555);
    expect(runUnprivileged(['--fix'], cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining('EACCES') });
    expect(readFiles(cwd)).toEqual(BROKEN);
  });

  test('rolls back if the second file cannot be replaced', () => {
    const cwd = createProject(BROKEN);
    expect(fixWithFault(cwd, 'renameSync', "throw new Error('EBUSY')").status).toBe(2);
    expect(readFiles(cwd)).toEqual(BROKEN);
  });

  test.each([
    ['SIGINT', 'renameSync'],
    ['SIGTERM', 'writeFileSync'],
    ['SIGHUP', 'renameSync'],
  ])('finishes its edits, and then terminates, on %s during %s', (signal, name) => {
    const cwd = createProject(BROKEN);
    expect(fixWithFault(cwd, name, `process.kill(process.pid, '${signal}')`).signal).toBe(signal);
    expect(readFiles(cwd)).toEqual(FIXED);
  });
});

describe('a transaction that moves files', () => {
  const getMove = (directory) => ({ path: join(directory, 'a'), newPath: join(directory, 'new/a'), content: 'edited' });

  test('edits and moves a file', async () => {
    const directory = createProject({ a: 'A' });
    await applyFileChanges([getMove(directory)], []);
    expect(readFiles(directory)).toEqual({ 'new/a': 'edited' });
  });

  test('rolls back if a destination exists', async () => {
    const directory = createProject({ a: 'A', b: 'B', c: 'C' });
    const changes = [getMove(directory), { path: join(directory, 'b'), newPath: join(directory, 'c') }];
    await expect(applyFileChanges(changes, [])).rejects.toThrow('already exists');
    expect([readdirSync(directory), readFiles(directory)]).toEqual([['a', 'b', 'c'], { a: 'A', b: 'B', c: 'C' }]);
  });
});
