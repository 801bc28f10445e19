import { appendFileSync, cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { getBundleDirectory, runCommand, ROOT, runScript } from '../support/bundle.js';
import { getProgramOutput, runProgram } from '../support/program.js';
import { createFacelet, createProject, writeFiles } from '../support/project.js';

const EXAMPLE = join(ROOT, 'fixtures/example');
const CONSUMER = `import { check, CheckError, type ConfigObject, type Finding } from 'jsf-el-check';
// @ts-expect-error: no such severity
export const wrong: ConfigObject = { rules: { unverified: 'loud' } };
const { findings, summary } = await check({
  directory: ${JSON.stringify(EXAMPLE)},
  config: { rules: { unverified: 'error' } },
  filter: ({ ast }) => ast?.kind !== 'string',
});
const found: readonly Finding[] = findings;
console.log(found.length, summary.pages, await check({ directory: 'absent' }).catch((e) => e instanceof CheckError));
`;

const runInDirectory = (cwd, file, ...args) => getProgramOutput(file, args, { cwd });

describe('the package', () => {
  let source;
  beforeAll(async () => {
    source = mkdtempSync(join(inject('runDirectory'), 'package-'));
    for (const name of ['package.json', 'package-lock.json', 'LICENSE']) cpSync(join(ROOT, name), join(source, name));
    expect(await runScript('bundle', '--out', join(source, 'dist'))).toMatchObject({ status: 0, stderr: '' });
  });

  async function createTarball() {
    const directory = createProject();
    await runInDirectory(source, 'npm', 'pack', '--pack-destination', directory);
    return join(directory, readdirSync(directory)[0]);
  }

  async function createGitUrl() {
    await runInDirectory(source, 'git', 'init', '-q');
    await runInDirectory(source, 'git', 'add', '.');
    await runInDirectory(source, 'git', '-c', 'user.name=t', '-c', 'user.email=t@t', 'commit', '-qm', 'Release');
    return `git+${pathToFileURL(source)}`;
  }

  test.each([
    ['npm pack', createTarball],
    ['a git URL', createGitUrl],
  ])('installed from %s provides the command, and the library with its types', async (_name, createPackageSpec) => {
    const cwd = createProject({ 'package.json': '{ "type": "module" }', 'use.ts': CONSUMER });
    await runInDirectory(
      cwd,
      'npm',
      'install',
      '--allow-git=root',
      '--offline',
      '--no-audit',
      '--no-fund',
      '--cache',
      createProject(),
      await createPackageSpec(),
    );
    expect(readdirSync(join(cwd, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['jsf-el-check']);
    expect(await runInDirectory(cwd, join(cwd, 'node_modules/.bin/jsf-el-check'), EXAMPLE)).toContain('No findings.');
    const tsc = [join(ROOT, 'node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', 'use.ts'];
    expect(await runProgram(process.execPath, tsc, { cwd })).toMatchObject({ status: 0, stdout: '' });
    expect(await runInDirectory(cwd, process.execPath, 'use.js')).toBe('0 4 true\n');
  });
});

describe('the bundle', () => {
  const readBundleFile = (name) => readFileSync(join(getBundleDirectory(), name), 'utf8');
  const getBundledPackages = (names) =>
    new Set(
      names.flatMap(
        (name) => readBundleFile(name).match(/(?<=^\/\/ .*node_modules\/)(?:@[^/]+\/)?[^/]+(?!.*node_modules)/gm) ?? [],
      ),
    );

  test('is reproducible, and --check lists each file that differs', async () => {
    const copy = createProject();
    cpSync(getBundleDirectory(), copy, { recursive: true });
    const runBundleCheck = () => runScript('bundle', '--no-types', '--check', '--out', copy);
    expect(await runBundleCheck()).toMatchObject({ status: 0, stderr: '' });
    appendFileSync(join(copy, 'cli.js'), '\n');
    rmSync(join(copy, 'index.js'));
    writeFiles(copy, { 'data/old.json': '' });
    const expectedStderr = expect.stringContaining('differs: cli.js\n  extra: data/old.json\n  missing: index.js\n');
    expect(await runBundleCheck()).toMatchObject({ status: 1, stderr: expectedStderr });
  });

  test('does not overwrite a directory that contains other files', async () => {
    const directory = createProject({ 'notes.txt': '' });
    expect(await runScript('bundle', '--no-types', '--out', directory)).toMatchObject({ status: 1 });
    expect(readdirSync(directory)).toEqual(['notes.txt']);
  });

  test('has a licence notice for each bundled package, and no absolute build path', () => {
    const code = readdirSync(getBundleDirectory()).filter((name) => /\.c?js$/.test(name));
    const notices = readBundleFile('THIRD-PARTY-NOTICES.txt');
    const packages = [...getBundledPackages(code), 'tree-sitter-java'];
    expect(packages).toContain('parse5');
    expect(packages.filter((name) => !notices.includes(`\n${name} `))).toEqual([]);
    expect(code.filter((name) => readBundleFile(name).includes(ROOT))).toEqual([]);
  });

  test('reads references in text and in tags that are not well-formed', async () => {
    const body = `<h:outputText title=a&amp;b lang &amp; value = '&#35;{param.a &lt; 1}&nbsp;' dir = "&copy;#{param.b}"/>&eacute;`;
    const directory = createProject({ 'src/main/webapp/page.xhtml': createFacelet(body) });
    const { summary, internalErrors } = JSON.parse(runCommand([directory, '--format', 'json']).stdout);
    expect({ internalErrors, verified: summary.verified }).toEqual({ internalErrors: [], verified: 2 });
  });

  test('does not load the packages for the config, --since, SARIF or the Action in a plain check', async () => {
    const coverage = createProject();
    await getProgramOutput(process.execPath, [join(getBundleDirectory(), 'cli.js'), EXAMPLE], {
      env: { NODE_V8_COVERAGE: coverage },
    });
    const { result } = JSON.parse(readFileSync(join(coverage, readdirSync(coverage)[0]), 'utf8'));
    const loaded = getBundledPackages(result.flatMap(({ url }) => /\/dist\/([^/]+\.c?js)$/.exec(url)?.[1] ?? []));
    expect(loaded).toContain('parse5');
    expect(
      [...loaded].filter((name) => /^(zod|diff|undici|node-sarif-builder|@actions\/(core|github))$/.test(name)),
    ).toEqual([]);
  });
});
