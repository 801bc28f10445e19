import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check, CheckError } from '../../src/index.js';
import { createFacelet, createProject } from '../support/project.js';
import { createRepository } from '../support/repository.js';
import { APPLICATION, createBeanSource, createGetterSource, GETTER_RENAMED, STAFF, WEB } from '../support/staff.js';

const OLD = `${WEB}/old.xhtml`;
const CONFIG = '.github/jsf-el-check.yml';
const formatFindings = (findings) =>
  findings.map(({ file, line, name }) => `${file.split('/').at(-1)}:${line} ${name}`);

async function checkChanges(files, changes) {
  const { directory, edit } = createRepository(files);
  edit(changes);
  const {
    findings,
    changes: { existing, fixed },
  } = await check({ directory, since: 'HEAD' });
  return { new: formatFindings(findings), existing: formatFindings(existing), fixed: formatFindings(fixed), findings };
}

describe('a finding stays old', () => {
  test.each([
    ['when nothing changed', {}, []],
    ['when its line moves', { [OLD]: createFacelet('<p/>\n\n#{staff.salary}') }, ['old.xhtml:4 salary']],
    ['when it is reformatted', { [OLD]: createFacelet('#{ staff\r\n  .salary }') }, ['old.xhtml:3 salary']],
    [
      'when its page is moved without git',
      { [OLD]: null, [`${WEB}/a b/ü.xhtml`]: APPLICATION[OLD] },
      ['ü.xhtml:2 salary'],
    ],
    [
      'when its message changes',
      { [STAFF]: createBeanSource(['name', 'shift', 'salery'].map((name) => createGetterSource(name))) },
      [],
    ],
    [
      'when its class is renamed',
      {
        [STAFF]: null,
        'src/main/java/acme/Crew.java': createBeanSource([createGetterSource('name'), createGetterSource('shift')], {
          name: 'Crew',
          annotation: '@Named("staff")',
        }),
      },
      [],
    ],
  ])('%s', async (_, changes, existing) => {
    expect(await checkChanges(APPLICATION, changes)).toMatchObject({ new: [], existing, fixed: [] });
  });

  test('when the whole application is moved', async () => {
    const moves = Object.entries(APPLICATION).flatMap(([path, text]) => [
      [path, null],
      [`web/${path}`, text],
    ]);
    expect(await checkChanges(APPLICATION, Object.fromEntries(moves))).toMatchObject({ new: [], fixed: [] });
  });
});

test('of equal findings, the one on the added line is new', async () => {
  const result = await checkChanges(APPLICATION, { [OLD]: createFacelet('<b>#{staff.salary}</b>\n#{staff.salary}') });
  expect(result).toMatchObject({ new: ['old.xhtml:2 salary'], existing: ['old.xhtml:3 salary'] });
});

test('a copy of a page with an error is new, and a deleted page is fixed', async () => {
  expect((await checkChanges(APPLICATION, { [`${WEB}/copy.xhtml`]: APPLICATION[OLD] })).new).toEqual([
    'copy.xhtml:2 salary',
  ]);
  expect((await checkChanges(APPLICATION, { [OLD]: null })).fixed).toEqual(['old.xhtml:2 salary']);
});

test('a new getter fixes a page that did not change', async () => {
  const result = await checkChanges(APPLICATION, {
    [STAFF]: createBeanSource(['name', 'shift', 'salary'].map((name) => createGetterSource(name))),
  });
  expect(result).toMatchObject({ new: [], fixed: ['old.xhtml:2 salary'] });
});

test('committed, staged, unstaged and untracked work all count', async () => {
  const { directory, git, edit, commit, first } = createRepository(APPLICATION);
  commit({ [`${WEB}/a.xhtml`]: createFacelet('#{staff.a}') });
  edit({ [`${WEB}/b.xhtml`]: createFacelet('#{staff.b}') });
  git('add', '--all');
  edit({ [`${WEB}/c.xhtml`]: createFacelet('#{staff.c}'), [`${WEB}/day.xhtml`]: createFacelet('#{staff.d}') });
  const status = git('status', '--porcelain');
  expect((await check({ directory, since: first })).findings.map(({ name }) => name)).toEqual(['a', 'b', 'c', 'd']);
  expect(git('status', '--porcelain')).toBe(status);
});

test('the base of a branch is its merge base', async () => {
  const { directory, git, commit, first } = createRepository(APPLICATION);
  git('branch', 'feature');
  commit({ [OLD]: createFacelet('fixed') });
  git('checkout', '--quiet', 'feature');
  const { findings, changes } = await check({ directory, since: 'main' });
  expect([findings, changes.base]).toEqual([[], first]);
});

test('line ending conversion in a checkout is not a change', async () => {
  const { directory, git, edit } = createRepository({ ...APPLICATION, '.gitattributes': '* text eol=crlf' });
  edit({ [OLD]: null, [STAFF]: null });
  git('checkout', '--', '.');
  edit({ [STAFF]: GETTER_RENAMED[STAFF].replaceAll('\n', '\r\n') });
  const { findings, changes } = await check({ directory, since: 'HEAD' });
  expect([findings.length, changes.existing, changes.breakages[0].line]).toEqual([3, [], 5]);
});

