import { describe, expect, test } from 'vitest';
import { findUsages, planRename } from '../../src/index.js';
import { createFacelet, createProject } from '../support/project.js';
import { createBeanSource, createGetterSource, STAFF, WEB } from '../support/staff.js';

const JAVA = 'src/main/java/acme';
const RESOURCES = 'src/main/resources';
const FACES_CONFIG = `${WEB}/WEB-INF/faces-config.xml`;

const createClass = (name, members, options) => ({
  [`${JAVA}/${name}.java`]: createBeanSource(members, { name, ...options }),
});
const createPages = (bodies) =>
  Object.fromEntries(Object.entries(bodies).map(([name, body]) => [`${WEB}/${name}`, createFacelet(body)]));
const createFragment = (body) => `<ui:composition>${body}</ui:composition>`;
const createInclude = (path, parameters) => {
  const tags = Object.entries(parameters).map(([name, value]) => `<ui:param name="${name}" value="${value}"/>`);
  return `<ui:include src="${path}">${tags.join('')}</ui:include>`;
};

/** Returns the plan, and in `lines` the edited lines of each file. The keys are the paths without their source root. */
async function rename(files, oldName, newName) {
  const plan = await planRename({ directory: createProject(files), oldName, newName });
  const lines = {};
  for (const [path, edits] of Map.groupBy(plan.edits, ({ file }) => file)) {
    const fileLines = files[path].split('\n');
    for (const { line, column, endColumn, from, to } of edits.toReversed()) {
      const text = fileLines[line - 1];
      expect(text.slice(column - 1, endColumn - 1)).toBe(from);
      fileLines[line - 1] = text.slice(0, column - 1) + to + text.slice(endColumn - 1);
    }
    const editedLines = [...new Set(edits.map(({ line }) => fileLines[line - 1].trim()))];
    lines[path.replace(/^src\/main\/\w+\//, '')] = editedLines.join('\n');
  }
  return { ...plan, lines, possibleUses: plan.unverified.map(({ expression }) => expression) };
}

const STAFF_FILES = {
  [STAFF]: createBeanSource([
    createGetterSource('shift'),
    'public void setShift(String shift) {}',
    createGetterSource('name'),
    createGetterSource('boss', 'Staff'),
    createGetterSource('extra', 'Object'),
    'public String save() { return null; }',
  ]),
  ...createClass('Plant', [createGetterSource('shift')]),
};

describe('renaming a member', () => {
  test('edits property accesses, accessor calls and indexes, but not the member of another class', async () => {
    const body = `#{staff.shift} #{staff.boss.getShift()} #{staff['shift']} #{staff.setShift('a')} #{plant.shift}`;
    const { lines } = await rename({ ...STAFF_FILES, ...createPages({ 'a.xhtml': body }) }, 'Staff.shift', 'rota');
    expect(lines).toEqual({
      'a.xhtml': `#{staff.rota} #{staff.boss.getRota()} #{staff['rota']} #{staff.setRota('a')} #{plant.shift}`,
    });
  });

  test('lets a getter join the setter of its new name, but not replace a getter', async () => {
    const members = [createGetterSource('rota'), 'public void setShift(String shift) {}', createGetterSource('on')];
    const files = {
      [STAFF]: createBeanSource(members),
      ...createPages({ 'a.xhtml': '#{staff.getRota()} #{staff.rota}' }),
    };
    expect((await rename(files, 'Staff.getRota', 'getShift')).lines).toEqual({
      'a.xhtml': '#{staff.getShift()} #{staff.shift}',
    });
    await expect(rename(files, 'Staff.getRota', 'isOn')).rejects.toThrow("already has 'on'");
  });

  test.each([
    ['getShift', 'getRota', 'setShift'],
    ['setShift', 'setRota', 'getShift'],
  ])('refuses to rename only %s if an input uses both accessors', async (oldName, newName, otherName) => {
    const files = {
      ...STAFF_FILES,
      ...createPages({ 'a.xhtml': '<h:form><h:inputText value="#{staff.shift}"/></h:form>' }),
    };
    await expect(rename(files, `Staff.${oldName}`, newName)).rejects.toThrow(`this also uses ${otherName}`);
  });

  test('lists an access on an unknown type and an expression in a Java string, and edits neither', async () => {
    const files = {
      ...STAFF_FILES,
      ...createClass('Job', ['String text = "#{staff.shift}";']),
      ...createPages({ 'a.xhtml': '#{staff.extra.shift}' }),
    };
    const { lines, possibleUses } = await rename(files, 'Staff.shift', 'rota');
    expect(lines).toEqual({});
    expect(possibleUses).toEqual(['String text = "#{staff.shift}";', '#{staff.extra.shift}']);
  });

  test('edits a chain of uses after the declaration has been renamed', async () => {
    const files = { ...STAFF_FILES, ...createPages({ 'a.xhtml': '#{staff.chief.getChief().chief.name}' }) };
    const { lines, possibleUses } = await rename(files, 'Staff.chief', 'boss');
    expect(lines).toEqual({ 'a.xhtml': '#{staff.boss.getBoss().boss.name}' });
    expect(possibleUses).toEqual([]);
  });

  test('edits the uses of every implementation of an interface method', async () => {
    const files = {
      [`${JAVA}/Titled.java`]: 'package acme; public interface Titled { String getTitle(); }',
      ...createClass('Book', [createGetterSource('title')], { supertype: 'implements Titled' }),
      ...createClass('Film', [createGetterSource('title')], { supertype: 'implements Titled' }),
      ...createPages({ 'a.xhtml': '#{book.title} #{film.title}' }),
    };
    expect((await rename(files, 'Book.getTitle', 'getLabel')).lines).toEqual({
      'a.xhtml': '#{book.label} #{film.label}',
    });
  });

  test('edits the argument that spells an indirect name, in every caller of that type', async () => {
    const files = {
      ...STAFF_FILES,
      ...createPages({
        'a.xhtml': createInclude('field.xhtml', { bean: '#{staff}', field: 'shift' }),
        'b.xhtml': createInclude('field.xhtml', { bean: '#{staff}', field: 'shift' }),
        'c.xhtml': createInclude('field.xhtml', { bean: '#{plant}', field: 'shift' }),
        'field.xhtml': createFragment('#{bean[field]}'),
      }),
    };
    const expected = createInclude('field.xhtml', { bean: '#{staff}', field: 'rota' });
    expect((await rename(files, 'Staff.shift', 'rota')).lines).toEqual({ 'a.xhtml': expected, 'b.xhtml': expected });
  });

  test('edits the signature of a function, which keeps its name', async () => {
    const createTaglib = (method) =>
      `<facelet-taglib><namespace>urn:acme</namespace><function><function-name>trim</function-name><function-class>acme.Texts</function-class><function-signature>java.lang.String ${method}(java.lang.String)</function-signature></function></facelet-taglib>`;
    const files = {
      [`${WEB}/WEB-INF/acme.taglib.xml`]: createTaglib('trim'),
      ...createClass('Texts', ['public static String trim(String text) { return text; }']),
      ...createPages({ 'a.xhtml': `<p xmlns:a="urn:acme">#{a:trim('a')}</p>` }),
    };
    const { lines } = await rename(files, 'Texts.trim', 'strip');
    expect(lines).toEqual({ 'WEB-INF/acme.taglib.xml': createTaglib('strip') });
  });

  test('edits an enum constant only in a string that is coerced to the enum', async () => {
    const files = {
      [`${JAVA}/State.java`]: 'package acme; public enum State { OPEN, CLOSED }',
      ...createClass('Door', [createGetterSource('state', 'State'), 'public String move(State to) { return ""; }']),
      ...createPages({ 'a.xhtml': `#{door.state == 'OPEN' ? 'OPEN' : door.move('OPEN')}` }),
    };
    const { lines, unverified } = await rename(files, 'State.OPEN', 'AJAR');
    expect(lines).toEqual({ 'a.xhtml': `#{door.state == 'AJAR' ? 'OPEN' : door.move('AJAR')}` });
    expect(unverified).toMatchObject([{ line: 2, column: 27 }]);
  });

  test('a property may take the name of a method', async () => {
    const files = {
      ...createClass('Door', ['public String getColor() { return null; }', 'public void paint() {}']),
      ...createPages({ 'a.xhtml': '#{door.color}' }),
    };
    expect((await rename(files, 'Door.color', 'paint')).lines).toEqual({ 'a.xhtml': '#{door.paint}' });
  });

  test.each([
    ['a name that the class has', 'Staff.name', 'boss', "acme.Staff already has 'getBoss'"],
    ['a reserved word', 'Staff.name', 'empty', 'not an identifier'],
    ['a member that a library declares', 'Staff.toString', 'format', 'java.lang.Object declares the member'],
    ['a fragment that another type needs', 'Staff.shift', 'rota', "row.xhtml:2:24: 'shift' is also Plant.getShift()"],
    ['a class', 'acme.Staff', 'Crew', 'Cannot rename a class'],
    ['an undeclared name', 'Staff.shfit', 'rota', "Did you mean 'shift'?"],
  ])('refuses %s', async (_, oldName, newName, message) => {
    const calls = ['staff', 'plant'].map((bean) => createInclude('row.xhtml', { item: `#{${bean}}` }));
    const pages = createPages({ 'a.xhtml': calls.join(''), 'row.xhtml': createFragment('#{item.shift}') });
    await expect(rename({ ...STAFF_FILES, ...pages }, oldName, newName)).rejects.toThrow(message);
  });
});

describe('renaming a bean', () => {
  test.each([
    ['before', 'staff', 'crew'],
    ['after', 'crew', 'staff'],
  ])('edits its uses %s the declaration is renamed', async (_, oldName, newName) => {
    const files = { ...STAFF_FILES, ...createPages({ 'a.xhtml': `#{${oldName}.name} #{plant.shift}` }) };
    expect((await rename(files, oldName, newName)).lines).toEqual({ 'a.xhtml': `#{${newName}.name} #{plant.shift}` });
  });

  test('edits its declaration and its injections in faces-config', async () => {
    const createBean = (name, rest = '') =>
      `<managed-bean><managed-bean-name>${name}</managed-bean-name><managed-bean-class>acme.Staff</managed-bean-class>${rest}</managed-bean>`;
    const createConfig = (name) => {
      const property = `<managed-property><property-name>shift</property-name><value>#{${name}.name}</value></managed-property>`;
      return `<faces-config>${createBean(name)}${createBean('other', property)}</faces-config>`;
    };
    const files = { ...STAFF_FILES, [FACES_CONFIG]: createConfig('lead'), ...createPages({ 'a.xhtml': '#{lead}' }) };
    expect((await rename(files, 'lead', 'head')).lines).toEqual({
      'WEB-INF/faces-config.xml': createConfig('head'),
      'a.xhtml': '#{head}',
    });
  });

  test.each([
    ['plant', 'it is already'],
    ['row', "this variable is named 'row'"],
  ])('refuses the name %s, which is in use', async (newName, message) => {
    const pages = createPages({ 'a.xhtml': '<ui:repeat value="#{[1]}" var="row">#{staff.name}</ui:repeat>' });
    await expect(rename({ ...STAFF_FILES, ...pages }, 'staff', newName)).rejects.toThrow(message);
  });
});

describe('renaming a key', () => {
  const files = {
    [FACES_CONFIG]:
      '<faces-config><application><resource-bundle><base-name>texts</base-name><var>msg</var></resource-bundle></application></faces-config>',
    [`${RESOURCES}/texts.properties`]: 'title=Title\nother=title',
    [`${RESOURCES}/texts_de.properties`]: 'title = Titel',
    ...createClass('Job', ['public String getText() { return ResourceBundle.getBundle("texts").getString("title"); }']),
    ...createPages({
      'a.xhtml': `#{msg.title} <h:outputText value='#{msg.title}'/> #{job.text}`,
      'b.xhtml': `<f:loadBundle basename="texts" var="local"/>#{local['title']}`,
      'c.xhtml': createInclude('label.xhtml', { key: 'title' }),
      'label.xhtml': createFragment('#{msg[key]}'),
    }),
  };

  test.each(['msg.title', 'local.title', 'texts#title'])(
    'edits every locale, page and Java use of %s',
    async (name) => {
      expect((await rename(files, name, 'page.heading')).lines).toEqual({
        'acme/Job.java':
          'public String getText() { return ResourceBundle.getBundle("texts").getString("page.heading"); }',
        'texts.properties': 'page.heading=Title',
        'texts_de.properties': 'page.heading = Titel',
        'a.xhtml': `#{msg['page.heading']} <h:outputText value='#{msg["page.heading"]}'/> #{job.text}`,
        'b.xhtml': `<f:loadBundle basename="texts" var="local"/>#{local['page.heading']}`,
        'c.xhtml': createInclude('label.xhtml', { key: 'page.heading' }),
      });
    },
  );

  test('refuses a key that exists', async () => {
    await expect(rename(files, 'msg.title', 'msg.other')).rejects.toThrow('texts already has that key');
  });
});

describe('moving a page', () => {
  const createRule = (viewId) =>
    `<faces-config><navigation-rule><from-view-id>${viewId}</from-view-id><navigation-case><from-outcome>again</from-outcome><to-view-id>${viewId}</to-view-id></navigation-case></navigation-rule></faces-config>`;
  const files = {
    [FACES_CONFIG]: createRule('/list.xhtml'),
    [`${WEB}/logo.png`]: '',
    ...createClass('Job', ['public String open() { return "list?faces-redirect=true"; }']),
    ...createPages({
      'list.xhtml':
        '<ui:include src="parts/row.xhtml"/><h:link outcome="index"/><img src="logo.png"/><a href="index.jsf#top"/><a href="report"/>',
      'index.xhtml':
        '<h:link outcome="list"/><h:link outcome="/list.jsf?a=1"/>\n<h:form><h:commandLink action="#{job.open}"/></h:form>\n<a href="list.xhtml">List</a>',
      'parts/row.xhtml': createFragment('<h:link outcome="index"/>'),
    }),
  };

  test('edits the links to it, and the relative paths in it and in its fragments', async () => {
    const { lines, moves, possibleUses } = await rename(files, '/list.xhtml', '/orders/all.xhtml');
    expect(moves).toEqual([{ from: `${WEB}/list.xhtml`, to: `${WEB}/orders/all.xhtml` }]);
    expect(lines).toEqual({
      'acme/Job.java': 'public String open() { return "orders/all?faces-redirect=true"; }',
      'WEB-INF/faces-config.xml': createRule('/orders/all.xhtml'),
      'index.xhtml':
        '<h:link outcome="orders/all"/><h:link outcome="/orders/all.jsf?a=1"/>\n<a href="orders/all.xhtml">List</a>',
      'list.xhtml':
        '<ui:include src="../parts/row.xhtml"/><h:link outcome="../index"/><img src="../logo.png"/><a href="../index.jsf#top"/><a href="report"/>',
      'parts/row.xhtml': createFragment('<h:link outcome="../index"/>'),
    });
    expect(possibleUses).toEqual([expect.stringContaining('href="report"')]);
  });

  test('shortens a relative path that would leave the web root', async () => {
    const pages = createPages({
      'orders/all.xhtml': '<ui:include src="../menu.xhtml"/>',
      'menu.xhtml': createFragment('Menu'),
    });
    const { lines } = await rename({ [FACES_CONFIG]: '<faces-config/>', ...pages }, '/orders/all.xhtml', '/all.xhtml');
    expect(lines).toEqual({ 'orders/all.xhtml': '<ui:include src="menu.xhtml"/>' });
  });

  test('edits the Java constant to which an outcome appends a query string', async () => {
    const members = ['static final String LIST = "/list";', 'public String open() { return LIST + "?a=1"; }'];
    const { lines } = await rename({ ...files, ...createClass('Job', members) }, '/list.xhtml', '/orders/all.xhtml');
    expect(lines['acme/Job.java']).toBe('static final String LIST = "/orders/all";');
  });

  test('edits a link that leads to it in every view, and lists one whose views are in several directories', async () => {
    const createLinks = (...paths) => paths.map((path) => `<a href="${path}"/>`).join('');
    const root = '#{request.contextPath}';
    const pages = createPages({
      'list.xhtml': '',
      'a.xhtml': '<ui:include src="/parts/shared.xhtml"/><ui:include src="/parts/own.xhtml"/>',
      'admin/b.xhtml': `<ui:include src="/parts/shared.xhtml"/>${createLinks('../list.jsf?a=1', 'list.xhtml')}`,
      'admin/list.xhtml': '',
      'parts/own.xhtml': createFragment(createLinks('list.xhtml#top')),
      'parts/shared.xhtml': createFragment(
        `${createLinks(`${root}/list.xhtml`, `${root}/faces/list.xhtml`, `${root}/admin/list.xhtml`)}\n${createLinks('list.xhtml')}`,
      ),
    });
    const { lines, possibleUses } = await rename(pages, '/list.xhtml', '/orders/all.xhtml');
    expect(lines).toEqual({
      'admin/b.xhtml': expect.stringContaining(createLinks('../orders/all.jsf?a=1', 'list.xhtml')),
      'parts/own.xhtml': createFragment(createLinks('orders/all.xhtml#top')),
      'parts/shared.xhtml': `<ui:composition>${createLinks(`${root}/orders/all.xhtml`, `${root}/faces/orders/all.xhtml`, `${root}/admin/list.xhtml`)}`,
    });
    expect(possibleUses).toContain(`${createLinks('list.xhtml')}</ui:composition>`);
  });

  test('edits the argument that spells an included path', async () => {
    const pages = createPages({
      'a.xhtml': createInclude('frame.xhtml', { body: '/part.xhtml' }),
      'frame.xhtml': createFragment('<ui:include src="#{body}"/>'),
      'part.xhtml': createFragment(''),
    });
    expect((await rename(pages, 'part.xhtml', 'piece')).lines).toEqual({
      'a.xhtml': createInclude('frame.xhtml', { body: '/piece.xhtml' }),
    });
  });

  test('edits the start and end tags of a composite', async () => {
    const pages = createPages({
      'a.xhtml': '<my:card><my:card/></my:card >',
      'resources/my/card.xhtml': '<cc:interface/><cc:implementation><cc:insertChildren/></cc:implementation>',
    });
    const { lines, moves } = await rename(pages, 'my:card', 'my:tile');
    expect(lines).toEqual({ 'a.xhtml': '<my:tile><my:tile/></my:tile >' });
    expect(moves).toEqual([{ from: `${WEB}/resources/my/card.xhtml`, to: `${WEB}/resources/my/tile.xhtml` }]);
  });

  test('edits the source of a tag file, whose tag keeps its name', async () => {
    const createTaglib = (source) =>
      `<facelet-taglib><namespace>urn:acme</namespace><tag><tag-name>box</tag-name><source>${source}</source></tag></facelet-taglib>`;
    const tagFiles = {
      [`${WEB}/WEB-INF/acme.taglib.xml`]: createTaglib('tags/box.xhtml'),
      ...createPages({ 'a.xhtml': '<a:box xmlns:a="urn:acme"/>', 'WEB-INF/tags/box.xhtml': createFragment('') }),
    };
    expect((await rename(tagFiles, 'tags/box.xhtml', 'parts/frame.xhtml')).lines).toEqual({
      'WEB-INF/acme.taglib.xml': createTaglib('parts/frame.xhtml'),
    });
  });

  test.each([
    ['index.xhtml', 'already exists'],
    ['again.xhtml', 'this navigation case would take precedence'],
    ['/../list.xhtml', 'outside the web root'],
    ['list.jsp', 'the extension must remain .xhtml'],
  ])('refuses the path %s', async (newName, message) => {
    await expect(rename(files, '/list.xhtml', newName)).rejects.toThrow(message);
  });

  test('lists its usages', async () => {
    const { usages } = await findUsages({ directory: createProject(files), name: 'list.xhtml' });
    expect(usages.map(({ expression }) => expression)).toEqual(['list', '/list.xhtml', 'list', '/list.jsf?a=1']);
  });
});

describe('renaming a component', () => {
  const createForm = (id, widget) =>
    `<h:body><h:form id="form"><p:dialog id="${id}" widgetVar="${widget}"/><p:commandButton id="save" update="${id} :form:${id}" onclick="PF('${widget}').show()"/></h:form></h:body>`;
  const files = {
    ...createPages({ 'a.xhtml': createForm('box', 'popup'), 'b.xhtml': createForm('box', 'other') }),
    [`${WEB}/app.js`]: `PF('popup').hide();`,
  };

  test('edits an id in its page only', async () => {
    expect((await rename(files, 'a.xhtml#box', 'panel')).lines).toEqual({ 'a.xhtml': createForm('panel', 'popup') });
  });

  test('edits a widget, and lists its use in a script file', async () => {
    const { lines, unverified } = await rename(files, 'popup', 'editor');
    expect(lines).toEqual({ 'a.xhtml': createForm('box', 'editor') });
    expect(unverified).toMatchObject([{ file: `${WEB}/app.js` }]);
  });

  test('accepts an id that another naming container has', async () => {
    const createBody = (id) =>
      `<h:body><h:form><h:panelGroup id="${id}"/></h:form><h:form><h:panelGroup id="panel"/></h:form></h:body>`;
    const { lines } = await rename(createPages({ 'a.xhtml': createBody('box') }), 'a.xhtml#box', 'panel');
    expect(lines).toEqual({ 'a.xhtml': createBody('panel') });
  });

  test('accepts an id that the template has outside the form', async () => {
    const createBody = (id) =>
      `<ui:composition template="layout.xhtml"><h:form><h:panelGroup id="${id}"/></h:form></ui:composition>`;
    const layout = '<h:body><h:panelGroup id="panel"/><ui:insert/></h:body>';
    const pages = createPages({ 'a.xhtml': createBody('box'), 'layout.xhtml': layout });
    expect((await rename(pages, 'a.xhtml#box', 'panel')).lines).toEqual({ 'a.xhtml': createBody('panel') });
  });

  test('refuses an id that its naming container has', async () => {
    await expect(rename(files, 'a.xhtml#box', 'save')).rejects.toThrow("this id is named 'save'");
  });

  test('refuses an id that a shared fragment also resolves in another page', async () => {
    const body = '<h:body><h:form><h:panelGroup id="box"/><ui:include src="button.xhtml"/></h:form></h:body>';
    const button = createFragment('<p:commandButton update="box"/>');
    const pages = createPages({ 'a.xhtml': body, 'b.xhtml': body, 'button.xhtml': button });
    await expect(rename(pages, 'a.xhtml#box', 'panel')).rejects.toThrow(
      `also refers to the id 'box' in ${WEB}/b.xhtml`,
    );
  });

  test('lists the usages of an id', async () => {
    const { usages } = await findUsages({ directory: createProject(files), name: 'b.xhtml#box' });
    expect(usages).toMatchObject([
      { file: `${WEB}/b.xhtml`, expression: 'box' },
      { file: `${WEB}/b.xhtml`, expression: ':form:box' },
    ]);
  });
});

test('renaming an id lists an argument that passes it to a fragment', async () => {
  const include = createInclude('part.xhtml', { target: 'total' });
  const pages = createPages({
    'a.xhtml': `<h:form><h:outputText id="total"/>\n${include}\n</h:form>`,
    'part.xhtml': createFragment('<p:commandButton update="#{target}"/>'),
  });
  expect((await rename(pages, 'a.xhtml#total', 'sum')).possibleUses).toEqual([
    expect.stringContaining('value="total"'),
  ]);
});
