// Tests classpaths of real artifacts: jars from Maven Central, and classes that javac compiles.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { resolveMavenArtifacts } from '../../scripts/maven.js';
import { check } from '../../src/index.js';
import { createFacelet, createProject, writeFiles } from '../support/project.js';
import {
  formatDependency,
  createFacesConfig,
  formatFindings,
  createMavenArtifact,
  prefixPaths,
  stubHomeDirectory,
  createWarPom,
  createZip,
} from './artifacts.js';

const REAL_ARTIFACTS = [
  'jakarta.inject:jakarta.inject-api:2.0.1',
  'org.apache.commons:commons-lang3:3.17.0',
  'org.primefaces:primefaces:14.0.0:jakarta',
];
const [INJECT, LANG, PRIMEFACES] = await resolveMavenArtifacts(REAL_ARTIFACTS);
const PAGE = 'src/main/webapp/page.xhtml';

/** The class files of `sources`, by entry. */
function compileSources(sources) {
  const directory = createProject(sources);
  const output = join(directory, 'classes');
  mkdirSync(output);
  execFileSync('javac', ['-cp', [INJECT, LANG].join(delimiter), '-d', output, ...Object.keys(sources)], {
    cwd: directory,
  });
  const entries = readdirSync(output, { recursive: true }).filter((entry) => statSync(join(output, entry)).isFile());
  return Object.fromEntries(entries.map((entry) => [entry.replaceAll('\\', '/'), readFileSync(join(output, entry))]));
}

const BASE = {
  'base/Item.java': 'package base; public class Item { public String getTitle() { return ""; } }',
  'base/Lister.java': 'package base; public class Lister<T> { public java.util.List<T> getRows() { return null; } }',
};
const VENDOR = {
  'vendor/Stock.java': 'package vendor; @jakarta.inject.Named public class Stock extends base.Lister<base.Item> {}',
  'vendor/Clock.java': 'package vendor; public class Clock { public int getHour() { return 0; } }',
  'vendor/Texts.java':
    'package vendor; public class Texts { public static base.Item find(String name) { return null; } }',
};
const FUNCTION =
  '<function-class>vendor.Texts</function-class><function-signature>base.Item find(java.lang.String)</function-signature>';
const VENDOR_FILES = {
  'META-INF/beans.xml': '',
  'META-INF/faces-config.xml': createFacesConfig({ clock: 'vendor.Clock' }),
  'META-INF/vendor.taglib.xml': `<facelet-taglib><namespace>urn:vendor</namespace><function><function-name>find</function-name>${FUNCTION}</function></facelet-taglib>`,
  'META-INF/vendor.tld': `<taglib><uri>urn:vendor</uri><function><name>find</name>${FUNCTION}</function></taglib>`,
  'META-INF/resources/my/card.xhtml': createFacelet(
    '<cc:interface><cc:attribute name="title" required="true"/></cc:interface><cc:implementation/>',
  ),
  'META-INF/resources/layout.xhtml': createFacelet(
    '<ui:repeat value="#{stock.rows}" var="row"><ui:insert name="cell"/></ui:repeat>',
  ),
  'vendor/labels.properties': 'title=Stock',
};

let classes;
function getCompiledClasses(subdirectory) {
  classes ??= compileSources({ ...BASE, ...VENDOR });
  return Object.fromEntries(Object.entries(classes).filter(([entry]) => entry.startsWith(subdirectory)));
}
const createBaseJar = () => createZip(getCompiledClasses('base/'));
const createVendorJar = (changes = {}) => createZip({ ...getCompiledClasses('vendor/'), ...VENDOR_FILES, ...changes });

async function checkFiles(files) {
  const report = await check({ directory: createProject(files) });
  expect(report.internalErrors).toEqual([]);
  return report;
}

