// Monotonicity: the errors with any subset of the build's jars are a subset of the errors with all jars.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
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

const createApplicationConfig = (content) => `<faces-config><application>${content}</application></faces-config>`;
const XMLNS = 'xmlns="http://www.w3.org/1999/xhtml"';

/** Each kind of contribution from a jar to pages: the jar's entries, a valid use and an invalid use. */
const JAR_CONTRIBUTIONS = {
  bean: {
    entries: { 'META-INF/faces-config.xml': createFacesConfig({ clock: 'java.util.Date' }) },
    uses: ['#{clock.time}', '#{clock.tmie}'],
  },
  bundle: {
    entries: {
      'META-INF/faces-config.xml': createApplicationConfig(
        '<resource-bundle><base-name>kit.texts</base-name><var>texts</var></resource-bundle>',
      ),
      'kit/texts.properties': 'hello=Hello',
    },
    uses: ['#{texts.hello}', '#{texts.helo}'],
  },
  springBeans: {
    entries: { 'kit/context.xml': '<beans><bean id="region" class="java.util.Locale"/></beans>' },
    uses: ['#{region.country}', '#{region.county}'],
  },
  template: {
    entries: {
      'META-INF/resources/kit/frame.xhtml': createFacelet(
        '<ui:repeat var="day" value="#{own}"><ui:insert/></ui:repeat>',
      ),
    },
    uses: [
      '<ui:decorate template="/kit/frame.xhtml">#{day}</ui:decorate>',
      '<ui:decorate template="/kit/frames.xhtml"/>',
    ],
  },
  composite: {
    entries: {
      'META-INF/resources/my/badge.xhtml': createFacelet(
        '<cc:interface><cc:attribute name="label" required="true"/></cc:interface><cc:implementation/>',
      ),
    },
    uses: ['<my:badge label="#{own.time}"/>', '<my:badge/>'],
  },
  functions: {
    entries: {
      'META-INF/kit.taglib.xml': `<facelet-taglib><namespace>urn:kit</namespace><function>
        <function-name>abs</function-name><function-class>java.lang.Math</function-class>
        <function-signature>int abs(int)</function-signature></function></facelet-taglib>`,
    },
    uses: [`<p ${XMLNS} xmlns:k="urn:kit">#{k:abs(1)}</p>`, `<p ${XMLNS} xmlns:k="urn:kit">#{k:asb(1)}</p>`],
  },
};
const NAMES = Object.keys(JAR_CONTRIBUTIONS);

const library = fc.record({
  group: fc.constantFrom('com.vendor', 'org.acme.tools', 'org.stargazers.jsf'),
  /** Whether it is a dependency of the preceding library instead of the application. */
  isTransitive: fc.boolean(),
  uses: fc.subarray([0, 1], { minLength: 1 }),
  lacks: fc.constantFrom('nothing', 'jar', 'pom', 'both'),
});

test('removing jars and their POMs never adds an error', async () => {
  const home = stubHomeDirectory({});
  const directory = createProject({
    'src/main/webapp/WEB-INF/faces-config.xml': createFacesConfig({ own: 'java.util.Date' }),
    'src/main/resources/META-INF/faces-config.xml': createApplicationConfig(
      '<el-resolver>org.springframework.web.jsf.el.SpringBeanFacesELResolver</el-resolver>',
    ),
    'src/main/webapp/WEB-INF/context.xml': '<beans><import resource="classpath*:kit/context.xml"/></beans>',
    'src/main/webapp/resources/my/own.xhtml': createFacelet('<cc:interface/><cc:implementation/>'),
  });
  const getErrors = async () => {
    const report = await check({ directory });
    expect(report.internalErrors).toEqual([]);
    return formatFindings({
      findings: report.findings.map((item) => ({ ...item, expression: `line ${item.line}` })),
    }).filter((finding) => finding.startsWith('error'));
  };
  let suppressedCount = 0;

  const property = fc.asyncProperty(fc.tuple(...NAMES.map(() => library)), async (libraries) => {
    const coordinates = libraries.map(({ group }, index) => `${group}:kit${index}:1`);
    const artifacts = libraries.map((_, index) => {
      const dependencies = libraries[index + 1]?.isTransitive ? [formatDependency(coordinates[index + 1])] : [];
      const content = createZip(JAR_CONTRIBUTIONS[NAMES[index]].entries);
      return prefixPaths('.m2/repository', createMavenArtifact(coordinates[index], { content, dependencies }));
    });
    const direct = coordinates.filter((_, index) => index === 0 || !libraries[index].isTransitive);
    const uses = libraries.flatMap(({ uses }, index) => uses.map((use) => JAR_CONTRIBUTIONS[NAMES[index]].uses[use]));
    writeFiles(home, Object.assign({}, ...artifacts));
    writeFiles(directory, {
      'pom.xml': createWarPom(direct.map((item) => formatDependency(item))),
      'src/main/webapp/page.xhtml': createFacelet(['#{own.tmie}', ...uses].join('\n')),
    });
    const errorsWithAllJars = await getErrors();

    libraries.forEach(({ lacks }, index) => {
      const missingPaths = Object.keys(artifacts[index]).filter((path) => lacks === 'both' || path.endsWith(lacks));
      for (const path of missingPaths) rmSync(join(home, path));
    });
    const errorsWithFewerJars = await getErrors();
    expect(errorsWithFewerJars.filter((error) => !errorsWithAllJars.includes(error))).toEqual([]);
    expect(errorsWithFewerJars).toContain('error unknown-property: line 2');
    suppressedCount += errorsWithAllJars.length - errorsWithFewerJars.length;
  });
  await fc.assert(property, { seed: 4, numRuns: 40 });
  expect(suppressedCount).toBeGreaterThan(0);
}, 60_000);
