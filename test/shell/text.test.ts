import { expect, test } from 'vitest';
import { formatCodeFrame } from '../../src/report/code-frame.js';
import { sanitizeText } from '../../src/report/wording.js';
import { SourceFile } from '../../src/source/source-file.js';

/** Returns the code frame for the span between « and » in `marked`. */
function renderFrame(marked) {
  const file = new SourceFile('a.xhtml', marked.replace(/[«»]/g, ''));
  const end = file.getPosition(marked.indexOf('»') - 1);
  const region = { ...file.getPosition(marked.indexOf('«')), endLine: end.line, endColumn: end.column };
  return formatCodeFrame(file, region, { gutter: String, mark: String });
}

test('carets stay under their name after wide, combining and control characters', () => {
  expect(renderFrame('漢字 e\u0301 😀 \u001B[2J «name»')).toEqual([
    '  1 | 漢字 e\u0301 😀 \uFFFD[2J name',
    `    | ${' '.repeat(15)}^^^^`,
  ]);
});

test('a long line is truncated around the name', () => {
  const [code, carets] = renderFrame(`${'a'.repeat(100_000)}«name»${'z'.repeat(100_000)}`);
  expect(code).toMatch(/^ {2}1 \| …a{40}namez{66}…$/);
  expect(carets.indexOf('^^^^')).toBe(code.indexOf('name'));
});

test('a span of many lines shows its first lines and its last', () => {
  expect(renderFrame('x «a\r\n  b\r\n\r\n  d\r\n  e\r\n  f» y')).toEqual([
    '  1 | x a',
    '    |   ^',
    '  2 | b',
    '    | ^',
    '  … |',
    '  6 | f y',
    '    | ^',
  ]);
});

test('an empty span at the end of a line has one caret', () => {
  expect(renderFrame('#{a +«»\n')).toEqual(['  1 | #{a +', '    |      ^']);
});

test.each(['a\n::error::b', ' ::warning::b', 'a ##[error]b', '###[error]b', '##vso[task.complete]', '\u001B[2J\u202E'])(
  '%j is escaped so that no terminal or CI runner treats it as a command',
  (text) => {
    expect(text).toMatch(/^\s*::|##(vso)?\[|\p{C}/u);
    expect(sanitizeText(text)).not.toMatch(/^\s*::|##(vso)?\[|\p{C}/u);
  },
);
