import { execFile } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { ROOT } from '../support/bundle.js';
import { createFacelet, createProject, writeFiles } from '../support/project.js';
import { createRepository } from '../support/repository.js';

const EXAMPLE = join(ROOT, 'fixtures/example');
const CART = 'src/main/webapp/cart.xhtml';
const EXTRA = 'src/main/webapp/extra.xhtml';

const formatTsv = (...rows) => rows.map((row) => `${row.join('\t')}\n`).join('');

function createDataDirectory({ commit = '-', bugs = [], verdicts = [] } = {}) {
  return createProject({
    'applications.tsv': formatTsv(['name', 'repository', 'commit', 'group'], ['example', 'acme/shop', commit, 'shops']),
    'known-bugs.tsv': formatTsv(['application', 'broken', 'fixed', 'file', 'line', 'name', 'kind', 'hard'], ...bugs),
    'verdicts.tsv': formatTsv(['application', 'file', 'line', 'rule', 'name', 'verdict', 'reason'], ...verdicts),
  });
}

/** Creates a directory of checkouts that contains the example application plus `files`. */
function createCheckouts(files = {}) {
  const checkoutsDirectory = createProject();
  cpSync(EXAMPLE, join(checkoutsDirectory, 'example'), { recursive: true });
  writeFiles(join(checkoutsDirectory, 'example'), files);
  return checkoutsDirectory;
}

function runMeasure(checkoutsDirectory, tables, ...args) {
  const command = ['--import', 'tsx', 'scripts/measure/main.ts', checkoutsDirectory, '--data', tables, ...args];
  return promisify(execFile)(process.execPath, command, { cwd: ROOT });
}

test('finds each mutation of the example, also those in a loop whose collection is mutated', async () => {
  const { stdout } = await runMeasure(createCheckouts(), createDataDirectory(), '--part', 'recall,coverage');
  expect(stdout).toContain('| example | 100.0% | 15/15 | 8/8 | 12/12 | 2/2 | 1/1 |');
  expect(stdout).toContain('| example | 4 | 28 | 28 | 0 | 0 | 0 | 100.0% |');
});

test('counts an unverifiable mutation as missed, and does not mutate dead text or map keys', async () => {
  const checkoutsDirectory = createCheckouts({
    [EXTRA]: createFacelet(
      `#{sessionScope['saved'].total} #{param.total} #{msg.total}
      <!-- #{cart.total} --> <ui:remove>#{cart.total}</ui:remove> \\#{cart.total}`,
    ),
  });
  const { stdout } = await runMeasure(
    checkoutsDirectory,
    createDataDirectory(),
    '--part',
    'recall',
    '--list',
    'misses',
  );
  expect(stdout).toContain('| example | 95.8% | 15/16 | 8/8 |');
  expect(stdout).toContain(`example\tmember\t${EXTRA}:2\t#{sessionScope['saved'].total} total -> `);
});

