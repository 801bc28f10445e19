// Tests the snippets of docs/other-ci.md with the real tools.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { formatDependency, createPom, prefixPaths, createWarPom } from '../build/artifacts.js';
import { createEdgeCaseApplication } from '../support/edge-case-pages.js';
import { getBundleDirectory, runCommand, ROOT } from '../support/bundle.js';
import { getProgramOutput, runProgram } from '../support/program.js';
import { createFacelet, createProject, writeFiles } from '../support/project.js';
import { GIT_ENV, createRepository } from '../support/repository.js';
import { APPLICATION, GETTER_RENAMED, WEB } from '../support/staff.js';

const MANUAL = readFileSync(join(ROOT, 'docs/other-ci.md'), 'utf8');
const getSnippet = (heading) => /```\w+\n([^`]*)```/.exec(MANUAL.split(`## ${heading}\n`)[1])[1];

/** Creates a tagged release of the current source, and returns its git URL. */
function createRelease() {
  const { directory, git, commit } = createRepository();
  cpSync(getBundleDirectory(), join(directory, 'dist'), { recursive: true });
  for (const name of ['package.json', '.pre-commit-hooks.yaml']) cpSync(join(ROOT, name), join(directory, name));
  const revision = commit();
  for (const tag of ['v2', 'v2.0.0']) git('tag', tag, revision);
  return pathToFileURL(directory).href;
}

test("the Maven snippet fails `mvn verify` on a missing member of a class from the build's jars", async () => {
  const plugin = getSnippet('Maven').replace('github:OWNER/jsf-el-check', `git+${createRelease()}`);
  const war = '<plugin><artifactId>maven-war-plugin</artifactId><version>3.5.1</version></plugin>';
  const bean = 'org.apache.commons.lang3.mutable.MutableInt';
  const cwd = createProject({
    'pom.xml': createWarPom(
      [formatDependency('org.apache.commons:commons-lang3:3.14.0')],
      `<modelVersion>4.0.0</modelVersion><build><plugins>${war}${plugin}</plugins></build>`,
    ),
    [`${WEB}/WEB-INF/web.xml`]: '<web-app/>',
    '.github/jsf-el-check.yml': `variables: { count: ${bean} }`,
  });
  const env = { ...process.env, JSF_EL_CHECK_CACHES: 'off', npm_config_cache: createProject() };
  const runMavenVerify = (expression) => {
    writeFiles(cwd, { [`${WEB}/page.xhtml`]: createFacelet(expression) });
    return runProgram('mvn', ['--batch-mode', '--quiet', 'verify'], { cwd, env });
  };
  expect(await runMavenVerify('#{count.increment(1, 2)}')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('page.xhtml:2'),
  });
  expect(await runMavenVerify('#{count.value}')).toMatchObject({ status: 0, stdout: expect.stringContaining('100%') });
});

test('pre-commit stops a commit that only renames a getter, and lets old findings pass', async () => {
  const tools = createProject();
  await getProgramOutput('python3', ['-m', 'venv', tools]);
  await getProgramOutput(join(tools, 'bin/pip'), ['install', '--quiet', 'pre-commit>=3.2']);
  const config = getSnippet('pre-commit').replace('https://github.com/OWNER/jsf-el-check', createRelease());
  const { directory, edit, git } = createRepository({
    ...prefixPaths('hr', APPLICATION),
    '.pre-commit-config.yaml': config,
  });
  const options = { cwd: directory, env: { ...GIT_ENV, PRE_COMMIT_HOME: createProject(), JSF_EL_CHECK_CACHES: 'off' } };
  await getProgramOutput(join(tools, 'bin/pre-commit'), ['install'], options);
  const commit = (changes) => {
    edit(prefixPaths('hr', changes));
    return runProgram('git', ['commit', '--all', '--message', 'Edit'], options);
  };

  expect(await commit({ [`${WEB}/old.xhtml`]: createFacelet('\n#{staff.salary}') })).toMatchObject({ status: 0 });
  expect(await commit(GETTER_RENAMED)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('getShift() became getRota()'),
  });
  expect(git('rev-list', '--count', 'HEAD')).toBe('2');
});

test("Maven's report parser reads the JUnit XML, with page text correctly escaped", async () => {
  const parser = formatDependency('org.apache.maven.surefire:surefire-report-parser:3.2.5');
  const cwd = createProject({ 'pom.xml': createPom('a:a:1', [parser], '<modelVersion>4.0.0</modelVersion>') });
  await getProgramOutput('mvn', ['--batch-mode', '--quiet', 'dependency:copy-dependencies'], { cwd });
  runCommand([createEdgeCaseApplication().directory, '--format', 'junit', '--output', join(cwd, 'el.xml')]);
  const parserOutput = await getProgramOutput(
    'java',
    ['-cp', 'target/dependency/*', join(ROOT, 'test/shell/ReadJUnit.java'), 'el.xml'],
    { cwd },
  );
  expect(parserOutput.trim().split('\n')).toEqual([
    expect.stringMatching(/^a&"b'\.xhtml\t.*]]><a b="c">&amp;/),
    expect.stringMatching(/^control\.jsp\t.*a\uFFFD{3}b/),
    'day.xhtml\tpassed',
    expect.stringMatching(/^old\.xhtml\t.*salary/),
    'twice.xhtml\t2 findings',
    'week.xhtml\tpassed',
  ]);
});
