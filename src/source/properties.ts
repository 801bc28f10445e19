import { memoizeWeak } from '../support/memoize.js';
import type { Problem } from './problem.js';
import type { Location, SourceFile } from './source-file.js';
import { getChildren, readXml } from './xml.js';

export interface Properties {
  readonly entries: readonly { readonly key: string; readonly value: string; readonly location: Location }[];
  readonly problem: Problem | undefined;
}

const ESCAPES = new Map([
  ['t', '\t'],
  ['n', '\n'],
  ['r', '\r'],
  ['f', '\f'],
]);
const CONTINUATION = /\\(?:(?:\r\n?|\n)[ \t\f]*|$)|(\\[^])/g;
const ESCAPE = /\\(?:u([\da-fA-F]{4})|([^]))/g;
const INCOMPLETE_UNICODE_ESCAPE = /\\u(?![\da-fA-F]{4})/;
const KEY_END = /\\(?:(?:\r\n?|\n)[ \t\f]*|[^])|[=:\r\n \t\f]/g;
const LINE_END = /\\(?:\r\n?|[\n\\])|[\r\n]/g;

function joinContinuationLines(raw: string): string {
  return raw.includes('\\') ? raw.replace(CONTINUATION, '$1') : raw;
}

function decodeEscapes(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(ESCAPE, (_, hex: string | undefined, letter: string) =>
    hex === undefined ? (ESCAPES.get(letter) ?? letter) : String.fromCharCode(parseInt(hex, 16)),
  );
}

function hasMalformedEscape(raw: string): boolean {
  return (
    INCOMPLETE_UNICODE_ESCAPE.test(raw) &&
    [...joinContinuationLines(raw).matchAll(ESCAPE)].some((match) => match[2] === 'u')
  );
}

/**
 * Returns the offset of the first unescaped match of `delimiterPattern`, or the length of `text`. The pattern must also
 * match escape sequences, which are skipped.
 */
function findUnescaped(text: string, startOffset: number, delimiterPattern: RegExp): number {
  delimiterPattern.lastIndex = startOffset;
  for (let delimiter = delimiterPattern.exec(text); delimiter; delimiter = delimiterPattern.exec(text))
    if (!delimiter[0].startsWith('\\')) return delimiter.index;
  return text.length;
}

/** Decodes `value` lazily: a bundle has thousands of values in many locales, and few are read. */
class PropertyEntry {
  constructor(
    readonly key: string,
    readonly location: Location,
    private readonly rawValue: string,
  ) {}

  get value(): string {
    return decodeEscapes(joinContinuationLines(this.rawValue).replace(/^[ \t\f]*[=:]?[ \t\f]*/, ''));
  }
}

/** Parses like `java.util.Properties.load`. It is hand-written because a finding needs the exact span of each key. */
function parseTextProperties(file: SourceFile): Properties {
  const { text } = file;
  const entries: PropertyEntry[] = [];
  let problem: Problem | undefined;
  const lineStart = /[#!][^\r\n]*|\\[\r\n]|([^ \t\f\r\n])/g;
  const mayBeMalformed = INCOMPLETE_UNICODE_ESCAPE.test(text);
  for (let match = lineStart.exec(text); match; match = lineStart.exec(text)) {
    if (match[1] === undefined) continue;
    const location = { file, start: match.index, end: findUnescaped(text, match.index, KEY_END) };
    lineStart.lastIndex = findUnescaped(text, location.end, LINE_END);
    const key = text.slice(location.start, location.end);
    const rawValue = text.slice(location.end, lineStart.lastIndex);
    entries.push(new PropertyEntry(decodeEscapes(joinContinuationLines(key)), location, rawValue));
    if (!mayBeMalformed || !(hasMalformedEscape(key) || hasMalformedEscape(rawValue))) continue;
    const message =
      'A \\u escape in this entry lacks its four hexadecimal digits, so Java rejects the whole file. Write \\\\ for a backslash.';
    problem ??= { kind: 'malformed-file', path: file.path, location, message };
  }
  return { entries, problem };
}

/** Parses like `java.util.Properties.loadFromXML`. */
function parseXmlProperties(file: SourceFile): Properties {
  const { root, problem } = readXml(file);
  const entries = (root ? getChildren(root, 'entry') : []).map(({ attributes, text, location }) => ({
    key: attributes.get('key') ?? '',
    value: text,
    location,
  }));
  return { entries, problem };
}

export const readProperties = memoizeWeak((file: SourceFile): Properties =>
  /\.xml$/i.test(file.path) ? parseXmlProperties(file) : parseTextProperties(file),
);
