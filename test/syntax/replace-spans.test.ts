import { expect, test } from 'vitest';
import { decodeFile, replaceSpans } from '../../src/source/decode.js';

const toLatin1 = (text) => Buffer.from(text, 'latin1');
const toUtf16 = (text) => Buffer.from(text, 'utf16le');
const SHIFT_JIS = '<?xml version="1.0" encoding="Shift_JIS"?>';

function replaceName(bytes, text) {
  const file = decodeFile('page.xhtml', bytes);
  const start = file.text.indexOf('name');
  return replaceSpans(file, bytes, [{ start, end: start + 'name'.length, text }]);
}

test.each([
  ['UTF-8, directly after the byte-order mark', (name) => Buffer.from(`\uFEFF${name}😀`), 'größe', 'größe'],
  ['UTF-8 with invalid bytes', (name) => toLatin1(`\xc3\xa4\xc3\xb6\xa9${name}\xe4`), 'é', '\xc3\xa9'],
  ['UTF-16BE', (name) => toUtf16(`\uFEFF😀${name}😀`).swap16(), '表', '表'],
  ['UTF-16LE without a byte-order mark', (name) => toUtf16(`<p>${name}</p>`), 'é', 'é'],
  ['Windows-1252 with unassigned bytes', (name) => toLatin1(`\x81\xe4 ${name}\x9d`), '€', '\x80'],
  // 0x8790 and 0x81e0 are the same character.
  ['Shift_JIS', (name) => toLatin1(`${SHIFT_JIS}\x87\x90${name}\x81\xe0`), '表', '\x95\x5c'],
])('only the bytes of the replaced span change in %s', (_, createBytes, text, encodedText) => {
  expect(replaceName(createBytes('name'), text)).toEqual(createBytes(encodedText));
});

test('a text that the encoding cannot represent is rejected', () => {
  expect(replaceName(toLatin1('\xe4 name'), '表')).toBeUndefined();
});

test('overlapping replacements are rejected', () => {
  const bytes = Buffer.from('abcd');
  const replacements = [0, 1].map((start) => ({ start, end: start + 2, text: '' }));
  expect(replaceSpans(decodeFile('page.xhtml', bytes), bytes, replacements)).toBeUndefined();
});

test('a NUL byte in ASCII text is not UTF-16', () => {
  expect(decodeFile('page.xhtml', Buffer.from('<p>\0</p>')).text).toBe('<p>\0</p>');
});
