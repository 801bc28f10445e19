import { marked } from 'marked';
import { describe, expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { renderMarkdown } from '../../src/report/markdown.js';
import { renderText } from '../../src/report/text.js';
import { runCommand } from '../support/bundle.js';
import { createFacelet, writeFiles } from '../support/project.js';
import { CONFIG, PAGE, createShopProject } from '../support/shop.js';

const WEB = 'src/main/webapp';
const MISSING_JAR = {
  'pom.xml': `<project><groupId>a</groupId><artifactId>shop</artifactId><version>1</version><packaging>war</packaging>
    <dependencies><dependency><groupId>com.vendor</groupId><artifactId>vendor-faces</artifactId><version>1</version></dependency></dependencies>
  </project>`,
};

const createTwoPageProject = (body, other, files) =>
  createShopProject(body, { [`${WEB}/admin/other.xhtml`]: createFacelet(other), ...files });
const checkDirectory = (directory) => check({ directory });
const renderTextReport = (report) => renderText(report, { readFile: () => undefined });
const renderSummary = (report) =>
  renderMarkdown(report, { failOn: 'error', notices: [], pathPrefix: '', commit: 'c0', browseUrl: 'https://h/blob' });
const generateLines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

describe('two findings', () => {
  const createBundleUsage = (name) => `<f:loadBundle basename="${name}" var="msg"/>#{msg.absent}`;
  const files = {
    'src/main/resources/one.properties': 'title=',
    'src/main/resources/two.properties': 'title=',
    'src/main/java/shop/Stock.java': 'package shop; @jakarta.inject.Named public class Stock {}',
  };
  const createLoop = (body, after = '') => `<ui:repeat value="#{order.parts}" var="part">${body}</ui:repeat>${after}`;
  const createInclude = (path) => `<ui:include src="${path}"/>`;

  test.each([
    ['an unknown bean', 1, '#{basket.total}', '#{basket.lines}'],
    ["a typo of a bean's name", 1, '#{ordr.total}', '#{ordr.parts}'],
    ['a member, reached in two ways', 1, '#{order.sum}', createLoop('#{part.sum}')],
    ['a key', 1, createBundleUsage('one'), createBundleUsage('one')],
    ['a file, under two paths', 1, createInclude('gone.xhtml'), createInclude('../gone.xhtml')],
    ['two beans', 2, '#{basket.total}', '#{trolley.total}'],
    ['one name on two classes', 2, '#{order.sum}', '#{stock.sum}'],
    ['one key of two bundles', 2, createBundleUsage('one'), createBundleUsage('two')],
    ['two files, under one path', 2, createInclude('gone.xhtml'), createInclude('gone.xhtml')],
    ['two wrong calls of a method', 2, '#{order.getTotal(1)}', '#{order.getTotal(1, 2)}'],
    ['syntax errors in two pages', 2, '#{order.total +}', '#{order.total +}'],
    ['syntax errors in one page', 2, '#{order.total +} #{1 +}', ''],
    ['variables outside their loops', 2, createLoop('', '#{part.total}'), createLoop('', '#{part.total}')],
    ["typos of two loops' variables", 2, createLoop('#{prat.total}'), createLoop('#{prat.total}')],
  ])('on %s have %i root cause(s)', async (_name, count, body, other) => {
    const { findings } = await checkDirectory(createTwoPageProject(body, other, files));
    expect(findings).toHaveLength(2);
    expect(new Set(findings.map(({ mistake }) => mistake)).size).toBe(count);
  });

  test.each([
    ['managed beans', '#{desk}', '#{till}'],
    ['a tag', '<f:verbatim/>', '<f:verbatim/>'],
  ])('on %s that Faces 4 removed have one root cause', async (_name, body, other) => {
    const createBean = (name) => `package shop; @jakarta.faces.bean.ManagedBean public class ${name} {}`;
    const beans = {
      'src/main/java/shop/Desk.java': createBean('Desk'),
      'src/main/java/shop/Till.java': createBean('Till'),
    };
    const directory = createTwoPageProject(body, other, beans);
    const { findings } = await check({ directory, config: { runtime: { faces: '4.0' } } });
    expect(findings).toHaveLength(2);
    expect(findings[0].mistake).toBe(findings[1].mistake);
  });
});

test('a root cause id is stable when lines move and other findings are added', async () => {
  const body = '#{order.sum} #{basket.total} #{1 +}';
  const getRootCauseIds = async (text) =>
    (await checkDirectory(createShopProject(text))).findings.map(({ mistake }) => mistake);
  const ids = await getRootCauseIds(body);
  expect(ids).toEqual(Array(3).fill(expect.stringMatching(/^[0-9a-f]{10}$/)));
  expect((await getRootCauseIds(`#{order.first}\n\n<p>${body}</p>`)).slice(1)).toEqual(ids);
});

test('a short report lists each root cause once, errors first, with all its locations', async () => {
  const files = { [CONFIG]: 'rules: { unknown-method: warning }' };
  const body = generateLines(5, () => '#{order.sum}');
  const report = await checkDirectory(
    createTwoPageProject(body, `${generateLines(9, () => '#{order.pay()}')} #{order.sum}`, files),
  );
  const text = renderTextReport(report);
  expect(text.match(/(?:error|warning): .*?'\w+'/g)).toEqual([
    "error: Order has no property 'sum'",
    "warning: Order has no method 'pay'",
  ]);
  expect(text).toContain(
    `  In 6 locations in 2 files, also at:\n${generateLines(5, (i) => `    ${PAGE}:${i + 2}:9: #{order.sum}`)}\n`,
  );
  expect(text).toMatch(/15 findings come from 2 root causes\.\n6 errors, 9 warnings\.\n$/);
  const rows = renderSummary(report).match(/^\| \S+ \| \d+ \|.*/gm);
  expect(rows.map((row) => row.match(/\.xhtml#L/g).length)).toEqual([6, 9]);
});

test('a long report lists a few locations from several files, and all of them with --all-places', () => {
  const cwd = createTwoPageProject(
    '#{order.sum}',
    generateLines(60, () => '#{order.sum}'),
  );
  const getLocations = (stdout) => stdout.match(/\w+\.xhtml:\d+/g);
  const { stdout } = runCommand([], { cwd });
  expect(getLocations(stdout)).toEqual(['other.xhtml:2', 'other.xhtml:3', 'page.xhtml:2']);
  expect(stdout).toContain('and 58 more: see --all-places');
  expect(getLocations(runCommand(['--all-places'], { cwd }).stdout)).toHaveLength(61);
});

test('a long summary starts with the result, the coverage and ten root causes, and collapses the rest', async () => {
  const report = await checkDirectory(
    createShopProject(`#{order.total}\n${generateLines(99, (index) => `#{order.wrong${index % 40}}`)}`),
  );
  const [visiblePart, collapsedPart] = renderSummary(report).split('\n<details>');
  expect(visiblePart).toMatch(
    /^## .*Failed: 99 errors\n\n\*\*1%\*\* of 100 expressions in 1 page verified; 99 failed\./,
  );
  expect(visiblePart).toContain('### 40 root causes in 99 locations');
  expect([visiblePart, collapsedPart].map((part) => part.match(/has no property/g).length)).toEqual([10, 30]);
});

test.each([
  ['the text', (report) => /^variables:\n(?: .*\n)+/m.exec(renderTextReport(report))[0]],
  ['the summary', (report) => marked.lexer(renderSummary(report)).find(({ lang }) => lang === 'yaml').text],
])(
  'the variables block in %s is a valid config that declares the unknown names and suppresses no other finding',
  async (_name, extractBlock) => {
    const invalidMarkup = '<ui:repeat value="#{order.parts}" var="part"/>#{part.total} #{ordr.total} #{NULL}';
    const directory = createTwoPageProject(
      `#{portal.user} #{$theme.name} #{True.a} ${invalidMarkup}`,
      '#{portal.id}',
      MISSING_JAR,
    );
    const block = extractBlock(await checkDirectory(directory));
    expect(block.trim()).toBe('variables:\n  portal: any\n  "$theme": any\n  "True": any');
    writeFiles(directory, { [CONFIG]: block });
    expect((await checkDirectory(directory)).findings.map(({ name }) => name)).toEqual(['part', 'ordr', 'NULL']);
  },
);

test('the variables block omits a name that only an unrelated jar could declare', async () => {
  const files = { 'pom.xml': MISSING_JAR['pom.xml'].replace('vendor-faces', 'barcodes') };
  const report = await checkDirectory(createShopProject('#{portal.user}', files));
  expect(report.findings).toMatchObject([{ name: 'portal', severity: 'warning' }]);
  expect(renderTextReport(report)).not.toContain('\nvariables:');
});

test('references outside EL are counted by outcome, with the reason for those that are unverified', async () => {
  const links = ['/admin/other', '/admin/absent', '/vendor/start'].map((outcome) => `<h:link outcome="${outcome}"/>`);
  const report = await checkDirectory(createTwoPageProject(`${links.join('')}#{order.total}`, '', MISSING_JAR));
  const reason = 'a name that com.vendor:vendor-faces may supply';
  expect(report.references).toEqual({ verified: 1, failed: 1, unverified: 1, causes: [{ reason, references: 1 }] });
  expect(renderTextReport(report)).toContain('Checked 3 references outside EL: 1 verified, 1 failed, 1 unverified.');
  expect(renderTextReport(report)).toContain(`1 reference outside EL is unverified because of ${reason}.`);
});

test('an unknown name reported as a note is added to the variables block, unless it has a fix', async () => {
  const report = await checkDirectory(
    createShopProject('#{portal.user} #{NULL}', { [CONFIG]: 'rules: { unknown-variable: note }' }),
  );
  expect(report.findings.map(({ severity }) => severity)).toEqual(['note', 'note']);
  expect(renderTextReport(report)).toContain('\nvariables:\n  portal: any\n\n');
});

describe('no report shows 100% coverage if a page was not read', () => {
  const tooDeep = '<h:panelGroup>'.repeat(5000) + '</h:panelGroup>'.repeat(5000);

  test.each(['warning', 'off'])('over a limit, with that rule set to %s', async (level) => {
    const report = await checkDirectory(
      createTwoPageProject('#{order.total}', tooDeep, { [CONFIG]: `rules: { limit-exceeded: ${level} }` }),
    );
    expect(report.unreadPages).toEqual([`${WEB}/admin/other.xhtml`]);
    expect(renderTextReport(report)).toMatch(/ 1 page was not read in full\.\n$/);
    expect(renderSummary(report)).toMatch(/^## ⚠️.*; 1 page was not read in full\n\n.*admin\/other\.xhtml/);
    expect(renderTextReport(report) + renderSummary(report)).not.toContain('100%');
  });

  test('after an internal error', async () => {
    const completeReport = await checkDirectory(createShopProject('#{order.total}'));
    const report = { ...completeReport, internalErrors: [{ file: 'a.xhtml', message: 'Broken.' }] };
    expect([renderTextReport(completeReport), renderSummary(completeReport)]).toEqual(
      Array(2).fill(expect.stringContaining('100%')),
    );
    expect(renderTextReport(report)).toMatch(/No findings\. 1 page could not be checked\.\n$/);
    expect(renderSummary(report)).toMatch(/^## .*Incomplete: .*1 page could not be checked/);
    expect(renderTextReport(report) + renderSummary(report)).not.toContain('100%');
  });
});
