// Generates applications that scale by the number of declarations that one look-up has to consider.
import { hashToUnitInterval } from '../measure/seeded.js';
import { NOUNS, WEB_ROOT, writeFiles, type CheckedApplication, type InjectedError } from './application.js';

const NAMESPACES = 'xmlns="http://www.w3.org/1999/xhtml" xmlns:h="jakarta.faces.html"';
const KEYS_PER_PAGE = 20;
/** Every fifth name is misspelt or missing. */
const ERROR_INTERVAL = 5;

const DESK = `package app;
@jakarta.inject.Named @jakarta.enterprise.context.RequestScoped
public class Desk { public Entity getCurrent() { return null; } }`;

const FACES_CONFIG = `<faces-config xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0">
<application><resource-bundle><base-name>texts</base-name><var>texts</var></resource-bundle></application>
</faces-config>`;

/** An expression, with the rule that must report it, if any. */
type Line = readonly [expression: string, rule?: string | undefined];

function pickNouns(count: number, key: string): string[] {
  return Array.from(
    { length: count },
    (_, index) => NOUNS[Math.floor(hashToUnitInterval(`${key} ${index}`) * NOUNS.length)] ?? '',
  );
}

function writeApplication(
  directory: string,
  files: Map<string, string>,
  pages: readonly (readonly Line[])[],
): CheckedApplication {
  const faults: InjectedError[] = [];
  for (const [pageIndex, lines] of pages.entries()) {
    const file = `${WEB_ROOT}/page${pageIndex}.xhtml`;
    const body = lines.map(([expression]) => `<h:outputText value="${expression}"/>`).join('\n');
    files.set(file, `<html ${NAMESPACES}><h:body>\n${body}\n</h:body></html>\n`);
    for (const [index, [expression, rule]] of lines.entries())
      if (rule) faults.push({ rule, file, line: index + 2, expression });
  }
  writeFiles(directory, files);
  return { directory, faults, expressions: pages.flat().length };
}

/**
 * Each subclass has a page that accesses its members through their common superclass: a property and a method that only
 * it declares, and a property that all subclasses declare.
 */
export function generateSubclasses(directory: string, subclassCount: number, seed: string): CheckedApplication {
  const files = new Map([
    ['src/main/java/app/Desk.java', DESK],
    ['src/main/java/app/Entity.java', 'package app;\npublic abstract class Entity {}'],
  ]);
  const pages = Array.from({ length: subclassCount }, (_, index): Line[] => {
    const name = `${pickNouns(2, `${seed} ${index}`).join('')}${index}`;
    const methods = ['getLabel', `getTitleOf${name}`, `format${name}`].map(
      (method) => `  public String ${method}() { return ""; }\n`,
    );
    files.set(
      `src/main/java/app/${name}.java`,
      `package app;\npublic class ${name} extends Entity {\n${methods.join('')}}`,
    );
    return [
      ['#{desk.current.label}'],
      [`#{desk.current.format${name}()}`],
      index % ERROR_INTERVAL === 0
        ? [`#{desk.current.titelOf${name}}`, 'unknown-property']
        : [`#{desk.current.titleOf${name}}`],
    ];
  });
  return writeApplication(directory, files, pages);
}

/** The pages use `keyCount` keys of one bundle, which lacks a fifth of them. */
export function generateKeys(directory: string, keyCount: number, seed: string): CheckedApplication {
  const keys = Array.from({ length: keyCount }, (_, index) =>
    [...pickNouns(3, `${seed} ${index}`), index].join('_').toLowerCase(),
  );
  const isMissing = (index: number): boolean => index % ERROR_INTERVAL === 0;
  const entries = keys.filter((_, index) => !isMissing(index)).map((key) => `${key}=Text\n`);
  const files = new Map([
    [`${WEB_ROOT}/WEB-INF/faces-config.xml`, FACES_CONFIG],
    ['src/main/resources/texts.properties', entries.join('')],
  ]);
  const lines = keys.map((key, index): Line => [
    `#{texts.${key}}`,
    isMissing(index) ? 'unknown-message-key' : undefined,
  ]);
  const pages = Array.from({ length: Math.ceil(keyCount / KEYS_PER_PAGE) }, (_, index) =>
    lines.slice(index * KEYS_PER_PAGE, (index + 1) * KEYS_PER_PAGE),
  );
  return writeApplication(directory, files, pages);
}
