// Reads the cases of cases/*.yml. README.md describes the format.
import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';

const CASES_DIRECTORY = new URL('cases/', import.meta.url);

/** Returns the Cartesian product of the lists in `each`. In a mapping, the keys label the values. */
export function getCombinations(each = {}) {
  return Object.entries(each).reduce(
    (combinations, [name, values]) => {
      const labelled = Array.isArray(values) ? values.flat().map((value) => [value, value]) : Object.entries(values);
      return combinations.flatMap((combination) =>
        labelled.map(([label, value]) => [...combination, { name, label, value }]),
      );
    },
    [[]],
  );
}

export function substituteVariables(text, combination) {
  return combination.reduce(
    (filled, { name, value }) => filled.replace(new RegExp(`\\$${name}\\b`, 'g'), () => value),
    text,
  );
}

/** A tag file or a composite is referenced by its tag, and any other file by a path suffix. */
function isReferencedIn(text, [path, body]) {
  const [, prefix, name] = /^(?:(t|my)\/|.*\/)?(.*)\.xhtml$/.exec(path);
  const isTag = prefix === 't' || body.includes('<cc:interface');
  return new RegExp(isTag ? `<${prefix}:${name}[ />]` : `["/ ]${name}\\.xhtml`).test(text);
}

/**
 * Returns the `files` that `text` references, transitively. The variants of a case share their files, and the checker
 * would read an unused file that a runtime never loads.
 */
function findUsedFiles(text, files) {
  const used = files.filter((file) => isReferencedIn(text, file));
  if (used.length === 0) return [];
  const others = files.filter((file) => !used.includes(file));
  return [...used, ...findUsedFiles(used.map(([, body]) => body).join(' '), others)];
}

function expandVariants(
  title,
  { each, expressions, metadata = '', page = '', form, files = {}, attributes = '', submit = '' },
) {
  return getCombinations(each).flatMap((combination) => {
    if (expressions) {
      const texts = expressions.split('\n').filter(Boolean);
      return texts.map((text) => ({
        title,
        id: substituteVariables(text, combination),
        expression: substituteVariables(text, combination),
      }));
    }
    const body = substituteVariables(
      form === undefined ? page : `<h:form id="f" prependId="false">${form}</h:form>`,
      combination,
    );
    const filled = Object.entries(files).map(([path, text]) => [path, substituteVariables(text, combination)]);
    return {
      title,
      id: [title, ...combination.map(({ label }) => label)].join(' / '),
      metadata: substituteVariables(metadata, combination),
      page: body,
      files: findUsedFiles(body, filled),
      attributes: substituteVariables(attributes, combination),
      submit: substituteVariables(submit, combination),
    };
  });
}

function readSuite(file) {
  const definitions = parse(readFileSync(new URL(file, CASES_DIRECTORY), 'utf8'), {
    schema: 'failsafe',
    maxAliasCount: -1,
  });
  const allCases = Object.entries(definitions).flatMap(([title, body]) => expandVariants(title, body));
  return { name: file.replace(/\.yml$/, ''), cases: [...new Map(allCases.map((each) => [each.id, each])).values()] };
}

/** A suite is one file. Each of its cases has an `id`, and an `expression` or a `page`. */
export const SUITES = readdirSync(CASES_DIRECTORY).sort().map(readSuite);
