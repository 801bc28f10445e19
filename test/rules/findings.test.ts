import { expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { createFacelet, createProject } from '../support/project.js';

const WEB = 'src/main/webapp';
const ORDER = 'src/main/java/shop/Order.java';
const JAVA = {
  [ORDER]: `package shop;
@jakarta.inject.Named
public class Order {
  public int getTotal() { return 0; }
  public java.util.List<String> getLines() { return null; }
}`,
};

function checkPages(pages) {
  const files = Object.entries(pages).map(([name, body]) => [`${WEB}/${name}.xhtml`, createFacelet(body)]);
  return check({ directory: createProject({ ...JAVA, ...Object.fromEntries(files) }) });
}

const getRelatedLocations = ({ related }) => related.map(({ kind, file, line }) => `${kind} ${file}:${line}`);

test('a finding has a suggestion and the location of its declaration', async () => {
  const { findings } = await checkPages({ page: '#{order.totl} #{order.colour}' });
  expect(findings).toMatchObject([
    { name: 'totl', owner: 'shop.Order', suggestion: 'total', expression: '#{order.totl}' },
    { name: 'colour', owner: 'shop.Order' },
  ]);
  expect(findings.map(getRelatedLocations)).toEqual([[`declaration ${ORDER}:4`], [`declaration ${ORDER}:3`]]);
});

test('only an unambiguous edit is offered as a fix', async () => {
  const { findings } = await checkPages({
    page: '#{order.lines.size} #{order.getTotal} #{order.Total} #{Order.total} #{order.totl}',
  });
  expect(findings.map(({ fix }) => fix)).toEqual(['size()', 'total', 'total', 'order', undefined]);
});

test('an error in a fragment is reported once, with the chain of its callers', async () => {
  const callerBody = '<ui:include src="outer.xhtml"><ui:param name="x" value="#{order}"/></ui:include>';
  const { findings, summary } = await checkPages({
    a: callerBody,
    b: callerBody,
    outer: '<ui:composition>\n<ui:include src="inner.xhtml"/></ui:composition>',
    inner: '<ui:composition>#{x.totl}</ui:composition>',
  });
  expect(findings).toMatchObject([{ file: `${WEB}/inner.xhtml`, line: 2, severity: 'error' }]);
  expect(getRelatedLocations(findings[0]).slice(1)).toEqual([`caller ${WEB}/outer.xhtml:3`, `caller ${WEB}/a.xhtml:2`]);
  expect(summary).toEqual({ pages: 4, expressions: 3, verified: 2, failed: 1, unverified: 0, excluded: 0 });
});

test('among many callers, only the one that passes a different type is reported', async () => {
  const createClientPage = (value) =>
    `<ui:composition template="layout.xhtml"><ui:param name="x" value="#{${value}}"/></ui:composition>`;
  const clients = Array.from({ length: 40 }, (_, index) => [
    `p${index}`,
    createClientPage(index === 30 ? 'order.total' : 'order'),
  ]);
  const { findings } = await checkPages({ ...Object.fromEntries(clients), layout: '#{x.lines}<ui:insert/>' });
  expect(findings).toMatchObject([{ file: `${WEB}/layout.xhtml`, severity: 'warning', name: 'lines' }]);
  expect(getRelatedLocations(findings[0])).toEqual([`caller ${WEB}/p30.xhtml:2`]);
});

test('unverified expressions are grouped by cause, largest first', async () => {
  const directory = createProject({
    'src/main/java/Old.java':
      '@jakarta.inject.Named public class Old extends com.vendor.Base { public native Object getAny(); }',
    [`${WEB}/page.xhtml`]: createFacelet('#{old.any.x} #{old.a} #{old.b}'),
  });
  expect((await check({ directory })).causes).toMatchObject([
    { expressions: 2, reason: 'com.vendor.Base, which is not on the classpath' },
    { expressions: 1, remedy: expect.stringContaining("properties: { 'old.any': your.Type }") },
  ]);
});

test('a method that may be an action is suggested, but not offered as a fix', async () => {
  const directory = createProject({
    'src/main/java/Cart.java': '@jakarta.inject.Named public class Cart { public String clear() { return null; } }',
    [`${WEB}/page.xhtml`]: createFacelet('#{cart.clear}'),
  });
  const [{ suggestion, fix }] = (await check({ directory })).findings;
  expect({ suggestion, fix }).toEqual({ suggestion: 'clear()', fix: undefined });
});

test.each([
  { others: 1, severities: ['note'] },
  { others: 9, severities: Array(100).fill('warning') },
])(
  '100 missing bundle keys collapse into a note only if they affect a large share of the pages: $others other pages',
  async (row) => {
    const keys = Array.from({ length: 100 }, (_, index) => `#{texts.caption${index}}`).join(' ');
    const others = Array.from({ length: row.others }, (_, index) => [`${WEB}/p${index}.xhtml`, createFacelet('#{1}')]);
    const { findings } = await check({
      directory: createProject({
        'src/main/resources/texts.properties': 'welcome=Hello',
        [`${WEB}/old.xhtml`]: createFacelet(`<f:loadBundle basename="texts" var="texts"/>${keys}`),
        ...Object.fromEntries(others),
      }),
    });
    expect(findings.map(({ severity }) => severity)).toEqual(row.severities);
  },
);
