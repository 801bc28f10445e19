import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCommand } from '../support/bundle.js';
import { createFacelet } from '../support/project.js';
import { createRepository } from '../support/repository.js';
import { CONFIG, PAGE, createShopProject } from '../support/shop.js';
import { createBeanSource, createGetterSource, renamedGetter, STAFF, WEB } from '../support/staff.js';

const readPage = (directory, path = PAGE) => readFileSync(join(directory, path), 'utf8');

test.each([
  ['#{order.parts.size}', '#{order.parts.size()}', 0],
  ['#{order.getTotal}', '#{order.total}', 0],
  ["#{order['Total']} #{order.TOTAL}", "#{order['total']} #{order.total}", 0],
  ['#{order.getParts.size &gt; order.Total}', '#{order.parts.size() &gt; order.total}', 0],
  ['#{Order.total}', '#{order.total}', 0],
  [
    '<h:outputtext styleclass="a"/><h:link outcome="Page"/>',
    '<h:outputText styleClass="a"/><h:link outcome="page"/>',
    0,
  ],
  [
    '<h:body><h:outputLabel for="Town"/><h:inputText id="town"/></h:body>',
    '<h:body><h:outputLabel for="town"/><h:inputText id="town"/></h:body>',
    0,
  ],
  [
    '<h:body><h:form id="f"><f:ajax event="click" render="@this :f:Sum"/><h:outputText id="sum"/></h:form></h:body>',
    '<h:body><h:form id="f"><f:ajax event="click" render="@this :f:sum"/><h:outputText id="sum"/></h:form></h:body>',
    0,
  ],
  ['<h:outputLabel for="twon"/><h:inputText id="town"/>', '<h:outputLabel for="twon"/><h:inputText id="town"/>', 0],
  ['<h:outputtext></h:outputtext>', '<h:outputText></h:outputText>', 0],
  [
    '<h:panelgroup><h:panelgroup/><h:panelgroup>#{order.Total}</h:panelgroup ></h:panelgroup>',
    '<h:panelGroup><h:panelGroup/><h:panelGroup>#{order.total}</h:panelGroup ></h:panelGroup>',
    0,
  ],
  ['#{order.totl}', '#{order.totl}', 1],
  ['#{order.Total + order.totl}', '#{order.total + order.totl}', 1],
  ['#{order.Total.parts}', '#{order.Total.parts}', 1],
])('--fix rewrites %s to %s', (before, after, status) => {
  const cwd = createShopProject(before);
  expect(runCommand(['--fix'], { cwd })).toMatchObject({ status, stderr: '' });
  expect(readPage(cwd)).toBe(createFacelet(after));
});

test('--fix applies the plain renames of an upgrade, and leaves a replacement that needs more', () => {
  const createBody = (tag, attribute, root) =>
    `<p:${tag}/><p:${tag}><p:ajax/></p:${tag}><p:dataTable ${attribute}="true"/><p:growl autoUpdate="true"/><a href="/${root}.faces.resource/a"/>`;
  const cwd = createShopProject(createBody('inputSwitch', 'disabledSelection', 'javax'), {
    [CONFIG]: 'runtime: { preset: jakarta-ee-10, primefaces: 15 }',
  });
  expect(runCommand(['--fix'], { cwd })).toMatchObject({ status: 0, stderr: '' });
  expect(readPage(cwd)).toBe(createFacelet(createBody('toggleSwitch', 'selectionDisabled', 'jakarta')));
});

test('--fix lists its edits, and reports the remaining findings at their new locations', () => {
  const body = '#{order.getTotal} #{order.totl}';
  expect(runCommand([createShopProject(body)]).stdout).toContain('--fix has an edit for 1 finding.');
  expect(runCommand(['--fix', createShopProject(body)]).stdout).toContain(
    `Edited (1):\n  ${PAGE}:2:9: getTotal → total\n`,
  );
  expect(JSON.parse(runCommand(['--fix', createShopProject(body), '--format=json']).stdout)).toMatchObject({
    edits: [{ file: PAGE, line: 2, column: 9, from: 'getTotal', to: 'total' }],
    findings: [{ name: 'totl', column: 24 }],
    summary: { verified: 1, failed: 1 },
  });
});

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['ISO-8859-1', (text) => Buffer.from(text, 'latin1')],
])('--fix preserves all other bytes of a file in %s', (_name, encode) => {
  const page = (name) => encode(createFacelet(`é\r\n\t&amp; ß\r#{order.${name}}  `));
  const cwd = createShopProject('', { [PAGE]: page('getTotal') });
  expect(runCommand(['--fix'], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, PAGE))).toEqual(page('total'));
});

test('--fix does not edit suppressed findings or the text of an entity', () => {
  const page = `<!DOCTYPE html [<!ENTITY sum "order.Total">]>${createFacelet('#{order.Parts} <h:outputText value="#{&sum;}"/>')}`;
  const cwd = createShopProject('', { [PAGE]: page, [CONFIG]: 'ignore: [{ expression: order.Parts }]' });
  expect(runCommand(['--fix'], { cwd }).stdout).toContain('No finding has a safe fix, so no file was changed.');
  expect(readPage(cwd)).toBe(page);
});

test('--fix with --since applies two renames in one chain, and leaves a pre-existing error', () => {
  const page = `${WEB}/day.xhtml`;
  const { directory, edit } = createRepository({
    [STAFF]: createBeanSource([createGetterSource('boss', 'Staff'), createGetterSource('shift')]),
    [page]: createFacelet('#{staff.boss.shift} #{staff.getClass} #{staff.shift.x}'),
  });
  edit({ [STAFF]: createBeanSource([renamedGetter('boss', 'chief', 'Staff'), renamedGetter('shift', 'rota')]) });
  expect(runCommand([directory, '--since', 'HEAD', '--fix']).stdout).toContain('Edited (3)');
  expect(readPage(directory, page)).toBe(createFacelet('#{staff.chief.rota} #{staff.getClass} #{staff.rota.x}'));
});
