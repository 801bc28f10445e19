import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCommand } from '../support/bundle.js';
import { createFacelet } from '../support/project.js';
import { createRepository } from '../support/repository.js';
import { createShopProject, PAGE } from '../support/shop.js';
import { createBeanSource, createGetterSource, renamedGetter, STAFF } from '../support/staff.js';
import { restrictMode, runUnprivileged } from '../support/unprivileged.js';

const BASELINE = 'jsf-el-check-baseline.jsonl';
const HEADER = '{"jsf-el-check-baseline":1}';

const formatEntry = (name, expression, fields = {}) =>
  JSON.stringify({ file: PAGE, rule: 'unknown-property', name, expression, ...fields });
const formatBaseline = (...lines) => [HEADER, ...lines, ''].join('\n');
const readText = (directory, path) => readFileSync(join(directory, path), 'utf8');

test('--prune-baseline removes stale entries, adds none, and preserves the other lines', () => {
  const retained = formatEntry('totl', '#{ order.totl }', { why: 'é' });
  const lines = [HEADER, formatEntry('gone', '#{order.gone}'), '', retained, formatEntry('totl', '#{order.totl}')];
  const cwd = createShopProject('#{order.totl} #{order.added}', { [BASELINE]: lines.join('\r\n') });
  const { status, stdout, stderr } = runCommand(['--prune-baseline', '--format=json'], { cwd });
  expect(readText(cwd, BASELINE)).toBe(`${HEADER}\r\n\r\n${retained}\r\n`);
  expect([status, stderr]).toEqual([1, expect.stringContaining('Removed 2 stale lines')]);
  expect(JSON.parse(stdout)).toMatchObject({ baselined: 1, findings: [{ name: 'added' }] });
});

test('--prune-baseline keeps the entries of a page that cannot be read', () => {
  const baseline = formatBaseline(formatEntry('totl', '#{order.totl}'));
  const pointer = 'version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n';
  const files = { [BASELINE]: baseline, [PAGE]: pointer, 'src/main/webapp/other.xhtml': createFacelet('') };
  const cwd = createShopProject('', files);
  expect(runCommand(['--prune-baseline'], { cwd }).stdout).toContain('Removed 0 stale lines');
  expect(readText(cwd, BASELINE)).toBe(baseline);
});

test.each([
  [[], 'there is no such file'],
  [['--since=HEAD'], 'cannot be used with --since'],
  [['--write-baseline'], 'cannot be used with --write-baseline'],
])('--prune-baseline with %j and no baseline exits with 2', (args, expectedText) => {
  const result = runCommand(['--prune-baseline', ...args], { cwd: createShopProject('#{order.total}') });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(expectedText) });
});

test('--fix updates the entry of an edited expression, and does not edit the suppressed name', () => {
  const expression = '#{order.getTotal &gt; order.Total}';
  const unrelated = formatEntry('gone', '#{order.gone}');
  const baseline = formatBaseline(formatEntry('Total', '#{order.getTotal > order.Total}', { why: 'x' }), unrelated);
  const cwd = createShopProject(`#{order.getParts} ${expression}`, { [BASELINE]: baseline });
  const result = runCommand(['--fix'], { cwd });
  expect(readText(cwd, PAGE)).toBe(createFacelet('#{order.parts} #{order.total &gt; order.Total}'));
  expect(readText(cwd, BASELINE)).toBe(
    formatBaseline(formatEntry('Total', '#{order.total>order.Total}', { why: 'x' }), unrelated),
  );
  expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining('Updated 1 line') });
  expect(runCommand([], { cwd }).status).toBe(0);
});

test('--fix does not suppress a second occurrence that the baseline did not cover', () => {
  const expression = '#{order.getTotal+order.totl}';
  const cwd = createShopProject(`${expression} ${expression}`, {
    [BASELINE]: formatBaseline(formatEntry('totl', expression)),
  });
  const report = JSON.parse(runCommand(['--fix', '--format=json'], { cwd }).stdout);
  expect(report).toMatchObject({ baselined: 1, findings: [{ name: 'totl' }] });
  expect(readText(cwd, BASELINE)).toBe(formatBaseline(formatEntry('totl', '#{order.total+order.totl}')));
});

test.each([[[]], [['--since=HEAD']]])('after a rename, --fix updates an entry that the new error hid: %j', (args) => {
  const { directory: cwd, edit } = createRepository({
    [STAFF]: createBeanSource([createGetterSource('shift')]),
    [PAGE]: createFacelet('#{staff.shift.x}'),
    [BASELINE]: formatBaseline(formatEntry('x', '#{staff.shift.x}')),
  });
  edit({ [STAFF]: createBeanSource([renamedGetter('shift', 'rota')]) });
  runCommand(['--since=HEAD', '--fix'], { cwd });
  expect(readText(cwd, BASELINE)).toBe(formatBaseline(formatEntry('x', '#{staff.rota.x}')));
  expect(JSON.parse(runCommand([...args, '--format=json'], { cwd }).stdout).findings).toEqual([]);
});

test('--fix edits no page if the baseline cannot be written', () => {
  const expression = '#{order.getTotal+order.totl}';
  const cwd = createShopProject(expression, { [BASELINE]: formatBaseline(formatEntry('totl', expression)) });
  restrictMode(join(cwd, BASELINE), 0o444);
  expect(runUnprivileged(['--fix'], cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining(BASELINE) });
  expect(readText(cwd, PAGE)).toBe(createFacelet(expression));
});
