import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { createFacelet } from '../support/project.js';
import { createRepository } from '../support/repository.js';
import { createBeanSource, createGetterSource, STAFF, WEB } from '../support/staff.js';

const BUNDLE = 'src/main/resources/texts.properties';
const FACES_CONFIG = `${WEB}/WEB-INF/faces-config.xml`;
const BEANS_XML = { [`${WEB}/WEB-INF/beans.xml`]: '<beans bean-discovery-mode="all"/>' };
const PAGE = `${WEB}/page.xhtml`;

const createDependency = (group, artifact, version) =>
  `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version></dependency>`;

function createPom({ hasUnavailableJar = false, primefaces = '15.0.5' } = {}) {
  const dependencies = [
    createDependency('jakarta.platform', 'jakarta.jakartaee-api', '10.0.0'),
    createDependency('org.primefaces', 'primefaces', primefaces),
    hasUnavailableJar ? createDependency('com.acme', 'shop-core', '1') : '',
  ];
  return `<project><groupId>com.acme</groupId><artifactId>shop</artifactId><version>1</version><packaging>war</packaging>
    <dependencies>${dependencies.join('')}</dependencies></project>`;
}

const createView = (body) => createFacelet(`<h:head/><h:body>${body}</h:body>`);
const createFragment = (body) => createFacelet(`<ui:composition>${body}</ui:composition>`);
const createStaffSource = (properties, options) =>
  createBeanSource(
    properties.map((name) => createGetterSource(name)),
    options,
  );
const BUNDLE_CONFIG = `<faces-config><application><resource-bundle><base-name>texts</base-name><var>texts</var>
  </resource-bundle></application></faces-config>`;

async function checkChange(before, after) {
  const { directory, edit } = createRepository({ 'pom.xml': createPom(), ...BEANS_XML, ...before });
  edit(after);
  return check({ directory, since: 'HEAD' });
}

const formatFindings = ({ findings }) =>
  findings.map(({ severity, rule, file }) => `${severity} ${rule} ${file.split('/').at(-1)}`);

/** For each kind: a page's reference to the declaration `name`, and the files that declare it. */
const DECLARATIONS = {
  property: {
    createUse: (name) => `#{staff.${name}}`,
    createFiles: (name) => ({ [STAFF]: createStaffSource(['id', name]) }),
  },
  method: {
    createUse: (name) => `<h:form><h:commandButton action="#{staff.${name}()}"/></h:form>`,
    createFiles: (name) => ({ [STAFF]: createBeanSource([`public void ${name}() {}`]) }),
  },
  bean: {
    createUse: (name) => `#{${name}.id}`,
    createFiles: (name) => ({ [STAFF]: createStaffSource(['id'], { annotation: `@Named("${name}")` }) }),
  },
  key: {
    createUse: (name) => `#{texts.${name}}`,
    createFiles: (name) => ({ [FACES_CONFIG]: BUNDLE_CONFIG, [BUNDLE]: `id=Id\n${name}=Text\n` }),
  },
  include: {
    createUse: (name) => `<ui:include src="/WEB-INF/${name}.xhtml"/>`,
    createFiles: (name) => ({ [`${WEB}/WEB-INF/${name}.xhtml`]: createFragment('Text') }),
  },
  composite: {
    createUse: (name) => `<my:${name}/>`,
    createFiles: (name) => ({
      [`${WEB}/resources/my/${name}.xhtml`]: createFacelet('<cc:interface/><cc:implementation/>'),
    }),
  },
  tag: {
    createUse: (name) => `<t:${name} xmlns:t="http://acme.example/tags"/>`,
    createFiles: (name) => ({
      [`${WEB}/WEB-INF/tag.xhtml`]: createFragment('Text'),
      [`${WEB}/WEB-INF/acme.taglib.xml`]: `<facelet-taglib><namespace>http://acme.example/tags</namespace>
        <tag>\n<tag-name>${name}</tag-name>\n<source>tag.xhtml</source></tag></facelet-taglib>`,
    }),
  },
  id: {
    createUse: (name) => `<ui:include src="/WEB-INF/part.xhtml"/><h:form><p:commandButton update=":${name}"/></h:form>`,
    createFiles: (name) => ({ [`${WEB}/WEB-INF/part.xhtml`]: createFragment(`<h:panelGroup id="${name}"/>`) }),
  },
  widget: {
    createUse: (name) => `<ui:include src="/WEB-INF/part.xhtml"/><p:button onclick="PF('${name}').show()"/>`,
    createFiles: (name) => ({ [`${WEB}/WEB-INF/part.xhtml`]: createFragment(`<p:dialog widgetVar="${name}"/>`) }),
  },
  outcome: {
    createUse: (name) => `<h:link outcome="${name}"/>`,
    createFiles: (name) => ({ [`${WEB}/${name}.xhtml`]: createView('Text') }),
  },
  resource: {
    createUse: (name) => `<h:outputScript library="js" name="${name}.js"/>`,
    createFiles: (name) => ({ [`${WEB}/resources/js/${name}.js`]: '' }),
  },
  converter: {
    createUse: (name) => `<h:outputText value="1" converter="${name}"/>`,
    createFiles: (name) => ({
      'src/main/java/acme/Money.java': `package acme; @jakarta.faces.convert.FacesConverter("${name}") public class Money {}`,
    }),
  },
};

