// Pairs of pages whose defect shows only in the rendered HTML, or only with one version of PrimeFaces.
//
// `createPage` is called with `fails` and with `works`. The response to the first matches `symptom`, or lacks `expected`.
// The response to the second does the opposite. `query` is the query string of both requests.

const createView = (body) => `<h:head/><h:body><h:form id="form">${body}</h:form></h:body>`;

export const HTML_TWINS = [
  {
    rule: 'unescaped-request-data',
    title: 'markup in a parameter, with escape="false"',
    createPage: (escape) => `<h:outputText value="#{param.name}" escape="${escape}"/>`,
    fails: 'false',
    works: 'true',
    query: { name: '<b>Ada</b>' },
    symptom: /<b>Ada<\/b>/,
  },
  {
    rule: 'unescaped-request-data',
    title: 'a parameter as the code of a script',
    createPage: (body) => body,
    fails: '<script>var count = #{param.count};</script>',
    works: '<script data-count="#{param.count}">var count = document.currentScript.dataset.count;</script>',
    query: { count: 'marker()' },
    symptom: /var count = marker\(\);/,
  },
  {
    rule: 'unescaped-request-data',
    title: 'a parameter in a string of a script',
    createPage: (body) => body,
    fails: "<script>var name = '#{param.name}';</script>",
    works: '<script data-name="#{param.name}">var name = document.currentScript.dataset.name;</script>',
    query: { name: "'+marker()+'" },
    symptom: /var name = ''\+marker\(\)\+'';/,
  },
  {
    rule: 'unsafe-include',
    title: 'a parameter as the path of an include',
    createPage: (path) => `<ui:include src="${path}"/>`,
    fails: '#{param.part}',
    works: "#{param.part == 'help' ? '/WEB-INF/help.xhtml' : '/WEB-INF/home.xhtml'}",
    query: { part: '/WEB-INF/internal.xhtml' },
    symptom: /internal text/,
  },
  {
    rule: 'invalid-ajax-target',
    title: 'an update of a component with no element',
    createPage: (tag) => createView(`<${tag} id="total">3</${tag}><p:commandButton update="total"/>`),
    fails: 'ui:fragment',
    works: 'h:panelGroup',
    expected: / id="form:total"/,
  },
  {
    rule: 'missing-head',
    title: 'a PrimeFaces command in a view with a plain head',
    createPage: (tag) => `<${tag}><title>Shop</title></${tag}><h:body><h:form><p:commandButton/></h:form></h:body>`,
    fails: 'head',
    works: 'h:head',
    expected: /<script[^>]* src="[^"]*core\.js/,
  },
  {
    rule: 'unknown-widget',
    title: 'a script that looks up a widget',
    createPage: (name) => createView(`<p:dialog widgetVar="${name}"/><a onclick="PF('details').show()">Show</a>`),
    fails: 'summary',
    works: 'details',
    expected: /PrimeFaces\.cw\("Dialog","details"/,
  },
  {
    rule: 'unknown-tag',
    title: 'a removed tag',
    createPage: (tag) => createView(`<p:${tag}></p:${tag}>`),
    fails: 'inputSwitch',
    works: 'toggleSwitch',
    symptom: /^fails on render/,
  },
  {
    rule: 'unknown-tag-attribute',
    title: 'a removed attribute',
    createPage: (attribute) => createView(`<p:fileUpload ${attribute}="false"/>`),
    fails: 'dragDropSupport',
    works: 'dragDrop',
    expected: /dnd:false/,
  },
  {
    rule: 'invalid-signature',
    title: 'a sort function with the parameters of an earlier version',
    createPage: (method) =>
      createView(`<p:dataTable value="#{shop.names}" var="name">
        <p:column sortBy="#{name}" sortOrder="asc" sortFunction="#{shop.${method}}"/></p:dataTable>`),
    fails: 'comparePair',
    works: 'compareInColumn',
    symptom: /^fails on render/,
  },
  {
    rule: 'unknown-component',
    title: 'an id in a function',
    createPage: (id) =>
      createView(`<h:outputText id="total"/><h:outputText value="#{p:resolveClientId('${id}', component)}"/>`),
    fails: 'totals',
    works: 'total',
    expected: /<\/span>form:total/,
  },
];

/** The files that the pages use. */
export const HTML_TWIN_FILES = {
  'WEB-INF/beans.xml': '<beans $BEANS_SCHEMA bean-discovery-mode="all"/>',
  'WEB-INF/help.xhtml': '<p>help text</p>',
  'WEB-INF/home.xhtml': '<p>home text</p>',
  'WEB-INF/internal.xhtml': '<p>internal text</p>',
  'shop/Shop.java': `@jakarta.inject.Named public class Shop {
    public java.util.List<String> getNames() { return new java.util.ArrayList<>(java.util.List.of("pear", "fig")); }
    public int comparePair(Object left, Object right) { return 0; }
    public int compareInColumn(Object left, Object right, org.primefaces.model.SortMeta column) { return 0; }
  }`,
};
