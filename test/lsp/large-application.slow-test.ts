// With more than 100 pages, the server answers from a preview first, and updates the whole program later.
import { expect, onTestFinished, test } from 'vitest';
import { LSPErrorCodes } from 'vscode-languageserver';
import { createFacelet, writeFiles } from '../support/project.js';
import { BEAN, createApplication, FILES, OTHER_PAGE, PAGE, PART } from './application.js';
import { CURSOR, startClient } from './client.js';

function createLargeApplication(files = {}, pageCount = 101) {
  const pages = Array.from({ length: pageCount }, (_, index) => [
    `src/main/webapp/p${index}.xhtml`,
    createFacelet('#{1}'),
  ]);
  return createApplication({ ...Object.fromEntries(pages), ...files });
}

test('diagnostics, hover and completion follow edits of a page and of Java', async () => {
  const client = await startClient(createLargeApplication());
  client.setText(PAGE);
  await client.waitForDiagnostics(PAGE, []);
  client.setText(PAGE, createFacelet('#{order.sum}'));
  await client.waitForDiagnostics(PAGE, ['unknown-property sum']);
  client.setText(BEAN, FILES[BEAN].replace('getTotal', 'getSum'));
  await client.waitForDiagnostics(PAGE, []);
  const hover = await client.request('hover', client.setText(PAGE, createFacelet(`\n#{order.s${CURSOR}um}`)));
  expect(hover.contents.value).toContain('sum: Integer');
  const items = await client.request('completion', client.setText(PAGE, createFacelet(`#{order.${CURSOR}`)));
  expect(items.map(({ label }) => label)).toEqual(expect.arrayContaining(['sum', 'lines']));
  expect(items.map(({ label }) => label)).not.toContain('total');
});

test('the update of the whole program reaches the other open files, and references wait for it', async () => {
  const createCaller = (value) =>
    createFacelet(`<ui:include src="/WEB-INF/part.xhtml"><ui:param name="item" value="#{${value}}"/></ui:include>`);
  const client = await startClient(
    createLargeApplication({
      [OTHER_PAGE]: createCaller('order'),
      [PART]: createFacelet('<ui:composition>#{item.total}</ui:composition>'),
    }),
  );
  client.setText(PART);
  await client.waitForDiagnostics(PART, []);
  client.setText(OTHER_PAGE, createCaller('order.lines[0]'));
  await client.waitForDiagnostics(PART, ['unknown-property total']);
  client.setText(OTHER_PAGE, createCaller('order'));
  const position = client.setText(PAGE, createFacelet(`#{order.to${CURSOR}tal}`));
  const locations = await client.request('references', { ...position, context: { includeDeclaration: false } });
  expect(locations.map(({ uri }) => client.toPath(uri)).sort()).toEqual([PART, PAGE].sort());
});

test('a rename is refused if its document is edited before the response', async () => {
  const client = await startClient(createLargeApplication());
  client.setText(PAGE);
  await client.waitForDiagnostics(PAGE, []);
  const position = client.setText(PAGE, createFacelet(`#{msg.ti${CURSOR}tle}`));
  const rename = client.request('rename', { ...position, newName: 'heading' });
  client.setText(PAGE, createFacelet('#{order.total} #{msg.title}'));
  await expect(rename).rejects.toMatchObject({ code: LSPErrorCodes.ContentModified });
});

test('a preview does not keep a class whose unsaved buffer is closed', async () => {
  const path = 'src/main/java/shop/Extra.java';
  const client = await startClient(createLargeApplication());
  const position = client.setText(PAGE, createFacelet(`#{ex${CURSOR}tra}`));
  await client.waitForDiagnostics(PAGE, ['unknown-variable extra']);
  client.setText(path, FILES[BEAN].replace('Order', 'Extra'));
  expect((await client.request('hover', position)).contents.value).toContain('extra: Extra');
  client.closeDocument(path);
  expect(await client.request('hover', position)).toBeNull();
});

test('a file that changes continuously on disk does not block the diagnostics', async () => {
  const directory = createLargeApplication({}, 1000);
  const client = await startClient(directory, { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } });
  client.setText(BEAN);
  await client.waitForDiagnostics(BEAN, []);
  const timer = setInterval(() => {
    writeFiles(directory, { 'data.db': 'rows' });
    const changes = [{ uri: client.toUri('data.db'), type: 2 }];
    client.connection.sendNotification('workspace/didChangeWatchedFiles', { changes });
  }, 5);
  onTestFinished(() => clearInterval(timer));
  client.setText(BEAN, FILES[BEAN].replace('class Order {', 'class Order { void broken( {'));
  await client.waitForDiagnostics(BEAN, [expect.stringMatching(/^malformed-file/)]);
});
