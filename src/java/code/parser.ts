import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Language, Parser, type TreeCursor } from 'web-tree-sitter';

/** Node provides this global, but only the DOM typings declare it. */
declare const WebAssembly: { compile(bytes: Uint8Array): Promise<Parameters<typeof Language.loadSync>[0]> };

const GRAMMAR_FILE = 'tree-sitter-java.wasm';

let parser: Parser | undefined;
let loadPromise: Promise<void> | undefined;

/** Reads the grammar from the bundle's directory, or from node_modules when running from source. */
function readGrammar(): Uint8Array {
  const bundledUrl = new URL(GRAMMAR_FILE, import.meta.url);
  return readFileSync(
    existsSync(bundledUrl) ? bundledUrl : createRequire(import.meta.url).resolve(`tree-sitter-java/${GRAMMAR_FILE}`),
  );
}

/** Must finish before a class is parsed from source. Idempotent. */
export function loadJavaParser(): Promise<void> {
  return (loadPromise ??= (async () => {
    const [grammar] = await Promise.all([WebAssembly.compile(readGrammar()), Parser.init()]);
    parser = new Parser().setLanguage(Language.loadSync(grammar));
  })());
}

/** The tree lives in WebAssembly memory, and is freed when `read` returns. */
export function withSyntaxTree<T>(text: string, read: (cursor: TreeCursor, hasError: boolean) => T): T {
  // The grammar does not accept Unicode escapes in names. Names are sliced from `text` by offset, so the replacement
  // keeps the length.
  const tree = parser?.parse(text.replaceAll('\\u', '_u'));
  if (!tree) throw new Error('loadJavaParser() has not finished.');
  const cursor = tree.walk();
  try {
    return read(cursor, tree.rootNode.hasError);
  } finally {
    cursor.delete();
    tree.delete();
  }
}
