import { CompletionItemKind, type CompletionItem, type Position } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { isIdentifier } from '../el/tokens.js';
import { findCompletionSite } from '../pages/completion-site.js';
import { canBePage } from '../pages/read-page.js';
import { findCompletions } from '../queries/completions.js';
import type { Completion } from '../queries/expression-completions.js';
import type { Session } from './session.js';

export const TRIGGER_CHARACTERS = ['.', '{', '<', ':', '"', "'"];

/** In the order in which completions are listed. */
const ITEM_KINDS = new Map<Completion['kind'], CompletionItemKind>([
  ['variable', CompletionItemKind.Variable],
  ['bean', CompletionItemKind.Class],
  ['property', CompletionItemKind.Property],
  ['constant', CompletionItemKind.Constant],
  ['key', CompletionItemKind.Constant],
  ['method', CompletionItemKind.Method],
  ['tag', CompletionItemKind.Struct],
  ['attribute', CompletionItemKind.Property],
  ['id', CompletionItemKind.Reference],
  ['value', CompletionItemKind.EnumMember],
]);
const KIND_ORDER = [...ITEM_KINDS.keys()];

export async function getCompletionItems(
  session: Session,
  path: string,
  document: TextDocument,
  position: Position,
): Promise<CompletionItem[]> {
  const text = document.getText();
  const site = canBePage(path) ? findCompletionSite(text, document.offsetAt(position)) : undefined;
  if (!site) return [];
  // The document may change while the program is updated.
  const [start, end] = [document.positionAt(site.start), document.positionAt(site.end)];
  const program = await session.getSpeculativeProgram(path, site.repairedText);
  const isAfterDot = site.kind === 'expression' && text.charAt(site.start - 1) === '.';
  return (program ? findCompletions(program, path, site) : []).map(({ kind, name, detail }) => {
    const item = { label: name, kind: ITEM_KINDS.get(kind), detail, sortText: `${KIND_ORDER.indexOf(kind)}${name}` };
    if (!isAfterDot || isIdentifier(name)) return { ...item, textEdit: { range: { start, end }, newText: name } };
    // A key such as `cart.title` cannot follow a dot, so the dot is replaced with brackets.
    const range = { start: { ...start, character: start.character - 1 }, end };
    const newText = `['${name.replace(/['\\]/g, '\\$&')}']`;
    return { ...item, filterText: `.${name}`, textEdit: { range, newText } };
  });
}
