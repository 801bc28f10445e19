import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { runCommand } from '../support/bundle.js';
import { createFacelet } from '../support/project.js';
import { createRepository } from '../support/repository.js';
import { createBeanSource, createGetterSource, renamedGetter, STAFF, WEB } from '../support/staff.js';

const PAGE = `${WEB}/page.xhtml`;
const getClassFile = (name, members, options) => ({
  [`src/main/java/acme/${name}.java`]: createBeanSource(members, { name, ...options }),
});

describe('evidence of a rename', () => {
  const withField = (name, usage = '') => ({
    [STAFF]: createBeanSource([`private String ${name};`, createGetterSource(name), usage.replaceAll('FIELD', name)]),
  });
  const withStub = (name) => ({ [STAFF]: createBeanSource([`public String ${name}() { return "success"; }`]) });
  const withPage = (name, body) => ({
    [`${WEB}/${name}.xhtml`]: createFacelet(
      `<ui:composition><h:panelGroup layout="block" styleClass="card wide">${body}</h:panelGroup></ui:composition>`,
    ),
  });
  const withKey = (key, german) => ({
    'src/main/resources/messages.properties': `${key}=Order`,
    'src/main/resources/messages_de.properties': `${key}=${german}`,
  });
  const withBean = (name, host) => ({
    ...getClassFile('Sender', [], { annotation: '' }),
    [`${WEB}/WEB-INF/faces-config.xml`]: `<faces-config><managed-bean><managed-bean-name>${name}</managed-bean-name>
      <managed-bean-class>acme.Sender</managed-bean-class><description>${host}</description></managed-bean></faces-config>`,
  });
  const withInput = (id, title) => ({
    [`${WEB}/part.xhtml`]: createFacelet(`<h:inputText id="${id}" title="${title}"/>`),
  });
  const SEND = 'void send() { modem.dial(FIELD); }';
  const TO_STRING = 'public String toString() { return name + FIELD; }';
  const TEXT = 'Orders that are paid for are shipped from our warehouse within two working days';
  const KEY = '<f:loadBundle basename="messages" var="msg"/>#{msg.buy}';
  const INCLUDE = '<ui:include src="a.xhtml"/>';
  const LABEL = '<h:outputLabel for="fax"/><ui:include src="part.xhtml"/>';
  const DELETED = { [`${WEB}/a.xhtml`]: null };

  // prettier-ignore
  test.each([
    ['a replaced field', false, '#{staff.fax}', withField('fax'), withField('passwordHash'), 'passwordHash'],
    ['a field in generated code', false, '#{staff.fax}', withField('fax', TO_STRING), withField('pin', TO_STRING), 'pin'],
    ['a field with the same usage', true, '#{staff.fax}', withField('fax', SEND), withField('telefax', SEND), 'telefax'],
    ['equal stubs', false, '<h:commandButton action="#{staff.save}"/>', withStub('save'), withStub('purge'), 'purge'],
    ['pages that share boilerplate', false, INCLUDE, withPage('a', 'Fax'), { ...DELETED, ...withPage('b', 'Login') }, 'b.xhtml'],
    ['a page link with boilerplate', false, '<h:link outcome="a"/>', withPage('a', 'Fax'), { ...DELETED, ...withPage('b', 'Login') }, 'b'],
    ['a slightly edited page', true, INCLUDE, withPage('a', TEXT), { ...DELETED, ...withPage('b', `${TEXT} now`) }, 'b.xhtml'],
    ['two copies of a page', false, INCLUDE, withPage('a', TEXT), { ...DELETED, ...withPage('b', TEXT), ...withPage('c', TEXT) }, 'b.xhtml'],
    ['one equal translation', false, KEY, withKey('buy', 'Bestellen'), withKey('sort', 'Reihenfolge'), 'sort'],
    ['all translations equal', true, KEY, withKey('buy', 'Bestellen'), withKey('order', 'Bestellen'), 'order'],
    ['another bean of the same class', false, '#{fax}', withBean('fax', 'modem'), withBean('mail', 'smtp'), 'mail'],
    ['another component of the same tag', false, LABEL, withInput('fax', 'Fax'), withInput('pin', 'PIN'), 'pin'],
  ])('%s: certain is %s', async (_, isCertain, body, oldFiles, changes, newName) => {
    const { directory, edit } = createRepository({ [PAGE]: createFacelet(body), ...oldFiles });
    edit(changes);
    const { findings } = await check({ directory, since: 'HEAD' });
    expect(findings.map(({ suggestion, fix }) => [suggestion, fix])).toEqual([[newName, isCertain ? newName : undefined]]);
  });
});

describe('--since --fix in a shared fragment', () => {
  const FRAGMENT = `${WEB}/WEB-INF/card.xhtml`;
  const getCaller = (value) =>
    createFacelet(`<ui:include src="/WEB-INF/card.xhtml"><ui:param name="item" value="${value}"/></ui:include>`);

  function fixFragment(files, changes) {
    const { directory, edit } = createRepository(files);
    edit(changes);
    runCommand([directory, '--since', 'HEAD', '--fix']);
    return readFileSync(join(directory, FRAGMENT), 'utf8');
  }

  test.each([
    ['Map<String, String>', 'title'],
    ['Object', 'title'],
    ['com.vendor.Unavailable', 'title'],
    ['Open', 'title'],
    ['Film', 'title'],
    ['Book', 'name'],
  ])('whose other caller passes a %s leaves item.%s', (type, expectedName) => {
    const files = {
      [STAFF]: createBeanSource([createGetterSource('other', type)]),
      ...getClassFile('Book', [createGetterSource('title')]),
      ...getClassFile('Film', [createGetterSource('title'), createGetterSource('name')]),
      ...getClassFile('Open', [], { supertype: 'extends com.vendor.Unavailable' }),
      [FRAGMENT]: createFacelet('#{item.title}'),
      [PAGE]: getCaller('#{book}'),
      [`${WEB}/other.xhtml`]: getCaller('#{staff.other}'),
    };
    const changes = getClassFile('Book', [renamedGetter('title', 'name')]);
    expect(fixFragment(files, changes)).toBe(createFacelet(`#{item.${expectedName}}`));
  });

  test('keeps an id that only one of its views renamed', () => {
    const getView = (tags) => createFacelet(`${tags}<ui:include src="/WEB-INF/card.xhtml"/>`);
    const files = {
      [FRAGMENT]: createFacelet('<h:outputLabel for="town"/>'),
      [PAGE]: getView('<h:inputText id="town"/>'),
      [`${WEB}/other.xhtml`]: getView('<h:inputText id="town"/><h:inputText id="city"/>'),
    };
    expect(fixFragment(files, { [PAGE]: getView('<h:inputText id="city"/>') })).toBe(files[FRAGMENT]);
  });
});
