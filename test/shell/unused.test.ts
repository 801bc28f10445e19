import { describe, expect, test } from 'vitest';
import { check, findUnused } from '../../src/index.js';
import { runCheck } from '../../src/pipeline/run.js';
import { LIMITS } from '../../src/source/limits.js';
import { renderText } from '../../src/report/text.js';
import { renderUnused } from '../../src/report/unused.js';
import { createFacelet, createProject } from '../support/project.js';

const WEB = 'src/main/webapp';
const FRAGMENT = '<ui:composition xmlns:ui="jakarta.faces.facelets">Text</ui:composition>';
const COMPOSITE = createFacelet('<cc:interface/><cc:implementation>Text</cc:implementation>');
const VIEW = createFacelet('Text');
const BUNDLE_CONFIG = `<faces-config><application><resource-bundle><base-name>texts</base-name><var>msg</var>
  </resource-bundle></application></faces-config>`;

const createClass = (name, body, annotations = '@Named @RequestScoped', supertypes = '') => ({
  [`src/main/java/acme/${name}.java`]: `package acme;
import jakarta.inject.*; import jakarta.enterprise.context.*; import jakarta.enterprise.event.*; import jakarta.annotation.*;
${annotations} public class ${name} ${supertypes} {
${body}
}`,
});

/** `pages` is keyed by the path below the web root, and `files` by the path in the project. */
const createApplication = (indexBody, pages = {}, files = {}) =>
  createProject({
    [`${WEB}/index.xhtml`]: createFacelet(indexBody),
    [`${WEB}/WEB-INF/faces-config.xml`]: '<faces-config/>',
    ...Object.fromEntries(Object.entries(pages).map(([path, text]) => [`${WEB}/${path}`, text])),
    ...files,
  });

const listNames = async (kind, directory, config) =>
  (await findUnused({ directory, config }))[kind].map(({ name }) => name);