test('counts the typos that fail a run, and separates library members from members of the checkout', async () => {
  const checkoutsDirectory = createCheckouts({
    'src/main/java/shop/Desk.java': `package shop;
      import com.vendor.Ledger;
      import jakarta.enterprise.context.RequestScoped;
      import jakarta.inject.Named;
      @Named @RequestScoped public class Desk {
        public Ledger getLedger() { return null; }
        public java.util.List<Ledger> getLedgers() { return null; }
      }`,
    [EXTRA]: createFacelet(`#{desk.ledger} #{request.total} #{sessionScope['saved'].total}
      <ui:repeat value="#{desk.ledgers}" var="each">#{each.total}</ui:repeat>`),
  });
  const args = ['--part', 'recall', '--kind', 'member,bean', '--list', 'outside'];
  const [tables, outside] = (await runMeasure(checkoutsDirectory, createDataDirectory(), ...args)).stdout.split(
    '### List: outside',
  );
  expect(tables).toContain('| Application | Members and beans | Misspelt member | Misspelt bean |\n');
  expect(tables).toMatch(/\| example \| [\d.]+% \(\d+\/20\) \| 94\.4% \(17\/18\) \| 100\.0% \(([1-9])\/\1\) \|/);
  expect(outside.match(/#\{.*?\}/g).sort()).toEqual(['#{each.total}', '#{request.total}']);
});

test('joins verdicts with findings, and lists the unlabelled and the stale', async () => {
  const checkoutsDirectory = createCheckouts({
    [EXTRA]: createFacelet('#{cart.one}\n#{cart.two}\n#{cart.three}\n#{msg.four}'),
  });
  const verdicts = [
    ['example', EXTRA, 2, 'unknown-property', 'one', 'true', 'No getter.'],
    ['example', EXTRA, 3, 'unknown-property', 'two', 'false', 'It works.'],
    ['example', EXTRA, 5, 'unknown-message-key', 'four', 'true', 'No key.'],
    ['example', EXTRA, 9, 'unknown-property', 'gone', 'true', 'No getter.'],
  ];
  const { stdout } = await runMeasure(
    checkoutsDirectory,
    createDataDirectory({ verdicts }),
    '--part',
    'precision',
    '--list',
    'unlabelled,false,stale',
  );
  const [table, unlabelled, falsePositives, stale] = stdout.split(/### List: \w+/);
  expect(table).toContain('| example | 4 | 1 | 0 | 1 | 1 | 0 | 0 | 100.0% | 1 | 1 |');
  expect(unlabelled).toContain(`example\t${EXTRA}\t4\tunknown-property\tthree\n    error: `);
  expect(falsePositives).toContain('two\terror\tIt works.');
  expect(stale).toContain('\t9\tunknown-property\tgone');
});

test('a sample has 15 root causes of each severity, including the most frequent', async () => {
  const many = Array.from({ length: 60 }, (_, index) => `#{cart.missing${index}}`).join('\n');
  const checkoutsDirectory = createCheckouts({
    [EXTRA]: createFacelet(`${many}\n#{msg.rare}\n#{cart.common} #{cart.common}`),
  });
  const { stdout } = await runMeasure(
    checkoutsDirectory,
    createDataDirectory(),
    '--app',
    'shops',
    '--part',
    'precision',
    '--list',
    'unlabelled',
  );
  expect(stdout).toContain('| example | 63 | 0 | 0 | 0 | 0 | 0 | 0 | - | 16 | 0 |');
  expect(stdout).toContain('unknown-property\tcommon');
  expect(stdout).toContain('unknown-message-key\trare');
});

test('checks known bugs at their commits, and measures the listed commit of a clone', async () => {
  const { directory, commit } = createRepository();
  cpSync(EXAMPLE, directory, { recursive: true });
  const page = readFileSync(join(EXAMPLE, CART), 'utf8');
  const broken = commit({ [CART]: page.replace('cart.total', 'cart.sum') });
  const moved = commit({ [CART]: page.replace('cart.total', 'cart.sum').replace('<h:form>', '\n<h:form>') });
  const fixed = commit({ [CART]: page });
  const checkoutsDirectory = createProject();
  symlinkSync(directory, join(checkoutsDirectory, 'acme+shop'), 'junction');
  const bugs = [
    ['example', broken, fixed, CART, 12, 'sum', 'missing-property', 'no'],
    ['example', broken, moved, CART, 12, 'sum', 'missing-property', 'no'],
    ['example', broken, fixed, CART, 9, 'amount', 'missing-property', 'yes'],
  ];
  const { stdout } = await runMeasure(
    checkoutsDirectory,
    createDataDirectory({ commit: broken, bugs }),
    '--part',
    'known-bugs,coverage',
  );
  expect(stdout).toContain('1 of 2 ordinary bugs and 0 of 1 hard ones');
  expect(stdout.match(/found: .*|still reported.*|missed: .*/g)).toEqual([
    'found: error, unknown-property |',
    'still reported after the fix: error, unknown-property |',
    'missed: verified |',
  ]);
  expect(stdout).toContain('| example | 4 | 28 | 27 | 1 | 0 | 0 | 100.0% |');
});

test('fails if a checkout is absent', async () => {
  await expect(runMeasure(createProject(), createDataDirectory(), '--part', 'coverage')).rejects.toMatchObject({
    code: 2,
    stderr: expect.stringContaining('There is no checkout of acme/shop'),
  });
});
