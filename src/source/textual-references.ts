// Finds textual references: the occurrences of a name or a path in text that the checker does not interpret. Each is a
// possible use, so it can keep a declaration off the list of `unused`, and never causes a finding.
import { memoizeWeak } from '../support/memoize.js';
import type { SourceFile, Span } from './source-file.js';

/** The literal parts of a string that is completed at run time. At least one is not empty. */
export interface Affix {
  readonly prefix: string;
  readonly suffix: string;
  /** The offset of the literal character next to the computed part. */
  readonly offset: number;
}

export interface PathReference {
  /** The file name without its extension. */
  readonly stem: string;
  /** The text up to and including the last slash. Empty if there is none. */
  readonly directory: string;
}

const JAVA_TOKEN = /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;
/** An XML comment at the start of a script, and a conditional comment, contain live code. A build placeholder may end one early. */
const XML_COMMENT = /<!--(?<!<script[^>]*>[\s/]*<!--)(?!\[if|\s*(?:\$\{|@[\w.-]+@))[^]*?-->/g;
const JSP_COMMENT = /<%--[^]*?--%>/g;
const NAME_CHARACTERS = String.raw`\w\u00c0-\uffff-`;
const TOKEN = new RegExp(`[.${NAME_CHARACTERS}]+`, 'g');
const PATH_CHARACTER = new RegExp(`[./${NAME_CHARACTERS}]`);
const VIEW_EXTENSION = /\.(?:x?html?|js[fp]\w?|faces|seam|iface|tag\w?|view\.xml|page\.xml)(?!\w)/iy;
const VIEW_EXTENSIONS = new RegExp(VIEW_EXTENSION, 'gi');
/** Whitespace is too frequent to try each stem after it, so such a stem is found by its extension. */
const NAME_DELIMITER = String.raw`(?:[/"'\x60>;,]|[=:]\s?)`;
const LITERAL_END = /["'`?<#;,\r\n]|&quot;|\\"|$/y;
/** With more stems, their alternation is slower than a look-up of each word. */
const MAX_ALTERNATIVES = 1500;

/** Matches just after the literal start of a computed string, as in `"a/" + b`, `"a/"`, `a/#{b}` and `a/%s`. */
const PREFIX_END =
  /["'](?:(?<=[\w-].)(?=\s*(?:\+|\.concat|\)\.append))|(?<=[\w-][/._-].))|[#$]\{(?<=[\w/.-]..)|%[sd]|\{\d?\}|<%=/g;
/** Matches just before the literal end of a computed string, as in `a + "Edit"` and `#{a}Edit`. */
const SUFFIX_START = /(?:(?:\+=?|\.concat\(|\.append\()\s*["']|\}|%[sd])(?=[\w.-]{2})/g;
/** A string that is only compared with a path does not build one. */
const COMPARISON_START = /(?:startsWith|endsWith|contains|equals\w*|[iI]ndexOf|matches)\(\s*["']$/;
/** A name does not start at the last word of a sentence, as in `"Cannot save the order."`, or in `"#tab-" + id`. */
const PROSE_OR_SELECTOR_END = /(?:[\s"'][a-zA-Z]+ |["']#)$/;

function getCommentPattern({ path }: SourceFile): RegExp | undefined {
  if (path.endsWith('.java')) return JAVA_TOKEN;
  if (/\.(?:jspf?|tagf?)$/.test(path)) return JSP_COMMENT;
  return /\.(?:xhtml|xml)$/.test(path) ? XML_COMMENT : undefined;
}

/** Returns the comments of `file`. For Java, its string literals are included. */
const findDelimitedSpans = memoizeWeak((file: SourceFile): Span[] => {
  const pattern = getCommentPattern(file);
  const matches = pattern ? file.text.matchAll(pattern) : [];
  return Array.from(matches, ({ index, 0: text }) => ({ start: index, end: index + text.length }));
});

function isLiteral({ text }: SourceFile, { start }: Span): boolean {
  return text[start] === '"' || text[start] === "'";
}

/** Returns the offset of each match of the global `pattern`, without the allocations of `matchAll`. */
function findMatchOffsets(text: string, pattern: RegExp): number[] {
  const offsets: number[] = [];
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) offsets.push(match.index);
  return offsets;
}

const findBlockCommentMarkers = memoizeWeak(({ text }: SourceFile) => findMatchOffsets(text, /\/\*/g));

function isInComment(file: SourceFile, offset: number): boolean {
  const { path, text } = file;
  // Tokenizing Java is slow, and most offsets follow no comment marker.
  if (path.endsWith('.java')) {
    const isAfterLineMarker = text.slice(text.lastIndexOf('\n', offset) + 1, offset).includes('//');
    const blockStart = findBlockCommentMarkers(file).findLast((start) => start <= offset) ?? -1;
    if (!isAfterLineMarker && (blockStart < 0 || text.indexOf('*/', blockStart) < offset)) return false;
  }
  const span = findDelimitedSpans(file).find(({ end }) => offset < end);
  return span !== undefined && span.start <= offset && !isLiteral(file, span);
}

function isMatchAt(stickyPattern: RegExp, text: string, offset: number): boolean {
  stickyPattern.lastIndex = offset;
  return stickyPattern.test(text);
}

function findPathStart(text: string, end: number): number {
  let start = end;
  while (start > 0 && PATH_CHARACTER.test(text.charAt(start - 1))) start--;
  return start;
}

/**
 * Returns a function that finds the references to the files whose names without extension are `stems`. Each has a
 * view extension, follows a slash, or is a complete literal, as an outcome is.
 */
export function createPathReferenceFinder(stems: ReadonlySet<string>): (file: SourceFile) => PathReference[] {
  const wordPattern = new RegExp(`^[${NAME_CHARACTERS}]+$`);
  const spelledStems = [...stems].filter((stem) => stems.size <= MAX_ALTERNATIVES || !wordPattern.test(stem));
  const alternatives = spelledStems.sort((a, b) => b.length - a.length).map((stem) => RegExp.escape(stem));
  if (spelledStems.length < stems.size) alternatives.push(`[${NAME_CHARACTERS}]+`);
  const stemSource = `(${alternatives.join('|')})(?![${NAME_CHARACTERS}])`;
  const pattern = new RegExp(`${NAME_DELIMITER}${stemSource}`, 'g');
  const spacedPattern = new RegExp(`(?<=\\s${stemSource})`, 'y');
  return (file) => {
    const { text } = file;
    const references: PathReference[] = [];
    function addReference(stem: string, end: number): void {
      const stemStart = end - stem.length;
      const isAfterSlash = text[stemStart - 1] === '/';
      const isPath = isAfterSlash && text[stemStart - 2] !== '<';
      const isReference =
        isMatchAt(VIEW_EXTENSION, text, end) ||
        (isPath && (!/[/.]/.test(text.charAt(end)) || isMatchAt(LITERAL_END, text, end + 1))) ||
        (!isAfterSlash && isLiteralAt(file, stemStart, end));
      if (!isReference) return;
      const start = findPathStart(text, stemStart);
      // The source of a navigation rule is not a link to it.
      if (text.endsWith('<from-view-id>', start) || isInComment(file, end)) return;
      references.push({ stem, directory: isPath ? text.slice(start, stemStart) : '' });
    }
    for (let match = pattern.exec(text); match; match = pattern.exec(text))
      if (match[1] !== undefined && stems.has(match[1])) addReference(match[1], pattern.lastIndex);
    for (const index of findMatchOffsets(text, VIEW_EXTENSIONS)) {
      spacedPattern.lastIndex = index;
      const stem = spacedPattern.exec(text)?.[1];
      if (stem !== undefined && stems.has(stem)) addReference(stem, index);
    }
    return references;
  };
}

/** Whether the span from `start` to `end` is a complete value. In Java, it must be within a string literal. */
function isLiteralAt({ path, text }: SourceFile, start: number, end: number): boolean {
  if (!isMatchAt(LITERAL_END, text, end)) return false;
  return !path.endsWith('.java') || /[":]/.test(text.charAt(start - 1));
}

/** Returns the affixes in `file` that `isRelevant` accepts. */
export function findAffixes(file: SourceFile, isRelevant: (affix: Affix) => boolean): Affix[] {
  const { text } = file;
  const affixes: Affix[] = [];
  const readSuffix = (start: number): string => /^[\w.-]*/.exec(text.slice(start, start + 100))?.[0] ?? '';
  for (const index of findMatchOffsets(text, PREFIX_END)) {
    const start = findPathStart(text, index);
    const affix = { prefix: text.slice(start, index), suffix: '', offset: index - 1 };
    if (start === index || !isRelevant(affix)) continue;
    const precedingText = text.slice(Math.max(0, start - 20), start);
    const isOtherText = !affix.prefix.includes('/') && PROSE_OR_SELECTOR_END.test(precedingText);
    if (!isOtherText && !COMPARISON_START.test(precedingText) && !isInComment(file, index)) affixes.push(affix);
  }
  for (const { index, 0: operator } of text.matchAll(SUFFIX_START)) {
    const offset = index + operator.length;
    const affix = { prefix: '', suffix: readSuffix(offset), offset };
    if (isRelevant(affix) && !isInComment(file, index)) affixes.push(affix);
  }
  return affixes;
}

/** Returns the runs of name characters and dots in `text`. */
export function splitTokens(text: string): string[] {
  return text.match(TOKEN) ?? [];
}

/**
 * Returns the text of `file` without its comments and `excludedSpans`. For Java, `text` has the string literals and
 * `code` the rest. For any other file, `code` is empty.
 */
export function extractLiveText(file: SourceFile, excludedSpans: readonly Span[]): { text: string; code: string } {
  const delimitedSpans = findDelimitedSpans(file);
  const parts: string[] = [];
  let offset = 0;
  for (const { start, end } of [...delimitedSpans, ...excludedSpans].sort((a, b) => a.start - b.start)) {
    if (start > offset) parts.push(file.text.slice(offset, start));
    offset = Math.max(offset, end);
  }
  const remainder = [...parts, file.text.slice(offset)].join(' ');
  if (!file.path.endsWith('.java')) return { text: remainder, code: '' };
  const literals = delimitedSpans.filter((span) => isLiteral(file, span)).map((span) => file.slice(span));
  return { text: literals.join(' '), code: remainder };
}
