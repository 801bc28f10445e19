import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { check } from '../../src/index.js';
import { createFacelet, createProject, writeFiles } from '../support/project.js';
import {
  formatDependency,
  createFacesConfig,
  formatFindings,
  createGradleArtifact,
  createMavenArtifact,
  formatDependencyManagement,
  formatParent,
  prefixPaths,
  stubHomeDirectory,
  createWarPom,
  createZip,
} from './artifacts.js';

const PAGE = 'src/main/webapp/page.xhtml';

/** A jar that declares one bean, so that a page shows which jars are on the class path. */
const createBeanJar = (bean) =>
  createZip({ 'META-INF/faces-config.xml': createFacesConfig({ [bean]: 'java.util.Date' }) });

/** Returns those of `beans` that resolve in the application. */
async function getResolvedBeans(files, beans, options = {}) {
  const directory = createProject({
    ...files,
    [PAGE]: createFacelet(beans.map((bean) => `#{${bean}.time}`).join('\n')),
  });
  const report = await check({ directory, ...options });
  expect(report.internalErrors).toEqual([]);
  return beans.filter((bean) => report.verified.some(({ expression }) => expression === `#{${bean}.time}`));
}

const createLibrary = (coordinates, dependencies = [], extraXml = '') => {
  const [, artifact, version] = coordinates.split(':');
  return [coordinates, { content: createBeanJar(artifact + version.replace(/\W/g, '')), dependencies, more: extraXml }];
};
const createMavenHome = (...artifacts) =>
  prefixPaths('.m2/repository', Object.assign({}, ...artifacts.map((artifact) => createMavenArtifact(...artifact))));
const createGradleHome = (...artifacts) =>
  prefixPaths('.gradle', Object.assign({}, ...artifacts.map((artifact) => createGradleArtifact(...artifact))));

describe('jars in the tree', () => {
  test('jars in WEB-INF/lib and lib are on the classpath, and jars of tests and build output are not', async () => {
    const files = {
      'src/main/webapp/WEB-INF/lib/a.jar': createBeanJar('a'),
      'lib/vendor/b.jar': createBeanJar('b'),
      'src/test/resources/c.jar': createBeanJar('c'),
      'dist/d.jar': createBeanJar('d'),
    };
    expect(await getResolvedBeans(files, ['a', 'b', 'c', 'd'])).toEqual(['a', 'b']);
  });

  test("Maven's systemPath and Gradle's fileTree add jars to the classpath", async () => {
    const jars = { 'vendor/a.jar': createBeanJar('a'), 'tools/b.jar': createBeanJar('b') };
    const system = formatDependency('v:a:1', '<scope>system</scope><systemPath>${basedir}/vendor/a.jar</systemPath>');
    expect(await getResolvedBeans({ ...jars, 'pom.xml': createWarPom([system]) }, ['a', 'b'])).toEqual(['a']);
    const script = "dependencies { implementation fileTree(dir: 'vendor', include: '*.jar') }";
    expect(await getResolvedBeans({ ...jars, 'build.gradle': script }, ['a', 'b'])).toEqual(['a']);
  });

  test('an unknown name is an error only if every declared jar is available', async () => {
    const directory = createProject({
      'pom.xml': createWarPom([formatDependency('v:a:1')]),
      [PAGE]: createFacelet('#{b.time}'),
    });
    expect(formatFindings(await check({ directory }))).toEqual(['warning unknown-variable: #{b.time}']);
    writeFiles(directory, { 'src/main/webapp/WEB-INF/lib/a-1.jar': createBeanJar('a') });
    expect(formatFindings(await check({ directory }))).toEqual(['error unknown-variable: #{b.time}']);
  });

  test('a jar that changes between two checks is read again', async () => {
    const directory = createProject({ 'lib/a.jar': createBeanJar('a'), [PAGE]: createFacelet('#{other.time}') });
    expect((await check({ directory })).summary.verified).toBe(0);
    writeFiles(directory, { 'lib/a.jar': createBeanJar('other') });
    expect((await check({ directory })).summary.verified).toBe(1);
  });

  test('a corrupt jar gives one warning that names it, and the rest is checked', async () => {
    const directory = createProject({
      'lib/a.jar': createBeanJar('a'),
      'lib/broken.jar': 'no zip',
      'shop/web/page.xhtml': createFacelet('#{a.tmie}'),
      'admin/web/page.xhtml': createFacelet('#{a.time}'),
    });
    expect(formatFindings(await check({ directory }))).toEqual([
      'error unknown-property: #{a.tmie}',
      'warning malformed-file: lib/broken.jar',
    ]);
  });

  test('a symlinked directory of pages inside the tree is part of the web root', async () => {
    const directory = createProject({
      'pom.xml': createWarPom([]),
      'parts/menu.xhtml': createFacelet('#{1}'),
      [PAGE]: createFacelet('<ui:include src="/shared/menu.xhtml"/>'),
    });
    symlinkSync(join(directory, 'parts'), join(directory, 'src/main/webapp/shared'));
    expect(formatFindings(await check({ directory }))).toEqual([]);
  });
});

