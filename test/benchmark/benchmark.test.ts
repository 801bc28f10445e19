import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { generateApplication } from '../../scripts/benchmark/application.js';
import { generateKeys, generateSubclasses } from '../../scripts/benchmark/declarations.js';
import { chooseEdits } from '../../scripts/benchmark/edits.js';
import { preparePeerCheck } from '../../scripts/benchmark/peer.js';
import { assertInjectedErrors } from '../../scripts/benchmark/product.js';
import { check } from '../../src/index.js';
import { createProject } from '../support/project.js';

function generateTestApplication(plain) {
  const directory = mkdtempSync(join(tmpdir(), 'generated-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  return generateApplication(directory, { pages: 40, seed: '1', plain });
}

const formatFinding = ({ file, line, rule, expression }) => `${file}:${line} ${rule} ${expression}`;

test.each([
  { plain: false, pages: 43, expressions: 40 * 32 + 8 },
  { plain: true, pages: 40, expressions: 40 * 30 },
])('the generated application has exactly its injected findings (plain: $plain)', async ({ plain, ...size }) => {
  const application = generateTestApplication(plain);
  const report = await check({ directory: application.directory });

  expect(report.findings.map(formatFinding).sort()).toEqual(application.faults.map(formatFinding).sort());
  expect(new Set(report.findings.map(({ rule }) => rule))).toEqual(
    new Set(['unknown-property', 'unknown-method', 'unknown-variable']),
  );
  expect(report.summary).toMatchObject({ ...size, failed: 10, unverified: 0 });
  expect(() => assertInjectedErrors(application, report)).not.toThrow();
  expect(() => assertInjectedErrors(application, { ...report, findings: report.findings.slice(1) })).toThrow();
});

test.each(['page', 'java'])('the edit of a %s file breaks a use', async (kind) => {
  const { directory, faults } = generateTestApplication(false);
  const { path, after } = chooseEdits(directory)[kind];
  writeFileSync(path, after, 'latin1');

  expect((await check({ directory })).findings.length).toBeGreaterThan(faults.length);
});

test("a peer's commands receive the application's directory, and its output must have each injected typo", () => {
  const application = generateApplication(join(createProject(), 'with space'), { pages: 8, seed: '1', plain: true });
  const setupCommand = `sh -c 'find "$0" -name "*.xhtml" -exec cat {} + > "$0/pages.txt"'`;
  const { command, confirm } = preparePeerCheck({ setupCommand, command: `sh -c 'cat "$0/pages.txt"'` }, application);
  expect(confirm(execFileSync(command[0], command.slice(1), { encoding: 'utf8' }))).toBe('2 findings');
  expect(() => confirm(application.faults[0].expression)).toThrow(application.faults[1].expression);
});

test.each([
  { noun: 'subclasses', generate: generateSubclasses, expressions: 60 },
  { noun: 'keys', generate: generateKeys, expressions: 20 },
])('the application with many $noun has exactly its injected findings', async ({ generate, expressions }) => {
  const directory = mkdtempSync(join(tmpdir(), 'generated-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  const { faults } = generate(directory, 20, '1');
  const { findings, summary } = await check({ directory });

  expect(findings.map(formatFinding).sort()).toEqual(faults.map(formatFinding).sort());
  expect(summary).toMatchObject({ expressions, failed: 4, unverified: 0 });
});