/** The number of pages with a reference. The larger counts exceed the thresholds of the clusters. */
const scenario = fc.record({ pageCount: fc.constantFrom(1, 2, 12, 110), hasUnavailableJar: fc.boolean() });
const PROPERTY_OPTIONS = { seed: 20270108, numRuns: 3, endOnFailure: true };

function createPages(pageCount, createBody) {
  return Object.fromEntries(
    Array.from({ length: pageCount }, (_, index) => [`${WEB}/p${index}.xhtml`, createView(createBody(index))]),
  );
}

describe.each(Object.entries(DECLARATIONS))('a declaration of kind %s', (_, { createUse, createFiles }) => {
  test('fails the check in each page if it is removed or renamed', async () => {
    const newName = fc.constantFrom('ledger', 'invoices', undefined);
    const property = fc.asyncProperty(scenario, newName, async ({ pageCount, hasUnavailableJar }, name) => {
      const declaringFiles = createFiles('invoice');
      const deletions = Object.fromEntries(Object.keys(declaringFiles).map((path) => [path, null]));
      const renamedFiles = createFiles(name ?? 'other');
      // A file that has the declaration's name is deleted. Any other file keeps a different declaration.
      const remainingFiles = Object.entries(renamedFiles).filter(
        ([path]) => name !== undefined || path in declaringFiles,
      );
      const pages = createPages(pageCount, () => createUse('invoice'));
      const { findings } = await checkChange(
        { 'pom.xml': createPom({ hasUnavailableJar }), ...declaringFiles, ...pages },
        { ...deletions, ...Object.fromEntries(remainingFiles) },
      );
      const failingPaths = findings.filter(({ severity }) => severity === 'error').map(({ file }) => file);
      expect(failingPaths.toSorted()).toEqual(Object.keys(pages).toSorted());
    });
    await fc.assert(property, PROPERTY_OPTIONS);
  });

  test('reports nothing new if it is unused and is added, while other references stay broken', async () => {
    const property = fc.asyncProperty(scenario, fc.boolean(), async ({ pageCount, hasUnavailableJar }, addsJar) => {
      const pages = createPages(pageCount, (index) => createUse(`invoice${index}`));
      const { findings } = await checkChange(
        { 'pom.xml': createPom({ hasUnavailableJar }), ...createFiles('other'), ...pages },
        {
          'pom.xml': createPom({ hasUnavailableJar: hasUnavailableJar || addsJar }),
          ...createFiles('invoice'),
          [`${WEB}/p0.xhtml`]: createView(`<p>Text</p>\n${createUse('invoice0')}`),
        },
      );
      expect(findings).toEqual([]);
    });
    await fc.assert(property, PROPERTY_OPTIONS);
  });
});

test('a deleted bundle fails the pages that read it', async () => {
  const report = await checkChange(
    { [FACES_CONFIG]: BUNDLE_CONFIG, [BUNDLE]: 'title=Title', [PAGE]: createView('#{texts.title}') },
    { [BUNDLE]: null },
  );
  expect(formatFindings(report)).toEqual(['error unknown-message-key page.xhtml']);
});

test('a getter that is removed from a class with an unavailable supertype is an error', async () => {
  const options = { supertype: 'extends com.acme.core.Base' };
  const report = await checkChange(
    {
      'pom.xml': createPom({ hasUnavailableJar: true }),
      [STAFF]: createStaffSource(['shift'], options),
      [PAGE]: createView('#{staff.shift}'),
    },
    { [STAFF]: createStaffSource(['name'], options) },
  );
  expect(formatFindings(report)).toEqual(['error unknown-property page.xhtml']);
});

test('a getter that is removed while an unavailable supertype is added is a warning', async () => {
  const report = await checkChange(
    {
      'pom.xml': createPom({ hasUnavailableJar: true }),
      [STAFF]: createStaffSource(['shift']),
      [PAGE]: createView('#{staff.shift}'),
    },
    { [STAFF]: createStaffSource(['name'], { supertype: 'extends com.acme.core.Base' }) },
  );
  expect(formatFindings(report)).toEqual(['warning unknown-property page.xhtml']);
});

test('an untyped use of a removed getter is a warning', async () => {
  const report = await checkChange(
    { [STAFF]: createStaffSource(['shift']), [PAGE]: createView('#{sessionScope.entry.shift}') },
    { [STAFF]: createStaffSource(['name']) },
  );
  expect(formatFindings(report)).toEqual(['warning unknown-property page.xhtml']);
});

