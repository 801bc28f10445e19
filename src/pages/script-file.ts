// Text searches over a JavaScript file, for the names of components that it may use.
import type { SourceFile } from '../source/source-file.js';
import { findScriptLookups } from './markup.js';
import type { NamedSpan } from './page.js';

/** Captures the id in `getElementById('a:b')`, `escapeClientId('a:b')`, `[id$='a:b']` and `'#a\\:b'`. */
const ID_LOOKUP =
  /(?:getElementById|escapeClientId)\(\s*['"]([\w:-]+)['"]\s*\)|\[id\$?=\\?['"]?([\w:-]+)\\?['"]?\]|#([\w-]+(?:\\\\:[\w-]+)+)/dg;

/** Returns the client ids that `file` looks up. A name has no selector escapes, so it may be shorter than its span. */
export function findScriptFileIds({ text }: SourceFile): NamedSpan[] {
  return Array.from(text.matchAll(ID_LOOKUP), ({ indices, index }) => {
    const [start, end] = indices?.findLast(Boolean) ?? [index, index];
    return { name: text.slice(start, end).replaceAll('\\', ''), start, end };
  });
}

export function findScriptFileWidgets({ text }: SourceFile, callee: string): NamedSpan[] {
  return text.includes(`${callee}(`) ? findScriptLookups(text, callee) : [];
}
