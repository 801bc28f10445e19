// Times the bundled language server on a real application, as an editor sees it. The application is only read.
import { execFileSync, spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { createProtocolConnection, type PublishDiagnosticsParams } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { chooseEdits } from './edits.js';
import { formatTimes } from './table.js';

const USAGE = 'Usage: npx tsx scripts/benchmark/editor.ts DIRECTORY [--dist DIR] [--edits N] [--delay MS]';
const OPTIONS = {
  dist: { type: 'string', default: 'dist' },
  edits: { type: 'string', default: '1000' },
  delay: { type: 'string', default: '0' },
} as const;
/** Each page gets this many edits in a row. After this many pages, Java is edited and the whole program is updated. */
const [EDITS_PER_PAGE, PAGES_PER_ROUND] = [10, 20];
const MEMBER_ACCESS = /#\{\w+\.\w+(?=\})/;

const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
if (positionals.length !== 1) throw new Error(USAGE);
const directory = resolve(positionals[0] ?? '');
const server = spawn(process.execPath, [join(values.dist, 'cli.js'), 'lsp'], {
  stdio: ['pipe', 'pipe', 'inherit'],
  env: { ...process.env, JSF_EL_CHECK_CACHES: 'off' },
});
const connection = createProtocolConnection(server.stdout, server.stdin);
const published = new EventEmitter<Record<string, [PublishDiagnosticsParams]>>();
const versions = new Map<string, number>();
const times = { page: [] as number[], completion: [] as number[], java: [] as number[], update: [] as number[] };

function toUri(path: string): string {
  return pathToFileURL(path).href;
}

function setText(path: string, text: string): void {
  const [uri, version] = [toUri(path), (versions.get(path) ?? 0) + 1];
  versions.set(path, version);
  const textDocument = { uri, version };
  if (version > 1)
    void connection.sendNotification('textDocument/didChange', { textDocument, contentChanges: [{ text }] });
  else
    void connection.sendNotification('textDocument/didOpen', {
      textDocument: { ...textDocument, text, languageId: '' },
    });
}

function closeDocument(path: string): Promise<unknown> {
  versions.delete(path);
  void connection.sendNotification('textDocument/didClose', { textDocument: { uri: toUri(path) } });
  return once(published, toUri(path));
}

/** Sets the text at `path`, and returns the next diagnostics of `observedPath`. */
async function waitForDiagnostics(path: string, text: string, observedPath = path): Promise<string> {
  setText(path, text);
  const [params] = (await once(published, toUri(observedPath))) as [PublishDiagnosticsParams];
  return JSON.stringify(params.diagnostics);
}

async function measure<Result>(samples: number[], task: () => Promise<Result>): Promise<Result> {
  await setTimeout(Number(values.delay));
  const startTime = performance.now();
  const result = await task();
  samples.push(performance.now() - startTime);
  return result;
}

function getResidentMegabytes(): number {
  return Math.round(Number(execFileSync('ps', ['-o', 'rss=', '-p', String(server.pid)], { encoding: 'utf8' })) / 1024);
}

/** Misspells one member in several ways. Returns whether the typos were reported and completion listed members. */
async function editPage(path: string): Promise<boolean> {
  const text = readFileSync(path, 'utf8');
  await waitForDiagnostics(path, text);
  let isReported = true;
  for (let index = 0; index < EDITS_PER_PAGE; index++) {
    const edited = text.replace(MEMBER_ACCESS, `$&Zq${index}`);
    isReported =
      (await measure(times.page, () => waitForDiagnostics(path, edited))).includes(`Zq${index}`) && isReported;
  }
  const position = TextDocument.create('', '', 0, text).positionAt(text.indexOf('.', text.search(MEMBER_ACCESS)) + 1);
  const items = await measure(times.completion, () =>
    connection.sendRequest<unknown[]>('textDocument/completion', { textDocument: { uri: toUri(path) }, position }),
  );
  await closeDocument(path);
  return isReported && items.length > 0;
}

/** Renames a getter that an open page uses, restores it, and waits for the update of the whole program. */
async function editJava({ page, java }: ReturnType<typeof chooseEdits>): Promise<void> {
  const original = await waitForDiagnostics(page.path, page.before);
  const broken = await measure(times.java, () => waitForDiagnostics(java.path, java.after, page.path));
  // A small application has no previews, so this may resolve together with the page's diagnostics.
  const updated = once(published, toUri(java.path));
  const restored = await measure(times.java, () => waitForDiagnostics(java.path, java.before, page.path));
  if (broken === original || restored !== original) throw new Error(`The diagnostics of ${page.path} did not follow.`);
  await measure(times.update, () => updated);
  await Promise.all([closeDocument(java.path), closeDocument(page.path)]);
}

connection.onNotification('textDocument/publishDiagnostics', (params: PublishDiagnosticsParams) => {
  published.emit(params.uri, params);
});
connection.listen();
await connection.sendRequest('initialize', { processId: null, rootUri: toUri(directory), capabilities: {} });
await connection.sendNotification('initialized', {});
const edits = chooseEdits(directory);
const paths = readdirSync(directory, { recursive: true, encoding: 'utf8' })
  .sort()
  .map((path) => join(directory, path))
  .filter((path) => path.endsWith('.xhtml') && MEMBER_ACCESS.test(readFileSync(path, 'utf8')));
const pageCount = Math.ceil(Number(values.edits) / EDITS_PER_PAGE);
const memorySamples: string[] = [];
let reportedCount = 0;
for (let index = 0; index < pageCount; index++) {
  if (await editPage(paths[Math.floor(((index + 0.5) * paths.length) / pageCount)] ?? '')) reportedCount++;
  if ((index + 1) % PAGES_PER_ROUND !== 0 && index + 1 !== pageCount) continue;
  const afterPages = getResidentMegabytes();
  await editJava(edits);
  memorySamples.push(`${afterPages}/${getResidentMegabytes()}`);
}
console.log(`In ${reportedCount} of ${pageCount} pages, each typo was reported and completion listed members.`);
console.log(`Page edit to diagnostics: ${formatTimes(times.page)}`);
console.log(`Completion: ${formatTimes(times.completion)}`);
console.log(`Java edit to an open page's diagnostics: ${formatTimes(times.java)}`);
console.log(`Then to the update of the whole program: ${formatTimes(times.update)}`);
console.log(`Resident memory in MB, after each round's page edits/Java edits: ${memorySamples.join(', ')}`);
connection.dispose();
server.kill();
