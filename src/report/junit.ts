// JUnit XML, as Maven's Surefire writes it: a test case for each page.
import { posix } from 'node:path';
import { XMLBuilder } from 'fast-xml-parser';
import type { Finding } from '../rules/result.js';
import type { Report } from './report.js';
import { toRepositoryPath } from './repository-paths.js';
import { TOOL } from './tool.js';
import { isFailing, toSingleLine, formatCount, sanitizeText, type FailLevel } from './wording.js';

export interface JUnitOptions {
  readonly pages: readonly string[];
  readonly pathPrefix: string;
  /** Findings at this level or above fail a page's test case. The others go to its `system-out`. */
  readonly failOn: FailLevel;
}

/**
 * Replaces the characters that XML 1.0 forbids even as references. Also breaks up `[[ATTACHMENT|…]]`, whose file
 * Jenkins and GitLab would attach.
 */
function sanitizeXmlText(text: string): string {
  return text.replace(/[\p{Surrogate}\uFFFE\uFFFF]/gu, '\uFFFD').replaceAll('[[ATTACHMENT|', '[ [ATTACHMENT|');
}

const builder = new XMLBuilder({
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  format: true,
  suppressEmptyNode: true,
  suppressBooleanAttributes: false,
  tagValueProcessor: (_name, value) => sanitizeXmlText(String(value)),
  attributeValueProcessor: (_name, value) => sanitizeXmlText(sanitizeText(String(value))),
});

function formatFindingLines(findings: readonly Finding[], path: string): string {
  return findings
    .map(({ line, column, severity, message, rule }) =>
      toSingleLine(`${path}:${line}:${column}: ${severity}: ${message} [${rule}]`),
    )
    .join('\n');
}

function createTestOutcome(findings: readonly Finding[], path: string, failOn: FailLevel): Record<string, unknown> {
  const findingsByFailure = Map.groupBy(findings, (finding) => isFailing([finding], failOn));
  const [failing = [], nonFailing] = [findingsByFailure.get(true), findingsByFailure.get(false)];
  const [firstFailure] = failing;
  const message = failing.length > 1 ? formatCount(failing.length, 'finding') : firstFailure?.message;
  return {
    ...(firstFailure && {
      failure: { '@message': message, '@type': firstFailure.rule, '#text': formatFindingLines(failing, path) },
    }),
    ...(nonFailing && { 'system-out': formatFindingLines(nonFailing, path) }),
  };
}

export function renderJUnit(report: Report, { pages, pathPrefix, failOn }: JUnitOptions): string {
  const findingsByFile = Map.groupBy(report.findings, ({ file }) => file);
  const errorsByFile = new Map(report.internalErrors.map(({ file, message }) => [file, message]));
  const testCases = [...new Set([...pages, ...findingsByFile.keys(), ...errorsByFile.keys()])].sort().map((file) => {
    const { path } = toRepositoryPath(file, pathPrefix);
    const error = errorsByFile.get(file)?.split('\n').map(sanitizeText);
    return {
      '@name': posix.basename(path),
      // Jenkins treats each dot as a package separator.
      '@classname': `${TOOL.name}.${posix.dirname(path).replaceAll('.', '_')}`,
      // GitLab links a failure to this path.
      '@file': path,
      '@time': 0,
      ...(error
        ? { error: { '@message': error[0], '@type': 'internal-error', '#text': error.join('\n') } }
        : createTestOutcome(findingsByFile.get(file) ?? [], path, failOn)),
    };
  });
  const testsuite = {
    '@name': TOOL.name,
    '@tests': testCases.length,
    '@failures': testCases.filter((testCase) => 'failure' in testCase).length,
    '@errors': errorsByFile.size,
    '@skipped': 0,
    '@time': report.milliseconds / 1000,
    testcase: testCases,
  };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${builder.build({ testsuite })}`;
}
