import { expect, test } from 'vitest';
import { createFacelet } from '../support/project.js';
import { createApplication, PAGE, PART } from './application.js';
import { startClient } from './client.js';

const ORDER_MEMBERS = ['anything', 'lines', 'total', 'remove'];
const LINE_MEMBERS = ['name', 'state'];
const LOOP = '<ui:repeat value="#{order.lines}" var="line">';

async function startCompletionClient(files) {
  const client = await startClient(createApplication(files));
  const getItems = (body, path = PAGE) => client.request('completion', client.setText(path, createFacelet(body)));
  return {
    ...client,
    getLabels: async (body, path) =>
      (await getItems(body, path)).toSorted((a, b) => a.sortText.localeCompare(b.sortText)).map(({ label }) => label),
    /** Returns line 2 of the page after the item `label` is accepted. */
    async acceptItem(body, label) {
      const { textEdit } = (await getItems(body)).find((item) => item.label === label);
      return client.applyEdits(PAGE, [textEdit]).split('\n')[1];
    },
  };
}

test('members are completed in complete and incomplete expressions', async () => {
  const { getLabels } = await startCompletionClient();
  for (const [body, expected] of [
    ['#{order.‸}', ORDER_MEMBERS],
    ['#{order.to‸tal + 1}', ORDER_MEMBERS],
    ['#{order.‸ and #{order.total}', ORDER_MEMBERS],
    ['<h:outputText value="#{order.‸"/>', ORDER_MEMBERS],
    ['<h:outputText value="#{order.‸\n<h:outputText value="x"/>', ORDER_MEMBERS],
    ['<h:commandButton action="#{order.‸}"/>', ORDER_MEMBERS],
    ['<h:inputText value="#{order.‸}"/>', ORDER_MEMBERS],
    ['<div title="#{order.total > 0 &amp;&amp; (order.total > 1 ? order.‸"/>', ORDER_MEMBERS],
    ['#{order.lines[0].‸', LINE_MEMBERS],
    [`${LOOP}#{order.remove(line.‸</ui:repeat>`, LINE_MEMBERS],
    ['#{order.lines.stream().map(item -> item.‸', LINE_MEMBERS],
    ["#{order.lines[0].state == '‸", ['OPEN', 'SHIPPED']],
    ['#{order.anything.‸}', []],
    ['#{order.total} order.‸', []],
    ['<h:outputText value="#{\'order.‸\'}"/>', []],
  ])
    expect.soft(await getLabels(body), body).toEqual(expected);
});

test('variables in scope are listed before beans', async () => {
  const { getLabels } = await startCompletionClient();
  const labels = await getLabels(`${LOOP}#{‸</ui:repeat>`);
  expect(labels[0]).toBe('line');
  expect(labels).toEqual(expect.arrayContaining(['order', 'msg', 'facesContext']));
  expect(await getLabels(`${LOOP}</ui:repeat>#{or‸`)).not.toContain('line');
  expect(await getLabels('#{fn:‸')).toContain('length');
});

test("a fragment completes its caller's arguments, and a composite its attributes", async () => {
  const { getLabels } = await startCompletionClient({
    [PAGE]: createFacelet(
      '<ui:include src="/WEB-INF/part.xhtml"><ui:param name="item" value="#{order}"/></ui:include>',
    ),
  });
  expect(await getLabels('<ui:composition>#{item.‸</ui:composition>', PART)).toEqual(ORDER_MEMBERS);
  const body =
    '<cc:interface><cc:attribute name="size"/></cc:interface><cc:implementation>#{cc.attrs.‸}</cc:implementation>';
  expect(await getLabels(body, 'src/main/webapp/resources/my/card.xhtml')).toEqual(['size']);
});

test('a key is inserted in the syntax that it needs', async () => {
  const { getLabels, acceptItem } = await startCompletionClient();
  expect(await getLabels("#{msg['‸")).toEqual(['cart.empty', 'title']);
  expect(await acceptItem('#{msg.ti‸}', 'title')).toBe('#{msg.title}');
  expect(await acceptItem('#{msg.ca‸}', 'cart.empty')).toBe("#{msg['cart.empty']}");
  expect(await acceptItem("#{msg['cart.e‸']}", 'cart.empty')).toBe("#{msg['cart.empty']}");
});

test('tags and attributes are completed in an unclosed tag', async () => {
  const { getLabels, acceptItem } = await startCompletionClient();
  expect(await getLabels('<‸')).toEqual(expect.arrayContaining(['h:form', 'ui:repeat', 'p:dataTable', 'my:card']));
  expect(await acceptItem('<h:inp‸', 'h:inputText')).toBe('<h:inputText');
  const attributes = await getLabels('<h:inputText value="#{order.total > 1}" ‸');
  expect(attributes).toContain('maxlength');
  expect(attributes).not.toContain('value');
  expect(await getLabels('<my:card ‸/>')).toEqual(['heading']);
});

test('events, facets and ids are completed from the enclosing components', async () => {
  const { getLabels, acceptItem } = await startCompletionClient();
  const events = await getLabels('<h:inputText><f:ajax event="‸</h:inputText>');
  expect(events).toContain('valueChange');
  expect(events).not.toContain('action');
  expect(await getLabels('<h:dataTable><f:facet name="‸"/></h:dataTable>')).toContain('header');
  const createBody = (render) =>
    `<h:body><h:form id="main"><h:inputText id="note"/></h:form><h:form id="side"><h:inputText id="code"><f:ajax render="${render}"/></h:inputText></h:form></h:body>`;
  const labels = await getLabels(createBody('‸'));
  expect(labels).toEqual(expect.arrayContaining(['code', ':main:note', '@form']));
  expect(labels).not.toContain('note');
  expect(await acceptItem(createBody('code :main:n‸'), ':main:note')).toBe(createBody('code :main:note'));
});

test('completion works in a JSP', async () => {
  const client = await startCompletionClient();
  const text = '<%@ taglib prefix="h" uri="http://java.sun.com/jsf/html" %>\n';
  const getLabels = async (body) =>
    (await client.request('completion', client.setText('src/main/webapp/old.jsp', text + body))).map(
      ({ label }) => label,
    );
  expect(await getLabels('<h:outputText value="#{order.‸')).toContain('total');
  expect(await getLabels('<h:‸')).toContain('h:form');
});

test('the repaired text of a completion does not reach the diagnostics', async () => {
  const { getLabels, waitForDiagnostics } = await startCompletionClient();
  await getLabels('#{order.to‸tl}');
  await waitForDiagnostics(PAGE, ['unknown-property totl']);
});
