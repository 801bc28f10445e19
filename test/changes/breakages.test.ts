import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { runCommand } from '../support/bundle.js';
import { createFacelet } from '../support/project.js';
import { createRepository } from '../support/repository.js';
import {
  APPLICATION,
  createBeanSource,
  createGetterSource,
  GETTER_RENAMED,
  renamedGetter,
  STAFF,
  WEB,
} from '../support/staff.js';

const PAGE = `${WEB}/page.xhtml`;
const BASE = 'src/main/java/acme/Base.java';
const BUNDLE = 'src/main/resources/messages.properties';
const FACES = `${WEB}/WEB-INF/faces-config.xml`;
const PART = `${WEB}/parts/menu.xhtml`;

const createStaffFiles = (...members) => ({ [STAFF]: createBeanSource(members) });
const createBaseFiles = (...members) => ({ [BASE]: createBeanSource(members, { name: 'Base', annotation: '' }) });
const subclassFiles = { [STAFF]: createBeanSource([], { supertype: 'extends Base' }) };
const createLombokFiles = (...fields) => ({ [STAFF]: createBeanSource(fields, { annotation: '@Named @lombok.Data' }) });
const setter = 'public void setShift(String value) {}';
const createManagedBeanFiles = (name) => ({
  [FACES]: `<faces-config><managed-bean>\n<managed-bean-name>${name}</managed-bean-name>\n<managed-bean-class>acme.Base</managed-bean-class></managed-bean></faces-config>`,
});
const LOAD = '<f:loadBundle basename="messages" var="msg"/>';

