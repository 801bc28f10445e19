// Starts one language server for each workspace folder.
import { workspace, type ExtensionContext, type WorkspaceFolder } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';

const NAME = 'jsf-el-check';
const EXTENSIONS = 'xhtml,html,jsp,jspx,jspf,tag,tagx,java,properties,xml';

const clientsByUri = new Map<string, LanguageClient>();

function startClient(context: ExtensionContext, workspaceFolder: WorkspaceFolder): void {
  const { uri } = workspaceFolder;
  if (uri.scheme !== 'file') return;
  const command = workspace.getConfiguration(NAME).get('nodePath', 'node');
  const args = [context.asAbsolutePath('target/server/cli.js'), 'lsp'];
  const pattern = { baseUri: uri.toString(), pattern: `**/*.{${EXTENSIONS}}` };
  const documentSelector = [{ scheme: 'file', pattern }];
  const client = new LanguageClient(NAME, NAME, { command, args }, { documentSelector, workspaceFolder });
  clientsByUri.set(uri.toString(), client);
  // The client shows the error if the server does not start.
  client.start().catch(() => clientsByUri.delete(uri.toString()));
}

async function stopClient(uri: string): Promise<void> {
  const client = clientsByUri.get(uri);
  clientsByUri.delete(uri);
  await client?.stop();
}

export function activate(context: ExtensionContext): void {
  for (const workspaceFolder of workspace.workspaceFolders ?? []) startClient(context, workspaceFolder);
  context.subscriptions.push(
    workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      for (const { uri } of removed) void stopClient(uri.toString());
      for (const workspaceFolder of added) startClient(context, workspaceFolder);
    }),
  );
}

export async function deactivate(): Promise<void> {
  await Promise.all([...clientsByUri.keys()].map(stopClient));
}
