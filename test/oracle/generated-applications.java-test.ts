// The checker against the current runtimes on the first generated applications. compare-generated.ts runs more of them.
import { expect, test } from 'vitest';
import { compareApplications, CURRENT_SERVERS } from './generated-applications.js';

const APPLICATION_COUNT = 200;
/** These fail a generator of one kind of page, and a checker that reports nothing. */
const MIN_OUTCOME_SHARE = 0.25;
const MIN_RECALL = 0.5;

test.for(CURRENT_SERVERS)('no generated application that works in $name has an error', async (server) => {
  const { working, throwing, falseErrors } = await compareApplications(server, 1, APPLICATION_COUNT);

  expect(falseErrors).toEqual([]);
  expect(working.pageCount / APPLICATION_COUNT).toBeGreaterThan(MIN_OUTCOME_SHARE);
  expect(throwing.pageCount / APPLICATION_COUNT).toBeGreaterThan(MIN_OUTCOME_SHARE);
  expect(throwing.errorCount / throwing.pageCount).toBeGreaterThan(MIN_RECALL);
});