describe('classpath', () => {
  test('accepts patterns, jar directories, class directories and exclusions, also outside the tree', async () => {
    const outside = createProject({
      'deep/er/a.jar': createBeanJar('a'),
      'deep/b.jar': createBeanJar('b'),
      'flat (x86)/c.jar': createBeanJar('c'),
      'classes/META-INF/faces-config.xml': createFacesConfig({ d: 'java.util.Date' }),
    });
    const classpath = [
      `${outside}/deep/**/*.jar`,
      `!${outside}/deep/b.jar`,
      `${outside}/flat (x86)`,
      `${outside}/cl*`,
      'target/dependency/*',
    ];
    expect(
      await getResolvedBeans({ 'target/dependency/e.jar': createBeanJar('e') }, ['a', 'b', 'c', 'd', 'e'], {
        classpath,
      }),
    ).toEqual(['a', 'c', 'd', 'e']);
  });

  test('includes the jars inside a war', async () => {
    const files = { 'target/shop.war': createZip({ 'WEB-INF/lib/a.jar': createBeanJar('a') }) };
    expect(await getResolvedBeans(files, ['a'], { classpath: ['target/*.war'] })).toEqual(['a']);
  });

  test("includes generated files from a module's own output, but no stale copy", async () => {
    const files = {
      'pom.xml': createWarPom([]),
      'src/main/resources/META-INF/faces-config.xml': createFacesConfig({ a: 'java.util.Date' }),
      'target/classes/META-INF/faces-config.xml': createFacesConfig({ b: 'java.util.Date' }),
      'target/classes/META-INF/generated.faces-config.xml': createFacesConfig({ c: 'java.util.Date' }),
    };
    expect(await getResolvedBeans(files, ['a', 'b', 'c'])).toEqual(['a']);
    expect(await getResolvedBeans(files, ['a', 'b', 'c'], { classpath: ['target/classes'] })).toEqual(['a', 'c']);
  });

  test('warns of a pattern that matches nothing', async () => {
    const report = await check({
      directory: createProject({ [PAGE]: createFacelet('#{1}') }),
      classpath: ['lib/*.jar'],
    });
    expect(report.findings).toMatchObject([
      { severity: 'warning', message: expect.stringContaining("'lib/*.jar' matches no jar") },
    ]);
  });
});

