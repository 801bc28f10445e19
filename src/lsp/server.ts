// The language server: synchronizes documents with the session, and routes each request.
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import {
  CodeActionKind,
  DidChangeWatchedFilesNotification,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type Connection,
  type ServerCapabilities,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { ConfigRequest } from '../config/load.js';
import { canBePage } from '../pages/read-page.js';
import type { Program } from '../program/create-program.js';
import { findReferenceAt, findTargetAt, type CursorTarget } from '../queries/cursor-symbols.js';
import { TOOL } from '../report/tool.js';
import { DiskWatcher } from '../source/disk-watcher.js';
import { getCompletionItems, TRIGGER_CHARACTERS } from './completion.js';
import { createStdioConnection } from './connection.js';
import { getDiagnostics, getQuickFixes } from './diagnostics.js';
import { getDeclarationRegions, getHover, toDistinctLocations } from './navigation.js';
import { toTreePath } from './positions.js';
import { runWithProgress } from './progress.js';
import { findUsageRegions, getRenameEdit, getRenameRange } from './refactoring.js';
import { Session, type Snapshot } from './session.js';

const PAGE_DEBOUNCE_MS = 5;
/** For Java and other files, whose changes cost more and arrive in bursts. */
const OTHER_DEBOUNCE_MS = 200;

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  completionProvider: { triggerCharacters: TRIGGER_CHARACTERS },
  definitionProvider: true,
  hoverProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
};

