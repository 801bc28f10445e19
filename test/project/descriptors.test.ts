import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { createFacelet, createProject } from '../support/project.js';

const WEB = 'src/main/webapp';
const ORDER = {
  'src/main/java/shop/Order.java': 'package shop; public class Order { public int getTotal() { return 0; } }',
};
const BEAN = `<managed-bean>
  <managed-bean-name>order</managed-bean-name><managed-bean-class>shop.Order</managed-bean-class>
</managed-bean>`;
const BUNDLE =
  '<application><resource-bundle><base-name>texts</base-name><var>msg</var></resource-bundle></application>';

const encodeUtf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const createJar = (entries) =>
  zipSync(Object.fromEntries(Object.entries(entries).map(([name, text]) => [name, strToU8(text)])));

async function getFindings(body, files) {
  const report = await check({
    directory: createProject({ ...ORDER, [`${WEB}/page.xhtml`]: createFacelet(body), ...files }),
  });
  expect(report.internalErrors).toEqual([]);
  return report.findings
    .map(({ file, line, severity, rule }) => `${file.split('/').at(-1)}:${line} ${severity} ${rule}`)
    .sort();
}

describe('a broken file', () => {
  test.each([
    ['faces-config.xml', '<faces-config>\n<managed-bean>\n</faces-config>'],
    ['context.xml', '<beans>\n<bean id="a">\n</beans>'],
  ])('%s is reported with its line, and an unknown name becomes a warning', async (name, text) => {
    const findings = await getFindings('#{missing}', { [`${WEB}/WEB-INF/${name}`]: text });
    expect(findings).toHaveLength(2);
    expect(findings).toContain('page.xhtml:2 warning unknown-variable');
    expect(findings).toContainEqual(expect.stringMatching(new RegExp(`^${name}:[23] \\w+ malformed-file$`)));
  });

  test('a bundle with an invalid escape is reported with its line, and its missing keys are not reported', async () => {
    const findings = await getFindings('#{msg.missing}', {
      [`${WEB}/WEB-INF/faces-config.xml`]: `<faces-config>${BUNDLE}</faces-config>`,
      'src/main/resources/texts.properties': 'fine=c:\\\\users\nbroken=c:\\users\n',
    });
    expect(findings).toEqual([expect.stringMatching(/^texts.properties:2 \w+ malformed-file$/)]);
  });

  test('a Java file that may declare a bean causes no error', async () => {
    const findings = await getFindings('#{cart}', {
      'src/main/java/shop/Cart.java': 'package shop; @Named public clas Cart {}',
    });
    expect(findings.filter((finding) => finding.includes('error unknown'))).toEqual([]);
    expect(findings).toContainEqual(expect.stringMatching(/^Cart.java:1 \w+ malformed-file$/));
  });
});

describe('file encodings and line endings', () => {
  const config = `<faces-config>${BEAN}${BUNDLE}</faces-config>`;
  const texts = 'a=1\ncafé=2\\\n  3\nz=4\n';
  const page = '#{order.total} #{msg.a} #{msg.café} #{msg.z}\n#{order.totl}\n#{msg.missing}';

  test.each([
    ['plain', config, texts],
    ['with CRLF', config.replaceAll('\n', '\r\n'), texts.replaceAll('\n', '\r\n')],
    ['with CR', config.replaceAll('\n', '\r'), texts.replaceAll('\n', '\r')],
    ['in ISO-8859-1', Buffer.from(`<!-- é -->${config}`, 'latin1'), Buffer.from(texts, 'latin1')],
    ['with a byte-order mark', `\uFEFF${config}`, `\uFEFF${texts}`],
    ['in UTF-16, after a long comment', encodeUtf16(`<!-- ${'<x> '.repeat(9000)} -->${config}`), texts],
    ['with a prefix', config.replace(/<(\/?)/g, '<$1j:').replace('>', ' xmlns:j="urn:faces">'), texts],
  ])('%s: the findings are the same', async (_, beans, properties) => {
    const files = { [`${WEB}/WEB-INF/Beans.XML`]: beans, 'src/main/resources/texts.properties': properties };
    expect(await getFindings(page, files)).toEqual([
      'page.xhtml:3 error unknown-property',
      'page.xhtml:4 warning unknown-message-key',
    ]);
  });
});

describe('a jar', () => {
  test('provides beans, bundles and the Spring files that are imported from it', async () => {
    const findings = await getFindings('#{order.total} #{msg.a} #{far.total}\n#{far.totl}\n#{msg.b}\n#{unused}', {
      [`${WEB}/WEB-INF/context.xml`]: '<beans><import resource="classpath:spring/near.xml"/></beans>',
      [`${WEB}/WEB-INF/lib/parts.jar`]: createJar({
        'META-INF/shop.faces-config.xml': `<faces-config>${BEAN}${BUNDLE}</faces-config>`,
        'texts.properties': 'a=1',
        'spring/near.xml': '<beans><import resource="far.xml"/></beans>',
        'spring/far.xml': '<beans><bean id="far" class="shop.Order"/></beans>',
        'spring/unused.xml': '<beans><bean id="unused" class="shop.Order"/></beans>',
      }),
    });
    expect(findings).toEqual([
      'page.xhtml:3 error unknown-property',
      'page.xhtml:4 warning unknown-message-key',
      'page.xhtml:5 error unknown-variable',
    ]);
  });

  test("overrides the catalogue's version of a tag library", async () => {
    const findings = await getFindings("#{of:newest().total}\n#{of:capitalize('x')}", {
      [`${WEB}/WEB-INF/lib/omnifaces.jar`]: createJar({
        'META-INF/omnifaces.taglib.xml': `<facelet-taglib><namespace>http://omnifaces.org/functions</namespace>
          <function><function-name>newest</function-name><function-class>org.omnifaces.Newest</function-class>
          <function-signature>shop.Order newest()</function-signature></function></facelet-taglib>`,
      }),
    });
    expect(findings).toEqual(['page.xhtml:3 error unknown-function']);
  });

  test('that registers a resolver does not suppress typos in application or JDK classes', async () => {
    const findings = await getFindings('#{order.totl}\n#{order.note.lenght}\n#{order.lines.size}', {
      'src/main/java/shop/Order.java':
        'package shop; public interface Order { int getTotal(); String getNote(); java.util.Set<String> getLines(); }',
      [`${WEB}/WEB-INF/faces-config.xml`]: `<faces-config>${BEAN}</faces-config>`,
      [`${WEB}/WEB-INF/lib/parts.jar`]: createJar({
        'META-INF/faces-config.xml':
          '<faces-config><application><el-resolver>com.vendor.Resolver</el-resolver></application></faces-config>',
      }),
    });
    expect(findings).toEqual(['page.xhtml:2 error unknown-property', 'page.xhtml:3 error unknown-property']);
  });

  test('that is corrupt downgrades an unknown variable to a warning', async () => {
    const findings = await getFindings('#{missing}', { [`${WEB}/WEB-INF/lib/parts.jar`]: 'no zip' });
    expect(findings).toContain('page.xhtml:2 warning unknown-variable');
  });
});
