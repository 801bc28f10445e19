// Reads a pattern by the rules of `java.text.MessageFormat`. Subformats, such as `#.##`, are not checked.
import type { PatternDefect } from '../../types/message-error.js';

/** Java 23 added the types after `choice`. */
const FORMAT_TYPE = /^(?:|number|date|time|choice|list|dtf_\w+|(?:basic_)?iso_\w+|rfc_1123_date_time)$/i;

interface ParsedPattern {
  /** The top-level placeholders, with their braces. */
  readonly placeholders: string[];
  /** The text between apostrophes, outside any placeholder. */
  quotedText: string;
  /** The number of braces that are open at the end. */
  depth: number;
}

function parsePattern(pattern: string): ParsedPattern {
  const result: ParsedPattern = { placeholders: [], quotedText: '', depth: 0 };
  let start = 0;
  for (const { 0: token, index } of pattern.matchAll(/'[^']*'?|[{}]/g)) {
    if (token === '{') {
      if (result.depth++ === 0) start = index;
    } else if (result.depth === 0) result.quotedText += token === '}' ? '' : token;
    else if (token === '}' && --result.depth === 0) result.placeholders.push(pattern.slice(start, index + 1));
  }
  return result;
}

function getIndex(placeholder: string): number {
  return Number(/^\{(\+?\d+)[,}]/.exec(placeholder)?.[1]);
}

/** Returns the most severe defect of `pattern` for a tag that passes `parameterCount` parameters. */
export function findPatternDefect(pattern: string, parameterCount: number): PatternDefect | undefined {
  const { placeholders, quotedText, depth } = parsePattern(pattern);
  // Mojarra outputs the pattern unparsed if there is no parameter.
  if (parameterCount > 0) {
    for (const placeholder of placeholders) {
      if (Number.isNaN(getIndex(placeholder))) return { kind: 'invalid-index', placeholder };
      if (!FORMAT_TYPE.test(placeholder.split(/[,}]/)[1]?.trim() ?? '')) return { kind: 'invalid-type', placeholder };
    }
    // Java drops the rest of the pattern without an exception if a nested brace is open too.
    if (depth === 1) return { kind: 'unmatched-brace' };
  }
  const unbound = placeholders.find((placeholder) => getIndex(placeholder) >= parameterCount);
  if (unbound !== undefined) return { kind: 'missing-parameter', placeholder: unbound };
  // A quoted placeholder is intended if no parameter is passed for it, or if the parameter is also output.
  const quoted = quotedText
    .match(/\{\d+(?:,[^{}]*)?\}/g)
    ?.find((text) => getIndex(text) < parameterCount && !placeholders.map(getIndex).includes(getIndex(text)));
  return quoted === undefined ? undefined : { kind: 'quoted', placeholder: quoted };
}
