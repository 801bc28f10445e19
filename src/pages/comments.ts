import type { Span } from '../source/source-file.js';
import { findOffsetAfter } from '../source/xml-text.js';
import { once } from '../support/memoize.js';
import { EMPTY_LIST } from './nodes.js';
import type { NamedSpan, PageFacts, Suppression, TypeHint } from './page.js';
import type { PageParseResult } from './parse-result.js';
import { findNameEnd, TagTokenizer } from './tag-tokenizer.js';

const TYPE_HINT = /@elvariable\s+id\s*=\s*["']([^"']+)["'](?:\s+type\s*=\s*["']([^"']*)["'])?/g;
const SUPPRESSION = /^\s*jsf-el-check-ignore(-file)?(?![\w-])([^:]*)/;
const IDENTIFIER_ATTRIBUTE = /=(["'])([\w$]+)\1/g;
const CLOSERS = new Map([
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<%--', '--%>'],
  ['<%', '%>'],
]);

/**
 * Returns the span of every tag in document order, including the static markup that the tree omits. Without an end tag,
 * the span is the start tag.
 */
function findAllTags(text: string): Span[] {
  const tokenizer = new TagTokenizer(text);
  const markupPattern = /<!--|<!\[CDATA\[|<%(?:--|@)?|<(\/?)([a-zA-Z_][\w.:-]*)/g;
  const tags: Span[] = [];
  const openTagsByName = new Map<string, { start: number; end: number }[]>();
  for (let match = markupPattern.exec(text); match; match = markupPattern.exec(text)) {
    const { 0: opener, 1: slash, 2: name, index: start } = match;
    if (name === undefined) {
      markupPattern.lastIndex = findOffsetAfter(text, CLOSERS.get(opener) ?? '%>', markupPattern.lastIndex);
      if (opener === '<%@') tags.push({ start, end: markupPattern.lastIndex });
      continue;
    }
    const { end, isSelfClosing } = tokenizer.read(start, findNameEnd(text, markupPattern.lastIndex));
    const sameNameTags = openTagsByName.get(name) ?? [];
    openTagsByName.set(name, sameNameTags);
    const tag = slash ? sameNameTags.pop() : { start, end };
    if (tag && slash) tag.end = end;
    else if (tag) {
      tags.push(tag);
      if (!isSelfClosing) sameNameTags.push(tag);
    }
    markupPattern.lastIndex = end;
  }
  return tags;
}

/** Comments separated only by whitespace are merged, because editors comment out a block line by line. */
function findCommentedNames(text: string, comments: PageParseResult['comments']): NamedSpan[] {
  const runs: { start: number; end: number }[] = [];
  for (const { start, end } of comments) {
    const last = runs.at(-1);
    if (last && last.end <= start && text.slice(last.end, start).trim() === '') last.end = end;
    else runs.push({ start, end });
  }
  return runs.flatMap((run) => {
    const block = text.slice(run.start, run.end);
    return block.includes('{')
      ? [...block.matchAll(IDENTIFIER_ATTRIBUTE)].map(([, , name = '']) => ({ name, ...run }))
      : [];
  });
}

/** Extracts type hints, suppressions and commented-out EL from `comments`. */
export function extractCommentFacts(
  text: string,
  comments: PageParseResult['comments'],
): Pick<PageFacts, 'hints' | 'suppressions' | 'commentedNames' | 'commentsWithEl'> {
  const hints: TypeHint[] = [];
  const suppressions: Suppression[] = [];
  const commentsWithEl: Span[] = [];
  const getTags = once(() => findAllTags(text));
  let nextTagIndex = 0;
  for (const { start, end, body } of comments) {
    const comment = text.slice(body.start, body.end);
    for (const [, name = '', type] of comment.includes('@elvariable') ? comment.matchAll(TYPE_HINT) : EMPTY_LIST) {
      hints.push({ name, type: type?.replaceAll('&lt;', '<').replaceAll('&gt;', '>'), start, end });
    }
    if (comment.includes('#{')) commentsWithEl.push({ start, end });
    const [directive, fileSuffix, rules = ''] = SUPPRESSION.exec(comment) ?? [];
    if (directive === undefined) continue;
    while ((getTags()[nextTagIndex]?.start ?? Infinity) < end) nextTagIndex++;
    const suppressedSpan = fileSuffix ? { start: 0, end: text.length } : getTags()[nextTagIndex];
    suppressions.push({ start, end, rules: rules.split(/[\s,]+/).filter(Boolean), suppressedSpan });
  }
  return { hints, suppressions, commentedNames: findCommentedNames(text, comments), commentsWithEl };
}
