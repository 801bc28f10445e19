import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCommand } from '../support/bundle.js';
import { createFacelet, createProject } from '../support/project.js';
import { BEAN, prefixPaths, PAGE, createShopProject, createShopFiles } from '../support/shop.js';

const runExplain = (body, files, location = 'page.xhtml:2') =>
  runCommand(['explain', location], { cwd: createShopProject(body, files) }).stdout;

test('JSON gives each step with its type and its declaration', () => {
  const directory = createShopProject('<ui:repeat value="#{order.parts}" var="part">\n#{part.total}</ui:repeat>');
  const { version, expressions } = JSON.parse(runCommand(['explain', `${PAGE}:3`, directory, '--format=json']).stdout);
  const steps = [
    {
      ...{ kind: 'variable', name: 'part', type: 'Order', status: 'resolved' },
      declarations: [{ description: 'the var of <ui:repeat>', at: { file: PAGE, line: 2 } }],
    },
    {
      ...{ kind: 'property', name: 'total', type: 'Integer', status: 'resolved' },
      declarations: [{ description: 'Order.getTotal()', at: { file: BEAN, line: 4 } }],
    },
  ];
  expect(version).toBe(1);
  expect(expressions).toMatchObject([{ expression: '#{part.total}', outcome: 'verified', readings: [{ steps }] }]);
});

test('an unverified step has its reason and the remedy', () => {
  const text = runExplain('#{order.anything.x}');
  expect(text).toContain(`${PAGE}:2:1: #{order.anything.x}  unverified\n`);
  expect(text).toMatch(/\.anything +Object +Order\.getAnything\(\)/);
  expect(text).toMatch(/\.x +unknown +unverified because of the type of order\.anything.*\n.*properties: /);
});

test('a failed step is followed by its finding, and the exit code is still 0', () => {
  const { status, stdout } = runCommand(['explain', 'page.xhtml:2'], {
    cwd: createShopProject('#{order.totl.x} #{order.total +}'),
  });
  expect(status).toBe(0);
  expect(stdout).toMatch(/\.totl +unknown +not found\n +\.x +unknown +not checked\n\n.*Did you mean 'total'/);
  expect(stdout).toMatch(/#\{order\.total \+\} {2}failed\n\n.*\[syntax-error\]/);
});

test('a fragment is shown for each type that its callers pass', () => {
  const createInclude = (value) => `<ui:include src="part.xhtml"><ui:param name="it" value="${value}"/></ui:include>`;
  const part = { 'src/main/webapp/part.xhtml': createFacelet('<ui:composition>#{it}</ui:composition>') };
  const text = runExplain(`${createInclude('#{order}')}\n${createInclude('#{order.parts}')}`, part, 'part.xhtml:2');
  expect(text).toMatch(/Reached from \S+page\.xhtml:2:\d+:\n +it +Order .*\n.*page\.xhtml:3:\d+:\n +it +List<Order> /);
});

test('the page path may be relative to the working directory or DIR, a path suffix, or a report location', () => {
  const cwd = createProject(prefixPaths('app', createShopFiles('#{order\n.total}')));
  for (const location of [`app/${PAGE}:2`, `${PAGE}:3`, '/page.xhtml:2', `${join(cwd, 'app', PAGE)}:2:9:`]) {
    expect(runCommand(['explain', location, 'app'], { cwd }).stdout).toContain(
      `app/${PAGE}:2:1: #{order .total}  verified`,
    );
  }
});

test.each([
  ['webapp/page.xhtml', 'Expected a page and a line'],
  ['absent.xhtml:1', 'There is no file absent.xhtml'],
  ['page.xhtml:2', '2 files match page.xhtml'],
  ['webapp/page.xhtml:9', 'The nearest is on line 2.'],
  ['Order.java:4', 'is not a page'],
])('%s exits with 2', (location, message) => {
  const cwd = createShopProject('#{order}', { 'src/main/webapp/old/page.xhtml': createFacelet('') });
  const expectedResult = { status: 2, stdout: '', stderr: expect.stringContaining(message) };
  expect(runCommand(['explain', location], { cwd })).toMatchObject(expectedResult);
});
