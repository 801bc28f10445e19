import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { getBundleDirectory, runCommand, ROOT } from '../support/bundle.js';
import { createFacelet, createProject, writeFiles } from '../support/project.js';
import { BEAN, prefixPaths, CONFIG, PAGE, createShopProject, createShopFiles } from '../support/shop.js';

const FORMATS = ['text', 'json', 'sarif'];
const runInShop = (body, args, files) => runCommand(args, { cwd: createShopProject(body, files) });

/** Runs the command with `code` preloaded, to mock state that a test cannot set from outside the process. */
function runWithPreload(code, args, options) {
  const preload = `data:text/javascript,${encodeURIComponent(code)}`;
  const nodeArguments = ['--import', preload, join(getBundleDirectory(), 'cli.js'), ...args];
  return spawnSync(process.execPath, nodeArguments, { encoding: 'utf8', ...options });
}

test('--verbose prints the runtime, the missing jars and the restricted rules to standard error', () => {
  const pom = `<project><groupId>a</groupId><artifactId>shop</artifactId><packaging>war</packaging><dependencies>
    <dependency><groupId>jakarta.platform</groupId><artifactId>jakarta.jakartaee-api</artifactId><version>10.0.0</version></dependency>
    <dependency><groupId>com.vendor</groupId><artifactId>vendor-faces</artifactId><version>1</version></dependency>
  </dependencies></project>`;
  const { stdout, stderr } = runInShop('#{order.total}', ['--verbose', '--format', 'json'], { 'pom.xml': pom });
  expect(JSON.parse(stdout).references).toEqual({ verified: 0, failed: 0, unverified: 0, causes: [] });
  expect(stderr).toMatch(/^Application \.\n/);
  expect(stderr).toMatch(/faces: 4 \(.*jakarta\.jakartaee-api/);
  expect(stderr).toMatch(/Dependencies without a jar:\n(?: {4}.*\n)* {4}com\.vendor:vendor-faces\n/);
  expect(stderr).toContain('unknown-outcome: by com.vendor:vendor-faces');
});

describe('the exit code', () => {
  test.each(FORMATS)('is 0, 1 or 2 in the format %s', (format) => {
    expect(runInShop('#{order.total}', ['--format', format])).toMatchObject({ status: 0, stderr: '' });
    expect(runInShop('#{order.totl}', ['--format', format])).toMatchObject({ status: 1, stderr: '' });
    const empty = runCommand([createProject(), '--format', format, '--fail-on', 'never']);
    expect(empty).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('Found no pages') });
  });

  test.each([
    ['error', 'never', 0],
    ['error', 'warning', 1],
    ['warning', 'error', 0],
    ['warning', 'warning', 1],
    ['note', 'warning', 0],
  ])('for a finding of severity %s with --fail-on %s is %i', (severity, level, status) => {
    const files = { [CONFIG]: `rules: { unknown-property: ${severity} }` };
    expect(runInShop('#{order.totl}', ['--fail-on', level], files).status).toBe(status);
  });

  test.each([
    [['--fromat', 'json'], 'Unknown option --fromat. Did you mean --format?'],
    [['--constructor'], 'Unknown option --constructor.'],
    [['--format', 'xml'], "--format cannot be 'xml'. Use one of: text, json, sarif, gitlab, junit."],
    [['--show', 'verified,all'], "--show cannot be 'all'."],
    [['--since', '--quiet'], '--since needs a value.'],
    [['--output='], '--output needs a value.'],
    [['--quiet=no'], '--quiet takes no value.'],
    [['a', 'b'], 'Expected one directory, but found 2.'],
    [['--write-baseline', '--since', 'HEAD'], 'cannot be used with --since'],
    [['--config', 'absent.yml', '--quiet'], 'Cannot read the config'],
    [['--baseline', 'absent.jsonl'], 'absent.jsonl'],
    [['--output', `${PAGE}/report.txt`], 'Cannot write'],
  ])('is 2 for %j', (args, message) => {
    const { status, stdout, stderr } = runInShop('#{order.total}', args);
    expect(stderr).toContain(message);
    expect(stderr).not.toContain('Internal error');
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  });
});

