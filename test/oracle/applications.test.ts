// A failing case is meaningful only with a control case that works: in a broken application every case fails.
import { expect, test } from 'vitest';
import { APPLICATION_SUITES } from './deployments.js';
import { isFailure, readVerdicts } from './verdicts.js';

test.each(APPLICATION_SUITES)('each case of $name is recorded', (suite) => {
  const ids = suite.deployments.flatMap(({ cases }) => cases.map(({ id }) => id));
  expect([...readVerdicts(suite).keys()], 'record the verdicts again').toEqual(ids);
});

test.each(APPLICATION_SUITES)('each application of $name has a case that works, on each server', (suite) => {
  const verdicts = readVerdicts(suite);
  const runs = suite.deployments.flatMap(({ title, servers, cases }) =>
    servers.map((server) => ({
      name: `${title} on ${server.name}`,
      works: cases.some(({ id }) => !isFailure(verdicts.get(id)(server))),
    })),
  );
  const working = new Set(runs.filter(({ works }) => works).map(({ name }) => name));
  expect(runs.map(({ name }) => name).filter((name) => !working.has(name))).toEqual([]);
});
