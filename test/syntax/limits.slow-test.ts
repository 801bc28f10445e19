import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../src/source/limits.js';
import { runCommand } from '../support/bundle.js';
import { createFacelet, createProject } from '../support/project.js';
import { BASE, CONFIG, FACES_CONFIG, getFindings, PAGE, getReportedRules, repeatText, WEB } from './application.js';

const INVALID_EXPRESSION = '#{cart.nmae}';
const JSP = `${WEB}/page.jsp`;
const JAR = `${WEB}/WEB-INF/lib/big.jar`;
const JSTL = '<%@ taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core" %>';

const createPageFiles = (body) => ({ [PAGE]: createFacelet(body) });
const nestText = (depth, open, inner, close) => open.repeat(depth) + inner + close.repeat(depth);
const bean =
  '<managed-bean><managed-bean-name>b</managed-bean-name><managed-bean-class>Cart</managed-bean-class></managed-bean>';
const createBeanFiles = (members) => ({
  'src/main/java/Big.java': `@jakarta.inject.Named public class Big { ${members} }`,
});

function createIncludeChain(count) {
  const body = (index) => (index < count ? `<ui:include src="/WEB-INF/${index + 1}.xhtml"/>` : INVALID_EXPRESSION);
  const parts = Array.from({ length: count }, (_, index) => [
    `${WEB}/WEB-INF/${index + 1}.xhtml`,
    createFacelet(body(index + 1)),
  ]);
  return { ...createPageFiles(body(0)), ...Object.fromEntries(parts) };
}

