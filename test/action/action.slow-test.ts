import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { marked } from 'marked';
import { describe, expect, test } from 'vitest';
import { createFacesConfig, createZip } from '../build/artifacts.js';
import { ROOT } from '../support/bundle.js';
import { createFacelet, createProject } from '../support/project.js';
import { APPLICATION, createBeanSource, createGetterSource, STAFF, WEB } from '../support/staff.js';
import { checkOut, MANIFEST, createPullRequest, getResultLocations, runAction } from './runner.js';

const runOnFiles = (files, inputs = {}) => runAction({ workspace: createProject(files), inputs });
const generateLines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

test("GitHub's parser accepts action.yml and rejects an invalid manifest", async () => {
  const outfile = join(createProject(), 'parser.cjs');
  const contents = "export * from '@actions/workflow-parser/actions/action-parser'";
  buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, platform: 'node', outfile });
  const { parseAction } = await import(pathToFileURL(outfile).href);
  const trace = { error() {}, info() {}, verbose() {} };
  const getManifestErrors = (content) => parseAction({ name: 'action.yml', content }, trace).context.errors.getErrors();
  const manifest = readFileSync(join(ROOT, 'action.yml'), 'utf8');
  expect(getManifestErrors(manifest)).toEqual([]);
  expect(getManifestErrors(manifest.replace('branding:', 'brand:'))).not.toEqual([]);
});

test('a check gives the declared outputs, exact annotations, phases in the log, and the SARIF file', async () => {
  const run = await runOnFiles(APPLICATION, { 'sarif-file': 'reports/el.sarif' });
  expect(run.status).toBe(1);
  expect(Object.keys(run.outputs).sort()).toEqual(Object.keys(MANIFEST.outputs).sort());
  expect(run.outputs).toMatchObject({ errors: '1', expressions: '5', verified: '4', 'sarif-file': 'reports/el.sarif' });
  expect(run.annotations).toMatchObject([
    { title: 'unknown-property', file: `${WEB}/old.xhtml`, line: '2', col: '9', endColumn: '15' },
  ]);
  expect(run.log).toMatch(/Indexing the application.*\nChecking the pages.*\nCollecting[^]*\nFailed: 1 error\n$/);
  expect(getResultLocations(run.sarif)).toEqual([`${WEB}/old.xhtml:2`]);
});

test.each([
  ['error', 'error', 1],
  ['error', 'warning', 0],
  ['warning', 'warning', 1],
  ['warning', 'note', 0],
  ['never', 'error', 0],
  ['', 'error', 1],
])("'fail-on: %s' with one %s exits with %d", async (failOn, severity, status) => {
  const files = { ...APPLICATION, 'el.yml': `rules: { unknown-property: ${severity} }` };
  expect((await runOnFiles(files, { 'fail-on': failOn, config: 'el.yml' })).status).toBe(status);
});

test.each([
  [APPLICATION, { scope: 'chnaged' }, "Did you mean 'changed'?"],
  [APPLICATION, { 'fail-on': 'note' }, 'must be one of error, warning, never'],
  [APPLICATION, { upload: 'yes' }, "The input 'upload' is 'yes'"],
  [APPLICATION, { path: 'nowhere' }, 'that directory does not exist'],
  [APPLICATION, { config: 'none.yml' }, 'no such file'],
  [APPLICATION, { 'sarif-file': 'src' }, 'Cannot write the SARIF file'],
  [{ ...APPLICATION, '.github/jsf-el-check.yml': 'ruels: {}' }, {}, 'jsf-el-check.yml:1'],
  [{ [STAFF]: APPLICATION[STAFF] }, {}, 'Found no pages'],
])(
  'a check that cannot run fails regardless of fail-on, and uploads nothing: %#',
  async (files, inputs, expectedText) => {
    const run = await runOnFiles(files, { 'fail-on': 'never', ...inputs });
    expect([run.status, run.generalAnnotations]).toEqual([1, [expect.stringContaining(expectedText)]]);
    expect([run.api.requests, run.sarif]).toEqual([[], undefined]);
    expect(run.summary).toContain('Could not check');
  },
);

test("a 'classpath' line that starts with ! excludes jars", async () => {
  const createJar = (name) =>
    createZip({ 'META-INF/faces-config.xml': createFacesConfig({ [name]: 'java.util.Date' }) });
  const files = {
    [`${WEB}/a.xhtml`]: createFacelet('#{a.time}\n#{b.time}'),
    'out/a.jar': createJar('a'),
    'out/b.jar': createJar('b'),
  };
  expect((await runOnFiles(files, { classpath: 'out/*.jar' })).outputs.verified).toBe('2');
  const run = await runOnFiles(files, { classpath: 'out/**\n!**/b.jar' });
  expect([run.outputs.verified, run.annotations.map(({ line }) => line)]).toEqual(['1', ['3']]);
});

test("a directory that 'classpath' excludes takes its descendants out", async () => {
  const createJar = (name) =>
    createZip({ 'META-INF/faces-config.xml': createFacesConfig({ [name]: 'java.util.Date' }) });
  const files = {
    [`${WEB}/a.xhtml`]: createFacelet('#{a.time}\n#{b.time}'),
    'out/a.jar': createJar('a'),
    'out/old/b.jar': createJar('b'),
  };
  const run = await runOnFiles(files, { classpath: 'out/**\n!out/old' });
  expect([run.outputs.verified, run.annotations.map(({ line }) => line)]).toEqual(['1', ['3']]);
});

