// Compares the checker with the current runtimes on generated applications.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { check } from '../../src/index.js';
import { generateApplication, hasEmptyLoop } from './application-generator.js';
import { createServedApplication, getPagePath } from './application.js';
import { createPom } from './dependencies.js';
import { withTempDirectory, writeFiles } from './files.js';
import { getServerByName } from './runtimes.js';
import { serveApplications } from './serve.js';
import { isFailure } from './verdicts.js';

export const CURRENT_SERVERS = ['mojarra-4.1', 'myfaces-4.1'].map(getServerByName);
const LIBRARIES = ['primefaces'];

/** Returns the verdict of each of `applications` in `server`. They are directories of one deployment. */
export async function requestApplications(server, applications) {
  const requests = applications.map((_, index) => ({ path: getPagePath(index), requiresCommand: true }));
  const deployment = { files: createServedApplication(applications), libraries: LIBRARIES, requests };
  return (await serveApplications(server, [deployment]))[0];
}

/** Returns the errors and warnings of each of `applications`, checked alone, with a POM that declares `server`'s Faces. */
export function checkApplications(server, applications) {
  const pom = createPom(server, LIBRARIES, [server.name]);
  const commonFiles = createServedApplication([]);
  return withTempDirectory(async (directory) => {
    writeFiles(directory, { ...commonFiles, 'pom.xml': pom });
    const findingLists = [];
    for (const application of applications) {
      const entries = Object.entries(createServedApplication([application]));
      const pages = entries.filter(([path]) => path.endsWith('.xhtml'));
      writeFiles(directory, Object.fromEntries(pages));
      const { findings, internalErrors } = await check({ directory });
      if (internalErrors.length > 0) throw new Error(JSON.stringify(internalErrors));
      findingLists.push(findings.filter(({ severity }) => severity !== 'note'));
      for (const [path] of pages) rmSync(join(directory, path));
    }
    return findingLists;
  });
}

function hasError({ findings }) {
  return findings.some(({ severity }) => severity === 'error');
}

function countOutcomes(results) {
  return {
    pageCount: results.length,
    reportedCount: results.filter(({ findings }) => findings.length > 0).length,
    errorCount: results.filter(hasError).length,
  };
}

/**
 * Returns the counts of the pages that are `working`, `throwing`, or `blank` (showing an empty value or loop) in `server`, and
 * one line in `falseErrors` for each error on a working page.
 */
export async function compareApplications(server, firstSeed, applicationCount) {
  const seeds = Array.from({ length: applicationCount }, (_, index) => firstSeed + index);
  const applications = seeds.map(generateApplication);
  const verdicts = await requestApplications(server, applications);
  const findingLists = await checkApplications(server, applications);
  const results = seeds.map((seed, index) => ({ seed, verdict: verdicts[index], findings: findingLists[index] }));
  const {
    working = [],
    throwing = [],
    blank = [],
  } = Object.groupBy(results, ({ verdict }) =>
    verdict.startsWith('fails') ? 'throwing' : isFailure(verdict) || hasEmptyLoop(verdict) ? 'blank' : 'working',
  );
  const falseErrors = working.flatMap(({ seed, findings }) =>
    findings
      .filter(({ severity }) => severity === 'error')
      .map(({ file, line, rule, message }) => `seed ${seed}: ${file}:${line} ${rule}: ${message}`),
  );
  return {
    working: countOutcomes(working),
    throwing: countOutcomes(throwing),
    blank: countOutcomes(blank),
    falseErrors,
  };
}
