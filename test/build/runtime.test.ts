// A report shows the runtime only for a non-portable construct, so these tests query the layout directly.
import { expect, test } from 'vitest';
import { DEFAULT_CONFIG } from '../../src/config/defaults.js';
import { findLayouts } from '../../src/build/find-layouts.js';
import { createDiskTree } from '../../src/source/disk-tree.js';
import { createFacelet, createProject } from '../support/project.js';
import { formatDependency, formatParent, createPom, createWarPom, createZip } from './artifacts.js';

const PROVIDED = '<scope>provided</scope>';
const BOOT_PLUGIN =
  '<build><plugins><plugin><artifactId>spring-boot-maven-plugin</artifactId></plugin></plugins></build>';
const BOOT_PARENT = formatParent('org.springframework.boot:spring-boot-starter-parent:3.4.1');
const EE_10 = formatDependency('jakarta.platform:jakarta.jakartaee-api:10.0.0', PROVIDED);
const createWarFiles = (dependencies, extraXml) => ({ 'pom.xml': createWarPom(dependencies, extraXml) });

function getLayout(files, runtime = {}) {
  const tree = createDiskTree(createProject({ ...files, 'src/main/webapp/page.xhtml': createFacelet('#{1}') }));
  return findLayouts(tree, { ...DEFAULT_CONFIG, runtime }).applications[0];
}

function formatRuntime({ runtime, runtimeProvenance }) {
  return Object.entries(runtime)
    .filter(([, value]) => value !== undefined)
    .map(([field, value]) => `${field} ${runtimeProvenance[field].isExact ? '=' : '~'} ${value}`)
    .join(', ');
}

test.each([
  [
    'a descriptor does not determine the version',
    { 'src/main/webapp/WEB-INF/web.xml': '<web-app version="2.5"/>' },
    '',
  ],
  ['a platform API is a minimum', createWarFiles([EE_10]), 'el ~ 5, faces ~ 4'],
  [
    "JBoss's name for one",
    createWarFiles([formatDependency('org.jboss.spec:jboss-javaee-7.0:1.1.1.Final', PROVIDED)]),
    'el ~ 3, faces ~ 2.2',
  ],
  [
    'the highest minimum applies',
    createWarFiles([formatDependency('javax:javaee-api:7.0'), formatDependency('javax.faces:javax.faces-api:2.3')]),
    'el ~ 3, faces ~ 2.3',
  ],
  [
    'a bundled Mojarra is exact',
    createWarFiles([EE_10, formatDependency('org.glassfish:jakarta.faces:4.1.2')]),
    'el ~ 5, faces = 4.1',
  ],
  [
    'a provided one is not',
    createWarFiles([formatDependency('org.glassfish:jakarta.faces:4.1.2', PROVIDED)]),
    'faces ~ 4.1',
  ],
  ['MyFaces in WEB-INF/lib', { 'src/main/webapp/WEB-INF/lib/myfaces-impl-2.2.12.jar': createZip({}) }, 'faces = 2.2'],
  [
    "Tomcat's embedded EL",
    createWarFiles([formatDependency('org.apache.tomcat.embed:tomcat-embed-el:10.1.30')]),
    'el = 5, implementation = tomcat',
  ],
  [
    "a war's server has its own EL",
    createWarFiles([formatDependency('org.glassfish.expressly:expressly:6.0.0')]),
    'el ~ 6, implementation ~ expressly',
  ],
  [
    'two implementations',
    createWarFiles([
      formatDependency('org.glassfish:jakarta.el:4.0.2'),
      formatDependency('org.apache.tomcat:tomcat-jasper-el:10.0.5'),
    ]),
    'el ~ 4',
  ],
  [
    'a test dependency',
    createWarFiles([formatDependency('org.apache.tomcat.embed:tomcat-embed-el:9.0.1', '<scope>test</scope>')]),
    '',
  ],
  [
    'a profile',
    createWarFiles([], `<profiles><profile><dependencies>${EE_10}</dependencies></profile></profiles>`),
    '',
  ],
  [
    'a Spring Boot jar',
    { 'pom.xml': createPom('shop:shop:1', [], BOOT_PARENT + BOOT_PLUGIN) },
    'el = 5, implementation = tomcat',
  ],
  ['a Spring Boot war may run on any server', createWarFiles([], BOOT_PARENT + BOOT_PLUGIN), 'el ~ 5'],
  [
    'Spring Boot and JoinFaces in Gradle',
    {
      'build.gradle':
        "plugins { id 'org.springframework.boot' version '4.0.1' }\ndependencies { implementation platform('org.joinfaces:joinfaces-platform:6.0.0') }",
    },
    'el = 6, faces ~ 4.1, implementation = tomcat',
  ],
  [
    'Quarkus',
    { 'build.gradle': "dependencies { implementation enforcedPlatform('io.quarkus.platform:quarkus-bom:3.15.1') }" },
    'el ~ 5',
  ],
])('runtime detection: %s', (_, files, expected) => {
  expect(formatRuntime(getLayout(files))).toBe(expected);
});

test('the config overrides the detected runtime per field, and each value records its source', () => {
  const layout = getLayout(createWarFiles([EE_10]), { el: 6 });
  expect(formatRuntime(layout)).toBe('el = 6, faces ~ 4');
  expect(layout.runtimeProvenance.el.description).toBe('the config sets runtime.el to 6.0');
  expect(layout.runtimeProvenance.faces.description).toBe('pom.xml names jakarta.jakartaee-api 10.0.0');
});