// Columns: page, files before, files after, expected breakage with its line, expected suggestion, expected fix.
test.each([
  [
    '#{staff.shift}',
    createStaffFiles(createGetterSource('shift'), createGetterSource('shifts')),
    createStaffFiles(renamedGetter('shift', 'rota'), createGetterSource('shifts')),
    "Staff.java:4 getShift() became getRota(); 1 expression in 1 page still uses 'shift'.",
    'rota',
    'rota',
  ],
  [
    '#{staff.getShift()}',
    createStaffFiles(createGetterSource('shift')),
    createStaffFiles(renamedGetter('shift', 'rota')),
    'Staff.java:4 getShift() became getRota()',
    'getRota',
    'getRota',
  ],
  [
    "#{staff['shift']}",
    createStaffFiles(createGetterSource('shift')),
    createStaffFiles(renamedGetter('shift', 'rota')),
    'Staff.java:4 getShift() became getRota()',
    'rota',
    expect.stringContaining('rota'),
  ],
  [
    '#{staff.shift}',
    createStaffFiles(createGetterSource('shift'), createGetterSource('name')),
    createStaffFiles(createGetterSource('name'), 'public String getRota() { return shift; }'),
    'Staff.java:5 getShift() became getRota()',
    'rota',
    'rota',
  ],
  [
    '#{staff.b}',
    createStaffFiles(createGetterSource('a'), createGetterSource('b')),
    createStaffFiles(createGetterSource('c'), createGetterSource('d')),
    'Staff.java:5 getB() became getD()',
    'd',
    undefined,
  ],
  [
    '#{staff.shift}',
    createStaffFiles(createGetterSource('shift')),
    createStaffFiles('public String getPay() { return ledger.sum(); }'),
    'Staff.java:4 getShift() became getPay()',
    'pay',
    undefined,
  ],
  [
    '#{staff.shift}',
    createStaffFiles(createGetterSource('name'), createGetterSource('shift')),
    createStaffFiles(createGetterSource('name'), createGetterSource('age', 'int')),
    'Staff.java:5 getShift() was removed',
    undefined,
    undefined,
  ],
  [
    '#{staff.shift}',
    createStaffFiles(createGetterSource('shift')),
    createStaffFiles(createGetterSource('shift').replace('public', 'private')),
    'Staff.java:4 getShift() is no longer public',
    undefined,
    undefined,
  ],
  [
    '#{staff.shift}',
    createLombokFiles('int id;', 'String shift;'),
    createLombokFiles('int id;', 'String rota;'),
    'Staff.java:5 getShift() became getRota()',
    'rota',
    undefined,
  ],
  [
    '#{staff.shift}',
    createLombokFiles('String shift;'),
    createStaffFiles('String shift;'),
    'Staff.java:3 getShift() was removed',
    undefined,
    undefined,
  ],
  [
    '#{staff.shift}',
    { ...subclassFiles, ...createBaseFiles(createGetterSource('shift')) },
    createBaseFiles(renamedGetter('shift', 'rota')),
    'Base.java:4 getShift() became getRota()',
    'rota',
    'rota',
  ],
  [
    '#{staff.shift}',
    { ...subclassFiles, ...createBaseFiles(createGetterSource('shift')) },
    createStaffFiles(),
    'Staff.java:3 Staff is no longer a subtype of Base',
    undefined,
    undefined,
  ],
  [
    '#{staff.boss.shift}',
    { ...createStaffFiles(createGetterSource('boss', 'Base')), ...createBaseFiles(createGetterSource('shift')) },
    createStaffFiles(createGetterSource('boss')),
    'Staff.java:4 getBoss() now returns String, not Base',
    undefined,
    undefined,
  ],
  [
    '<h:form><h:inputText value="#{staff.shift}"/></h:form>',
    createStaffFiles(createGetterSource('shift'), setter),
    createStaffFiles(createGetterSource('shift')),
    "Staff.java:5 setShift(String) was removed; 1 expression in 1 page still writes 'shift'.",
    undefined,
    undefined,
  ],
  [
    '<h:commandButton action="#{staff.save}"/>',
    createStaffFiles('public void save() { a(); }'),
    createStaffFiles('public void store() { a(); }'),
    'Staff.java:4 save() became store()',
    'store',
    'store',
  ],
  [
    '#{staff.find(1)}',
    createStaffFiles('public int find(\nint a\n) {}'),
    createStaffFiles('public int find(\nint a, int b\n) {}'),
    'Staff.java:5 find(int) became find(int, int)',
    undefined,
    undefined,
  ],
  [
    '#{staff}',
    createStaffFiles(),
    { [STAFF]: createBeanSource([], { annotation: '@Named("crew")' }) },
    "Staff.java:3 The bean 'staff' became 'crew'",
    'crew',
    'crew',
  ],
  [
    '#{staff}',
    createStaffFiles(),
    { [STAFF]: null, 'src/main/java/acme/Crew.java': createBeanSource([], { name: 'Crew' }) },
    "Crew.java:3 The bean 'staff' became 'crew'",
    'crew',
    'crew',
  ],
  [
    '#{staff}',
    createStaffFiles(),
    { [STAFF]: createBeanSource([], { annotation: '' }) },
    "Staff.java:3 The bean 'staff' was removed",
    undefined,
    undefined,
  ],
  [
    '#{staff}',
    createStaffFiles(),
    { [STAFF]: null },
    "Staff.java:1 The bean 'staff' was deleted with its class Staff",
    undefined,
    undefined,
  ],
  [
    '#{first}',
    { ...createBaseFiles(), ...createManagedBeanFiles('first') },
    createManagedBeanFiles('second'),
    "faces-config.xml:2 The bean 'first' became 'second'",
    'second',
    'second',
  ],
  [
    `${LOAD}#{msg.save}`,
    { [BUNDLE]: 'a=A\nsave=Save\n' },
    { [BUNDLE]: 'a=A\nstore=Save\n' },
    "messages.properties:2 The key 'save' became 'store'",
    'store',
    'store',
  ],
  [
    `${LOAD}#{msg.save}`,
    { [BUNDLE]: 'save=Save\n' },
    { [BUNDLE]: 'form.save=Save\n' },
    "messages.properties:1 The key 'save' became 'form.save'",
    'form.save',
    undefined,
  ],
  [
    `${LOAD}#{msg.save}`,
    { [BUNDLE]: 'a=A\nsave=Save\n' },
    { [BUNDLE]: 'a=A\nb=B\n' },
    "messages.properties:2 The key 'save' was removed",
    undefined,
    undefined,
  ],
  [
    '<ui:include src="parts/menu.xhtml"/>',
    { [PART]: createFacelet('') },
    { [PART]: null },
    'menu.xhtml:1 menu.xhtml was deleted; 1 tag in 1 page',
    undefined,
    undefined,
  ],
  [
    '<ui:include src="parts/menu.xhtml"/>',
    { [PART]: createFacelet('') },
    { [PART]: null, [`${WEB}/nav.xhtml`]: createFacelet('') },
    'nav.xhtml:1 /parts/menu.xhtml became /nav.xhtml',
    'nav.xhtml',
    'nav.xhtml',
  ],
])(
  'case %#: the finding in %s is traced to the breaking change',
  async (page, before, after, breakage, suggestion, fix) => {
    const { directory, edit } = createRepository({ [PAGE]: createFacelet(page), ...before });
    edit(after);
    const { findings, changes } = await check({ directory, since: 'HEAD' });
    const actualBreakages = changes.breakages.map(
      ({ file, line, message }) => `${file.split('/').at(-1)}:${line} ${message}`,
    );
    expect(actualBreakages).toEqual([expect.stringContaining(breakage)]);
    expect(findings.map((finding) => [finding.suggestion, finding.fix])).toEqual([[suggestion, fix]]);
    expect(findings[0].message.match(/Did you mean '[^']*'/g)).toEqual(
      suggestion ? [`Did you mean '${suggestion}'`] : null,
    );
    expect(findings[0].related[0]).toMatchObject({ kind: 'cause', file: changes.breakages[0].file });
  },
);