describe('pages', () => {
  test('each kind of unreached page is listed, and a file that only an unlinked view reaches may be bookmarked', async () => {
    const directory = createApplication('<h:link outcome="linked"/><my:used/>', {
      'linked.xhtml': createFacelet('<ui:include src="/parts/used.xhtml"/>'),
      'old.xhtml': createFacelet('<ui:include src="/parts/ofOld.xhtml"/><h:link outcome="old"/>'),
      'parts/dead.xhtml': FRAGMENT,
      'parts/ofOld.xhtml': FRAGMENT,
      'parts/used.xhtml': FRAGMENT,
      'resources/my/idle.xhtml': COMPOSITE,
      'resources/my/used.xhtml': COMPOSITE,
      'WEB-INF/tags/box.xhtml': FRAGMENT,
      'WEB-INF/acme.taglib.xml':
        '<facelet-taglib><namespace>urn:acme</namespace><tag><tag-name>box</tag-name><source>tags/box.xhtml</source></tag></facelet-taglib>',
    });
    const unused = await findUnused({ directory });
    expect(unused.pages.map(({ name, kind, mayBeBookmarked }) => [name, kind, mayBeBookmarked])).toEqual([
      ['/WEB-INF/tags/box.xhtml', 'tag-file', false],
      ['/old.xhtml', 'view', true],
      ['/parts/dead.xhtml', 'fragment', false],
      ['/parts/ofOld.xhtml', 'fragment', true],
      ['/resources/my/idle.xhtml', 'composite', false],
    ]);
    expect(renderUnused(unused, { readFile: () => undefined })).toContain(
      `may be bookmarked, and the files that only they reach (2):\n  ${WEB}/old.xhtml: view\n`,
    );
  });

  test.each([
    ['a plain link', '<a href="/shop/faces/admin/report.jsf?id=1">Report</a>', {}],
    ['a script', '', { [`${WEB}/app.js`]: 'location = base + "/admin/report.xhtml";' }],
    [
      'an error page',
      '',
      {
        [`${WEB}/WEB-INF/web.xml`]:
          '<web-app><error-page><location>/admin/report.xhtml</location></error-page></web-app>',
      },
    ],
    ['an outcome in Java', '', createClass('Menu', 'String open() { return "report?faces-redirect=true"; }')],
    ['a computed name in Java', '', createClass('Menu', 'String open(String id) { return "/admin/r" + id; }')],
    ['a computed prefix in Java', '', createClass('Menu', 'String open(String id) { return id + "port.xhtml"; }')],
    [
      'a comment that the build may open',
      '',
      {
        [`${WEB}/WEB-INF/web.xml`]:
          '<web-app><!-- ${login.start} <form-login-page>/admin/report.xhtml</form-login-page> ${login.end} --></web-app>',
      },
    ],
    ['a row of SQL', '', { 'db/menu.sql': "insert into menu values ('/admin/report.xhtml');" }],
  ])('%s keeps a view off the list', async (_title, indexBody, files) => {
    const directory = createApplication(indexBody, { 'admin/report.xhtml': VIEW, 'admin/old.xhtml': VIEW }, files);
    expect(await listNames('pages', directory)).toEqual(['/admin/old.xhtml']);
  });

  test('a comment, the source of a navigation rule and a path in another directory are not uses', async () => {
    const rule = '<navigation-rule><from-view-id>/a/report.xhtml</from-view-id></navigation-rule>';
    const directory = createApplication(
      '<!-- <a href="a/report.xhtml"/> --><a href="b/report.xhtml"/>',
      {
        'a/report.xhtml': VIEW,
        'b/report.xhtml': VIEW,
        'WEB-INF/faces-config.xml': `<faces-config>${rule}</faces-config>`,
      },
      createClass('Menu', '// return "/a/report.xhtml";'),
    );
    expect(await listNames('pages', directory)).toEqual(['/a/report.xhtml']);
  });

  test('a selector and the computed paths of a test or a build script are not uses', async () => {
    const directory = createApplication(
      '',
      { 'admin/tab-old.xhtml': VIEW, 'admin/help.xhtml': VIEW },
      {
        [`${WEB}/app.js`]: '$("#tab-" + name).attr("title", "Open help.xhtml");',
        [`${WEB}/gulpfile.js`]: 'copy("admin/" + name);',
        'src/test/java/acme/MenuTest.java': 'class MenuTest { String path = "/admin/" + getName(); }',
      },
    );
    expect(await listNames('pages', directory)).toEqual(['/admin/tab-old.xhtml']);
  });

  test('a computed include keeps the fragments that it may select off the list', async () => {
    const pages = { 'tabs/one.xhtml': FRAGMENT, 'parts/two.xhtml': FRAGMENT };
    const constrained = createApplication('<ui:include src="/tabs/#{param.tab}.xhtml"/>', pages);
    expect(await listNames('pages', constrained)).toEqual(['/parts/two.xhtml']);
    expect(await findUnused({ directory: createApplication('<ui:include src="#{param.tab}"/>', pages) })).toMatchObject(
      {
        pages: [],
        omissions: [expect.stringContaining('index.xhtml includes a computed path')],
      },
    );
  });

  test.each(['entry-points', 'exclude'])('a page under pages.%s is used, with its fragments', async (key) => {
    const directory = createApplication('', {
      'mail/confirm.xhtml': createFacelet('<ui:include src="/part.xhtml"/>'),
      'old.xhtml': VIEW,
      'part.xhtml': FRAGMENT,
    });
    expect(await listNames('pages', directory, { pages: { [key]: 'mail/**' } })).toEqual(['/old.xhtml']);
  });
});