class LanguageServer {
  private readonly documents = new TextDocuments(TextDocument);
  private readonly session: Session;
  /** For each open document, the version and the diagnostics that were last published, as JSON. */
  private readonly publishedByUri = new Map<string, string>();
  /** The open pages whose diagnostics may be outdated. */
  private readonly outdatedPages = new Set<string>();
  private shownErrors: ReadonlySet<string> = new Set();
  private bufferTimer: NodeJS.Timeout | undefined;
  private diskTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly client: ClientCapabilities,
    request: ConfigRequest,
  ) {
    this.session = new Session(request, {
      runWithProgress: (task) => runWithProgress(connection, task),
      onUpdate: (snapshot, error) => this.publishUpdate(snapshot, error),
    });
    this.registerNotifications();
    this.registerRequests();
  }

  private getPath(uri: string): string | undefined {
    return toTreePath(this.session.directory, uri);
  }

  private showMessage(type: MessageType, message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type, message: `${TOOL.name}: ${message}` });
  }

  private scheduleUpdate(delayMs: number): void {
    clearTimeout(this.bufferTimer);
    this.bufferTimer = setTimeout(() => void this.updateDiagnostics(), delayMs);
  }

  /** Publishes the diagnostics of the outdated pages first, and then those of all open documents. */
  private async updateDiagnostics(): Promise<void> {
    const paths = [...this.outdatedPages];
    this.outdatedPages.clear();
    // If a preview throws, the update of the whole program reports the cause.
    const snapshot = paths.length > 0 && (await this.session.getFileSnapshot(paths).catch(() => undefined));
    if (snapshot) this.publishDiagnostics(snapshot, paths);
    // Awaiting this would retain the preview of each keystroke until the user stops typing.
    void this.session.getSnapshot();
  }

  /** A change of a page rarely affects other files, whereas any other file may affect all pages. */
  private markOutdatedPages(changedPath: string): void {
    const openPaths = this.documents.keys().flatMap((uri) => this.getPath(uri) ?? []);
    for (const path of openPaths.filter(canBePage))
      if (path === changedPath || !canBePage(changedPath)) this.outdatedPages.add(path);
  }

  private invalidatePath(path: string | undefined): void {
    if (path === undefined) return;
    this.session.invalidatePath(path);
    this.markOutdatedPages(path);
    // This timer is not restarted, because a file such as a log may change continuously.
    this.diskTimer ??= setTimeout(() => {
      this.diskTimer = undefined;
      void this.updateDiagnostics();
    }, OTHER_DEBOUNCE_MS);
  }

  /** Uses the client's file watcher if it has one. */
  private async watchFiles(): Promise<void> {
    if (this.client.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      const watchers = [{ globPattern: '**/*' }];
      await this.connection.client.register(DidChangeWatchedFilesNotification.type, { watchers });
      return;
    }
    const watcher = new DiskWatcher(this.session.directory);
    for (;;) for (const { path } of await watcher.waitForChanges()) this.invalidatePath(path);
  }

  private registerNotifications(): void {
    const { connection, documents, session } = this;
    connection.onInitialized(() => {
      this.watchFiles().catch((error: unknown) =>
        this.showMessage(MessageType.Warning, `Only changes in the editor are followed. ${String(error)}`),
      );
      this.scheduleUpdate(PAGE_DEBOUNCE_MS);
    });
    connection.onDidChangeWatchedFiles(({ changes }) => {
      for (const { uri } of changes) this.invalidatePath(this.getPath(uri));
    });
    documents.onDidSave(({ document }) => this.invalidatePath(this.getPath(document.uri)));
    documents.onDidChangeContent(({ document }) => {
      const path = this.getPath(document.uri);
      if (path === undefined) return;
      session.setBuffer(path, document.getText());
      this.markOutdatedPages(path);
      this.scheduleUpdate(canBePage(path) ? PAGE_DEBOUNCE_MS : OTHER_DEBOUNCE_MS);
    });
    documents.onDidClose(({ document: { uri } }) => {
      const path = this.getPath(uri);
      if (path === undefined) return;
      session.setBuffer(path, undefined);
      this.markOutdatedPages(path);
      this.publishedByUri.delete(uri);
      void connection.sendDiagnostics({ uri, diagnostics: [] });
      this.scheduleUpdate(OTHER_DEBOUNCE_MS);
    });
    documents.listen(connection);
  }

  /** Shows each new error once, and publishes the diagnostics of all open documents. */
  private publishUpdate(snapshot: Snapshot | undefined, error: unknown): void {
    if (error instanceof Error) this.connection.console.error(error.stack ?? error.message);
    const errors = new Set(snapshot ? this.session.settings.errors : [`The check failed. ${String(error)}`]);
    for (const message of errors.difference(this.shownErrors)) this.showMessage(MessageType.Error, message);
    this.shownErrors = errors;
    this.publishDiagnostics(snapshot);
  }

  /** Publishes the diagnostics that have changed, of the open documents at `paths` or else of all. */
  private publishDiagnostics(snapshot: Snapshot | undefined, paths?: readonly string[]): void {
    // An edit since `snapshot` has scheduled the next update.
    if (snapshot && !this.session.hasCurrentBuffers(snapshot)) return;
    for (const { uri, version } of this.documents.all()) {
      const path = this.getPath(uri);
      if (path === undefined || paths?.includes(path) === false) continue;
      const params = {
        uri,
        version,
        diagnostics: snapshot ? getDiagnostics(this.session.directory, snapshot, path) : [],
      };
      const json = JSON.stringify(params);
      if (this.publishedByUri.get(uri) !== json) void this.connection.sendDiagnostics(params);
      this.publishedByUri.set(uri, json);
    }
  }

  /** Awaits `pending` for a request about `uri`. Throws if an edit in the meantime has invalidated the positions. */
  private async awaitSnapshot(uri: string, pending: Promise<Snapshot | undefined>): Promise<Snapshot | undefined> {
    const version = this.documents.get(uri)?.version;
    const snapshot = await pending;
    if (version !== this.documents.get(uri)?.version || (snapshot && !this.session.hasCurrentBuffers(snapshot)))
      throw new ResponseError(LSPErrorCodes.ContentModified, 'A document was edited during the request.');
    return snapshot;
  }

  /** Returns the result of `respond` for the name at the position in `params`, or null if there is no name. */
  private async respondAt<Result>(
    { textDocument, position }: TextDocumentPositionParams,
    findTarget: typeof findTargetAt,
    respond: (target: CursorTarget, program: Program) => Result,
  ): Promise<Result | null> {
    const path = this.getPath(textDocument.uri);
    if (path === undefined) return null;
    // Only a search for the uses of a name needs all files.
    const snapshot = findTarget === findTargetAt ? this.session.getSnapshot() : this.session.getFileSnapshot([path]);
    const program = (await this.awaitSnapshot(textDocument.uri, snapshot))?.program;
    const file = program?.tree.getFile(path);
    if (!program || !file) return null;
    const target = findTarget(
      program,
      file,
      file.getOffset({ line: position.line + 1, column: position.character + 1 }),
    );
    return target ? respond(target, program) : null;
  }

  private registerRequests(): void {
    const { connection, documents, session } = this;
    const { directory } = session;
    connection.onHover((params) => this.respondAt(params, findReferenceAt, getHover));
    connection.onDefinition((params) =>
      this.respondAt(params, findReferenceAt, (target) =>
        toDistinctLocations(directory, getDeclarationRegions(target)),
      ),
    );
    connection.onReferences((params) =>
      this.respondAt(params, findTargetAt, (target, program) => {
        const declarations = params.context.includeDeclaration ? getDeclarationRegions(target) : [];
        return toDistinctLocations(directory, [...declarations, ...findUsageRegions(target, program)]);
      }),
    );
    connection.onPrepareRename((params) => this.respondAt(params, findTargetAt, getRenameRange));
    connection.onRenameRequest((params) =>
      this.respondAt(params, findTargetAt, (target, program) =>
        getRenameEdit(target, params.newName, program, {
          directory,
          client: this.client,
          showWarning: (message) => this.showMessage(MessageType.Warning, message),
        }),
      ),
    );
    connection.onCompletion(({ textDocument: { uri }, position }) => {
      const [path, document] = [this.getPath(uri), documents.get(uri)];
      return path !== undefined && document ? getCompletionItems(session, path, document, position) : [];
    });
    connection.onCodeAction(async ({ textDocument: { uri }, range }) => {
      const [path, document] = [this.getPath(uri), documents.get(uri)];
      const snapshot = path === undefined ? undefined : await this.awaitSnapshot(uri, session.getFileSnapshot([path]));
      const findings = snapshot?.findings.filter(({ file }) => file === path);
      return document && findings ? getQuickFixes(directory, document, findings, range) : [];
    });
  }
}

/** Serves the protocol on standard input and output, until the client sends `exit` or closes the input. */
export async function runLanguageServer(options: Pick<ConfigRequest, 'file' | 'classpath'>): Promise<void> {
  const connection = createStdioConnection();
  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    const uri = workspaceFolders?.[0]?.uri ?? rootUri;
    new LanguageServer(connection, capabilities, { ...options, directory: uri ? fileURLToPath(uri) : process.cwd() });
    return { capabilities: CAPABILITIES, serverInfo: TOOL };
  });
  connection.listen();
  await once(process.stdin, 'end');
}
