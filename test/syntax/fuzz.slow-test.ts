// Seeded. For a longer run, set FUZZ_FACTOR, and FUZZ_SEED for other inputs.
import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { getChildNodes } from '../../src/el/ast.js';
import { toFileSpan } from '../../src/el/expression.js';
import { parseExpression } from '../../src/el/parse.js';
import { check } from '../../src/index.js';
import { serializePage, deserializePage } from '../../src/pages/serialized-page.js';
import { readPageAs } from '../../src/pages/read-page.js';
import { decodeFile } from '../../src/source/decode.js';
import { SourceFile } from '../../src/source/source-file.js';
import { readXml } from '../../src/source/xml.js';
import { readCases } from '../support/markdown-cases.js';
import { createProject } from '../support/project.js';

const getFuzzOptions = (count) => ({
  seed: Number(process.env.FUZZ_SEED ?? 8),
  numRuns: count * Number(process.env.FUZZ_FACTOR ?? 1),
});
const createTextArbitrary = (tokens, maxLength) =>
  fc.array(fc.constantFrom(...tokens), { maxLength, size: 'max' }).map((parts) => parts.join(''));

const EL = [
  ...'ab.()[]{},:?;=+-!\'"\\ 1é#$\n',
  '->',
  '??',
  'empty ',
  ' and ',
  'a.b',
  'f:g(',
  "'s'",
  '1e',
  '😀',
  '\ud800',
];
const MARKUP = [
  ...'<>/="\' \r\n&{}\\:\0😀',
  ...['#{', '${', '#{a.b}', '${a.b}', '#{a &amp;&amp; b}', '&lt;', '&#x1F600;', '&e;', '&#123;', '\r\n'],
  ...['<a>', '</a>', '<a ', '<h:b ', '<h:b>', '</h:b>', '/>', ' c="', ' c="#{a}"', ' xmlns:h="u"', ' jsfc="h:b"'],
  ...['<!--', '-->', '<!-- jsf-el-check-ignore -->', '<![CDATA[', ']]>', '<?', '?>', '<!DOCTYPE a [', ']>'],
  ...['<!DOCTYPE a [<!ENTITY e "#{a b}&lt;">]>', '<%', '%>', '<%=', '<%--', '--%>', '<%@ ', '<jsp:scriptlet>'],
  '<%@ taglib prefix="h" uri="u" %>',
];

function assertWithin(outer, span) {
  if (outer.start <= span.start && span.start <= span.end && span.end <= outer.end) return;
  throw new Error(`${span.start}-${span.end} is not within ${outer.start}-${outer.end}`);
}

function assertNested(outer, node) {
  assertWithin(outer, node);
  for (const child of getChildNodes(node)) assertNested(node, child);
}

function assertTreeSpans(outer, nodes) {
  for (const node of nodes) {
    const parts = node.kind === 'element' ? node.attributes : [node];
    for (const expression of parts.flatMap(({ expressions }) => expressions)) {
      assertWithin(node.kind === 'element' ? node : outer, expression);
      assertWithin(expression, toFileSpan(expression, expression.parsed.ast ?? expression.parsed.error));
    }
    if (node.kind === 'text') continue;
    assertWithin(outer, node);
    for (const span of [
      node.nameSpan,
      ...parts.flatMap((part) => [{ start: part.nameStart, end: part.nameStart + part.name.length }, part]),
    ])
      assertWithin(node, span);
    assertTreeSpans(node, node.children);
  }
}

/**
 * Asserts that `value` can be sent to another thread: it has no function, no getter, and no instance of a custom class
 * except `SourceFile`.
 */
function assertCloneable(value) {
  if (typeof value === 'function') throw new Error('It holds a function.');
  if (typeof value !== 'object' || value === null || value instanceof SourceFile) return;
  if (![Object, Array, Map, Set].includes(value.constructor)) throw new Error(`It holds a ${value.constructor.name}.`);
  const members = Object.values(Object.getOwnPropertyDescriptors(value)).map(
    (descriptor) => descriptor.get ?? descriptor.value,
  );
  for (const member of value instanceof Map || value instanceof Set ? value : members) assertCloneable(member);
}

test('any expression parses to an AST or a descriptive error, with spans inside its text', async () => {
  const property = fc.property(createTextArbitrary(EL, 12), (source) => {
    const { ast, error } = parseExpression(source);
    if (ast) return assertNested({ start: 0, end: source.length }, ast);
    assertWithin({ start: 0, end: source.length + 1 }, error);
    return /^(Expected|The string)/.test(error.message) && !error.message.includes('undefined');
  });
  await fc.assert(property, getFuzzOptions(5000));
});