describe('a jar provides', () => {
  const createJspFiles = (body) => ({ 'src/main/webapp/page.jsp': `<%@ taglib prefix="v" uri="urn:vendor" %>${body}` });
  const createPageFiles = (body) => ({ [PAGE]: createFacelet(body) });
  test.each([
    [
      'annotated beans, with generic signatures',
      (name) => createPageFiles(`#{stock.rows[0].${name}}`),
      'title',
      'error unknown-property',
    ],
    ["faces-config's beans", (name) => createPageFiles(`#{clock.${name}}`), 'hour', 'error unknown-property'],
    [
      "a taglib's functions",
      (name) => createPageFiles(`<p xmlns:v="urn:vendor">#{v:find('a').${name}}</p>`),
      'title',
      'error unknown-property',
    ],
    ["a TLD's functions", (name) => createJspFiles(`\${v:find('a').${name}}`), 'title', 'error unknown-property'],
    [
      'composites',
      (name) => createPageFiles(`<my:card ${name}="#{1}"/>`),
      'title',
      'note unknown-tag-attribute',
      'warning missing-attribute',
    ],
    [
      'templates',
      (name) =>
        createPageFiles(
          `<ui:composition template="/layout.xhtml"><ui:define name="cell">#{row.${name}}</ui:define></ui:composition>`,
        ),
      'title',
      'error unknown-property',
    ],
    [
      'bundles',
      (name) => createPageFiles(`<f:loadBundle basename="vendor.labels" var="msg"/>#{msg.${name}}`),
      'title',
      'warning unknown-message-key',
    ],
  ])('%s', async (_, createPage, name, ...findings) => {
    const jars = prefixPaths('src/main/webapp/WEB-INF/lib', {
      'base.jar': createBaseJar(),
      'vendor.jar': createVendorJar(),
    });
    const valid = await checkFiles({ ...jars, ...createPage(name) });
    expect(formatFindings(valid)).toEqual([]);
    expect(valid.summary).toMatchObject({ expressions: 1, verified: 1 });
    expect(formatFindings(await checkFiles({ ...jars, ...createPage('wrong') }))).toEqual(
      findings.map((finding) => expect.stringContaining(finding)),
    );
  });
});

describe('compiled classes', () => {
  const createOrderSource = (getter) =>
    `package shop; @jakarta.inject.Named public class Order { public int ${getter}() { return 0; } }`;
  const compileOldOrder = () => compileSources({ 'shop/Order.java': createOrderSource('getSum') });

  test.each(['target/classes', 'build/classes/java/main', 'bin', 'src/main/webapp/WEB-INF/classes'])(
    'in %s are used if there is no Java source, and never override a source',
    async (subdirectory) => {
      const files = {
        ...prefixPaths(subdirectory, compileOldOrder()),
        [PAGE]: createFacelet('#{order.sum} #{order.total}'),
      };
      expect(formatFindings(await checkFiles(files))).toEqual(['error unknown-property: #{order.total}']);
      const withSource = { ...files, 'src/main/java/shop/Order.java': createOrderSource('getTotal') };
      expect(formatFindings(await checkFiles(withSource))).toEqual(['error unknown-property: #{order.sum}']);
    },
  );

  test('provide the type of a Kotlin bean', async () => {
    const files = {
      'build.gradle.kts': 'plugins { war }',
      'src/main/kotlin/shop/Order.kt': 'package shop\n@jakarta.inject.Named class Order(val sum: Int)',
      ...prefixPaths('build/classes/kotlin/main', compileOldOrder()),
      [PAGE]: createFacelet('#{order.sum} #{order.total}'),
    };
    expect(formatFindings(await checkFiles(files))).toEqual(['error unknown-property: #{order.total}']);
  });

  test('do not define a bean whose source was deleted after Maven compiled it', async () => {
    const files = {
      'pom.xml': createWarPom([]),
      ...prefixPaths('target/classes', compileOldOrder()),
      'target/maven-status/maven-compiler-plugin/compile/default-compile/inputFiles.lst':
        '/home/shop/src/main/java/shop/Order.java\n',
      [PAGE]: createFacelet('#{order.sum}'),
    };
    expect(formatFindings(await checkFiles(files))).toEqual(['error unknown-variable: #{order.sum}']);
  });
});

describe('one warning is reported for', () => {
  const page = { [PAGE]: createFacelet('#{clock.hour} #{clock.minute} #{stock.rows[0].title} #{stock.rows[1].title}') };

  test('a truncated jar', async () => {
    const report = await checkFiles({
      ...page,
      'lib/base.jar': createBaseJar().subarray(0, 200),
      'lib/vendor.jar': createVendorJar(),
    });
    expect(formatFindings(report)).toEqual([
      'error unknown-property: #{clock.minute}',
      'warning malformed-file: lib/base.jar',
    ]);
  });

  test('a truncated class file', async () => {
    const base = createZip({
      ...getCompiledClasses('base/'),
      'base/Item.class': getCompiledClasses('base/')['base/Item.class'].subarray(0, 40),
    });
    const report = await checkFiles({ ...page, 'lib/base.jar': base, 'lib/vendor.jar': createVendorJar() });
    expect(report.findings.map(({ severity, rule }) => `${severity} ${rule}`).sort()).toEqual([
      'error unknown-property',
      'warning malformed-file',
    ]);
    expect(report.findings.find(({ rule }) => rule === 'malformed-file').message).toContain('Item');
  });
});

