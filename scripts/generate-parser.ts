import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import peggy from 'peggy';

const GRAMMAR = new URL('../src/el/el.peggy', import.meta.url);
export const PARSER = new URL('../src/el/parser.generated.js', import.meta.url);
export const DECLARATION = new URL('../src/el/parser.generated.d.ts', import.meta.url);

export const DECLARATION_SOURCE = `// Written by scripts/generate-parser.ts.
import type { ElNode } from './ast.js';
import type { GrammarOptions } from './parse.js';

export function parse(source: string, options: GrammarOptions): ElNode;
`;

export function generateParserSource(): string {
  return peggy.generate(readFileSync(GRAMMAR, 'utf8'), { output: 'source', format: 'es' });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(PARSER, generateParserSource());
  writeFileSync(DECLARATION, DECLARATION_SOURCE);
}
