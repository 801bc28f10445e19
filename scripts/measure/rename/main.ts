// The rename test: a rename must leave no new finding, and renaming back must restore every byte.
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { checkWorkspace, openWorkspace } from '../../../src/pipeline/workspace.js';
import { parseChoices, parseCount, runCommand } from '../command-line.js';
import { renderMarkdownTable, sumBy, type TableCell } from '../tables.js';
import { runRoundTrip, type RoundTrip } from './round-trip.js';
import { RENAME_KINDS, selectSamples } from './samples.js';

const USAGE = `Usage: npx tsx scripts/measure/rename/main.ts DIRECTORY... [options]

Each DIRECTORY is the checkout of one application. It is edited only in memory.

  --kind NAMES    ${RENAME_KINDS.join(', ')} (default: all)
  --count N       the number of renames in each application, not counting refused ones (default: 20)
  --seed TEXT     selects the renames (default: 1)`;

function formatRow(heading: string, trips: readonly RoundTrip[]): TableCell[] {
  const applied = trips.filter(({ refusal }) => refusal === undefined);
  return [
    heading,
    applied.length,
    sumBy(applied, ({ editCount }) => editCount),
    applied.filter(({ newFindings }) => newFindings.length === 0).length,
    applied.filter(({ differences }) => differences.length === 0).length,
    trips.length - applied.length,
  ];
}

function printProblems({ sample, refusal, newFindings, differences }: RoundTrip): void {
  const lines = [
    ...(refusal === undefined ? [] : [`refused: ${refusal}`]),
    ...newFindings.map((finding) => `new finding: ${finding}`),
    ...differences.map((difference) => `not restored: ${difference}`),
  ];
  if (lines.length > 0) console.error([`${sample.kind} ${sample.oldName} → ${sample.newName}`, ...lines].join('\n  '));
}

async function measureApplication(
  directory: string,
  kinds: readonly string[],
  count: number,
  seed: string,
): Promise<RoundTrip[]> {
  const workspace = await openWorkspace({ directory });
  const startTime = performance.now();
  const program = await checkWorkspace(workspace, {});
  const checkMilliseconds = Math.round(performance.now() - startTime);
  const queues = selectSamples(program, seed).filter(([sample]) => sample && kinds.includes(sample.kind));
  const trips: RoundTrip[] = [];
  const countApplied = (): number => trips.filter(({ refusal }) => refusal === undefined).length;
  // The kinds take turns.
  for (let turn = 0; countApplied() < count && queues.some(({ length }) => length > 0); turn++) {
    const sample = queues[turn % queues.length]?.shift();
    const isIdeFirst = Math.floor(turn / queues.length) % 2 === 1;
    const trip = sample && (await runRoundTrip(sample, workspace, program, isIdeFirst));
    if (!trip) continue;
    trips.push(trip);
    printProblems(trip);
  }
  const slowestMilliseconds = Math.round(Math.max(...trips.map(({ planningMilliseconds }) => planningMilliseconds)));
  console.error(
    `${basename(directory)}: the check took ${checkMilliseconds} ms, and the slowest plan ${slowestMilliseconds} ms.`,
  );
  return trips;
}

await runCommand(async () => {
  const { values, positionals: directories } = parseArgs({
    allowPositionals: true,
    options: {
      kind: { type: 'string' },
      count: { type: 'string', default: '20' },
      seed: { type: 'string', default: '1' },
    },
  });
  if (directories.length === 0) throw new Error(USAGE);
  const kinds = parseChoices('kind', values.kind, RENAME_KINDS);
  const trips: RoundTrip[] = [];
  for (const directory of directories)
    trips.push(...(await measureApplication(directory, kinds, parseCount('count', values.count), values.seed)));
  const rows = kinds.map((kind) =>
    formatRow(
      kind,
      trips.filter(({ sample }) => sample.kind === kind),
    ),
  );
  const heading = ['Kind', 'Renames', 'Edits', 'No new finding', 'Restored', 'Refused'];
  return ['### Renames', renderMarkdownTable(heading, [...rows, formatRow('all', trips)])];
});
