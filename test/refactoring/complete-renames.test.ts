import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCommand } from '../support/bundle.js';
import { createFacelet } from '../support/project.js';
import { createRepository } from '../support/repository.js';
import { createBeanSource, createGetterSource, GETTER_RENAMED, STAFF, WEB } from '../support/staff.js';

const PAGE = `${WEB}/page.xhtml`;
const FRAGMENT = `${WEB}/part.xhtml`;

/** Commits `files`, applies `changes`, runs `--since --fix`, and returns the text of `path`. */
function fixChange(files, changes, path = PAGE) {
  const { directory, edit } = createRepository(files);
  edit(changes);
  expect(runCommand(['--since=HEAD', '--fix'], { cwd: directory })).toMatchObject({ status: 0, stderr: '' });
  return readFileSync(join(directory, path), 'utf8');
}

const createInclude = (name) => `<ui:include src="part.xhtml"><ui:param name="field" value="${name}"/></ui:include>`;

test('--since --fix edits the argument that spells a renamed property', () => {
  const createPage = (name) => createFacelet(`#{staff.${name}} ${createInclude(name)}`);
  const files = {
    [STAFF]: createBeanSource([createGetterSource('name'), createGetterSource('shift')]),
    [PAGE]: createPage('shift'),
    [FRAGMENT]: createFacelet('<ui:composition>#{staff[field]}</ui:composition>'),
  };
  expect(fixChange(files, GETTER_RENAMED)).toBe(createPage('rota'));
});

test('--since --fix edits each use of a key whose new name is no identifier', () => {
  const bundle = 'src/main/resources/texts.properties';
  const createPage = (access, key) =>
    createFacelet(`<f:loadBundle basename="texts" var="msg"/>#{msg${access}} ${createInclude(key)}`);
  const files = {
    [bundle]: 'title=Title',
    [PAGE]: createPage('.title', 'title'),
    [FRAGMENT]: createFacelet('<ui:composition>#{msg[field]}</ui:composition>'),
  };
  expect(fixChange(files, { [bundle]: 'page.title=Title' })).toBe(createPage("['page.title']", 'page.title'));
});

test('--since --fix edits the relative paths of a moved page', () => {
  const movedPath = `${WEB}/staff/page.xhtml`;
  const createPage = (prefix) =>
    createFacelet(`<ui:include src="${prefix}part.xhtml"/><h:link outcome="${prefix}index"/>`);
  const files = {
    [PAGE]: createPage(''),
    [FRAGMENT]: createFacelet('<ui:composition/>'),
    [`${WEB}/index.xhtml`]: createFacelet('<h:link outcome="page"/>'),
  };
  expect(fixChange(files, { [PAGE]: null, [movedPath]: files[PAGE] }, movedPath)).toBe(createPage('../'));
});

test('--since --fix edits an id in each form of search expression', () => {
  const createPage = (id, usedId) =>
    createFacelet(`<h:form id="form"><h:outputText id="${id}"/>
      <p:commandButton update="${usedId} :form:${usedId} @form:${usedId}" process="@form:@id(${usedId})"/></h:form>`);
  const files = { [PAGE]: createPage('total', 'total') };
  expect(fixChange(files, { [PAGE]: createPage('sum', 'total') })).toBe(createPage('sum', 'sum'));
});

test('--since --fix edits the uses of a widget, but not another widget of its old name', () => {
  const createPage = (name, usedName) =>
    createFacelet(`<p:dialog widgetVar="${name}"/>
      <h:form><p:commandButton oncomplete="PF('${usedName}').show()" onerror="PF('${usedName}').hide()"/></h:form>`);
  const otherPath = `${WEB}/other.xhtml`;
  const files = { [PAGE]: createPage('cart', 'cart'), [otherPath]: createPage('cart', 'cart') };
  const changes = { [PAGE]: createPage('basket', 'cart') };
  expect(fixChange(files, changes)).toBe(createPage('basket', 'basket'));
  expect(fixChange(files, changes, otherPath)).toBe(files[otherPath]);
});
