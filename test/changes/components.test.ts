import { expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { createFacelet } from '../support/project.js';
import { createRepository } from '../support/repository.js';
import { APPLICATION, WEB } from '../support/staff.js';

const FRAME = `${WEB}/WEB-INF/frame.xhtml`;
const MAKER = 'src/main/java/acme/Maker.java';
const CLIENTS = Array.from({ length: 12 }, (_, index) => `${WEB}/client${index}.xhtml`);

const createFrameFiles = (tags) => ({ [FRAME]: createFacelet(`<h:form id="main">\n${tags}\n<ui:insert/></h:form>`) });
const createClientPage = (body) =>
  createFacelet(`<ui:composition template="/WEB-INF/frame.xhtml">${body}</ui:composition>`);
const createMakerFiles = (id) => ({
  [MAKER]: `package acme; import jakarta.faces.component.UIComponent;
    class Maker { void make(UIComponent part) { part.setId("${id}"); } }`,
});

/** Only one of the template's many clients has `body`. */
async function checkAfterChange(body, before, after) {
  const clients = Object.fromEntries(CLIENTS.map((path) => [path, createClientPage(path === CLIENTS[9] ? body : '')]));
  const repo = createRepository({ ...APPLICATION, ...clients, ...before });
  repo.edit(after);
  return check({ directory: repo.directory, since: 'HEAD' });
}

test.each([
  [
    '<p:commandButton update=":main:news"/>',
    '<p:growl id="news"/>',
    '<p:growl id="notices"/>',
    "The id 'news' became 'notices'; 1 tag in 1 page still uses ':main:news'.",
    ':main:notices',
  ],
  [
    '<p:commandButton update="news"/>',
    '<p:growl id="news"/>',
    '<p:growl/>',
    "The id 'news' was removed; 1 tag in 1 page still uses 'news'.",
    undefined,
  ],
  [
    `<a onclick="PF('help').show()"/>`,
    '<p:dialog widgetVar="help"/>',
    '<p:dialog widgetVar="manual"/>',
    "The widgetVar 'help' became 'manual'; 1 tag in 1 page still uses 'help'.",
    'manual',
  ],
])('%s is broken where %s becomes %s', async (body, before, after, message, fix) => {
  const report = await checkAfterChange(body, createFrameFiles(before), createFrameFiles(after));
  expect(report.findings).toMatchObject([{ file: CLIENTS[9] }]);
  expect(report.findings[0].fix).toBe(fix);
  expect(report.changes.breakages).toMatchObject([{ file: FRAME, line: 3, message }]);
});

test('wrapping an id in a naming container breaks the pages that reference it', async () => {
  const growl = '<p:growl id="news"/>';
  const report = await checkAfterChange(
    '<p:commandButton update="news"/>',
    createFrameFiles(growl),
    createFrameFiles(`<p:tabView>${growl}</p:tabView>`),
  );
  expect(report.findings).toMatchObject([{ file: CLIENTS[9], rule: 'unknown-component' }]);
});

test('an id that Java no longer sets breaks the pages that reference it', async () => {
  const report = await checkAfterChange(
    '<p:commandButton update="made"/>',
    { ...createFrameFiles(''), ...createMakerFiles('made') },
    createMakerFiles('built'),
  );
  expect(report.findings).toMatchObject([{ file: CLIENTS[9], rule: 'unknown-component' }]);
});

const PRIMEFACES_15 = {
  'pom.xml': `<project><groupId>acme</groupId><artifactId>staff</artifactId><version>1</version><packaging>war</packaging>
    <dependencies><dependency><groupId>org.primefaces</groupId><artifactId>primefaces</artifactId><version>15.0.5</version>
    </dependency></dependencies></project>`,
};

test.each([
  ['', 'error', "The id 'news' moved to another naming container in this change."],
  ['<p:autoUpdate/>', 'note', 'The component has p:autoUpdate'],
])(
  'a skipped id whose component has "%s" and moves into a container has the severity %s',
  async (child, severity, message) => {
    const growl = `<p:growl id="news">${child}</p:growl>`;
    const { findings } = await checkAfterChange(
      '<p:commandButton update="@form news"/>',
      { ...PRIMEFACES_15, ...createFrameFiles(growl) },
      createFrameFiles(`<f:subview id="top">${growl}</f:subview>`),
    );
    expect(findings).toMatchObject([{ name: 'news', severity, message: expect.stringContaining(message) }]);
  },
);

test('a skipped id whose moved component has p:autoUpdate is a warning if another component has the id too', async () => {
  const growl = '<p:growl id="news"><p:autoUpdate/></p:growl>';
  const { findings } = await checkAfterChange(
    '<f:subview id="side"><p:messages id="news"/></f:subview><p:commandButton update="@form news"/>',
    { ...PRIMEFACES_15, ...createFrameFiles(growl) },
    createFrameFiles(`<f:subview id="top">${growl}</f:subview>`),
  );
  expect(findings).toMatchObject([{ name: 'news', severity: 'warning' }]);
});
