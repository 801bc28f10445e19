import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { createFacelet, createProject } from '../support/project.js';

const TAGLIB = `<?xml version="1.0"?>
<!DOCTYPE facelet-taglib [<!ENTITY unit "pressureUnit">]>
<facelet-taglib>
  <description><![CDATA[Has <attribute> elements.]]></description>
  <namespace>urn:widgets</namespace>
  <tag>
    <tag-name>gauge</tag-name>
    <attribute><description>The end of the scale.</description><name>maximum</name></attribute>
    <component><component-type>widgets.Gauge</component-type></component>
    <!-- <attribute><name>maximun</name></attribute> -->
    <attribute><name>&unit;</name></attribute>
  </tag>
  <tag>
    <tag-name>plot</tag-name>
    <component><component-type>widgets.Plot</component-type></component>
    <attribute><name>maximums</name></attribute>
  </tag>
</facelet-taglib>`;

const PAGE = `<h:form xmlns:w="urn:widgets">
<w:gauge maximum="1" pressureUnit="bar" maximums="an attribute of another tag"/>
<w:gauge maximun="1" presureUnit="bar"/>
<w:plott/>
</h:form>`;

const getFindings = async (files) => {
  const directory = createProject({ 'src/main/webapp/page.xhtml': createFacelet(PAGE), ...files });
  const { findings } = await check({ directory });
  return findings.map(({ rule, name, suggestion }) => `${rule} ${name} ${suggestion}`).sort();
};

test.each([
  ['the checkout', { 'src/main/resources/META-INF/widgets.taglib.xml': TAGLIB }],
  ['a jar', { 'src/main/webapp/WEB-INF/lib/widgets.jar': zipSync({ 'META-INF/widgets.taglib.xml': strToU8(TAGLIB) }) }],
])('reads the tags and attributes of a taglib in %s', async (_, files) => {
  expect(await getFindings(files)).toEqual([
    'unknown-tag w:plott w:plot',
    'unknown-tag-attribute maximun maximum',
    'unknown-tag-attribute presureUnit pressureUnit',
  ]);
});
