// A small application in which every file has several versions, so that random edits change what other files mean.
import { createFacelet } from '../support/project.js';

const WEB = 'src/main/webapp';
const JAVA = 'src/main/java/shop';

function createPom(dependencies) {
  const entries = dependencies.map((coordinates) => {
    const [group, artifact, version] = coordinates.split(':');
    return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version></dependency>`;
  });
  return `<project><groupId>shop</groupId><artifactId>shop</artifactId><version>1</version><packaging>war</packaging><dependencies>${entries.join('')}</dependencies></project>`;
}

function createClient(content, parameters = '') {
  return createFacelet(
    `<ui:composition template="/WEB-INF/layout.xhtml">${parameters}<ui:define name="content">${content}</ui:define></ui:composition>`,
  );
}

function createView(content) {
  return createFacelet(`<h:head/><h:body>${content}</h:body>`);
}

function createFragment(content) {
  return createFacelet(`<ui:composition>${content}</ui:composition>`);
}

function createComposite(attributes, content) {
  return createFacelet(`<cc:interface>${attributes}</cc:interface><cc:implementation>${content}</cc:implementation>`);
}

function createCart(members, annotation = '@jakarta.inject.Named') {
  return `package shop; ${annotation} @jakarta.enterprise.context.RequestScoped public class Cart { ${members} }`;
}

function createFacesConfig(content) {
  return `<faces-config xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0">${content}</faces-config>`;
}

const CART_MEMBERS = `public java.util.List<Item> getItems() { return null; } public Item getFirst() { return null; }
  public String getPage() { return null; }`;
const BUNDLE = '<resource-bundle><base-name>texts</base-name><var>texts</var></resource-bundle>';
// A new absolute path may move a guessed web root, so most paths are relative, and most edits reuse the applications.
const includeRow = (value) =>
  `<ui:include src="../WEB-INF/row.xhtml"><ui:param name="item" value="#{${value}}"/></ui:include>`;

const CONTENTS = [
  '#{cart.total} #{texts.title}',
  '#{cart.totl} #{texts.titel} #{item.name}',
  '#{cart.total +}',
  includeRow('cart.first'),
  includeRow('cart'),
  `<ui:repeat value="#{cart.items}" var="line">${includeRow('line')}</ui:repeat>`,
  '<ui:include src="#{cart.page}"/>',
  '<ui:include src="/parts/#{cart.page}.xhtml"><ui:param name="item" value="#{cart.first}"/></ui:include>',
  '<ui:include src="../parts/extra.xhtml"/>',
  '<ui:include src="/about.xhtml"/>',
  `<ui:include src="#{'/parts/extra.xhtml'}"/>`,
  includeRow('entry'),
  includeRow('cart.pay'),
  '<ui:repeat value="#{cart.items}" var="entry">#{item.name}</ui:repeat>',
  '<c:set var="chosen" value="#{cart.first}" scope="session"/>',
  '<c:set var="chosen" value="#{cart}" scope="session"/>',
  '#{chosen.name}',
  '<f:loadBundle basename="texts" var="labels"/>',
  '#{labels.title} #{labels.missing}',
  '<h:form id="order"><h:outputText id="sum"/><h:commandButton action="#{cart.pay}"><f:ajax render="sum :menu"/></h:commandButton></h:form>',
  '<h:form><h:commandButton action="about"><f:ajax render=":order:sum"/></h:commandButton></h:form>',
  '<h:panelGroup id="menu"/>',
  '<p:dialog widgetVar="help"/>',
  `<p:button onclick="PF('help').show()" outcome="about"/>`,
  '<my:price value="#{cart.first}"/>',
  '<my:price value="#{cart}"/>',
  '<my:price amount="#{cart.total}"/>',
  '<x:badge xmlns:x="urn:shop" item="#{cart.first}"/>',
  '<y:grid xmlns:y="urn:unknown" var="item"/>',
  '<z:outputText xmlns:z="http://xmlns.jcp.org/jsf/html" value="#{cart.items.size()}"/>',
  '<h:link outcome="/checkout"/><h:outputStylesheet name="site.css"/>',
  '<!-- jsf-el-check-disable-next-line -->\n#{cart.unknown}',
  '<h:panelGroup>',
];

/** For each path, a function from a random choice to a version of the file. */
export const FILE_GENERATORS = {
  'pom.xml': (choose) =>
    createPom(
      choose([
        ['jakarta.platform:jakarta.jakartaee-api:10.0.0', 'org.primefaces:primefaces:14.0.0'],
        ['jakarta.platform:jakarta.jakartaee-api:11.0.0'],
        [],
      ]),
    ),
  [`${JAVA}/Cart.java`]: (choose) =>
    choose([
      createCart(`${CART_MEMBERS} public int getTotal() { return 0; } public String pay() { return "/checkout"; }`),
      createCart(`${CART_MEMBERS} public int getSum() { return 0; } public String pay() { return "/about"; }`),
      createCart(`${CART_MEMBERS} void show() { org.primefaces.PrimeFaces.current().ajax().update("order:sum"); }`),
      createCart(CART_MEMBERS, '@jakarta.inject.Named("basket")'),
      createCart('public int getTotal( {'),
    ]),
  [`${JAVA}/Item.java`]: (choose) =>
    `package shop; public class Item { public String ${choose(['getName', 'getLabel'])}() { return null; } }`,
  'src/main/resources/texts.properties': (choose) => choose(['title=Shop\n', 'titel=Shop\nmissing=\n', '']),
  [`${WEB}/WEB-INF/faces-config.xml`]: (choose) =>
    choose([
      createFacesConfig(`<application>${BUNDLE}</application>`),
      createFacesConfig(''),
      createFacesConfig('<application/>'),
      createFacesConfig(choose(['', '<a>'])),
    ]),
  [`${WEB}/WEB-INF/shop.taglib.xml`]: (choose) =>
    `<facelet-taglib><namespace>urn:shop</namespace><tag><tag-name>${choose(['badge', 'badge', 'label'])}</tag-name><source>badge.xhtml</source></tag></facelet-taglib>`,
  [`${WEB}/WEB-INF/badge.xhtml`]: (choose) => createFragment(choose(['#{item.name}', '#{item.label} #{other}'])),
  [`${WEB}/WEB-INF/layout.xhtml`]: (choose) => createView(`${choose(CONTENTS)}<ui:insert name="content"/>`),
  [`${WEB}/WEB-INF/row.xhtml`]: (choose) => createFragment(`#{item.name} ${choose(['', ...CONTENTS])}`),
  [`${WEB}/parts/extra.xhtml`]: (choose) => createFragment(choose(CONTENTS) + choose(CONTENTS)),
  [`${WEB}/resources/my/price.xhtml`]: (choose) =>
    choose([
      createComposite('<cc:attribute name="value" required="true"/>', '#{cc.attrs.value.name}'),
      createComposite('<cc:attribute name="value"/>', choose(CONTENTS)),
      createComposite('<cc:attribute name="amount"/>', '<h:outputText id="sum" value="#{cc.attrs.amount}"/>'),
    ]),
  [`${WEB}/resources/site.css`]: (choose) => choose(['a {}', `a { background: url(#{resource['logo.png']}) }`]),
  [`${WEB}/index.xhtml`]: (choose) => createClient(choose(CONTENTS) + choose(CONTENTS)),
  [`${WEB}/checkout.xhtml`]: (choose) =>
    createClient(choose(CONTENTS), choose(['', '<ui:param name="item" value="#{cart.first}"/>'])),
  [`${WEB}/about.xhtml`]: (choose) => choose([createView, createFragment])(choose(CONTENTS) + choose(CONTENTS)),
  [`${WEB}/help.xhtml`]: (choose) => choose([createView(choose(CONTENTS)), createView(choose(CONTENTS)), '<html/>']),
  [`${WEB}/header.jspf`]: (choose) =>
    choose(['<%@ taglib prefix="c" uri="jakarta.tags.core" %>', '<c:out value="${cart.totl}"/>']),
  [`${WEB}/report.jsp`]: (choose) =>
    choose([
      '<%@ include file="header.jspf" %><html><c:forEach items="${cart.items}" var="i">${i.name}</c:forEach></html>',
      '<%@ taglib prefix="c" uri="urn:other" %><html>${cart.total}</html>',
    ]),
};

/** Returns a seeded function that selects an element of an array. */
export function createChooser(seed) {
  let state = seed;
  return (options) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return options[Math.floor((state / 2 ** 32) * options.length)];
  };
}

/** Returns a random edit, addition, deletion or rename of `files`, which maps each existing path to its text. */
export function createRandomChanges(files, choose) {
  const path = choose(Object.keys(FILE_GENERATORS));
  const existingPath = choose([...files.keys()]);
  const pagePath = choose(Object.keys(FILE_GENERATORS).filter((candidate) => /\.(?:xhtml|jspf?)$/.test(candidate)));
  const renamedPath = existingPath.replace(/2?(?=\.\w+$)/, (suffix) => (suffix ? '' : '2'));
  const editFile = (editedPath) => [editedPath, FILE_GENERATORS[editedPath](choose)];
  return new Map(
    choose([
      ...Array.from({ length: 14 }, () => () => [editFile(pagePath)]),
      () => [editFile(path)],
      () => [editFile(path)],
      () => [editFile(path), editFile(pagePath)],
      () => [[existingPath, undefined]],
      () => [
        [existingPath, undefined],
        [renamedPath, files.get(existingPath)],
      ],
    ])(),
  );
}
