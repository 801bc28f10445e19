import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { createFacelet, createProject } from '../support/project.js';

const TAGLIB_XML = `<facelet-taglib><namespace>urn:widgets</namespace>
  <tag><tag-name>gauge</tag-name><component><component-type>widgets.Gauge</component-type></component></tag>
</facelet-taglib>`;
const TAGLIB_JSON = JSON.stringify({
  namespace: 'widgets',
  aliases: ['urn:widgets'],
  components: {
    gauge: {
      attributes: { unit: { required: true, allowedValues: ['bar', 'psi'] }, steps: { type: 'int' } },
      facets: { legend: {} },
      events: { overflow: { default: true } },
    },
  },
});
const PAGE = `<h:form xmlns:w="urn:widgets">
<w:gauge unit="bar" steps="4"><f:facet name="legend">a</f:facet><f:ajax/><f:ajax event="overflow"/></w:gauge>
<w:gauge/>
<w:gauge unit="atm"/>
<w:gauge unit="bar" steps="four"/>
<w:gauge unit="bar"><f:facet name="legned">a</f:facet></w:gauge>
<w:gauge unit="bar"><f:ajax event="underflow"/></w:gauge>
</h:form>`;

async function getFindings(taglibJson) {
  const directory = createProject({
    'src/main/webapp/page.xhtml': createFacelet(PAGE),
    'src/main/webapp/WEB-INF/lib/widgets.jar': zipSync({
      'META-INF/widgets.taglib.xml': strToU8(TAGLIB_XML),
      'META-INF/widgets.taglib.json': strToU8(taglibJson),
    }),
  });
  const report = await check({ directory });
  expect(report.internalErrors).toEqual([]);
  return report.findings.map(({ line, severity, rule }) => `${line} ${severity} ${rule}`).sort();
}

test("checks a library's tags against the taglib.json in its jar", async () => {
  expect(await getFindings(TAGLIB_JSON)).toEqual([
    '4 warning missing-attribute',
    '5 warning invalid-attribute-value',
    '6 error invalid-attribute-value',
    '7 warning unknown-facet',
    '8 error unknown-event',
  ]);
});

test.each(['{"namespace":', '[]', '{"namespace":"urn:widgets","components":7}'])(
  'applies no contract if taglib.json is %s',
  async (taglibJson) => expect(await getFindings(taglibJson)).toEqual([]),
);

test('reports any unknown facet of a tag that both taglib.json and the built-in data describe', async () => {
  const directory = createProject({
    'src/main/webapp/page.xhtml': createFacelet(`<h:form xmlns:x="primefaces">
<x:card><f:facet name="badge">a</f:facet><f:facet name="footer">a</f:facet></x:card>
<x:card><f:facet name="sidebar">a</f:facet></x:card>
<x:column><f:facet name="sidebar">a</f:facet></x:column>
</h:form>`),
    'src/main/webapp/WEB-INF/lib/primefaces-17.0.0.jar': zipSync({
      'META-INF/primefaces.taglib.json': strToU8(
        JSON.stringify({ namespace: 'primefaces', components: { card: { facets: { badge: {} } }, column: {} } }),
      ),
    }),
  });
  const { findings } = await check({ directory });
  expect(findings.map(({ line, rule, name }) => `${line} ${rule} ${name}`)).toEqual(['4 unknown-facet sidebar']);
});