describe("Maven's local repository", () => {
  test('resolves transitive dependencies, except optional, provided, test and excluded ones', async () => {
    const dependencies = [
      formatDependency('v:b:1', '<scope>runtime</scope>'),
      formatDependency('v:c:1', '<optional>true</optional>'),
      formatDependency('v:d:1', '<scope>test</scope>'),
      formatDependency('v:e:1', '<scope>provided</scope>'),
    ];
    stubHomeDirectory(
      createMavenHome(
        createLibrary('v:a:1', dependencies),
        createLibrary('v:b:1', [formatDependency('v:f:1'), formatDependency('v:a:1')]),
        ...[...'cdef'].map((name) => createLibrary(`v:${name}:1`)),
      ),
    );
    const exclusion = '<exclusions><exclusion><groupId>*</groupId><artifactId>f</artifactId></exclusion></exclusions>';
    const files = {
      'pom.xml': createWarPom([formatDependency('v:a:1', exclusion), formatDependency('v:d:1', '<scope>test</scope>')]),
    };
    expect(await getResolvedBeans(files, ['a1', 'b1', 'c1', 'd1', 'e1', 'f1'])).toEqual(['a1', 'b1']);
  });

  test('the nearest version wins, unless the application manages it', async () => {
    stubHomeDirectory(
      createMavenHome(
        createLibrary('v:a:1', [formatDependency('v:b:1')]),
        createLibrary('v:b:1', [formatDependency('v:x:2')]),
        createLibrary('v:c:1', [formatDependency('v:x:1')]),
        ...['1', '2', '3'].map((version) => createLibrary(`v:x:${version}`)),
      ),
    );
    const dependencies = [formatDependency('v:a:1'), formatDependency('v:c:1')];
    expect(await getResolvedBeans({ 'pom.xml': createWarPom(dependencies) }, ['x1', 'x2', 'x3'])).toEqual(['x1']);
    expect(
      await getResolvedBeans(
        { 'pom.xml': createWarPom(dependencies, formatDependencyManagement(formatDependency('v:x:3'))) },
        ['x1', 'x2', 'x3'],
      ),
    ).toEqual(['x3']);
  });

  test("versions come from a parent's properties, which the child overrides, and from BOMs that import each other", async () => {
    const formatBomImport = (bom) => formatDependency(bom, '<type>pom</type><scope>import</scope>');
    stubHomeDirectory(
      createMavenHome(
        [
          'v:parent:1',
          {
            more: `<properties><a.version>1</a.version></properties>${formatDependencyManagement(formatDependency('v:a:${a.version}'), formatBomImport('v:bom:1'))}`,
          },
        ],
        ['v:bom:1', { more: formatDependencyManagement(formatBomImport('v:inner:2')) }],
        [
          'v:inner:2',
          { more: formatDependencyManagement(formatDependency('v:b:${project.version}'), formatBomImport('v:bom:1')) },
        ],
        ...['v:a:1', 'v:a:2', 'v:b:1', 'v:b:2'].map((artifact) => createLibrary(artifact)),
      ),
    );
    const extraXml = `${formatParent('v:parent:1')}<properties><a.version>2</a.version></properties>`;
    expect(
      await getResolvedBeans(
        { 'pom.xml': createWarPom([formatDependency('v:a'), formatDependency('v:b')], extraXml) },
        ['a1', 'a2', 'b1', 'b2'],
      ),
    ).toEqual(['a2', 'b2']);
  });

  test.each([
    ['[1.2,2.0)', 'a110'],
    ['(,1.9]', 'a19'],
    ['[1.9]', 'a19'],
    ['(,1.0],[2.0,)', 'a20'],
  ])('the range %s resolves to the highest available version', async (range, expected) => {
    stubHomeDirectory(
      createMavenHome(...['1.9', '1.10', '1.10-RC1', '2.0'].map((version) => createLibrary(`v:a:${version}`))),
    );
    expect(
      await getResolvedBeans({ 'pom.xml': createWarPom([formatDependency(`v:a:${range}`)]) }, [
        'a19',
        'a110',
        'a110RC1',
        'a20',
      ]),
    ).toEqual([expected]);
  });

  test('follows a relocation, a dependency of type pom, and a classifier', async () => {
    stubHomeDirectory({
      ...createMavenHome(
        [
          'old:a:1',
          { more: '<distributionManagement><relocation><groupId>v</groupId></relocation></distributionManagement>' },
        ],
        ['v:all:1', { dependencies: [formatDependency('v:b:1', '<classifier>jakarta</classifier>')] }],
        createLibrary('v:a:1'),
        createLibrary('v:b:1'),
      ),
      '.m2/repository/v/b/1/b-1-jakarta.jar': createBeanJar('jakarta1'),
    });
    const files = {
      'pom.xml': createWarPom([formatDependency('old:a:1'), formatDependency('v:all:1', '<type>pom</type>')]),
    };
    expect(await getResolvedBeans(files, ['a1', 'b1', 'jakarta1'])).toEqual(['a1', 'jakarta1']);
  });

  test('an overlay provides its pages, descriptors, bundles and jars', async () => {
    const content = createZip({
      'menu.xhtml': createFacelet('#{1}'),
      'WEB-INF/faces-config.xml': createFacesConfig({ a: 'java.util.Date' }),
      'WEB-INF/classes/labels.properties': 'title=Shop',
      'WEB-INF/lib/b.jar': createBeanJar('b'),
    });
    stubHomeDirectory(createMavenHome(['v:base:1', { content, extension: 'war' }]));
    const page =
      '<ui:include src="/menu.xhtml"/> <f:loadBundle basename="labels" var="msg"/> #{msg.title} #{a.time} #{b.time}';
    const report = await check({
      directory: createProject({
        'pom.xml': createWarPom([formatDependency('v:base:1', '<type>war</type>')]),
        [PAGE]: createFacelet(page),
      }),
    });
    expect(formatFindings(report)).toEqual([]);
    expect(report.summary.verified).toBe(3);
  });

  test('a jar without its POM may have unknown dependencies, so an unknown name is a warning', async () => {
    const home = stubHomeDirectory({ '.m2/repository/v/a/1/a-1.jar': createBeanJar('a') });
    const directory = createProject({
      'pom.xml': createWarPom([formatDependency('v:a:1')]),
      [PAGE]: createFacelet('#{b.time}'),
    });
    expect(formatFindings(await check({ directory }))).toEqual(['warning unknown-variable: #{b.time}']);
    writeFiles(home, createMavenHome(createLibrary('v:a:1')));
    expect(formatFindings(await check({ directory }))).toEqual(['error unknown-variable: #{b.time}']);
  });

  test('is found through settings.xml, MAVEN_OPTS and .mvn, and is not used when caches are off', async () => {
    const files = { 'pom.xml': createWarPom([formatDependency('v:a:1')]) };
    const home = stubHomeDirectory(prefixPaths('elsewhere', createMavenArtifact(...createLibrary('v:a:1'))));
    expect(await getResolvedBeans(files, ['a1'])).toEqual([]);
    expect(
      await getResolvedBeans({ ...files, '.mvn/maven.config': `-B -Dmaven.repo.local=${home}/elsewhere\n` }, ['a1']),
    ).toEqual(['a1']);
    vi.stubEnv('MAVEN_OPTS', `-Xmx1g -Dmaven.repo.local="${home}/elsewhere"`);
    expect(await getResolvedBeans(files, ['a1'])).toEqual(['a1']);
    vi.stubEnv('MAVEN_OPTS', '');
    writeFiles(home, {
      '.m2/settings.xml': '<settings><localRepository>${user.home}/elsewhere</localRepository></settings>',
    });
    expect(await getResolvedBeans(files, ['a1'])).toEqual(['a1']);
    vi.stubEnv('JSF_EL_CHECK_CACHES', 'off');
    expect(await getResolvedBeans(files, ['a1'])).toEqual([]);
  });

  test.each(['head', 'tail'])('a jar is found in a repository of maven.repo.local.%s', async (position) => {
    const home = stubHomeDirectory(prefixPaths('shared', createMavenArtifact(...createLibrary('v:a:1'))));
    const files = { 'pom.xml': createWarPom([formatDependency('v:a:1')]) };
    expect(await getResolvedBeans(files, ['a1'])).toEqual([]);
    vi.stubEnv('MAVEN_OPTS', `-Dmaven.repo.local.${position}=${home}/absent,${home}/shared`);
    expect(await getResolvedBeans(files, ['a1'])).toEqual(['a1']);
  });

  test('coordinates cannot escape their directory by path traversal', async () => {
    stubHomeDirectory({
      ...createMavenHome(createLibrary('v:b:1')),
      '.m2/repository/v/a/x': '',
      '.m2/repository/v/a-...jar': createBeanJar('a'),
    });
    expect(await getResolvedBeans({ 'pom.xml': createWarPom([formatDependency('v:a:..')]) }, ['a'])).toEqual([]);
  });

  test('a malformed POM is reported, and the pages are still checked', async () => {
    const directory = createProject({
      'pom.xml': '<project><dependencies></project>',
      [PAGE]: createFacelet('#{a.time}'),
    });
    expect(formatFindings(await check({ directory }))).toEqual([
      'warning malformed-file: pom.xml',
      'warning unknown-variable: #{a.time}',
    ]);
  });
});

