import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as library from '../../src/index.js';
import { ROOT } from '../support/bundle.js';
import { createProject } from '../support/project.js';
import { PAGE, createShopProject } from '../support/shop.js';

const { check, CheckError } = library;
const EXAMPLE = join(ROOT, 'fixtures/example');

test('the library exports only its documented names', () => {
  expect(Object.keys(library).sort()).toEqual(['CheckError', 'check', 'findUnused', 'findUsages', 'planRename']);
});

test('each expression of the example is verified', async () => {
  const report = await check({ directory: EXAMPLE });
  expect(report.findings).toEqual([]);
  expect(report.summary).toEqual({ pages: 4, expressions: 28, verified: 28, failed: 0, unverified: 0, excluded: 0 });
});

test('renaming a getter of the example fails the page and the composite that use it', async () => {
  const directory = createProject();
  cpSync(EXAMPLE, directory, { recursive: true });
  const product = join(directory, 'src/main/java/shop/Product.java');
  writeFileSync(product, readFileSync(product, 'utf8').replace('getName', 'getTitle'));
  const { findings } = await check({ directory });
  expect(findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`)).toEqual([
    'src/main/webapp/cart.xhtml:7 unknown-property',
    'src/main/webapp/resources/shop/productCard.xhtml:7 unknown-property',
  ]);
});

test('check() lists the expressions of each outcome, and the variables that need a type', async () => {
  const body = '#{order.total} #{order.totl} #{a + b} <ui:repeat value="#{order.raw}" var="x">#{x.y}</ui:repeat>';
  const report = await check({ directory: createShopProject(body), filter: ({ ast }) => ast.kind !== 'binary' });
  const getExpressionTexts = (outcome) => report[outcome].map(({ expression }) => expression);
  expect(getExpressionTexts('verified')).toEqual(['#{order.total}', '#{order.raw}']);
  expect(getExpressionTexts('failed')).toEqual(['#{order.totl}']);
  expect(getExpressionTexts('unverified')).toEqual(['#{x.y}']);
  expect(getExpressionTexts('excluded')).toEqual(['#{a + b}']);
  expect(report.undeclaredVariables).toMatchObject([{ file: PAGE, variable: 'x', iterates: 'order.raw' }]);
});

test('check() accepts a config object', async () => {
  const report = await check({
    directory: createShopProject('#{extra.total}'),
    config: { variables: { extra: 'shop.Order' } },
  });
  expect(report.summary).toMatchObject({ expressions: 1, verified: 1 });
});

test.each([
  ['.', 'Found no pages to check'],
  ['absent', 'There is no directory'],
  ['index.html', 'is a file'],
])('check() rejects %s, which has no pages', async (path, message) => {
  const failure = check({ directory: join(createProject({ 'index.html': '<p>Hello</p>' }), path) });
  await expect(failure).rejects.toThrow(CheckError);
  await expect(failure).rejects.toThrow(message);
});