// Each row's function creates an application of size `size`, with one unknown property for the check to report.
describe.each([
  ['the size of a page', LIMITS.fileBytes, PAGE, (size) => ({ [PAGE]: INVALID_EXPRESSION.padEnd(size) })],
  [
    'tags in a Facelet',
    LIMITS.tagNesting,
    PAGE,
    (size) =>
      createPageFiles(nestText(size - 1, '<ui:repeat value="#{cart.all}" var="x">', '#{x.nmae}', '</ui:repeat>')),
  ],
  [
    'tags in a JSP',
    LIMITS.tagNesting,
    JSP,
    (size) => ({ [JSP]: JSTL + nestText(size, '<c:if test="${cart.name}">', '${cart.nmae}', '</c:if>') }),
  ],
  [
    'tags in a descriptor',
    LIMITS.tagNesting,
    FACES_CONFIG,
    (size) => ({
      ...createPageFiles('#{b.nmae}'),
      [FACES_CONFIG]: `<faces-config>${bean}${nestText(size - 1, '<a>', '', '</a>')}</faces-config>`,
    }),
  ],
  ['the markup of a page', LIMITS.fileMarkup, PAGE, (size) => ({ [PAGE]: INVALID_EXPRESSION + '<br/>'.repeat(size) })],
  [
    'the expressions of a page',
    LIMITS.fileExpressions,
    PAGE,
    (size) => createPageFiles(INVALID_EXPRESSION + '#{1}'.repeat(size - 1)),
  ],
  [
    'the EL of a page',
    LIMITS.pageExpressionLength,
    PAGE,
    (size) =>
      createPageFiles(`#{${'cart.nmae'.padEnd(50_000 + (size % 50_000))}}${`#{${'1'.padEnd(50_000)}}`.repeat(39)}`),
  ],
  [
    'brackets',
    LIMITS.expressionNesting,
    PAGE,
    (size) => createPageFiles(`#{${nestText(size - 1, '(', 'cart.nmae', ')')}}`),
  ],
  [
    'a chain of operators',
    LIMITS.expressionNesting,
    PAGE,
    (size) => createPageFiles(`#{cart${'.next'.repeat(size - 1)}.nmae}`),
  ],
  [
    'the length of an expression',
    LIMITS.expressionLength,
    PAGE,
    (size) => createPageFiles(`#{${'cart.nmae'.padEnd(size)}}`),
  ],
  ['includes', LIMITS.includeNesting, `${WEB}/WEB-INF/${LIMITS.includeNesting}.xhtml`, createIncludeChain],
  [
    'classes',
    LIMITS.classNesting,
    'src/main/java/Big.java',
    (size) => ({
      ...createPageFiles('#{big.nmae}'),
      ...createBeanFiles(repeatText(size - 1, (index) => `class C${index} {`) + '}'.repeat(size - 1)),
    }),
  ],
  [
    'entities',
    LIMITS.entityExpansion,
    PAGE,
    (size) => ({ [PAGE]: `<!DOCTYPE p [<!ENTITY e "${'x'.repeat(size - 1)}">]><p>&e;${INVALID_EXPRESSION}</p>` }),
  ],
  [
    'an entry of a jar',
    LIMITS.jarEntryBytes,
    JAR,
    (size) => ({
      ...createPageFiles('#{b.nmae}'),
      [JAR]: zipSync(
        { 'META-INF/faces-config.xml': Buffer.from(`<faces-config>${bean}</faces-config>`.padEnd(size)) },
        { level: 1 },
      ),
    }),
  ],
])('%s', (_, limit, file, createFiles) => {
  test('at the limit, the file is fully checked', async () => {
    expect(await getReportedRules(createFiles(limit))).toEqual(['unknown-property']);
  });

  test('above the limit, the file is reported with a warning and causes no false error', async () => {
    const findings = await getFindings(createFiles(limit + 1));
    expect(findings.filter(({ rule }) => rule === 'limit-exceeded')).toMatchObject([{ file, severity: 'warning' }]);
    expect(
      findings.filter(({ severity, expression }) => severity === 'error' && expression !== INVALID_EXPRESSION),
    ).toEqual([]);
  });
});

test.each([
  ['calls', nestText(249, 'cart.with(', 'cart.nmae', ')')],
  ['lists', nestText(499, '[', 'cart.nmae', ']')],
  ['maps', nestText(499, '{1:', 'cart.nmae', '}')],
  ['lambdas', nestText(499, 'x->', 'cart.nmae', '')],
  ['conditionals', nestText(499, 'true?1:', 'cart.nmae', '')],
])('the deepest %s within the deepest tags fit on the stack of the command', (_, source) => {
  const directory = createProject({
    ...BASE,
    ...createPageFiles(nestText(LIMITS.tagNesting - 1, '<h:form>', `#{${source}}`, '</h:form>')),
  });
  const { findings } = JSON.parse(runCommand([directory, '--format', 'json']).stdout);
  const nestedForms = Array(LIMITS.tagNesting - 2).fill('misplaced-form');
  expect(findings.map(({ rule }) => rule)).toEqual([...nestedForms, 'unknown-property', 'unknown-property']);
});

test('a fragment with too many distinct callers reports limit-exceeded', async () => {
  const createInclude = (index) =>
    `<ui:include src="WEB-INF/a.xhtml"><ui:param name="on" value="k${index}"/></ui:include>`;
  const fragment = {
    [`${WEB}/WEB-INF/a.xhtml`]: createFacelet('<h:form rendered="#{on == \'k0\'}"><ui:include src="#{on}"/></h:form>'),
  };
  const pages = Object.keys({ ...BASE, ...fragment, ...createPageFiles('') }).filter((path) =>
    path.endsWith('.xhtml'),
  ).length;
  const findings = await getFindings({
    ...fragment,
    ...createPageFiles(repeatText(LIMITS.fragmentVariants + pages + 1, createInclude)),
  });
  expect(findings.filter(({ rule }) => rule === 'limit-exceeded')).toMatchObject([{ file: PAGE }]);
});

test('recursive entities report limit-exceeded', async () => {
  const doctype = '<!DOCTYPE a [<!ENTITY e "&f;&f;"><!ENTITY f "&e;">]>';
  const rules = await getReportedRules({
    [PAGE]: `${doctype}<p>&e;</p>`,
    [FACES_CONFIG]: `${doctype}<faces-config>&e;</faces-config>`,
  });
  expect(rules).toEqual(['limit-exceeded', 'limit-exceeded']);
});

test('exponential YAML aliases stop the check, with the line of the config', async () => {
  const config = `a0: &a0 [x]\n${repeatText(9, (index) => `a${index + 1}: &a${index + 1} [${`*a${index},`.repeat(9)}]\n`)}`;
  await expect(getFindings({ [CONFIG]: config })).rejects.toThrow(/jsf-el-check\.yml:2:.*aliases expand to more than/);
});

test('a type that grows at each step becomes unknown', async () => {
  const members =
    'public static class Box<T> { public Box<java.util.Map<T, T>> getNext() {} public T getItem() {} } public Box<Cart> getBox() {}';
  const body = `#{big.box.item.nmae} #{big.box${'.next'.repeat(400)}.item.anything}`;
  expect(await getReportedRules({ ...createBeanFiles(members), ...createPageFiles(body) })).toEqual([
    'unknown-property',
  ]);
});

test.each([
  ['a text', '#{v}#{v}'],
  ['a type', '#{{v: v}}'],
])('the check terminates on %s that doubles at each c:set', async (_, value) => {
  const sets = `<c:set var="v" value="ab"/>${`<c:set var="v" value="${value}"/>`.repeat(100)}`;
  expect(
    await getReportedRules(createPageFiles(`${sets}<h:form rendered="#{v == null}"/>${INVALID_EXPRESSION}`)),
  ).toEqual(['unknown-property']);
});

test('each of many unclosed expressions is one finding', async () => {
  expect(await getReportedRules(createPageFiles("#{a ' ".repeat(5000)))).toEqual(Array(5000).fill('syntax-error'));
});

test('unclosed HTML items are not nested', async () => {
  const rules = await getReportedRules(
    createPageFiles(`${'<br>'.repeat(2000)}${'<li>'.repeat(2000)}${INVALID_EXPRESSION}`),
  );
  expect(rules.sort()).toEqual(['malformed-file', 'unknown-property']);
});

test('docs/limits.md states each limit', () => {
  const rows = readFileSync(new URL('../../docs/limits.md', import.meta.url), 'utf8').matchAll(
    /\| ([\d,]+)( MiB)? +\|/g,
  );
  const documentedLimits = [...rows].map(
    ([, digits, unit]) => Number(digits.replaceAll(',', '')) * (unit ? 2 ** 20 : 1),
  );
  expect(documentedLimits.sort()).toEqual(Object.values(LIMITS).sort());
});
