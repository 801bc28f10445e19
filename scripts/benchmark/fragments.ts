// Generates applications that scale by the nesting depth of their fragments.
import { join } from 'node:path';
import { WEB_ROOT, writeFiles } from './application.js';

const BEAN = `package app;
@jakarta.inject.Named @jakarta.enterprise.context.RequestScoped
public class Desk { public String getTitle() { return ""; } public String getA() { return ""; }
  public String getB() { return ""; } public String getC() { return ""; } }`;

const createComposition = (content: string, attributes = ''): string =>
  `<ui:composition xmlns:ui="jakarta.faces.facelets" ${attributes}>${content}</ui:composition>`;

function writeApplication(directory: string, pages: readonly (readonly [string, string])[]): string {
  const files = pages.map(([path, text]) => [join(WEB_ROOT, path), text] as const);
  writeFiles(directory, [...files, ['src/main/java/app/Desk.java', BEAN]]);
  return directory;
}

/**
 * Each fragment includes the next three times, with a different literal. The last uses `readCount` of these parameters as
 * property names, so it has 3^depth include paths and 3^readCount distinct environments.
 */
export function generateFanOut(directory: string, depth: number, readCount: number): string {
  const levels = Array.from({ length: depth }, (_, level) => level);
  const createIncludes = (level: number): string =>
    ['a', 'b', 'c']
      .map(
        (value) => `<ui:include src="/f${level + 1}.xhtml"><ui:param name="p${level}" value="${value}"/></ui:include>`,
      )
      .join('');
  return writeApplication(directory, [
    ...levels.map((level) => [`f${level}.xhtml`, createComposition(createIncludes(level))] as const),
    [
      `f${depth}.xhtml`,
      createComposition(
        levels
          .slice(-readCount)
          .map((level) => `#{desk[p${level}]}`)
          .join(' '),
      ),
    ],
  ]);
}

/**
 * A template inserts its content in three loops, and the page nests that template `depth` times: 3^depth insertion
 * points.
 */
export function generateNestedContent(directory: string, depth: number): string {
  const loops = ['a', 'b', 'c'].map((name) => `<ui:repeat var="${name}" value="#{[desk]}"><ui:insert/></ui:repeat>`);
  const open = '<ui:decorate template="/WEB-INF/frame.xhtml">'.repeat(depth);
  return writeApplication(directory, [
    ['WEB-INF/frame.xhtml', createComposition(loops.join(''))],
    ['page.xhtml', createComposition(`${open}#{a.title} #{b.title} #{c.title}${'</ui:decorate>'.repeat(depth)}`)],
  ]);
}

/** Each template is the client of the one before, and has pages of its own. */
export function generateTemplateChain(directory: string, depth: number, pagesPerLevel: number): string {
  const createClient = (level: number, content: string): string =>
    createComposition(
      `<ui:param name="owner" value="#{desk}"/><ui:define name="body${level}">#{owner.title} ${content}</ui:define>`,
      `template="/WEB-INF/t${level}.xhtml"`,
    );
  const levels = Array.from({ length: depth }, (_, index) => index + 1);
  return writeApplication(directory, [
    ['WEB-INF/t0.xhtml', createComposition('<ui:insert name="body0"/>')],
    ...levels.flatMap((level) => [
      [`WEB-INF/t${level}.xhtml`, createClient(level - 1, `<ui:insert name="body${level}"/>`)] as const,
      ...Array.from(
        { length: pagesPerLevel },
        (_, page) => [`p${level}-${page}.xhtml`, createClient(level, '#{desk.title}')] as const,
      ),
    ]),
  ]);
}
