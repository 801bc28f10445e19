import { join } from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { SPECIAL_CHARACTER_KEY, createEdgeCaseApplication } from '../support/edge-case-pages.js';
import { runCommand } from '../support/bundle.js';
import { createFacelet, createProject } from '../support/project.js';
import { APPLICATION, WEB } from '../support/staff.js';

/** The fields that GitLab's documentation requires in each entry. */
const CODE_QUALITY = z.array(
  z.object({
    description: z.string(),
    check_name: z.string(),
    fingerprint: z.string(),
    severity: z.enum(['info', 'minor', 'major', 'critical', 'blocker']),
    location: z.object({ path: z.string().regex(/^[^./]/), lines: z.object({ begin: z.int().positive() }) }),
  }),
);

test('the GitLab report has all findings, with fingerprints that are unique and stable across an edit', () => {
  const { directory, edit } = createEdgeCaseApplication();
  const getGitLabReport = (...args) =>
    CODE_QUALITY.parse(JSON.parse(runCommand([join(directory, 'hr'), '--format', 'gitlab', ...args]).stdout));
  const before = getGitLabReport();
  edit({ [`hr/${WEB}/old.xhtml`]: createFacelet('\n\n#{ staff.salary }') });
  const after = getGitLabReport('--since', 'HEAD');

  const fingerprints = before.map(({ fingerprint }) => fingerprint);
  expect(new Set(fingerprints).size).toBe(before.length);
  expect(after.map(({ fingerprint }) => fingerprint)).toEqual(fingerprints);
  expect(after.find(({ description }) => description.includes('salary'))).toMatchObject({
    check_name: 'unknown-property',
    severity: 'critical',
    location: { path: `hr/${WEB}/old.xhtml`, lines: { begin: 4 } },
  });
  expect(before.filter(({ description }) => description.includes('wage'))).toHaveLength(2);
  expect(before[0].description).toContain(SPECIAL_CHARACTER_KEY);
  expect(before[1].description).toContain('a\uFFFD\uFFFD');
});

test('JUnit XML has a test case for each page, which fails according to --fail-on', () => {
  const directory = join(createEdgeCaseApplication().directory, 'hr');
  const parser = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' });
  const { status, stdout } = runCommand([directory, '--format', 'junit']);
  const { testsuite } = parser.parse(stdout);
  expect([status, testsuite.tests, testsuite.failures]).toEqual([1, '6', '4']);
  expect(testsuite.testcase[0].file).toBe(`hr/src/main/webapp/a&"b'.xhtml`);
  expect(testsuite.testcase.map(({ name, failure }) => [name, failure?.type])).toEqual([
    [`a&"b'.xhtml`, 'unknown-property'],
    ['control.jsp', 'unknown-property'],
    ['day.xhtml', undefined],
    ['old.xhtml', 'unknown-property'],
    ['twice.xhtml', 'unknown-property'],
    ['week.xhtml', undefined],
  ]);
  expect(testsuite.testcase[0].failure['#text']).toContain(']]><a b="c">&amp;[ [ATTACHMENT');
  expect(testsuite.testcase[4].failure['#text']).toMatch(/^hr\/src.*twice.xhtml:2:9: error: .*\n.*:2:23: error: /);
  expect(stdout).not.toMatch(/[^\n -\uFFFD]|]]>/);

  const lenient = parser.parse(runCommand([directory, '--format', 'junit', '--fail-on', 'never']).stdout).testsuite;
  expect([lenient.failures, lenient.testcase[3]['system-out']]).toEqual(['0', expect.stringContaining('salary')]);
});

test('SARIF fingerprints match upload-sarif, which decodes files as UTF-8 and keeps the byte-order mark', () => {
  const createPage = (letter) => `<html xmlns:h="jakarta.faces.html">#{staff.wage} caf${letter}</html>`;
  const files = {
    ...APPLICATION,
    [`${WEB}/a.xhtml`]: Buffer.from(createPage('é'), 'latin1'),
    [`${WEB}/b.xhtml`]: createPage('\uFFFD'),
    [`${WEB}/c.xhtml`]: `\uFEFF${createPage('\uFFFD')}`,
  };
  const { results } = JSON.parse(runCommand([createProject(files), '--format', 'sarif']).stdout).runs[0];
  const [latin, replaced, marked] = results.map(
    ({ partialFingerprints }) => partialFingerprints.primaryLocationLineHash,
  );
  expect(latin).toBe(replaced);
  expect(marked).not.toBe(replaced);
});
