// A minimal parser for Gradle scripts. No package parses both Groovy and Kotlin, and only statements and their blocks
// are needed.
import { LIMITS } from '../../source/limits.js';
import type { SourceFile } from '../../source/source-file.js';
import { memoizeWeak } from '../../support/memoize.js';
import { inlineAccessors } from './accessors.js';

/** A statement of a Groovy or Kotlin script, with the block that follows it. */
export interface GradleStatement {
  /** Without comments, on one line, and rewritten by `inlineAccessors`. */
  readonly text: string;
  readonly body: GradleStatement[];
}

const TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|"(?:\$\{[^{}\n]*\}|\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|[\w.]+|\s+|[^]/g;

/**
 * Longer statements are truncated. No real declaration is longer, and the limit bounds the time of the regular
 * expressions that read statements.
 */
const MAX_STATEMENT_LENGTH = 20_000;

function parseStatements(text: string): GradleStatement[] {
  const topLevel: GradleStatement[] = [];
  const blockStack: GradleStatement[][] = [];
  let block = topLevel;
  let pendingText = '';
  let lastToken = '';
  let bracketDepth = 0;
  const endStatement = (): GradleStatement => {
    const statement = { text: inlineAccessors(pendingText.slice(0, MAX_STATEMENT_LENGTH).trim()), body: [] };
    if (statement.text !== '') block.push(statement);
    pendingText = '';
    return statement;
  };
  for (const [token] of text.matchAll(TOKEN)) {
    if (token.startsWith('//') || token.startsWith('/*')) continue;
    if (token.trim() === '') {
      if (bracketDepth === 0 && /[\r\n]/.test(token) && !/^[,=+]$/.test(lastToken)) endStatement();
      else pendingText += ' ';
      continue;
    }
    lastToken = token;
    if (token === '(' || token === '[') bracketDepth++;
    else if (token === ')' || token === ']') bracketDepth = Math.max(0, bracketDepth - 1);
    if (bracketDepth > 0 || !/^[{};]$/.test(token)) {
      pendingText += token;
      continue;
    }
    const statement = endStatement();
    if (token === '}') block = blockStack.pop() ?? topLevel;
    if (token !== '{') continue;
    blockStack.push(block);
    // If `{` starts a line, the block belongs to the previous statement.
    if (blockStack.length < LIMITS.tagNesting) block = (block.at(-1) ?? statement).body;
  }
  endStatement();
  return topLevel;
}

const getStatements = memoizeWeak(({ text }: SourceFile) => parseStatements(text));

export function readScript(file: SourceFile | undefined): readonly GradleStatement[] {
  return file ? getStatements(file) : [];
}

/** Returns the string literals in `text`, with `$name` normalized to `${name}`. */
export function extractStrings(text: string): string[] {
  return [...text.matchAll(/"((?:\$\{[^{}]*\}|[^"])*)"|'([^']*)'/g)].map(
    ([, interpolated, singleQuoted = '']) =>
      interpolated?.replace(/\$(\w+(?:\.[a-z]\w*)*)/gi, '$${$1}') ?? singleQuoted,
  );
}

/** A statement, with the headers of its enclosing blocks. */
export interface GradleLine extends GradleStatement {
  readonly blockHeaders: readonly string[];
}

export function flattenStatements(
  statements: readonly GradleStatement[],
  blockHeaders: readonly string[] = [],
): GradleLine[] {
  return statements.flatMap((statement) => [
    { ...statement, blockHeaders },
    ...(statement.body.length > 0 ? flattenStatements(statement.body, [...blockHeaders, statement.text]) : []),
  ]);
}
