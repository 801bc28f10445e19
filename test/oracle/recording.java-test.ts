// Runs the cases in the real runtimes. With --update it records the verdicts, and without it compares them.
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { SUITES } from './cases.js';
import { selectSuites, recordSuites } from './recording.js';
import { getVerdictFile } from './verdicts.js';

const suites = selectSuites(SUITES);
let texts;

beforeAll(async () => {
  texts = await recordSuites(suites);
});

for (const [index, suite] of suites.entries()) {
  test(`the runtimes give the recorded verdicts of ${suite.name}`, async () => {
    await expect(texts[index]).toMatchFileSnapshot(fileURLToPath(getVerdictFile(suite)));
  });
}
