import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check, CheckError } from '../../src/index.js';
import { runCommand } from '../support/bundle.js';
import { createFacelet, createProject } from '../support/project.js';
import { createRepository } from '../support/repository.js';
import { APPLICATION, WEB } from '../support/staff.js';

const FILE = 'jsf-el-check-baseline.jsonl';
const OLD = `${WEB}/old.xhtml`;
const HEADER = '{"jsf-el-check-baseline":1}';
const SALARY = `{"file":"${OLD}","rule":"unknown-property","name":"salary","expression":"#{staff.salary}"}`;
const BASELINED_APPLICATION = { ...APPLICATION, [FILE]: `${HEADER}\n${SALARY}\n` };

const formatFindings = ({ findings }) =>
  findings.map(({ file, line, rule }) => `${file.split('/').at(-1)}:${line} ${rule}`);

test('the written file is sorted, has a line for each finding, and makes the check pass', () => {
  const page = createFacelet('#{ staff.zone eq "a  b" }\n#{staff.salary}\n#{staff.salary}');
  const directory = createProject({ ...APPLICATION, [OLD]: page });
  expect(runCommand([directory, '--write-baseline']).status).toBe(0);
  const zone = `{"file":"${OLD}","rule":"unknown-property","name":"zone","expression":"#{staff.zone eq'a b'}"}`;
  expect(readFileSync(join(directory, FILE), 'utf8')).toBe([HEADER, SALARY, SALARY, zone, ''].join('\n'));
  expect(runCommand([directory]).status).toBe(0);
});

test.each([
  ['a moved and reformatted finding', { [OLD]: createFacelet('\n#{ staff.salary }') }, []],
  ['a renamed page', { [OLD]: null, [`${WEB}/pay.xhtml`]: APPLICATION[OLD] }, []],
  [
    'a file saved on Windows, with more fields',
    { [FILE]: `\uFEFF${HEADER}\r\n\r\n${SALARY.replace('{', '{"why":"x",')}\r\n` },
    [],
  ],
  [
    'an additional identical finding',
    { [OLD]: createFacelet('#{staff.salary}\n#{staff.salary}') },
    ['old.xhtml:3 unknown-property'],
  ],
  ['the same finding in another page', { [`${WEB}/pay.xhtml`]: APPLICATION[OLD] }, ['pay.xhtml:2 unknown-property']],
])('a baseline entry suppresses one finding: %s', async (_, changes, findings) => {
  const { directory, edit } = createRepository(BASELINED_APPLICATION);
  edit(changes);
  const report = await check({ directory });
  expect([formatFindings(report), report.baselined]).toEqual([findings, 1]);
});

test('with --since, a baseline entry matches the pre-existing finding', async () => {
  const { directory, edit } = createRepository(BASELINED_APPLICATION);
  edit({ [OLD]: createFacelet('<b>#{staff.salary}</b>\n#{staff.salary}') });
  expect(formatFindings(await check({ directory, since: 'HEAD' }))).toEqual(['old.xhtml:2 unknown-property']);
});

test('a stale entry is a note, and with --since only for the change that made it stale', async () => {
  const { directory, edit, commit } = createRepository(BASELINED_APPLICATION);
  edit({ [OLD]: createFacelet('') });
  expect((await check({ directory })).findings).toMatchObject([
    { file: FILE, line: 2, rule: 'unused-ignore', severity: 'note' },
  ]);
  expect(formatFindings(await check({ directory, since: 'HEAD' }))).toEqual([`${FILE}:2 unused-ignore`]);
  commit();
  expect(formatFindings(await check({ directory, since: 'HEAD' }))).toEqual([]);
  expect(formatFindings(await check({ directory, config: { rules: { 'unused-ignore': 'off' } } }))).toEqual([]);
});

test('git merges the baselines of two branches that each fix a page', async () => {
  const pages = Object.fromEntries([...'abc'].map((name) => [`${WEB}/${name}.xhtml`, APPLICATION[OLD]]));
  const { directory, git, edit, commit } = createRepository();
  function commitWithBaseline(changes) {
    edit(changes);
    runCommand([directory, '--write-baseline']);
    return commit();
  }
  const start = commitWithBaseline({ ...APPLICATION, ...pages });
  commitWithBaseline({ [`${WEB}/a.xhtml`]: createFacelet('') });
  git('checkout', '--quiet', '-b', 'other', start);
  commitWithBaseline({ [`${WEB}/c.xhtml`]: createFacelet('') });
  git('merge', '--quiet', '--no-edit', 'main');
  expect(await check({ directory })).toMatchObject({ findings: [], baselined: 2 });
});

test.each([
  ['{"jsf-el-check-baseline":2}\nanything', `${FILE}:1: The baseline has version 2`],
  ['', `${FILE}:1: This is not a baseline`],
  [`${HEADER}\n${SALARY}\n{"file":`, `${FILE}:3: A baseline entry must be`],
  [`${HEADER}\nnull`, `${FILE}:2: A baseline entry must be`],
  [`${HEADER}\n<<<<<<< HEAD\n`, `${FILE}:2: The baseline has a merge conflict`],
])('a baseline that cannot be read stops the check: %j', async (text, message) => {
  const checked = check({ directory: createProject({ ...APPLICATION, [FILE]: text }) });
  await expect(checked).rejects.toThrow(CheckError);
  await expect(checked).rejects.toThrow(message);
});

test('a named baseline must exist', async () => {
  const directory = createProject(APPLICATION);
  await expect(check({ directory, baseline: join(directory, 'none') })).rejects.toThrow('--write-baseline');
});
