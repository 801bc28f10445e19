import { appendFileSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { getBundleDirectory, runScript } from '../support/bundle.js';
import { createFacelet, createProject } from '../support/project.js';
import { createRepository } from '../support/repository.js';

const [CART, PAGE] = ['src/main/java/shop/Cart.java', 'src/main/webapp/cart.xhtml'];

const createCart = (getterName) => `package shop;
@jakarta.inject.Named @jakarta.enterprise.context.RequestScoped
public class Cart {
  public int ${getterName}() { return 1; }
}
`;

/** Creates a history in which one commit renames a used getter and a later one restores it, and samples its changes. */
async function createReplay() {
  const { directory, commit } = createRepository({
    [CART]: createCart('getTotal'),
    [PAGE]: createFacelet('#{cart.total}'),
  });
  const breakingCommit = commit({ [CART]: createCart('getSum') });
  commit({ 'README.md': 'Shop', 'src/test/java/CartTest.java': 'class CartTest {}' });
  const restoringCommit = commit({ [CART]: createCart('getTotal'), [PAGE]: createFacelet('Total: #{cart.total}') });
  const dataDirectory = createProject({
    'replay-applications.tsv': `name\trepository\tcommit\tchanges\nshop\tacme/shop\t${restoringCommit}\t5\n`,
    'replay-labels.tsv': 'application\tcommit\tfile\tline\trule\tname\tlabel\treason\n',
  });
  const [clonesDirectory, resultsDirectory] = [createProject(), createProject()];
  symlinkSync(directory, join(clonesDirectory, 'shop'));
  const runReplayScript = (...args) =>
    runScript('measure/replay/main', clonesDirectory, '--data', dataDirectory, ...args);
  await runReplayScript('--sample', '1');
  const replay = (cliPath, ...args) => runReplayScript('--cli', cliPath, '--results', resultsDirectory, ...args);
  return { breakingCommit, restoringCommit, dataDirectory, replay };
}

test('samples changes, prints the evidence for a failure, resumes, and counts its label', async () => {
  const { breakingCommit, restoringCommit, dataDirectory, replay } = await createReplay();
  const cliPath = join(getBundleDirectory(), 'cli.js');
  const sample = readFileSync(join(dataDirectory, 'replay-changes.tsv'), 'utf8');
  expect(sample.match(/(?<=^shop\t).*/gm)).toEqual([breakingCommit, restoringCommit]);

  const firstRun = await replay(cliPath, '--limit', '1', '--unlabelled');
  const labelKey = `shop\t${breakingCommit.slice(0, 12)}\t${PAGE}\t2\tunknown-property\ttotal`;
  expect(firstRun.stdout).toContain('| all | 2 | 1 | 1 | 0 | 0 | 0 | 0 | 0 | - | 1 |');
  expect(firstRun.stdout).toContain(`${labelKey}\n`);
  expect(firstRun.stdout).toContain('-  public int getTotal() { return 1; }');
  expect(firstRun.stdout).toContain(`Line: changed by ${restoringCommit.slice(0, 7)}`);
  expect(firstRun.stdout).toContain(`Declaration: 'total' next added or removed by ${restoringCommit.slice(0, 7)}`);

  appendFileSync(join(dataDirectory, 'replay-labels.tsv'), `${labelKey}\ttrue\tThe getter was renamed.\n`);
  const secondRun = await replay(cliPath, '--unlabelled');
  expect(secondRun.stderr.match(/(?<=^Replaying shop )\w+/gm)).toEqual([restoringCommit]);
  expect(secondRun.stdout).toContain('| all | 2 | 0 | 1 | 1 | 0 | 0 | 0 | 0 | - | 0 |');
  expect(secondRun.stdout).not.toContain(labelKey);
});

test.runIf(process.platform === 'linux')('--time prints the ratio of CPU times for the timed changes', async () => {
  const { replay } = await createReplay();
  const { stdout } = await replay(join(getBundleDirectory(), 'cli.js'), '--time', '1');
  expect(stdout).toContain('| all | 2 | 0 | 1 |');
  expect(stdout).toMatch(/in 1 changes: median (\d+\.\d\d), minimum \1, maximum \1\./);
});

test('counts a change as not checked if the command exits with status 2', async () => {
  const { replay } = await createReplay();
  const { stdout, stderr } = await replay(join(createProject({ 'cli.cjs': 'process.exit(2);' }), 'cli.cjs'));
  expect(stderr).toContain('exited with status 2');
  expect(stdout).toContain('| all | 2 | 2 | 0 |');
});
