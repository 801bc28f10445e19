// The findings and their positions must not depend on a file's encoding or line endings.
import { describe, expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { createProject } from '../support/project.js';
import { CONFIG, FACES_CONFIG, PAGE, WEB } from './application.js';

const JSP = `${WEB}/old.jsp`;
const JAVA = 'src/main/java/shop/Cart.java';
const BUNDLE = 'src/main/resources/texts.properties';

const CLEAN = {
  [PAGE]: `<html xmlns:h="jakarta.faces.html">
<p title="Ça coûte">#{wägen.größe} #{wägen.grosse}</p>
<h:outputText value="#{wägen.größe > 1 &amp;&amp;
 wägen.leer}"/> #{texts.grüße} #{texts.zwei} #{texts.fortsetzung} #{stück.größe} #{stück.nein}
</html>`,
  [JSP]: `<%@ taglib prefix="h" uri="http://java.sun.com/jsf/html" %>
<%-- Übersicht --%><h:outputText value="#{wägen.größe +
 wägen.zahl}"/> \${wägen.größer}`,
  [JAVA]: `package shop;
// Für später
public class Cart {
 /* ß */ public int getGröße() { return 0; }
}`,
  [FACES_CONFIG]: `<faces-config>
 <managed-bean>
 <managed-bean-name>wägen</managed-bean-name>
 <managed-bean-class>
 shop.Cart
 </managed-bean-class>
 <managed-property><property-name>größe</property-name><value>#{stück.maß}</value></managed-property>
 </managed-bean>
 <application><resource-bundle><base-name>texts</base-name><var>texts</var></resource-bundle></application>
</faces-config>`,
  [BUNDLE]: 'grüße = Schöne \\\n fortsetzung = Grüße\nzwei = 2\n',
  [CONFIG]: '# Für alle\nvariables:\n  stück: shop.Cart\n',
};

const EXPECTED = [
  `${FACES_CONFIG}:7:71-7:74 unknown-property`,
  `${JSP}:3:8-3:12 unknown-property`,
  `${JSP}:3:25-3:31 unknown-property`,
  `${PAGE}:2:44-2:50 unknown-property`,
  `${PAGE}:4:8-4:12 unknown-property`,
  `${PAGE}:4:54-4:65 unknown-message-key`,
  `${PAGE}:4:90-4:94 unknown-property`,
];

async function checkFiles(files) {
  const { findings, summary } = await check({ directory: createProject(files) });
  return { findings, summary };
}

const formatLocations = ({ findings }) =>
  findings.map(
    (finding) =>
      `${finding.file}:${finding.line}:${finding.column}-${finding.endLine}:${finding.endColumn} ${finding.rule}`,
  );

const encodeUtf16le = (text) => Buffer.from(text, 'utf16le');
const ENCODERS = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  'UTF-16LE': (text) => encodeUtf16le(`\uFEFF${text}`),
  'UTF-16BE': (text) => encodeUtf16le(`\uFEFF${text}`).swap16(),
  'UTF-16LE with no mark': encodeUtf16le,
  'UTF-16BE with no mark': (text) => encodeUtf16le(text).swap16(),
  'ISO-8859-1': (text) => Buffer.from(text, 'latin1'),
  'a UTF-8 byte-order mark before ISO-8859-1': (text) => Buffer.from(`\xef\xbb\xbf${text}`, 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'CRLF in UTF-16': (text) => encodeUtf16le(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
};

const mapFiles = (files, change) => Object.fromEntries(Object.entries(files).map(change));

test('UTF-8 files with LF produce the expected findings', async () => {
  expect(formatLocations(await checkFiles(CLEAN))).toEqual(EXPECTED);
});

test.each(Object.entries(ENCODERS))('files saved with %s produce the same findings', async (_, encode) => {
  expect(await checkFiles(mapFiles(CLEAN, ([path, text]) => [path, encode(text)]))).toEqual(await checkFiles(CLEAN));
});

test('a stray Latin-1 byte in a UTF-8 file does not change the findings', async () => {
  const appendLatin1 = (path, comment) => Buffer.concat([Buffer.from(CLEAN[path]), Buffer.from(comment, 'latin1')]);
  const files = { ...CLEAN, [PAGE]: appendLatin1(PAGE, '<!-- © -->'), [JAVA]: appendLatin1(JAVA, '// ©') };
  expect(await checkFiles(files)).toEqual(await checkFiles(CLEAN));
});

test('tabs in place of spaces do not change the findings', async () => {
  const tabbed = mapFiles(CLEAN, ([path, text]) => [path, path === CONFIG ? text : text.replaceAll(' ', '\t')]);
  expect(formatLocations(await checkFiles(tabbed))).toEqual(EXPECTED);
});

describe('a declaration on the first line', () => {
  const createFilesWithHeader = (header, encoding) => ({
    ...CLEAN,
    [PAGE]: Buffer.from(header + CLEAN[PAGE], encoding),
    [FACES_CONFIG]: Buffer.from(header + CLEAN[FACES_CONFIG], encoding),
  });

  test.each([
    ['<?xml version="1.0" encoding="ISO-8859-1"?>', 'latin1'],
    ["<?xml version='1.0' encoding='Cp1252'?>", 'latin1'],
    ['<?xml version="1.0" encoding="ISO-8859-1"?>', 'utf8'],
    ['<?xml version="1.0" encoding="UTF-8"?>', 'latin1'],
    ['<?xml version="1.0" encoding="UTF-16"?>', 'utf8'],
    ['<?xml version="1.0" encoding="no-such"?>', 'latin1'],
    ['<!DOCTYPE x PUBLIC "-//W3C//DTD XHTML 1.0 Transitional//EN" "absent.dtd">', 'utf8'],
    ['<!DOCTYPE x [ <!ENTITY nbsp "&#160;"> <!ENTITY % more SYSTEM "absent.ent"> %more; ]>', 'utf8'],
  ])('%s, saved as %s, does not change the findings', async (header, encoding) => {
    expect(formatLocations(await checkFiles(createFilesWithHeader(header, encoding)))).toEqual(EXPECTED);
  });

  test.each([
    ['Windows-1252, undeclared', PAGE, '', '\x80\x9a', '€š'],
    ['ISO-8859-2', PAGE, '<?xml version="1.0" encoding="ISO-8859-2"?>', '\xb3\xf3', 'łó'],
    ['Shift_JIS', JSP, '<%@ page contentType="text/html; charset=Shift_JIS" %>', '\x95\x5c\x8e\xa6', '表示'],
    ['MS949, a Java alias', JSP, '<%@ page pageEncoding="MS949" %>', '\xc7\xd1\xb1\xdb', '한글'],
    ['Windows-1251', JSP, '<%@ page pageEncoding="windows-1251" %>', '\xe4\xe0', 'да'],
  ])('a page in %s is decoded', async (_, path, header, bytes, text) => {
    const saved = Buffer.from(`${header}\n\${'${bytes}' x}`, 'latin1');
    const { findings } = await checkFiles({ [path]: saved });
    expect(findings).toMatchObject([{ expression: `\${'${text}' x}`, line: 2, column: 8 }]);
  });
});

test('entities in a descriptor are expanded', async () => {
  const text = CLEAN[FACES_CONFIG].replace('wägen', 'w&#228;gen').replace('shop.Cart', '&package;.<![CDATA[Cart]]>');
  const files = { ...CLEAN, [FACES_CONFIG]: `<!DOCTYPE faces-config [<!ENTITY package "shop">]>${text}` };
  expect(formatLocations(await checkFiles(files))).toEqual(EXPECTED);
});

test('paths may contain spaces, non-ASCII letters and glob characters', async () => {
  const movePath = (path) => `Mein Büro [1] (alt)/${path.replace('page.xhtml', 'Über uns #1 100%.xhtml')}`;
  const files = mapFiles(CLEAN, ([path, text]) => [path === CONFIG ? path : movePath(path), text]);
  expect(formatLocations(await checkFiles(files))).toEqual(EXPECTED.map(movePath));
});

test('upper-case extensions are recognised', async () => {
  const toUpperCaseExtension = (path) =>
    path.replace(/\.(xhtml|jsp|java|xml|properties)\b/, (extension) => extension.toUpperCase());
  expect(
    formatLocations(await checkFiles(mapFiles(CLEAN, ([path, text]) => [toUpperCaseExtension(path), text]))),
  ).toEqual(EXPECTED.map(toUpperCaseExtension));
});

test('Windows path separators in the config are accepted', async () => {
  const config = String.raw`${CLEAN[CONFIG]}
pages: { include: ['.\src\main\webapp\**'], exclude: ['**\old.jsp'] }
beans: { faces-config: ['src\main\webapp\WEB-INF\*.xml'] }
ignore: [{ path: 'src\main\webapp\page.xhtml', rule: unknown-message-key }]`;
  const expected = EXPECTED.filter((location) => !/old\.jsp|message-key/.test(location));
  expect(formatLocations(await checkFiles({ ...CLEAN, [CONFIG]: config }))).toEqual(expected);
});

test('a Java file with a syntax error gives one finding, and no false error', async () => {
  const { findings } = await checkFiles({ ...CLEAN, [JAVA]: CLEAN[JAVA].replace('public int', 'public int ) (') });
  expect(findings.filter(({ rule }) => rule !== 'unknown-message-key')).toMatchObject([
    { rule: 'malformed-file', file: JAVA, line: 4 },
  ]);
});

test('a configured class whose declaration has a syntax error is reported as a malformed file', async () => {
  const { findings } = await checkFiles({ ...CLEAN, [JAVA]: CLEAN[JAVA].replace(' class ', '\u00A0class\u00A0') });
  expect(findings.filter(({ rule }) => rule !== 'unknown-message-key')).toMatchObject([
    { rule: 'malformed-file', file: JAVA, line: 3 },
  ]);
});

test.each([
  ['faces-config', '<faces-config>\n<managed-bean>\n</managed-been>\n</faces-config>'],
  ['Spring', '<beans xmlns="http://www.springframework.org/schema/beans">\n\n<bean id="a class="A"/>\n</beans>'],
])('a malformed %s file is reported with its line, and unknown beans become unverified', async (_, text) => {
  const { findings, summary } = await checkFiles({ [FACES_CONFIG]: text, [PAGE]: '<p>#{perhaps.name}</p>' });
  expect(findings).toMatchObject([{ rule: 'malformed-file', file: FACES_CONFIG, line: 3 }]);
  expect(summary.unverified).toBe(1);
});
