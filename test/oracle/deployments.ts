// Reads the applications of applications/*.yml. README.md describes the format.
import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { getCombinations, substituteVariables } from './cases.js';
import { getServerByName } from './runtimes.js';

const APPLICATIONS_DIRECTORY = new URL('applications/', import.meta.url);
const ABSENT = '$ABSENT';

function formatId(title, combination) {
  return [title, ...combination.map(({ label }) => label)].join(' / ');
}

function substituteAll(texts, combination) {
  const entries = Object.entries(texts).map(([key, text]) => [key, substituteVariables(text, combination)]);
  return Object.fromEntries(entries.filter(([, text]) => text !== ABSENT));
}

function expandCases(title, { each, files = {}, ...page }) {
  return getCombinations(each).map((combination) => ({
    title,
    id: formatId(title, combination),
    ...substituteAll(page, combination),
    files: substituteAll(files, combination),
  }));
}

function expandDeployments(title, { on, each, libraries = [], imports = [], files = {}, cases }) {
  const servers = on.flat().map(getServerByName);
  return getCombinations(each).map((combination) => ({
    title,
    servers,
    libraries,
    imports,
    files: substituteAll(files, combination),
    cases: Object.entries(cases).flatMap(([name, body]) =>
      expandCases(`${formatId(title, combination)} / ${name}`, body),
    ),
  }));
}

function readSuite(file) {
  const text = readFileSync(new URL(file, APPLICATIONS_DIRECTORY), 'utf8');
  const definitions = parse(text, { schema: 'failsafe', maxAliasCount: -1 });
  const deployments = Object.entries(definitions).flatMap(([title, body]) => expandDeployments(title, body));
  return { name: file.replace(/\.yml$/, ''), deployments };
}

/** A suite is one file. A deployment is one variant of an application, with its `cases` and the `servers` that run it. */
export const APPLICATION_SUITES = readdirSync(APPLICATIONS_DIRECTORY).sort().map(readSuite);
