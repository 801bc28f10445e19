import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { getBundleDirectory, ROOT, runScript } from '../support/bundle.js';
import { createFacelet, createProject } from '../support/project.js';

const JAVA = 'src/main/java/shop';
const WEB = 'src/main/webapp';

/** One used declaration of each kind. Those named `shared…` have a second supplier, and those named `unused…` no use. */
const APPLICATION = {
  [`${JAVA}/Base.java`]: 'package shop; public class Base { public int getSharedCount() { return 0; } }',
  [`${JAVA}/Cart.java`]: `package shop;
    @Named public class Cart extends Base implements Priced {
      /** A brace: }. */ @Size(groups = { Base.class }) public Status getStatus() { if (true) { return null; } }
      public int getSharedCount() { return 1; }
      public int getUnusedTotal() { return 1; }
      public int getSharedPrice() { return 1; }
      public void submit() {}
      public void sharedAdd(int count) {}
      public void sharedAdd(String name) {}
    }`,
  [`${JAVA}/Status.java`]: 'package shop; public enum Status { UNUSED("a, b"), OPEN("c") { }, UNUSED_TOO("d"); }',
  [`${JAVA}/Priced.java`]: 'package shop; public interface Priced { int getSharedPrice(); }',
  [`${JAVA}/Money.java`]: 'package shop; @FacesConverter("money") public class Money {}',
  'src/main/resources/shop/texts.properties': 'title=Cart \\\n  page\nunused=Unused\n',
  'src/main/resources/shop/texts_de.properties': 'title = Korb\n',
  [`${WEB}/WEB-INF/faces-config.xml`]: `<faces-config><application><resource-bundle>
    <base-name>shop.texts</base-name><var>msg</var></resource-bundle></application></faces-config>`,
  [`${WEB}/WEB-INF/shop.taglib.xml`]: `<facelet-taglib><namespace>urn:shop</namespace>
    <tag><tag-name>price</tag-name><source>tags/price.xhtml</source></tag>
    <function><function-name>round</function-name></function></facelet-taglib>`,
  [`${WEB}/WEB-INF/tags/price.xhtml`]: createFacelet(''),
  [`${WEB}/WEB-INF/layout.xhtml`]: createFacelet(''),
  [`${WEB}/header.xhtml`]: createFacelet('<h:form id="sharedForm"/>'),
  [`${WEB}/shared.xhtml`]: createFacelet(''),
  'library/src/main/resources/META-INF/resources/shared.xhtml': createFacelet(''),
  [`${WEB}/done.xhtml`]: createFacelet(''),
  [`${WEB}/resources/parts/card.xhtml`]: createFacelet(''),
  [`${WEB}/resources/css/site.css`]: '',
  [`${WEB}/cart.xhtml`]: createFacelet(`
    <ui:decorate template="/WEB-INF/layout.xhtml" xmlns:s="urn:shop" xmlns:parts="jakarta.faces.composite/parts">
      #{cart.status == 'OPEN'} #{cart.sharedCount} #{cart.sharedPrice} #{cart.sharedAdd(1)} #{cart.submit()} #{msg.title} #{s:round(1)}
      <!-- #{cart.unusedTotal} -->
      <ui:include src="header.xhtml"/> <ui:include src="/shared.xhtml"/> <s:price/> <parts:card/>
      <h:outputStylesheet library="css" name="site.css"/> <h:form id="sharedForm"/>
      <p:dialog id="details" widgetVar="dialog"/> <h:inputText converter="money"/>
      <p:commandButton action="done?faces-redirect=true" update="details sharedForm" onclick="PF('dialog').show()"/>
    </ui:decorate>`),
};

/** Creates a command that reports `findings` as new, and appends each change's diff to `diffPath`. */
function createMockCli(findings = []) {
  const directory = createProject({
    'cli.cjs': `
      const [directory, , base] = process.argv.slice(2);
      const diff = require('node:child_process').execFileSync('git', ['diff', '-U0', base], { cwd: directory });
      require('node:fs').appendFileSync(__dirname + '/diff', diff);
      console.log(JSON.stringify({ changes: { base, new: ${JSON.stringify(findings)}, existing: [] } }));
      process.exitCode = ${Math.min(findings.length, 1)};`,
  });
  return { cliPath: join(directory, 'cli.cjs'), diffPath: join(directory, 'diff') };
}

