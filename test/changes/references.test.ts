import { expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { createFacelet } from '../support/project.js';
import { createRepository } from '../support/repository.js';

const WEB = 'src/main/webapp';
const ORDERS = `${WEB}/orders.xhtml`;
const LOGO = `${WEB}/resources/images/logo.png`;
const MONEY = 'src/main/java/shop/Money.java';
const FACES = `${WEB}/WEB-INF/faces-config.xml`;

const orders = createFacelet('<h1>The open orders</h1>');
const createMoneySource = (annotation) => `package shop;\n${annotation}\npublic class Money {}`;
const createNavigationConfig = (outcome) =>
  `<faces-config><navigation-rule><navigation-case>\n<from-outcome>${outcome}</from-outcome>\n</navigation-case></navigation-rule></faces-config>`;
const WITH_ADD_ON = {
  'pom.xml': `<project><dependencies><dependency><groupId>com.vendor</groupId><artifactId>vendor-ui</artifactId>
    <version>1</version></dependency></dependencies></project>`,
};

// Columns: page, files before, files after, expected breakage with its location, expected fix.
const CHANGES = [
  ['<h:link outcome="orders"/>', { [ORDERS]: orders }, { [ORDERS]: null }, 'orders.xhtml:1 orders.xhtml was deleted'],
  [
    '<h:link outcome="orders?page=1"/>',
    { [ORDERS]: orders },
    { [ORDERS]: null, [`${WEB}/sales.xhtml`]: orders },
    'sales.xhtml:1 /orders.xhtml became /sales.xhtml',
    'sales?page=1',
  ],
  [
    '<h:link outcome="home"/>',
    { [FACES]: createNavigationConfig('home') },
    { [FACES]: createNavigationConfig('start') },
    "faces-config.xml:2 The navigation case 'home' was removed",
  ],
  [
    '<h:graphicImage library="images" name="logo.png"/>',
    { [LOGO]: 'png' },
    { [LOGO]: null },
    'logo.png:1 logo.png was deleted',
  ],
  [
    '<h:outputText converter="price"/>',
    { [MONEY]: createMoneySource('@jakarta.faces.convert.FacesConverter("price")') },
    { [MONEY]: createMoneySource('') },
    "Money.java:2 The converter id 'price' was removed",
  ],
];

for (const [title, extraFiles] of [
  ['alone', {}],
  ['though a missing jar might have it', WITH_ADD_ON],
]) {
  test.each(CHANGES)(
    `%s is traced to the change that breaks it, ${title}`,
    async (tag, before, after, expectedBreakage, fix) => {
      const { directory, commit, first } = createRepository({
        ...extraFiles,
        ...before,
        [`${WEB}/page.xhtml`]: createFacelet(tag),
      });
      commit(after);
      const { findings, changes } = await check({ directory, since: first });
      expect(findings.map((finding) => [finding.file, finding.fix])).toEqual([[`${WEB}/page.xhtml`, fix]]);
      const breakages = changes.breakages.map(({ file, line, message }) => `${file}:${line} ${message}`);
      expect(breakages).toEqual([expect.stringContaining(`${expectedBreakage}; 1 tag in 1 page still uses`)]);
    },
  );
}

test('a link that was already broken is not new, and is fixed by adding the missing page', async () => {
  const { directory, commit, first } = createRepository({
    [`${WEB}/page.xhtml`]: createFacelet('<h:link outcome="orders"/><h:link outcome="invoices"/>'),
  });
  commit({ [ORDERS]: orders });
  const { findings, changes } = await check({ directory, since: first });
  expect(findings).toEqual([]);
  expect(changes.fixed.map(({ name }) => name)).toEqual(['orders']);
});
