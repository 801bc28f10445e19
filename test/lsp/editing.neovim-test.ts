import { cpSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { getBundleDirectory, ROOT } from '../support/bundle.js';
import { getProgramOutput } from '../support/program.js';
import { createProject } from '../support/project.js';

test('Neovim, set up as documented, edits the example application', async () => {
  const [directory, home] = [createProject(), createProject()];
  cpSync(join(ROOT, 'fixtures/example'), directory, { recursive: true });
  cpSync(join(ROOT, 'editors/neovim/jsf-el-check.lua'), join(home, 'nvim/lsp/jsf-el-check.lua'));
  symlinkSync(join(getBundleDirectory(), 'cli.js'), join(home, 'jsf-el-check'));
  const env = {
    ...process.env,
    PATH: home + delimiter + process.env.PATH,
    XDG_CONFIG_HOME: home,
    XDG_STATE_HOME: home,
  };
  const args = ['--headless', '-l', join(import.meta.dirname, 'editing.lua')];
  expect(JSON.parse(await getProgramOutput('nvim', args, { cwd: directory, env }))).toEqual({
    hasProgress: true,
    diagnostics: ["Cart has no property 'totl'. Did you mean 'total'?"],
    fixedLine: '<p>#{msg.total}: #{cart.total}</p>',
    hover: ['total: BigDecimal', 'Cart.getTotal()'],
    definition: 'Cart.java:19',
    references: ['Cart.java:19', 'cart.xhtml:12'],
    completions: ['lines', 'total', 'add', 'checkOut', 'remove'],
    renamedLines: ['<p>#{msg.sum}: #{cart.total}</p>', 'sum=Total'],
    diskDiagnostics: [expect.stringContaining("Cart has no property 'total'.")],
  });
});
