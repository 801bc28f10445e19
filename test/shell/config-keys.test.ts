import { expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { createFacelet, createProject } from '../support/project.js';
import { createBeanSource, createGetterSource, STAFF, WEB } from '../support/staff.js';

const createApplication = (config) =>
  createProject({
    [STAFF]: createBeanSource([
      createGetterSource('name'),
      createGetterSource('teams', 'Map<String, Staff>'),
      createGetterSource('all', 'List'),
    ]),
    [`${WEB}/a.xhtml`]: createFacelet(`<ui:repeat value="#{staff.teams['red'].all}" var="one">#{one.wage}</ui:repeat>`),
    [`${WEB}/WEB-INF/faces-config.xml`]: '<faces-config/>',
    '.github/jsf-el-check.yml': config,
  });

test.each(["staff.teams['red'].all", '#{staff.teams[colour].all}', "staff['teams'].*.all"])(
  'the key %s sets the type of a loop variable',
  async (key) => {
    const { findings } = await check({ directory: createApplication(`local-variables: { "${key}": acme.Staff }`) });
    expect(findings).toMatchObject([{ rule: 'unknown-property', name: 'wage' }]);
  },
);

test("a pattern under 'beans' that matches nothing gives a warning", async () => {
  const { findings } = await check({
    directory: createApplication('beans:\n  faces-config: [WEB-INF/faces-config.xml, more.xml]'),
  });
  expect(findings.filter(({ rule }) => rule === 'malformed-file')).toMatchObject([
    { file: '.github/jsf-el-check.yml', line: 2, message: expect.stringContaining("'more.xml'") },
  ]);
});
