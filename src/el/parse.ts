import { intern } from '../support/intern.js';
import { LIMITS } from '../source/limits.js';
import { getChildNodes, type ElNode } from './ast.js';
import { findConditionalColons } from './conditional-colons.js';
import type { ElParseResult } from './expression.js';
import { parse } from './parser.generated.js';
import { createParseError, createDepthError, createLengthError, type Expectation } from './parse-error.js';
import { RESERVED_WORDS, tokenize } from './tokens.js';

/** What el.peggy reads from `options`. */
export interface GrammarOptions {
  readonly reservedWords: ReadonlySet<string>;
  readonly intern: (name: string) => string;
  readonly maxDepth: number;
  /** The offsets of colons that must not be parsed as a function prefix. */
  readonly conditionalColons: ReadonlySet<number> | undefined;
  fail(expected: Expectation, offset: number): never;
}

interface GrammarMismatch {
  readonly kind: 'mismatch';
  readonly expected: Expectation;
  readonly offset: number;
}

/** Allocated once, because a stack trace for each invalid expression would cost more than its parse. */
const ABORT_PARSE = new Error('The grammar stopped at a mismatch.');

function tryParse(source: string, colons?: ReadonlySet<number>): ElNode | GrammarMismatch {
  let mismatch: GrammarMismatch | undefined;
  try {
    return parse(source, {
      reservedWords: RESERVED_WORDS,
      intern,
      maxDepth: LIMITS.expressionNesting,
      conditionalColons: colons,
      fail(expected, offset) {
        mismatch = { kind: 'mismatch', expected, offset };
        throw ABORT_PARSE;
      },
    });
  } catch (error) {
    if (!mismatch) throw error;
    return mismatch;
  }
}

/** The grammar parses `a + b + …` and `a.b.…` iteratively, but the tree's depth equals the chain's length. */
function isTooDeep(ast: ElNode): boolean {
  let level: readonly ElNode[] = [ast];
  for (let depth = 0; depth <= LIMITS.expressionNesting && level.length > 0; depth++)
    level = level.flatMap(getChildNodes);
  return level.length > 0;
}

function parseUncached(source: string): ElParseResult {
  if (source.length > LIMITS.expressionLength) return { source, error: createLengthError(source) };
  let result = tryParse(source);
  if (result.kind === 'mismatch') {
    const tokens = tokenize(source);
    if (result.expected === 'otherwise') result = tryParse(source, findConditionalColons(tokens));
    if (result.kind === 'mismatch')
      return { source, error: createParseError(source, tokens, result.expected, result.offset) };
  }
  if (source.length > LIMITS.expressionNesting && isTooDeep(result)) return { source, error: createDepthError(source) };
  return { source, ast: result };
}

/** Bounds the memory of a process that checks many projects. */
const MAX_CACHE_SIZE = 500_000;
const cache = new Map<string, ElParseResult>();

/** Parses the text between `#{` and `}`. Results are cached by `source`. */
export function parseExpression(source: string): ElParseResult {
  const cachedResult = cache.get(source);
  if (cachedResult) return cachedResult;
  if (cache.size >= MAX_CACHE_SIZE) cache.clear();
  // Copies `source`: a V8 slice retains its entire file and is slower to read, while a slice of a new concatenation
  // retains only that.
  const parsed = parseUncached(` ${source}`.slice(1));
  cache.set(parsed.source, parsed);
  return parsed;
}
