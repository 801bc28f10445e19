import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { checkOut, createPullRequest, runAction } from '../action/runner.js';
import { getBundleDirectory, runCommand } from '../support/bundle.js';
import { createFacelet, createProject } from '../support/project.js';
import { getSchemaErrors } from '../support/sarif-schema.js';
import { createShopFiles, createShopProject, PAGE, prefixPaths } from '../support/shop.js';

const EMPTY_BASELINE = { 'jsf-el-check-baseline.jsonl': '{"jsf-el-check-baseline":1}\n' };

const getCodeBlocks = (markdown) =>
  marked.lexer(markdown).flatMap(({ type, text }) => (type === 'code' ? [text.trimEnd()] : []));

test('the suggested --fix command runs in a shell, with the options of the check', () => {
  const directory = "-Bob's $app";
  const cwd = createProject({
    ...prefixPaths(directory, createShopFiles('#{order.getTotal} #{order.Parts}')),
    'el config.yml': 'ignore: [{ expression: order.Parts }]',
  });
  const { stdout } = runCommand(['--config', 'el config.yml', '--', directory], { cwd });
  const [, args] = /^--fix has an edit for 1 finding. Run:\n {2}jsf-el-check (.*)$/m.exec(stdout);
  const shellArgs = ['-c', `"$0" "$1" ${args}`, process.execPath, join(getBundleDirectory(), 'cli.js')];
  expect(spawnSync('sh', shellArgs, { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, directory, PAGE), 'utf8')).toBe(createFacelet('#{order.total} #{order.Parts}'));
});

test.each([
  ['a failing full check', '#{order.totl}', [], {}, ['jsf-el-check --write-baseline']],
  ['a passing check', '#{order.total}', [], {}, []],
  ['a check that cannot fail', '#{order.totl}', ['--fail-on=never'], {}, []],
  ['a check with a baseline', '#{order.totl}', [], EMPTY_BASELINE, []],
  ['a check that writes the baseline', '#{order.totl}', ['--write-baseline', '--fix'], {}, []],
  ['a check with a safe fix', '#{order.getTotal}', [], EMPTY_BASELINE, ['jsf-el-check --fix']],
  ['a rejected fix', '#{order.Total.parts}', ['--fix'], EMPTY_BASELINE, []],
])('the suggested commands of %s', (_name, body, args, files, expected) => {
  const { stdout } = runCommand(args, { cwd: createShopProject(body, files) });
  expect(stdout).toContain('Checked 1 expression');
  expect(stdout.match(/(?<=^ {2})jsf-el-check .*/gm) ?? []).toEqual(expected);
});

test('SARIF has a fix for a safe edit, and none for a suggestion or a name in an entity', () => {
  const body = '#{order.getTotal} #{order.totl} <h:outputText value="#{&sum;}"/>';
  const page = `<!DOCTYPE html [<!ENTITY sum "order.Total">]>${createFacelet(body)}`;
  const log = JSON.parse(runCommand(['--format=sarif'], { cwd: createShopProject('', { [PAGE]: page }) }).stdout);
  expect(getSchemaErrors(log)).toEqual([]);
  const deletedRegion = { startLine: 2, startColumn: 9, endLine: 2, endColumn: 17 };
  const replacements = [{ deletedRegion, insertedContent: { text: 'total' } }];
  expect(log.runs[0].results.map(({ fixes }) => fixes)).toMatchObject([
    [{ artifactChanges: [{ artifactLocation: { uri: PAGE }, replacements }] }],
    undefined,
    undefined,
  ]);
  for (const { id, helpUri } of log.runs[0].tool.driver.rules) {
    expect(helpUri).toMatch(RegExp(`^https://github.com/.+/docs/rules/${id}.md$`));
  }
});

test("a pull request's summary and SARIF use the repository and ref of the step's action", async () => {
  const { origin, base, merge, event } = createPullRequest(
    { ...prefixPaths('shop', createShopFiles('#{order.total}')), 'el.yml': '' },
    { [`shop/${PAGE}`]: createFacelet('#{order.getTotal}') },
  );
  const { summary, sarif } = await runAction({
    workspace: checkOut(origin, merge).directory,
    event,
    inputs: { path: 'shop', config: 'el.yml' },
    env: { GITHUB_ACTION_REPOSITORY: 'acme/el', GITHUB_ACTION_REF: 'v2.1' },
  });
  expect(getCodeBlocks(summary)).toEqual([
    `npx --allow-git=root github:acme/el#v2.1 ./shop --config=el.yml --since=${base} --fix`,
  ]);
  const [{ ruleIndex, fixes }] = sarif.results;
  expect(fixes[0].artifactChanges[0].artifactLocation.uri).toBe(`shop/${PAGE}`);
  expect(sarif.tool.driver.rules[ruleIndex].helpUri).toBe(
    'https://github.com/acme/el/blob/v2.1/docs/rules/unknown-property.md',
  );
});

test('the summary of a failing full check suggests a baseline', async () => {
  const { summary } = await runAction({ workspace: createShopProject('#{order.totl}') });
  expect(getCodeBlocks(summary)).toEqual(['jsf-el-check --write-baseline']);
});