test('generated sources that git ignores belong to the base too', async () => {
  const files = {
    ...APPLICATION,
    '.gitignore': 'target/',
    'pom.xml': '<project><artifactId>hr</artifactId><packaging>war</packaging></project>',
    [STAFF]: createBeanSource([createGetterSource('name'), createGetterSource('shift')], {
      supertype: 'extends Generated',
    }),
    'target/generated-sources/annotations/acme/Generated.java': 'package acme; public class Generated {}',
  };
  expect(await checkChanges(files, { [OLD]: createFacelet('\n#{staff.salary}') })).toMatchObject({
    new: [],
    existing: ['old.xhtml:3 salary'],
  });
});

test('a base with no pages, or without the directory, makes everything new', async () => {
  const { directory, edit } = createRepository({ 'README.md': '' });
  edit(Object.fromEntries(Object.entries(APPLICATION).map(([path, text]) => [`hr/${path}`, text])));
  for (const checkedDirectory of [directory, join(directory, 'hr')]) {
    expect(formatFindings((await check({ directory: checkedDirectory, since: 'HEAD' })).findings)).toEqual([
      'old.xhtml:2 salary',
    ]);
  }
});

describe('an edit to the config', () => {
  test('that drops a filter makes its findings new', async () => {
    const files = { ...APPLICATION, [CONFIG]: 'ignore: [{ expression: staff.salary }]' };
    expect((await checkChanges(files, { [CONFIG]: '{}' })).new).toEqual(['old.xhtml:2 salary']);
  });

  test.each([
    ['enables a rule', 'rules: { unknown-property: off }'],
    ['fixes it', 'ruels: ['],
    ['creates it', undefined],
  ])('that %s produces no new findings', async (_, old) => {
    expect((await checkChanges({ ...APPLICATION, ...(old && { [CONFIG]: old }) }, { [CONFIG]: '{}' })).new).toEqual([]);
  });
});

test('an old finding masked by a new one is not reported as fixed', async () => {
  const page = createFacelet('#{staff.shift.x} <c:set var="s" value="#{staff.shift}"/>#{s.y}');
  const { findings, fixed } = await checkChanges(
    { [STAFF]: APPLICATION[STAFF], [`${WEB}/day.xhtml`]: page },
    GETTER_RENAMED,
  );
  expect([findings.map(({ name }) => name), fixed]).toEqual([['shift', 'shift'], []]);
});

describe('an edit to a template with many callers', () => {
  const TEMPLATE = `${WEB}/WEB-INF/layout.xhtml`;
  const createTemplate = (list, text) =>
    createFacelet(`<ui:repeat value="#{staff.${list}}" var="row"><ui:insert name="cell"/></ui:repeat>\n${text}`);
  const createCallerPage = (cell) =>
    createFacelet(
      `<ui:composition template="/WEB-INF/layout.xhtml"><ui:param name="who" value="#{staff.name}"/><ui:define name="cell">${cell}</ui:define></ui:composition>`,
    );
  const files = {
    [STAFF]: createBeanSource([
      createGetterSource('name'),
      createGetterSource('all', 'List<Staff>'),
      createGetterSource('names', 'List<String>'),
    ]),
    [TEMPLATE]: createTemplate('all', '#{staff.old} #{staff.gone}'),
    ...Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`${WEB}/p${index}.xhtml`, createCallerPage('')])),
    [`${WEB}/p3.xhtml`]: createCallerPage('#{row.name}'),
  };

  test.each([
    ['its own findings', createTemplate('all', '#{staff.old} #{who.x}'), ['layout.xhtml:3 x'], ['layout.xhtml:3 gone']],
    [
      'the one caller that reads its variable',
      createTemplate('names', '#{staff.old} #{staff.gone}'),
      ['p3.xhtml:2 name'],
      [],
    ],
  ])('reports %s', async (_name, text, added, fixed) => {
    expect(await checkChanges(files, { [TEMPLATE]: text })).toMatchObject({ new: added, fixed });
  });
});

