// Serves the applications in the real runtimes. With --update it records the verdicts, and without it compares them.
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { APPLICATION_SUITES } from './deployments.js';
import { selectSuites, recordApplications } from './recording.js';
import { getVerdictFile } from './verdicts.js';

const suites = selectSuites(APPLICATION_SUITES);
let texts;

beforeAll(async () => {
  texts = await recordApplications(suites);
});

for (const [index, suite] of suites.entries()) {
  test(`the servers give the recorded verdicts of ${suite.name}`, async () => {
    await expect(texts[index]).toMatchFileSnapshot(fileURLToPath(getVerdictFile(suite)));
  });
}