const runDeletionTest = (cliPath, ...args) => runScript('measure/deletion/main', '--cli', cliPath, ...args);

test('selects a used declaration of each kind, and none that has a second supplier', async () => {
  const { stdout } = await runDeletionTest(createMockCli().cliPath, createProject(APPLICATION), '--isolate', '0');
  const misses = stdout.match(/^.*\t.*$/gm).map((line) => line.split('\t'));
  expect(misses.map(([, kind, , name]) => `${kind} ${name}`).sort()).toEqual([
    'bean cart',
    'bundle shop.texts',
    'composite /resources/parts/card.xhtml',
    'converter money',
    'enum-constant Status.OPEN',
    'function round',
    'getter Cart.getStatus',
    'id details',
    'include /header.xhtml',
    'message-key title',
    'method Cart.submit',
    'outcome /done.xhtml',
    'resource /resources/css/site.css',
    'tag-file price',
    'template /WEB-INF/layout.xhtml',
    'widget dialog',
  ]);
  expect(stdout).toContain('| all | 16 | 0 | 0 | 0.0% |');
});

test('removes a whole getter, one enum constant, and a key from every locale', async () => {
  const { cliPath, diffPath } = createMockCli();
  // This seed selects the operation `remove` for all three.
  const options = ['--kind', 'getter,enum-constant,message-key', '--isolate', '0', '--seed', '2'];
  await runDeletionTest(cliPath, createProject(APPLICATION), ...options);
  expect(readFileSync(diffPath, 'utf8').match(/^[+-](?![+-]).*/gm)).toEqual([
    '-      /** A brace: }. */ @Size(groups = { Base.class }) public Status getStatus() { if (true) { return null; } }',
    '-package shop; public enum Status { UNUSED("a, b"), OPEN("c") { }, UNUSED_TOO("d"); }',
    '+package shop; public enum Status { UNUSED("a, b"), UNUSED_TOO("d"); }',
    '-title=Cart \\',
    '-  page',
    '+',
    '-title = Korb',
    '+',
  ]);
});

test('credits an error in a batch only to the deletion at whose use it is', async () => {
  const files = {
    ...APPLICATION,
    [`${WEB}/cart.xhtml`]: createFacelet('#{cart.status} #{cart.submit()} #{msg.title}'),
  };
  const error = { severity: 'error', file: `${WEB}/cart.xhtml`, line: 2, column: 8, endLine: 2, endColumn: 14 };
  const options = ['--kind', 'getter,method,message-key', '--isolate', '0'];
  const { stdout } = await runDeletionTest(createMockCli([error]).cliPath, createProject(files), ...options);
  expect(stdout).toContain('| getter | 1 | 1 | 0 | 100.0% |');
  expect(stdout).toContain('| all | 3 | 1 | 0 | 33.3% |');
});

test('does not batch a deletion with that of the file that contains its only use', async () => {
  const directory = createProject({
    [`${WEB}/cart.xhtml`]: createFacelet('<ui:include src="outer.xhtml"/>'),
    [`${WEB}/outer.xhtml`]: createFacelet('<ui:include src="inner.xhtml"/>'),
    [`${WEB}/inner.xhtml`]: createFacelet(''),
  });
  const { stdout } = await runDeletionTest(createMockCli().cliPath, directory, '--isolate', '0');
  expect(stdout.match(/\t(?:isolated|batched)\t/g)).toEqual(['\tisolated\t', '\tisolated\t']);
});

test('measures the built command on the example', async () => {
  const options = ['--kind', 'getter,bean', '--count', '2'];
  const { stdout } = await runDeletionTest(
    join(getBundleDirectory(), 'cli.js'),
    join(ROOT, 'fixtures/example'),
    ...options,
  );
  expect(stdout).toContain('| all | 4 | 4 | 0 | 100.0% |');
});