test('an untyped use of a member of a deleted class is not reported', async () => {
  const report = await checkChange(
    { [STAFF]: createStaffSource(['shift']), [PAGE]: createView('#{sessionScope.entry.shift}') },
    { [STAFF]: null },
  );
  expect(report.findings).toEqual([]);
});

test('one more use of a name that the base expects from an unavailable jar is not new', async () => {
  const report = await checkChange(
    { 'pom.xml': createPom({ hasUnavailableJar: true }), [PAGE]: createView('#{ledger.total}') },
    { [PAGE]: createView('#{ledger.total} #{ledger.count} #{invoice.total}') },
  );
  expect(report.findings).toMatchObject([{ severity: 'warning', name: 'invoice' }]);
});

test('dropping the unavailable jar that may supply a name fails only the pages that had no error', async () => {
  const report = await checkChange(
    {
      'pom.xml': createPom({ hasUnavailableJar: true }),
      [STAFF]: createStaffSource([]),
      [PAGE]: createView('#{ledger.total} #{staff.shift}'),
    },
    { 'pom.xml': createPom() },
  );
  expect(report.findings).toMatchObject([{ severity: 'error', name: 'ledger' }]);
});

test('repairing a missing include makes no old id new', async () => {
  const report = await checkChange(
    { [PAGE]: createView('<ui:include src="/part.xhtml"/><h:form><p:commandButton update=":absent"/></h:form>') },
    { [`${WEB}/part.xhtml`]: createFragment('Text') },
  );
  expect(report.findings).toEqual([]);
  expect(report.changes.fixed).toMatchObject([{ rule: 'missing-include' }]);
});

test.each([
  [1, ['error unknown-property part.xhtml']],
  [3, []],
])('a new page includes a fragment whose defect %i other pages already have', async (pageCount, expectedFindings) => {
  const view = createView('<ui:include src="/WEB-INF/part.xhtml"/>');
  const report = await checkChange(
    {
      [STAFF]: createStaffSource([]),
      [`${WEB}/WEB-INF/part.xhtml`]: createFragment('#{staff.shift}'),
      ...Object.fromEntries(Array.from({ length: pageCount }, (_, index) => [`${WEB}/old${index}.xhtml`, view])),
    },
    { [PAGE]: view },
  );
  expect(formatFindings(report)).toEqual(expectedFindings);
});

test('editing the argument of a missing method makes no new finding', async () => {
  const report = await checkChange(
    { [STAFF]: createStaffSource([]), [PAGE]: createView('#{staff.describe(1)}') },
    { [PAGE]: createView('#{staff.describe(2)}') },
  );
  expect(report.changes).toMatchObject({ new: [], fixed: [], existing: [{ name: 'describe' }] });
});

test('a dependency upgrade reports an attribute that the new version lacks', async () => {
  const report = await checkChange(
    {
      'pom.xml': createPom({ primefaces: '13.0.0' }),
      [PAGE]: createView('<h:form><p:fileUpload allowTypes="/png/"/></h:form>'),
    },
    { 'pom.xml': createPom() },
  );
  expect(report.findings).toMatchObject([{ severity: 'warning', name: 'allowTypes' }]);
});

test.each([null, ''])('a config whose content becomes %j reveals what it ignored', async (content) => {
  const configPath = '.github/jsf-el-check.yml';
  const report = await checkChange(
    {
      [configPath]: 'ignore:\n  - path: "**/page.xhtml"\n',
      [STAFF]: createStaffSource([]),
      [PAGE]: createView('#{staff.shift}'),
    },
    { [configPath]: content },
  );
  expect(formatFindings(report)).toEqual(['error unknown-property page.xhtml']);
});

test('a removed getter is a warning in a page that was already malformed', async () => {
  const report = await checkChange(
    { [STAFF]: createStaffSource(['shift']), [PAGE]: createView('#{staff.shift}<br>') },
    { [STAFF]: createStaffSource(['name']) },
  );
  expect(formatFindings(report)).toEqual(['warning unknown-property page.xhtml']);
});

test("a fragment's old defect is not new in one more view, although another view leaves it unverified", async () => {
  const include = '<ui:include src="/WEB-INF/part.xhtml"/>';
  const report = await checkChange(
    {
      [STAFF]: createStaffSource([]),
      [`${WEB}/WEB-INF/part.xhtml`]: createFragment('#{staff.shift}'),
      ...Object.fromEntries([0, 1, 2].map((index) => [`${WEB}/old${index}.xhtml`, createView(include)])),
      [`${WEB}/untyped.xhtml`]: createView(`<c:set var="staff" value="#{sessionScope.member}"/>${include}`),
    },
    { [PAGE]: createView(include) },
  );
  expect(formatFindings(report)).toEqual([]);
});
