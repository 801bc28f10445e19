import { LIMITS } from './limits.js';
import type { Problem } from './problem.js';
import type { SourceFile } from './source-file.js';

/** Counts markup without parsing: each tag and comment has a `<`, and each attribute value has a `=`. */
const MARKUP_PATTERN = /[<=]/g;
const EXPRESSION_START_PATTERN = /[#$;]\{|&(?:#0*123|#x0*7b|lbrace|lcub);/gi;

function hasMoreMatchesThan(limit: number, pattern: RegExp, text: string): boolean {
  if (text.length <= limit) return false;
  let matchCount = 0;
  pattern.lastIndex = 0;
  while (matchCount <= limit && pattern.test(text)) matchCount++;
  return matchCount > limit;
}

export function createContentLimitProblem({ path }: SourceFile, amount: string): Problem {
  const message = `The file contains more than ${amount}, so it is not read. Split it, or exclude it.`;
  return { kind: 'limit-exceeded', path, message };
}

/**
 * Returns a problem if `file` has so many tags or expressions that its tree could exhaust memory, although it is within
 * the size limit.
 */
export function findDensityProblem(file: SourceFile): Problem | undefined {
  const { fileMarkup, fileExpressions } = LIMITS;
  if (hasMoreMatchesThan(fileMarkup, MARKUP_PATTERN, file.text))
    return createContentLimitProblem(file, `${fileMarkup} tags and attributes`);
  if (hasMoreMatchesThan(fileExpressions, EXPRESSION_START_PATTERN, file.text))
    return createContentLimitProblem(file, `${fileExpressions} expressions`);
  return undefined;
}
