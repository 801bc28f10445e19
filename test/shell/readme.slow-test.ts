// Reproduces the README's sample outputs on fixtures/example.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { checkOut, createPullRequest, runAction } from '../action/runner.js';
import { ROOT, runCommand } from '../support/bundle.js';
import { createProject } from '../support/project.js';

const README = readFileSync(join(ROOT, 'README.md'), 'utf8');
const EXAMPLE_DIRECTORY = join(ROOT, 'fixtures/example');
const EXAMPLE_FILES = Object.fromEntries(
  readdirSync(EXAMPLE_DIRECTORY, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => [relative(EXAMPLE_DIRECTORY, path), readFileSync(path, 'utf8')]),
);

/** Returns a change that replaces `pattern` with `replacement` in the example's file at `path`. */
const createEdit = (path, pattern, replacement) => ({ [path]: EXAMPLE_FILES[path].replace(pattern, replacement) });

test("the README shows the first line of each of the Action's annotations", async () => {
  const changes = {
    ...createEdit('src/main/java/shop/CartLine.java', /getAmount/g, 'getSubtotal'),
    ...createEdit('src/main/java/shop/Cart.java', /getAmount/g, 'getSubtotal'),
  };
  const { origin, merge, event } = createPullRequest(EXAMPLE_FILES, changes);
  const { annotations } = await runAction({ workspace: checkOut(origin, merge).directory, event });
  const output = annotations.map(({ file, line, message }) => `${file}:${line}\n  ${message.split('\n')[0]}\n`);
  expect(/```text\n([^`]*)```/.exec(README)[1]).toBe(output.join(''));
});

test.each([
  ['rename Product.name title', {}],
  ['unused', createEdit('src/main/webapp/cart.xhtml', /<h:commandButton .*/, '')],
])('the README shows the output of `%s`', (command, changes) => {
  const { stdout } = runCommand(command.split(' '), { cwd: createProject({ ...EXAMPLE_FILES, ...changes }) });
  expect(README.split(`$ jsf-el-check ${command}\n`)[1].split('```')[0]).toBe(stdout);
});