describe("Gradle's cache", () => {
  test('resolves every dependency notation', async () => {
    const names = [...'abcdefghi'];
    stubHomeDirectory(
      createGradleHome(
        ['v:bom:1', { more: formatDependencyManagement(formatDependency('v:g:1')) }],
        ...names.map((name) => createLibrary(`v:${name}:1`)),
      ),
    );
    const files = {
      'gradle.properties': 'bVersion=1',
      'gradle/libs.versions.toml': `[versions]\nv = "1"\n[libraries]\nlib-e = { module = "v:e", version.ref = "v" }\nf = "v:f:1"\n[bundles]\nweb = ["f"]`,
      'build.gradle': `ext { versions = [c: '1'] }
        def h = 'v:h:1'
        dependencies {
          implementation 'v:a:1', "v:b:$bVersion"
          compileOnly group: 'v', name: 'c', version: versions.c
          runtimeOnly('v:d:' + bVersion) { because 'it is needed' }
          implementation libs.lib.e
          implementation(libs.bundles.web)
          implementation platform('v:bom:1')
          implementation 'v:g'
          implementation h
          testImplementation 'v:i:1'
        }`,
    };
    const beans = names.map((name) => `${name}1`);
    expect(await getResolvedBeans(files, beans)).toEqual(beans.slice(0, -1));
  });

  test('a jar is found in the read-only cache of GRADLE_RO_DEP_CACHE', async () => {
    const home = stubHomeDirectory(prefixPaths('shared', createGradleHome(createLibrary('v:a:1'))));
    const files = { 'build.gradle.kts': 'dependencies { implementation("v:a:1") }' };
    expect(await getResolvedBeans(files, ['a1'])).toEqual([]);
    vi.stubEnv('GRADLE_RO_DEP_CACHE', join(home, 'shared/.gradle/caches'));
    expect(await getResolvedBeans(files, ['a1'])).toEqual(['a1']);
  });

  test('the highest version wins, exclusions apply, and GRADLE_USER_HOME relocates the cache', async () => {
    const dependencies = [formatDependency('v:x:2'), formatDependency('v:y:1')];
    const home = stubHomeDirectory(
      prefixPaths(
        'moved',
        createGradleHome(
          createLibrary('v:a:1', dependencies),
          createLibrary('v:x:1'),
          createLibrary('v:x:2'),
          createLibrary('v:y:1'),
        ),
      ),
    );
    vi.stubEnv('GRADLE_USER_HOME', join(home, 'moved/.gradle'));
    const script =
      'dependencies {\n implementation("v:x:1")\n implementation("v:a:1") { exclude(group = "v", module = "y") }\n}';
    expect(await getResolvedBeans({ 'build.gradle.kts': script }, ['a1', 'x1', 'x2', 'y1'])).toEqual(['a1', 'x2']);
  });
});