describe('a bean that ceases to exist', () => {
  const SCOPED = '@Named @jakarta.enterprise.context.RequestScoped';
  const members = [createGetterSource('name'), createGetterSource('shift')];
  const files = {
    'pom.xml': `<project><artifactId>hr</artifactId><packaging>war</packaging><dependencies><dependency>
      <groupId>jakarta.platform</groupId><artifactId>jakarta.jakartaee-api</artifactId><version>10.0.0</version>
      </dependency></dependencies></project>`,
    [STAFF]: createBeanSource(members, { annotation: SCOPED }),
    [`${WEB}/day.xhtml`]: createFacelet('#{staff.shift}'),
    ...Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`${WEB}/p${index}.xhtml`, createFacelet('#{1}')])),
  };

  test.each([
    ['its scope is removed', { [STAFF]: createBeanSource(members) }, 'Add a scope'],
    [
      'its name is removed',
      { [STAFF]: createBeanSource(members, { annotation: SCOPED.replace('@Named', '') }) },
      'Add @Named',
    ],
    [
      'it gets a constructor',
      { [STAFF]: createBeanSource([...members, 'Staff(int a) {}'], { annotation: SCOPED }) },
      '@Inject',
    ],
    [
      'its package is vetoed',
      { 'src/main/java/acme/package-info.java': '@jakarta.enterprise.inject.Vetoed package acme;' },
      '@Vetoed',
    ],
    ['beans.xml is added', { [`${WEB}/WEB-INF/beans.xml`]: '<beans bean-discovery-mode="none"/>' }, 'beans.xml'],
  ])('is reported with a suggested fix when %s', async (_, changes, suggestedFix) => {
    expect((await checkChanges(files, changes)).findings).toMatchObject([
      { file: `${WEB}/day.xhtml`, severity: 'error', name: 'staff', message: expect.stringContaining(suggestedFix) },
    ]);
  });

  test('is traced to the edit, and is fixed by reverting it', async () => {
    const [finding] = (await checkChanges(files, { [STAFF]: createBeanSource(members) })).findings;
    expect(finding.related).toMatchObject([
      { kind: 'cause', file: STAFF, line: 3 },
      { kind: 'declaration', file: STAFF },
    ]);
    const afterRevert = await checkChanges({ ...files, [STAFF]: createBeanSource(members) }, { [STAFF]: files[STAFF] });
    expect(afterRevert).toMatchObject({ new: [], fixed: ['day.xhtml:2 staff'] });
  });
});

describe('a name that resolved in the base', () => {
  const resolver = {
    'src/main/java/acme/Names.java':
      'package acme; public class Names extends jakarta.el.ELResolver { public Object getValue(jakarta.el.ELContext c, Object base, Object name) { return base == null ? find(name) : null; } }',
    [`${WEB}/WEB-INF/faces-config.xml`]:
      '<faces-config><application><el-resolver>acme.Names</el-resolver></application></faces-config>',
  };
  const changes = {
    [STAFF]: createBeanSource([], { annotation: '' }),
    [`${WEB}/new.xhtml`]: createFacelet('#{never}'),
  };
  const getSeverities = ({ findings }) => new Set(findings.map(({ name, severity }) => `${name} ${severity}`));

  test('is an error, though a resolver could define it', async () => {
    expect(getSeverities(await checkChanges({ ...APPLICATION, ...resolver }, changes))).toEqual(
      new Set(['staff error', 'never warning']),
    );
  });

  test('is an error even where unanalysed code could set it: in a fragment with no caller, and in a JSP', async () => {
    const files = {
      [STAFF]: APPLICATION[STAFF],
      [`${WEB}/part.xhtml`]: createFacelet('<ui:composition>#{staff.name} #{other.name}</ui:composition>'),
      [`${WEB}/page.jsp`]: '<%@ page %><html>${staff.name} <%-- jsf-el-check-ignore --%><p>${staff.shift}</p></html>',
    };
    const { findings } = await checkChanges(files, {
      [STAFF]: APPLICATION[STAFF].replace('@Named ', '@Named("crew") '),
    });
    expect(findings).toMatchObject([
      { file: `${WEB}/page.jsp`, severity: 'error', name: 'staff', fix: 'crew' },
      { file: `${WEB}/part.xhtml`, severity: 'error', name: 'staff', fix: 'crew' },
    ]);
  });

  test('keeps the severity that the config sets', async () => {
    const files = { ...APPLICATION, ...resolver, [CONFIG]: 'rules: { unknown-variable: warning }' };
    expect(getSeverities(await checkChanges(files, changes))).toEqual(new Set(['staff warning', 'never warning']));
  });
});

test.each(['nowhere', '--all', '--output=x', 'HEAD..HEAD', 'HEAD^{tree}', ''])(
  "'%s' is rejected as a base commit",
  async (since) => {
    const checked = check({ directory: createRepository(APPLICATION).directory, since });
    await expect(checked).rejects.toThrow(CheckError);
    await expect(checked).rejects.toThrow('no such commit');
  },
);

test('`since` is rejected outside a git repository', async () => {
  await expect(check({ directory: createProject(APPLICATION), since: 'HEAD' })).rejects.toThrow('not a git repository');
});

test('a template that loads another bundle breaks the clients that choose it by a computed path', async () => {
  const createTemplate = (basename) =>
    createFacelet(`<f:loadBundle basename="${basename}" var="msg"/><ui:insert name="body"/>`);
  const client =
    '<ui:composition template="/#{staff.name}/layout.xhtml"><ui:define name="body">#{msg.title}</ui:define></ui:composition>';
  const files = {
    ...APPLICATION,
    'src/main/resources/old.properties': 'title=Staff',
    'src/main/resources/new.properties': 'heading=Staff',
    [`${WEB}/dark/layout.xhtml`]: createTemplate('old'),
    [`${WEB}/client.xhtml`]: createFacelet(client),
  };
  expect((await checkChanges(files, { [`${WEB}/dark/layout.xhtml`]: createTemplate('new') })).new).toEqual([
    'client.xhtml:2 title',
  ]);
});
