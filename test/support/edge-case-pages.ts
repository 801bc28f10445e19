import { prefixPaths } from '../build/artifacts.js';
import { createFacelet } from './project.js';
import { createRepository } from './repository.js';
import { APPLICATION, WEB } from './staff.js';

export const SPECIAL_CHARACTER_KEY = ']]><a b="c">&amp;[[ATTACHMENT|x]]';

/**
 * Creates a repository with an application in a subdirectory. Its text and file names need escaping in output formats.
 */
export function createEdgeCaseApplication() {
  const escapedKey = SPECIAL_CHARACTER_KEY.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
  const pages = {
    [`${WEB}/a&"b'.xhtml`]: createFacelet(`#{staff['${escapedKey}']}`),
    [`${WEB}/control.jsp`]: `<%@ taglib prefix="h" uri="http://java.sun.com/jsf/html" %><h:outputText value="#{staff['a\u0001\u001b\uFFFFb']}"/>`,
    [`${WEB}/twice.xhtml`]: createFacelet(
      '#{staff.wage} #{staff.wage}\n<ui:repeat value="#{requestScope.rows}" var="row">#{row.x}</ui:repeat>',
    ),
  };
  return createRepository(prefixPaths('hr', { ...APPLICATION, ...pages }));
}