test('baselined findings are left out of the upload', async () => {
  const entry = { file: `${WEB}/old.xhtml`, rule: 'unknown-property', name: 'salary', expression: '#{staff.salary}' };
  const run = await runOnFiles({
    ...APPLICATION,
    'jsf-el-check-baseline.jsonl': `{"jsf-el-check-baseline":1}\n${JSON.stringify(entry)}\n`,
  });
  expect([run.status, run.api.uploads[0].log.runs[0].results]).toEqual([0, []]);
  expect(run.summary).toContain('The baseline suppresses 1 finding.');
});

test('the ten annotations are ordered: the cause, other distinct errors, then duplicates', async () => {
  const files = { ...APPLICATION, [`${WEB}/day.xhtml`]: createFacelet(generateLines(20, () => '#{staff.shift}')) };
  const changes = {
    [STAFF]: createBeanSource([createGetterSource('name')]),
    [`${WEB}/zulu.xhtml`]: createFacelet('#{staff.nmae}'),
  };
  const { origin, merge, event } = createPullRequest(files, changes);
  const run = await runAction({ workspace: checkOut(origin, merge).directory, event });
  expect(run.fileAnnotations).toHaveLength(10);
  expect(run.fileAnnotations.slice(0, 3)).toEqual([
    `error ${STAFF}:5`,
    `error ${WEB}/zulu.xhtml:2`,
    `error ${WEB}/day.xhtml:2`,
  ]);
  expect(run.generalAnnotations).toEqual([expect.stringContaining('13 more errors')]);
  expect(run.log).toContain(`${WEB}/week.xhtml:2`);
});

describe('the summary', () => {
  test('lists the causes of unverified expressions', async () => {
    const { summary } = await runOnFiles({
      ...APPLICATION,
      [STAFF]: createBeanSource([], { supertype: 'extends com.vendor.Base' }),
    });
    expect(summary).toMatch(/\| Unverified \| Reason \| Suggested fix \|\n.*\n\| 5 \| .*com\.vendor\.Base/);
  });

  test('has one row for an error that is repeated in a page', async () => {
    const { summary } = await runOnFiles({
      ...APPLICATION,
      [`${WEB}/old.xhtml`]: createFacelet(generateLines(3, () => '#{staff.pay}')),
    });
    expect(summary.match(/no property 'pay'/g)).toHaveLength(1);
    expect(summary).toMatch(/\| 3 \| .*old\.xhtml:2\]\(\S+#L2\), \[3\]\(\S+#L3\), \[4\]/);
  });

  test("stays under 1 MiB, and the upload within GitHub's 25,000 results, errors first", async () => {
    const createPage = (count, line) => createFacelet(generateLines(count, line));
    const run = await runOnFiles({
      ...APPLICATION,
      '.github/jsf-el-check.yml': 'rules: { unknown-property: warning }',
      [`${WEB}/${'ü'.repeat(100)}/a.xhtml`]: createPage(25_000, (index) => `#{staff.wrong${index % 2000}} `),
      [`${WEB}/z.xhtml`]: createPage(5, () => '#{staff.wrong()}'),
    });
    expect(Buffer.byteLength(run.summary)).toBeLessThan(2 ** 20);
    expect(run.summary).toMatch(/^## .*\n\n.* expressions in \d+ pages verified/);
    expect(run.summary).toMatch(/z\.xhtml[^]*… and [\d,]+ more\./);
    const { results } = run.api.uploads[0].log.runs[0];
    expect([results.length, results.filter(({ level }) => level === 'error').length]).toEqual([25_000, 5]);
    expect(run.generalAnnotations).toContainEqual(expect.stringContaining('omits the 6 least severe findings'));
  });
});

test('text from pages and file names is escaped in workflow commands, SARIF and the summary', async () => {
  const name = 'a,b:c\n::set-output name=x::y ##[error]z <img src=x> [l](u) *e* |.xhtml';
  const literal =
    "'&lt;script&gt; | `x` [a](http://e.example) www.e.example $x$ \r::warning::w\n::stop-commands::t ##[debug]d'";
  const run = await runOnFiles({
    [STAFF]: APPLICATION[STAFF],
    [`${WEB}/${name}`]: createFacelet(`#{staff.wrong += ${literal}}`),
  });
  expect(run.commands.map(({ name }) => name)).toEqual(['group', 'endgroup', 'error']);
  expect(run.annotations[0].file).toBe(`${WEB}/${name}`);
  expect(decodeURIComponent(getResultLocations(run.sarif)[0])).toBe(`${WEB}/${name}:2`);

  const html = marked(run.summary);
  expect(html).not.toMatch(/<(?:script|img|em)\b/);
  expect(html).toContain('&lt;script&gt; | `x` [a](');
  expect(html.match(/href="[^"]*/g).filter((link) => !link.includes('//github.example/acme/shop/blob/'))).toEqual([]);
});
