import { spawnSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { runAction } from '../action/runner.js';
import { getBundleDirectory } from '../support/bundle.js';
import { createFacelet, createProject } from '../support/project.js';

const SIZE = 800;

/** Creates an application large enough to start workers by default, with an error in every tenth page. */
function createLargeApplication() {
  const files = Array.from({ length: SIZE }, (_, n) => [
    [
      `src/main/java/shop/Bean${n}.java`,
      `package shop; @jakarta.inject.Named public class Bean${n} { public int getSize() { return 0; } }`,
    ],
    [
      `src/main/webapp/page${n}.xhtml`,
      createFacelet(`<h:outputText value="#{bean${n}.${n % 10 ? 'size' : 'sise'} &lt; 1}"/> #{bean${n}.size}`),
    ],
  ]);
  return createProject(Object.fromEntries(files.flat()));
}

function runNode(args, threads) {
  const env = { ...process.env, JSF_EL_CHECK_THREADS: String(threads) };
  return spawnSync(process.execPath, args, { encoding: 'utf8', env, timeout: 100_000, maxBuffer: Infinity });
}

test('the report is the same for any number of threads', async () => {
  const [dist, directory] = [await getBundleDirectory(), createLargeApplication()];
  const [singleThreaded, ...others] = [1, 2, 5].map((threads) => ({
    ...JSON.parse(runNode([join(dist, 'cli.js'), directory, '--format', 'json'], threads).stdout),
    milliseconds: 0,
  }));
  expect(singleThreaded.summary).toMatchObject({ pages: SIZE, verified: SIZE * 1.9, failed: SIZE / 10 });
  for (const report of others) expect(report).toEqual(singleThreaded);
});

test.each([
  ['throws', 'throw new Error("no memory");', 'no memory'],
  ['exits', 'process.exit(7);', 'exit code 7'],
])('a worker that %s fails the run, and a small application starts none', async (_, code, reason) => {
  const copy = createProject();
  cpSync(dirname(await getBundleDirectory()), copy, { recursive: true });
  writeFileSync(join(copy, 'dist/read-worker.js'), code);
  const directory = createProject({ 'src/main/webapp/page.xhtml': createFacelet('#{param.id}') });
  const cli = [join(copy, 'dist/cli.js'), directory];
  expect(runNode(cli, 2)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`failed while reading files: ${reason}`),
  });
  expect(runNode(cli, '')).toMatchObject({ status: 0, stderr: '' });
});

test('the Action reads on a worker, and gives the same findings', async () => {
  const workspace = createLargeApplication();
  const preload = join(
    createProject({ 'tell.cjs': "process.on('worker', () => console.log('A worker started'));" }),
    'tell.cjs',
  );
  const runWithThreads = (threads) =>
    runAction({
      workspace,
      inputs: { upload: 'false' },
      env: { JSF_EL_CHECK_THREADS: threads, NODE_OPTIONS: `--require "${preload}"` },
    });
  const [singleThreaded, multiThreaded] = [await runWithThreads('1'), await runWithThreads('2')];
  expect([singleThreaded, multiThreaded].map(({ log }) => log.includes('A worker started'))).toEqual([false, true]);
  expect(multiThreaded.outputs.errors).toBe(String(SIZE / 10));
  expect(multiThreaded.sarif.results).toEqual(singleThreaded.sarif.results);
});

test('a worker that dies fails the Action, and makes the library reject', async () => {
  const crashingScript = "if (!require('node:worker_threads').isMainThread) throw new Error('no memory');";
  const env = {
    JSF_EL_CHECK_THREADS: '2',
    NODE_OPTIONS: `--require "${join(createProject({ 'die.cjs': crashingScript }), 'die.cjs')}"`,
  };
  const workspace = createProject({ 'src/main/webapp/page.xhtml': createFacelet('#{param.id}') });
  const action = await runAction({ workspace, inputs: { upload: 'false' }, env });
  expect(action).toMatchObject({ status: 1, log: expect.stringContaining('failed while reading files: no memory') });

  const script = `
    const { check, CheckError } = require(process.argv[1]);
    check({ directory: process.argv[2] }).catch((error) => console.log(error instanceof CheckError, error.message));`;
  const args = ['-e', script, join(await getBundleDirectory(), 'index.js'), workspace];
  const { stdout } = spawnSync(process.execPath, args, { encoding: 'utf8', env: { ...process.env, ...env } });
  expect(stdout).toMatch(/^true .*failed while reading files: no memory/);
});

test('the library terminates all of its worker threads', async () => {
  const script = `
    import { check } from '${pathToFileURL(join(await getBundleDirectory(), 'index.js'))}';
    const threads = [];
    process.on('worker', (worker) => threads.push(worker));
    const { summary } = await check({ directory: process.argv[1] });
    console.log(summary.pages, threads.map(({ threadId }) => threadId).join());`;
  // A thread that has stopped has the id -1.
  expect(runNode(['--input-type=module', '-e', script, createLargeApplication()], 3).stdout).toBe(`${SIZE} -1,-1\n`);
});
