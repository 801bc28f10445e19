import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { RULE_IDS } from '../../src/config/rule-ids.js';
import { RULES } from '../../src/rules/all.generated.js';
import { readCases, testMarkdown } from '../support/markdown-cases.js';

const directory = fileURLToPath(new URL('../../docs/rules/', import.meta.url));

test('each rule has a page and a line in the index, and there is no other page', () => {
  expect(RULES.map(({ id }) => id)).toEqual(RULE_IDS);
  expect(readdirSync(directory).sort()).toEqual(['README.md', ...RULE_IDS.map((id) => `${id}.md`)].sort());
  const index = readFileSync(`${directory}README.md`, 'utf8');
  for (const { id, summary } of RULES) expect(index).toMatch(new RegExp(`\\(${id}\\.md\\) \\| .* \\| ${summary}`));
});

test.each(RULE_IDS)('the page of %s has an example that fails by that rule, and one that does not', (id) => {
  const hasFinding = ({ blocks }) =>
    blocks.some(({ marks }) => marks.some(({ what }) => /(error|warning|note) (\S+)$/.exec(what)?.[2] === id));
  const cases = readCases(readFileSync(`${directory}${id}.md`, 'utf8'));
  expect(cases.map((testCase) => [testCase.title, hasFinding(testCase)])).toEqual([
    ['Fails', true],
    ['Passes', false],
  ]);
});

for (const id of RULE_IDS) testMarkdown(id, `${directory}${id}.md`);
