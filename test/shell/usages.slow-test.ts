import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runCommand, ROOT } from '../support/bundle.js';
import { createFacelet, createProject } from '../support/project.js';
import { prefixPaths } from '../support/shop.js';
import { createBeanSource, createGetterSource, WEB } from '../support/staff.js';

const JAVA = 'src/main/java/acme';
const createClassFiles = (name, members, supertype) => ({
  [`${JAVA}/${name}.java`]: createBeanSource(members, { name, annotation: '', supertype }),
});

const FILES = {
  ...createClassFiles('Person', [
    createGetterSource('name'),
    'public void setName(String name) {}',
    createGetterSource('id'),
  ]),
  ...createClassFiles(
    'Nurse',
    [createGetterSource('name'), createGetterSource('ward'), createGetterSource('state', 'State')],
    'extends Person',
  ),
  ...createClassFiles('Porter', [createGetterSource('name')], 'extends Person'),
  ...createClassFiles('Ward', [createGetterSource('name'), 'public static String shout(String text) {}']),
  [`${JAVA}/State.java`]: 'package acme; public enum State { ON, OFF }',
  [`${JAVA}/Staff.java`]: createBeanSource([
    createGetterSource('boss', 'Person'),
    createGetterSource('nurses', 'List<Nurse>'),
    createGetterSource('porter', 'Porter'),
    createGetterSource('ward', 'Ward'),
    createGetterSource('other', 'Object'),
    createGetterSource('map', 'Map<String, String>'),
    'public void hire(Person person) {}',
  ]),
  [`${WEB}/a.xhtml`]: createFacelet(`#{staff.boss.name}
<ui:repeat value="#{staff.nurses}" var="each">#{each.name} #{each.id}
#{each.state == 'ON'}</ui:repeat>
#{staff.porter.getName()} #{staff.porter.id}
#{staff.ward.name} #{staff.map.name}
#{staff.other.name}
<ui:include src="part.xhtml"><ui:param name="who" value="#{staff.nurses[0]}"/></ui:include>
<h:form><my:field value="#{staff.boss['name']}"/></h:form>
<h:commandButton action="#{staff.hire(staff.boss)}"/> #{staff.hire()}
<ui:repeat value="#{[1]}" var="n" xmlns:a="urn:acme">#{a:loud('ON')}</ui:repeat>
<p:dataTable value="#{staff.nurses}" var="row"><p:column field="id"/></p:dataTable>`),
  [`${WEB}/part.xhtml`]: createFacelet('<ui:composition>#{who.name}</ui:composition>'),
  [`${WEB}/resources/my/field.xhtml`]: createFacelet(
    '<cc:interface><cc:attribute name="value"/></cc:interface><cc:implementation><h:inputText value="#{cc.attrs.value}"/></cc:implementation>',
  ),
  [`${WEB}/WEB-INF/acme.taglib.xml`]: `<facelet-taglib><namespace>urn:acme</namespace><function>
    <function-name>loud</function-name><function-class>acme.Ward</function-class>
    <function-signature>java.lang.String shout(java.lang.String)</function-signature></function></facelet-taglib>`,
};

const formatLocations = (list) => list.map(({ file, line }) => `${file.slice(WEB.length + 1, -6)}:${line}`).join(' ');

function findUsages(name, files = FILES) {
  const { status, stdout, stderr } = runCommand(['usages', name, createProject(files), '--format', 'json']);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout);
}

describe('usages', () => {
  test.each([
    ['acme.Person.getName', 'a:2 a:3 a:5 a:9 part:2', 'a:7'],
    ['acme.Nurse#getName()', 'a:2 a:3 a:9 part:2', 'a:7'],
    ['Porter.name', 'a:2 a:5 a:9', 'a:7'],
    ['Nurse.getId', 'a:3 a:12', ''],
    ['Ward.name', 'a:6', 'a:7'],
    ['Person.setName', 'a:9', 'a:7'],
    ['staff.hire', 'a:10 a:10', ''],
    ['Ward.shout', 'a:11', ''],
    ['State.ON', 'a:4', 'a:11'],
    ['State.OFF', '', ''],
    ['acme.Ward', 'a:6 a:11', 'a:7'],
    ['staff', 'a:2 a:3 a:5 a:5 a:6 a:6 a:7 a:8 a:9 a:10 a:10 a:10 a:12', ''],
  ])('of %s are found at the expected locations', (name, verified, unverified) => {
    const result = findUsages(name);
    expect([formatLocations(result.usages), formatLocations(result.unverified)]).toEqual([verified, unverified]);
  });

  test('of a bean exclude a variable with the same name, and a bean name may contain dots', () => {
    const files = {
      [`${JAVA}/Staff.java`]: createBeanSource([createGetterSource('name')], { annotation: '@Named("acme.staff")' }),
      [`${WEB}/a.xhtml`]: createFacelet('#{acme.staff.name}\n<c:set var="staff" value="1"/>#{staff}'),
    };
    expect(findUsages('acme.staff', files).usages).toMatchObject([{ line: 2, column: 8, endColumn: 13 }]);
    expect(findUsages('acme.staff.name', files).usages).toMatchObject([{ line: 2, column: 14 }]);
  });

  test('as text have paths relative to the working directory, and list unverified usages separately', () => {
    const { stdout } = runCommand(['usages', 'Ward.getName', 'app'], { cwd: createProject(prefixPaths('app', FILES)) });
    expect(stdout.split('\n')).toEqual([
      `app/${WEB}/a.xhtml:6:14: #{staff.ward.name}`,
      '',
      'Unverified, with the same name (1):',
      expect.stringContaining(`  app/${WEB}/a.xhtml:7:15: #{staff.other.name}  because of the type of staff.other`),
      '',
      'acme.Ward.getName(): 1 usage in 1 file, and 1 unverified.',
      '',
    ]);
  });

  test('of a message key are counted across files', () => {
    const { stdout } = runCommand(['usages', 'msg.cart.title'], { cwd: join(ROOT, 'fixtures/example') });
    expect(stdout).toContain("The key 'cart.title' of shop.messages: 2 usages in 2 files.");
  });

  test.each([
    [['usages', 'Person.getNmae'], "acme.Person has no member 'getNmae'. Did you mean 'getName'?"],
    [['usages', 'acme.Persn.name'], "Did you mean 'acme.Person.name'?"],
    [['usages', 'Ward'], "'Ward' may be acme.Ward or old.Ward. Specify the qualified name."],
    [['usages'], 'usages takes a name'],
    [['usages', 'staff', '--format', 'sarif'], "--format cannot be 'sarif'"],
    [['.', 'usages', 'staff'], "Put 'usages' first"],
  ])('exits with 2 for %j', (args, message) => {
    const cwd = createProject({ ...FILES, 'src/main/java/old/Ward.java': 'package old; public class Ward {}' });
    expect(runCommand(args, { cwd })).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});

test.each(['docs/command.md', 'docs/refactoring.md'])(
  "the console example in %s matches the command's output",
  (path) => {
    const manual = readFileSync(join(ROOT, path), 'utf8');
    const examples = [...manual.matchAll(/^```console\n\$ jsf-el-check (.*)\n([^`]*)```/gm)];
    expect(examples).toHaveLength(1);
    for (const [, args, output] of examples) {
      expect(runCommand(args.split(' '), { cwd: join(ROOT, 'fixtures/example') }).stdout).toBe(output);
    }
  },
);
