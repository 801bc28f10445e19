import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { RULE_IDS } from '../../src/config/rule-ids.js';
import { computeLineHashes } from '../../src/source/line-hashes.js';
import { buildSarif } from '../../src/report/sarif.js';
import { runCommand } from '../support/bundle.js';
import { createFacelet, createProject } from '../support/project.js';
import { createEdgeCaseSarif, createFinding } from '../support/sarif-sample.js';
import { getSchemaErrors } from '../support/sarif-schema.js';
import { BEAN, prefixPaths, PAGE, createShopFiles } from '../support/shop.js';

const getUri = ({ physicalLocation }) => physicalLocation.artifactLocation.uri;
const createSarif = (findings) => buildSarif({ findings, internalErrors: [] }, { readBytes: () => undefined });

test("the command's log is valid, and its paths start at the repository's root", () => {
  const root = createProject({ '.git/HEAD': '', ...prefixPaths('my app', createShopFiles('#{order.totl}')) });
  const log = JSON.parse(runCommand([join(root, 'my app'), '--format', 'sarif']).stdout);
  expect(getSchemaErrors(log)).toEqual([]);
  const [{ results, tool, columnKind, automationDetails }] = log.runs;
  expect({ columnKind, automationDetails }).toEqual({ columnKind: 'utf16CodeUnits', automationDetails: undefined });
  expect(tool.driver.rules.map(({ id }) => id).sort()).toEqual([...RULE_IDS].sort());
  expect(tool.driver.rules.filter((rule) => !rule.help.markdown || !rule.shortDescription.text)).toEqual([]);
  const [{ locations, relatedLocations, message, partialFingerprints, ruleIndex }] = results;
  expect(tool.driver.rules[ruleIndex].id).toBe('unknown-property');
  expect(locations.map(getUri)).toEqual([`my%20app/${PAGE}`]);
  expect(locations[0].physicalLocation.region).toEqual({ startLine: 2, startColumn: 9, endLine: 2, endColumn: 13 });
  expect(relatedLocations.map(getUri)).toEqual([`my%20app/${BEAN}`]);
  expect(message.text).toMatch(/See \[Order\.java:\d\]\(1\)\.$/);
  expect(partialFingerprints.primaryLocationLineHash).toBe(
    computeLineHashes(Buffer.from(createFacelet('#{order.totl}')))[1],
  );
});

test('special characters in paths and text produce a valid log', () => {
  const log = JSON.parse(createEdgeCaseSarif());
  expect(getSchemaErrors(log)).toEqual([]);
  const [{ results, automationDetails, invocations }] = log.runs;
  expect(results.map(({ locations }) => getUri(locations[0]))).toEqual([
    'app/a%20b/c%3Ad%23e%25f%3F%5B%C3%A9%5D.xhtml',
    'app/x.__proto__',
    'a.jar',
    '.github/jsf-el-check.yml',
  ]);
  expect(results[0].message.text).toBe('SARIF_BUILDER_INVALID in #{{a\\[0\\](1)}} {{0}}.');
  expect(results[1].message.text).toBe('Wrong. See [\\[b\\].xhtml:3](1), [\\[b\\].xhtml:3](2).');
  expect(automationDetails.id).toBe('el/');
  expect(invocations[0].executionSuccessful).toBe(false);
});

test('schema validation rejects an invalid log', () => {
  expect(getSchemaErrors({ version: '2.1.0', runs: [{}] })).not.toEqual([]);
});

test('above 25,000 results the least severe are omitted', () => {
  const { text, omitted } = createSarif([...Array(25_000).fill(createFinding({ severity: 'note' })), createFinding()]);
  const [{ results, invocations }] = JSON.parse(text).runs;
  expect([results.length, results[0].level, omitted]).toEqual([25_000, 'error', 1]);
  expect(invocations[0].toolExecutionNotifications[0].message.text).toContain('1 of the least severe');
});

test('results are omitted until the gzipped log is at most 10 MB', () => {
  const generateNoise = (seed) => createHash('shake256', { outputLength: 110_000 }).update(`${seed}`).digest('base64');
  const { text, omitted } = createSarif(
    Array.from({ length: 100 }, (_, seed) => createFinding({ message: generateNoise(seed) })),
  );
  expect(gzipSync(text).length).toBeLessThanOrEqual(10_000_000);
  expect(JSON.parse(text).runs[0].results.length).toBe(100 - omitted);
  expect(omitted).toBeLessThan(25);
});

// The values are those that GitHub's upload-sarif action gives.
const TWO_LINES = ['9879fa5e8c30998f:1', 'f8bc7f5ecc36665e:1', 'c129715d7a2bc9a3:1'];
test.each([
  ['let a = 1;\nlet b = 2;\n', TWO_LINES],
  ['\tlet a=1;\r\n  let b=2;\r\n', TWO_LINES],
  ['\u00e9\u{1F600}\nz', ['d9c35f1d05dce06d:1', '76dcabf80cb35c79:1']],
  ['', ['c129715d7a2bc9a3:1']],
  ['x', ['638816509450efbf:1']],
  ['\uFEFFx', ['5ebfb2fd68a495b6:1']],
  ['abcdefghi\n'.repeat(12), ['51cbf92e996b9676:1', '51cbf92e996b9676:2', '51cbf92e996b9676:3', 'c7d08b1ba67f6d86:1']],
])('the fingerprints of %j match upload-sarif', (text, hashes) => {
  expect(computeLineHashes(Buffer.from(text)).slice(0, 4)).toEqual(hashes);
});

test('only the rules on request data have a security severity and CWE tags', () => {
  const { rules } = JSON.parse(createSarif([]).text).runs[0].tool.driver;
  const securityRules = rules.filter(({ properties }) => 'security-severity' in properties);
  expect(securityRules.map(({ id, properties }) => [id, properties['security-severity'], properties.tags])).toEqual([
    ['unescaped-request-data', '6.1', ['security', 'jsf', 'external/cwe/cwe-079', 'external/cwe/cwe-116']],
    ['unsafe-include', '7.5', ['security', 'jsf', 'external/cwe/cwe-022', 'external/cwe/cwe-073']],
  ]);
});
