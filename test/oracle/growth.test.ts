// A variable that is set from itself can double in size each time.
import { expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { createFacelet, createProject } from '../support/project.js';

test.each(['#{v}#{v}', '#{{v: v}}', '#{[{v: v}].stream().toList()}'])(
  '%s, set 100 times, is checked',
  async (value) => {
    const sets = `<c:set var="v" value="${value}"/>`.repeat(100);
    const page = createFacelet(`<c:set var="v" value="a"/>${sets}<ui:include src="#{v}"/>#{'a'.nmae}`);
    const { findings, internalErrors } = await check({
      directory: createProject({ 'src/main/webapp/page.xhtml': page }),
    });
    expect(internalErrors).toEqual([]);
    expect(findings.map(({ rule }) => rule)).toEqual(['unknown-property']);
  },
);
