import { describe, expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { createFacelet, createProject } from '../support/project.js';
import {
  formatDependency,
  createFacesConfig,
  prefixPaths,
  stubHomeDirectory,
  createWarPom,
  createZip,
} from './artifacts.js';
import { BEANS, MAVEN_CASES, REPOSITORY } from './version-cases.js';

/** Returns the beans that resolve. Each identifies one jar on the application's classpath. */
async function getResolvedBeans(files, extraArtifacts = {}) {
  stubHomeDirectory(prefixPaths('.m2/repository', { ...REPOSITORY, ...extraArtifacts }));
  const page = createFacelet(BEANS.map((bean) => `#{${bean}.time}`).join('\n'));
  const { verified, findings } = await check({
    directory: createProject({ ...files, 'src/main/webapp/page.xhtml': page }),
  });
  expect(findings.filter(({ rule }) => rule !== 'unknown-variable')).toEqual([]);
  return verified.map(({ expression }) => expression.slice(2, -'.time}'.length));
}

test.each(MAVEN_CASES)('Maven: $name', async ({ files, jars, isUpToMachine }) => {
  expect(await getResolvedBeans(files)).toEqual(isUpToMachine ? [] : jars);
});

describe('Gradle', () => {
  const createBuildScript = (lines) => `apply plugin: 'war'\ndependencies {\n${lines}\n}`;

  test.each([
    ["implementation 'v:needs:1'\nconstraints { implementation 'v:a:1' }", 'a2'],
    ["implementation 'v:a:1'\nconstraints { implementation 'v:a:2' }", 'a2'],
    ["implementation 'v:needs:1'\nimplementation platform('v:bom:1')", 'a2'],
    ["implementation 'v:a'\nimplementation platform('v:bom:1')", 'a1'],
    ["implementation 'v:a:2'\nimplementation enforcedPlatform('v:bom:1')", 'a1'],
  ])('%j resolves %s', async (lines, jar) => {
    expect(await getResolvedBeans({ 'build.gradle': createBuildScript(lines) })).toEqual([jar]);
  });

  test.each([
    ["rootProject.buildFileName = 'main.gradle'", 'main.gradle'],
    ["include 'lib'\nproject(':lib').buildFileName = 'jars.gradle'", 'lib/jars.gradle'],
    ['include "lib"\nrootProject.children.each { it.buildFileName = "my-${it.name}.gradle" }', 'lib/my-lib.gradle'],
  ])('%j selects the build script', async (settings, path) => {
    const files = { 'build.gradle': createBuildScript("implementation project(':lib')"), 'settings.gradle': settings };
    expect(await getResolvedBeans({ ...files, [path]: createBuildScript("implementation 'v:a:1'") })).toEqual(['a1']);
  });

  test('a computed build script name downgrades an unknown variable to a warning', async () => {
    const getSeverity = async (settings) => {
      const files = { 'settings.gradle': settings, 'x.gradle': '', 'src/main/webapp/a.xhtml': createFacelet('#{a.b}') };
      return (await check({ directory: createProject(files) })).findings[0].severity;
    };
    expect(await getSeverity("rootProject.buildFileName = 'x.gradle'")).toBe('error');
    expect(await getSeverity('rootProject.buildFileName = pick()')).toBe('warning');
  });
});

test('a jar of more than 8 MiB in an overlay is read', async () => {
  const noise = new Uint8Array(9 << 20);
  const jar = createZip({
    'META-INF/faces-config.xml': createFacesConfig({ a1: 'java.util.Date' }),
    noise: [noise, { level: 0 }],
  });
  const overlay = { 'v/site/1/site-1.war': createZip({ 'WEB-INF/lib/large.jar': jar }) };
  expect(
    await getResolvedBeans({ 'pom.xml': createWarPom([formatDependency('v:site:1', '<type>war</type>')]) }, overlay),
  ).toEqual(['a1']);
});