test('removing any declared jar never adds an error', async () => {
  const repository = {
    ...createMavenArtifact('v:vendor:1', {
      content: createVendorJar(),
      dependencies: [formatDependency('v:base:1'), formatDependency('v:extra:1')],
    }),
    ...createMavenArtifact('v:base:1', { content: createBaseJar() }),
    ...createMavenArtifact('v:extra:1', {
      content: createZip({
        'META-INF/faces-config.xml': createFacesConfig({ extra: 'base.Item' }),
        'META-INF/resources/extra.xhtml': createFacelet(''),
      }),
    }),
    ...createMavenArtifact(REAL_ARTIFACTS[0], { content: readFileSync(INJECT) }),
    ...createMavenArtifact(REAL_ARTIFACTS[1], { content: readFileSync(LANG) }),
    ...createMavenArtifact(REAL_ARTIFACTS[2], { content: readFileSync(PRIMEFACES) }),
  };
  const directory = createProject({
    'pom.xml': createWarPom(
      ['v:vendor:1', REAL_ARTIFACTS[0], REAL_ARTIFACTS[1], 'org.primefaces:primefaces:14.0.0'].map((coordinates) =>
        formatDependency(coordinates),
      ),
    ),
    'src/main/java/shop/Book.java':
      'package shop; public class Book extends base.Item { public int getPages() { return 0; } }',
    'src/main/java/shop/Shelf.java': `package shop;
      import base.*;
      @jakarta.inject.Named public class Shelf extends Lister<Book> {
        public org.apache.commons.lang3.tuple.MutablePair<Book, Item> getPair() { return null; }
        public org.primefaces.model.LazyDataModel<Book> getModel() { return null; }
        public void lend(Item item) {}
        public Book getBook() { return null; }
      }`,
    [PAGE]: createFacelet(`<div xmlns:v="urn:vendor">
      #{stock.rows[0].title} #{stock.rows[0].titel} #{clock.hour} #{extra.title} #{nobody.title} #{v:find('a').title}
      #{shelf.rows[0].title} #{shelf.rows[0].pages} #{shelf.pair.left.title} #{shelf.pair.right.pages} #{shelf.pair.middle}
      #{shelf.model.rowCount} #{shelf.lend(shelf.book)} #{shelf.book.pages.x}
      <p:dataTable value="#{shelf.model}" var="book">#{book.title} #{book.pages}</p:dataTable>
      <my:card title="#{shelf.book.title}"/> <ui:include src="/extra.xhtml"/>
      <ui:decorate template="/layout.xhtml"><ui:define name="cell">#{row.title}</ui:define></ui:decorate>
      <f:loadBundle basename="vendor.labels" var="msg"/> #{msg.title}
    </div>`),
  });
  const home = stubHomeDirectory({});
  let runs = 0;
  const getErrorsWithout = async (missing) => {
    const subdirectory = `repository-${runs++}`;
    writeFiles(
      home,
      prefixPaths(
        subdirectory,
        Object.fromEntries(Object.entries(repository).filter(([path]) => !missing.includes(path))),
      ),
    );
    writeFiles(directory, { '.mvn/maven.config': `-Dmaven.repo.local="${join(home, subdirectory)}"` });
    return formatFindings(await check({ directory })).filter((finding) => finding.startsWith('error'));
  };

  const baselineErrors = await getErrorsWithout([]);
  expect(baselineErrors).toEqual([
    'error unknown-property: #{shelf.book.pages.x}',
    'error unknown-property: #{shelf.pair.middle}',
    'error unknown-property: #{stock.rows[0].titel}',
    'error unknown-variable: #{nobody.title}',
  ]);
  const paths = Object.keys(repository);
  await fc.assert(
    fc.asyncProperty(fc.subarray(paths, { minLength: 1 }), async (missing) => {
      const added = (await getErrorsWithout(missing)).filter((error) => !baselineErrors.includes(error));
      expect(added.join()).toBe('');
    }),
    { seed: 4, numRuns: 60, examples: [...paths.map((path) => [[path]]), [paths]] },
  );
});
