// The checker against the recorded verdicts of 10,000 generated expressions.
import { expect, test } from 'vitest';
import { createCaseChecker, isError } from './findings.js';
import { readGenerated } from './generator.js';
import { getConfigurations, EL_RUNTIMES } from './runtimes.js';

/**
 * The other failures depend on runtime values, such as a non-numeric string. The threshold fails a checker that reports
 * nothing.
 */
const MIN_RECALL = 0.8;
/** All the expressions are checked once for each configuration. */
const OPTIONS = { timeout: 300_000 };

test('no generated expression that a runtime evaluates has an error', OPTIONS, async ({ annotate }) => {
  const cases = readGenerated();
  const getFindingsForRuntime = createCaseChecker(cases);
  const outcomes = [];
  for (const { name, settings, applicable } of getConfigurations(EL_RUNTIMES)) {
    const findings = await getFindingsForRuntime(settings);
    const results = cases.map(({ expression, worksIn }, index) => ({
      expression,
      works: applicable.some((runtime) => worksIn.includes(runtime)),
      errors: findings[index].filter(isError),
      isFound: findings[index].length > 0,
    }));
    const falseErrors = results
      .filter(({ works }) => works)
      .flatMap(({ expression, errors }) => errors.map(({ message }) => `${expression}: ${message}`));
    const failing = results.filter(({ works }) => !works);
    const found = failing.filter(({ isFound }) => isFound);

    await annotate(`${name}: ${cases.length - failing.length} work, ${failing.length} fail, ${found.length} found`);
    outcomes.push({ name, falseErrors, shareFound: found.length / failing.length });
  }
  // Vitest rejects annotations after a failed expectation, so the assertions come last.
  for (const { name, falseErrors, shareFound } of outcomes) {
    expect.soft(falseErrors.join('\n'), name).toBe('');
    expect.soft(shareFound, name).toBeGreaterThan(MIN_RECALL);
  }
});
