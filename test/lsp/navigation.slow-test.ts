import { expect, test } from 'vitest';
import { createFacelet } from '../support/project.js';
import { BEAN, BUNDLE, createApplication, FILES, GERMAN_BUNDLE, OTHER_PAGE, PAGE, PART } from './application.js';
import { startClient } from './client.js';

const LOOP = '<ui:repeat value="#{order.lines}" var="line">';
const FORM = '<h:body><h:form id="main"><h:inputText id="note"/></h:form><h:form><h:commandButton>';
const createAjaxBody = (render) => `${FORM}<f:ajax render="${render}"/></h:commandButton></h:form></h:body>`;

test('hover shows the type and the declaration, or why the type is unknown', async () => {
  const client = await startClient(createApplication());
  const getHoverText = async (body) =>
    (await client.request('hover', client.setText(PAGE, createFacelet(body))))?.contents.value;
  expect(await getHoverText('#{order.li‸nes}')).toBe('lines: List<Line>\nOrder.getLines()');
  expect(await getHoverText(`${LOOP}#{li‸ne}</ui:repeat>`)).toBe('line: Line\nthe var of <ui:repeat>');
  expect(await getHoverText('#{msg.ti‸tle}')).toBe('title: String\ntitle=Your order');
  expect(await getHoverText('#{order.anything.si‸ze}')).toMatch(/^size: unknown\nUnknown: .*Object/);
  expect(await getHoverText('plain ‸text')).toBeUndefined();
});

test('definition leads to Java, bundles and pages', async () => {
  const client = await startClient(createApplication());
  for (const [body, expected] of [
    ['#{order.to‸tal}', 'Order.java:4 getTotal'],
    ['#{or‸der.total}', 'Order.java:3 Order'],
    ["#{msg['cart.‸empty']}", 'texts.properties:2 cart.empty'],
    [`${LOOP}\n#{li‸ne}</ui:repeat>`, 'page.xhtml:2 line'],
    ['<ui:include src="/WEB-INF/pa‸rt.xhtml"/>', 'part.xhtml:1 '],
    ['<my:ca‸rd/>', 'card.xhtml:1 '],
    [createAjaxBody(':ma‸in:note'), 'page.xhtml:2 main'],
    [createAjaxBody(':main:no‸te'), 'page.xhtml:2 note'],
  ]) {
    const locations = await client.request('definition', client.setText(PAGE, createFacelet(body)));
    expect.soft(locations?.map(client.formatLocation), body).toEqual([expected]);
  }
});

test('references are found from a page, a Java declaration and a bundle', async () => {
  const client = await startClient(createApplication());
  const findReferences = async (path, text, includeDeclaration = false) => {
    const locations = await client.request('references', {
      ...client.setText(path, text),
      context: { includeDeclaration },
    });
    return locations?.map(client.formatLocation);
  };
  const uses = ['other.xhtml:2 total', 'other.xhtml:2 getTotal', 'page.xhtml:2 total'];
  expect(await findReferences(PAGE, createFacelet('#{order.to‸tal}'), true)).toEqual([
    'Order.java:4 getTotal',
    ...uses,
  ]);
  expect(await findReferences(BEAN, FILES[BEAN].replace('getTotal', 'get‸Total'))).toEqual(uses);
  expect(await findReferences(BEAN, FILES[BEAN].replace('class Order', 'class Or‸der'))).toEqual([
    'other.xhtml:2 order',
    'other.xhtml:2 order',
    'page.xhtml:2 order',
  ]);
  expect(await findReferences(GERMAN_BUNDLE, `‸${FILES[GERMAN_BUNDLE]}`)).toEqual(['part.xhtml:2 title']);
  const twoLoops = `${LOOP.replace('"line"', '"li‸ne"')}#{line.name}</ui:repeat>\n${LOOP}#{line.name}</ui:repeat>`;
  expect(await findReferences(PAGE, createFacelet(twoLoops))).toEqual(['page.xhtml:2 line']);
});

function applyChanges(client, { changes }) {
  const paths = Object.keys(changes).map(client.toPath);
  return Object.fromEntries(paths.map((path) => [path, client.applyEdits(path, changes[client.toUri(path)])]));
}

test('renaming a key edits each locale and each page, including an unsaved one', async () => {
  const client = await startClient(createApplication());
  const params = client.setText(PAGE, createFacelet('\n#{msg.ti‸tle}'));
  expect(await client.request('prepareRename', params)).toMatchObject({ placeholder: 'title' });
  expect(applyChanges(client, await client.request('rename', { ...params, newName: 'heading' }))).toEqual({
    [PAGE]: createFacelet('\n#{msg.heading}'),
    [PART]: FILES[PART].replace('title', 'heading'),
    [BUNDLE]: FILES[BUNDLE].replace('title', 'heading'),
    [GERMAN_BUNDLE]: FILES[GERMAN_BUNDLE].replace('title', 'heading'),
  });
});

test('renaming a property edits its uses, and warns of the Java declaration and of possible uses', async () => {
  const client = await startClient(createApplication());
  const params = client.setText(PAGE, createFacelet('#{order.to‸tal} #{order.anything.total}'));
  expect(applyChanges(client, await client.request('rename', { ...params, newName: 'sum' }))).toEqual({
    [PAGE]: createFacelet('#{order.sum} #{order.anything.total}'),
    [OTHER_PAGE]: FILES[OTHER_PAGE].replace('total', 'sum').replace('getTotal', 'getSum'),
  });
  expect(client.messages).toEqual([
    `jsf-el-check: The Java declaration is not renamed. Rename it too: ${BEAN}:4:14.`,
    `jsf-el-check: These possible uses are not renamed: ${PAGE}:2:33.`,
  ]);
  await expect(client.request('rename', { ...params, newName: 'lines' })).rejects.toThrow(/lines/);
});

test('renaming an included page moves it, if the client can', async () => {
  const directory = createApplication();
  const client = await startClient(directory, { workspace: { workspaceEdit: { resourceOperations: ['rename'] } } });
  const markedText = FILES[OTHER_PAGE].replace('part', 'pa‸rt');
  const params = { ...client.setText(OTHER_PAGE, markedText), newName: 'piece.xhtml' };
  expect(await client.request('prepareRename', params)).toMatchObject({ placeholder: 'part.xhtml' });
  const [{ edits }, move] = (await client.request('rename', params)).documentChanges;
  expect(client.applyEdits(OTHER_PAGE, edits)).toBe(FILES[OTHER_PAGE].replace('part', 'piece'));
  expect(move).toEqual({
    kind: 'rename',
    oldUri: client.toUri(PART),
    newUri: client.toUri(PART.replace('part', 'piece')),
  });
  const basicClient = await startClient(directory);
  await expect(basicClient.request('rename', params)).rejects.toThrow('This editor cannot rename files');
});

test('a rename at a Java declaration is left to the Java language server', async () => {
  const client = await startClient(createApplication());
  expect(
    await client.request('prepareRename', client.setText(BEAN, FILES[BEAN].replace('getTotal', 'get‸Total'))),
  ).toBeNull();
});
