import { expect, test } from 'vitest';
import { openWorkspace } from '../../src/pipeline/workspace.js';
import { createProgram } from '../../src/program/create-program.js';
import { Previewer } from '../../src/program/preview-program.js';
import { updateProgram } from '../../src/program/update-program.js';
import { createOverlayTree } from '../../src/source/overlay-tree.js';
import { describeProgram } from '../../scripts/benchmark/describe-program.js';
import { createFacelet, createProject } from '../support/project.js';
import { createChooser, FILE_GENERATORS } from './edits.js';

const SEED_COUNT = Number(process.env.UPDATE_SEED_COUNT ?? 6);

async function loadProgram(files) {
  const { tree, config } = await openWorkspace({ directory: createProject(files) });
  return createProgram(tree, config);
}

function listFindings({ result }, path) {
  return result.findings
    .filter(({ file }) => file === path)
    .map(({ line, column, severity, rule }) => `${line}:${column} ${severity} ${rule}`);
}

function previewPage(program, changes, path) {
  const tree = createOverlayTree(program.tree, changes);
  return new Previewer(program).previewPages(tree, [path]);
}

test.each(Array.from({ length: SEED_COUNT }, (_, index) => index + 1))(
  'after an edit of Java and of white space, the preview of each page has the findings of a full check (seed %i)',
  async (seed) => {
    const choose = createChooser(seed * 104729);
    const files = Object.fromEntries(
      Object.entries(FILE_GENERATORS).map(([path, generate]) => [path, generate(choose)]),
    );
    const program = await loadProgram(files);
    const description = describeProgram(program);
    const javaPath = 'src/main/java/shop/Item.java';
    let findingCount = 0;
    for (const path of Object.keys(files).filter((candidate) => /\.(?:xhtml|jspf?)$/.test(candidate))) {
      const changes = new Map([[path, files[path].replace('>', '>\n')]]);
      if (choose([true, false])) changes.set(javaPath, FILE_GENERATORS[javaPath](choose));
      const [preview, updated] = [await previewPage(program, changes, path), await updateProgram(program, changes)];
      expect(preview.result.internalErrors).toEqual([]);
      expect(listFindings(preview, path), path).toEqual(listFindings(updated, path));
      findingCount += preview.result.findings.length;
    }
    expect(findingCount).toBeGreaterThan(0);
    expect(describeProgram(program)).toEqual(description);
  },
);

test('a template with many clients is previewed in one view for each distinct result', async () => {
  const createClient = (value, content = '') =>
    createFacelet(`<ui:composition template="/layout.xhtml"><ui:param name="item" value="#{${value}}"/>
      <ui:define name="body">${content}</ui:define></ui:composition>`);
  const createLayout = (member) =>
    createFacelet(`<h:head/><h:body>#{item.${member}}<ui:insert name="body"/>
      <h:form><h:commandButton><f:ajax render=":panel"/></h:commandButton></h:form></h:body>`);
  const panel = '<h:panelGroup id="panel"/>';
  const program = await loadProgram({
    'WEB-INF/web.xml': '<web-app/>',
    'layout.xhtml': createLayout('blank'),
    ...Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`a${index}.xhtml`, createClient("'text'", panel)])),
    'other-type.xhtml': createClient('[1, 2]', panel),
    'without-panel.xhtml': createClient("'text'"),
  });
  const changes = new Map([['layout.xhtml', createLayout('bytes')]]);
  const preview = await previewPage(program, changes, 'layout.xhtml');
  expect(preview.views.pages.map(({ file }) => file.path).sort()).toEqual([
    'a0.xhtml',
    'layout.xhtml',
    'other-type.xhtml',
    'without-panel.xhtml',
  ]);
  expect(preview.result.findings.map(({ rule }) => rule)).toEqual(['invalid-operand', 'unknown-component']);
  expect(listFindings(preview, 'layout.xhtml')).toEqual(
    listFindings(await updateProgram(program, changes), 'layout.xhtml'),
  );
});

test('a new page is previewed as a view of its own', async () => {
  const program = await loadProgram({ 'WEB-INF/web.xml': '<web-app/>', 'index.xhtml': createFacelet('<h:body/>') });
  const changes = new Map([['new.xhtml', createFacelet('<h:body>#{missing.name}</h:body>')]]);
  const { result } = await previewPage(program, changes, 'new.xhtml');
  expect(result.findings).toMatchObject([{ file: 'new.xhtml', rule: 'unknown-variable', name: 'missing' }]);
});