test('the checked directory may itself be inside a test directory', async () => {
  const root = createProject({ 'src/test/fixtures/build/web/page.xhtml': createFacelet('#{1}') });
  expect((await check({ directory: join(root, 'src/test/fixtures/build') })).summary.verified).toBe(1);
});

describe("a jar's TLD", () => {
  const TAG =
    '<tag><name>clock</name><variable><name-given>now</name-given><variable-class>java.util.Date</variable-class></variable></tag>';
  const getReportedRules = async (tld) => {
    const directory = createProject({
      'src/main/webapp/WEB-INF/lib/tags.jar': createZip({ 'META-INF/tags.tld': tld }),
      'src/main/webapp/page.jsp': '<%@ taglib prefix="v" uri="urn:a-b" %><v:clock>${now.tyme}</v:clock>',
    });
    return (await check({ directory })).findings.map(({ rule }) => rule);
  };

  test.each([
    '<uri>urn:a-b</uri>',
    '<uri>\n  urn:a-b\n</uri>',
    '<uri><![CDATA[urn:a-b]]></uri>',
    '<uri>urn:a&#45;b</uri>',
    '<uri id="own">urn:a-b</uri>',
    '<!-- <uri>urn:old</uri> --><uri>urn:a-b</uri>',
  ])('is found by %j', async (uri) => {
    expect(await getReportedRules(`<taglib>${uri}${TAG}</taglib>`)).toEqual(['unknown-property']);
  });

  test('that is broken is reported only where a page uses it', async () => {
    expect(await getReportedRules('<taglib><uri>urn:a-b</uri><tag></taglib>')).toContain('malformed-file');
    expect(await getReportedRules('<taglib><uri>urn:other</uri><tag></taglib>')).not.toContain('malformed-file');
  });
});
