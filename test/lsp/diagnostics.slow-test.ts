import { readFileSync, renameSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { runCommand } from '../support/bundle.js';
import { createFacelet, createProject, writeFiles } from '../support/project.js';
import { BEAN, CONFIG, createApplication, FILES, PAGE } from './application.js';
import { startClient } from './client.js';

const TYPO = createFacelet('😀 #{order.totl}');
const TYPO_DIAGNOSTICS = ['unknown-property totl'];
const RENAMED_GETTER = FILES[BEAN].replace('getTotal', 'getSum');
const waitUntil = (assertion) => vi.waitFor(assertion, { timeout: 30_000 });

test('an unsaved page gets diagnostics, which a correction and closing remove', async () => {
  const directory = createApplication();
  const client = await startClient(directory);
  client.setText(PAGE, TYPO.replaceAll('\n', '\r\n'));
  const [diagnostic] = await client.waitForDiagnostics(PAGE, TYPO_DIAGNOSTICS);
  expect(diagnostic).toMatchObject({ severity: 1, message: "Order has no property 'totl'. Did you mean 'total'?" });
  expect(client.formatLocation(diagnostic.relatedInformation[0].location)).toBe('Order.java:4 getTotal');
  client.setText(PAGE, FILES[PAGE]);
  await client.waitForDiagnostics(PAGE, []);
  client.setText(PAGE, TYPO);
  await client.waitForDiagnostics(PAGE, TYPO_DIAGNOSTICS);
  client.closeDocument(PAGE);
  await client.waitForDiagnostics(PAGE, []);
  expect(readFileSync(join(directory, PAGE), 'utf8')).toBe(FILES[PAGE]);
});

test('an unsaved Java buffer affects the open pages until it is discarded', async () => {
  const client = await startClient(createApplication());
  client.setText(PAGE);
  await client.waitForDiagnostics(PAGE, []);
  client.setText(BEAN, RENAMED_GETTER);
  await client.waitForDiagnostics(PAGE, ['unknown-property total']);
  client.closeDocument(BEAN);
  await client.waitForDiagnostics(PAGE, []);
});

test('the server watches the disk for a client that has no watcher, and keeps unsaved buffers', async () => {
  const directory = createApplication();
  const client = await startClient(directory);
  client.setText(PAGE, createFacelet('#{order.total}<ui:include src="/new/part.xhtml"/>'));
  await client.waitForDiagnostics(PAGE, ['missing-include /new/part.xhtml']);
  writeFiles(directory, { [BEAN]: RENAMED_GETTER, [PAGE]: TYPO, 'src/main/webapp/new/part.xhtml': createFacelet('') });
  await client.waitForDiagnostics(PAGE, ['unknown-property total']);
  rmSync(join(directory, 'src/main/webapp/new'), { recursive: true });
  await client.waitForDiagnostics(PAGE, ['unknown-property total', 'missing-include /new/part.xhtml']);
});

test("a client's watcher may report a moved directory without its files", async () => {
  const directory = createApplication({ 'src/main/webapp/old/part.xhtml': createFacelet('') });
  const client = await startClient(directory, { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } });
  client.setText(PAGE, createFacelet('<ui:include src="/old/part.xhtml"/><ui:include src="/new/part.xhtml"/>'));
  await client.waitForDiagnostics(PAGE, ['missing-include /new/part.xhtml']);
  expect(client.registrations).toMatchObject([{ method: 'workspace/didChangeWatchedFiles' }]);
  renameSync(join(directory, 'src/main/webapp/old'), join(directory, 'src/main/webapp/new'));
  const changes = [
    { uri: client.toUri('src/main/webapp/old'), type: 3 },
    { uri: client.toUri('src/main/webapp/new'), type: 1 },
  ];
  await client.connection.sendNotification('workspace/didChangeWatchedFiles', { changes });
  await client.waitForDiagnostics(PAGE, ['missing-include /old/part.xhtml']);
});

test('loading reports progress', async () => {
  const client = await startClient(createApplication(), { window: { workDoneProgress: true } });
  await waitUntil(() => expect(client.progress.at(-1)).toEqual({ kind: 'end' }));
  expect(client.progress[0]).toMatchObject({ kind: 'begin', title: 'jsf-el-check' });
  expect(client.progress).toContainEqual({ kind: 'report', percentage: 100, message: 'Checking pages' });
});

test('a broken config is reported, and the defaults or the last valid config apply', async () => {
  const directory = createApplication({ [CONFIG]: 'rules: [' });
  const client = await startClient(directory);
  client.setText(PAGE, TYPO);
  await client.waitForDiagnostics(PAGE, TYPO_DIAGNOSTICS);
  expect(client.messages).toEqual([expect.stringContaining(`${CONFIG}:1:`)]);
  writeFiles(directory, { [CONFIG]: 'rules: { unknown-property: off }' });
  await client.waitForDiagnostics(PAGE, []);
  writeFiles(directory, { [CONFIG]: 'rulez: {}' });
  await waitUntil(() => expect(client.messages[1]).toContain('rulez'));
  client.setText(PAGE, createFacelet('#{order.totl} #{order.remov(null)}'));
  await client.waitForDiagnostics(PAGE, ['unknown-method remov']);
});

