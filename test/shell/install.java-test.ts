// Runs the documented install commands under each supported npm, with a local git URL in place of `github:`.
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { getBundleDirectory, ROOT } from '../support/bundle.js';
import { getProgramOutput, runProgram } from '../support/program.js';
import { createFacelet, createProject } from '../support/project.js';
import { createRepository } from '../support/repository.js';
import { getNode24Path } from '../tools/tools.js';

const GITHUB_SPEC = 'github:OWNER/jsf-el-check';
const SUCCESS = { status: 0, stdout: expect.stringContaining('1 verified') };

const readDocument = (path) => readFileSync(join(ROOT, path), 'utf8');

/** Returns the first shell block of the document at `path` that names `GITHUB_SPEC`. */
function findInstallScript(path) {
  const blocks = [...readDocument(path).matchAll(/```sh\n([^`]*)```/g)].map(([, script]) => script);
  return blocks.find((script) => script.includes(GITHUB_SPEC));
}

/** Returns the npm spec of a git repository that has the current bundle under the current major tag. */
function createRelease() {
  const { directory, git, commit } = createRepository();
  cpSync(getBundleDirectory(), join(directory, 'dist'), { recursive: true });
  for (const name of ['package.json', 'package-lock.json']) cpSync(join(ROOT, name), join(directory, name));
  git('tag', `v${Number.parseInt(JSON.parse(readDocument('package.json')).version, 10)}`, commit());
  return `git+${pathToFileURL(directory)}`;
}

describe.each([
  [11, 24, getNode24Path],
  [12, 26, () => process.execPath],
])('npm %i on Node %i', (npmVersion, _nodeVersion, findNode) => {
  let searchPath;
  beforeAll(async () => {
    const prefix = join(inject('runDirectory'), `npm-${npmVersion}`);
    await getProgramOutput('npm', ['install', '--prefix', prefix, '--no-audit', '--no-fund', `npm@${npmVersion}`]);
    searchPath = [join(prefix, 'node_modules/.bin'), dirname(await findNode()), process.env.PATH].join(delimiter);
  });

  /** Returns a new application's directory, and a function that runs a shell script in it. */
  function createShell() {
    const cwd = createProject({ 'src/main/webapp/page.xhtml': createFacelet('#{param.id}') });
    const releaseSpec = createRelease();
    // `npm run` exports its own configuration as npm_* variables, which would override the defaults under test.
    const env = { PATH: searchPath, HOME: createProject(), npm_config_offline: 'true', JSF_EL_CHECK_CACHES: 'off' };
    const runScript = (script) => runProgram('sh', ['-ec', script.replaceAll(GITHUB_SPEC, releaseSpec)], { cwd, env });
    return { cwd, runScript };
  }

  test.each(['README.md', 'docs/command.md'])('the commands of %s install it, and so does `npm ci`', async (path) => {
    const { cwd, runScript } = createShell();
    expect((await runScript('npm --version')).stdout).toMatch(new RegExp(`^${npmVersion}\\.`));
    expect(await runScript(findInstallScript(path))).toMatchObject(SUCCESS);
    rmSync(join(cwd, 'node_modules'), { recursive: true });
    expect(await runScript('npm ci && npx jsf-el-check')).toMatchObject(SUCCESS);
  });

  test('the npx command of docs/other-ci.md runs it', async () => {
    expect(await createShell().runScript(findInstallScript('docs/other-ci.md'))).toMatchObject(SUCCESS);
  });
});

test('every snippet of docs/other-ci.md passes npx the options of the tested command', () => {
  const text = readDocument('docs/other-ci.md').replace(/<\/?argument>|[",]/g, ' ');
  const prefixes = text.split(GITHUB_SPEC).slice(0, -1);
  const options = prefixes.map((prefix) => /(?:\s+--\S+)*\s*$/.exec(prefix)[0].trim().split(/\s+/).join(' '));
  expect(new Set(options)).toEqual(new Set(['--yes --allow-git=root']));
});
