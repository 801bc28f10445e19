// Runs suites in the real runtimes.
import { getPagePath, createServedApplication } from './application.js';
import { createServerApplication } from './deployment-files.js';
import { mapRuntimes, getRuntimeVerdicts } from './jvm.js';
import { EL_RUNTIMES, FACES_RUNTIMES, SERVERS } from './runtimes.js';
import { serveApplications } from './serve.js';
import { formatLine, getCaseRuntimes } from './verdicts.js';

/** Returns the `suites` that ORACLE_SUITES names, or all of them if it is unset. */
export function selectSuites(suites) {
  const selectedNames = process.env.ORACLE_SUITES?.split(',');
  return suites.filter(({ name }) => selectedNames?.includes(name) ?? true);
}

function transposeColumns(columns) {
  return columns[0].map((_, row) => columns.map((column) => column[row]));
}

/** For each expression, its verdict in each of `EL_RUNTIMES`. */
export async function evaluateExpressions(expressions) {
  return transposeColumns(
    await mapRuntimes(EL_RUNTIMES, (runtime) => getRuntimeVerdicts('Evaluate', runtime, expressions)),
  );
}

async function requestPages(cases) {
  if (cases.length === 0) return [];
  const requests = cases.map(({ submit }, index) => ({ path: getPagePath(index), submit }));
  const application = { files: createServedApplication(cases), libraries: ['primefaces'], requests };
  return transposeColumns(
    await mapRuntimes(FACES_RUNTIMES, async (runtime) => (await serveApplications(runtime, [application]))[0]),
  );
}

/** The text of each suite's verdict file. */
export async function recordSuites(suites) {
  const cases = suites.flatMap((suite) => suite.cases);
  const expressions = cases.filter((testCase) => testCase.expression !== undefined);
  const pages = cases.filter((testCase) => testCase.expression === undefined);
  const rows = [
    ...(await evaluateExpressions(expressions.map((testCase) => testCase.expression))),
    ...(await requestPages(pages)),
  ];
  const lines = new Map(
    [...expressions, ...pages].map((testCase, index) => [
      testCase,
      formatLine(testCase.id, getCaseRuntimes(testCase), rows[index]),
    ]),
  );
  return suites.map((suite) => suite.cases.map((testCase) => lines.get(testCase)).join(''));
}

/** The text of each application suite's verdict file. */
export async function recordApplications(suites) {
  const deployments = suites.flatMap((suite) => suite.deployments);
  const verdicts = await mapRuntimes(SERVERS, async (server) => {
    const serverDeployments = deployments.filter(({ servers }) => servers.includes(server));
    const applications = serverDeployments.map((deployment) => createServerApplication(deployment, server));
    const served = await serveApplications(server, applications);
    return new Map(serverDeployments.map((deployment, index) => [deployment, served[index]]));
  });
  const formatDeploymentLines = (deployment) => {
    const rows = transposeColumns(
      deployment.servers.map((server) => verdicts[SERVERS.indexOf(server)].get(deployment)),
    );
    return deployment.cases.map(({ id }, index) => formatLine(id, deployment.servers, rows[index]));
  };
  return suites.map((suite) => suite.deployments.flatMap(formatDeploymentLines).join(''));
}
