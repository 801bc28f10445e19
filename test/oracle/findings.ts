// Runs the checker on cases.
import { setImmediate } from 'node:timers/promises';
import { check } from '../../src/index.js';
import { createProject } from '../support/project.js';
import { createCheckedApplication } from './application.js';

function assertNoProblems(problems) {
  if (problems.length > 0) throw new Error(problems.map(({ file, message }) => `${file}: ${message}`).join('\n'));
}

/** The errors and warnings of a directory, under the config's `runtime`, if any. */
export async function checkDirectory(directory, runtime) {
  // Yield to the event loop, so that the vitest worker can respond to its runner between checks.
  await setImmediate();
  const { findings, internalErrors } = await check({ directory, config: { runtime } });
  assertNoProblems(internalErrors);
  return findings.filter(({ severity }) => severity !== 'note');
}

/** A function from the config's `runtime`, if any, to the errors and warnings in the files of each case. */
export function createCaseChecker(cases) {
  const { files, indexOf } = createCheckedApplication(cases);
  const directory = createProject(files);
  return async (runtime) => {
    const findings = await checkDirectory(directory, runtime);
    assertNoProblems(findings.filter((finding) => Number.isNaN(indexOf(finding))));
    const byCase = cases.map(() => []);
    for (const finding of findings) byCase[indexOf(finding)].push(finding);
    return byCase;
  };
}

export function isError({ severity }) {
  return severity === 'error';
}
