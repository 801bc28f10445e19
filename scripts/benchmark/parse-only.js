// The baseline: parses every page and Java file under a directory, and checks nothing.
// JavaScript, so that Node runs it with no loader to start.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { argv, stdout } from 'node:process';
import { Tokenizer } from 'parse5';
import { Language, Parser } from 'web-tree-sitter';

const PAGE = /\.(xhtml|jsp|jspx|jspf|tag|tagx)$/i;

const counts = { pages: 0, tokens: 0, javaFiles: 0, nodes: 0 };
const count = () => counts.tokens++;
const handler = {
  onStartTag: count,
  onEndTag: count,
  onComment: count,
  onDoctype: count,
  onCharacter: count,
  onNullCharacter: count,
  onWhitespaceCharacter: count,
  onEof: count,
};

await Parser.init();
const grammar = createRequire(import.meta.url).resolve('tree-sitter-java/tree-sitter-java.wasm');
const parser = new Parser().setLanguage(await Language.load(grammar));

function visit(directory) {
  for (const entry of readdirSync(directory, { withFileTypes: true })) {
    const path = join(directory, entry.name);
    if (entry.isDirectory()) {
      if (entry.name !== '.git') visit(path);
    } else if (PAGE.test(entry.name)) {
      new Tokenizer({ sourceCodeLocationInfo: true }, handler).write(readFileSync(path, 'utf8'), true);
      counts.pages++;
    } else if (entry.name.endsWith('.java')) {
      const tree = parser.parse(readFileSync(path, 'utf8'));
      counts.nodes += tree.rootNode.descendantCount;
      tree.delete();
      counts.javaFiles++;
    }
  }
}

visit(argv[2]);
stdout.write(JSON.stringify(counts));
