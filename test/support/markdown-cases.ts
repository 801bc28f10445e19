// Runs a Markdown file as tests. test/cases/README.md describes the format.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { createFacelet, createProject } from './project.js';

const MARKER = /^(\s*)(\^+) (error|warning|note|unverified|excluded)(?: ([a-z-]+))?(?:: (.*))?$/;
const DEFAULT_PATHS = {
  xhtml: 'src/main/webapp/page.xhtml',
  jsp: 'src/main/webapp/page.jsp',
  yaml: '.github/jsf-el-check.yml',
};

function getJavaPath(text) {
  const packageDirectory = /^package ([\w.]+);/m.exec(text)?.[1].replaceAll('.', '/') ?? '.';
  return `src/main/java/${packageDirectory}/${/\b(?:class|interface|enum|record) (\w+)/.exec(text)?.[1]}.java`.replace(
    '/./',
    '/',
  );
}

function readBlock(language, explicitPath, body) {
  const path = explicitPath ?? (language === 'java' ? getJavaPath(body) : DEFAULT_PATHS[language]);
  if (!path) return undefined;
  const isWrapped = language === 'xhtml' && !body.includes('xmlns=');
  const lines = [];
  const marks = [];
  for (const line of body.split('\n')) {
    const marker = MARKER.exec(line);
    if (!marker) {
      lines.push(line);
      continue;
    }
    const [, indent, carets, level, rule, message = ''] = marker;
    const column = indent.length + 1;
    const location = `${path}:${lines.length + (isWrapped ? 1 : 0)}:${column}-${column + carets.length}`;
    marks.push({ what: `${location} ${level}${rule ? ` ${rule}` : ''}`, message });
  }
  return { path, marks, text: isWrapped ? createFacelet(lines.join('\n')) : `${lines.join('\n')}\n` };
}

/**
 * Parses `markdown` into test cases. Each `##` section is a case, and inherits the code blocks between the preceding
 * `#` heading and its first `##`.
 */
export function readCases(markdown) {
  const cases = [];
  let shared = [];
  let blocks = shared;
  for (const [, hashes, title, language, path, body] of markdown.matchAll(
    /^(##?) ([^\n]+)$|^```(\w+)(?: ([^\n]+))?\n(.*?)\n?^```$/gms,
  )) {
    if (hashes === '#') blocks = shared = [];
    else if (hashes) cases.push({ title, shared, blocks: (blocks = []) });
    else blocks.push(...[readBlock(language, path, body) ?? []].flat());
  }
  return cases
    .filter((testCase) => testCase.blocks.length > 0)
    .map((testCase) => ({
      title: testCase.title,
      blocks: [...new Map([...testCase.shared, ...testCase.blocks].map((block) => [block.path, block])).values()],
    }));
}

function collectActualMarks(report, files) {
  const formatLocation = ({ file, line, column, endLine, endColumn }) =>
    `${file}:${line}:${column}-${endLine === line ? endColumn : files[file].split('\n')[line - 1].length + 1}`;
  return [
    ...report.findings.map((finding) => ({
      what: `${formatLocation(finding)} ${finding.severity} ${finding.rule}`,
      message: finding.message,
    })),
    ...report.unverified.map((entry) => ({
      what: `${formatLocation(entry)} unverified`,
      message: `${entry.reason} ${entry.remedy}`,
    })),
    ...report.excluded.map((entry) => ({ what: `${formatLocation(entry)} excluded`, message: entry.filter })),
  ];
}

export function testMarkdown(name, path) {
  describe(name, () => {
    for (const { title, blocks } of readCases(readFileSync(path, 'utf8'))) {
      test(title, async () => {
        const files = Object.fromEntries(blocks.map((block) => [block.path, block.text]));
        const report = await check({ directory: createProject(files) });
        const marks = blocks.flatMap((block) => block.marks);
        const actual = collectActualMarks(report, files).map(({ what, message }) => {
          const mark = marks.find((candidate) => candidate.what === what && message.includes(candidate.message));
          return `${what}: ${mark ? mark.message : message}`;
        });
        expect(report.internalErrors).toEqual([]);
        expect(actual.sort()).toEqual(marks.map(({ what, message }) => `${what}: ${message}`).sort());
        if (marks.length === 0) expect(report.summary.verified).toBeGreaterThan(0);
      });
    }
  });
}