describe('keys', () => {
  const KEYS = ['cart.title', 'cart.old', 'cart.saved', 'cart.saved_detail', 'state.open', 'jakarta.faces.X'];
  const createBundleApplication = (indexBody) =>
    createApplication(
      indexBody,
      { 'WEB-INF/faces-config.xml': BUNDLE_CONFIG },
      {
        'src/main/resources/texts.properties': KEYS.map((key) => `${key}=Text\n`).join(''),
        'src/main/resources/texts_de.properties': 'cart.old=Alt\n',
        ...createClass('Cart', 'void save() { Messages.add("cart.saved"); /* "cart.old" */ }'),
      },
    );

  test('a key is used by a page, by Java, by a computed prefix and by a framework', async () => {
    const directory = createBundleApplication("#{msg['cart.title']} #{msg['state.' += param.state]}");
    expect((await findUnused({ directory })).keys).toEqual([
      { name: 'cart.old', file: 'src/main/resources/texts.properties', line: 2, bundle: 'texts' },
    ]);
  });

  test.each([
    ["msg['state.' += cart.state]", ['state.OLD', 'state.OLD.hint', 'state.OPEN.hint']],
    ["msg['state.'.concat(cart.state.name()).concat('.hint')]", ['state.OLD', 'state.OLD.hint', 'state.OPEN']],
    ["msg['state.' += param.state += '.hint']", ['state.OLD', 'state.OPEN']],
    ["msg['state.' += (param.isOld ? 'OLD' : cart.state)]", ['state.OLD.hint', 'state.OPEN.hint']],
    ["msg['state.' += cart.state.toString()]", []],
    ["other['state.' += param.state]", ['state.OLD', 'state.OLD.hint', 'state.OPEN', 'state.OPEN.hint']],
    ["sessionScope.texts['state.' += cart.state]", []],
  ])('#{%s} keeps only the keys that it can name', async (expression, expectedNames) => {
    const directory = createApplication(
      `<f:loadBundle basename="others" var="other"/>#{${expression}}`,
      { 'WEB-INF/faces-config.xml': BUNDLE_CONFIG },
      {
        'src/main/resources/texts.properties': 'state.OLD=A\nstate.OLD.hint=B\nstate.OPEN=C\nstate.OPEN.hint=D',
        'src/main/resources/others.properties': 'state.any=A',
        ...createClass('Cart', 'public enum State { OPEN } public State getState() { return null; }'),
      },
    );
    expect(await listNames('keys', directory)).toEqual(expectedNames);
  });

  test('the last word of a sentence is no prefix of a key', async () => {
    const directory = createBundleApplication(
      '<script>alert("Cannot save the cart."); show("state." + code);</script>',
    );
    expect(await listNames('keys', directory)).toEqual(['cart.title', 'cart.old']);
  });

  test.each([
    ['<my:label key="cart.title"/><my:label/>', ['cart.old']],
    ['<my:label key="cart.title"/><my:label key="#{param.key}"/>', []],
    ['<my:label key="cart.title"/><my:label><f:attribute name="key" value="#{param.key}"/></my:label>', []],
  ])('a composite that indexes the bundle can use only the keys that %s passes', async (body, expectedNames) => {
    const label =
      '<cc:interface><cc:attribute name="key"/></cc:interface><cc:implementation>#{msg[cc.attrs.key]}</cc:implementation>';
    const directory = createApplication(
      body,
      { 'WEB-INF/faces-config.xml': BUNDLE_CONFIG, 'resources/my/label.xhtml': createFacelet(label) },
      { 'src/main/resources/texts.properties': 'cart.title=A\ncart.old=B' },
    );
    expect(await listNames('keys', directory)).toEqual(expectedNames);
  });

  test('no key of a bundle is listed if a page may compute any of them', async () => {
    expect(await findUnused({ directory: createBundleApplication('#{msg[param.key]}') })).toMatchObject({
      keys: [],
      omissions: [`The keys of texts are not listed, because ${WEB}/index.xhtml:2 computes a key.`],
    });
  });
});