test('a config that names a missing class applies once the class exists', async () => {
  const directory = createApplication({ [CONFIG]: 'variables: { extra: shop.Extra }' });
  const client = await startClient(directory);
  client.setText(PAGE, TYPO);
  await client.waitForDiagnostics(PAGE, TYPO_DIAGNOSTICS);
  expect(client.messages).toEqual([expect.stringContaining('shop.Extra')]);
  writeFiles(directory, { 'src/main/java/shop/Extra.java': 'package shop; public class Extra {}' });
  client.setText(PAGE, createFacelet('#{extra.size}'));
  await client.waitForDiagnostics(PAGE, ['unknown-property size']);
});

test('the baseline suppresses accepted findings', async () => {
  const directory = createApplication({ [PAGE]: TYPO });
  const client = await startClient(directory);
  client.setText(PAGE);
  await client.waitForDiagnostics(PAGE, TYPO_DIAGNOSTICS);
  runCommand([directory, '--write-baseline']);
  await client.waitForDiagnostics(PAGE, []);
});

test('malformed files, and documents outside the directory, do not stop the server', async () => {
  const client = await startClient(createApplication({ 'src/main/java/shop/Broken.java': 'class Broken { void f( {' }));
  const textDocument = { uri: 'untitled:Untitled-1', version: 1, languageId: 'html', text: '#{' };
  await client.connection.sendNotification('textDocument/didOpen', { textDocument });
  expect(await client.request('hover', client.setText('../outside.xhtml', createFacelet('#{or‸der}')))).toBeNull();
  client.setText(PAGE, createFacelet('#{order.totl}<h:form></h:from>'));
  await client.waitForDiagnostics(PAGE, ['unknown-property totl', expect.stringMatching(/^malformed-file /)]);
  client.setText(PAGE, TYPO);
  await client.waitForDiagnostics(PAGE, TYPO_DIAGNOSTICS);
  expect(client.messages).toEqual([]);
});

test('the first page of an empty directory is checked', async () => {
  const client = await startClient(createProject());
  client.setText(PAGE, createFacelet('#{1 +* 2}'));
  await client.waitForDiagnostics(PAGE, ['syntax-error *']);
});

test('a quick fix corrects the finding at the cursor', async () => {
  const client = await startClient(createApplication());
  const { textDocument, position } = client.setText(PAGE, createFacelet('#{order.to‸tl} #{msg.titel}'));
  const range = { start: position, end: position };
  const actions = await client.request('codeAction', { textDocument, range, context: { diagnostics: [] } });
  expect(actions).toMatchObject([{ title: "Change to 'total'", kind: 'quickfix' }]);
  const fixedText = client.applyEdits(PAGE, actions[0].edit.changes[textDocument.uri]);
  expect(fixedText).toBe(createFacelet('#{order.total} #{msg.titel}'));
});

test('the server exits with 0 after shutdown, and when its input closes', async () => {
  const directory = createApplication();
  const [client, abandonedClient] = [await startClient(directory, {}, ['--stdio']), await startClient(directory)];
  await client.connection.sendRequest('shutdown');
  await client.connection.sendNotification('exit');
  abandonedClient.server.stdin.end();
  expect([await client.exited, await abandonedClient.exited]).toEqual([0, 0]);
});

test('a file URI with a host does not stop the server', async () => {
  const client = await startClient(createApplication());
  const textDocument = { uri: 'file://server/share/a%2Fb.xhtml', version: 1, languageId: 'html', text: '' };
  await client.connection.sendNotification('textDocument/didOpen', { textDocument });
  client.setText(PAGE, TYPO);
  await client.waitForDiagnostics(PAGE, TYPO_DIAGNOSTICS);
});

test('closing a buffer whose file cannot be read discards it', async () => {
  const path = `src/main/webapp/${'a'.repeat(300)}.xhtml`;
  const client = await startClient(createApplication());
  client.setText(path, createFacelet('<ui:composition/>'));
  client.setText(PAGE, createFacelet(`<ui:include src="${basename(path)}"/>`));
  await client.waitForDiagnostics(PAGE, []);
  client.closeDocument(path);
  await client.waitForDiagnostics(PAGE, [`missing-include ${basename(path)}`]);
});

test('the diagnostics of a git-ignored page follow its edits', async () => {
  const client = await startClient(createApplication({ '.gitignore': 'page.xhtml', [PAGE]: TYPO }));
  client.setText(PAGE);
  await client.waitForDiagnostics(PAGE, TYPO_DIAGNOSTICS);
  client.setText(PAGE, FILES[PAGE]);
  await client.waitForDiagnostics(PAGE, []);
});
