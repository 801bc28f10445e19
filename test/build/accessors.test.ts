// The forms in which a build file names a directory or reads a property.
import { describe, expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { createFacelet, createProject } from '../support/project.js';

async function getMessages(files: Record<string, string>): Promise<string[]> {
  const { findings } = await check({ directory: createProject(files) });
  return findings.map(({ severity, message }) => `${severity}: ${message}`);
}

describe('a directory that the build copies into the war', () => {
  const createPages = (directory: string): Record<string, string> => ({
    [`${directory}/parts/banner.xhtml`]: createFacelet('<ui:composition/>'),
    'apps/web/src/main/webapp/parts/footer.xhtml': createFacelet('<ui:composition/>'),
    'apps/web/src/main/webapp/page.xhtml': createFacelet(
      '<ui:include src="/parts/banner.xhtml"/><ui:include src="/parts/absent.xhtml"/>',
    ),
  });
  const expectedMessages = [expect.stringContaining('error: Cannot find the file /parts/absent.xhtml')];

  test.each([
    ['layout.settingsDirectory.dir("shared/skin")', 'shared/skin'],
    ['layout.settingsDirectory.dir("shared").dir("skin").asFile', 'shared/skin'],
    ['"${layout.settingsDirectory}/skin"', 'skin'],
    ['rootProject.layout.projectDirectory.dir("skin")', 'skin'],
    ['isolated.rootProject.projectDirectory.dir("skin")', 'skin'],
    ['rootProject.file("skin")', 'skin'],
    ['rootDir.resolve("skin")', 'skin'],
    ['File(rootDir, "skin")', 'skin'],
    ["new File(rootProject.projectDir, 'skin')", 'skin'],
    ['rootDir.path + "/skin"', 'skin'],
    ['"$rootDir/skin"', 'skin'],
    ['"${project.rootDir.absolutePath}/skin"', 'skin'],
    ['layout.projectDirectory.dir("../skin")', 'apps/skin'],
    ['"${layout.projectDirectory}/../skin"', 'apps/skin'],
  ])('Gradle resolves %s', async (expression, directory) => {
    const messages = await getMessages({
      'settings.gradle.kts': 'include("apps:web")',
      'apps/web/build.gradle.kts': `plugins { war }\ntasks.war { from(${expression}) }`,
      ...createPages(directory),
    });
    expect(messages).toEqual(expectedMessages);
  });

  test.each([
    ['project.rootDirectory', 'skin'],
    ['session.rootDirectory', 'skin'],
    ['session.topDirectory', 'skin'],
    ['session.executionRootDirectory', 'skin'],
    ['maven.multiModuleProjectDirectory', 'skin'],
    ['project.parent.basedir', 'apps/skin'],
    ['project.parent.parent.basedir', 'skin'],
  ])('Maven resolves ${%s}', async (property, directory) => {
    const messages = await getMessages({
      'pom.xml': '<project root="true"><groupId>shop</groupId><artifactId>root</artifactId></project>',
      'apps/pom.xml': '<project><parent/><artifactId>apps</artifactId><packaging>pom</packaging></project>',
      'apps/web/pom.xml': `<project><parent/><artifactId>web</artifactId><packaging>war</packaging>
        <build><plugins><plugin><artifactId>maven-war-plugin</artifactId><configuration><webResources>
          <resource><directory>\${${property}}/skin</directory></resource>
        </webResources></configuration></plugin></plugins></build></project>`,
      ...createPages(directory),
    });
    expect(messages).toEqual(expectedMessages);
  });
});

describe('the version of a dependency', () => {
  const PAGE = { 'src/main/webapp/page.xhtml': '<html xmlns:p="http://primefaces.org/ui"><p:editor/></html>' };
  const expectedMessages = [expect.stringContaining('error: PrimeFaces 15.0.13 has no tag <p:editor>')];
  const DEPENDENCY = 'dependencies { implementation("org.primefaces:primefaces:$ui") }';

  test.each([
    `val ui = providers.gradleProperty("ui.version").get()\n${DEPENDENCY}`,
    `val ui = providers.gradleProperty("ui.version").getOrElse("8.0")\n${DEPENDENCY}`,
    `val ui = providers.gradleProperty("absent.version").orElse("15.0.13").get()\n${DEPENDENCY}`,
    `val ui: String = project.property("ui.version") as String\n${DEPENDENCY}`,
    `val ui = findProperty("absent.version") ?: "15.0.13"\n${DEPENDENCY}`,
    `val ui = rootProject.extra["ui.version"].toString()\n${DEPENDENCY}`,
    `def ui = project.properties['ui.version']\n${DEPENDENCY}`,
    `val ui = libs.versions.ui.get()\n${DEPENDENCY}`,
    'val faces = property("faces")\ndependencies { implementation("org.primefaces:primefaces:$faces") }',
    'dependencies { implementation("org.primefaces:primefaces:${providers.gradleProperty("ui.version").get()}") }',
    "dependencies { implementation 'org.primefaces:primefaces:' + findProperty('ui.version') }",
    "dependencies { implementation group: 'org.primefaces', name: 'primefaces', version: property('ui.version') }",
  ])('Gradle reads it from %s', async (script) => {
    const messages = await getMessages({
      'gradle.properties': 'version=8.0\nui.version=15.0.13\nfaces=15.0.13',
      'gradle/libs.versions.toml': '[versions]\nui = "15.0.13"',
      'build.gradle.kts': `plugins { war }\n${script}`,
      ...PAGE,
    });
    expect(messages).toEqual(expectedMessages);
  });

  test.each(['-P?modern', '-P+modern', '-P !?classic,?modern', '--activate-profiles=-?classic,modern'])(
    'Maven takes it from the profile that %s selects',
    async (option) => {
      const messages = await getMessages({
        '.mvn/maven.config': option,
        'pom.xml': `<project><artifactId>shop</artifactId><packaging>war</packaging>
          <properties><ui>7.0</ui></properties>
          <dependencies><dependency>
            <groupId>org.primefaces</groupId><artifactId>primefaces</artifactId><version>\${ui}</version>
          </dependency></dependencies>
          <profiles>
            <profile><id>modern</id><properties><ui>15.0.13</ui></properties></profile>
            <profile><id>classic</id><properties><ui>8.0</ui></properties></profile>
          </profiles></project>`,
        ...PAGE,
      });
      expect(messages).toEqual(expectedMessages);
    },
  );
});
