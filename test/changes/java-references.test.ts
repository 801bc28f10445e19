import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { runCommand } from '../support/bundle.js';
import { createFacelet, createProject } from '../support/project.js';
import { createRepository } from '../support/repository.js';

const CART = 'src/main/java/shop/Cart.java';
const PAGE = 'src/main/webapp/cart.xhtml';

const createCartSource = (id) => `package shop;
@jakarta.inject.Named @jakarta.enterprise.context.RequestScoped
public class Cart {
  public void refresh() { org.primefaces.PrimeFaces.current().ajax().update("cart ${id}"); }
}`;
const createCartPage = (id) =>
  createFacelet(`<h:form id="cart"><h:outputText id="${id}"/><h:commandButton action="#{cart.refresh}"/></h:form>`);
const VALID_APPLICATION = { [CART]: createCartSource('cart:summary'), [PAGE]: createCartPage('summary') };
const BROKEN_APPLICATION = { ...VALID_APPLICATION, [CART]: createCartSource('cart:Summary') };

test.each(['text', 'json', 'sarif', 'junit', 'gitlab'])('the %s report has a finding in Java', (format) => {
  const { stdout, status } = runCommand([createProject(BROKEN_APPLICATION), '--format', format]);
  expect(stdout).toContain('Cart.java');
  expect(stdout).toContain('No view has the component');
  expect(status).toBe(0);
});

test('a baseline suppresses a finding in Java', () => {
  const directory = createProject(BROKEN_APPLICATION);
  expect(runCommand([directory, '--fail-on', 'warning']).status).toBe(1);
  runCommand([directory, '--write-baseline']);
  expect(runCommand([directory, '--fail-on', 'warning']).status).toBe(0);
});

test('a path filter excludes a finding in Java', async () => {
  const config = { ignore: [{ path: 'src/main/java/**', rule: 'unknown-component' }] };
  const { findings } = await check({ directory: createProject(BROKEN_APPLICATION), config });
  expect(findings).toEqual([]);
});

test('--fix replaces only the id in the Java literal', () => {
  const directory = createProject(BROKEN_APPLICATION);
  runCommand([directory, '--fix']);
  expect(readFileSync(join(directory, CART), 'utf8')).toBe(VALID_APPLICATION[CART]);
});

test('renaming an id that Java updates is reported at the literal', async () => {
  const { directory, commit, first } = createRepository(VALID_APPLICATION);
  commit({ [PAGE]: createCartPage('totals') });
  const { findings } = await check({ directory, since: first });
  expect(findings).toMatchObject([
    { file: CART, line: 4, rule: 'unknown-component', name: 'cart:summary', severity: 'error' },
  ]);
});

test('deleting the only page that uses a bean reports nothing in the bean', async () => {
  const { directory, commit, first } = createRepository({
    ...VALID_APPLICATION,
    'src/main/webapp/home.xhtml': createFacelet('#{param.name}'),
  });
  commit({ [PAGE]: null });
  expect((await check({ directory, since: first })).findings).toEqual([]);
});

test('an id in a script file causes no finding in a full check', async () => {
  const script = "document.getElementById('cart:gone'); PF('gone').show();";
  const directory = createProject({ ...VALID_APPLICATION, 'src/main/webapp/cart.js': script });
  expect((await check({ directory })).findings).toEqual([]);
});
