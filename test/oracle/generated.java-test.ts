// Evaluates the generated expressions. With --update it records the verdicts, and without it compares them.
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { encodeVerdicts, generateExpressions, GENERATED_VERDICTS } from './generator.js';
import { evaluateExpressions } from './recording.js';

test('the runtimes give the recorded verdicts of the generated expressions', async () => {
  const generated = generateExpressions();
  const parts = [...new Set(generated.flatMap((entry) => entry.parts))];
  const rows = await evaluateExpressions(parts);
  const verdicts = new Map(parts.map((part, index) => [part, rows[index]]));
  await expect(encodeVerdicts(generated, verdicts)).toMatchFileSnapshot(fileURLToPath(GENERATED_VERDICTS));
});
