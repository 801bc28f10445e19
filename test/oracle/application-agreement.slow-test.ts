// The checker against the recorded verdicts of the applications, with the `runtime` of each server that ran them.
import { expect, test } from 'vitest';
import { findDifferences, formatUnexpectedDifferences } from './agreement.js';
import { createServerApplication } from './deployment-files.js';
import { APPLICATION_SUITES } from './deployments.js';
import { createPom } from './dependencies.js';
import { checkDirectory } from './findings.js';
import { createProject } from '../support/project.js';
import { getCaseIndex } from './application.js';
import { getExplicitConfigurations } from './runtimes.js';
import { readVerdicts } from './verdicts.js';

/**
 * Splits `deployment` by case title, because the checker treats a request attribute set by one page as defined for all
 * pages.
 */
function splitByTitle(deployment) {
  const titles = [...new Set(deployment.cases.map(({ title }) => title))];
  return titles.map((title) => ({
    ...deployment,
    cases: deployment.cases.filter((testCase) => testCase.title === title),
  }));
}

/** Returns the findings grouped by case. A finding in a class or a descriptor belongs to no case. */
async function getFindingsByCase(deployment, { settings, applicable: [server] }) {
  const files = {
    ...createServerApplication(deployment, server).files,
    'pom.xml': createPom(server, deployment.libraries),
  };
  const findings = await checkDirectory(createProject(files), settings);
  return deployment.cases.map((_, index) => findings.filter(({ file }) => getCaseIndex(file) === index));
}

for (const suite of APPLICATION_SUITES) {
  test(`check() agrees with the servers on ${suite.name}`, async () => {
    const verdicts = readVerdicts(suite);
    const differences = [];
    for (const deployment of suite.deployments.flatMap(splitByTitle)) {
      for (const configuration of getExplicitConfigurations(deployment.servers)) {
        const findings = await getFindingsByCase(deployment, configuration);
        differences.push(...findDifferences(deployment.cases, findings, verdicts, configuration));
      }
    }
    expect(formatUnexpectedDifferences(suite, differences)).toBe('');
  });
}
