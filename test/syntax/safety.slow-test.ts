import { once } from 'node:events';
import { lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { check } from '../../src/index.js';
import { getBundleDirectory, runCommand } from '../support/bundle.js';
import { createFacelet, createProject, writeFiles } from '../support/project.js';
import {
  BASE,
  CONFIG,
  FACES_CONFIG,
  getDirectoryFindings,
  PAGE,
  getReportedRules,
  repeatText,
  WEB,
} from './application.js';

const SPRING = 'xmlns="http://www.springframework.org/schema/beans"';

/** Creates a checkout, and a sibling directory with files that would produce findings if they were read. */
function createCheckoutWithOutsideFiles(createFiles) {
  const parent = createProject({
    'outside/part.xhtml': createFacelet('#{cart.outside}'),
    'outside/part.jsp': '${cart.outside}',
    'outside/beans.xml': `<beans ${SPRING}><bean id="outsider" class="Cart"/></beans>`,
    'outside/entities.dtd': '<!ENTITY declared "#{cart.outside}">',
  });
  const [directory, outside] = [join(parent, 'checkout'), join(parent, 'outside')];
  writeFiles(directory, { ...BASE, ...createFiles(outside) });
  return { directory, outside };
}

describe('nothing outside the checkout is read', () => {
  test('by an include or an import', async () => {
    const { directory } = createCheckoutWithOutsideFiles((outside) => {
      const getOutsidePaths = (name) => [
        `../../../../outside/${name}`,
        `/../../../../outside/${name}`,
        join(outside, name),
        pathToFileURL(join(outside, name)),
      ];
      const imports = [...getOutsidePaths('beans.xml'), '../../../../../outside/*.xml'].map(
        (outsidePath) => `<import resource="${outsidePath}"/>`,
      );
      return {
        [PAGE]: createFacelet(
          `${getOutsidePaths('part.xhtml')
            .map((outsidePath) => `<ui:include src="${outsidePath}"/>`)
            .join('')} #{outsider.name}`,
        ),
        [`${WEB}/page.jsp`]: getOutsidePaths('part.jsp')
          .map((outsidePath) => `<%@ include file="${outsidePath}" %>`)
          .join(''),
        [`${WEB}/beans.xml`]: `<beans ${SPRING}>${imports.join('')}</beans>`,
      };
    });
    const { findings, unverified } = await check({ directory });
    const expressions = [...findings, ...unverified].map(({ expression }) => expression);
    expect(expressions.filter((text) => text?.includes('cart.outside'))).toEqual([]);
    expect(expressions).toContain('#{outsider.name}');
  });

  test('through a symbolic link', async () => {
    const { directory, outside } = createCheckoutWithOutsideFiles(() => ({
      [PAGE]: createFacelet('<ui:include src="linked.xhtml"/><ui:include src="directory/part.xhtml"/>#{outsider.name}'),
    }));
    symlinkSync(join(outside, 'part.xhtml'), join(directory, WEB, 'linked.xhtml'));
    symlinkSync('../../../../outside', join(directory, WEB, 'directory'));
    const rules = (await getDirectoryFindings(directory)).map(({ rule }) => rule);
    expect(rules).toEqual(['missing-include', 'missing-include', 'unknown-variable']);
  });

  test('as an entity or a DTD, from disk or from a server', async () => {
    let requests = 0;
    const server = createServer((_, response) => response.end(String(++requests))).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const url = `http://127.0.0.1:${server.address().port}/a`;
    const { directory } = createCheckoutWithOutsideFiles((outside) => {
      const doctype = `<!DOCTYPE x SYSTEM "${url}" [<!ENTITY disk SYSTEM "${pathToFileURL(join(outside, 'part.jsp'))}">
        <!ENTITY web SYSTEM "${url}"> <!ENTITY % more SYSTEM "${join(outside, 'entities.dtd')}"> %more;]>`;
      const uses = '&disk;&web;&declared;';
      const rule = `<navigation-rule><navigation-case><if>${uses}</if></navigation-case></navigation-rule>`;
      return {
        [PAGE]: doctype + createFacelet(uses),
        [FACES_CONFIG]: `${doctype}<faces-config>${rule}</faces-config>`,
      };
    });
    expect(await getDirectoryFindings(directory)).toEqual([]);
    expect(requests).toBe(0);
  });
});

test('cyclic symbolic links terminate, and a link inside the checkout resolves to its target', async () => {
  const directory = createProject({
    ...BASE,
    [PAGE]: createFacelet(
      '<ui:include src="self/self/parts/row.xhtml"><ui:param name="row" value="#{cart}"/></ui:include>',
    ),
    [`${WEB}/WEB-INF/parts/row.xhtml`]: createFacelet('#{row.nmae}'),
  });
  const links = {
    self: '.',
    up: '../../..',
    ping: 'pong',
    pong: 'ping',
    'gone.xhtml': 'absent',
    parts: 'WEB-INF/parts',
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(directory, WEB, name));
  expect(await getDirectoryFindings(directory)).toMatchObject([
    { file: `${WEB}/WEB-INF/parts/row.xhtml`, rule: 'unknown-property' },
  ]);
});

test('cyclic inheritance, imports and parent beans terminate', async () => {
  const rules = await getReportedRules({
    'src/main/java/A.java': 'public class A extends B { public Cart getCart() { return null; } }',
    'src/main/java/B.java': 'public class B extends A {}',
    [`${WEB}/WEB-INF/a.xml`]: `<beans ${SPRING}><import resource="b.xml"/><bean id="a" class="A"/><bean id="p" parent="q"/></beans>`,
    [`${WEB}/WEB-INF/b.xml`]: `<beans ${SPRING}><import resource="a.xml"/><bean id="q" parent="p"/><alias name="r" alias="r"/></beans>`,
    [PAGE]: createFacelet('#{p.name} #{a.cart.nmae} <ui:include src="page.xhtml"/>'),
  });
  expect(rules).toEqual(['unknown-property']);
});

describe.each(['__proto__', 'constructor', 'toString', 'hasOwnProperty'])('%s is an ordinary name', (name) => {
  const invalidExpression = `#{${name}.nmae}`;
  const JSTL = 'http://java.sun.com/jsp/jstl/core';

  test.each([
    [
      'a bean of faces-config',
      {
        [FACES_CONFIG]: `<faces-config ${name}="1"><${name}/><managed-bean><managed-bean-name>${name}</managed-bean-name><managed-bean-class>Cart</managed-bean-class></managed-bean></faces-config>`,
      },
      invalidExpression,
    ],
    [
      'a bean and its class',
      {
        [`src/main/java/${name}/${name}.java`]: `package ${name}; @jakarta.inject.Named("${name}") public class ${name} {}`,
      },
      invalidExpression,
    ],
    ['a variable declared in the config', { [CONFIG]: `variables: { ${name}: Cart }` }, invalidExpression],
    [
      'an iterated name of the config',
      { [CONFIG]: `variables: { ${name}: any }\nlocal-variables: { ${name}: Cart }` },
      `<ui:repeat value="#{${name}}" var="x">#{x.nmae}</ui:repeat>`,
    ],
    ['a loop variable', {}, `<ui:repeat value="#{cart.all}" var="${name}">${invalidExpression}</ui:repeat>`],
    [
      'a parameter',
      { [`${WEB}/${name}/a.xhtml`]: createFacelet(invalidExpression) },
      `<ui:include src="${name}/a.xhtml"><ui:param name="${name}" value="#{cart}"/></ui:include>`,
    ],
    ['a property', {}, `#{cart.${name}}`],
    [
      'a tag and an attribute',
      {},
      `<${name}/><h:${name} ${name}="1"/><ui:${name}/><p:${name}/><h:form ${name}="#{cart.nmae}"/>`,
      // An attribute that starts with an underscore counts as disabled on purpose.
      ['unknown-tag', 'unknown-tag', 'unknown-tag', ...(name.startsWith('_') ? [] : ['unknown-tag-attribute'])],
    ],
    [
      'a prefix and a namespace',
      {},
      `<a:b xmlns:a="${name}"/><${name}:forEach xmlns:${name}="${JSTL}" items="#{cart.all}" var="x">#{x.nmae}</${name}:forEach>`,
    ],
    [
      'a JSP prefix',
      {
        [`${WEB}/a.jsp`]: `<%@ taglib prefix="${name}" uri="${JSTL}" %><${name}:forEach items="\${cart.all}" var="x">\${x.nmae}</${name}:forEach>`,
      },
      '',
    ],
    ['an entity', {}, `&${name}; #{cart.nmae}`, ['malformed-file']],
    [
      'a composite and its attribute',
      {
        [`${WEB}/resources/my/${name}.xhtml`]: createFacelet(
          `<cc:interface><cc:attribute name="${name}"/></cc:interface><cc:implementation>#{cc.attrs.${name}.nmae}</cc:implementation>`,
        ),
      },
      `<my:${name} ${name}="#{cart}"/>`,
    ],
  ])('for %s', async (_, files, body, before = []) => {
    expect(await getReportedRules({ ...files, [PAGE]: createFacelet(body) })).toEqual([...before, 'unknown-property']);
  });

  test('for a message key, and where nothing declares it', async () => {
    const rules = await getReportedRules({
      'src/main/resources/has.properties': `${name}=1`,
      'src/main/resources/lacks.properties': 'other=1',
      [PAGE]: createFacelet(`<f:loadBundle basename="has" var="has"/><f:loadBundle basename="lacks" var="lacks"/>
        #{has.${name}} #{lacks.${name}} #{${name}.x} #{fn:${name}()} #{1 ${name} 2}`),
    });
    expect(rules).toEqual(['unknown-message-key', 'unknown-variable', 'unknown-function', 'syntax-error']);
  });
});

describe('the command', () => {
  const createLargeProject = () =>
    createProject({
      ...BASE,
      [PAGE]: createFacelet(repeatText(200, (index) => `#{cart.wrong${index}} #{other${index}}\n`)),
    });

  test.each(['json', 'sarif', 'text'])('writes the same %s on each run, timings aside', (format) => {
    const directory = createLargeProject();
    const getReportOutput = () =>
      runCommand([directory, '--format', format]).stdout.replace(/"milliseconds": ?\d+|[\d.]+ ?m?s\b/g, '');
    const first = getReportOutput();
    expect(first).toContain('wrong199');
    expect(getReportOutput()).toBe(first);
  });

  test('leaves the output file unchanged if it cannot be written completely', () => {
    const directory = createProject({ 'report.json': 'earlier' });
    const args = [
      process.execPath,
      join(getBundleDirectory(), 'cli.js'),
      createLargeProject(),
      '--format',
      'json',
      '--output',
      'report.json',
    ];
    const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -f 8 && exec "$@"', 'sh', ...args], {
      cwd: directory,
      encoding: 'utf8',
    });
    expect([status, stderr]).toEqual([2, expect.stringContaining('Cannot write report.json')]);
    expect(readdirSync(directory)).toEqual(['report.json']);
    expect(readFileSync(join(directory, 'report.json'), 'utf8')).toBe('earlier');
  });

  test('writes through a link', () => {
    const directory = createProject({ 'report.json': 'earlier' });
    symlinkSync('report.json', join(directory, 'link.json'));
    runCommand([createProject(BASE), '--format', 'json', '--output', join(directory, 'link.json')]);
    expect(lstatSync(join(directory, 'link.json')).isSymbolicLink()).toBe(true);
    expect(JSON.parse(readFileSync(join(directory, 'report.json'), 'utf8')).findings).toHaveLength(1);
  });

  test.each([
    ['reading', '#{failing}'],
    ['walking', '#{ failing }'],
  ])('reports a page with an internal error during %s, and keeps the findings of other pages', (_, body) => {
    const directory = createProject({
      ...BASE,
      [PAGE]: createFacelet(body),
      [`${WEB}/about.xhtml`]: createFacelet('#{cart.nmae}'),
      'fault.cjs': `const { get } = Map.prototype;
        Map.prototype.get = function (key) {
          // The parser interns each name, and only the walk is to fail on a name that is not the whole expression.
          if (key === 'failing' && !/\\bintern\\b/.test(new Error().stack.split('\\n')[2])) throw new Error('Injected.');
          return get.call(this, key);
        };`,
    });
    const { status, stdout, stderr } = runCommand([directory, '--format', 'json', '--fail-on', 'never'], {
      cwd: directory,
      env: { ...process.env, NODE_OPTIONS: '--require ./fault.cjs' },
    });
    expect([status, stderr]).toEqual([2, expect.stringContaining(`Internal error on ${PAGE}: Error: Injected.`)]);
    expect(JSON.parse(stdout).findings.map(({ file }) => file)).toEqual([`${WEB}/about.xhtml`, `${WEB}/witness.xhtml`]);
  });
});