test('--version is that of the package', () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(runCommand(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test('--help and the manual name the same options', () => {
  const getOptionNames = (text) => new Set(text.match(/--[a-z-]{3,}/g));
  const manual = readFileSync(join(ROOT, 'docs/command.md'), 'utf8').replace(/^npm .*/gm, '');
  expect(getOptionNames(runCommand(['--help']).stdout)).toEqual(getOptionNames(manual));
});

describe('the text report', () => {
  test('shows a code frame for a finding, and paths relative to the working directory', () => {
    const cwd = createProject(prefixPaths('app', createShopFiles('\t\t<p>\t#{order.totl}</p>')));
    const { stdout } = runCommand(['app'], { cwd });
    expect(stdout).toContain(`app/${PAGE}:2:15: error: Order has no property 'totl'.`);
    expect(stdout).toContain('[unknown-property]\n  2 | <p> #{order.totl}</p>\n    |             ^^^^\n');
    expect(stdout).toContain(`  app/${BEAN}:`);
    expect(stdout).toMatch(/Checked 1 expression in 1 page in [\d.]+ s: 0 verified \(0%\), 1 failed, .*\n1 error\.\n$/);
  });

  test('counts what each filter excluded, gives the causes, and lists outcomes', () => {
    const files = { [CONFIG]: 'ignore: [{ name: old names, expression: old.** }]' };
    const body = '#{order.total} #{old.a} #{old.b} #{order.anything.x}';
    const { stdout } = runInShop(body, ['--show', 'verified,excluded', '--show', 'unverified'], files);
    expect(stdout).toContain(`Verified (1):\n  ${PAGE}:2:1: #{order.total}\n`);
    expect(stdout).toContain(`Excluded (2):\n  ${PAGE}:2:16: #{old.a}  by old names\n`);
    expect(stdout).toContain(`Unverified (1):\n  ${PAGE}:2:34: #{order.anything.x}  because of `);
    expect(stdout).toMatch(/^1 expression is unverified because of .+\n {2}\S/m);
    expect(stdout).toContain('  2 excluded by old names\n');
  });

  test('with --since lists new findings, their cause, and existing and fixed findings', () => {
    const cwd = createShopProject('#{order.total}\n#{order.old}\n#{order.gone}');
    const runGit = (...args) => execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@t', ...args], { cwd });
    runGit('init', '-q');
    runGit('add', '.');
    runGit('commit', '-qm', 'Start');
    const renamed = readFileSync(join(cwd, BEAN), 'utf8').replace('getTotal', 'getSum');
    writeFiles(cwd, { [BEAN]: renamed, [PAGE]: createFacelet('#{order.total}\n#{order.old}') });
    const { status, stdout } = runCommand(['--since', 'HEAD'], { cwd });
    expect(status).toBe(1);
    expect(stdout).toMatch(/Order\.java:4:\d+: error: getTotal\(\) became getSum\(\)/);
    expect(stdout).toMatch(/Existing findings on changed pages \(1\):\n.*'old'/);
    expect(stdout).toMatch(/Fixed \(1\):\n.*'gone'/);
    expect(stdout).toMatch(/1 new error since [0-9a-f]{7}\.\n$/);
    const [{ results }] = JSON.parse(runCommand(['--since', 'HEAD', '--format', 'sarif'], { cwd }).stdout).runs;
    expect(results).toHaveLength(2);
  });

  test('has colour on a terminal, unless NO_COLOR is set', () => {
    const cwd = createShopProject('#{order.totl}');
    const hasColor = (code, env) =>
      runWithPreload(code, [], { cwd, env: { CI: 'true', ...env } }).stdout.includes('\u001B[');
    const terminal = 'process.stdout.isTTY = true';
    expect([hasColor(terminal), hasColor(terminal, { NO_COLOR: '1' }), hasColor('')]).toEqual([true, false, false]);
  });

  test('shows progress on a terminal during a long run, and clears it', () => {
    const slow = 'let now = 0; performance.now = () => (now += 1000);';
    const cwd = createShopProject('#{order.total}');
    const { stderr } = runWithPreload(`${slow} process.stderr.isTTY = true`, [], { cwd, env: {} });
    expect(stderr).toContain('Checking pages: 1 of 1');
    expect(stderr.endsWith('\r\u001B[K')).toBe(true);
    expect(runWithPreload(slow, [], { cwd }).stderr).toBe('');
  });
});

test('JSON has the documented fields, lists outcomes on request, and is deterministic except for the timing', () => {
  const directory = createShopProject('#{order.totl} #{order.total}');
  const getJsonOutput = (...args) => runCommand([directory, '--format', 'json', ...args]).stdout;
  const report = JSON.parse(getJsonOutput());
  expect(report).toMatchObject({
    version: 1,
    findings: [{ rule: 'unknown-property', severity: 'error', expression: '#{order.totl}', file: PAGE }],
    summary: { pages: 1, expressions: 2, verified: 1, failed: 1, unverified: 0, excluded: 0 },
  });
  expect(report.findings[0]).toMatchObject({ line: 2, column: 9, endLine: 2, endColumn: 13 });
  expect(report).not.toHaveProperty('verified');
  expect(JSON.parse(getJsonOutput('--show', 'verified')).verified).toMatchObject([{ expression: '#{order.total}' }]);
  const getOutputWithoutTiming = () => getJsonOutput().replace(/"milliseconds": \d+/, '');
  expect(getOutputWithoutTiming()).toBe(getOutputWithoutTiming());
});

test('--quiet prints nothing, and --output is still written', () => {
  const cwd = createShopProject('#{order.totl}');
  expect(runCommand(['--quiet'], { cwd })).toMatchObject({ status: 1, stdout: '', stderr: '' });
  expect(runCommand(['-q', '--format=json', '--output=out/r.json'], { cwd })).toMatchObject({ status: 1, stdout: '' });
  expect(readdirSync(join(cwd, 'out'))).toEqual(['r.json']);
  expect(JSON.parse(readFileSync(join(cwd, 'out/r.json'), 'utf8')).findings).toHaveLength(1);
});

test.each([
  ['by default', [], {}],
  ['named by --baseline', ['--baseline', 'known.jsonl'], {}],
  ['named by the config', [], { [CONFIG]: 'baseline: .github/known.jsonl' }],
])('a baseline %s suppresses only existing findings', (_name, args, files) => {
  const cwd = createShopProject('#{order.totl}', files);
  const expectedResult = { status: 0, stdout: expect.stringContaining('Wrote 1 finding to ') };
  expect(runCommand([...args, '--write-baseline'], { cwd })).toMatchObject(expectedResult);
  expect(runCommand([...args, '--write-baseline'], { cwd })).toMatchObject(expectedResult);
  expect(runCommand(args, { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('suppresses 1 finding'),
  });
  writeFiles(cwd, { [PAGE]: createFacelet('#{order.prats}\n#{order.totl}') });
  expect(JSON.parse(runCommand([...args, '--format=json'], { cwd }).stdout).findings).toMatchObject([
    { name: 'prats' },
  ]);
});

describe('a large report', () => {
  const body = '#{order.totl}\n'.repeat(3000);

  test('is written to a pipe completely', () => {
    expect(JSON.parse(runInShop(body, ['--format', 'json']).stdout).findings).toHaveLength(3000);
  });

  test('keeps its exit code when the pipe is closed', async () => {
    const child = spawn(process.execPath, [join(getBundleDirectory(), 'cli.js'), createShopProject(body)]);
    child.stdout.once('data', () => child.stdout.destroy());
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
    expect({ status, stderr: stderr.join('') }).toEqual({ status: 1, stderr: '' });
  });
});