test('a typo in a page is not attributed to an edit of its bean class', async () => {
  const { directory, edit } = createRepository(APPLICATION);
  edit({
    ...createStaffFiles(createGetterSource('name'), createGetterSource('shift'), createGetterSource('age')),
    [PAGE]: createFacelet('#{staff.nmae}'),
  });
  const { findings, changes } = await check({ directory, since: 'HEAD' });
  expect([findings.map(({ suggestion }) => suggestion), changes.breakages]).toEqual([['name'], []]);
});

test('--since with --fix applies a rename to the pages', () => {
  const { directory, edit } = createRepository(APPLICATION);
  edit(GETTER_RENAMED);
  expect(runCommand([directory, '--since', 'HEAD']).stdout).toContain('getShift() became getRota()');
  expect(runCommand([directory, '--since', 'HEAD', '--fix']).status).toBe(0);
  expect(readFileSync(join(directory, WEB, 'week.xhtml'), 'utf8')).toBe(createFacelet('#{staff.rota}'));
});

test("a renamed getter is reported in a column's field attribute, which is not counted as an expression", async () => {
  const { directory, edit } = createRepository({
    'pom.xml': `<project><packaging>war</packaging><dependencies><dependency><groupId>org.primefaces</groupId>
      <artifactId>primefaces</artifactId><version>15.0.5</version></dependency></dependencies></project>`,
    [PAGE]: createFacelet('<p:dataTable value="#{staff.all}" var="each"><p:column field="shift"/></p:dataTable>'),
    ...createStaffFiles(createGetterSource('all', 'List<Base>')),
    ...createBaseFiles(createGetterSource('shift')),
  });
  edit(createBaseFiles(renamedGetter('shift', 'rota')));
  const { findings, changes, summary } = await check({ directory, since: 'HEAD' });
  expect(changes.breakages.map(({ message }) => message)).toEqual([expect.stringContaining('became getRota()')]);
  expect(findings).toMatchObject([{ rule: 'unknown-property', severity: 'error', line: 2, column: 63, fix: 'rota' }]);
  expect(summary).toMatchObject({ expressions: 1, verified: 1, failed: 0 });
});
