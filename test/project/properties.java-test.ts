import { fileURLToPath } from 'node:url';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readProperties } from '../../src/source/properties.js';
import { SourceFile } from '../../src/source/source-file.js';
import { getProgramOutput } from '../support/program.js';

const PIECES = [
  'a',
  'b',
  'é',
  'n',
  'u',
  ' ',
  '\t',
  '\f',
  '=',
  ':',
  '#',
  '!',
  '\\',
  '\\\\',
  '\\u0041',
  '\n',
  '\r',
  '\r\n',
  '\\\n',
];
const decode = (text) => Buffer.from(text, 'base64').toString();

/** Drops the empty key: no page uses it, and Java versions differ on whether a lone backslash defines it. */
const sortEntries = (entries) =>
  [...new Map(entries)].filter(([key]) => key !== '').sort(([a], [b]) => (a < b ? -1 : 1));

test('.properties files are read as java.util.Properties reads them', async () => {
  const pieces = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 24, size: 'max' });
  const texts = (await fc.sample(pieces, { seed: 1, numRuns: 20_000 })).map((fragments) => fragments.join(''));
  const output = await getProgramOutput('java', [fileURLToPath(new URL('LoadProperties.java', import.meta.url))], {
    input: texts.map((text) => Buffer.from(text).toString('base64')).join('\n'),
  });
  const javaResults = output.split(/\r?\n/);

  texts.forEach((text, index) => {
    const { entries, problem } = readProperties(new SourceFile('a.properties', text));
    const actual = problem ? 'refused' : sortEntries(entries.map(({ key, value }) => [key, value]));
    const javaResult = javaResults[index];
    const expected =
      javaResult === '!' ? 'refused' : sortEntries(javaResult.split(' ').map((entry) => entry.split(':').map(decode)));
    expect(actual, JSON.stringify(text)).toEqual(expected);
  });
});
