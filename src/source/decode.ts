// Converts between bytes and text. iconv-lite has the codecs, and chardet detects UTF-16. docs/limits.md states the order.
import { isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import { decode, encode, encodingExists } from 'iconv-lite';
import { SourceFile, type Span } from './source-file.js';

const HEADER_BYTES = 4096;
/** chardet gives UTF-16 a confidence of 20 for a single NUL byte in ASCII text. */
const MIN_UTF16_CONFIDENCE = 30;
/** The second form is a UTF-8 byte-order mark in a file that was saved again as Windows-1252. */
const BYTE_ORDER_MARK = /^(?:\uFEFF|ï»¿)/;

/** The encoding declarations of XML, JSP and CSS, by precedence. */
const ENCODING_DECLARATIONS = [
  /^\W*<\?xml\s[^>]*?\bencoding\s*=\s*["']([\w.:-]+)/,
  /\bpageEncoding\s*=\s*["']([\w.:-]+)/,
  /\bcontentType\s*=\s*["'][^"']{0,100}?charset\s*=\s*([\w.:-]+)/,
  /^@charset "([\w.:-]+)/,
];

/** Ignores a declared Unicode encoding, because the caller has already ruled those out. */
function findDeclaredCodePage(header: Uint8Array): string | undefined {
  const text = decode(header, 'windows-1252');
  const label = ENCODING_DECLARATIONS.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
  return label && encodingExists(label) && !/^(?:utf|ucs|unicode)/i.test(label) ? label : undefined;
}

/** Whether at least half of the non-ASCII characters are valid UTF-8. chardet requires ten valid ones per invalid byte. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const nonAscii = decode(bytes, 'utf-8').replace(/\p{ASCII}+/gu, '');
  return nonAscii.replaceAll('\uFFFD', '').length * 2 >= nonAscii.length;
}

/**
 * Valid UTF-8 overrides a declaration, because editors save UTF-8 under an old `ISO-8859-1` header. chardet's guess of
 * a code page is not used: it is statistical, so an unrelated edit could change how a name is decoded.
 */
function detectEncoding(bytes: Uint8Array): string {
  const header = bytes.subarray(0, HEADER_BYTES);
  const utf16 = header.includes(0) ? analyse(header).find(({ name }) => name.startsWith('UTF-16')) : undefined;
  if (utf16 && utf16.confidence >= MIN_UTF16_CONFIDENCE) return utf16.name;
  if (isUtf8(bytes)) return 'utf-8';
  return findDeclaredCodePage(header) ?? (isMostlyUtf8(bytes) ? 'utf-8' : 'windows-1252');
}

function decodeWithBom(bytes: Uint8Array, encoding: string): string {
  return decode(bytes, encoding, { stripBOM: false });
}

export function decodeFile(path: string, bytes: Uint8Array, inTree = true): SourceFile {
  const encoding = detectEncoding(bytes);
  return new SourceFile(path, decodeWithBom(bytes, encoding).replace(BYTE_ORDER_MARK, ''), encoding, inTree);
}

export interface Replacement extends Span {
  readonly text: string;
}

/** Returns a copy of `file` with `replacements` applied, in memory. They must not overlap. */
export function withReplacements(file: SourceFile, replacements: readonly Replacement[]): SourceFile {
  const editedText = replacements
    .toSorted((a, b) => b.start - a.start)
    .reduce((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), file.text);
  return new SourceFile(file.path, editedText, file.encoding);
}

/**
 * Returns the length of the longest prefix of `bytes` that decodes to at most `charCount` code units. It is a binary
 * search, because encoding the text again does not restore invalid bytes, or characters that have two encodings.
 */
function findByteOffset(bytes: Uint8Array, encoding: string, charCount: number): number {
  let low = 0;
  let high = bytes.length;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (decodeWithBom(bytes.subarray(0, middle), encoding).length <= charCount) low = middle;
    else high = middle - 1;
  }
  return low;
}

/**
 * Returns `bytes` with `replacements` applied and every other byte copied. Returns undefined if `bytes` no longer
 * decode to `file`, if two replacements overlap, or if the file's encoding cannot represent a replacement's text.
 */
export function replaceSpans(
  file: SourceFile,
  bytes: Uint8Array,
  replacements: readonly Replacement[],
): Uint8Array | undefined {
  const { text: originalText, encoding } = decodeFile(file.path, bytes);
  if (originalText !== file.text) return undefined;
  const bomLength = decodeWithBom(bytes, encoding).length - originalText.length;
  const chunks: Uint8Array[] = [];
  let copiedUntil = 0;
  for (const { start, end, text } of replacements.toSorted((a, b) => a.start - b.start)) {
    const startByte = findByteOffset(bytes, encoding, bomLength + start);
    if (startByte < copiedUntil) return undefined;
    chunks.push(bytes.subarray(copiedUntil, startByte), encode(text, encoding));
    copiedUntil = findByteOffset(bytes, encoding, bomLength + end);
  }
  const result = Buffer.concat([...chunks, bytes.subarray(copiedUntil)]);
  return decodeFile(file.path, result).text === withReplacements(file, replacements).text ? result : undefined;
}