test.each(['facelets', 'jsp', 'stylesheet'])(
  'any text parsed as %s produces a tree with spans inside the file',
  async (technology) => {
    const property = fc.property(createTextArbitrary(MARKUP, 25), fc.constantFrom('a.jsp', 'a.jspx'), (text, path) => {
      const page = readPageAs(new SourceFile(path, text), technology);
      const fileSpan = { start: 0, end: text.length };
      assertTreeSpans(fileSpan, page.children);
      const { scopeWrites, hints, suppressions, commentedNames } = page.facts;
      const covered = suppressions.flatMap(({ suppressedSpan }) => suppressedSpan ?? []);
      for (const span of [...scopeWrites, ...hints, ...suppressions, ...covered, ...commentedNames])
        assertWithin(fileSpan, span);
      assertCloneable(page);
      const packed = serializePage(page);
      if (packed) expect(deserializePage(page.file, structuredClone(packed))).toEqual(page);
    });
    await fc.assert(property, getFuzzOptions(3000));
  },
);

test('any text parsed as a descriptor produces elements or a problem, with spans inside the file', async () => {
  const property = fc.property(createTextArbitrary(MARKUP, 12), fc.boolean(), (body, isWrapped) => {
    const text = isWrapped ? `<root>${body}</root>` : body;
    const { root, problem } = readXml(new SourceFile('a.xml', text));
    const getSpans = (element) => [element.location, element.textLocation, ...element.children.flatMap(getSpans)];
    for (const span of [...(root ? getSpans(root) : []), ...(problem ? [problem.location] : [])])
      assertWithin({ start: 0, end: text.length }, span);
    return root !== undefined || problem !== undefined;
  });
  await fc.assert(property, getFuzzOptions(3000));
});

test('any bytes are decoded', async () => {
  const head = fc.constantFrom(
    '',
    '\xff\xfe',
    '\xfe\xff',
    '\xef\xbb\xbf',
    '<?xml encoding="gbk"',
    '<?xml encoding="iso-2022-kr"',
  );
  const property = fc.property(head, fc.uint8Array(), (start, rest) => {
    const bytes = Buffer.concat([Buffer.from(start, 'latin1'), rest]);
    return decodeFile('a', bytes).text.length <= bytes.length;
  });
  await fc.assert(property, getFuzzOptions(500));
});

test('the cases, with their pages and descriptors mutated, are checked with no internal error', async () => {
  const cases = ['el-syntax', 'pages-facelets', 'pages-jsp', 'scopes-variables', 'beans-xml']
    .concat(['composites', 'includes', 'jsp', 'tag-files', 'templates'].map((name) => `fragments-${name}`))
    .flatMap((name) => readCases(readFileSync(new URL(`../cases/${name}.md`, import.meta.url), 'utf8')));
  const offsetArbitrary = fc.noBias(fc.integer({ min: 0, max: 1e6 }));
  const edit = fc.record({
    at: offsetArbitrary,
    from: offsetArbitrary,
    cut: fc.nat(12),
    piece: fc.option(fc.constantFrom(...MARKUP, ...EL), { freq: 2 }),
  });
  const mutate = (text, { at, from, cut, piece }) => {
    // Mutate the last 400 characters: the namespace declarations at the start are long and less relevant.
    const toOffset = (number) => text.length - (number % Math.min(text.length + 1, 400));
    const inserted = piece ?? text.slice(toOffset(from), toOffset(from) + 40);
    return text.slice(0, toOffset(at)) + inserted + text.slice(toOffset(at) + cut);
  };
  const property = fc.asyncProperty(
    fc.noBias(fc.constantFrom(...cases)),
    fc.array(edit, { minLength: 1, maxLength: 4 }),
    async ({ blocks }, edits) => {
      const files = Object.fromEntries(
        blocks.map(({ path, text }) => [path, /\.(java|yml)$/.test(path) ? text : edits.reduce(mutate, text)]),
      );
      const report = await check({
        directory: createProject({ ...files, 'src/main/webapp/whole.xhtml': '<p>#{1}</p>' }),
      });
      expect(report.internalErrors).toEqual([]);
      for (const { file, line, column, endLine, endColumn } of [...report.findings, ...report.unverified]) {
        const lines = files[file].split(/\r\n?|\n/);
        assertWithin({ start: 1, end: lines.length }, { start: line, end: endLine });
        assertWithin({ start: 1, end: lines[line - 1].length + 1 }, { start: column, end: column });
        assertWithin(
          { start: line === endLine ? column : 1, end: lines[endLine - 1].length + 1 },
          { start: endColumn, end: endColumn },
        );
      }
    },
  );
  await fc.assert(property, getFuzzOptions(100));
});
