import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, onTestFinished, vi } from 'vitest';
import { createProtocolConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { getBundleDirectory } from '../support/bundle.js';

export const CURSOR = '‸';

/** Starts the bundled server on `directory`, and returns a client that talks to it over standard input and output. */
export async function startClient(directory, capabilities = {}, args = []) {
  const server = spawn(process.execPath, [join(getBundleDirectory(), 'cli.js'), 'lsp', ...args], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit').then(([code]) => code);
  const connection = createProtocolConnection(server.stdout, server.stdin);
  onTestFinished(async () => {
    connection.dispose();
    server.kill();
    await exited;
  });
  const toUri = (path) => pathToFileURL(join(directory, path)).href;
  const toPath = (uri) => relative(directory, fileURLToPath(uri));
  const [documents, published] = [new Map(), new Map()];
  const [messages, progress, registrations] = [[], [], []];
  connection.onNotification('textDocument/publishDiagnostics', (params) => published.set(toPath(params.uri), params));
  connection.onNotification('window/showMessage', ({ message }) => messages.push(message));
  connection.onRequest('client/registerCapability', (params) => void registrations.push(...params.registrations));
  connection.onRequest('window/workDoneProgress/create', ({ token }) => {
    connection.onProgress({}, token, (value) => progress.push(value));
  });
  connection.listen();
  await connection.sendRequest('initialize', { processId: null, rootUri: toUri(''), capabilities });
  await connection.sendNotification('initialized', {});

  const getDocument = (path) =>
    documents.get(path) ?? TextDocument.create(toUri(path), '', 0, readFileSync(join(directory, path), 'utf8'));

  /** Opens or changes the buffer at `path`. Returns the request parameters for the position of `CURSOR` in `markedText`. */
  function setText(path, markedText = getDocument(path).getText()) {
    const [uri, text, version] = [toUri(path), markedText.replace(CURSOR, ''), (documents.get(path)?.version ?? 0) + 1];
    if (documents.has(path))
      connection.sendNotification('textDocument/didChange', {
        textDocument: { uri, version },
        contentChanges: [{ text }],
      });
    else connection.sendNotification('textDocument/didOpen', { textDocument: { uri, version, text, languageId: '' } });
    documents.set(path, TextDocument.create(uri, '', version, text));
    return { textDocument: { uri }, position: documents.get(path).positionAt(markedText.indexOf(CURSOR)) };
  }

  return {
    connection,
    server,
    exited,
    messages,
    progress,
    registrations,
    published,
    toUri,
    toPath,
    setText,
    request: (method, params) => connection.sendRequest(`textDocument/${method}`, params),
    applyEdits: (path, edits) => TextDocument.applyEdits(getDocument(path), edits),
    /** Returns `path:line text` for a location. */
    formatLocation: ({ uri, range }) =>
      `${toPath(uri).split('/').at(-1)}:${range.start.line + 1} ${getDocument(toPath(uri)).getText(range)}`,
    closeDocument(path) {
      documents.delete(path);
      connection.sendNotification('textDocument/didClose', { textDocument: { uri: toUri(path) } });
    },
    /** Waits until the diagnostics of the buffer's current version, as `rule text`, equal `expected`. Returns them. */
    waitForDiagnostics: (path, expected) =>
      vi.waitFor(
        () => {
          const { version, diagnostics } = published.get(path) ?? {};
          expect(version).toBe(documents.get(path)?.version);
          expect(diagnostics.map(({ code, range }) => `${code} ${getDocument(path).getText(range)}`)).toEqual(expected);
          return diagnostics;
        },
        { timeout: 30_000, interval: 10 },
      ),
  };
}
