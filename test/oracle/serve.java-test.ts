// Tests `serveApplications` itself, with valid and invalid applications.
import { expect, test } from 'vitest';
import { createServerApplication } from './deployment-files.js';
import { getServerByName } from './runtimes.js';
import { serveApplications } from './serve.js';

const server = getServerByName('mojarra-2.3');

function createApplicationWithBean(bean) {
  const files = {
    'WEB-INF/beans.xml': '<beans $BEANS_SCHEMA bean-discovery-mode="all"/>',
    'shop/Item.java': `@Named public class Item { ${bean} }`,
  };
  const cases = [
    { page: '<h:head/><p:outputLabel value="[#{item.name}]"/>', files: {} },
    { page: '<h:head/><h:form><p:inputText value="#{item.name}"/></h:form>', files: {} },
  ];
  return createServerApplication({ files, imports: ['jakarta.inject.*'], libraries: ['primefaces'], cases }, server);
}

test('an application that fails to deploy does not affect the next one', async () => {
  const applications = ['@Inject Runnable missing; $NAME', '$NAME'].map(createApplicationWithBean);
  expect(await serveApplications(server, applications)).toEqual([
    ['fails on deploy', 'fails on deploy'],
    ['ok [pear]', 'fails on submit: PropertyNotWritableException'],
  ]);
});

test('Java that does not compile throws an error and produces no verdict', async () => {
  await expect(serveApplications(server, [createApplicationWithBean('Missing field;')])).rejects.toThrow(
    /does not compile.*Missing/s,
  );
});
