import { expect, test } from 'vitest';
import { findLayouts } from '../../src/build/find-layouts.js';
import { DEFAULT_CONFIG } from '../../src/config/defaults.js';
import { createDiskTree } from '../../src/source/disk-tree.js';
import { createFacelet, createProject } from '../support/project.js';
import { createWarPom } from './artifacts.js';

const WEB = 'src/main/webapp';

function getLayout(files) {
  const tree = createDiskTree(createProject({ [`${WEB}/page.xhtml`]: createFacelet(''), ...files }));
  return findLayouts(tree, DEFAULT_CONFIG).applications[0];
}

const createPluginFiles = (name, configuration) => ({
  'pom.xml': createWarPom(
    [],
    `<build><plugins><plugin><artifactId>${name}</artifactId><executions><execution><configuration>${configuration}</configuration></execution></executions></plugin></plugins></build>`,
  ),
});
const EXPLODED = '${project.build.directory}/${project.build.finalName}';

test.each([
  ['.gitignore', { '.gitignore': `${WEB}/extra/` }],
  ['.gitignore', { '.gitignore': 'extra', [`${WEB}/.gitignore`]: '*.xhtml\n!/parts/*.xhtml' }],
  ['submodule', { '.gitmodules': `[submodule "x"]\n\tpath = ${WEB}/extra\n` }],
  [
    'unpacker',
    createPluginFiles('unpacker', `<items><item><outputDirectory>${EXPLODED}/extra</outputDirectory></item></items>`),
  ],
  ['antrun', createPluginFiles('antrun', `<target><copy tofile="\${basedir}/${WEB}/extra/a.xhtml"/></target>`)],
  [
    'target/made',
    createPluginFiles(
      'maven-war-plugin',
      '<webResources><resource><directory>target/made</directory><targetPath>extra</targetPath></resource></webResources>',
    ),
  ],
  ['Gradle', { 'build.gradle': "apply plugin: 'war'\nwar { from(zipTree('a.zip')) { into 'extra' } }" }],
  ['Gradle', { 'build.gradle': `apply plugin: 'war'\ntask skin(type: Copy) { from 'x'; into '${WEB}/extra' }` }],
  ['build.xml', { 'build.xml': `<project><unzip src="a.zip" dest="${WEB}/extra"/></project>` }],
])('%s may generate files only in its output directory', (generator, files) => {
  const layout = getLayout(files);
  expect(layout.findGenerator('/extra/a.xhtml')).toContain(generator);
  expect(layout.findGenerator('/parts/a.xhtml')).toBeUndefined();
});

test.each([
  ['an ignored output directory', { '.gitignore': 'target/', 'pom.xml': createWarPom([]) }],
  ['an ignored web root whose files are there', { '.gitignore': 'webapp/' }],
  ['a plugin that writes beside the war', createPluginFiles('reporter', '<outputDirectory>target</outputDirectory>')],
  ['a submodule that is checked out', { '.gitmodules': `path = ${WEB}/extra`, [`${WEB}/extra/b.css`]: '' }],
])('%s generates no web files', (_, files) => {
  expect(getLayout(files).findGenerator('/extra/a.xhtml')).toBeUndefined();
});

test("copying a directory of the checkout generates only that directory's files", () => {
  const copy = `<outputDirectory>${EXPLODED}</outputDirectory><resources><resource><directory>site</directory></resource></resources>`;
  const layout = getLayout({ ...createPluginFiles('maven-resources-plugin', copy), 'site/a.css': '' });
  expect(['/a.css', '/b.css'].map(layout.findGenerator)).toEqual(['maven-resources-plugin', undefined]);
});

test('a stylesheet compiler generates no pages', () => {
  const layout = getLayout(createPluginFiles('sass-maven-plugin', `<destination>${EXPLODED}</destination>`));
  expect(['/a.css', '/a.xhtml'].map(layout.findGenerator)).toEqual(['sass-maven-plugin', undefined]);
});

test('the layout lists the build properties, and the files in which they are substituted', () => {
  const resources =
    '<resources><resource><directory>conf</directory><filtering>true</filtering></resource></resources>';
  const layout = getLayout({
    'pom.xml': createWarPom([], `<properties><site.name>x</site.name></properties><build>${resources}</build>`),
    '.mvn/maven.config': '-Dstage=test',
    'conf/a.xml': '<a/>',
  });
  expect([...layout.buildProperties]).toEqual(['site.name', 'stage']);
  expect([layout.resources.getFile('a.xml'), layout.web.getFile('/page.xhtml')].map(layout.isFiltered)).toEqual([
    true,
    false,
  ]);
});