describe('beans and members', () => {
  test('a bean is used if it is named, injected, looked up or called by the container', async () => {
    const directory = createApplication(
      '#{cart}',
      {},
      {
        ...createClass('Cart', '@Inject Prices prices; Object find() { return lookUp("#{taxes}"); }'),
        ...createClass('Prices', ''),
        ...createClass('Taxes', ''),
        ...createClass('Audit', 'void record(@Observes String event) {}'),
        ...createClass('Job', 'public void run() {}', undefined, 'implements Runnable'),
        ...createClass('Legacy', '@PostConstruct void init() {} public Legacy copy() { return this; }'),
      },
    );
    expect(await findUnused({ directory })).toMatchObject({
      beans: [{ name: 'legacy', file: 'src/main/java/acme/Legacy.java', line: 3 }],
      members: [],
    });
  });

  test('a member is used by a page, by Java, by an unverified access and by a framework', async () => {
    const members = ['getTotal', 'getLabel', 'getOld', 'getCalled', 'getUntyped', 'toString'].map(
      (name) => `public String ${name}() { return null; }`,
    );
    const directory = createApplication(
      '#{cart.total} #{user.label} #{sessionScope.item.untyped}',
      {},
      {
        'src/main/java/acme/Logged.java':
          'package acme; @jakarta.interceptor.InterceptorBinding public @interface Logged {}',
        ...createClass(
          'Cart',
          `${members.join('\n')} @PostConstruct public void init() { getCalled(); }`,
          '@Named @RequestScoped @Logged',
        ),
        ...createClass('User', 'public String getLabel() { return null; }'),
      },
    );
    expect(await listNames('members', directory)).toEqual(['acme.Cart.getLabel', 'acme.Cart.getOld']);
  });

  test('members are listed under a stereotype, but not under an unknown annotation or supertype', async () => {
    const getter = 'public String getOld() { return null; }';
    const directory = createApplication(
      '#{cart} #{user} #{order} #{job}',
      {},
      {
        'src/main/java/acme/Editor.java':
          'package acme; @jakarta.enterprise.inject.Stereotype @jakarta.inject.Named public @interface Editor {}',
        ...createClass('Cart', getter, '@Editor @RequestScoped'),
        ...createClass('User', getter, '@Named @RequestScoped @jakarta.ws.rs.Path("user")'),
        ...createClass('Order', getter, '@Named @RequestScoped @org.export.Exported'),
        ...createClass('Job', getter, undefined, 'extends org.jobs.Task'),
      },
    );
    expect(await findUnused({ directory })).toMatchObject({
      members: [{ name: 'acme.Cart.getOld' }, { name: 'acme.User.getOld' }],
      omissions: [expect.stringContaining('such as org.jobs.Task')],
    });
  });

  test('a computed property keeps all members of its bean off the list', async () => {
    const files = createClass('Cart', 'public String getOld() { return null; }');
    expect(await listNames('members', createApplication('#{cart[param.name]}', {}, files))).toEqual([]);
  });
});

test('a finding in a page that nothing reaches says so, and is listed after the others', async () => {
  const directory = createApplication(
    '#{cart.wrong}<a href="b.jsf"/>',
    { 'a.xhtml': createFacelet('#{cart.absent}'), 'b.xhtml': createFacelet('#{cart.missing}') },
    createClass('Cart', ''),
  );
  const report = await check({ directory });
  expect(report.findings.map(({ name, isUnreached }) => [name, isUnreached])).toEqual([
    ['missing', undefined],
    ['wrong', undefined],
    ['absent', true],
  ]);
  expect(
    renderText(report, { readFile: () => undefined }).match(/\w+\.xhtml|No entry point reaches this page/g),
  ).toEqual(['b.xhtml', 'index.xhtml', 'a.xhtml', 'No entry point reaches this page']);
});

test('a data file over the size limit is an omission, and no finding of the next check', async () => {
  const pages = { 'a.xhtml': createFacelet('#{cart.absent}') };
  const files = { ...createClass('Cart', ''), 'data.csv': ' '.repeat(LIMITS.fileBytes + 1) };
  const directory = createApplication('', pages, files);
  expect((await findUnused({ directory })).omissions).toEqual([expect.stringContaining('data.csv could not be read')]);
  const { workspace, program } = await runCheck({ directory });
  const { report } = await runCheck({ directory }, { workspace, previous: program, changed: new Set() });
  expect(report.findings).toMatchObject([{ name: 'absent', isUnreached: true }]);
});
