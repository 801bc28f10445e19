// The checker against the recorded verdicts, with no `runtime` and with each that was recorded.
import { expect, test } from 'vitest';
import { findDifferences, formatUnexpectedDifferences } from './agreement.js';
import { SUITES } from './cases.js';
import { createCaseChecker } from './findings.js';
import { getConfigurations } from './runtimes.js';
import { readVerdicts, getCaseRuntimes } from './verdicts.js';

for (const suite of SUITES) {
  test(`check() agrees with the runtimes on ${suite.name}`, async () => {
    const verdicts = readVerdicts(suite);
    expect([...verdicts.keys()], 'record the verdicts again').toEqual(suite.cases.map(({ id }) => id));
    const getFindingsForRuntime = createCaseChecker(suite.cases);
    const differences = [];
    for (const configuration of getConfigurations(getCaseRuntimes(suite.cases[0]))) {
      const findings = await getFindingsForRuntime(configuration.settings);
      differences.push(...findDifferences(suite.cases, findings, verdicts, configuration));
    }
    expect(formatUnexpectedDifferences(suite, differences)).toBe('');
  });
}
