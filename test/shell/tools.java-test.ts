import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCommand, ROOT } from '../support/bundle.js';
import { createProject } from '../support/project.js';
import { createEdgeCaseSarif } from '../support/sarif-sample.js';
import { CONFIG, createShopProject } from '../support/shop.js';
import { getNode24Path, validateSarif } from '../tools/tools.js';

const getSarifErrors = (text) => validateSarif(join(createProject({ 'a.sarif': text }), 'a.sarif'));

test.each([
  ['the example', () => join(ROOT, 'fixtures/example'), 0],
  [
    'a broken page',
    () => createShopProject('#{order.totl} #{order.parts[0] +}', { [CONFIG]: 'ignore: [{ path: no }]' }),
    1,
  ],
])("on Node 24 the SARIF for %s passes Microsoft's validator", async (_name, getDirectory, status) => {
  const result = runCommand([getDirectory(), '--format', 'sarif'], { node: await getNode24Path() });
  expect(result).toMatchObject({ status, stderr: '' });
  expect(await getSarifErrors(result.stdout)).toEqual([]);
});

test("SARIF with special characters in paths and text passes Microsoft's validator", async () => {
  expect(await getSarifErrors(createEdgeCaseSarif())).toEqual([]);
});

test('the validator rejects invalid SARIF', async () => {
  expect(await getSarifErrors(createEdgeCaseSarif().replace('"endColumn": 9', '"endColumn": 1'))).not.toEqual([]);
});
